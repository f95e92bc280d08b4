// The animation that carries the particles from one step's positions to the next.

import { signal } from "@preact/signals-core";
import { nextFrameInSight } from "../host.js";

/** @import { Signal } from "@preact/signals-core" */

/**
 * Particles on their way from `from` to the frame's positions, as `phase` goes from 0 to 1. Those of a second run
 * come from `secondFrom`.
 * @typedef {{ from: Uint16Array, secondFrom?: Uint16Array, phase: number }} Motion
 */

export class Glide {
  /** Null while the particles stand still. @type {Signal<Motion | null>} */
  motion = signal(null);

  #isSkipped = false;

  /** Resolves when the particles have arrived. @param {Omit<Motion, "phase">} origins @param {number} duration in milliseconds */
  async animate(origins, duration) {
    const start = performance.now();
    this.#isSkipped = false;
    for (let phase = 0; phase < 1 && !this.#isSkipped; phase = ((await nextFrameInSight()) - start) / duration) {
      this.motion.value = { ...origins, phase: Math.max(0, phase) };
    }
    this.motion.value = null;
  }

  /** Ends the animation in progress at the next animation frame. */
  skip() {
    this.#isSkipped = true;
  }

  /** Forgets the old positions at once. They mean nothing on a new stage. */
  clear() {
    this.motion.value = null;
  }
}
