// χ² against t on log–log axes: each run, its mean, the kept curves, and guides of slope −1 and −2.

import { effect } from "@preact/signals-core";
import { button, element, setText } from "../dom.js";
import { lineIcon } from "../draw/key.js";
import { Plot } from "../draw/plot.js";
import { logScale } from "../draw/scale.js";
import { plainText, rounded, whole } from "../notation.js";
import { dynamicsOf } from "../state/entries.js";
import { curvesOf, decadesFor, drawRun, labelsOf, readablesOf, theoryStyle } from "./curves.js";

/** @import { Theory } from "../../wasm/engine.js" */
/** @import { KeyEntry } from "../draw/key.js" */
/** @import { Pen } from "../draw/pen.js" */
/** @import { Measurements, MeasuredRun } from "../explore/scenes.js" */

/** Below this width, the key of one run takes two rows. */
const ONE_ROW_WIDTH = 440;

/** @param {Theory} theory */
const nameOfMean = ({ draws }) => (draws === null ? "exact mean" : "estimated mean");

/** With no particles or no holes, χ² has no curve. @param {MeasuredRun} run */
const hasCurve = ({ stage: { n, k } }) => k > 0 && k < n;

/** @type {import("../draw/figure.js").View<Measurements>} */
const view = {
  draw(pen, scene) {
    const { stage, second, kept } = scene;
    if (!hasCurve(scene) && !second && kept.length === 0)
      return pen.message(
        stage.k === 0 ? "*χ*² is not defined without particles." : "Every vertex is always occupied, so *χ*² = 0.",
      );
    const curves = curvesOf(pen.theme, scene);
    const { xScale, yScale, start, decades } = scalesFor(scene);
    const theory = theoryOf(pen, scene, curves);
    const plot = new Plot(pen, xScale, yScale, {
      xName: "step *t*",
      key: keyFor(curves, theory),
      minKeyRows: pen.width < ONE_ROW_WIDTH && pen.height > 200 ? 2 : 1,
    });

    const fixedParts = curves.runs.flatMap((run) => [run.stage, run.theory, run.stationary, run.exact, run.modes]);
    pen.backdrop([decades, kept, ...fixedParts], () => {
      plot.axes();
      plot.guides(start);
      plot.inside(() => {
        drawKept(pen, plot, curves.kept);
        for (const { style, curve } of theory.means) pen.curve(style, plot.thinned(curve.t, curve.chi2));
        for (const { style, value } of theory.limits) plot.level(style, value);
        if (theory.relaxation) plot.vertical(theory.relaxation.style, theory.relaxation.time);
      });
    });
    for (const run of curves.runs.filter(hasCurve)) drawRun(pen, plot, run, "chi2");
    plot.labelGuides(start);
    const means = theory.means.map(({ name, curve, style }) => ({
      name,
      x: curve.t,
      y: curve.chi2,
      colour: style.stroke,
    }));
    plot.readOff("step", [...readablesOf(curves, "chi2"), ...means]);
  },

  describe(scene) {
    const labels = labelsOf(scene).map(plainText);
    const runs = [scene, scene.second ?? []].flat();
    const sentences = runs.map(({ stage, frame, theory }, index) => {
      const subject = runs.length > 1 ? `For ${labels[index]}, it` : "It";
      if (frame.chi2 === null) return `${subject} is not defined yet.`;
      const mean = theory?.curve ? ` The ${nameOfMean(theory)} is drawn behind it.` : "";
      return `${subject} has gone from ${stage.n - stage.k} at step 1 to ${frame.chi2.toPrecision(3)} at step ${frame.t}.${mean}`;
    });
    const kept = labels.slice(runs.length).join("; ");
    return sentences.join(" ") + (kept && ` Kept: ${kept}.`);
  },
};

/** What theory adds to the plot. @param {Pen} pen @param {Measurements} scene @param {ReturnType<typeof curvesOf>} curves */
function theoryOf({ theme }, { modes }, { runs, kept }) {
  const means = runs.flatMap((run, index) => {
    if (!hasCurve(run) || !run.theory?.curve) return [];
    const name = nameOfMean(run.theory) + (runs.length > 1 ? `, ${run.label}` : "");
    return { name, curve: run.theory.curve, style: theoryStyle(theme, index, runs.length) };
  });
  const limits = runs.flatMap(({ stage, stationary }, index) => {
    const style = { stroke: theoryStyle(theme, index, runs.length).stroke, width: 1.6, dash: [7, 5] };
    return stationary && stage.uneven ? { style, value: stationary.plateau } : [];
  });
  const isAlone = runs.length === 1 && kept.length === 0;
  const gap = isAlone && typeof modes === "object" && !modes.draws ? modes.absoluteGap : null;
  const relaxation = gap ? { time: 1 / gap, style: { stroke: theme.muted, width: 1.2, dash: [7, 4] } } : null;
  return { means, limits, relaxation };
}

