// Mean χ² against t for one dynamics, with error bands, exact curves and fits.

import { lineIcon } from "../draw/key.js";
import { through } from "../draw/pen.js";
import { drawMarks } from "../draw/pieces.js";
import { Plot } from "../draw/plot.js";
import { logScale } from "../draw/scale.js";
import { colourOf } from "../draw/theme.js";

/** @import { FitWindow, Summary } from "../../wasm/engine.js" */
/** @import { Pen } from "../draw/pen.js" */
/** @import { Result } from "./ensemble-runner.js" */

/**
 * A plot draws its `own` curves. Its axes fit `all` the curves, so that plots side by side have the same axes.
 * @typedef {{ own: Result[], all: Result[], window: FitWindow }} Curves
 */

/** @param {Summary | undefined} summary */
export function alphaText(summary) {
  if (!summary?.fit) return "–";
  const { alpha, error } = summary.fit;
  const digits = error !== null && error < 0.002 ? 4 : 3;
  return alpha.toFixed(digits).replace("-", "−") + (error === null ? "" : ` ± ${error.toFixed(digits)}`);
}

/** @param {Result} result */
export const labelOf = ({ label, summary, uneven }) =>
  label + (summary?.exact === false ? " (approximate)" : "") + (uneven ? " (levels off)" : "");

/** @type {import("../draw/figure.js").View<Curves>} */
export const curvesView = {
  draw(pen, { own, all, window }) {
    const { setup, size } = own[0];
    const n = Number(setup.n);
    // Every curve starts at χ² = n − k.
    const logStart = Math.log10(Math.max(n - Number(setup.k), 1));
    const decades = Math.log10(Math.max(size.steps, 10));
    // The y axis reaches the lowest point of the curves, unless that is a deep trough of an oscillation.
    const lowest = Math.min(
      10 ** (logStart - decades / 2),
      ...all.map(({ summary }) => (summary?.runs ? summary.mean : []).reduce((a, b) => Math.min(a, b), Infinity)),
    );
    const floor = Math.floor(Math.max(Math.log10(lowest), logStart - 2 * decades - 0.5));
    const key = own.map((result, index) => ({
      label: `${labelOf(result)}${result.summary?.fit ? `: *α* = ${alphaText(result.summary)}` : ""}`,
      icon: lineIcon({ stroke: colourOf(pen.theme, index), width: 2.2 }, index),
    }));
    const plot = new Plot(pen, logScale(0, decades), logScale(floor, logStart + 0.35), { xName: "step *t*", key });
    const [from, to] = [(window.first - 1) * n + 1, window.last * n].map((t) => Math.min(plot.x(t), plot.right));
    pen.box({ fill: pen.theme.shade }, { ...plot.box, x: from, width: to - from });
    pen.text("fit window", to - 6, plot.box.y + 11, { size: 13, align: "end" });
    plot.axes();
    plot.guides(10 ** logStart);

    plot.inside(() => {
      for (const [index, { summary }] of own.entries()) if (summary?.runs) drawCurve(pen, plot, summary, index);
    });
    plot.labelGuides(10 ** logStart);
  },

  describe: ({ own }) =>
    own.map((result) => `${labelOf(result).replaceAll("*", "")}: alpha ${alphaText(result.summary)}.`).join(" "),
};

/** @param {Pen} pen @param {Plot} plot @param {Summary} summary @param {number} index */
function drawCurve(pen, plot, { times, mean, stderr, theory, fit }, index) {
  const colour = colourOf(pen.theme, index);
  if (stderr) {
    const edge = (/** @type {number} */ errors) =>
      plot.thinned(
        times,
        mean.map((value, index) => Math.max(0, value + errors * stderr[index])),
      );
    pen.shape({ fill: colour, opacity: 0.25 }, (path) => through(path, [...edge(2), ...edge(-2).reverse()]));
  }
  pen.curve({ stroke: colour, width: 2.2 }, plot.thinned(times, mean));
  if (theory) pen.curve({ stroke: pen.theme.ink, width: 0.7, opacity: 0.75 }, plot.thinned(times, theory));
  // Staggered, so that marks do not hide one another where the curves run together.
  const marked = [0.03, 0.13, 0.55].map((share) => Math.floor(times.length * share * (1 + index / 8)));
  drawMarks(
    pen,
    index,
    marked.filter((at) => at < times.length).map((at) => plot.at(times[at], mean[at])),
  );
  if (fit)
    pen.curve(
      { stroke: pen.theme.ink, width: 1.4, dash: [6, 5] },
      [fit.from, fit.to].map((t) => plot.at(t, fit.amplitude * t ** -fit.alpha)),
    );
}
