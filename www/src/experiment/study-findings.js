// The result of a finished study, in words.

import { rounded, signed, whole } from "../notation.js";
import { dynamicsOf } from "../state/entries.js";
import { exceeds, listed, MIN_RUNS, TOO_FEW_RUNS, withError } from "./evidence.js";

/** @import { Chart } from "../../wasm/engine.js" */
/** @import { Measured } from "./evidence.js" */

/** A curve with only its measured points, of which it has at least one. @typedef {{ name: string, label: string, points: (Measured & { x: number, runs: number })[] }} Curve */

/** By the name of the study. @type {Record<string, ((curves: Curve[], chart: Chart) => string) | undefined>} */
const FINDINGS = { current: ofCurrent, displacement: ofDisplacement, gaps: ofGaps };

/** @param {string} study @param {Chart} chart */
export function studyFinding(study, chart) {
  const curves = chart.curves.map(({ dynamics, label, exact, points }) => ({
    label,
    name: dynamicsOf({ dynamics }).label + (exact ? "" : " (approximate)"),
    points: points.flatMap(({ x, runs, mean, stderr }) =>
      mean === null ? [] : { x, runs, value: mean, error: stderr },
    ),
  }));
  const measured = curves.filter(({ points }) => points.length > 0);
  return measured.length > 0 ? (FINDINGS[study]?.(measured, chart) ?? "") : "Nothing could be measured.";
}

/** @param {Curve} curve */
const lastOf = ({ points }) => points[points.length - 1];

/** @param {Curve[]} curves */
function ofCurrent(curves) {
  if (curves.some((curve) => lastOf(curve).runs < MIN_RUNS)) return TOO_FEW_RUNS;
  const falls = (/** @type {Curve} */ curve) => curve.points.some((point) => exceeds(point, lastOf(curve)));
  const falling = listed(curves.filter(falls).map(({ name }) => name));
  const others = listed(curves.filter((curve) => !falls(curve)).map(({ name }) => name));
  return [
    falling && `On a crowded ring the current falls under ${falling}.`,
    others && `These runs show no fall under ${others}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** The power of t over the last factor of ten in time. @param {Curve[]} curves */
function ofDisplacement(curves) {
  const end = lastOf(curves[0]).x;
  const start = curves[0].points.findLast(({ x }) => x <= end / 10)?.x;
  if (start === undefined) return "It takes at least 10 steps to see how the distance grows.";
  if (lastOf(curves[0]).runs < MIN_RUNS) return TOO_FEW_RUNS;
  const powers = curves.map((curve) => {
    const first = curve.points.find(({ x }) => x === start);
    const last = lastOf(curve);
    if (!first?.value || !last.value) return `not defined under ${curve.name}`;
    const span = Math.log(end / start);
    const power = Math.log(last.value / first.value) / span;
    // Both points come from the same runs, so they tend to err the same way. Treating them as independent is cautious.
    const error = Math.hypot((first.error ?? 0) / first.value, (last.error ?? 0) / last.value) / span;
    return `${power.toFixed(2).replace("-", "−")}${error >= 0.005 ? ` ± ${error.toFixed(2)}` : ""} under ${curve.name}`;
  });
  return `From *t* = ${whole(start)} to ${whole(end)}, the slope of the curve is ${listed(powers)}. A slope of 2 means steady drift, 1 means a random walk, and ½ means a queue in single file.`;
}

/** @param {Curve[]} curves @param {Chart} chart */
function ofGaps(curves, { xAxis }) {
  const valueAt = (/** @type {Curve["points"][0]} */ point) => `${withError(point)} at *${xAxis.name}* = ${point.x}`;
  const sentences = curves.map((curve) => {
    const ends = [...new Set([curve.points[0], lastOf(curve)])];
    const kind = curve.label.includes("absolute gap") ? "absolute gap" : "gap";
    return `Under ${curve.name} the ${kind} is ${listed(ends.map(valueAt))}.`;
  });
  return `${sentences.join(" ")} A particle needs about 1/gap steps to forget where it started.`;
}

/**
 * Why the current under `parallel` is less than hop × density, near half filling. Empty if it is not.
 * @param {Chart} chart of the study of currents
 * @param {number} hop
 */
export function whyParallelIsSlow({ curves }, hop) {
  const point = curves.find(({ dynamics }) => dynamics === "parallel")?.points.find(({ x }) => x >= 0.5);
  const current = point?.known.exact ?? point?.known.largeN ?? null;
  if (!point || current === null || hop === 1 || current >= 0.995 * hop * point.x) return "";
  return `Under Parallel at density ${+point.x.toFixed(3)}, each particle tries to move with chance *q* = ${hop}, so you might expect a current of ${rounded(hop * point.x)}. It is only ${signed(current)}, because a particle is blocked if the vertex ahead was occupied when the step began.`;
}
