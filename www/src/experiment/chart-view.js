// A study's curves: measured points with bars of two standard errors, and what theory knows.

import { lineIcon } from "../draw/key.js";
import { through } from "../draw/pen.js";
import { drawMarks } from "../draw/pieces.js";
import { Plot } from "../draw/plot.js";
import { linearScale, logScale } from "../draw/scale.js";
import { colourOf } from "../draw/theme.js";
import { plainText } from "../notation.js";
import { ERROR_BAR_KEY } from "./error-bars.js";

/** @import { Chart, ChartCurve } from "../../wasm/engine.js" */
/** @import { Pen } from "../draw/pen.js" */

/** How each kind of theoretical curve is drawn, and named in the key. */
const KNOWN = {
  exact: { label: "line: exact theory", dash: [] },
  largeN: { label: "line: for large *n*", dash: [7, 5] },
};

/** Below this height the key names only the curves, which leaves the plot more room. */
const MIN_HEIGHT_FOR_FULL_KEY = 220;

/** @param {ChartCurve} curve */
export const labelOf = ({ label, exact }) => label + (exact ? "" : " (approximate)");

/**
 * Which theoretical curve to draw, if any. The limit for large n is preferred, because textbooks show that one.
 * @param {ChartCurve} curve
 */
const knownOf = ({ points: [{ known }] }) => (known.largeN !== null ? "largeN" : known.exact !== null ? "exact" : null);

/** The key's words for the slope of the curve for large n, on log–log axes. @param {ChartCurve} curve */
function slopeInTheory({ points }) {
  const first = points[0];
  const last = points[points.length - 1];
  const slope = Math.log((last.known.largeN ?? 0) / (first.known.largeN ?? 0)) / Math.log(last.x / first.x);
  const text = slope.toFixed(1).replace("0.5", "½").replace(".0", "").replace("-", "−");
  return Number.isFinite(slope) ? ` (theory: slope ${text})` : "";
}

/** @param {Pen} pen @param {Chart} chart */
function keyFor({ theme, height }, { xAxis, yAxis, curves }) {
  const own = curves.map((curve, index) => ({
    label: labelOf(curve) + (xAxis.log && yAxis.log ? slopeInTheory(curve) : ""),
    icon: lineIcon(lineStyle(theme, curve, index), index),
  }));
  if (height < MIN_HEIGHT_FOR_FULL_KEY) return own;
  const kinds = [...new Set(curves.flatMap((curve) => knownOf(curve) ?? []))].map((kind) => ({
    label: KNOWN[kind].label,
    icon: lineIcon({ stroke: theme.muted, width: 1.8, dash: KNOWN[kind].dash }),
  }));
  const hasBars = curves.some(({ points }) => points.some(({ stderr }) => stderr));
  return [...own, ...kinds, ...(hasBars ? [ERROR_BAR_KEY] : [])];
}

/** Without a theoretical curve, dots join the measured points. @param {Pen["theme"]} theme @param {ChartCurve} curve @param {number} index */
function lineStyle(theme, curve, index) {
  const kind = knownOf(curve);
  const stroke = colourOf(theme, index);
  return kind ? { stroke, width: 1.8, dash: KNOWN[kind].dash } : { stroke, width: 1.2, dash: [1, 4] };
}

/** A curve's values to read off: the measured ones, or the theory's until there are any. @param {ChartCurve} curve @param {string} colour */
function readableOf(curve, colour) {
  const x = curve.points.map(({ x }) => x);
  const kind = knownOf(curve);
  const isMeasured = curve.points.some(({ mean }) => mean !== null);
  const y = curve.points.map(({ mean, known }) => (isMeasured ? mean : kind && known[kind]) ?? Number.NaN);
  return { name: labelOf(curve) + (isMeasured ? "" : ", in theory"), x, y, colour };
}

/** @param {number[]} values @param {boolean} log @param {number[]} fallback the range to show while there are no values */
function scaleFor(values, log, fallback) {
  const shown = values.filter((value) => !log || value > 0);
  const [low, high] = [Math.min, Math.max].map((end) => end(...(shown.length > 0 ? shown : fallback)));
  if (log) return logScale(Math.log10(low) - 0.08, Math.log10(Math.max(high, 10 * low)) + 0.08);
  return linearScale(0, 1.05 * (high || 1), shown.length > 0 && shown.every(Number.isInteger) ? 1 : 0);
}

/** @type {import("../draw/figure.js").View<Chart>} */
export const chartView = {
  draw(pen, chart) {
    const { xAxis, yAxis, curves } = chart;
    const points = curves.flatMap(({ points }) => points);
    const heights = points.flatMap(({ mean, known }) => [mean ?? [], known.largeN ?? known.exact ?? []].flat());
    const options = { top: 26, left: 52, right: 14, bottom: 44, key: keyFor(pen, chart) };
    const xs = points.map(({ x }) => x);
    const plot = new Plot(pen, scaleFor(xs, xAxis.log, [1]), scaleFor(heights, yAxis.log, [1e-3, 0.5]), options);
    plot.axes();
    const nameStyle = { size: 15, colour: pen.theme.ink };
    pen.label(yAxis.label, [{ x: 4, y: plot.box.y - 16 }], { ...nameStyle, align: "start" });
    pen.label(xAxis.label, [{ x: plot.box.x + plot.box.width / 2, y: plot.bottom + 33 }], nameStyle);
    for (const [index, curve] of curves.entries()) drawCurve(pen, plot, curve, index);
    plot.readOff(
      `${xAxis.label} =`,
      curves.map((curve, index) => readableOf(curve, colourOf(pen.theme, index))),
    );
  },

  describe: ({ curves, caption }) =>
    `${plainText(caption)}. Curves: ${curves.map(labelOf).join("; ")}. The table of results has the same numbers.`,
};

/** @param {Pen} pen @param {Plot} plot @param {ChartCurve} curve @param {number} index */
function drawCurve(pen, plot, curve, index) {
  const measured = curve.points.flatMap(({ x, mean, stderr }) =>
    mean === null ? [] : [{ x, mean, error: 2 * (stderr ?? 0) }],
  );
  const stroke = colourOf(pen.theme, index);
  const places = measured.map(({ x, mean }) => plot.at(x, mean));
  const kind = knownOf(curve);
  const line = kind ? curve.points.map(({ x, known }) => plot.at(x, known[kind] ?? 0)) : places;
  pen.curve(lineStyle(pen.theme, curve, index), line);
  plot.inside(() =>
    pen.shape({ stroke, width: 1.6 }, (path) => {
      for (const { x, mean, error } of measured)
        through(path, [plot.at(x, Math.max(0, mean - error)), plot.at(x, mean + error)]);
    }),
  );
  drawMarks(pen, index, places, Math.min(4, plot.box.width / 110));
}
