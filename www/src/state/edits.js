// Changing one setting, and fitting the others round it.

import { maxMatches } from "../../wasm/engine.js";

/** A setup as it stands in a link. @typedef {Record<string, string>} Setup */

const GRAPH_KEYS = ["graph", "l", "matches", "p", "edges", "directed", "names"];

/** @param {Setup} setup @param {...string} keys @returns {Setup} */
export const without = (setup, ...keys) =>
  Object.fromEntries(Object.entries(setup).filter(([key]) => !keys.includes(key)));

/** @param {Setup} setup */
export const familyOf = (setup) => setup.graph ?? "cycle";

/** @param {Setup} setup */
export const matchCount = ({ l, matches }) => (matches ? matches.split(",").length : Number(l ?? 0));

/** @param {Setup} setup */
export const movesRooks = ({ dynamics }) => dynamics.startsWith("rooks");

/** @param {Setup} setup */
export const hasGivenStart = ({ start }) => start !== undefined && !/^[a-z]/.test(start);

/** @param {Setup} setup */
export const leastVertices = (setup) => (familyOf(setup) === "small-world" ? 5 : 3);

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
    case "l":
      return without(changed, "matches");
    case "start":
      return hasGivenStart(changed)
        ? withBirdsFitted({ ...changed, k: String(value.split(",").filter(Boolean).length) })
        : changed;
    case "dynamics":
      return without(changed, value === "sis" ? "" : "order", movesRooks(changed) ? "" : "birds");
    case "order":
      return without({ ...changed, dynamics: "sis" }, "birds");
    default:
      return changed;
  }
}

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
  if (graph === "figure1") return edit(onGraph(setup, { graph, n: "6" }), "start", "1,2,5", chosen);
  const wanted = familyOf(setup) === "figure1" ? chosen.n : setup.n;
  return resized(onGraph(setup, { graph, n: String(Math.max(Number(wanted), leastVertices({ graph }))) }), chosen);
}

/** @param {Setup} setup @param {Setup} chosen */
function resized(setup, chosen) {
  const n = Number(setup.n);
  if (!Number.isInteger(n) || n < 1) return setup;
  const fitted = withParticles(setup, Math.min(Number(chosen.k), n));
  if (familyOf(setup) !== "cycle") return fitted;
  return { ...without(fitted, "matches"), l: String(Math.min(matchCount(chosen), maxMatches(n))) };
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
