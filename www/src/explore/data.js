// The runs of Explore as tables.

import { writeLink } from "../../wasm/engine.js";
import { plainText } from "../notation.js";
import { differences } from "../state/differences.js";
import { without } from "../state/edits.js";

/** @import { ExactResults } from "../engine/exact.js" */
/** @import { Run } from "../engine/player.js" */
/** @import { Dataset, Rows } from "../files/datasets.js" */
/** @import { Curve } from "../state/kept.js" */
/** @import { Session } from "../state/session.js" */

/** `suffix` marks the heading of a column that was measured with approximate steps. @typedef {Run & { results: ExactResults, suffix: string }} Source */

/** @type {(Omit<Dataset, "rows"> & { rowsOf(source: Source): Rows | null })[]} */
const TABLES_OF_A_RUN = [
  {
    name: "chi2",
    title: "χ² against t",
    figures: ["chi2"],
    rowsOf({ series, frame, results: { theory }, suffix }) {
      // The exact curve is kept at the same times as the run.
      const mean = theory?.curve?.chi2;
      const rows = series.t
        .filter((t) => t <= frame.t)
        .map((t, index) => [t, series.chi2[index], mean?.[index] ?? null]);
      return [["t", `chi2${suffix}`, theory?.draws ? "estimated_mean" : "exact_mean"], ...rows];
    },
  },
  {
    name: "occupancy",
    title: "Occupancy by vertex",
    figures: ["occupancy"],
    rowsOf: ({ stage, frame, suffix }) => [
      ["vertex", "name", `occupancy${suffix}`],
      ...Array.from(frame.occupancy, (share, vertex) => [vertex + 1, stage.names[vertex] ?? null, share]),
    ],
  },
  {
    name: "chances",
    title: "Exact mean occupancy and cloud",
    figures: ["occupancy", "graph"],
    rowsOf({ frame: { occupancy, meanOccupancy, cloud } }) {
      const columns = [meanOccupancy, cloud].map((column) => (column instanceof Float64Array ? column : null));
      const row = (/** @type {number} */ vertex) => [vertex + 1, ...columns.map((column) => column?.[vertex] ?? null)];
      return columns.some(Boolean) ? [["vertex", "mean_occupancy", "cloud"], ...[...occupancy.keys()].map(row)] : null;
    },
  },
  {
    name: "current",
    title: "Current against t",
    figures: ["current"],
    rowsOf({ stage, series, frame, results, suffix }) {
      const rows = series.t
        .filter((t) => t <= frame.t)
        .map((t, at) => [t, series.current[at], results.current?.exact ?? null]);
      return stage.ring ? [["t", `current${suffix}`, "exact_limit"], ...rows] : null;
    },
  },
  {
    name: "flows",
    title: "Net flow along the edges",
    figures: ["graph"],
    rowsOf: ({ frame: { flows }, suffix }) =>
      flows && [
        ["from", "to", `current${suffix}`],
        ...Array.from(flows.flows, (flow, edge) => [flows.ends[2 * edge] + 1, flows.ends[2 * edge + 1] + 1, flow]),
      ],
  },
];

/** @param {Curve[]} curves @returns {Rows | null} */
function rowsOfKept(curves) {
  if (curves.length === 0) return null;
  const labels = differences(curves);
  const rows = curves.flatMap(({ setup, exact, series, theory }, curve) => {
    const keys = [curve + 1, plainText(labels[curve]), writeLink(without(setup, "edges", "names")), String(exact)];
    const means = (/** @type {number} */ at) =>
      theory?.draws ? [null, theory.curve?.chi2[at] ?? null] : [theory?.curve?.chi2[at] ?? null, null];
    return series.t.map((t, at) => [...keys, t, series.chi2[at], ...means(at)]);
  });
  return [["curve", "differs", "setup", "exact", "t", "chi2", "exact_mean", "estimated_mean"], ...rows];
}

/** @param {Session} session @returns {Dataset[]} */
export function datasetsOfRuns(session) {
  const { player } = session;
  const runs = [
    { run: player.run, results: session.exact, exact: player.exact, nameEnd: "", titleEnd: "" },
    {
      run: player.secondRun,
      results: session.secondExact,
      exact: player.secondExact,
      nameEnd: "-second-run",
      titleEnd: ", second run",
    },
  ];
  const ofRuns = TABLES_OF_A_RUN.flatMap(({ name, title, figures, rowsOf }) =>
    runs.map(({ run, results, exact, nameEnd, titleEnd }) => ({
      name: name + nameEnd,
      title: title + titleEnd,
      figures,
      rows: () =>
        run.value && rowsOf({ ...run.value, results: results.value, suffix: exact.value ? "" : "_approximate" }),
    })),
  );
  return [
    ...ofRuns,
    { name: "kept", title: "Kept curves", figures: ["chi2"], rows: () => rowsOfKept(session.keptOnShow.value) },
  ];
}
