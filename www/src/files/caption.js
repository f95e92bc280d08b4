// The caption of a saved picture or a printed page, which states the setup.

import { graphTitle } from "../../wasm/engine.js";
import { whole } from "../notation.js";
import { dynamicsOf } from "../state/entries.js";

/** @import { Session } from "../state/session.js" */

/**
 * Caption functions, by view, for the views that have a setup of their own.
 * @type {Record<string, (() => string) | undefined>}
 */
export const captions = {};

/**
 * The caption, in the notation of notation.js. Vertex names and long lists are left out.
 * @param {Session} session
 * @param {number} [t]
 */
export function captionOf({ liveView, setup: { value: setup }, player }, t = player.run.value?.frame.t ?? 0) {
  const own = captions[liveView.value];
  if (own || !setup) return own?.() ?? "";
  const { graph, dynamics, names, seed, ...rest } = setup;
  const keys = Object.entries(rest).map(([key, value]) =>
    key.length === 1 ? `*${key}* = ${value}` : value.length > 30 ? `own ${key}` : `${key} ${value}`,
  );
  const parts = [graphTitle(setup), ...keys, `seed ${seed}`].join(", ");
  if (liveView.value !== "explore") return parts;
  return `${dynamicsOf(setup).label}${player.exact.value ? "" : " (approximate)"}. ${parts}; step ${whole(t)}`;
}
