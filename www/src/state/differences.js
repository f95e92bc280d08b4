// Short labels that tell several runs apart by what differs between their setups.

import { graphTitle } from "../../wasm/engine.js";
import { countKeysOf, countOf, defaultsOf, dynamicsOf, familyOf } from "./entries.js";

/** @import { Setup } from "./edits.js" */
/** @typedef {{ setup: Setup, exact: boolean }} Described */

/** For each run, the words for whatever is not the same in all, in notation. @param {Described[]} runs */
export function differences(runs) {
  const described = runs.map(describe);
  // A key that only some runs have says nothing new: their graph or their dynamics differs anyway.
  const differs = (/** @type {string} */ key) =>
    new Set(described.flatMap((parts) => parts[key]?.value ?? [])).size > 1;
  return described.map((parts) =>
    Object.entries(parts)
      .flatMap(([key, { words }]) => (differs(key) && words ? [words] : []))
      .join(", "),
  );
}

/** The words are ours or numbers: a list is compared, but never quoted. @param {Described} run */
function describe({ setup, exact }) {
  const { graph, dynamics, sampler, names, ...rest } = { ...defaultsOf(setup), ...setup };
  /** @type {Record<string, { value: string, words: string }>} */
  const parts = {
    graph: { value: graph, words: graphName(setup) },
    dynamics: { value: dynamics, words: dynamicsOf(setup).label },
  };
  const counts = countKeysOf(setup).map((key) => [key.name, String(countOf(setup, key))]);
  for (const [key, value] of Object.entries({ ...rest, ...Object.fromEntries(counts) }))
    parts[key] = { value, words: wordsFor(key, value) };
  for (const { spelledOutBy: list } of countKeysOf(setup))
    if (list) parts[list] ??= { value: "drawn at random", words: "" };
  parts.sampler = { value: String(exact), words: exact ? "exact steps" : "approximate steps" };
  return parts;
}

/** A family's label may promise what this graph lacks, as “Cycle with matches” does at l = 0. @param {Setup} setup */
const graphName = (setup) => (countKeysOf(setup).length > 0 ? graphTitle(setup) : familyOf(setup).label);

/** @param {string} key @param {string} value */
function wordsFor(key, value) {
  if (key === "hop") return `*q* = ${value}`;
  if (key.length === 1) return `*${key}* = ${value}`;
  if (key === "start") return /^[a-z]/.test(value) ? `${value} start` : "start chosen by hand";
  if (key === "directed") return value === "true" ? "directed" : "undirected";
  return /^$|,|\d-\d/.test(value) ? `${key} chosen by hand` : `${key} ${value}`;
}

/** A label, with a warning if the run's steps are not exact. @param {string} label @param {boolean} exact */
export const withCaveat = (label, exact) => (exact || label.includes("approximate") ? label : `${label} (approximate)`);
