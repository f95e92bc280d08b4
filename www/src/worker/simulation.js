// Jobs for the live run. From here on, throughout the page, vertices are counted from 0.

import { describeWorld, objectToMove, recentPositions, Simulation } from "../../wasm/engine.js";
import { arrange } from "./layout.js";
import { Slot } from "./serve.js";

/** @import { Series, World } from "../../wasm/engine.js" */
/** @import { Setup } from "../state/edits.js" */
/** @import { Layout, LayoutName } from "./layout.js" */

/**
 * What stays the same throughout a run. Row i of A has its ones at `columns[rowStarts[i]]` up to
 * `columns[rowStarts[i + 1]]`, ascending; on the complete graph only the loops are listed.
 * @typedef {World & {
 *   setup: Setup, n: number, k: number, birds: number, exact: boolean,
 *   rowStarts: Uint32Array, columns: Uint16Array, layout: Layout,
 * }} Stage
 */

/**
 * One step of a run.
 * @typedef {object} Frame
 * @property {number} t
 * @property {Uint16Array} positions
 * @property {Uint16Array | null} previous the positions at t − 1
 * @property {Uint16Array | null} sigma
 * @property {Uint16Array} recent the positions at the latest steps, k to a step, ending with these
 * @property {Float64Array} occupancy
 * @property {number | null} chi2
 * @property {Series} added the points of χ² that no earlier frame has carried
 */

/** @type {Slot<Simulation>} */
const slot = new Slot();
let pointsSent = 0;

/** @param {Uint16Array} vertices */
const fromZero = (vertices) => vertices.map((vertex) => vertex - 1);

/**
 * @param {Setup} setup
 * @param {Layout | LayoutName | null} wish a layout to keep, the name of one, or none in particular
 */
export function open(setup, wish) {
  const simulation = slot.replace(() => new Simulation(setup));
  pointsSent = 0;
  const { n, k, exact } = simulation;
  const described = describeWorld(simulation);
  const world = { ...described, ends: fromZero(described.ends), n };
  const layout = wish && typeof wish === "object" ? wish : arrange(world, wish);
  /** @type {Stage} */
  const stage = { ...world, ...rowsOf(world), setup, k, birds: Number(setup.birds ?? 0), exact, layout };
  return { stage, frame: frame() };
}

/** Winds towards step `t` for at most `budget` milliseconds. @param {number} t @param {number} budget */
export function seek(t, budget) {
  slot.held.seek(t, budget);
  return frame();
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
export function frame() {
  const simulation = slot.held;
  const { t, k } = simulation;
  const recent = fromZero(recentPositions(simulation));
  const sigma = simulation.sigma();
  const added = simulation.series(pointsSent);
  pointsSent += added.t.length;
  return {
    t,
    positions: fromZero(simulation.positions()),
    previous: t > 0 && recent.length >= 2 * k ? recent.slice(recent.length - 2 * k, recent.length - k) : null,
    sigma: sigma ? fromZero(sigma) : null,
    recent,
    occupancy: simulation.occupancy(),
    chi2: simulation.chi2 ?? null,
    added,
  };
}

/** @param {World & { n: number }} world */
function rowsOf({ n, ends, directed }) {
  const rows = Array.from({ length: n }, (_, vertex) => [vertex]);
  for (let at = 0; at < ends.length; at += 2) {
    rows[ends[at]].push(ends[at + 1]);
    if (!directed) rows[ends[at + 1]].push(ends[at]);
  }
  const rowStarts = new Uint32Array(n + 1);
  for (const [vertex, row] of rows.entries()) rowStarts[vertex + 1] = rowStarts[vertex] + row.length;
  return { rowStarts, columns: Uint16Array.from(rows.flatMap((row) => row.sort((a, b) => a - b))) };
}
