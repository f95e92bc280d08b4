// Keeps the address and the session in step.

import { batch, effect, signal } from "@preact/signals-core";
import { messageOf } from "../notation.js";
import { throttle } from "../timing.js";

/** @import { Notice, Session } from "./session.js" */

/** A change of address is dear, and browsers refuse more than about ten a second. */
const INTERVAL = 300;

/** @param {Session} session */
export function bindAddress(session) {
  /** The setup on show when a link was refused. That link stays in the address until it changes. */
  const refusedAt = signal(/** @type {unknown} */ (undefined));

  let writtenPlace = "";

  /** @param {string} fragment */
  function open(fragment) {
    try {
      batch(() => {
        session.openLink(`#${fragment}`);
        writtenPlace = placeOf(session);
        refusedAt.value = undefined;
      });
    } catch (error) {
      refusedAt.value = session.setup.value;
      session.player.pause();
      session.notice.value = explain(error, fragment, open);
    }
  }

  let written = location.hash;
  const write = throttle(INTERVAL, () => {
    // The user may have entered a new address whose event is still on its way.
    if (refusedAt.peek() === session.setup.peek() || location.hash !== written) return;
    const [fragment, place] = [`#${session.link()}`, placeOf(session)];
    // A frame's history is its host's, and not ours to fill.
    if (place !== writtenPlace && window === parent) history.pushState(null, "", fragment);
    else history.replaceState(null, "", fragment);
    writtenPlace = place;
    written = location.hash;
  });

  addEventListener("hashchange", () => {
    written = location.hash;
    open(written.slice(1));
  });
  open(written.slice(1));
  effect(() => write([session.setup.value, session.pageKeys(), refusedAt.value]));
}

/** The browser's Back button returns to the previous view, lesson or graph, not to every slider position. @param {Session} session */
function placeOf({ options, view, setup }) {
  const { graph, edges } = setup.peek() ?? {};
  return options.peek().lesson ?? [view.peek(), graph, edges].join(" ");
}

/** @param {unknown} error @param {string} fragment @param {(fragment: string) => void} open @returns {Notice} */
function explain(error, fragment, open) {
  const { key = "" } = /** @type {{ key?: string }} */ (error);
  const rest = new URLSearchParams(fragment);
  /** @type {NonNullable<Notice["actions"]>} */
  const actions = [["Start afresh", () => open("")]];
  if (key !== "v" && rest.has(key)) {
    rest.delete(key);
    actions.unshift([`Go on without ${key}`, () => open(String(rest))]);
  }
  return { text: `This link cannot be opened. ${messageOf(error)}.`, error: true, actions };
}
