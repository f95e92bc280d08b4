// Turns a quantity in a lesson into a question for the engine, and an answer into text.

import catalogue from "../../wasm/catalogue.js";
import { percent, roughCount, signed, whole } from "../notation.js";
import { withChanges } from "../state/changes.js";
import { without } from "../state/edits.js";
import { countKeysOf, countOf, defaultsOf } from "../state/entries.js";
import { evaluate, SETTINGS } from "./format/expression.js";

/** @import { Setup } from "../state/edits.js" */
/** @import { Value } from "../worker/quantities.js" */
/** @import { Expression, Quantity } from "./format/expression.js" */

/** A permanent with more digits than this is given to three digits. */
const MAX_DIGITS = 20;

/**
 * The setup and the step that a quantity is about. `value` is given if it can be read off that setup. Throws if the
 * quantity's changes are invalid.
 * @param {Quantity} quantity
 * @param {Setup} sceneSetup
 * @returns {{ name: string, setup: Setup, t: number, value?: Value }}
 */
export function requestFor({ name, changes: { t, ...changes } }, sceneSetup) {
  // The engine's choice between exact and quick steps changes no exact result.
  const setup = withChanges(sceneSetup.sampler === "chain" ? sceneSetup : without(sceneSetup, "sampler"), changes);
  const steps = t === undefined ? catalogue.defaults.window.last * Number(setup.n) : Number(t);
  if (!(Number.isInteger(steps) && steps >= 1 && steps <= catalogue.max.steps))
    throw new Error(`t: must be a whole number from 1 to ${catalogue.max.steps}`);
  if (!SETTINGS.includes(name)) return { name, setup, t: steps };
  const count = countKeysOf(setup).find((key) => key.name === name);
  const number = count ? countOf(setup, count) : Number({ ...defaultsOf(setup), ...setup }[name]);
  if (Number.isNaN(number)) throw new Error(`this setup has no ${name}`);
  return { name, setup, t: steps, value: { number, isExact: true } };
}

/** @param {Expression} expression @param {Value[]} values of its quantities @returns {Value} */
export function valueFrom(expression, values) {
  if (expression.tree.type === "Identifier") return values[0];
  const number = evaluate(
    expression,
    values.map((value) => value.number),
  );
  return { number, isExact: values.every(({ isExact }) => isExact) };
}

/** In notation, or null if it is not a number. A value that is not exact is marked. @param {Value} value @param {boolean} isPercentage */
export function notationOf({ number, isExact, digits }, isPercentage) {
  if (digits !== undefined && !isPercentage)
    return digits.length <= MAX_DIGITS ? whole(BigInt(digits)) : roughCount(digits);
  if (!Number.isFinite(number)) return null;
  return (isExact ? "" : "≈ ") + (isPercentage ? percentageOf(number) : decimalOf(number));
}

/** @param {number} share */
const percentageOf = (share) => (share >= 0 && share <= 1 ? percent(share) : `${decimalOf(100 * share)}%`);

/** A whole number in full, and any other to three digits, without zeros at the end. @param {number} number */
function decimalOf(number) {
  if (Number.isSafeInteger(number)) return whole(number + 0).replace("-", "−");
  return signed(number).replace(/^(−?\d+)(?:\.0+|(\.\d*[1-9])0+)$/, "$1$2");
}
