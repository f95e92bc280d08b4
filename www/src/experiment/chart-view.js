// A study's curves: measured points with bars of two standard errors, and what theory knows.

import { through } from "../draw/pen.js";
import { drawMarks } from "../draw/pieces.js";
import { Plot } from "../draw/plot.js";
import { linearScale, logScale } from "../draw/scale.js";
import { colourOf } from "../draw/theme.js";
import { spans } from "../notation.js";

/** @import { Chart, ChartCurve } from "../../wasm/engine.js" */
/** @import { Pen } from "../draw/pen.js" */

/** Sizes in pixels. The legend goes beside the plot if that leaves the plot `minPlotWidth`, and otherwise under it. */
const LEGEND = { width: 215, minPlotWidth: 420, lineHeight: 17 };

/** @param {ChartCurve} curve */
export const labelOf = ({ label, exact }) => label + (exact ? "" : " (approximate)");

/**
 * Which theoretical curve to draw, if any. The limit for large n is preferred, because textbooks show that one.
 * @param {ChartCurve} curve
 */
const knownOf = ({ points: [{ known }] }) => (known.largeN !== null ? "largeN" : known.exact !== null ? "exact" : null);

/** The legend's words for the power law that the curve for large n follows. @param {ChartCurve} curve @param {string} variable */
function powerLaw({ points }, variable) {
  const [first, last] = [points[0], points[points.length - 1]];
  const slope = Math.log((last.known.largeN ?? 0) / (first.known.largeN ?? 0)) / Math.log(last.x / first.x);
  const exponent = slope.toFixed(1).replace("0.5", "1/2").replace(".0", "").replace("-", "−");
  return Number.isFinite(slope) ? `as *${variable}*${exponent === "1" ? "" : `^{ ${exponent}}`}, ` : "";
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
  draw(pen, { xAxis, yAxis, curves }) {
    const points = curves.flatMap(({ points }) => points);
    const heights = points.flatMap(({ mean, known }) => [mean ?? [], known.largeN ?? known.exact ?? []].flat());
    const isBeside = pen.width - LEGEND.width >= LEGEND.minPlotWidth;
    const margins = {
      top: 26,
      left: 48,
      right: isBeside ? LEGEND.width : 12,
      bottom: 44 + (isBeside ? 0 : LEGEND.lineHeight * curves.length),
    };
    const xs = points.map(({ x }) => x);
    const plot = new Plot(pen, scaleFor(xs, xAxis.log, [1]), scaleFor(heights, yAxis.log, [1e-3, 0.5]), margins);
    plot.axes();
    pen.math(yAxis.label, 4, 10, { size: 16, align: "start", colour: pen.theme.ink });
    pen.math(xAxis.label, plot.box.x + plot.box.width / 2, plot.bottom + 33, { size: 16, colour: pen.theme.ink });
    for (const [index, curve] of curves.entries()) {
      const kind = knownOf(curve);
      const style = { stroke: colourOf(pen.theme, index), width: 1.8, dash: kind === "largeN" ? [7, 5] : [] };
      if (kind)
        pen.line(
          style,
          curve.points.map(({ x, known }) => plot.at(x, known[kind] ?? 0)),
        );
      drawMeasured(pen, plot, curve, index);

      const { x, y } = isBeside
        ? { x: plot.right + 16, y: plot.box.y + 10 + Math.min(40, plot.box.height / curves.length) * index }
        : { x: 6, y: plot.bottom + 52 + LEGEND.lineHeight * index };
      if (kind)
        pen.line(style, [
          { x, y },
          { x: x + 32, y },
        ]);
      drawMarks(pen, index, [{ x: x + 16, y }]);
      const line = kind
        ? `line: ${xAxis.log && yAxis.log ? powerLaw(curve, xAxis.name) : ""}${kind === "exact" ? "exact" : "for large *n*"}`
        : "";
      pen.math(labelOf(curve), x + 40, y, { align: "start", colour: pen.theme.ink });
      if (isBeside) pen.math(line, x + 40, y + 15, { align: "start", size: 12.5 });
      else pen.math(line, pen.width, y, { align: "end", size: 12.5 });
    }
  },

  describe: ({ curves, caption }) =>
    `${spans(caption)
      .map(({ text }) => text)
      .join("")}. Curves: ${curves.map(labelOf).join("; ")}. The table of results has the same numbers.`,
};

/** @param {Pen} pen @param {Plot} plot @param {ChartCurve} curve @param {number} index */
function drawMeasured(pen, plot, curve, index) {
  const measured = curve.points.flatMap(({ x, mean, stderr }) =>
    mean === null ? [] : [{ x, mean, error: 2 * (stderr ?? 0) }],
  );
  const stroke = colourOf(pen.theme, index);
  const places = measured.map(({ x, mean }) => plot.at(x, mean));
  if (!knownOf(curve)) pen.line({ stroke, width: 1.2, dash: [1, 4] }, places);
  pen.shape({ stroke, width: 1.6 }, (path) => {
    for (const { x, mean, error } of measured)
      through(path, [plot.at(x, Math.max(0, mean - error)), plot.at(x, mean + error)]);
  });
  drawMarks(pen, index, places, Math.min(4, plot.box.width / 110));
}
