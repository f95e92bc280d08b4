// The caption of a saved picture or a printed page, which states the setup.

import { graphTitle } from "../../wasm/engine.js";
import { whole } from "../notation.js";
import { withCaveat } from "../state/differences.js";
import { dynamicsOf } from "../state/entries.js";

/** @import { Setup } from "../state/edits.js" */
/** @import { Session } from "../state/session.js" */

/**
 * Caption functions, by name, for the views and figures that have a setup of their own.
 * @type {Record<string, (() => string) | undefined>}
 */
export const captions = {};

/**
 * The caption, in the notation of notation.js. Vertex names and long lists are left out.
 * @param {Session} session
 * @param {number} [t]
 */
export function captionOf(session, t = session.player.run.value?.frame.t ?? 0) {
  const { liveView, player, comparison } = session;
  const setup = session.setup.value;
  const own = captions[liveView.value];
  if (own || !setup) return own?.() ?? "";
  if (liveView.value !== "explore") return settingsOf(setup);
  const first = captionOfRun(setup, player.exact.value);
  const second = comparison.second.value;
  const runs = second
    ? `First run: ${first}. Second run: ${captionOfRun(second.setup, player.secondExact.value)}`
    : first;
  return `${runs}; step ${whole(t)}`;
}

/** @param {Setup} setup @param {boolean} exact */
export const captionOfRun = (setup, exact) => `${withCaveat(dynamicsOf(setup).label, exact)}. ${settingsOf(setup)}`;

/** @param {Setup} setup */
function settingsOf(setup) {
  const { graph, dynamics, names, seed, sampler, ...rest } = setup;
  const keys = Object.entries(rest).map(([key, value]) =>
    key.length === 1 ? `*${key}*\u00a0=\u00a0${value}` : value.length > 30 ? `own ${key}` : `${key} ${value}`,
  );
  return [graphTitle(setup), ...keys, ...(sampler === "exact" ? ["exact steps"] : []), `seed ${seed}`].join(", ");
}
