// The clock of the live run, and of a second run beside it: decides which step to show and when. Each run has a
// Runner that fetches its steps, and transitions.js lists the states.

import { batch, computed, signal } from "@preact/signals-core";
import catalogue from "../../wasm/catalogue.js";
import { isAwake, nextFrameInSight, whenAwake } from "../host.js";
import { delay, nextFrame } from "../timing.js";
import { Glide } from "./glide.js";
import { BLUR_INTERVAL, FASTEST_GLIDE, Pace, SCREEN_RATE } from "./pace.js";
import { Cancelled } from "./remote.js";
import { Runner } from "./runner.js";
import { fetchTogether } from "./together.js";
import {
  errorOf,
  isLoading,
  isPlaying,
  isStall,
  jointStatus,
  nextTask,
  nextTransport,
  PAUSED,
  targetOf,
} from "./transitions.js";

/** @import { ReadonlySignal, Signal } from "@preact/signals-core" */
/** @import { Setup } from "../state/edits.js" */
/** @import { Layout, LayoutName } from "../worker/layout.js" */
/** @import { Needs } from "../worker/simulation.js" */
/** @import { Transport, TransportEvent } from "./transitions.js" */

/** @typedef {import("./runner.js").Run} Run */
/** @typedef {import("./frames.js").Series} Series */
/** @typedef {import("./glide.js").Motion} Motion */

const MAX_STEP = catalogue.max.step;
/** The limits, in milliseconds, on the glide of a single step forwards or back. */
const SINGLE_STEP_GLIDE = { min: 350, max: 1200 };
/** A single step glides this many times longer if its particles move one after another. */
const TURNS_SLOWDOWN = 2.5;

export class Player {
  #engine;
  #runner;
  /** @type {Signal<Runner | null>} */
  #secondRunner = signal(null);
  #runners = computed(() => [this.#runner, this.#secondRunner.value ?? []].flat());
  #speed;
  /** @type {Signal<Transport>} */
  #transport = signal(PAUSED);
  #pace = new Pace(() => performance.now());
  #glide = new Glide();
  #isSuspended = false;
  #isWorking = false;

