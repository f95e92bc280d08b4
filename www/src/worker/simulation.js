// Jobs for the live run.

import {
  countCrossings,
  currentSeries,
  Diffusion,
  netFlows,
  orderOfTurns,
  recentAims,
  recentDrift,
  recentPositions,
  remember,
  Simulation,
  whyIllegal,
} from "../../wasm/engine.js";
import { Slot } from "./serve.js";
import { fromZero } from "./stage.js";

/** @import { Flows, Series } from "../../wasm/engine.js" */
/** @import { Setup } from "../state/edits.js" */

/**
 * One step of a run.
 * @typedef {object} Frame
 * @property {number} t
 * @property {Uint16Array} positions
 * @property {Uint16Array | null} previous the positions at t − 1
 * @property {Uint16Array | null} sigma
 * @property {Uint16Array} recent the positions at the latest steps, k to a step, ending with step t
 * @property {Uint16Array | null} aims where the particles aimed in the recent steps, under the traffic dynamics
 * @property {Uint16Array | null} order the particles in the order of their turns in step t, if they took turns
 * @property {Flows | null} drift the net flows of the recent steps, shown when they go by too fast to follow
 * @property {Flows | null} flows the net flows since step 0
 * @property {number | null} current the current so far, if the graph has a ring
 * @property {Chances} cloud where the followed particle is likely to be
 * @property {Chances} meanOccupancy
 * @property {Float64Array} occupancy
 * @property {number | null} chi2
 * @property {Series & { current: Float64Array }} added the points of the plots that no earlier frame has sent
 */

/**
 * An exact number for each vertex, or the reason why there is none. Null if it was not requested.
 * @typedef {Float64Array | string | null} Chances
 */

/**
 * The optional parts of a frame, which are computed only on request.
 * @typedef {object} Needs
 * @property {number} [depth] how many recent steps are on show
 * @property {boolean} [drift]
 * @property {boolean} [flows]
 * @property {number | null} [followed]
 * @property {boolean} [meanOccupancy]
 */

/** @type {Slot<Simulation>} */
const slot = new Slot();
let pointsSent = 0;
/** Made on first use. A string is the reason why this setup has none. @type {Diffusion | string | null} */
let diffusion = null;

/** Builds the sampler, and says whether its draws are exact. @param {Setup} setup */
export function open(setup) {
  if (diffusion instanceof Diffusion) diffusion.free();
  pointsSent = 0;
  diffusion = null;
  return slot.replace(() => new Simulation(setup)).exact;
}

/**
 * Moves the run towards step `t`, for at most `budget` milliseconds.
 * @param {number} t @param {number} budget @param {Needs} needs
 */
export function seek(t, budget, needs) {
  remember(slot.held, needs.depth ?? 0);
  if (needs.flows) countCrossings(slot.held);
  const start = performance.now();
  const before = slot.held.t;
  slot.held.seek(t, budget);
  const spent = slot.held.t < before ? 0 : performance.now() - start;
  return { frame: frame(needs), spent };
}

/**
 * The lines of CSV for the steps from `first` to `last`, as far as `budget` milliseconds reach. `next` is the first
 * step that has no line yet.
 * @param {number} first @param {number} last @param {number} budget
 */
export function positionRows(first, last, budget) {
  const simulation = slot.held;
  const deadline = performance.now() + budget;
  const lines = [];
  let next = first;
  while (next <= last && simulation.seek(next, budget)) {
    lines.push(`${[next++, ...simulation.positions()]}\n`);
    if (performance.now() > deadline) break;
  }
  return { rows: new Blob([lines.join("")]), next, t: simulation.t };
}

/** Why the particles cannot step to `targets`, or null if they can. @param {Uint16Array} targets */
export function checkMove(targets) {
  return (
    whyIllegal(
      slot.held,
      targets.map((target) => target + 1),
    ) ?? null
  );
}

/** @param {Needs} needs @returns {Frame} */
export function frame({ drift, flows, followed = null, meanOccupancy }) {
  const simulation = slot.held;
  const { t, k } = simulation;
  const recent = fromZero(recentPositions(simulation));
  const sigma = simulation.sigma();
  const aims = recentAims(simulation);
  const added = { ...simulation.series(pointsSent), current: currentSeries(simulation, pointsSent) };
  pointsSent += added.t.length;
  return {
    t,
    positions: fromZero(simulation.positions()),
    previous: t > 0 && recent.length >= 2 * k ? recent.slice(recent.length - 2 * k, recent.length - k) : null,
    sigma: sigma ? fromZero(sigma) : null,
    recent,
    aims: aims ? fromZero(aims) : null,
    order: (t > 0 && orderOfTurns(simulation)) || null,
    drift: drift ? renumbered(recentDrift(simulation)) : null,
    flows: flows ? renumbered(netFlows(simulation)) : null,
    current: simulation.current ?? null,
    cloud: followed !== null && followed < k ? byPowersOfP((powers) => powers.cloud(followed, t)) : null,
    meanOccupancy: meanOccupancy ? byPowersOfP((powers) => powers.meanOccupancy(t)) : null,
    occupancy: simulation.occupancy(),
    chi2: simulation.chi2 ?? null,
    added,
  };
}

/** @param {Flows} flows */
const renumbered = ({ ends, flows }) => ({ ends: fromZero(ends), flows });

/** @param {(diffusion: Diffusion) => Float64Array} ask */
function byPowersOfP(ask) {
  try {
    diffusion ??= new Diffusion(slot.held);
  } catch (whyNot) {
    diffusion = String(whyNot);
  }
  return typeof diffusion === "string" ? diffusion : ask(diffusion);
}
