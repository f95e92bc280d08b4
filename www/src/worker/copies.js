// Runs many copies of a setup for the Density and Mixing panels, and computes the exact distance from equilibrium.

import { Copies, ExactDistance, lowerBoundOf, profileOf, resetCopies, whyNoDistance } from "../../wasm/engine.js";
import { Slot } from "./serve.js";

/** @import { Setup } from "../state/edits.js" */

/** What the panels on show want measured. @typedef {{ density: boolean, bound: boolean }} CopyNeeds */
/** The lower bound at one step. @typedef {{ t: number, value: number, stderr: number }} BoundPoint */

/** The bound is recorded at every step at first, and then this many steps apart for each step so far. */
const RECORD_SPACING = 1 / 100;
/** The exact curve ends below this distance, at this step, or after this many multiplications. */
const EXACT_END = { distance: 0.002, step: 100_000, work: 2e10 };

/** @type {Slot<Copies>} */
const copies = new Slot();
let hasBound = false;
let nextRecord = 0;

/** @param {Setup} setup @param {number | undefined} count undefined for the default */
export function openCopies(setup, count) {
  const opened = copies.replace(() => new Copies(setup, count));
  const whyNo = whyNoDistance(opened);
  hasBound = whyNo.bound === null;
  nextRecord = 0;
  return { count: opened.count, exact: opened.exact, whyNo };
}

/**
 * Takes the copies towards step `target`, and measures them where they get to. They keep no history, so an earlier
 * step is reached by starting again. `points` are those of the bound's curve that no earlier call has returned.
 * @param {number} target
 * @param {number} budget in milliseconds
 * @param {CopyNeeds} needs `bound` must be the same in every call since `openCopies`
 */
export function followCopies(target, budget, needs) {
  const { held } = copies;
  const records = needs.bound && hasBound;
  const deadline = performance.now() + budget;
  if (target < held.t) resetCopies(held);
  /** @type {BoundPoint[]} */
  const points = [];
  do {
    const stop = records ? Math.min(target, nextRecord) : target;
    held.advance(stop - held.t, Math.max(0, deadline - performance.now()));
    if (!records || held.t !== nextRecord) continue;
    const { value, stderr } = lowerBoundOf(held);
    points.push({ t: held.t, value, stderr });
    nextRecord += Math.max(1, Math.floor(RECORD_SPACING * nextRecord));
  } while (held.t < target && performance.now() < deadline);
  return {
    t: held.t,
    points,
    profile: needs.density ? profileOf(held) : null,
    bound: records ? lowerBoundOf(held) : null,
  };
}

/** @type {Slot<ExactDistance>} */
const exact = new Slot();

/** Gives the distance at step 0, or the reason why there is none. @param {Setup} setup */
export function openExactDistance(setup) {
  try {
    return exact.replace(() => new ExactDistance(setup)).distance;
  } catch (reason) {
    if (typeof reason === "string") return reason;
    throw reason;
  }
}

/** The exact distance at each of the next steps. @param {number} budget in milliseconds */
export function moreExactDistances(budget) {
  const { held } = exact;
  const deadline = performance.now() + budget;
  const lastStep = Math.min(EXACT_END.step, EXACT_END.work / held.workOfStep);
  const distances = [];
  let isFinished = false;
  while (!isFinished && (distances.length === 0 || performance.now() < deadline)) {
    held.step();
    distances.push(held.distance);
    isFinished = held.t >= lastStep || distances[distances.length - 1] < EXACT_END.distance;
  }
  return { distances, isFinished };
}
