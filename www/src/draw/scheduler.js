// Shares each frame among the figures. When they are too heavy to draw all at once, they take turns.

import { throttle } from "../timing.js";

/** Milliseconds of script in a frame. Without a GPU, painting what it drew takes about thrice that again. */
const BUDGET = 1;

/** @typedef {{ paint(): void, isUrgent(): boolean, cost: number }} Job */

/** The longest waiting first. @type {Set<Job>} */
const waiting = new Set();

/** @param {Job} job */
export function schedule(job) {
  if (waiting.size === 0) requestAnimationFrame(paintFrame);
  waiting.add(job);
}

function paintFrame() {
  let spent = 0;
  const chosen = [...waiting].filter((job) => {
    if (job.isUrgent()) return true;
    const fits = spent === 0 || spent + job.cost <= BUDGET;
    if (fits) spent += job.cost + Number.EPSILON;
    return fits;
  });
  for (const job of chosen) waiting.delete(job);
  if (waiting.size > 0) requestAnimationFrame(paintFrame);
  for (const job of chosen) {
    const start = performance.now();
    job.paint();
    job.cost += (performance.now() - start - job.cost) / 4;
  }
}

/**
 * For text that changes with every step. Laying it out is a frame's worth of work, and nobody could
 * read it more than a dozen times a second.
 * @template Value
 * @param {(value: Value) => void} write
 */
export function takingTurns(write) {
  /** @type {Value} */
  let latest;
  const job = { paint: () => write(latest), isUrgent: () => false, cost: 0 };
  return throttle(80, (/** @type {Value} */ value) => {
    latest = value;
    schedule(Object.assign(job, { cost: BUDGET }));
  });
}
