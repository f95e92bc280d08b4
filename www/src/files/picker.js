// The dialog for picking a file, or for typing a graph with a live preview.

import { button, element, fill, openDialog } from "../dom.js";
import { Cancelled } from "../engine/remote.js";
import { messageOf } from "../notation.js";
import { LOCKED } from "../state/session.js";
import { throttle } from "../timing.js";
import { capitalised, cardsOf, likeliest } from "./candidates.js";
import { CHOOSE_COLUMNS, hasColumns, pickColumns } from "./column-picker.js";
import { openFile, pickersOfLastTable, take } from "./open.js";
import { Reader } from "./reader.js";

/** @import { Session } from "../state/session.js" */
/** @import { Reading } from "../worker/readers.js" */
/** @import { Source } from "./reader.js" */

/** Milliseconds between previews while someone types. */
const PREVIEW_INTERVAL = 200;

/** @param {string} words */
const say = (words) => element("p", { class: "notice" }, capitalised(words));

/** @param {Session} session */
export function askForFile(session) {
  const picker = element("input", { id: "file", type: "file" });
  const placeholder = "1-2, 2-3, 3-1\nor [[0,1],[1,0]]\nor 1: 2 5 6";
  const text = element("textarea", { id: "pasted", rows: 5, spellcheck: "false", placeholder });
  const preview = element("div", { id: "preview", role: "status" });
  const reader = new Reader();
  /** The last text that was sent to the reader. @type {string | null} */
  let sent = null;

  /**
   * The dialog stays open, with its text, if the setup refuses the graph.
   * @param {Source} source
   * @param {Reading} reading
   */
  function choose(source, reading) {
    if (take(session, source, reading)) return dialog.close();
    fill(preview, say(session.notice.value?.text ?? ""));
    session.notice.value = null;
  }

  /** @param {Source} source */
  function show(source) {
    const { all, leading, offered, doubt } = source.readings;
    const cards = (/** @type {Reading[]} */ readings) => cardsOf(readings, (reading) => choose(source, reading));
    const offer = offered > 0 ? ". If you meant one of these graphs, choose it:" : "";
    const words = leading > 1 ? "Which graph did you mean?" : doubt && doubt + offer;
    const showAll = () => button("Read it another way", () => fill(preview, cards(all)));
    fill(
      preview,
      words ? say(words) : null,
      cards(likeliest(source.readings)),
      doubt === null && all[0].notes.length > 0 ? say(all[0].notes.join(" ")) : null,
      offered === 0 && all.length > 0 ? showAll() : null,
      hasColumns(source) && button(CHOOSE_COLUMNS, () => pickColumns(source, (reading) => choose(source, reading))),
    );
  }

  /**
   * Previews the typed text. If `isFinal` and the text has one clear reading, runs on that graph instead.
   * @param {boolean} isFinal
   */
  async function read(isFinal) {
    if (!isFinal && (text.value === sent || !dialog.open)) return;
    sent = text.value;
    if (!isFinal && sent.trim() === "") {
      reader.stop();
      return fill(preview);
    }
    try {
      if (session.isLocked.value) throw new Error(LOCKED);
      const source = await reader.read(new Blob([sent]));
      if (typeof source !== "string")
        return isFinal && source.readings.doubt === null ? choose(source, source.readings.all[0]) : show(source);
      if (!isFinal) return fill(preview, say("This is a lesson or a saved setup. Press “Read the text” to open it."));
      session.openLink(source);
      dialog.close();
    } catch (error) {
      if (!(error instanceof Cancelled)) fill(preview, say(messageOf(error)));
    }
  }
  const refresh = throttle(PREVIEW_INTERVAL, read);

  const pickAgain = pickersOfLastTable.get(session);
  const goBack = () => {
    dialog.close();
    pickAgain?.();
  };

  const dialog = openDialog(
    "Open a graph, a lesson or a saved setup",
    element(
      "p",
      {},
      "The graph can be a table, such as a CSV file, that holds an edge list, an adjacency matrix or an adjacency list. It can also be a file in Matrix Market, GraphML, GML, DOT, Pajek, graph6 or node-link JSON format. ",
      "You can also drop a file anywhere on the page. Nothing leaves your computer.",
    ),
    element("p", {}, element("label", { for: "file" }, "Pick a file "), picker),
    pickAgain !== undefined && element("p", {}, button("Go back to the last table", goBack)),
    element("p", {}, element("label", { for: "pasted" }, "Or type or paste a graph"), text),
    button("Read the text", () => read(true), "primary"),
    preview,
  );
  text.addEventListener("input", () => refresh(false));
  picker.addEventListener("change", () => {
    dialog.close();
    if (picker.files?.[0]) openFile(session, picker.files[0]);
  });
  dialog.addEventListener("close", () => reader.stop());
}
