// Changing one setting, and fitting the others round it.

import catalogue from "../../wasm/catalogue.js";
import { mostOf, sizesOf } from "../../wasm/engine.js";
import { countKeysOf, dynamicsOf, familyOf, hasChain, keysOf } from "./entries.js";

/** A setup as it stands in a link. @typedef {Record<string, string>} Setup */

const GRAPH_KEYS = ["graph", ...keysOf(...catalogue.families)];

/** @param {Setup} setup @param {...string} keys @returns {Setup} */
export const without = (setup, ...keys) =>
  Object.fromEntries(Object.entries(setup).filter(([key]) => !keys.includes(key)));

/** @param {Setup} setup */
export const hasGivenStart = ({ start }) => start !== undefined && !/^[a-z]/.test(start);

/**
 * The setup with one key changed. It is not checked: the engine has the last word.
 * @param {Setup} setup
 * @param {string} key
 * @param {string} value
 * @param {Setup} chosen the setup as last chosen outright, whose k and l come back when n makes room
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

/** Drops what the setup's dynamics has no use for. @param {Setup} setup */
function fittedToDynamics(setup) {
  const dynamics = dynamicsOf(setup);
  const strays = keysOf(...catalogue.dynamics).filter((key) => !keysOf(dynamics).includes(key));
  return without(setup, ...strays, dynamics.hasBirds ? "" : "birds");
}

/** A count replaces the list that spelled it out, and a dynamics' key brings its dynamics. @param {Setup} setup @param {string} key */
function withOwnKey(setup, key) {
  const owner = [dynamicsOf(setup), ...catalogue.dynamics].find((dynamics) => keysOf(dynamics).includes(key));
  if (owner) return fittedToDynamics({ ...setup, dynamics: owner.name });
  return without(setup, countKeysOf(setup).find(({ name }) => name === key)?.spelledOutBy ?? "");
}

/** Leaves the sampler to the engine, where the dynamics has a choice. @param {Setup} setup @returns {Setup} */
export const quickly = (setup) => (hasChain(setup) ? { ...setup, sampler: "quick" } : without(setup, "sampler"));

/** The keys that describe a setup's graph. @param {Setup} setup */
export const graphKeysOf = (setup) =>
  Object.fromEntries(Object.entries(setup).filter(([key]) => key === "n" || GRAPH_KEYS.includes(key)));

/** The same experiment on another graph. @param {Setup} setup @param {Setup} graphKeys n among them */
export function onGraph(setup, graphKeys) {
  const moved = { ...without(setup, ...GRAPH_KEYS), ...graphKeys };
  if (moved.n === setup.n) return moved;
  const [n, k] = [Number(moved.n), Number(setup.k)];
  // A full graph shows nothing, so leave room when the particles no longer fit.
  return withParticles(moved, k < n ? k : Math.floor(n / 2));
}

/** @param {Setup} setup @param {string} graph @param {Setup} chosen */
function withFamily(setup, graph, chosen) {
  const wanted = Number(sizesOf(familyOf(setup).name).length > 1 ? setup.n : chosen.n);
  const sizes = sizesOf(graph);
  const moved = onGraph(setup, { graph, n: String(sizes[placeOfNearest(sizes, wanted)]) });
  const { start } = familyOf(moved);
  return start === null ? resized(moved, chosen) : edit(moved, "start", start, chosen);
}

/** @param {Uint16Array} values @param {number} wanted */
export const placeOfNearest = (values, wanted) =>
  values.reduce((best, value, place) => (Math.abs(value - wanted) < Math.abs(values[best] - wanted) ? place : best), 0);

/** @param {Setup} setup @param {Setup} chosen */
function resized(setup, chosen) {
  const n = Number(setup.n);
  if (!Number.isInteger(n) || n < 1) return setup;
  const fitted = withParticles(setup, Math.min(Number(chosen.k), n));
  return countKeysOf(setup).reduce((sofar, { name, usual, spelledOutBy }) => {
    const count = Math.min(Number(chosen[name] ?? usual), mostOf(familyOf(setup).name, name, n));
    return { ...without(sofar, spelledOutBy ?? ""), [name]: String(count) };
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
