// An experiment's results as a table, and as data.

import { table } from "../dom.js";
import { datasets } from "../files/datasets.js";
import { typeset, whole } from "../notation.js";
import { dynamicsOf } from "../state/entries.js";
import { alphaText, labelOf } from "./curves-view.js";

/** @import { Result } from "./ensemble-runner.js" */

/** @param {Result[]} results of one dynamics @param {string | undefined} sweep */
export function resultsTable(results, sweep) {
  const lastHeading = sweep === "diameter" ? ["Diameter"] : sweep ? [] : ["*α* of the exact mean"];
  const rows = results.map((result) => {
    const { summary, failure, x } = result;
    const lastCell = sweep === "diameter" ? [String(x ?? "–")] : sweep ? [] : [theoryText(result)];
    return [
      typeset(labelOf(result)),
      [whole(summary?.runs ?? 0)],
      [failure ?? alphaText(summary)],
      ...lastCell.map((text) => [text]),
    ];
  });
  const name = dynamicsOf(results[0].setup).label;
  return table(`Results for ${name}`, [name, "Runs", "*α* ± standard error", ...lastHeading].map(typeset), rows);
}

/** @param {Result} result */
function theoryText({ summary, noTheory }) {
  if (noTheory) return `none: ${noTheory}`;
  if (typeof summary?.theoryAlpha !== "number") return "–";
  return (
    summary.theoryAlpha.toFixed(3) + (summary.theoryGraphs > 1 ? `, over ${whole(summary.theoryGraphs)} graphs` : "")
  );
}

/** Lists the results among the data that can be exported. @param {() => Result[]} resultsOf */
export function offerData(resultsOf) {
  /** @param {string} name @param {string} title @param {string[]} headings @param {(result: Result) => (number | null)[][]} rowsOf */
  function offer(name, title, headings, rowsOf) {
    const rows = () => {
      const measured = resultsOf().filter(({ summary }) => summary?.runs);
      const keys = (/** @type {Result} */ { setup, summary }) => [
        setup.dynamics,
        setup.l ?? null,
        setup.p ?? null,
        setup.seed,
        String(summary?.exact),
      ];
      const body = measured.flatMap((result) => rowsOf(result).map((row) => [...keys(result), ...row]));
      return body.length > 0 ? [["dynamics", "l", "p", "seed", "exact", ...headings], ...body] : null;
    };
    datasets.push({ name, title, figures: ["ensemble-left", "ensemble-right", "sweep"], rows });
  }
  offer("exponents", "Exponents", ["x", "runs", "alpha", "error", "theory"], ({ x = null, summary }) => [
    [x, summary?.runs ?? 0, summary?.fit?.alpha ?? null, summary?.fit?.error ?? null, summary?.theoryAlpha ?? null],
  ]);
  offer("curves", "Mean curves", ["t", "mean", "stderr", "theory"], ({ summary }) =>
    (summary?.times ?? []).map((t, index) => [
      t,
      summary?.mean[index] ?? null,
      summary?.stderr?.[index] ?? null,
      summary?.theory?.[index] ?? null,
    ]),
  );
}