  /** @type {ReadonlySignal<Run | null>} */
  run = computed(() => this.#runner.run.value);
  /** @type {ReadonlySignal<Run | null>} */
  secondRun = computed(() => this.#secondRunner.value?.run.value ?? null);
  /** @type {ReadonlySignal<Motion | null>} */
  motion = this.#glide.motion;
  playing = computed(() => isPlaying(this.#transport.value));
  /** The step being sought, or null. */
  target = computed(() => targetOf(this.#transport.value));
  /** Whether a setup is still waiting for its stage or its sampler. */
  building = computed(() => this.#runners.value.some(({ status }) => isLoading(status.value)));
  /** Why the second run cannot start or go on, or null. */
  secondFault = computed(() => this.#secondRunner.value && errorOf(this.#secondRunner.value.status.value));
  /** Why either run cannot start or go on, or null. */
  fault = computed(() => errorOf(this.#runner.status.value) ?? this.secondFault.value);
  /** Whether the sampler that was built last draws exactly. */
  exact = computed(() => this.#runner.exact.value);
  secondExact = computed(() => this.#secondRunner.value?.exact.value ?? true);
  /** Whether the steps are so slow that the user should be offered a faster sampler. */
  crawling = computed(() => this.#runner.crawling.value);

  /** @param {WebAssembly.Module} engine @param {ReadonlySignal<number>} speed in steps a second */
  constructor(engine, speed) {
    this.#engine = engine;
    this.#runner = this.#newRunner();
    this.#speed = speed;
    isAwake.subscribe((isNow) => (isNow ? this.#wake() : this.#sleep()));
  }

  /** What frames are asked to carry, as far as the graph allows. */
  get needs() {
    return this.#runner.feasibleNeeds;
  }

  /** Whether the setup cannot run. A run that has stalled can still go on. */
  get isRefused() {
    return this.fault.value !== null && !isStall(this.fault.value);
  }

  /** Whether play is too fast for the particles to glide. */
  get isRacing() {
    return this.playing.value && this.#speed.value > FASTEST_GLIDE;
  }

  /** Whether play is too fast for the screen to show every step. */
  get isBlur() {
    return this.playing.value && this.#speed.value > SCREEN_RATE;
  }

  /**
   * Starts a new run at step 0, and a second beside it if one is given. Play goes on, but a seek is dropped.
   * @param {Setup} setup
   * @param {Layout | LayoutName | null} layout
   * @param {{ setup: Setup, layout: LayoutName | null } | null} second
   */
  open(setup, layout, second) {
    batch(() => {
      this.#runner.open(setup, layout);
      if (second) {
        this.#secondRunner.value ??= Object.assign(this.#newRunner(), { needs: this.#runner.needs });
        this.#secondRunner.value.open(second.setup, second.layout);
      } else {
        this.closeSecond();
      }
      this.#dispatch({ type: "seekEnded" });
    });
    this.#glide.skip();
    this.#work();
  }

  /** Ends the second run. The first goes on from where it is. */
  closeSecond() {
    this.#secondRunner.peek()?.close();
    this.#secondRunner.value = null;
    this.#work();
  }

  play() {
    this.#dispatch({ type: "play" });
    this.#pace.restart();
    this.#work();
  }

  pause() {
    this.#dispatch({ type: "pause" });
  }

  toggle() {
    if (this.playing.value) this.pause();
    else this.play();
  }

  /** Puts play on hold while the run is not on screen. @param {boolean} isSuspended */
  suspend(isSuspended) {
    this.#isSuspended = isSuspended;
    for (const runner of this.#runners.peek()) runner.suspend(isSuspended);
    this.#work();
  }

  /** Goes to step `t` and pauses there. @param {number} t */
  seek(t) {
    if (this.isRefused && !this.building.value) return;
    this.#dispatch({ type: "seek", t: Math.max(0, Math.min(t, MAX_STEP)) });
    this.#glide.skip();
    this.#work();
  }

  /** @param {number} steps forwards, or back if negative */
  stepBy(steps) {
    this.seek((this.target.value ?? (this.building.value ? 0 : this.#runner.t)) + steps);
  }

  /** Changes what the frames carry. The present step is fetched again, which may take a replay. @param {Needs} changes */
  need(changes) {
    const runner = this.#runner;
    const before = runner.needs;
    if (Object.entries(changes).every(([key, value]) => before[/** @type {keyof Needs} */ (key)] === value)) return;
    const needs = { ...before, ...changes };
    for (const each of this.#runners.peek()) each.needs = needs;
    // Flows are counted from step 0, so turning them on takes a replay even during play.
    const comesWithNextFrame = this.playing.peek() && (before.flows || !changes.flows);
    if (runner.status.peek().name !== "ready" || comesWithNextFrame) return;
    this.#dispatch({ type: "refetch", t: runner.t });
    this.#work();
  }

  /** @param {Uint16Array} targets @returns {Promise<string | null>} why the particles cannot step there, or null if they can */
  whyIllegal(targets) {
    return this.#runner.whyIllegal(targets);
  }

  /** Shows the particles arriving from `from`. @param {Uint16Array} from @param {number} duration in milliseconds */
  glide(from, duration) {
    return this.#glide.animate({ from }, duration);
  }

  #sleep() {
    for (const runner of this.#runners.peek()) runner.sleep();
  }

  /** New workers start at step 0, so they replay the run up to the step on screen. */
  #wake() {
    const t = this.building.peek() ? 0 : this.#runner.t;
    const woken = this.#runners.peek().filter((runner) => runner.wake());
    if (woken.length === 0) return;
    this.#dispatch({ type: "refetch", t });
    this.#work();
  }

  #newRunner() {
    return new Runner(this.#engine, () => this.#glide.clear());
  }

  /** @param {TransportEvent} event */
  #dispatch(event) {
    this.#transport.value = nextTransport(this.#transport.peek(), event);
  }

  #nextTask() {
    return nextTask(
      jointStatus(this.#runners.peek().map(({ status }) => status.peek())),
      this.#transport.peek(),
      this.#isSuspended,
    );
  }

  /** Does one task at a time, and returns when there is none, so that a paused page is idle. */
  async #work() {
    if (this.#isWorking) return;
    this.#isWorking = true;
    // The caller may have more commands, such as a seek after an open. Wait for them all.
    await Promise.resolve();
    for (let task = this.#nextTask(); task; task = this.#nextTask()) {
      try {
        if (!isAwake.peek()) await whenAwake();
        else if (task.name === "build") await this.#build();
        else if (task.name === "seek") await this.#continueSeek(task.target);
        else await this.#continuePlay();
      } catch (error) {
        if (!(error instanceof Cancelled)) await this.#fail(/** @type {Error} */ (error));
      }
    }
    this.#isWorking = false;
  }

  async #build() {
    const builds = this.#runners.peek().map((runner) => {
      const status = runner.status.peek();
      return status.name === "preparing" && runner.build(status.setup);
    });
    // A runner records its own failure, and the other one still has to be waited for.
    await Promise.allSettled(builds);
    this.#pace.restart();
  }

  /** @param {number} target */
  async #continueSeek(target) {
    const before = this.#positionsNow();
    await this.#showTowards(target);
    const hasArrived = (/** @type {Runner} */ runner) =>
      runner.hasSampler && runner.t === this.target.value && runner.meetsNeeds;
    if (!this.#runners.peek().every(hasArrived)) return;
    this.#dispatch({ type: "seekEnded" });
    if (!before || Math.abs(this.#runner.t - before.t) !== 1) return;
    const duration = Math.max(SINGLE_STEP_GLIDE.min, Math.min(1000 / this.#speed.value, SINGLE_STEP_GLIDE.max));
    const takesTurns = this.#runners.peek().some(({ run }) => run.peek()?.frame.order);
    await this.#glide.animate(before.origins, takesTurns ? TURNS_SLOWDOWN * duration : duration);
  }

  /** The step on screen, and the positions that a glide away from it starts at. */
  #positionsNow() {
    const frame = this.run.value?.frame;
    return (
      frame && { t: frame.t, origins: { from: frame.positions, secondFrom: this.secondRun.value?.frame.positions } }
    );
  }

  async #continuePlay() {
    if (this.#runner.t === MAX_STEP) this.pause();
    else if (this.isRacing) await this.#playDueSteps();
    else await this.#playOneStep();
  }

  async #playOneStep() {
    const runner = this.#runner;
    const duration = 1000 / this.#speed.value;
    const before = this.#positionsNow();
    await this.#showTowards(runner.t + 1);
    const isInterrupted = this.building.value || this.target.value !== null;
    if (before && runner.t > before.t && !isInterrupted) await this.#glide.animate(before.origins, duration);
    this.#pace.restart();
  }

  async #playDueSteps() {
    const { isBlur } = this;
    const due = this.#pace.takeDue(this.#speed.value);
    await Promise.all([
      due > 0 && this.#showTowards(Math.min(this.#runner.t + due, MAX_STEP), isBlur),
      isBlur ? delay(BLUR_INTERVAL) : nextFrameInSight(),
    ]);
    // A hidden tab gets no animation frames, so this holds play until the tab is shown again.
    if (document.hidden) await nextFrame();
  }

  /** Shows step `t`, or the step on the way there that one time budget reaches. @param {number} t */
  async #showTowards(t, isBlur = false) {
    const frames = await fetchTogether(this.#runners.peek(), t, { isRacing: this.isRacing, isBlur });
    batch(() => {
      for (const [runner, fetched] of frames) runner.show(fetched);
    });
  }

  /** Pauses after a step has failed. The runner has already recorded the error. @param {Error} error */
  async #fail(error) {
    const runner = this.#runner;
    if (this.building.value) return;
    // A run that is alone may have taken some steps before it stalled. Two runs stay at the step that they share.
    const reached = isStall(error) && !this.#secondRunner.peek() ? await runner.fetchCurrent() : null;
    batch(() => {
      if (reached) {
        runner.show(reached);
        runner.fail(error);
      }
      if (!this.building.value) this.pause();
    });
  }
}
