// Reads a whole link of the page, and checks every part of it.

import { checkSetup, readLink } from "../../wasm/engine.js";
import { PANEL_NAMES } from "../panels/index.js";
import { SECOND_PREFIX, secondInLink } from "./comparison.js";
import { without } from "./edits.js";
import { curvesInLink, KEPT_PREFIXES } from "./kept.js";
import { checkOptions, OWN_LESSON } from "./options.js";

/** @import { Setup } from "./edits.js" */
/** @import { Options } from "./options.js" */

/** @typedef {ReturnType<typeof parseLink>} ParsedLink */

/** Checks options against the setup that they go with. @param {Options} options @param {Setup} setup */
export const checkOptionsFor = (options, { n, k }) =>
  checkOptions(options, { n: Number(n), k: Number(k), panels: PANEL_NAMES });

/** Whether a page key belongs to the second run or to a kept curve. @param {string} key */
const isOfOtherRun = (key) => [SECOND_PREFIX, ...KEPT_PREFIXES].some((prefix) => key.startsWith(prefix));

/** Throws as the engine does, with the `key` at fault, if any part is invalid. @param {string} link */
export function parseLink(link) {
  const { setup: setupPairs, page: pagePairs } = readLink(link);
  const setup = checkSetup(`#${new URLSearchParams(setupPairs)}`);
  const { t, ...keys } = Object.fromEntries(pagePairs);
  if (keys["lesson-text"] || keys["lesson-file"]) keys.lesson = OWN_LESSON;
  const ofOtherRuns = Object.keys(keys).filter(isOfOtherRun);
  // A kept curve's last step has a rule of its own. The other keys of those runs are checked as setups.
  checkOptionsFor(without(keys, ...ofOtherRuns.filter((key) => !key.endsWith("-t"))), setup);
  return {
    setup,
    /** The keys of the setup that the link states, as opposed to those that took their defaults. */
    statedKeys: setupPairs.map(([key]) => key),
    /** The step at which the link is paused. Null if it plays. */
    t: t === undefined ? null : Number(t),
    /** @type {Options} */
    options: without(keys, ...ofOtherRuns),
    second: secondInLink(setup, keys),
    curves: curvesInLink(setup, keys),
  };
}
