// What each sampler has drawn, as bars, with a mark at each exact probability.

import { Key, lineIcon, swatchIcon } from "../draw/key.js";
import { through } from "../draw/pen.js";
import { Plot } from "../draw/plot.js";
import { linearScale } from "../draw/scale.js";
import { firstTermIn } from "../glossary/terms.js";
import { percent } from "../notation.js";

/** @import { CensusReport, SamplerRecord } from "../../wasm/engine.js" */
/** @import { Pen } from "../draw/pen.js" */

export const MOVES = ["stays", "to *i* + 1", "to *i* − 1", "elsewhere"];

const BAR_OPACITY = 0.65;
const LABEL_ROW_HEIGHT = 15;

/** @param {Pen} pen */
const exactStyle = ({ theme }) => ({ stroke: theme.ink, width: 1.8 });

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
    const pitch = (pen.width - 56) / count;
    // Labels that do not fit side by side take turns on two rows.
    const labelRows = Math.ceil((Math.max(...labels.map((label) => pen.widthOf(label, 13))) + 4) / pitch);
    const isLabelled = labelRows <= 2;
    const labelHeight = labelRows === 2 ? 22 + LABEL_ROW_HEIGHT : 22;
    const all = samplersOf(report).map(([, record]) => sharesOf(record));
    const top = permutations.length > 0 ? 1.3 * Math.max(...all.flatMap(({ exact }) => exact ?? [])) : 1;
    const key = new Key(pen, [
      { label: "share of the draws so far", icon: swatchIcon(pen.theme.series.slice(0, 2), BAR_OPACITY) },
      { label: "exact chance", icon: lineIcon(exactStyle(pen)) },
    ]);
    key.draw(pen, 0);
    const band = (pen.height - key.height - labelHeight) / 3;

    for (const [index, [name, record]] of samplersOf(report).entries()) {
      const xScale = { ...linearScale(-0.5, count - 0.5), ticks: () => [] };
      const y = key.height + index * band;
      const margins = { top: y + 24, bottom: pen.height - (y + band) + 3, right: 10 };
      const plot = new Plot(pen, xScale, linearScale(0, top), margins);
      plot.axes();
      const note = record.draws === 0 && record.attempts > 0 ? ": no attempt has succeeded yet" : "";
      const titleStyle = { colour: pen.theme.ink, term: firstTermIn(name) };
      pen.label(name + note, [{ x: plot.box.x, y: plot.box.y - 12 }], { ...titleStyle, align: "start" });
      drawBars(pen, plot, all[index], pen.theme.series[index === 1 ? 1 : 0], permutations.length === 0);
      readOffBar(pen, plot, name, labels, all[index]);
      if (index < 2) continue;
      const below = (/** @type {number} */ x, row = 0) => [{ x, y: plot.bottom + 14 + row * LABEL_ROW_HEIGHT }];
      if (isLabelled)
        for (const [place, label] of labels.entries())
          pen.label(label, below(plot.x(place), place % labelRows), { size: 13 });
      else pen.label(`the ${count} allowed permutations, in dictionary order`, below(pen.width / 2), { size: 13 });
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
    pen.shape({ fill, opacity: BAR_OPACITY }, (path) => {
      for (const [place, share] of observed?.entries() ?? [])
        path.rect(plot.x(place) - half, plot.y(share), 2 * half, plot.bottom - plot.y(share));
    });
    pen.shape(exactStyle(pen), (path) => {
      for (const [place, share] of exact?.entries() ?? [])
        through(
          path,
          [-half, half].map((side) => ({ x: plot.x(place) + 1.15 * side, y: plot.y(share) })),
        );
    });
  });
  if (!withFigures || plot.box.width < 400) return;
  for (const [place, share] of exact?.entries() ?? []) {
    const y = Math.max(plot.box.y + 6, Math.min(plot.y(share), plot.bottom - 10));
    pen.label(percent(share), [{ x: plot.x(place) + half + 7, y }], { size: 13, align: "start", halo: true });
  }
}

/** @param {Pen} pen @param {Plot} plot @param {string} sampler @param {string[]} labels @param {ReturnType<typeof sharesOf>} shares */
function readOffBar(pen, plot, sampler, labels, { observed, exact }) {
  const pointed = plot.valuesUnderPointer();
  if (!pointed || !pen.pointer) return;
  const place = Math.min(Math.round(pointed.x), labels.length - 1);
  const lines = [`${sampler}: ${labels[place]}`, `share so far: ${observed ? percent(observed[place]) : "no draws"}`];
  if (exact?.length) lines.push(`exact chance: ${percent(exact[place])}`);
  pen.reading = { at: pen.pointer, lines };
}
