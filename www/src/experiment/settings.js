// What the page keys of a link ask of a plan of ensembles.

import catalogue from "../../wasm/catalogue.js";
import { optionOrDefault } from "../state/options.js";

/** @import { FitWindow, GraphChoice, Plan, PlanSettings, SweepVariable } from "../../wasm/engine.js" */
/** @import { Options } from "../state/options.js" */

/** The vertices and the steps of each run. @typedef {{ n: number, steps: number }} Extent */

/** @param {Options} options @returns {PlanSettings} */
export const settingsOf = (options) => ({
  runs: Number(optionOrDefault(options, "runs")),
  steps: options.steps ? Number(options.steps) : undefined,
  graphs: /** @type {GraphChoice} */ (optionOrDefault(options, "graphs")),
  against: /** @type {SweepVariable} */ (optionOrDefault(options, "against")),
});

/** @param {Plan} plan @returns {Extent} */
export const extentOf = ({ ensembles: [{ setup, size }] }) => ({ n: Number(setup.n), steps: size.steps });

/** How many blocks of n steps can be fitted. @param {Extent} extent */
export const blocksIn = ({ n, steps }) => Math.min(Math.floor(steps / n), catalogue.max.blocks);

/** The page key `fit`, cut down to the blocks that the runs have. @param {Options} options @param {Extent} extent @returns {FitWindow} */
export function fitWindowOf(options, extent) {
  const [first, wantedLast] = optionOrDefault(options, "fit").split("-").map(Number);
  const last = Math.min(wantedLast, Math.max(2, blocksIn(extent)));
  return { first: Math.min(first, last - 1), last };
}
