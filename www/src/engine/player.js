// The live run: asks a worker for steps, and paces them.

import { batch, signal } from "@preact/signals-core";
import catalogue from "../../wasm/catalogue.js";
import { isInSight, whenInSight } from "../host.js";
import { delay, nextFrame } from "../timing.js";
import { FASTEST_FILM, FASTEST_GLIDE, Pace, REST, SLICE } from "./pace.js";
import { Cancelled, engineWorker, unlessCancelled } from "./remote.js";
import { firstFrame, Sketcher } from "./stage-preparer.js";

/** @import { ReadonlySignal, Signal } from "@preact/signals-core" */
/** @import { Setup } from "../state/edits.js" */
/** @import { Layout, LayoutName } from "../worker/layout.js" */
/** @import { Frame, Needs } from "../worker/simulation.js" */
/** @import { Stage } from "../worker/stage.js" */

/** @typedef {Record<"t" | "chi2" | "current", number[]>} Series */
/** @typedef {{ stage: Stage, frame: Frame, series: Series, furthest: number }} Run */
/** Particles on their way from `from` to the frame's positions. @typedef {{ from: Uint16Array, phase: number }} Motion */

const LAST_STEP = catalogue.most.step;
/**
 * Older work is abandoned once a newer setup has waited this many milliseconds. Not at once: a stopped
 * worker takes a while to die, and a dragged slider would leave a trail of them.
 */
const PATIENCE = 150;
/** Setups that follow one another within this many milliseconds come from a drag, and get no sampler yet. */
const DRAG = 120;

/** @param {Series} series @param {Frame} frame */
export function extend(series, { added }) {
  for (const column of /** @type {const} */ (["t", "chi2", "current"]))
    for (const value of added[column]) series[column].push(value);
}

export class Player {
  /** @type {Signal<Run | null>} */
  run = signal(null);
  /** @type {Signal<Motion | null>} */
  motion = signal(null);
  playing = signal(false);
  building = signal(false);
  /** Whether draws are exact. While a sampler is being built, that is still said of the last one. */
  exact = signal(true);
  crawling = signal(false);
  /** The step being wound to. @type {Signal<number | null>} */
  target = signal(null);
  /** Why the run cannot start or go on. @type {Signal<Error | null>} */
  fault = signal(null);

  #remote;
  #speed;
  #sketcher;
  /** @type {Needs} */
  #needs = {};
  /** Those of the frame on show. @type {Needs | null} */
  #needsMet = null;
  /** @type {Setup | null} */
  #toOpen = null;
  /** The setup asked for last, unless it has no graph. @type {Setup | null} */
  #wanted = null;
  #askedAt = -Infinity;
  #isDragged = false;
  #isOpen = false;
  #suspended = false;
  #working = false;
  #hurried = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #abandoning;
  #pace = new Pace();

