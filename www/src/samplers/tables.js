// The results of the census, as tables.

import { table } from "../dom.js";
import { fromLog, rounded, typeset, whole } from "../notation.js";
import { MOVES, oneLine, samplersOf, sharesOf } from "./frequency-view.js";

/** @import { CensusReport } from "../../wasm/engine.js" */

/** @param {string} caption @param {string[]} headings @param {string[][]} rows */
const typesetTable = (caption, headings, rows) =>
  table(
    caption,
    headings.map(typeset),
    rows.map((row) => row.map(typeset)),
  );

/** @param {number | null | undefined} value */
const orDash = (value) => (value === null || value === undefined ? "–" : rounded(value));

/** Acceptance rates, and distances from the uniform law where the permutations are listed. @param {CensusReport} report */
export function summaryTable(report) {
  const listed = report.permutations.length > 0;
  const rows = samplersOf(report).map(([name, record]) => [
    name,
    whole(record.draws),
    orDash(record.attempts > 0 ? record.draws / record.attempts : null),
    record.logAcceptance === null ? "unknown" : fromLog(record.logAcceptance),
    ...(listed ? [orDash(record.observedDistance), orDash(record.exactDistance)] : []),
  ]);
  const headings = [
    "Sampler",
    "Draws",
    "Success rate so\u00a0far",
    "Exact success rate",
    ...(listed ? ["Bias so\u00a0far", "Exact bias"] : []),
  ];
  return typesetTable("The three samplers", headings, rows);
}

/** The headings, and a row of shares for each permutation or kind of move. @param {CensusReport} report */
export function shareRows(report) {
  const listed = report.permutations.length > 0;
  const shares = samplersOf(report).map(([, record]) => sharesOf(record));
  const headings = samplersOf(report).flatMap(([name]) => [`${name}: observed`, `${name}: exact`]);
  const labels = listed
    ? report.permutations.map((sigma) => sigma.join(" "))
    : MOVES.map((move) => move.replaceAll("*", ""));
  const values = (/** @type {number} */ place) =>
    shares.flatMap(({ observed, exact }) => [observed?.[place] ?? null, exact?.[place] ?? null]);
  return {
    headings: [listed ? "σ" : "move", ...headings],
    rows: labels.map((label, place) => ({ label, values: values(place) })),
  };
}

/** @param {CensusReport} report */
export function shareTable(report) {
  const { headings, rows } = shareRows(report);
  const name = (/** @type {number} */ place) =>
    report.permutations.length > 0 ? oneLine(report.permutations[place]) : MOVES[place];
  return typesetTable(
    "Every value",
    headings,
    rows.map(({ values }, place) => [name(place), ...values.map(orDash)]),
  );
}
