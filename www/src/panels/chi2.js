// χ² against t on log–log axes: this run, its mean, the curves that are kept, and guides of slope
// −1 and −2.

import { effect } from "@preact/signals-core";
import { button, element, setText } from "../dom.js";
import { circle } from "../draw/pen.js";
import { logScale, Plot } from "../draw/plot.js";
import { clearKept, differences, keptStyle } from "../explore/kept.js";
import { rounded, whole } from "../notation.js";
import { dynamicsOf } from "../state/entries.js";

/** @import { Modes, Theory } from "../../wasm/engine.js" */
/** @import { Pen, Style } from "../draw/pen.js" */
/** @typedef {import("../engine/player.js").Run & import("../engine/exact.js").ExactResults & { exact: boolean, kept: import("../explore/kept.js").Curve[] }} Scene */

/** @param {Theory} theory */
const nameOfMean = ({ draws }) => (draws === null ? "exact mean" : "estimated mean");

/** @param {NonNullable<Theory["curve"]>} curve @param {number} start */
const isSlowerThanGuides = ({ t, chi2 }, start) => t.every((time, place) => time < 10 || time * chi2[place] > start);

/** @type {import("../draw/figure.js").View<Scene>} */
const view = {
  draw(pen, scene) {
    const { stage, frame, series, stationary, kept, exact, modes } = scene;
    const isFlat = stage.k === 0 || stage.k === stage.n;
    if (isFlat && kept.length === 0)
      return pen.message(
        stage.k === 0 ? "*χ*² is undefined without particles." : "All vertices are always full, so *χ*² = 0.",
      );
    const theory = isFlat ? undefined : scene.theory;
    const { plot, start, decades } = plotFor(pen, scene);
    const { series: colours } = pen.theme;
    const run = { stroke: colours[0], width: 2.2 };
    // A broad, pale band, so that it differs from the run by more than its colour.
    const mean = { stroke: colours[1], width: 4.5, opacity: 0.45 };
    const limit = stationary && stage.uneven ? { stroke: colours[1], width: 1.6, dash: [7, 5] } : null;

    pen.backdrop([stage, decades, theory, stationary, kept, exact, modes], () => {
      plot.axes("*t*");
      if (!isFlat && kept.length === 0) markRelaxation(pen, plot, modes);
      plot.guides(start, theory?.curve ? isSlowerThanGuides(theory.curve, start) : false);
      plot.inside(() => {
        for (const [index, { series, theory }] of kept.entries()) {
          const style = keptStyle(pen.theme, index);
          // Without a mean, the run itself carries the dashes.
          pen.line(
            theory?.curve ? { stroke: style.stroke, opacity: 0.55 } : style,
            plot.thinned(series.t, series.chi2),
          );
          if (theory?.curve) pen.line(style, plot.thinned(theory.curve.t, theory.curve.chi2));
        }
        if (theory?.curve) pen.line(mean, plot.thinned(theory.curve.t, theory.curve.chi2));
        if (limit && stationary) plot.level(limit, stationary.plateau);
      });
      const [own, ...others] = labelsOf(scene);
      /** @type {[Style, string][]} */
      const legend = [isFlat ? [{}, "this run has no curve: *k* is 0 or *n*"] : [run, own]];
      if (theory?.curve) legend.push([mean, nameOfMean(theory)]);
      if (limit) legend.push([limit, "exact limit"]);
      if (stage.uneven) legend.push([{}, "*k*/*n* may not be stationary"]);
      for (const [index, label] of others.entries()) legend.push([keptStyle(pen.theme, index), label]);
      if (kept.some(({ theory }) => theory?.curve)) legend.push([{}, "(dashed: a kept mean; faint: its run)"]);
      plot.legend(legend);
    });
    if (frame.chi2 === null || isFlat) return;
    const now = plot.at(frame.t, frame.chi2);
    plot.inside(() => pen.line(run, [...plot.thinned(series.t, series.chi2, frame.t), now]));
    pen.shape({ fill: run.stroke, stroke: pen.theme.ground }, (path) => circle(path, now, 4.5));
  },

  describe(scene) {
    const { stage, frame, theory } = scene;
    const others = labelsOf(scene).slice(1).join("; ").replaceAll("*", "");
    const kept = others && ` Kept: ${others}.`;
    if (frame.chi2 === null) return `Chi squared is not defined yet.${kept}`;
    const mean = theory?.curve ? ` The ${nameOfMean(theory)} is drawn behind it.` : "";
    return `It has gone from ${stage.n - stage.k} at step 1 to ${frame.chi2.toPrecision(3)} at step ${frame.t}.${mean}${kept}`;
  },
};

