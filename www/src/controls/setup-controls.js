// The controls beside the views: three sliders and the dynamics, with the rest under More.

import { computed } from "@preact/signals-core";
import { maxMatches } from "../../wasm/engine.js";
import { byId } from "../dom.js";
import { counted } from "../notation.js";
import { familyOf, hasGivenStart, leastVertices, matchCount, movesRooks } from "../state/edits.js";
import { choice, entry, menu, slider } from "./fields.js";

/** @import { Setup } from "../state/edits.js" */

const SLIDER_END = 256;
const TYPED_END = 4096;

/** @type {Record<string, [label: string, sentence: string]>} */
export const DYNAMICS = {
  uniform: ["Uniform", "Every allowed permutation is equally likely: the paper’s definition."],
  sis: ["Algorithm S", "Vertices choose in turn, and restart at a dead end: the paper’s sampler."],
  rooks: ["Rooks", "Only particles choose; all try again until none collide."],
  "rooks-sis": ["Rooks in turn", "Particles choose one after another, by Algorithm S."],
  swap: ["Swap", "One random edge exchanges its ends: ordinary exclusion."],
};
const MAIN_DYNAMICS = ["uniform", "sis"];

/** @type {Record<string, string>} */
const GRAPHS = {
  cycle: "Cycle with matches",
  figure1: "The paper’s Figure 1",
  complete: "Complete",
  random: "Random",
  path: "Path",
  star: "Star",
  grid: "Grid",
  "small-world": "Small world",
  "one-way-ring": "One-way ring",
  custom: "(Your own)",
};
const STARTS = { random: "Random", block: "In a block", spread: "Evenly spread", given: "(As placed)" };
const ORDERS = { label: "By label", degree: "By degree" };

/** The graph and the dynamics in a few words. @param {Setup} setup */
export function nameOf(setup) {
  const [family, l] = [familyOf(setup), matchCount(setup)];
  const cycle = l === 0 ? "Cycle" : `Cycle with ${counted(l, "match", "matches")}`;
  return {
    graph: { cycle, custom: `A graph on ${setup.n} vertices` }[family] ?? GRAPHS[family],
    dynamics: DYNAMICS[setup.dynamics][0],
  };
}

/** @param {import("../state/session.js").Session} session */
export function mountSetupControls(session) {
  /** @template Value @param {(setup: Setup) => Value | null | false} read @returns {() => Value | null} */
  const from = (read) => () => {
    const value = session.setup.value && read(session.setup.value);
    return value === false ? null : value;
  };
  const change = (/** @type {string} */ key) => (/** @type {string} */ value) => session.change(key, value);
  const isFamily = (/** @type {Setup} */ setup, /** @type {string[]} */ ...names) => names.includes(familyOf(setup));
  const chance = (/** @type {string} */ family, /** @type {number} */ min) =>
    from((setup) => isFamily(setup, family) && { value: +setup.p, min, max: 1 });
  // The samplers draw σ, which knows nothing of particles.
  const hasParticles = computed(() => session.liveView.value !== "samplers");

  byId("sizes").append(
    slider(
      { id: "n", label: "*n* vertices" },
      from(
        (setup) =>
          !isFamily(setup, "figure1", "custom") && {
            value: +setup.n,
            min: leastVertices(setup),
            max: SLIDER_END,
            typedMax: TYPED_END,
          },
      ),
      change("n"),
    ),
    slider(
      { id: "k", label: "*k* particles" },
      from((setup) => hasParticles.value && { value: +setup.k, min: 0, max: +setup.n }),
      change("k"),
    ),
    slider(
      { id: "l", label: "*l* matches" },
      from((setup) => isFamily(setup, "cycle") && { value: matchCount(setup), min: 0, max: maxMatches(+setup.n) }),
      change("l"),
    ),
    slider({ id: "p", label: "*p* chance of an edge", step: 0.01 }, chance("random", 0.01), change("p")),
    slider({ id: "rewiring", label: "*p* chance of rewiring", step: 0.01 }, chance("small-world", 0), change("p")),
  );

  for (const [value, [label, sentence]] of Object.entries(DYNAMICS)) {
    const made = choice(
      { group: "dynamics", value, label, sentence },
      () => session.setup.value?.dynamics,
      change("dynamics"),
    );
    byId(MAIN_DYNAMICS.includes(value) ? "dynamics" : "more-dynamics").append(made);
  }
  byId("more-dynamics").append(
    slider(
      { id: "birds", label: "Birds, which fly anywhere" },
      from((setup) => movesRooks(setup) && { value: +(setup.birds ?? 0), min: 0, max: +setup.k }),
      change("birds"),
    ),
  );

  byId("more-graph").append(menu({ id: "graph", label: "Graph", options: GRAPHS }, from(familyOf), change("graph")));
  byId("more-fields").append(
    menu(
      { id: "order", label: "Row order", options: ORDERS },
      from((setup) => (setup.dynamics === "sis" || !hasParticles.value) && (setup.order ?? "label")),
      change("order"),
    ),
    menu(
      { id: "start", label: "Start", options: STARTS },
      from((setup) => hasParticles.value && (hasGivenStart(setup) ? "given" : (setup.start ?? "random"))),
      change("start"),
    ),
    entry(
      { id: "seed", label: "Seed" },
      from((setup) => setup.seed),
      change("seed"),
    ),
    entry(
      { id: "follow", label: "Follow", placeholder: "a particle’s number" },
      () => (session.liveView.value === "explore" ? (session.options.value.follow ?? "") : null),
      (value) => session.choose("follow", value),
    ),
  );

  // A setting in force is never out of sight.
  computed(from((setup) => !MAIN_DYNAMICS.includes(setup.dynamics) || "graph" in setup)).subscribe((isUnusual) => {
    if (isUnusual) byId("more", HTMLDetailsElement).open = true;
  });
}
