// The distance from equilibrium against t, beside the histograms from which its lower bound comes.

import { computed } from "@preact/signals-core";
import { element, setText } from "../dom.js";
import { THEMES } from "../draw/theme.js";
import { datasets } from "../files/datasets.js";
import { plainText, whole } from "../notation.js";
import { copiesAndStep, copyCurvesOf, datasetsOfBothRuns, STARTING, sceneNeeding } from "./copies.js";
import { drawDistances, mixingTimeOf } from "./mixing/distances.js";
import { drawHistograms } from "./mixing/histograms.js";

/** @import { Scene } from "./copies.js" */

/** The histograms' share of the panel, beside the plot or under it. */
const HISTOGRAM_SHARE = 0.36;
/** A panel that is smaller both ways has room only for the plot. */
const MIN_FOR_HISTOGRAMS = { width: 350, height: 330 };

/** The curves that have a distance, and a sentence for each that has none. @param {import("../draw/theme.js").Theme} theme @param {Scene} scene */
function distancesOf(theme, scene) {
  const { curves, failures, isAlone } = copyCurvesOf(theme, scene);
  const hasDistance = (/** @type {(typeof curves)[0]} */ { whyNo, distances }) =>
    whyNo.bound === null || Array.isArray(distances);
  const plotted = curves.filter(hasDistance);
  // Beside a plot, a reason has only one line of the key.
  const reasons = curves
    .filter((curve) => !hasDistance(curve))
    .map(({ label, whyNo }) => (plotted.length > 0 ? `${label}: not computed` : `Nothing to plot: ${whyNo.bound}.`));
  return { curves: plotted, failures: [...failures, ...reasons], isAlone };
}

/** Null if the run has an exact distance, or not even a bound. @param {import("../explore/copies.js").CopiesOfRun} copies */
function whyOnlyABound({ measured, distances }) {
  const hasBound = typeof measured === "object" && measured?.whyNo.bound === null;
  return hasBound && typeof distances === "string" ? distances : null;
}

/** @type {import("../draw/figure.js").View<Scene>} */
const view = {
  draw(pen, scene) {
    const { curves, failures, isAlone } = distancesOf(pen.theme, scene);
    if (curves.length === 0) return pen.message(failures[0] ?? STARTING);
    const live = curves.filter(({ isKept, bound }) => !isKept && bound);
    const { width, height } = pen;
    const isBeside = width > 1.3 * height;
    const hasRoom =
      live.length > 0 && (isBeside ? width >= MIN_FOR_HISTOGRAMS.width : height >= MIN_FOR_HISTOGRAMS.height);
    const plotShare = hasRoom ? 1 - HISTOGRAM_SHARE : 1;
    const plot = {
      x: 0,
      y: 0,
      width: isBeside ? plotShare * width : width,
      height: isBeside ? height : plotShare * height,
    };
    pen.inset(plot, (part) => drawDistances(part, curves, { isAlone, failures }));
    if (!hasRoom) return;
    const x = isBeside ? plot.width + 8 : 0;
    const y = isBeside ? 0 : plot.height + 4;
    pen.inset({ x, y, width: width - x, height: height - y }, (part) => drawHistograms(part, live, isAlone));
  },

  describe(scene) {
    const { curves, failures, isAlone } = distancesOf(THEMES.light, scene);
    const sentences = curves.map((curve) => {
      const { bound, label } = curve;
      const time = mixingTimeOf(curve);
      const measured = bound
        ? `Over ${copiesAndStep(curve)}, the lower bound is ${bound.value.toFixed(3)} ± ${bound.stderr.toFixed(3)}.`
        : "";
      const mixed = time
        ? ` The mixing time from this start is ${time.isExact ? "exactly" : "roughly"} ${whole(time.t)} steps${time.isExact ? "" : " or more"}.`
        : "";
      return (isAlone ? "" : `${label}: `) + measured + mixed;
    });
    return plainText([...sentences, ...failures].join(" ")) || STARTING;
  },
};

/** @type {import("./index.js").Panel<Scene>} */
export default {
  name: "mixing",
  title: "Distance from equilibrium",
  heading: "Mixing",
  slot: "curve",
  isAdvanced: true,
  hasNoGif: true,
  view,
  sceneOf: sceneNeeding("bound"),

  attach({ scenes, section }) {
    const caveat = element("p", { id: "no-exact-distance", class: "caveat" });
    section.append(caveat);
    computed(() => {
      const [first, second] = scenes.copies.value.map(whyOnlyABound);
      if (!first && !second) return "";
      if (!scenes.labels.value[0]) return `No exact distance: ${first}.`;
      if (first !== second) return `No exact distance for the ${first ? "first" : "second"} run: ${first ?? second}.`;
      return `No exact distances: ${first}. Lower bounds alone cannot show which run mixes first.`;
    }).subscribe((words) => setText(caveat, words));

    // The columns of `dtsep mixing`.
    datasets.push(
      ...datasetsOfBothRuns(scenes, "mixing", "Distance from equilibrium", ({ curve, t: now, exact }, distances) => {
        const rows = curve
          .filter(({ t }) => t >= 1 && t <= now)
          .map(({ t, value, stderr }) => [t, (Array.isArray(distances) ? distances[t] : null) ?? null, value, stderr]);
        return curve.length > 0
          ? [["t", "exact", exact ? "lower_bound" : "lower_bound_approximate", "stderr"], ...rows]
          : null;
      }),
    );
  },
};
