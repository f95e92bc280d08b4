// Many copies of one setup, which follow a run in a worker of their own. The run never waits for them.

import { signal } from "@preact/signals-core";
import { messageOf } from "../notation.js";
import { Cancelled, engineWorker } from "./remote.js";

/** @import { LowerBound, Profile, WhyNoDistance } from "../../wasm/engine.js" */
/** @import { Setup } from "../state/edits.js" */
/** @import { BoundPoint, CopyNeeds } from "../worker/copies.js" */
/** @import { Stage } from "../worker/stage.js" */

/**
 * What has been measured on the copies, which are at step `t`. `curve` holds the bound up to the latest step ever reached.
 * @typedef {{ stage: Stage, count: number, exact: boolean, whyNo: WhyNoDistance, t: number, profile: Profile | null, bound: LowerBound | null, curve: BoundPoint[] }} Measured
 */
/** @typedef {ReturnType<typeof engineWorker>} EngineWorker */

/** Milliseconds for which a worker goes on before the panel shows how far it has come. */
const BUDGET = { copies: 50, exact: 150 };

/** Opens the copies in a worker. They are yet to be measured. @param {EngineWorker} worker @param {Setup} setup @param {number | undefined} count @returns {Promise<Measured>} */
export async function openCopies(worker, setup, count) {
  const opened = await worker.call("openCopies", setup, count);
  return { ...opened, stage: await worker.call("sketch", setup, null), t: -1, profile: null, bound: null, curve: [] };
}

/** @param {EngineWorker} worker @param {Measured} before @param {number} target @param {CopyNeeds} needs @returns {Promise<Measured>} */
export async function measureTowards(worker, before, target, needs) {
  const { points, ...now } = await worker.call("followCopies", target, BUDGET.copies, needs);
  return { ...before, ...now, curve: points.length > 0 ? [...before.curve, ...points] : before.curve };
}

/**
 * Yields the exact distances from step 0 as they grow, or the reason why there are none.
 * @param {EngineWorker} worker @param {Setup} setup @returns {AsyncGenerator<number[] | string, void, void>}
 */
export async function* exactDistances(worker, setup) {
  const first = await worker.call("openExactDistance", setup);
  if (typeof first === "string") return yield first;
  let all = [first];
  for (let isFinished = false; !isFinished; ) {
    const more = await worker.call("moreExactDistances", BUDGET.exact);
    all = all.concat(more.distances);
    isFinished = more.isFinished;
    yield all;
  }
}

export class CopyFollower {
  /** Null until the first measurement. A string says why the copies cannot run. */
  measured = signal(/** @type {Measured | string | null} */ (null));
  /** The exact distance at each step so far, or why there is none. Null until that is known. */
  distances = signal(/** @type {number[] | string | null} */ (null));

  #worker;
  #exactWorker;
  #isStopped = false;
  #target = 0;
  #wake = () => {};

  /**
   * @param {WebAssembly.Module} engine
   * @param {{ setup: Setup, count: number | undefined, needs: CopyNeeds, lastStep: number | null }} request with a `lastStep`, the worker ends there
   */
  constructor(engine, request) {
    this.#worker = engineWorker(engine);
    this.#exactWorker = engineWorker(engine);
    this.#target = request.lastStep ?? 0;
    this.#follow(request)
      .catch((error) => this.#report(error, this.measured))
      .finally(() => this.#worker.stop());
  }

  /** @param {number} t */
  goTo(t) {
    this.#target = t;
    this.#wake();
  }

  stop() {
    this.#isStopped = true;
    this.#worker.stop();
    this.#exactWorker.stop();
    this.#wake();
  }

  /** @param {ConstructorParameters<typeof CopyFollower>[1]} request */
  async #follow({ setup, count, needs, lastStep }) {
    let measured = await openCopies(this.#worker, setup, count);
    if (needs.bound && measured.whyNo.exact) this.distances.value = measured.whyNo.exact;
    else if (needs.bound)
      this.#computeExact(setup)
        .catch((error) => this.#report(error, this.distances))
        .finally(() => this.#exactWorker.stop());
    const hasWork = needs.density || measured.whyNo.bound === null;
    if (!hasWork) this.measured.value = measured;
    while (hasWork && measured.t !== lastStep) {
      if (measured.t === this.#target)
        await new Promise((resolve) => {
          this.#wake = () => resolve(null);
        });
      if (this.#isStopped) return;
      if (measured.t === this.#target) continue;
      measured = await measureTowards(this.#worker, measured, this.#target, needs);
      this.measured.value = measured;
    }
  }

  /** @param {Setup} setup */
  async #computeExact(setup) {
    for await (const distances of exactDistances(this.#exactWorker, setup)) {
      this.distances.value = distances;
      if (this.#isStopped) return;
    }
  }

  /** @param {unknown} error @param {{ value: unknown }} outcome */
  #report(error, outcome) {
    if (error instanceof Cancelled) return;
    const hasStalled = error instanceof Error && error.name === "StallError";
    outcome.value = hasStalled ? "nearly every attempt at a step meets a dead end" : messageOf(error);
  }
}