  /** @param {WebAssembly.Module} engine @param {ReadonlySignal<number>} speed in steps a second */
  constructor(engine, speed) {
    this.#remote = engineWorker(engine);
    this.#speed = speed;
    this.#sketcher = new Sketcher(
      engine,
      (stage) => this.#begin(stage),
      (error) => {
        this.#toOpen = this.#wanted = this.run.value = null;
        this.#fail(error);
      },
    );
  }

  /** @param {Setup} setup @param {Layout | LayoutName | null} layout */
  open(setup, layout) {
    const now = performance.now();
    [this.#isDragged, this.#askedAt] = [now - this.#askedAt < DRAG, now];
    [this.#toOpen, this.#wanted, this.#isOpen] = [setup, setup, false];
    this.building.value = true;
    this.crawling.value = false;
    this.target.value = null;
    this.#sketcher.sketch(setup, layout);
    clearTimeout(this.#abandoning);
    this.#abandoning = setTimeout(() => {
      this.#sketcher.abandonOlder();
      if (this.#suspended) this.#sketcher.rest();
      if (this.#toOpen && this.#remote.busy) this.#remote.stop();
    }, PATIENCE);
    this.#hurry();
  }

  play() {
    this.playing.value = true;
    this.target.value = null;
    this.#pace.restart();
    this.#work();
  }

  pause() {
    this.playing.value = false;
    this.target.value = null;
  }

  /** Holds play while the run is out of sight. @param {boolean} suspended */
  suspend(suspended) {
    this.#suspended = suspended;
    if (suspended) this.#sketcher.rest();
    this.#work();
  }

  toggle() {
    if (this.playing.value) this.pause();
    else this.play();
  }

  /** Pauses at step `t`. @param {number} t */
  seek(t) {
    if (this.isRefused && !this.building.value) return;
    batch(() => {
      this.playing.value = false;
      this.target.value = Math.max(0, Math.min(t, LAST_STEP));
    });
    this.#hurry();
  }

  /** @param {number} steps forwards, or back if negative */
  stepBy(steps) {
    this.seek((this.target.value ?? (this.building.value ? 0 : this.#t)) + steps);
  }

  /** Changes what the frames carry. The present step is fetched again, which may take a replay. @param {Needs} changes */
  need(changes) {
    const before = this.#needs;
    if (Object.entries(changes).every(([key, value]) => before[/** @type {keyof Needs} */ (key)] === value)) return;
    this.#needs = { ...before, ...changes };
    const comesAnyway = this.playing.peek() && (before.flows || !changes.flows);
    if (!this.#isOpen || this.target.peek() !== null || this.fault.peek() || comesAnyway) return;
    this.target.value = this.#t;
    this.#work();
  }

  /** @param {Uint16Array} targets @returns {Promise<string | null>} why that step is illegal, if it is */
  judge(targets) {
    return unlessCancelled(this.#remote.call("judge", targets), (objection) => objection);
  }

  /** Shows the particles arriving from `from`. @param {Uint16Array} from @param {number} duration in milliseconds */
  async glide(from, duration) {
    const start = performance.now();
    this.#hurried = false;
    for (let phase = 0; phase < 1 && !this.#hurried; phase = ((await nextFrame()) - start) / duration) {
      this.motion.value = { from, phase: Math.max(0, phase) };
    }
    this.motion.value = null;
  }

  /** What frames are asked to carry, as far as the graph allows. @returns {Needs} */
  get needs() {
    return { ...this.#needs, flows: this.#needs.flows && this.run.value?.stage.countsFlows };
  }

  /** Whether the setup could not be built. A run that has stalled can still go on. */
  get isRefused() {
    return this.fault.value !== null && this.fault.value.name !== "StallError";
  }

  /** Whether it is playing too fast to glide. */
  get isRacing() {
    return this.playing.value && this.#speed.value > FASTEST_GLIDE;
  }

  /** Whether it is playing faster than the screen can show. */
  get isBlur() {
    return this.playing.value && this.#speed.value > FASTEST_FILM;
  }

  get #t() {
    return this.run.peek()?.frame.t ?? 0;
  }

  #hurry() {
    this.#hurried = true;
    this.#work();
  }

  /** Does what is wanted, one request at a time, and ends when nothing is: a paused page is idle. */
  async #work() {
    if (this.#working) return;
    this.#working = true;
    // Let the caller finish saying what it wants.
    await Promise.resolve();
    while (this.#toOpen || (this.#isOpen && ((this.playing.value && !this.#suspended) || this.target.value !== null))) {
      try {
        if (!isInSight.peek()) await whenInSight();
        else if (this.#toOpen) await this.#build(this.#toOpen);
        else if (this.target.value !== null) await this.#wind(this.target.value);
        else await this.#playOn();
      } catch (error) {
        if (!(error instanceof Cancelled)) await this.#fail(/** @type {Error} */ (error));
      }
    }
    this.#working = false;
  }

  /** @param {Stage} stage */
  #begin(stage) {
    batch(() => {
      this.run.value = { stage, frame: firstFrame(stage), series: { t: [], chi2: [], current: [] }, furthest: 0 };
      this.motion.value = null;
      this.fault.value = null;
    });
  }

  /** @param {Setup} setup */
  async #build(setup) {
    this.#remote.wake();
    await Promise.all([this.#sketcher.done, this.#isDragged && delay(DRAG)]);
    if (this.#toOpen !== setup) return;
    this.#toOpen = null;
    const exact = await this.#remote.call("open", setup);
    if (this.#wanted !== setup) return;
    this.#isOpen = true;
    this.#pace = new Pace();
    batch(() => {
      this.exact.value = exact;
      this.building.value = false;
    });
  }

  /** @param {number} target */
  async #wind(target) {
    const before = this.run.value?.frame;
    await this.#windTowards(target);
    if (this.#toOpen || this.target.value !== this.#t || this.#needsMet !== this.#needs) return;
    this.target.value = null;
    if (before && Math.abs(this.#t - before.t) === 1) {
      // Turns that are taken one by one need longer.
      const slowness = this.run.value?.frame.order ? 2.5 : 1;
      await this.glide(before.positions, slowness * Math.max(350, Math.min(1000 / this.#speed.value, 1200)));
    }
  }

  async #playOn() {
    const [speed, before] = [this.#speed.value, this.run.value?.frame];
    if (this.#t === LAST_STEP) return this.pause();
    if (!this.isRacing) {
      await this.#windTowards(this.#t + 1);
      const stepped = before && this.#t > before.t && !this.#toOpen && this.target.value === null;
      if (stepped) await this.glide(before.positions, 1000 / speed);
      this.#pace.restart();
      return;
    }
    const due = this.#pace.takeDue(speed);
    await Promise.all([
      due > 0 && this.#windTowards(Math.min(this.#t + due, LAST_STEP), this.isBlur ? this.#pace.restingSlice : SLICE),
      this.isBlur ? delay(REST) : nextFrame(),
    ]);
    // A hidden page has no frames, and so stands still.
    if (document.hidden) await nextFrame();
  }

  /** @param {number} t @param {number} slice */
  async #windTowards(t, slice = SLICE) {
    const needs = this.#needs;
    const asked = { ...this.needs, drift: this.isRacing && !needs.flows };
    const { frame, spent } = await this.#remote.call("seek", t, slice, asked);
    if (!this.#isOpen) return;
    this.#pace.record(Math.abs(frame.t - this.#t), spent);
    this.crawling.value = this.#pace.crawls;
    this.#show(frame, needs);
  }

  /** @param {Frame} frame @param {Needs} needs */
  #show(frame, needs) {
    const run = this.run.value;
    if (!run || !this.#isOpen) return;
    if (frame.t === run.frame.t && frame.recent.length <= run.frame.recent.length && needs === this.#needsMet) return;
    this.#needsMet = needs;
    extend(run.series, frame);
    this.fault.value = null;
    this.run.value = { ...run, frame, furthest: Math.max(run.furthest, frame.t) };
  }

  /** @param {Error} error */
  async #fail(error) {
    if (this.#toOpen) return;
    // A stall may come some steps into a request.
    if (error.name === "StallError")
      await unlessCancelled(this.#remote.call("frame", {}), (frame) => this.#show(frame, {}));
    batch(() => {
      if (this.#isOpen) this.pause();
      this.building.value = this.#toOpen !== null;
      this.fault.value = error;
    });
  }
}
