// Opening a graph file or a saved setup. Whatever goes wrong, the present graph stays.

import catalogue from "../../wasm/catalogue.js";
import readersUrl from "../../wasm/readers_bg.wasm?url";
import { button, element, openDialog } from "../dom.js";
import { compile } from "../engine/load.js";
import { Remote } from "../engine/remote.js";
import { counted, messageOf } from "../notation.js";
import { onGraph, without } from "../state/edits.js";
import { dynamicsOf } from "../state/entries.js";
import { LOCKED } from "../state/session.js";
import ReadersWorker from "../worker/readers.js?worker&inline";
import { readSetup } from "./saved-setup.js";

/** @import { Reading } from "../../wasm/readers.js" */
/** @import { Setup } from "../state/edits.js" */
/** @import { Session } from "../state/session.js" */

/** Checked here too, so that a huge file is never read into memory. */
const MAX_BYTES = catalogue.most.fileBytes;

/** @type {WebAssembly.Module | undefined} */
let readers;

/** @param {Session} session */
export function askForFile(session) {
  const picker = element("input", { id: "file", type: "file" });
  const text = element("textarea", {
    id: "pasted",
    rows: 7,
    spellcheck: "false",
    placeholder: "Ann Bob\nBob Cy\nCy Ann",
  });
  const open = (/** @type {Blob | undefined} */ file) => {
    dialog.close();
    if (file) openFile(session, file);
  };
  picker.addEventListener("change", () => open(picker.files?.[0]));
  // The text stays in its box until it has been understood.
  const fault = element("p", { class: "notice error", role: "alert", hidden: true });
  const readPasted = async () => {
    if (await openFile(session, new Blob([text.value]))) return dialog.close();
    fault.hidden = false;
    fault.textContent = session.notice.value?.text ?? "";
    session.notice.value = null;
  };
  const dialog = openDialog(
    "Open a graph or a saved setup",
    element(
      "p",
      {},
      "An edge list, an adjacency matrix, Matrix Market, GraphML, GML, DOT, Pajek, graph6 or node-link JSON. ",
      "You can also drop a file anywhere on the page. Nothing leaves your computer.",
    ),
    element("p", {}, element("label", { for: "file" }, "Pick a file "), picker),
    element("p", {}, element("label", { for: "pasted" }, "Or paste its text"), text),
    fault,
    button("Read the text", readPasted, "primary"),
  );
}

/** Says whether the file was understood. @param {Session} session @param {Blob} file */
export async function openFile(session, file) {
  const name = file instanceof File ? `“${file.name}”` : "the text";
  try {
    if (session.isLocked.value) throw new Error(LOCKED);
    if (file.size > MAX_BYTES) throw new Error(`it is larger than the limit of ${MAX_BYTES / 2 ** 20} MB`);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const link = readSetup(bytes);
    if (link === null) return adopt(session, await readGraph(bytes));
    session.openLink(link);
    return true;
  } catch (error) {
    session.notice.value = {
      text: `Nothing was changed: ${name} could not be opened. ${messageOf(error)}`,
      error: true,
    };
    return false;
  }
}

/** @param {Uint8Array} bytes */
async function readGraph(bytes) {
  readers ??= await compile(readersUrl);
  /** @type {Remote<import("../worker/readers.js").Jobs>} */
  const remote = new Remote(ReadersWorker, readers);
  return remote.call("readGraph", bytes).finally(() => remote.stop());
}

/** Runs on a graph that was read, and says what was understood. @param {Session} session @param {Reading} reading */
function adopt(session, reading) {
  const { keys, format, notes } = reading;
  const directed = keys.directed === "true";
  const present = session.setup.value ?? { k: "0" };
  const mustLeave = directed && dynamicsOf(present).undirectedOnly;
  const sameVertices = present.graph === keys.graph && present.names === keys.names;
  const fitted = without(present, mustLeave ? "dynamics" : "", sameVertices ? "" : "start");
  session.tool.value = null;
  if (
    !session.apply(
      onGraph(
        { ...fitted, k: keys.n === present.n ? present.k : String(Math.max(Number(present.k), catalogue.usual.k)) },
        keys,
      ),
      null,
    )
  )
    return false;
  if (session.view.value === "lessons") session.steer({ view: undefined, lesson: undefined, scene: undefined });

  const pairs = keys.edges ? keys.edges.split(",").map((pair) => pair.split("-")) : [];
  const edges = directed ? pairs.length : new Set(pairs.map((pair) => pair.toSorted().join())).size;
  /** @param {Setup} changes */
  const again = (changes) => () => adopt(session, { ...reading, keys: { ...keys, ...changes } });
  /** @type {[string, () => void][]} */
  const actions = [[directed ? "Make it undirected" : "Make it directed", again({ directed: String(!directed) })]];
  if (directed)
    actions.push([
      "Reverse the arrows",
      () => again({ edges: pairs.map((pair) => pair.toReversed().join("-")).join() })(),
    ]);
  const leaving = `${dynamicsOf(present).label} needs an undirected graph, so the dynamics is now ${dynamicsOf({}).name}.`;
  session.notice.value = {
    text: `Read as ${format}: ${counted(Number(keys.n), "vertex", "vertices")}, ${counted(edges, "edge")}, ${directed ? "directed" : "undirected"}.`,
    details: mustLeave ? [...notes, leaving] : notes,
    actions,
  };
  return true;
}
