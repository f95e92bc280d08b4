// Results as an exercise shows them.

/** @import { Chart } from "../../wasm/engine.js" */
/** @import { Result } from "./ensemble-runner.js" */

/** Hides the exact curve and α. @param {Result} result @returns {Result} */
export const withoutTheory = ({ summary, ...result }) => ({
  ...result,
  summary: summary && { ...summary, theory: null, theoryAlpha: null, fit: null },
});

/** Hides what theory knows. @param {Chart} chart @returns {Chart} */
export function withoutKnown(chart) {
  const known = { exact: null, largeN: null };
  const curves = chart.curves.map((curve) => ({
    ...curve,
    points: curve.points.map((point) => ({ ...point, known })),
  }));
  return { ...chart, curves };
}
