// A study's results as a figure, a table and data.

import { computed, effect } from "@preact/signals-core";
import catalogue from "../../wasm/catalogue.js";
import { fill, panel, scroller, table } from "../dom.js";
import { Figure } from "../draw/figure.js";
import { datasets } from "../files/datasets.js";
import { typesetWithTerms } from "../glossary/links.js";
import { liveSentence } from "../glossary/sentence.js";
import { powerOfTen, typeset } from "../notation.js";
import { chartView, labelOf } from "./chart-view.js";
import { withError } from "./evidence.js";

/** @import { Chart, ChartCurve } from "../../wasm/engine.js" */

/** @param {import("@preact/signals-core").ReadonlySignal<Chart | null>} chart */
export function chartPanel(chart) {
  const figure = new Figure("comparison", "Comparison", chartView, () => chart.value);
  const note = liveSentence({ class: "caveat" }, () => {
    const points = chart.value?.curves.flatMap(({ points }) => points) ?? [];
    return points.some(({ runs, mean }) => runs > 0 && mean === null)
      ? `A point is missing if its gap is below ${powerOfTen(Math.log10(catalogue.minGap))}, or takes too long to compute.`
      : "";
  });
  const plot = panel("comparison", "", figure.host, note);
  const results = scroller("Results");
  computed(() => chart.value?.title ?? "Comparison").subscribe((title) => {
    figure.title = title;
    fill(plot.querySelector("h2") ?? plot, ...typesetWithTerms(title));
  });
  effect(() => {
    plot.hidden = results.hidden = !chart.value;
    if (chart.value) fill(results, tableOf(chart.value));
  });
  datasets.push({
    name: "comparison",
    title: "The comparison",
    figures: ["comparison"],
    rows: () => chart.value && rowsOf(chart.value),
  });
  return { plot, table: results };
}

/** @param {Chart} chart */
function tableOf({ title, xAxis, curves }) {
  const cell = (/** @type {ChartCurve["points"][0]} */ { mean, stderr }) =>
    typeset(mean === null ? "–" : withError({ value: mean, error: stderr }));
  const rows = curves[0].points.map(({ x }, place) => [
    [String(+x.toPrecision(4))],
    ...curves.map(({ points }) => cell(points[place])),
  ]);
  return table(title, [xAxis.label, ...curves.map(labelOf)].map(typeset), rows);
}

/** The rows of the CSV file, as the command line prints them. @param {Chart} chart */
function rowsOf({ xAxis, yAxis, curves }) {
  const rows = curves.flatMap(({ dynamics, points }) =>
    points.map(({ x, runs, mean, stderr, known }) => [dynamics, x, runs, mean, stderr, known.exact, known.largeN]),
  );
  return [["dynamics", xAxis.name, "runs", yAxis.name, "stderr", "exact", "large_n"], ...rows];
}
