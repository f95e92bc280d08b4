// The live run as tables.

import { writeLink } from "../../wasm/engine.js";
import { without } from "../state/edits.js";
import { differences } from "./kept.js";

/** @import { Theory } from "../../wasm/engine.js" */
/** @import { Run } from "../engine/player.js" */
/** @import { Dataset, Rows } from "../files/datasets.js" */

/** @param {Theory | undefined} theory */
const nameOfMean = (theory) => (theory?.draws ? "estimated_mean" : "exact_mean");

/** @param {import("../state/session.js").Session} session */
export function datasetsOfRun({ player, exact, kept }) {
  /** @type {Dataset[]} */
  const datasets = [];
  /** @param {string} name @param {string} title @param {(run: Run) => Rows | null} rowsOf */
  const offer = (name, title, rowsOf) =>
    datasets.push({ name, title, view: "explore", rows: () => player.run.value && rowsOf(player.run.value) });

  const caveat = () => (player.exact.value ? "" : "_approximate");

  offer("chi2", "χ² against t", ({ series, frame }) => {
    // The exact curve is kept at the same times as the run.
    const mean = exact.value.theory?.curve?.chi2;
    const rows = series.t.filter((t) => t <= frame.t).map((t, index) => [t, series.chi2[index], mean?.[index] ?? null]);
    return [["t", `chi2${caveat()}`, nameOfMean(exact.value.theory)], ...rows];
  });

  datasets.push({
    name: "kept",
    title: "Kept curves",
    view: "explore",
    rows() {
      if (kept.value.length === 0) return null;
      const labels = differences(kept.value);
      const rows = kept.value.flatMap(({ setup, exact, series, theory }, curve) => {
        const link = writeLink(without(setup, "edges", "names"));
        const keys = [curve + 1, labels[curve].replaceAll("*", ""), link, String(exact)];
        const means = (/** @type {number} */ at) =>
          theory?.draws ? [null, theory.curve?.chi2[at] ?? null] : [theory?.curve?.chi2[at] ?? null, null];
        return series.t.map((t, at) => [...keys, t, series.chi2[at], ...means(at)]);
      });
      return [["curve", "differs", "setup", "exact", "t", "chi2", "exact_mean", "estimated_mean"], ...rows];
    },
  });

  offer("occupancy", "Occupancy by vertex", ({ stage, frame }) => [
    ["vertex", "name", `occupancy${caveat()}`],
    ...Array.from(frame.occupancy, (share, vertex) => [vertex + 1, stage.names[vertex] ?? null, share]),
  ]);

  offer("chances", "Exact mean occupancy and cloud", ({ frame: { occupancy, meanOccupancy, cloud } }) => {
    const columns = [meanOccupancy, cloud].map((column) => (column instanceof Float64Array ? column : null));
    const row = (/** @type {number} */ vertex) => [vertex + 1, ...columns.map((column) => column?.[vertex] ?? null)];
    return columns.some(Boolean) ? [["vertex", "mean_occupancy", "cloud"], ...[...occupancy.keys()].map(row)] : null;
  });

  offer("current", "Current against t", ({ stage, series, frame }) => {
    const rows = series.t
      .filter((t) => t <= frame.t)
      .map((t, at) => [t, series.current[at], exact.value.current?.exact ?? null]);
    return stage.ring ? [["t", `current${caveat()}`, "exact_limit"], ...rows] : null;
  });

  offer(
    "flows",
    "Net flow along the edges",
    ({ frame: { flows } }) =>
      flows && [
        ["from", "to", `current${caveat()}`],
        ...Array.from(flows.flows, (flow, edge) => [flows.ends[2 * edge] + 1, flows.ends[2 * edge + 1] + 1, flow]),
      ],
  );

  offer("positions", "Positions at the latest steps", ({ stage: { k }, frame: { recent, t } }) => {
    const steps = k > 0 ? recent.length / k : 0;
    const row = (/** @type {number} */ step) => [
      t - steps + 1 + step,
      ...recent.subarray(step * k, (step + 1) * k).map((vertex) => vertex + 1),
    ];
    return [
      ["t", ...Array.from({ length: k }, (_, particle) => `particle_${particle + 1}`)],
      ...Array.from({ length: steps }, (_, step) => row(step)),
    ];
  });
  return datasets;
}
