// The live run: asks a worker for steps, and paces them.

import { batch, signal } from "@preact/signals-core";
import catalogue from "../../wasm/catalogue.js";
import { nextFrame } from "../timing.js";
import { Cancelled, engineWorker, unlessCancelled } from "./remote.js";

/** @import { ReadonlySignal, Signal } from "@preact/signals-core" */
/** @import { Setup } from "../state/edits.js" */
/** @import { Layout, LayoutName } from "../worker/layout.js" */
/** @import { Frame, Stage } from "../worker/simulation.js" */

/** @typedef {{ stage: Stage, frame: Frame, series: { t: number[], chi2: number[] }, furthest: number }} Run */
/** Particles on their way from `from` to the frame's positions. @typedef {{ from: Uint16Array, phase: number }} Motion */

const LAST_STEP = catalogue.most.step;
/** Faster than this many steps a second, gliding would only flicker. */
const FASTEST_GLIDE = 12;
/** More than any machine takes in one slice. */
const MOST_AT_ONCE = 2e6;
/** Milliseconds of work between two frames. */
const SLICE = 14;
/**
 * Older work is abandoned once a newer setup has waited this many milliseconds. Not at once: a stopped
 * worker takes a while to die, and a dragged slider would leave a trail of them.
 */
const PATIENCE = 150;

export class Player {
  /** @type {Signal<Run | null>} */
  run = signal(null);
  /** @type {Signal<Motion | null>} */
  motion = signal(null);
  playing = signal(false);
  building = signal(false);
  /** The step being wound to. @type {Signal<number | null>} */
  target = signal(null);
  /** Why the run cannot start or go on. @type {Signal<Error | null>} */
  fault = signal(null);

  #remote;
  #speed;
  /** @type {[Setup, Layout | LayoutName | null] | null} */
  #toOpen = null;
  #isOpen = false;
  #suspended = false;
  #working = false;
  #hurried = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #abandoning;
  /** The time up to which fast play has been paid in steps. */
  #playedUntil = 0;

  /** @param {WebAssembly.Module} engine @param {ReadonlySignal<number>} speed in steps a second */
  constructor(engine, speed) {
    this.#remote = engineWorker(engine);
    this.#speed = speed;
  }

  /** @param {Setup} setup @param {Layout | LayoutName | null} layout */
  open(setup, layout) {
    this.#toOpen = [setup, layout];
    this.building.value = true;
    this.target.value = null;
    clearTimeout(this.#abandoning);
    this.#abandoning = setTimeout(() => this.#toOpen && this.#remote.stop(), PATIENCE);
    this.#hurry();
  }

  play() {
    this.playing.value = true;
    this.target.value = null;
    this.#playedUntil = performance.now();
    this.#work();
  }

  pause() {
    this.playing.value = false;
    this.target.value = null;
  }

  /** Holds play while the run is out of sight. @param {boolean} suspended */
  suspend(suspended) {
    this.#suspended = suspended;
    this.#work();
  }

  toggle() {
    if (this.playing.value) this.pause();
    else this.play();
  }

  /** Pauses at step `t`. @param {number} t */
  seek(t) {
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

  /** Whether it is playing too fast to glide. */
  get isRacing() {
    return this.playing.value && this.#speed.value > FASTEST_GLIDE;
  }

  get #t() {
    return this.run.value?.frame.t ?? 0;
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
        if (this.#toOpen) await this.#build(...this.#toOpen);
        else if (this.target.value !== null) await this.#wind(this.target.value);
        else await this.#playOn();
      } catch (error) {
        if (!(error instanceof Cancelled)) await this.#fail(/** @type {Error} */ (error));
      }
    }
    this.#working = false;
  }

  /** @param {Setup} setup @param {Layout | LayoutName | null} layout */
  async #build(setup, layout) {
    this.#toOpen = null;
    this.#isOpen = false;
    const { stage, frame } = await this.#remote.call("open", setup, layout);
    this.#isOpen = true;
    this.#playedUntil = performance.now();
    batch(() => {
      this.run.value = { stage, frame, series: { t: [], chi2: [] }, furthest: 0 };
      this.building.value = this.#toOpen !== null;
      this.fault.value = null;
    });
  }

  /** @param {number} target */
  async #wind(target) {
    const before = this.run.value?.frame;
    await this.#windTowards(target);
    if (this.#toOpen || this.target.value !== this.#t) return;
    this.target.value = null;
    if (before && Math.abs(this.#t - before.t) === 1) {
      await this.glide(before.positions, Math.max(350, Math.min(1000 / this.#speed.value, 1200)));
    }
  }

  async #playOn() {
    const [speed, before] = [this.#speed.value, this.run.value?.frame];
    if (this.#t === LAST_STEP) return this.pause();
    if (!this.isRacing) {
      await this.#windTowards(this.#t + 1);
      const stepped = before && this.#t > before.t && !this.#toOpen && this.target.value === null;
      if (stepped) await this.glide(before.positions, 1000 / speed);
      this.#playedUntil = performance.now();
      return;
    }
    // Steps that the machine cannot keep up with are not owed later.
    const now = performance.now();
    const since = Math.max(this.#playedUntil, now - 100);
    const due = speed < Infinity ? Math.floor(((now - since) * speed) / 1000) : MOST_AT_ONCE;
    this.#playedUntil = since + (1000 * due) / speed;
    await Promise.all([due > 0 && this.#windTowards(Math.min(this.#t + due, LAST_STEP)), nextFrame()]);
  }

  /** @param {number} t */
  async #windTowards(t) {
    this.#show(await this.#remote.call("seek", t, SLICE));
  }

  /** @param {Frame} frame */
  #show(frame) {
    const run = this.run.value;
    if (!run || frame.t === run.frame.t) return;
    frame.added.t.forEach((t, index) => {
      run.series.t.push(t);
      run.series.chi2.push(frame.added.chi2[index]);
    });
    this.fault.value = null;
    this.run.value = { ...run, frame, furthest: Math.max(run.furthest, frame.t) };
  }

  /** @param {Error} error */
  async #fail(error) {
    if (this.#toOpen) return;
    // A stall may come some steps into a request.
    if (error.name === "StallError") await unlessCancelled(this.#remote.call("frame"), (frame) => this.#show(frame));
    batch(() => {
      if (this.#isOpen) this.pause();
      else this.run.value = null;
      this.building.value = this.#toOpen !== null;
      this.fault.value = error;
    });
  }
}
