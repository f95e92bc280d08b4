// Changes one key of a setup, and adjusts the other keys to fit.

import catalogue from "../../wasm/catalogue.js";
import { maxOf, sizesOf } from "../../wasm/engine.js";
import { countKeysOf, dynamicsOf, familyOf, hasChain, keysOf } from "./entries.js";

/** A setup's keys and values, as text, as in a link. @typedef {Record<string, string>} Setup */

const GRAPH_KEYS = ["graph", ...keysOf(...catalogue.families)];

/** @param {Setup} setup @param {...string} keys @returns {Setup} */
export const without = (setup, ...keys) =>
  Object.fromEntries(Object.entries(setup).filter(([key]) => !keys.includes(key)));

/** Whether the start is a list of vertices, and not a name such as "block". @param {Setup} setup */
export const hasGivenStart = ({ start }) => start !== undefined && !/^[a-z]/.test(start);

/**
 * The setup with one key changed. The result may be invalid, so have the engine check it.
 * @param {Setup} setup
 * @param {string} key
 * @param {string} value
 * @param {Setup} chosen the n, k and counts that the user last chose. A small n lowers k and l; a larger n restores them.
 * @returns {Setup}
 */
export function edit(setup, key, value, chosen) {
  const changed = { ...setup, [key]: value };
  switch (key) {
    case "graph":
      return withFamily(setup, value, chosen);
    case "n":
      return resized(changed, chosen);
    case "k":
      return withParticles(changed, Number(value));
    case "start":
      return hasGivenStart(changed)
        ? withBirdsFitted({ ...changed, k: String(value.split(",").filter(Boolean).length) })
        : changed;
    case "dynamics":
      return fittedToDynamics(changed);
    default:
      return withOwnKey(changed, key);
  }
}

/** Drops the keys that belong only to other dynamics. @param {Setup} setup */
export function fittedToDynamics(setup) {
  const dynamics = dynamicsOf(setup);
  const unused = keysOf(...catalogue.dynamics).filter((key) => !keysOf(dynamics).includes(key));
  return without(setup, ...unused, dynamics.hasBirds ? "" : "birds");
}

/**
 * Setting a key of a dynamics selects that dynamics. Setting a count, such as l, drops its list, such as the matches.
 * @param {Setup} setup
 * @param {string} key the key that was set
 */
function withOwnKey(setup, key) {
  const owner = [dynamicsOf(setup), ...catalogue.dynamics].find((dynamics) => keysOf(dynamics).includes(key));
  if (owner) return fittedToDynamics({ ...setup, dynamics: owner.name });
  return without(setup, countKeysOf(setup).find(({ name }) => name === key)?.spelledOutBy ?? "");
}

/** Lets the engine pick a fast sampler, if the dynamics has more than one. @param {Setup} setup @returns {Setup} */
export const withQuickSampler = (setup) =>
  hasChain(setup) ? { ...setup, sampler: "quick" } : without(setup, "sampler");

/** The keys that describe a setup's graph. @param {Setup} setup */
export const graphKeysOf = (setup) =>
  Object.fromEntries(Object.entries(setup).filter(([key]) => key === "n" || GRAPH_KEYS.includes(key)));

/** The same setup on another graph. @param {Setup} setup @param {Setup} graphKeys including n */
export function onGraph(setup, graphKeys) {
  const moved = { ...without(setup, ...GRAPH_KEYS), ...graphKeys };
  if (moved.n === setup.n) return moved;
  const n = Number(moved.n);
  const k = Number(setup.k);
  // With a particle on every vertex there is nothing to see, so fill half of a graph that is too small.
  return withParticles(moved, k < n ? k : Math.floor(n / 2));
}

/** @param {Setup} setup @param {string} graph @param {Setup} chosen */
function withFamily(setup, graph, chosen) {
  const wanted = Number(sizesOf(familyOf(setup).name).length > 1 ? setup.n : chosen.n);
  const sizes = sizesOf(graph);
  const moved = onGraph(setup, { graph, n: String(sizes[indexOfNearest(sizes, wanted)]) });
  const { start } = familyOf(moved);
  return start === null ? resized(moved, chosen) : edit(moved, "start", start, chosen);
}

/** @param {Uint16Array} values @param {number} wanted */
export const indexOfNearest = (values, wanted) =>
  values.reduce((best, value, index) => (Math.abs(value - wanted) < Math.abs(values[best] - wanted) ? index : best), 0);

/** @param {Setup} setup @param {Setup} chosen */
function resized(setup, chosen) {
  const n = Number(setup.n);
  if (!Number.isInteger(n) || n < 1) return setup;
  const fitted = withParticles(setup, Math.min(Number(chosen.k), n));
  return countKeysOf(setup).reduce((result, { name, default: defaultCount, spelledOutBy }) => {
    const count = Math.min(Number(chosen[name] ?? defaultCount), maxOf(familyOf(setup).name, name, n));
    return { ...without(result, spelledOutBy ?? ""), [name]: String(count) };
  }, fitted);
}

/** @param {Setup} setup @param {number} k */
function withParticles(setup, k) {
  const counted = Number.isNaN(k) ? setup : { ...setup, k: String(k) };
  return withBirdsFitted(hasGivenStart(counted) ? without(counted, "start") : counted);
}

/** @param {Setup} setup */
function withBirdsFitted(setup) {
  return Number(setup.birds) > Number(setup.k) ? { ...setup, birds: setup.k } : setup;
}
