// Runs a study on a pool of workers. The engine adds its batches up in a fixed order, so the results
// do not depend on the number of workers.

import { signal } from "@preact/signals-core";
import { Study } from "../../wasm/engine.js";
import { Cancelled } from "../engine/remote.js";
import { whenAwake } from "../host.js";
import { fractionDone, REFRESH_INTERVAL, startWorkers } from "./worker-pool.js";

/** @import { EngineWorker, Progress } from "./worker-pool.js" */

export class StudyRunner {
  progress = signal(/** @type {Progress} */ ({ phase: "runs", fraction: 0 }));

  #study;
  #workers;

  /**
   * Starts at once.
   * @param {WebAssembly.Module} engine
   * @param {string} name
   * @param {Record<string, string>} parameters with the seed
   * @param {(error: unknown) => void} onError
   * @param {number} [maxWorkers]
   */
  constructor(engine, name, parameters, onError, maxWorkers) {
    this.parameters = parameters;
    this.#study = new Study(name, parameters);
    this.#workers = startWorkers(engine, maxWorkers);
    this.chart = signal(this.#study.chart());
    this.#run(name, parameters).then(
      () => this.#finish("done"),
      (error) => {
        if (!(error instanceof Cancelled)) onError(error);
        this.cancel();
      },
    );
  }

  cancel() {
    this.#finish("cancelled");
  }

  /** Cancels, and frees the study's memory. */
  discard() {
    this.cancel();
    this.#study.free();
  }

  get #isRunning() {
    return this.progress.peek().phase === "runs";
  }

  /** @param {string} name @param {Record<string, string>} parameters */
  #run(name, parameters) {
    const total = this.#study.batchCount;
    let next = 0;
    let done = 0;
    let shownAt = performance.now();
    const work = async (/** @type {EngineWorker} */ worker) => {
      while (next < total && this.#isRunning) {
        const index = next++;
        await whenAwake();
        if (!this.#isRunning) return;
        const batch = await worker.call("studyBatch", index);
        if (!this.#isRunning) return;
        this.#study.add(index, batch);
        done++;
        if (performance.now() - shownAt < REFRESH_INTERVAL) continue;
        shownAt = performance.now();
        this.chart.value = this.#study.chart();
        this.progress.value = { phase: "runs", fraction: fractionDone(done, total) };
      }
    };
    // Each worker has two requests open at a time, so that it never waits for this thread.
    return Promise.all(
      this.#workers.flatMap((worker) => [worker.call("openStudy", name, parameters), work(worker), work(worker)]),
    );
  }

  /** @param {"done" | "cancelled"} phase */
  #finish(phase) {
    if (!this.#isRunning) return;
    for (const worker of this.#workers) worker.stop();
    this.chart.value = this.#study.chart();
    this.progress.value = { phase, fraction: phase === "done" ? 1 : this.progress.peek().fraction };
  }
}
