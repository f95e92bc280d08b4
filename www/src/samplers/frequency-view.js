// What each sampler has drawn, as bars, with a mark at each exact probability.

import { through } from "../draw/pen.js";
import { Plot } from "../draw/plot.js";
import { linearScale } from "../draw/scale.js";
import { percent } from "../notation.js";

/** @import { CensusReport, SamplerRecord } from "../../wasm/engine.js" */
/** @import { Pen } from "../draw/pen.js" */

export const MOVES = ["stays", "to *i* + 1", "to *i* − 1", "elsewhere"];

/** @param {CensusReport} report @returns {[name: string, record: SamplerRecord][]} */
export const samplersOf = (report) => [
  ["Plain rejection", report.rejection],
  ["Algorithm S", report.sis],
  [report.uniformIsExact ? "Exact sampler" : "Worm chain (approximate)", report.uniform],
];

/**
 * The observed and exact shares of each permutation, or of each kind of move if permutations are not listed.
 * @param {SamplerRecord} record
 */
export function sharesOf({ counts, law, moveCounts, moveLaw }) {
  const [seen, exact] = counts.length > 0 ? [counts, law] : [moveCounts, moveLaw];
  const total = seen.reduce((sum, count) => sum + count, 0);
  return { observed: total > 0 ? seen.map((count) => count / total) : null, exact };
}

/** @param {number[]} sigma */
export const oneLine = (sigma) => sigma.join(sigma.length > 9 ? " " : "");

/** @type {import("../draw/figure.js").View<CensusReport>} */
export const frequencyView = {
  draw(pen, report) {
    const { permutations } = report;
    const count = permutations.length || MOVES.length;
    const labels = permutations.length > 0 ? permutations.map(oneLine) : MOVES;
    const pitch = (pen.width - 54) / count;
    const isLabelled = permutations.length === 0 || pitch > 6.6 * labels[0].length + 2;
    const all = samplersOf(report).map(([, record]) => sharesOf(record));
    const top = permutations.length > 0 ? 1.3 * Math.max(...all.flatMap(({ exact }) => exact ?? [])) : 1;
    const band = (pen.height - 22) / 3;

    for (const [index, [name, record]] of samplersOf(report).entries()) {
      const xScale = { ...linearScale(-0.5, count - 0.5), ticks: () => [] };
      const margins = { top: index * band + 20, bottom: pen.height - (index + 1) * band + 3, right: 10 };
      const plot = new Plot(pen, xScale, linearScale(0, top), margins);
      plot.axes();
      drawBars(pen, plot, sharesOf(record), pen.theme.series[index === 1 ? 1 : 0], permutations.length === 0);
      const note = record.draws === 0 && record.attempts > 0 ? ": nothing accepted yet" : "";
      pen.text(name + note, plot.box.x, plot.box.y - 10, { align: "start", colour: pen.theme.ink });
      if (index < 2) continue;
      if (!isLabelled)
        pen.text(`the ${count} allowed permutations, in dictionary order`, pen.width / 2, pen.height - 11, {
          size: 13,
        });
      else for (const [place, label] of labels.entries()) pen.math(label, plot.x(place), pen.height - 11, { size: 13 });
    }
  },

  describe: (report) =>
    `Three bar charts, for ${samplersOf(report)
      .map(([name]) => name)
      .join(", ")}. The table of every value has the same numbers.`,
};

/** @param {Pen} pen @param {Plot} plot @param {ReturnType<typeof sharesOf>} shares @param {string} fill @param {boolean} withFigures */
function drawBars(pen, plot, { observed, exact }, fill, withFigures) {
  const half = Math.min(0.38 * (plot.x(1) - plot.x(0)), 26);
  plot.inside(() => {
    pen.shape({ fill, opacity: 0.65 }, (path) => {
      for (const [place, share] of observed?.entries() ?? [])
        path.rect(plot.x(place) - half, plot.y(share), 2 * half, plot.bottom - plot.y(share));
    });
    pen.shape({ stroke: pen.theme.ink, width: 1.8 }, (path) => {
      for (const [place, share] of exact?.entries() ?? [])
        through(
          path,
          [-half, half].map((side) => ({ x: plot.x(place) + 1.15 * side, y: plot.y(share) })),
        );
    });
  });
  if (!withFigures || plot.box.width < 400) return;
  for (const [place, share] of exact?.entries() ?? []) {
    const y = Math.max(plot.box.y + 6, Math.min(plot.y(share), plot.bottom - 8));
    pen.math(percent(share), plot.x(place) + half + 7, y, { size: 13, align: "start", halo: true });
  }
}
