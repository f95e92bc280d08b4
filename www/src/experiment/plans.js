// What to run: the paper's figure, the present setup, or a sweep.

import catalogue from "../../wasm/catalogue.js";
import { graphTitle, maxOf } from "../../wasm/engine.js";
import { edit, onGraph, withQuickSampler } from "../state/edits.js";
import { dynamicsOf } from "../state/entries.js";

/** @import { EnsembleSize } from "../../wasm/engine.js" */
/** @import { Setup } from "../state/edits.js" */

/** One ensemble. `x` is its place in a sweep, unless that is its graph's diameter. @typedef {{ setup: Setup, size: EnsembleSize, label: string, x?: number }} Job */
/** @typedef {{ title: string, jobs: Job[], sweep?: string }} Plan */
/** @typedef {{ runs: number, steps: number | null, fresh: boolean, against: string }} Settings */

/** Graphs drawn for each value of p. Each needs its own sampler, which can take a while. */
const GRAPHS_PER_CHANCE = 20;

/** A sampler that was picked for one graph and dynamics may not suit another. @param {Setup} setup */
const pickingAgain = (setup) => (setup.sampler ? withQuickSampler(setup) : setup);

/** The paper's two dynamics stand side by side; any other stands alone. @param {Setup} setup @returns {Setup[]} */
function rivals(setup) {
  if (!dynamicsOf(setup).main) return [setup];
  const rival = (/** @type {string} */ name) => pickingAgain(edit(setup, "dynamics", name, setup));
  return catalogue.paper.dynamics.map((name) => (name === setup.dynamics ? setup : rival(name)));
}

/** Enough to fill the usual fit window. @param {Setup} setup */
const usualSteps = ({ n }) => catalogue.defaults.window.last * Number(n);

/** @param {number} steps @param {number} runs in all @param {number} graphs at most @returns {EnsembleSize} */
function spreadOver(steps, runs, graphs) {
  const drawn = Math.min(graphs, runs);
  return { steps, runs: Math.ceil(runs / drawn), graphs: drawn };
}

/** @param {number} count */
const upTo = (count) => [...Array(count).keys()];

/** @type {Record<string, (setup: Setup, settings: Settings) => Plan>} */
export const PLANS = {
  paper({ seed }, { runs }) {
    const { n, k, maxMatches } = catalogue.paper;
    const base = { n: String(n), k: String(k), seed };
    const size = spreadOver(usualSteps(base), runs, runs);
    const curves = (/** @type {Setup} */ setup) =>
      upTo(maxMatches + 1).map((l) => ({ setup: { ...setup, l: String(l) }, size, label: `*l* = ${l}` }));
    return { title: titleOf(base), jobs: rivals(base).flatMap(curves) };
  },

  setup(setup, { runs, steps, fresh }) {
    const size = spreadOver(steps ?? usualSteps(setup), runs, fresh ? runs : 1);
    return {
      title: `${graphTitle(setup)}, ${titleOf(setup)}`,
      jobs: rivals(fresh && setup.sampler === "exact" ? withQuickSampler(setup) : setup).map((rival) => ({
        setup: rival,
        size,
        label: graphTitle(setup),
      })),
    };
  },

  sweep(setup, { runs, steps, against }) {
    const length = steps ?? usualSteps(setup);
    const points = against === "diameter" ? singleGraphs(setup) : against === "l" ? byMatches(setup) : byChance(setup);
    const size = spreadOver(length, runs, { l: runs, p: GRAPHS_PER_CHANCE }[against] ?? 1);
    const jobs = points.flatMap(({ keys, seed = setup.seed, ...point }) =>
      rivals({ ...onGraph(pickingAgain(setup), { n: setup.n, ...keys }), seed }).map((rival) => ({
        ...point,
        setup: rival,
        size,
      })),
    );
    return { title: titleOf(setup), jobs, sweep: against };
  },
};

/** @param {Setup} setup */
const titleOf = ({ n, k, seed }) => `*n* = ${n}, *k* = ${k}, seed ${seed}`;

/** @typedef {{ keys: Setup, label: string, x?: number, seed?: string }} SweepPoint */

/** @param {Setup} setup @returns {SweepPoint[]} */
const byMatches = ({ n }) =>
  upTo(Math.min(8, maxOf("cycle", "l", Number(n))) + 1).map((l) => ({
    keys: { l: String(l) },
    label: `*l* = ${l}`,
    x: l,
  }));

/** Random graphs from barely connected to complete, or small worlds from a ring to none. @param {Setup} setup @returns {SweepPoint[]} */
function byChance(setup) {
  const graph = setup.graph === "small-world" ? "small-world" : "random";
  const least = graph === "random" ? Math.log(Number(setup.n)) / Number(setup.n) : 0.02;
  return upTo(7)
    .map((index) => Number((least ** (1 - index / 6)).toPrecision(2)))
    .map((p) => ({ keys: { graph, p: String(p) }, label: `*p* = ${p}`, x: p }));
}

/** Three graphs for each value of the family's own parameter. @param {Setup} setup @returns {SweepPoint[]} */
function singleGraphs(setup) {
  const points = "p" in setup ? byChance(setup) : byMatches(setup);
  return points.flatMap(({ keys, label }, place) =>
    upTo(keys.l === "0" || keys.p === "1" ? 1 : 3).map((copy) => {
      const seed = String(BigInt.asUintN(64, BigInt(setup.seed) + BigInt(3 * place + copy)));
      return { keys, seed, label: `${label}, seed ${seed}` };
    }),
  );
}
