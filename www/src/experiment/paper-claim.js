// The exponents that the paper claims for its figure, beside the measured ones.

import { table } from "../dom.js";
import { typeset } from "../notation.js";
import { dynamicsOf } from "../state/entries.js";
import { alphaText } from "./curves-view.js";
import { MARGIN_IN_ERRORS } from "./evidence.js";

/** @import { Result } from "./ensemble-runner.js" */

/** The paper states α for the plain cycle, and only a range for cycles with matches. Its “≲ 2” is read as up to 2.03. */
const PLAIN = { words: "2.00 ± 0.03", min: 1.97, max: 2.03 };
const WITH_MATCHES = { words: "1 to about 2", min: 1, max: PLAIN.max };

/** @param {Result} result */
const claimFor = ({ setup }) => (Number(setup.l) === 0 ? PLAIN : WITH_MATCHES);

/** Whether α lies outside the claim by more than chance can explain. @param {Result} result */
export function contradictsClaim(result) {
  if (!result.summary?.fit) return false;
  const { alpha, error } = result.summary.fit;
  const { min, max } = claimFor(result);
  const margin = MARGIN_IN_ERRORS * (error ?? 0);
  return alpha + margin < min || alpha - margin > max;
}

/** @param {Result[]} results of the paper's plan */
export function claimTable(results) {
  const groups = [...Map.groupBy(results, ({ setup }) => setup.dynamics).values()];
  const headings = ["*α* ± standard error", ...groups[0].map(({ label }) => label)];
  const rows = [
    ["The paper’s claim", ...groups[0].map((result) => claimFor(result).words)],
    ...groups.map((own) => [
      `Ours, ${dynamicsOf(own[0].setup).label}`,
      ...own.map(({ summary }) => alphaText(summary)),
    ]),
  ];
  return table(
    "The paper’s claim and our values",
    headings.map(typeset),
    rows.map((row) => row.map(typeset)),
  );
}
