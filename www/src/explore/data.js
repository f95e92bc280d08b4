// The live run as tables.

import { datasets } from "../files/datasets.js";

/** @import { Run } from "../engine/player.js" */
/** @import { Rows } from "../files/datasets.js" */

/** @param {import("../state/session.js").Session} session */
export function offerData({ player, exact }) {
  /** @param {string} name @param {string} title @param {(run: Run) => Rows} rowsOf */
  const offer = (name, title, rowsOf) =>
    datasets.push({ name, title, view: "explore", rows: () => player.run.value && rowsOf(player.run.value) });

  offer("chi2", "χ² against t", ({ series, frame, stage }) => {
    // The exact curve is kept at the same times as the run.
    const mean = exact.value.theory?.curve?.chi2;
    const rows = series.t.filter((t) => t <= frame.t).map((t, index) => [t, series.chi2[index], mean?.[index] ?? null]);
    return [["t", stage.exact ? "chi2" : "chi2_approximate", "exact_mean"], ...rows];
  });

  offer("occupancy", "Occupancy by vertex", ({ stage, frame }) => [
    ["vertex", "name", stage.exact ? "occupancy" : "occupancy_approximate"],
    ...Array.from(frame.occupancy, (share, vertex) => [vertex + 1, stage.names[vertex] ?? null, share]),
  ]);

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
}
