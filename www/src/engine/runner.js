// One run's workers and frames. A Runner opens a setup and goes towards a step when told to; it keeps no time.

import { batch, signal } from "@preact/signals-core";
import { delay } from "../timing.js";
import { emptySeries, extend, firstFrame } from "./frames.js";
import { DEFAULT_BUDGET, StepCost } from "./pace.js";
import { Cancelled, engineWorker, unlessCancelled } from "./remote.js";
import { StagePreparer } from "./stage-preparer.js";
import { EMPTY, hasSampler, nextStatus } from "./transitions.js";

/** @import { Signal } from "@preact/signals-core" */
/** @import { Setup } from "../state/edits.js" */
/** @import { Layout, LayoutName } from "../worker/layout.js" */
/** @import { Frame, Needs } from "../worker/simulation.js" */
/** @import { Stage } from "../worker/stage.js" */
/** @import { Series } from "./frames.js" */
/** @import { Status, StatusEvent } from "./transitions.js" */

/** A run as the views draw it. `furthest` is the highest step shown so far. @typedef {{ stage: Stage, frame: Frame, series: Series, furthest: number }} Run */
/** A frame that is not yet on screen, and the needs that it meets. @typedef {{ frame: Frame, needs: Needs }} Fetched */

/**
 * Work on an older setup is cancelled once a newer one has waited this many milliseconds. Cancelling at once
 * would make a dragged slider pile up workers, because a stopped worker takes a while to exit.
 */
const CANCEL_DELAY = 150;
/** Setups that follow one another within this many milliseconds come from a drag, and get no sampler yet. */
const DRAG_INTERVAL = 120;

export class Runner {
  /** @type {Signal<Status>} */
  status = signal(EMPTY);
  /** While a new stage is being prepared, this is still the previous run. @type {Signal<Run | null>} */
  run = signal(null);
  /** Whether the sampler that was built last draws exactly. */
  exact = signal(true);
  /** Whether the steps are so slow that the user should be offered a faster sampler. */
  crawling = signal(false);
  /** What frames should carry. Replace the object to change it. @type {Needs} */
  needs = {};

  #remote;
  #preparer;
  #cost = new StepCost();
  /** The needs that the frame on screen was fetched with. @type {Needs | null} */
  #needsMet = null;
  #openedAt = -Infinity;
  #isDragged = false;
  #isSuspended = false;
  #isAsleep = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #cancelTimer;

