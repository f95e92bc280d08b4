// The runs that a plot against t shows, each with its colour and label: this run, a second run, and the kept curves.

import { circle } from "../draw/pen.js";
import { differences, withCaveat } from "../state/differences.js";

/** @import { Pen, Style } from "../draw/pen.js" */
/** @import { Plot, Readable } from "../draw/plot.js" */
/** @import { Theme } from "../draw/theme.js" */
/** @import { Measurements, MeasuredRun } from "../explore/scenes.js" */

/** Each kept curve's place among the colours, and its dashes. */
const KEPT_LOOKS = [
  { colour: 2, dash: [9, 5] },
  { colour: 3, dash: [1, 4] },
  { colour: 6, dash: [9, 5, 1, 5] },
  { colour: 7, dash: [3, 5] },
];

/** The second run is dashed as well as orange, so that colour is not the only cue. @param {Theme} theme @param {number} index */
export const runStyle = ({ series }, index) => ({ stroke: series[index], width: 2.2, dash: index === 1 ? [6, 4] : [] });

/** Theory is a broad, pale band. Beside one run it has a colour of its own; beside two, each band has its run's. @param {Theme} theme @param {number} index @param {number} runCount */
export const theoryStyle = ({ series }, index, runCount) => ({
  stroke: series[runCount > 1 ? index : 1],
  width: runCount > 1 ? 6 : 4.5,
  opacity: runCount > 1 ? 0.25 : 0.45,
});

/** @param {Measurements} scene */
export function labelsOf(scene) {
  const runs = [scene, scene.second ?? []].flat();
  const described = [...runs.map(({ stage, exact }) => ({ setup: stage.setup, exact })), ...scene.kept];
  const labels = described.length > 1 ? differences(described) : [""];
  const fallbacks = runs.length > 1 ? ["first run", "second run"] : ["this run"];
  return described.map(({ exact }, index) => {
    const label = runs.length === 1 && index === 0 && labels[0] ? `this run: ${labels[0]}` : labels[index];
    return withCaveat(label || (fallbacks[index] ?? "kept"), exact);
  });
}

/** @param {Theme} theme @param {Measurements} scene */
export function curvesOf(theme, scene) {
  const labels = labelsOf(scene);
  const runs = [scene, scene.second ?? []]
    .flat()
    .map((run, index) => ({ ...run, label: labels[index], style: runStyle(theme, index) }));
  const kept = scene.kept.map((curve, index) => {
    const { colour, dash } = KEPT_LOOKS[index];
    return { ...curve, label: labels[runs.length + index], style: { stroke: theme.series[colour], width: 2, dash } };
  });
  return { runs, kept };
}

/** Draws one quantity of a run up to the present step, which gets a dot. @param {Pen} pen @param {Plot} plot @param {MeasuredRun & { style: Style }} run @param {"chi2" | "current"} quantity */
export function drawRun(pen, plot, { frame, series, style }, quantity) {
  const value = frame[quantity];
  if (value === null) return;
  const now = plot.at(frame.t, value);
  plot.inside(() => pen.curve(style, plot.thinned(series.t, series[quantity], frame.t).concat(now)));
  if (now.y >= plot.box.y)
    pen.shape({ fill: style.stroke, stroke: pen.theme.ground }, (path) => circle(path, now, 4.5));
}

/** @param {ReturnType<typeof curvesOf>} curves @param {"chi2" | "current"} quantity @returns {Readable[]} */
export const readablesOf = ({ runs, kept }, quantity) =>
  [...runs, ...kept].map((curve) => ({
    name: curve.label,
    x: curve.series.t,
    y: curve.series[quantity],
    colour: curve.style.stroke,
    until: "frame" in curve ? curve.frame.t : curve.t,
  }));

/** The number of decades of t that hold every curve, and at least `minSteps`. @param {Measurements} scene @param {number} minSteps */
export const decadesFor = ({ frame, kept }, minSteps) =>
  Math.ceil(Math.log10(Math.max(frame.t, minSteps, 100, ...kept.map(({ t }) => t))));
