// Runs a plan of ensembles on a pool of workers. The engine adds the batches up in a fixed order,
// so the results do not depend on the number of workers.

import { signal } from "@preact/signals-core";
import { Ensemble } from "../../wasm/engine.js";
import { Cancelled } from "../engine/remote.js";
import { whenAwake } from "../host.js";
import { messageOf } from "../notation.js";
import { delay } from "../timing.js";
import { fractionDone, REFRESH_INTERVAL, startWorkers } from "./worker-pool.js";

/** @import { ReadonlySignal, Signal } from "@preact/signals-core" */
/** @import { FitWindow, Plan, PlannedEnsemble, Summary } from "../../wasm/engine.js" */
/** @import { EngineWorker, Progress } from "./worker-pool.js" */

/**
 * @typedef {object} Outcome
 * @property {Summary} [summary]
 * @property {string} [failure] the error that ended the ensemble's runs
 * @property {string} [noTheory] why the ensemble has no exact curve
 * @property {string} [uneven] why its χ² levels off
 */
/** @typedef {PlannedEnsemble & Outcome} Result */

/**
 * @typedef {object} Entry One ensemble of the plan, while it runs.
 * @property {Result} result
 * @property {Ensemble} ensemble adds up the batches that the workers send
 * @property {number} slot where each worker keeps its copy of the ensemble
 * @property {boolean} stale whether the result's summary is out of date
 * @property {number} batchesDone
 */
/** One batch of runs, or of the exact curve if `theory` is true. @typedef {{ entry: Entry, index: number, theory: boolean }} Task */

export class EnsembleRunner {
  /** @type {Signal<Result[]>} */
  results = signal([]);
  /** @type {Signal<Progress>} */
  progress = signal({ phase: "runs", fraction: 0 });

  /** @type {Entry[]} */
  #entries;
  #workers;
  #window;
  #refreshing = Promise.resolve();
  #stopped = false;

  /**
   * Starts at once. Throws if the engine refuses any of the plan's ensembles.
   * @param {WebAssembly.Module} engine
   * @param {Plan} plan
   * @param {ReadonlySignal<FitWindow>} window
   * @param {number} [maxWorkers]
   */
  constructor(engine, plan, window, maxWorkers) {
    this.plan = plan;
    this.#window = window;
    this.#entries = plan.ensembles.map((planned, index) => ({
      result: { ...planned },
      ensemble: new Ensemble(planned.setup, planned.size),
      // To save memory, a worker holds only the ensembles whose batches are interleaved. In a sweep that is
      // one ensemble. In any other plan it is those of one dynamics.
      slot: plan.sweep
        ? 0
        : plan.ensembles.slice(0, index).filter(({ setup }) => setup.dynamics === planned.setup.dynamics).length,
      stale: false,
      batchesDone: 0,
    }));
    this.results.value = plan.ensembles;
    this.#workers = startWorkers(engine, maxWorkers);
    this.#run();
  }

  cancel() {
    if (!this.#stopped) this.#finish("cancelled");
  }

  /** Cancels, and frees the ensembles' memory. */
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
    const ticker = setInterval(() => this.#refresh(), REFRESH_INTERVAL);
    try {
      await this.#runPhase("runs");
      if (!this.plan.sweep) await this.#runPhase("theory");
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
    this.progress.value = { phase, fraction: phase === "done" ? 1 : this.progress.value.fraction };
  }

  /** @param {"runs" | "theory"} phase */
  async #runPhase(phase) {
    const theory = phase === "theory";
    const countOf = (/** @type {Entry} */ { ensemble }) => (theory ? ensemble.theoryBatchCount : ensemble.batchCount);
    const total = this.#entries.reduce((sum, entry) => sum + countOf(entry), 0);
    const tasks = this.#tasks(theory, countOf);
    let done = 0;
    const work = async (/** @type {EngineWorker} */ worker, /** @type {Entry[]} */ slots) => {
      for (let next = tasks.next(); !next.done; next = tasks.next()) {
        await whenAwake();
        if (this.#stopped) throw new Cancelled();
        await this.#runTask(next.value, worker, slots);
        if (this.#stopped) throw new Cancelled();
        const { entry } = next.value;
        // A finished curve should not wait for the next refresh.
        if (++entry.batchesDone === entry.ensemble.batchCount) this.#refresh();
        const fraction = fractionDone(++done, total);
        if (!this.#stopped && fraction !== this.progress.value.fraction) this.progress.value = { phase, fraction };
      }
    };
    // Each worker has two requests open at a time, so that it never waits for this thread.
    await Promise.all(
      this.#workers.flatMap((worker) => {
        /** @type {Entry[]} */
        const slots = [];
        return [work(worker, slots), work(worker, slots)];
      }),
    );
  }

  /**
   * Outside a sweep, the batches of one dynamics are interleaved, so that its curves improve together.
   * @param {boolean} theory
   * @param {(entry: Entry) => number} countOf how many batches an entry has
   * @returns {Generator<Task>}
   */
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

  /** @param {Task} task @param {EngineWorker} worker @param {Entry[]} slots the entry in each of that worker's slots */
  async #runTask({ entry, index, theory }, worker, slots) {
    const { result, ensemble, slot } = entry;
    const opening = slots[slot] !== entry && worker.call("openEnsemble", slot, result.setup, result.size);
    slots[slot] = entry;
    const measuring = this.plan.sweep === "diameter" && index === 0 && worker.call("diameter", result.setup);
    try {
      const [batch, diameter, uneven] = await Promise.all([
        worker.call(theory ? "theoryBatch" : "runBatch", slot, index),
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

  /** Updates the stale summaries. It yields after each one, so that the page stays responsive. */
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