/** One over the absolute gap. Off the plot, it is pointed to. @param {Pen} pen @param {Plot} plot @param {Modes | string | undefined} modes */
function markRelaxation(pen, plot, modes) {
  if (typeof modes !== "object" || !modes.absoluteGap || modes.draws) return;
  const [x, y] = [plot.x(1 / modes.absoluteGap), plot.box.y];
  const isBeyond = x > plot.right;
  if (!isBeyond)
    pen.line({ stroke: pen.theme.muted, width: 1.2, dash: [7, 4] }, [
      { x, y },
      { x, y: plot.bottom },
    ]);
  const words = `relaxation time ${rounded(1 / modes.absoluteGap)}${isBeyond ? " »" : ""}`;
  const fitsAfter = x + 6.2 * words.length < pen.width;
  pen.math(words, fitsAfter ? x + 5 : Math.min(x - 5, plot.right), y + 8, {
    size: 13,
    align: fitsAfter ? "start" : "end",
    halo: true,
  });
}

/** For this run, and then each kept curve. @param {Scene} scene */
export function labelsOf({ stage: { setup }, exact, kept }) {
  const [own, ...others] = differences([{ setup, exact }, ...kept]);
  const caveat = (/** @type {boolean} */ isExact, isEstimated = false) =>
    isExact ? (isEstimated ? " (mean estimated)" : "") : ` (approximate${isEstimated ? ", mean estimated" : ""})`;
  return [
    `this run${own && `: ${own}`}${caveat(exact)}`,
    ...kept.map(({ exact, theory }, index) => `${others[index] || "kept"}${caveat(exact, Boolean(theory?.draws))}`),
  ];
}

/** Axes that hold every curve. They depend on no run's values, so they hold still. @param {Pen} pen @param {Scene} scene */
function plotFor(pen, { stage, frame, kept }) {
  const setups = [stage.setup, ...kept.map(({ setup }) => setup)];
  const starts = setups.map(({ n, k }) => Math.max(1, Number(n) - Number(k)));
  const latest = Math.max(frame.t, 4 * stage.n, ...kept.map(({ series }) => series.t[series.t.length - 1]));
  const decades = Math.max(Math.ceil(Math.log10(latest)), 2);
  // Room for a fall as 1/t, or as 1/t² where a run may rotate.
  const mayRotate = stage.directed || setups.some((setup) => dynamicsOf(setup).mayRotate);
  const fall = mayRotate ? Math.min(2 * decades, decades + 5) + 0.5 : decades + 0.7;
  const up = logScale(Math.floor(Math.log10(Math.min(...starts)) - fall), Math.log10(Math.max(...starts)) + 0.35);
  return { plot: new Plot(pen, logScale(0, decades), up), start: starts[0], decades };
}

/** @type {import("./index.js").Panel<Scene>} */
export default {
  name: "chi2",
  title: "χ² against t",
  heading: "Distance *χ*² from even occupancy",
  slot: "curve",
  view,
  sceneOf:
    ({ scenes }) =>
    () =>
      scenes.measurements.value,

  attach({ session, section, actions }) {
    const clear = button("Clear", () => clearKept(session), "aside clear-kept");
    clear.ariaLabel = "Clear the kept curves";
    const caveat = element("p", { id: "no-theory" });
    actions.prepend(clear);
    section.append(caveat);
    effect(() => {
      clear.hidden = session.keptOnShow.value.length === 0;
      const { whyNot, draws } = (session.stage.value?.k ? session.exact.value.theory : null) ?? {};
      const estimate = draws ? `The mean is estimated from ${whole(draws)} draws of σ.` : "";
      setText(caveat, whyNot ? `No exact mean: ${whyNot}.` : estimate);
    });
  },
};
