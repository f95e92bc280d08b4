// The dialog in which a file is picked, or a graph typed under a live preview.

import { button, element, fill, openDialog } from "../dom.js";
import { Cancelled } from "../engine/remote.js";
import { messageOf } from "../notation.js";
import { throttle } from "../timing.js";
import { capitalised, cardsOf, likeliest } from "./candidates.js";
import { newReader, openFile, take, understand } from "./open.js";

/** @import { Session } from "../state/session.js" */

/** Milliseconds between previews while someone types. */
const PREVIEW_INTERVAL = 200;

/** @param {Session} session */
export function askForFile(session) {
  const picker = element("input", { id: "file", type: "file" });
  const placeholder = "1-2, 2-3, 3-1\nor [[0,1],[1,0]]\nor 1: 2 5 6";
  const text = element("textarea", { id: "pasted", rows: 5, spellcheck: "false", placeholder });
  const preview = element("div", { id: "preview", role: "status" });
  const say = (/** @type {string} */ words) => element("p", { class: "notice" }, words);
  /** @type {ReturnType<typeof newReader> | undefined} */
  let reader;

  // The text stays in its box until it has been understood.
  const closeIf = (/** @type {boolean} */ isTaken) => {
    if (isTaken) return dialog.close();
    fill(preview, element("p", { class: "notice error" }, session.notice.value?.text ?? ""));
    session.notice.value = null;
  };

  /** @param {string} typed */
  async function previewOf(typed) {
    if (typed.trim() === "") return [];
    const source = await understand(new Blob([typed]), () => (reader ??= newReader()));
    if (typeof source === "string") return [say("This is a saved setup.")];
    const { leading, offered, doubt } = source.readings;
    const offer = offered > 0 ? ". If one of these is meant, choose it:" : "";
    const words = leading > 1 ? "Which graph is meant?" : doubt && capitalised(doubt + offer);
    return [
      words ? say(words) : null,
      cardsOf(likeliest(source.readings), (reading) => closeIf(take(session, source, reading))),
    ];
  }

  const refresh = throttle(PREVIEW_INTERVAL, async (/** @type {string} */ typed) => {
    const shown = await previewOf(typed).catch((error) => (error instanceof Cancelled ? [] : [say(messageOf(error))]));
    if (typed === text.value) fill(preview, ...shown);
  });

  const dialog = openDialog(
    "Open a graph or a saved setup",
    element(
      "p",
      {},
      "An edge list, an adjacency matrix or list, Matrix Market, GraphML, GML, DOT, Pajek, graph6 or node-link JSON. ",
      "You can also drop a file anywhere on the page. Nothing leaves your computer.",
    ),
    element("p", {}, element("label", { for: "file" }, "Pick a file "), picker),
    element("p", {}, element("label", { for: "pasted" }, "Or type or paste a graph"), text),
    button("Read the text", async () => closeIf(await openFile(session, new Blob([text.value]))), "primary"),
    preview,
  );
  text.addEventListener("input", () => refresh(text.value));
  picker.addEventListener("change", () => {
    dialog.close();
    if (picker.files?.[0]) openFile(session, picker.files[0]);
  });
  dialog.addEventListener("close", () =>
    reader?.then(
      (remote) => remote.stop(),
      () => {},
    ),
  );
}
