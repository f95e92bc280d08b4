// Mean χ² against t for one dynamics, with error bands, exact curves and fits.

import { lineIcon, swatchIcon } from "../draw/key.js";
import { through } from "../draw/pen.js";
import { drawMarks } from "../draw/pieces.js";
import { Plot } from "../draw/plot.js";
import { logScale } from "../draw/scale.js";
import { colourOf } from "../draw/theme.js";
import { counted } from "../notation.js";

/** @import { FitWindow, Summary } from "../../wasm/engine.js" */
/** @import { Pen } from "../draw/pen.js" */
/** @import { Result } from "./ensemble-runner.js" */

/**
 * A plot draws its `own` curves. Its axes fit `all` the curves, so that plots side by side have the same axes.
 * @typedef {{ own: Result[], all: Result[], window: FitWindow }} Curves
 */

/** On a narrower plot, the key leaves out the errors of α so that it takes fewer rows. */
const FULL_KEY_WIDTH = 420;
const BAND_OPACITY = 0.25;

/** @param {Pen} pen */
const exactStyle = ({ theme }) => ({ stroke: theme.ink, width: 0.7, opacity: 0.75 });
/** @param {Pen} pen */
const fitStyle = ({ theme }) => ({ stroke: theme.ink, width: 1.4, dash: [6, 5] });

/** @param {Summary | undefined} summary */
export function alphaText(summary) {
  if (!summary?.fit) return "–";
  const { alpha, error } = summary.fit;
  const digits = error !== null && error < 0.002 ? 4 : 3;
  // Rounded to the nearest, a tiny error would read as none at all.
  const shownError = error ? ` ± ${Math.max(error, 10 ** -digits).toFixed(digits)}` : "";
  return alpha.toFixed(digits).replace("-", "−") + shownError;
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
    const key = keyFor(pen, own);
    const plot = new Plot(pen, logScale(0, decades), logScale(floor, logStart + 0.35), { xName: "step *t*", key });
    const [from, to] = [(window.first - 1) * n + 1, window.last * n].map((t) => Math.min(plot.x(t), plot.right));
    pen.box({ fill: pen.theme.shade }, { ...plot.box, x: from, width: to - from });
    plot.axes();
    plot.guides(10 ** logStart);

    plot.inside(() => {
      for (const [index, { summary }] of own.entries()) if (summary?.runs) drawCurve(pen, plot, summary, index);
    });
    const corners = [plot.box.y + 11, plot.bottom - 11].map((y) => ({ x: (from + to) / 2, y }));
    pen.label("*α* is fitted here", corners, { size: 13 });
    plot.labelGuides(10 ** logStart);
    const readables = own.flatMap(({ label, summary }, index) =>
      summary?.runs ? { name: label, x: summary.times, y: summary.mean, colour: colourOf(pen.theme, index) } : [],
    );
    plot.readOff("step", readables);
  },

  describe: ({ own }) =>
    own.map((result) => `${labelOf(result).replaceAll("*", "")}: alpha ${alphaText(result.summary)}.`).join(" "),
};

/** @param {Pen} pen @param {Result[]} results */
function keyFor(pen, results) {
  const key = results.map((result, index) => {
    const fit = result.summary?.fit;
    const alpha = pen.width < FULL_KEY_WIDTH ? fit?.alpha.toFixed(2).replace("-", "−") : alphaText(result.summary);
    return {
      label: labelOf(result) + (fit ? `: *α* = ${alpha}` : ""),
      icon: lineIcon({ stroke: colourOf(pen.theme, index), width: 2.2 }, index),
    };
  });
  const summaries = results.flatMap(({ summary }) => summary ?? []);
  if (summaries.some(({ fit }) => fit)) key.push({ label: "fit", icon: lineIcon(fitStyle(pen)) });
  if (summaries.some(({ theory }) => theory)) key.push({ label: "exact mean", icon: lineIcon(exactStyle(pen)) });
  if (summaries.some(({ stderr }) => stderr)) {
    const runs = counted(Math.min(...summaries.map(({ runs }) => runs)), "run");
    key.push({ label: `${runs}, with a band of 2 standard errors`, icon: swatchIcon([pen.theme.muted], BAND_OPACITY) });
  }
  return key;
}

/** @param {Pen} pen @param {Plot} plot @param {Summary} summary @param {number} index */
function drawCurve(pen, plot, { times, mean, stderr, theory, fit }, index) {
  const colour = colourOf(pen.theme, index);
  if (stderr) {
    const edge = (/** @type {number} */ errors) =>
      plot.thinned(
        times,
        mean.map((value, index) => Math.max(0, value + errors * stderr[index])),
      );
    pen.shape({ fill: colour, opacity: BAND_OPACITY }, (path) => through(path, [...edge(2), ...edge(-2).reverse()]));
  }
  pen.curve({ stroke: colour, width: 2.2 }, plot.thinned(times, mean));
  if (theory) pen.curve(exactStyle(pen), plot.thinned(times, theory));
  // Staggered, so that marks do not hide one another where the curves run together.
  const marked = [0.03, 0.13, 0.55].map((share) => Math.floor(times.length * share * (1 + index / 8)));
  drawMarks(
    pen,
    index,
    marked.filter((at) => at < times.length).map((at) => plot.at(times[at], mean[at])),
  );
  if (fit)
    pen.curve(
      fitStyle(pen),
      [fit.from, fit.to].map((t) => plot.at(t, fit.amplitude * t ** -fit.alpha)),
    );
}
