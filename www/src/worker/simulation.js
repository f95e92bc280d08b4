// Jobs for the live run.

import { objectToMove, recentDrift, recentPositions, remember, Simulation } from "../../wasm/engine.js";
import { Slot } from "./serve.js";
import { fromZero } from "./stage.js";

/** @import { Drift, Series } from "../../wasm/engine.js" */
/** @import { Setup } from "../state/edits.js" */

/**
 * One step of a run.
 * @typedef {object} Frame
 * @property {number} t
 * @property {Uint16Array} positions
 * @property {Uint16Array | null} previous the positions at t − 1
 * @property {Uint16Array | null} sigma
 * @property {Uint16Array} recent the positions at the latest steps, k to a step, ending with these
 * @property {Drift | null} drift of those steps, if they went by too fast to follow
 * @property {Float64Array} occupancy
 * @property {number | null} chi2
 * @property {Series} added the points of χ² that no earlier frame has carried
 */

/** @type {Slot<Simulation>} */
const slot = new Slot();
let pointsSent = 0;

/** Builds the sampler, and says whether its draws are exact. @param {Setup} setup */
export function open(setup) {
  pointsSent = 0;
  return slot.replace(() => new Simulation(setup)).exact;
}

/**
 * Winds towards step `t` for at most `budget` milliseconds.
 * @param {number} t @param {number} budget
 * @param {{ depth: number, racing: boolean }} needs how many recent steps are on show, and whether their drift is
 */
export function seek(t, budget, { depth, racing }) {
  remember(slot.held, depth);
  const [start, before] = [performance.now(), slot.held.t];
  slot.held.seek(t, budget);
  const spent = slot.held.t < before ? 0 : performance.now() - start;
  return { frame: frame(racing), spent };
}

/** Why the particles cannot step to `targets`, or null if they can. @param {Uint16Array} targets */
export function judge(targets) {
  return (
    objectToMove(
      slot.held,
      targets.map((target) => target + 1),
    ) ?? null
  );
}

/** @returns {Frame} */
export function frame(racing = false) {
  const simulation = slot.held;
  const { t, k } = simulation;
  const recent = fromZero(recentPositions(simulation));
  const sigma = simulation.sigma();
  const drift = racing ? recentDrift(simulation) : null;
  const added = simulation.series(pointsSent);
  pointsSent += added.t.length;
  return {
    t,
    positions: fromZero(simulation.positions()),
    previous: t > 0 && recent.length >= 2 * k ? recent.slice(recent.length - 2 * k, recent.length - k) : null,
    sigma: sigma ? fromZero(sigma) : null,
    recent,
    drift: drift && { ...drift, ends: fromZero(drift.ends) },
    occupancy: simulation.occupancy(),
    chi2: simulation.chi2 ?? null,
    added,
  };
}
