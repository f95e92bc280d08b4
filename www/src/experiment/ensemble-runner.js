// Carries out a plan of ensembles. The engine tallies the batches in a fixed order,
// so the results do not depend on the number of workers.

import { signal } from "@preact/signals-core";
import { Ensemble } from "../../wasm/engine.js";
import { Cancelled } from "../engine/remote.js";
import { whenInSight } from "../host.js";
import { messageOf } from "../notation.js";
import { delay } from "../timing.js";
import { hireWorkers, REFRESH, shareOf } from "./worker-pool.js";

/** @import { ReadonlySignal, Signal } from "@preact/signals-core" */
/** @import { FitWindow, Plan, PlannedEnsemble, Summary } from "../../wasm/engine.js" */
/** @import { engineWorker } from "../engine/remote.js" */

/** `failure` ended its runs; `noTheory` says why it has no exact curve, and `uneven` why it levels off. @typedef {PlannedEnsemble & { summary?: Summary, failure?: string, noTheory?: string, uneven?: string }} Result */
/** @typedef {{ result: Result, ensemble: Ensemble, shelf: number, stale: boolean, batchesDone: number }} Entry */
/** @typedef {{ entry: Entry, index: number, theory: boolean }} Task */

export class EnsembleRunner {
  /** @type {Signal<Result[]>} */
  results = signal([]);
  /** @type {Signal<import("./worker-pool.js").Progress>} */
  progress = signal({ phase: "runs", share: 0 });

  /** @type {Entry[]} */
  #entries;
  #workers;
  #window;
  #refreshing = Promise.resolve();
  #stopped = false;

  /** Throws if the plan will not do. @param {WebAssembly.Module} engine @param {Plan} plan @param {ReadonlySignal<FitWindow>} window */
  constructor(engine, plan, window) {
    this.plan = plan;
    this.#window = window;
    this.#entries = plan.ensembles.map((job, index) => ({
      result: { ...job },
      ensemble: new Ensemble(job.setup, job.size),
      // A worker holds only the ensembles that take turns: one in a sweep, and else those of one dynamics.
      shelf: plan.sweep
        ? 0
        : plan.ensembles.slice(0, index).filter(({ setup }) => setup.dynamics === job.setup.dynamics).length,
      stale: false,
      batchesDone: 0,
    }));
    this.results.value = plan.ensembles;
    this.#workers = hireWorkers(engine);
    this.#run();
  }

  cancel() {
    if (!this.#stopped) this.#finish("cancelled");
  }

  /** Cancels, and gives the tallies' memory back. */
  discard() {
    this.cancel();
    for (const { ensemble } of this.#entries.splice(0)) ensemble.free();
  }

  /** Fits every curve again, for a new window. */
  refit() {
    for (const entry of this.#entries) entry.stale ||= entry.result.summary !== undefined;
    return this.#refresh();
  }

  async #run() {
    const ticker = setInterval(() => this.#refresh(), REFRESH);
    try {
      await this.#perform("runs");
      if (!this.plan.sweep) await this.#perform("theory");
      await this.#refresh();
      if (!this.#stopped) this.#finish("done");
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
    } finally {
      clearInterval(ticker);
      this.#refresh();
    }
  }

  /** @param {"done" | "cancelled"} phase */
  #finish(phase) {
    this.#stopped = true;
    for (const worker of this.#workers) worker.stop();
    this.progress.value = { phase, share: phase === "done" ? 1 : this.progress.value.share };
  }

  /** @param {"runs" | "theory"} phase */
  async #perform(phase) {
    const theory = phase === "theory";
    const countOf = (/** @type {Entry} */ { ensemble }) => (theory ? ensemble.theoryBatchCount : ensemble.batchCount);
    const total = this.#entries.reduce((sum, entry) => sum + countOf(entry), 0);
    const tasks = this.#tasks(theory, countOf);
    let done = 0;
    const work = async (/** @type {ReturnType<typeof engineWorker>} */ worker, /** @type {Entry[]} */ shelves) => {
      for (let next = tasks.next(); !next.done; next = tasks.next()) {
        await whenInSight();
        if (this.#stopped) throw new Cancelled();
        await this.#do(next.value, worker, shelves);
        if (this.#stopped) throw new Cancelled();
        const { entry } = next.value;
        // A finished curve should not wait for the next refresh.
        if (++entry.batchesDone === entry.ensemble.batchCount) this.#refresh();
        const share = shareOf(++done, total);
        if (!this.#stopped && share !== this.progress.value.share) this.progress.value = { phase, share };
      }
    };
    // Two requests to a worker at a time, so that it never waits for this thread.
    await Promise.all(
      this.#workers.flatMap((worker) => {
        /** @type {Entry[]} */
        const shelves = [];
        return [work(worker, shelves), work(worker, shelves)];
      }),
    );
  }

  /** The curves of one dynamics take turns, so that they sharpen together. @param {boolean} theory @param {(entry: Entry) => number} countOf @returns {Generator<Task>} */
  *#tasks(theory, countOf) {
    const groups = Map.groupBy(this.#entries, (entry) => (this.plan.sweep ? entry : entry.result.setup.dynamics));
    for (const group of groups.values()) {
      const counts = group.map(countOf);
      for (let index = 0; index < Math.max(...counts); index++) {
        for (const [place, entry] of group.entries()) {
          const { failure, noTheory } = entry.result;
          if (index < counts[place] && !failure && !noTheory) yield { entry, index, theory };
        }
      }
    }
  }

  /** @param {Task} task @param {ReturnType<typeof engineWorker>} worker @param {Entry[]} shelves what that worker holds */
  async #do({ entry, index, theory }, worker, shelves) {
    const { result, ensemble, shelf } = entry;
    const opening = shelves[shelf] !== entry && worker.call("openEnsemble", shelf, result.setup, result.size);
    shelves[shelf] = entry;
    const measuring = this.plan.sweep === "diameter" && index === 0 && worker.call("diameter", result.setup);
    try {
      const [batch, diameter, uneven] = await Promise.all([
        worker.call(theory ? "theoryBatch" : "runBatch", shelf, index),
        measuring,
        index === 0 && !theory && worker.call("whyUneven", result.setup),
        opening,
      ]);
      if (this.#stopped) return;
      if (diameter) result.x = diameter;
      if (uneven) result.uneven = uneven;
      if (typeof batch === "string") result.noTheory = batch;
      else if (theory) ensemble.addTheory(index, batch);
      else ensemble.addRuns(index, batch);
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      result.failure = messageOf(error);
    }
    entry.stale = true;
  }

  /** Summarises what has changed, a curve to a task so that the page stays responsive. */
  #refresh() {
    this.#refreshing = this.#refreshing.then(async () => {
      const stale = this.#entries.filter((entry) => entry.stale);
      for (const entry of stale) {
        if (this.#entries.length === 0) return;
        entry.stale = false;
        entry.result.summary = entry.ensemble.summary(this.#window.peek());
        await delay(0);
      }
      if (stale.length > 0 && this.#entries.length > 0)
        this.results.value = this.#entries.map(({ result }) => ({ ...result }));
    });
    return this.#refreshing;
  }
}
