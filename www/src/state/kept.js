// Curves that stay on the plots while the setup changes. A link names each by its setup and last step, and a worker
// replays it.

import { signal } from "@preact/signals-core";
import catalogue from "../../wasm/catalogue.js";
import { emptySeries, extend } from "../engine/frames.js";
import { Cancelled, engineWorker } from "../engine/remote.js";
import { whenAwake } from "../host.js";
import { changesBetween, underPrefix, withChangesFromLink, withPrefix } from "./changes.js";

/** @import { Signal } from "@preact/signals-core" */
/** @import { Theory } from "../../wasm/engine.js" */
/** @import { Series } from "../engine/frames.js" */
/** @import { Run } from "../engine/runner.js" */
/** @import { Setup } from "./edits.js" */

/** `t` is the curve's last step. While it is being replayed, its series is not complete. @typedef {{ setup: Setup, t: number, exact: boolean, series: Series, isComplete: boolean, theory?: Theory }} Curve */

/** The prefix of each curve's keys in a link. */
export const KEPT_PREFIXES = catalogue.pageKeys.map(({ name }) => name).filter((name) => /^kept\d-$/.test(name));

/** Milliseconds for which a replay may run before the plot shows how far it has come. */
const REPLAY_BUDGET = 200;

export class KeptCurves {
  /** @type {Signal<Curve[]>} */
  curves = signal([]);

  #worker;
  #onError;
  /** Counts the calls of `replace`, so that a replay knows when its curves have gone. */
  #generation = 0;

  /** @param {WebAssembly.Module} engine @param {(error: unknown) => void} onError called if a curve cannot be replayed */
  constructor(engine, onError) {
    this.#worker = engineWorker(engine);
    this.#onError = onError;
  }

  /** Keeps a run as far as it has come. Throws if it cannot be kept. @param {Run | null} run @param {boolean} exact @param {Theory} [theory] */
  keep(run, exact, theory) {
    const length = run?.series.t.filter((t) => t <= run.frame.t).length;
    if (!run || !length) throw new Error("There is no curve to keep yet");
    if (this.curves.value.length === KEPT_PREFIXES.length)
      throw new Error("Four curves are kept already. Clear them to keep another");
    const [t, chi2, current] = [run.series.t, run.series.chi2, run.series.current].map((all) => all.slice(0, length));
    const curve = {
      setup: run.stage.setup,
      t: t[length - 1],
      exact,
      series: { t, chi2, current },
      isComplete: true,
      theory,
    };
    this.replace([...this.curves.value, curve]);
  }

  /** The curves' keys in a link whose own setup is `setup`. @param {Setup} setup @returns {Setup} */
  keys(setup) {
    const keysOf = (/** @type {Curve} */ curve, /** @type {number} */ index) =>
      withPrefix(KEPT_PREFIXES[index], { t: String(curve.t), ...changesBetween(setup, curve.setup) });
    return Object.assign({}, ...this.curves.value.map(keysOf));
  }

  /** Keeps these curves and no others, and computes whatever they still lack. @param {Curve[]} curves */
  async replace(curves) {
    const generation = ++this.#generation;
    this.#worker.stop();
    this.curves.value = curves;
    try {
      for (const [index, curve] of curves.entries()) await this.#complete(curve, index, generation);
    } catch (error) {
      if (!(error instanceof Cancelled)) this.#onError(error);
    }
    if (generation === this.#generation) this.#worker.stop();
  }

  /** @param {Curve} curve @param {number} index @param {number} generation */
  async #complete({ setup, t, isComplete, theory }, index, generation) {
    const worker = this.#worker;
    /** @param {Partial<Curve>} parts */
    const update = async (parts) => {
      if (generation === this.#generation) {
        const curves = this.curves.peek();
        this.curves.value = curves.with(index, { ...curves[index], ...parts });
        await whenAwake();
      }
      if (generation !== this.#generation) throw new Cancelled();
    };
    if (!isComplete) {
      const replayed = emptySeries();
      await update({ exact: await worker.call("open", setup) });
      for (let reached = 0; reached < t; ) {
        const { frame } = await worker.call("seek", t, REPLAY_BUDGET, {});
        extend(replayed, frame);
        reached = frame.t;
        await update({ series: replayed, isComplete: reached === t });
      }
    }
    if (theory) return;
    await worker.call("openExact", setup);
    await update({ theory: await worker.call("theory") });
  }
}

/** The curves that a link's page keys describe, with nothing replayed yet. Throws if one is invalid. @param {Setup} setup @param {Setup} pageKeys @returns {Curve[]} */
export const curvesInLink = (setup, pageKeys) =>
  KEPT_PREFIXES.flatMap((prefix) => {
    const { t, ...changes } = underPrefix(prefix, pageKeys);
    if (t !== undefined)
      return {
        setup: withChangesFromLink(setup, prefix, changes),
        t: Number(t),
        exact: true,
        series: emptySeries(),
        isComplete: false,
      };
    const [key] = Object.keys(withPrefix(prefix, changes));
    if (key) throw Object.assign(new Error(`${key}: needs ${prefix}t, the last step of the kept curve`), { key });
    return [];
  });
