// Carries out a study. The engine adds its batches up in a fixed order, so the results do not depend
// on the number of workers.

import { signal } from "@preact/signals-core";
import { Study } from "../../wasm/engine.js";
import { Cancelled } from "../engine/remote.js";
import { whenInSight } from "../host.js";
import { hireWorkers, REFRESH, shareOf } from "./worker-pool.js";

export class StudyRunner {
  progress = signal(/** @type {import("./worker-pool.js").Progress} */ ({ phase: "runs", share: 0 }));

  #study;
  #workers;

  /** @param {WebAssembly.Module} engine @param {string} plan @param {Record<string, string>} fields @param {(error: unknown) => void} fail */
  constructor(engine, plan, fields, fail) {
    this.#study = new Study(plan, fields);
    this.#workers = hireWorkers(engine);
    this.chart = signal(this.#study.chart());
    this.#run(plan, fields).then(
      () => this.#finish("done"),
      (error) => {
        if (!(error instanceof Cancelled)) fail(error);
        this.cancel();
      },
    );
  }

  cancel() {
    this.#finish("cancelled");
  }

  /** Cancels, and gives the study's memory back. */
  discard() {
    this.cancel();
    this.#study.free();
  }

  get #isRunning() {
    return this.progress.peek().phase === "runs";
  }

  /** @param {string} plan @param {Record<string, string>} fields */
  #run(plan, fields) {
    const total = this.#study.batchCount;
    let [next, done, shownAt] = [0, 0, performance.now()];
    const work = async (/** @type {ReturnType<typeof hireWorkers>[0]} */ worker) => {
      while (next < total && this.#isRunning) {
        const index = next++;
        await whenInSight();
        if (!this.#isRunning) return;
        const batch = await worker.call("studyBatch", index);
        if (!this.#isRunning) return;
        this.#study.add(index, batch);
        done++;
        if (performance.now() - shownAt < REFRESH) continue;
        shownAt = performance.now();
        this.chart.value = this.#study.chart();
        this.progress.value = { phase: "runs", share: shareOf(done, total) };
      }
    };
    // Two requests to a worker at a time, so that it never waits for this thread.
    return Promise.all(
      this.#workers.flatMap((worker) => [worker.call("openStudy", plan, fields), work(worker), work(worker)]),
    );
  }

  /** @param {"done" | "cancelled"} phase */
  #finish(phase) {
    if (!this.#isRunning) return;
    for (const worker of this.#workers) worker.stop();
    this.chart.value = this.#study.chart();
    this.progress.value = { phase, share: phase === "done" ? 1 : this.progress.peek().share };
  }
}
