// What to run: the paper's figure, the present setup, or a sweep.

import { maxMatches } from "../../wasm/engine.js";
import { nameOf } from "../controls/setup-controls.js";
import { familyOf, onGraph } from "../state/edits.js";

/** @import { Size } from "../../wasm/engine.js" */
/** @import { Setup } from "../state/edits.js" */

/** One ensemble. `x` is its place in a sweep, unless that is its graph's diameter. @typedef {{ setup: Setup, size: Size, label: string, x?: number }} Job */
/** @typedef {{ title: string, jobs: Job[], sweep?: string }} Plan */
/** @typedef {{ runs: number, steps: number | null, fresh: boolean, against: string }} Settings */

/** Graphs drawn for each value of p. Each needs its own sampler, which can take a while. */
const GRAPHS_PER_CHANCE = 20;

/** `sis` and `uniform` stand side by side; any other dynamics stands alone. @param {Setup} setup @returns {Setup[]} */
function rivals(setup) {
  if (setup.dynamics !== "sis" && setup.dynamics !== "uniform") return [setup];
  return [
    { ...setup, dynamics: "sis" },
    { ...setup, dynamics: "uniform", order: "label" },
  ];
}

/** @param {number} steps @param {number} runs in all @param {number} graphs at most @returns {Size} */
function spreadOver(steps, runs, graphs) {
  const drawn = Math.min(graphs, runs);
  return { steps, runs: Math.ceil(runs / drawn), graphs: drawn };
}

/** @param {number} count */
const upTo = (count) => [...Array(count).keys()];

/** @type {Record<string, (setup: Setup, settings: Settings) => Plan>} */
export const PLANS = {
  paper({ seed }, { runs }) {
    const curves = (/** @type {Setup} */ setup) =>
      upTo(5).map((l) => ({
        setup: { ...setup, l: String(l) },
        size: spreadOver(1024, runs, runs),
        label: `*l* = ${l}`,
      }));
    return {
      title: `*n* = 64, *k* = 16, seed ${seed}`,
      jobs: rivals({ n: "64", k: "16", dynamics: "sis", seed }).flatMap(curves),
    };
  },

  setup(setup, { runs, steps, fresh }) {
    const size = spreadOver(steps ?? 16 * Number(setup.n), runs, fresh ? runs : 1);
    return {
      title: titleOf(setup),
      jobs: rivals(setup).map((rival) => ({ setup: rival, size, label: nameOf(setup).graph })),
    };
  },

  sweep(setup, { runs, steps, against }) {
    const length = steps ?? 16 * Number(setup.n);
    const points = against === "diameter" ? singleGraphs(setup) : against === "l" ? byMatches(setup) : byChance(setup);
    const size = spreadOver(length, runs, { l: runs, p: GRAPHS_PER_CHANCE }[against] ?? 1);
    const jobs = points.flatMap(({ keys, seed = setup.seed, ...point }) =>
      rivals({ ...onGraph(setup, { n: setup.n, ...keys }), seed }).map((rival) => ({ ...point, setup: rival, size })),
    );
    return { title: titleOf(setup), jobs, sweep: against };
  },
};

/** @param {Setup} setup */
const titleOf = ({ n, k, seed }) => `*n* = ${n}, *k* = ${k}, seed ${seed}`;

/** @typedef {{ keys: Setup, label: string, x?: number, seed?: string }} SweepPoint */

/** @param {Setup} setup @returns {SweepPoint[]} */
const byMatches = ({ n }) =>
  upTo(Math.min(8, maxMatches(Number(n))) + 1).map((l) => ({ keys: { l: String(l) }, label: `*l* = ${l}`, x: l }));

/** Random graphs from barely connected to complete, or small worlds from a ring to none. @param {Setup} setup @returns {SweepPoint[]} */
function byChance(setup) {
  const graph = familyOf(setup) === "small-world" ? "small-world" : "random";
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
