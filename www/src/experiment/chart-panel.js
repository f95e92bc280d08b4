// A study's results as a figure, a table and data.

import { effect } from "@preact/signals-core";
import catalogue from "../../wasm/catalogue.js";
import { element, fill, panel, scroller, table } from "../dom.js";
import { Figure } from "../draw/figure.js";
import { datasets } from "../files/datasets.js";
import { powerOfTen, rounded, signed, typeset } from "../notation.js";
import { chartView, labelOf } from "./chart-view.js";

/** @import { Chart, ChartCurve } from "../../wasm/engine.js" */

/** @param {import("@preact/signals-core").ReadonlySignal<Chart | null>} chart */
export function chartPanel(chart) {
  const figure = new Figure("comparison", "Comparison", chartView, () => chart.value);
  const plot = panel("comparison", "", figure.host);
  const note = element("p");
  const results = scroller("Results");
  plot.firstElementChild?.append(note);
  effect(() => {
    plot.hidden = results.hidden = !chart.value;
    if (!chart.value) return;
    figure.title = chart.value.title;
    fill(plot.querySelector("h2") ?? plot, figure.title);
    const isMissing = chart.value.curves.some(({ points }) =>
      points.some(({ runs, mean }) => runs > 0 && mean === null),
    );
    const missing = ` · a missing gap is below ${powerOfTen(Math.log10(catalogue.minGap))}, or its graph too tangled`;
    fill(note, ...typeset(`bars: ± 2 standard errors${isMissing ? missing : ""}`));
    fill(results, tableOf(chart.value));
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
    typeset(mean === null ? "–" : signed(mean) + (stderr ? ` ± ${rounded(stderr, 1)}` : ""));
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
