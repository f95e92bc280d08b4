// The result of a finished plan of ensembles, in words.

import { dynamicsOf } from "../state/entries.js";
import { alphaText } from "./curves-view.js";
import { exceeds, listed, MIN_RUNS, TOO_FEW_RUNS } from "./evidence.js";
import { contradictsClaim } from "./paper-claim.js";

/** @import { Fit, Summary } from "../../wasm/engine.js" */
/** @import { Result } from "./ensemble-runner.js" */

/** @typedef {Result & { summary: Summary & { fit: Fit } }} Fitted */

/** @param {Fitted} result */
const alphaOf = ({ summary: { fit } }) => ({ value: fit.alpha, error: fit.error });
/** @param {Fitted} result */
const hasEnoughRuns = ({ summary }) => summary.runs >= MIN_RUNS && summary.fit.error !== null;
/** @param {Result} result */
const nameOf = ({ setup, summary }) => dynamicsOf(setup).label + (summary?.exact === false ? " (approximate)" : "");

/** @param {string} planName @param {string | undefined} sweep @param {Result[]} results */
export function ensembleFinding(planName, sweep, results) {
  const fitted = /** @type {Fitted[]} */ (results.filter(({ summary }) => summary?.fit));
  if (fitted.length === 0) return "No exponent *α* could be fitted. A fit needs 2*n* steps, and *χ*² above 0.";

  const canCompare = fitted.every(hasEnoughRuns);
  const groups = [...Map.groupBy(fitted, ({ setup }) => setup.dynamics).values()];
  const sentences =
    planName === "setup"
      ? ofSetup(fitted, canCompare)
      : groups.map((own) => (sweep ? ofSweep(own, sweep, canCompare) : ofPaper(own, canCompare)));
  if (!canCompare) sentences.push(TOO_FEW_RUNS);
  return sentences.join(" ");
}

/** @param {Fitted[]} own of one dynamics @param {boolean} canCompare */
function ofPaper(own, canCompare) {
  const alphas = own.map(({ summary }) => summary.fit.alpha);
  const range = `Under ${nameOf(own[0])}, *α* lies between ${Math.min(...alphas).toFixed(2)} and ${Math.max(...alphas).toFixed(2)}`;
  if (!canCompare) return `${range}.`;
  const outside = own.filter(contradictsClaim);
  if (outside.length === 0) return `${range}, which agrees with the paper’s claim.`;
  const where = outside.length === own.length ? "every *l*" : listed(outside.map(({ label }) => label));
  return `${range}, which disagrees with the paper’s claim for ${where}.`;
}

/** @param {Fitted[]} fitted one for each dynamics @param {boolean} canCompare */
function ofSetup(fitted, canCompare) {
  const values = `The exponent *α* is ${listed(fitted.map((result) => `${alphaText(result.summary)} under ${nameOf(result)}`))}.`;
  if (fitted.some(({ uneven }) => uneven)) return [values, "Here *χ*² levels off, so its fall does not last."];
  if (fitted.length < 2 || !canCompare) return [values];
  const [slower, faster] = fitted.toSorted((a, b) => a.summary.fit.alpha - b.summary.fit.alpha);
  return [
    values,
    exceeds(alphaOf(faster), alphaOf(slower))
      ? `So over the fitted steps, *χ*² falls faster under ${nameOf(faster)}.`
      : "These runs cannot tell the two exponents apart.",
  ];
}

/** Compares the two ends of a sweep. @param {Fitted[]} own of one dynamics @param {string} sweep @param {boolean} canCompare */
function ofSweep(own, sweep, canCompare) {
  const ordered = own.toSorted((a, b) => (a.x ?? 0) - (b.x ?? 0));
  const first = ordered[0];
  const last = ordered[ordered.length - 1];
  const valueAt = (/** @type {Fitted} */ { summary, x, label }) =>
    `${alphaText(summary)} ${sweep === "diameter" ? `on a graph of diameter ${x}` : `at ${label}`}`;
  const subject = `Under ${nameOf(own.find(({ summary }) => !summary.exact) ?? first)}, *α*`;
  if (first.x === last.x) return `${subject} is ${valueAt(first)}.`;
  const both = `${subject} is ${valueAt(first)} and ${valueAt(last)}`;
  if (!canCompare) return `${both}.`;
  if (exceeds(alphaOf(last), alphaOf(first))) return `${subject} rises from ${valueAt(first)} to ${valueAt(last)}.`;
  if (exceeds(alphaOf(first), alphaOf(last))) return `${subject} falls from ${valueAt(first)} to ${valueAt(last)}.`;
  return `${both}, and these runs cannot tell the two apart.`;
}