/** @param {ReturnType<typeof curvesOf>} curves @param {ReturnType<typeof theoryOf>} theory @returns {KeyEntry[]} */
function keyFor({ runs, kept }, { means, limits, relaxation }) {
  /** @type {KeyEntry[]} */
  const key = runs.map((run) =>
    hasCurve(run)
      ? { label: run.label, icon: lineIcon(run.style) }
      : { label: `${run.label} has no curve: *k* is 0 or *n*` },
  );
  for (const { label, style, theory } of kept)
    key.push({ label: label + (theory?.draws ? " (mean estimated)" : ""), icon: lineIcon(style) });
  for (const { name, style } of means) key.push({ label: name, icon: lineIcon(style) });
  if (limits.length > 0) key.push({ label: "exact limit", icon: lineIcon(limits[0].style) });
  if (relaxation)
    key.push({ label: `relaxation time ${rounded(relaxation.time)} steps`, icon: lineIcon(relaxation.style) });
  if (runs.some(({ stage }) => stage.uneven)) key.push({ label: "*χ*² may level off here" });
  if (kept.some(({ theory }) => theory?.curve)) key.push({ label: "(kept: the mean is dashed, and the run is faint)" });
  return key;
}

/** A kept curve's mean has the dashes. If it has no mean, its run has them. @param {Pen} pen @param {Plot} plot @param {ReturnType<typeof curvesOf>["kept"]} kept */
function drawKept(pen, plot, kept) {
  for (const { series, theory, style } of kept) {
    pen.curve(theory?.curve ? { stroke: style.stroke, opacity: 0.55 } : style, plot.thinned(series.t, series.chi2));
    if (theory?.curve) pen.curve(style, plot.thinned(theory.curve.t, theory.curve.chi2));
  }
}

/** Scales that hold every curve. They depend on no run's values, so they hold still. @param {Measurements} scene */
function scalesFor(scene) {
  const stages = [scene.stage, scene.second?.stage ?? []].flat();
  const setups = [...stages, ...scene.kept].map(({ setup }) => setup);
  const starts = setups.map(({ n, k }) => Math.max(1, Number(n) - Number(k)));
  const decades = decadesFor(scene, 4 * Math.max(...stages.map(({ n }) => n)));
  // Leave room for a fall as 1/t, or as 1/t² where a run may rotate.
  const mayRotate = stages.some(({ directed }) => directed) || setups.some((setup) => dynamicsOf(setup).mayRotate);
  const fall = mayRotate ? Math.min(2 * decades, decades + 5) + 0.5 : decades + 0.7;
  const yScale = logScale(Math.floor(Math.log10(Math.min(...starts)) - fall), Math.log10(Math.max(...starts)) + 0.35);
  return { xScale: logScale(0, decades), yScale, start: starts[0], decades };
}

/** @type {import("./index.js").Panel<Measurements>} */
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
    const clearKept = () => {
      session.kept.replace([]);
      session.notice.value = null;
    };
    const clear = Object.assign(button("Clear", clearKept, "aside"), { ariaLabel: "Clear the kept curves" });
    const caveat = element("p", { id: "no-theory", class: "caveat" });
    actions.prepend(clear);
    section.append(caveat);
    effect(() => {
      clear.hidden = session.kept.curves.value.length === 0 || session.fixedPanels.value !== null;
      const { whyNot, draws } = (session.stage.value?.k ? session.exact.value.theory : null) ?? {};
      const estimate = draws ? `The mean is estimated from ${whole(draws)} random steps.` : "";
      const isOnlyFirst = session.isComparing.value && session.secondExact.value.theory?.whyNot !== whyNot;
      setText(caveat, whyNot ? `No exact mean${isOnlyFirst ? " for the first run" : ""}: ${whyNot}.` : estimate);
    });
  },
};
