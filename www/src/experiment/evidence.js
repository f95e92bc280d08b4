// What measurements with errors allow a sentence to say.

import { rounded, signed } from "../notation.js";

/** `error` is one standard error, or null if the value is exact. @typedef {{ value: number, error: number | null }} Measured */

/** With fewer runs, a standard error is itself too uncertain to support a comparison. */
export const MIN_RUNS = 10;
export const TOO_FEW_RUNS = `A comparison needs at least ${MIN_RUNS} runs.`;

/** A sentence may pick its pair from many points, so it asks for more than the two standard errors that the plots show. */
export const MARGIN_IN_ERRORS = 3;

/** Whether `a` is larger than `b` by more than chance can explain. @param {Measured} a @param {Measured} b */
export const exceeds = (a, b) => a.value - b.value > MARGIN_IN_ERRORS * Math.hypot(a.error ?? 0, b.error ?? 0) + 1e-9;

/** @param {Measured} measured */
export const withError = ({ value, error }) => signed(value) + (error ? ` ± ${rounded(error, 1)}` : "");

const LIST = new Intl.ListFormat("en-GB");

/** @param {string[]} items */
export const listed = (items) => LIST.format(items);
