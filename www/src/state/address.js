// Keeps the address and the session in step.

import { effect, signal } from "@preact/signals-core";
import { messageOf } from "../notation.js";
import { throttle } from "../timing.js";

/** @import { Notice, Session } from "./session.js" */

/** Browsers refuse more than about ten changes of address a second. */
const INTERVAL = 120;

/** @param {Session} session */
export function bindAddress(session) {
  /** The setup on show when a link was refused. That link stays in the address until it changes. */
  const refusedAt = signal(/** @type {unknown} */ (undefined));

  /** @param {string} fragment */
  function open(fragment) {
    try {
      session.openLink(`#${fragment}`);
      refusedAt.value = undefined;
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
    history.replaceState(null, "", `#${session.link()}`);
    written = location.hash;
  });

  addEventListener("hashchange", () => {
    written = location.hash;
    open(written.slice(1));
  });
  open(written.slice(1));
  effect(() => write([session.setup.value, session.pageKeys(), refusedAt.value]));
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