  /** @param {WebAssembly.Module} engine @param {() => void} onStage called as a new stage is shown, before any view sees it */
  constructor(engine, onStage) {
    this.#remote = engineWorker(engine);
    this.#preparer = new StagePreparer(
      engine,
      (stage) =>
        batch(() => {
          this.run.value = { stage, frame: firstFrame(stage), series: emptySeries(), furthest: 0 };
          this.#dispatch({ type: "stageShown" });
          onStage();
        }),
      (error) =>
        batch(() => {
          this.run.value = null;
          this.#dispatch({ type: "graphFailed", error });
        }),
    );
  }

  /** The step on screen. */
  get t() {
    return this.run.peek()?.frame.t ?? 0;
  }

  get hasSampler() {
    return hasSampler(this.status.peek());
  }

  /** The mean time of a step so far, in milliseconds. */
  get stepCost() {
    return this.#cost.average;
  }

  /** Whether the frame on screen carries everything that is needed. */
  get meetsNeeds() {
    return this.#needsMet === this.needs;
  }

  /** The needs, less those that this graph cannot meet. @returns {Needs} */
  get feasibleNeeds() {
    return { ...this.needs, flows: this.needs.flows && this.run.value?.stage.countsFlows };
  }

  /** Starts to prepare the setup's stage, which is shown when it is ready. @param {Setup} setup @param {Layout | LayoutName | null} layout */
  open(setup, layout) {
    const now = performance.now();
    this.#isDragged = now - this.#openedAt < DRAG_INTERVAL;
    this.#openedAt = now;
    // A worker's late answer is recognised by its setup object. The same setup may be opened twice, so each opening
    // gets a copy of its own.
    this.#dispatch({ type: "open", setup: { ...setup } });
    this.crawling.value = false;
    this.#preparer.prepare(setup, layout);
    clearTimeout(this.#cancelTimer);
    this.#cancelTimer = setTimeout(() => this.#cancelOutdated(), CANCEL_DELAY);
  }

  /** Builds the sampler once the stage is shown, unless a newer setup has been opened by then. @param {Setup} setup */
  async build(setup) {
    this.#remote.start();
    await Promise.all([this.#preparer.done, this.#isDragged && delay(DRAG_INTERVAL)]);
    if (!this.#dispatch({ type: "buildStarted", setup })) return;
    const exact = await this.#noteFailure(this.#remote.call("open", setup));
    batch(() => {
      if (!this.#dispatch({ type: "buildFinished", setup })) return;
      this.#cost = new StepCost();
      this.exact.value = exact;
    });
  }

  /**
   * Goes towards step `t` for one time budget, and fetches the frame of the step reached. That frame need not be shown.
   * @param {number} t
   * @param {{ isRacing: boolean, isBlur: boolean }} pace
   * @returns {Promise<Fetched | null>} null if another setup has been opened meanwhile
   */
  async fetchTowards(t, { isRacing, isBlur }) {
    const { needs } = this;
    const budget = isBlur ? this.#cost.blurBudget : DEFAULT_BUDGET;
    const drift = isRacing && !needs.flows;
    const { frame, spent } = await this.#noteFailure(
      this.#remote.call("seek", t, budget, { ...this.feasibleNeeds, drift }),
    );
    if (!this.hasSampler) return null;
    this.#cost.record(Math.abs(frame.t - this.t), spent);
    this.crawling.value = this.#cost.isCrawling;
    return this.#receive(frame, needs);
  }

  /** Fetches the frame of the step that the worker is at, with no extras. @returns {Promise<Fetched | null>} */
  async fetchCurrent() {
    return this.hasSampler
      ? unlessCancelled(this.#remote.call("frame", {}), (frame) => this.#receive(frame, {}))
      : null;
  }

  /** Puts a frame on screen, unless it holds nothing new. @param {Fetched | null} fetched */
  show(fetched) {
    const run = this.run.peek();
    if (!fetched || !run || !this.hasSampler) return;
    const { frame, needs } = fetched;
    if (frame.t === run.frame.t && frame.recent.length <= run.frame.recent.length && needs === this.#needsMet) return;
    this.#needsMet = needs;
    batch(() => {
      this.#dispatch({ type: "frameShown" });
      this.run.value = { ...run, frame, furthest: Math.max(run.furthest, frame.t) };
    });
  }

  /** Records that building or stepping has failed. @param {Error} error */
  fail(error) {
    this.#dispatch({ type: "workerFailed", error });
  }

  /** A run that is not on screen keeps no worker for preparing stages. @param {boolean} isSuspended */
  suspend(isSuspended) {
    this.#isSuspended = isSuspended;
    if (isSuspended) this.#preparer.stopWhenIdle();
  }

  /** Stops the workers, and leaves the run on screen. */
  sleep() {
    this.#isAsleep = true;
    this.#remote.stop();
    this.#preparer.stopWhenIdle();
  }

  /** Asks for the sampler to be built again, if `sleep` has thrown it away. Returns whether it had. */
  wake() {
    const setup = this.run.peek()?.stage.setup;
    const isLost = this.#isAsleep && (this.hasSampler || this.status.peek().name === "building");
    this.#isAsleep = false;
    return isLost && setup !== undefined && this.#dispatch({ type: "open", setup });
  }

  /** @param {Uint16Array} targets @returns {Promise<string | null>} why the particles cannot step there, or null if they can */
  whyIllegal(targets) {
    return unlessCancelled(this.#remote.call("checkMove", targets), (reason) => reason);
  }

  /** Stops the workers for good. */
  close() {
    clearTimeout(this.#cancelTimer);
    this.#dispatch({ type: "close" });
    this.#remote.stop();
    this.#preparer.stopWhenIdle();
  }

  /** @template Result @param {Promise<Result>} call */
  async #noteFailure(call) {
    try {
      return await call;
    } catch (error) {
      if (!(error instanceof Cancelled)) this.fail(/** @type {Error} */ (error));
      throw error;
    }
  }

  /** @param {StatusEvent} event @returns {boolean} whether the event changed the status */
  #dispatch(event) {
    const before = this.status.peek();
    const after = nextStatus(before, event);
    this.status.value = after;
    return after !== before;
  }

  /** The worker sends each point of the series only once, so the points are kept even if the frame is never shown. @param {Frame} frame @param {Needs} needs */
  #receive(frame, needs) {
    const run = this.run.peek();
    if (!run || !this.hasSampler) return null;
    extend(run.series, frame);
    return { frame, needs };
  }

  #cancelOutdated() {
    this.#preparer.cancelOutdated();
    if (this.#isSuspended) this.#preparer.stopWhenIdle();
    if (this.status.peek().name === "preparing" && this.#remote.busy) this.#remote.stop();
  }
}
