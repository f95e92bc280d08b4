// Opens the link in the browser's address, and writes the session's changes back to it.

import { batch, effect, signal } from "@preact/signals-core";
import { isFramed } from "../host.js";
import { messageOf } from "../notation.js";
import { throttle } from "../timing.js";
import { linkInQuery, repairsOf } from "./mend.js";
import { isPageKey } from "./options.js";

/** @import { Notice, Session } from "./session.js" */

/** Milliseconds between changes of the address. Each is slow, and browsers refuse more than about ten a second. */
const WRITE_INTERVAL = 300;

/** @param {Session} session */
export function bindAddress(session) {
  /** The setup on show when a link was refused. The refused link stays in the address until the setup changes. */
  const refusedAt = signal(/** @type {unknown} */ (undefined));

  // A downloaded page carries the link that it opens by default.
  const carried = document.querySelector('meta[name="dtsep-link"]')?.getAttribute("content") ?? "";
  let writtenHistoryKey = "";

  /** @param {string} link */
  function open(link) {
    /** @type {Notice | null} */
    let refusal = null;
    for (const repaired of new Set(repairsOf(link))) {
      try {
        return batch(() => {
          session.openLink(`#${repaired}`);
          writtenHistoryKey = historyKeyOf(session);
          refusedAt.value = undefined;
        });
      } catch (error) {
        // What is still wrong after every repair is the real mistake.
        refusal = explain(error, repaired, open);
      }
    }
    refusedAt.value = session.setup.value;
    session.player.pause();
    session.notice.value = refusal;
  }

  let written = location.hash;
  const write = throttle(WRITE_INTERVAL, () => {
    // The user may have entered a new address whose event is still on its way.
    if (refusedAt.peek() === session.setup.peek() || location.hash !== written) return;
    // An address without the graph would hide the whole link that a downloaded page carries.
    if (carried && !session.graphFitsLink.peek()) return;
    const address = addressOf(session.link());
    const historyKey = historyKeyOf(session);
    try {
      // An iframe shares its host's history, so it adds no entries.
      if (historyKey !== writtenHistoryKey && !isFramed) history.pushState(null, "", address);
      else history.replaceState(null, "", address);
    } catch {
      // A frame made from `srcdoc` or `data:` has no address to keep.
    }
    writtenHistoryKey = historyKey;
    written = location.hash;
  });

  addEventListener("hashchange", () => {
    written = location.hash;
    open(written.slice(1));
  });
  // In a `srcdoc` frame a link such as "#v=1" would lead to the host's page.
  document.addEventListener("click", (event) => {
    const href = event.target instanceof Element && event.target.closest("a[href^='#']")?.getAttribute("href");
    if (!href || event.defaultPrevented || location.protocol !== "about:") return;
    event.preventDefault();
    open(href.slice(1));
  });
  open(linkInQuery(location, isPageKey) ?? (written.slice(1) || carried));
  effect(() => write([session.setup.value, session.pageKeys(), session.awaitsLesson.value, refusedAt.value]));
}

/** This page's address with another link in it. @param {string} link */
export function addressOf(link) {
  const isQueryOurs = linkInQuery({ search: location.search, hash: "" }, isPageKey) !== null;
  return `${location.href.split(isQueryOurs ? /[?#]/ : "#")[0]}#${link}`;
}

/**
 * A history entry is added only when this key changes. So the browser's Back button returns to the previous
 * view, lesson, graph or seed, and not to every slider position.
 * @param {Session} session
 */
function historyKeyOf({ options, view, setup }) {
  const { graph, edges, seed } = setup.peek() ?? {};
  return options.peek().lesson ?? [view.peek(), graph, edges, seed].join(" ");
}

/** @param {unknown} error @param {string} fragment @param {(fragment: string) => void} open @returns {Notice} */
function explain(error, fragment, open) {
  const { key = "" } = /** @type {{ key?: string }} */ (error);
  const rest = new URLSearchParams(fragment);
  /** @type {NonNullable<Notice["actions"]>} */
  const actions = [["Start afresh", () => open("")]];
  if (key !== "v" && rest.has(key)) {
    rest.delete(key);
    actions.unshift([`Open the link without “${key}”`, () => open(String(rest))]);
  }
  return { text: `This link cannot be opened. ${messageOf(error)}.`, error: true, actions };
}
