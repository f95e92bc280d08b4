// Opening a graph file or a saved setup. Whatever goes wrong, the present graph stays.

import catalogue from "../../wasm/catalogue.js";
import readersUrl from "../../wasm/readers_bg.wasm?url";
import { element, openDialog } from "../dom.js";
import { compile } from "../engine/load.js";
import { Remote } from "../engine/remote.js";
import { messageOf } from "../notation.js";
import { LOCKED } from "../state/session.js";
import ReadersWorker from "../worker/readers.js?worker&inline";
import { adopt } from "./adopt.js";
import { cardsOf, likeliest } from "./candidates.js";
import { readSetup } from "./saved-setup.js";

/** @import { Session } from "../state/session.js" */
/** @import { Jobs, Reading, Readings } from "../worker/readers.js" */
/** @typedef {{ bytes: Uint8Array, readings: Readings }} Source */

/** Checked here too, so that a huge file is never read into memory. */
const MAX_BYTES = catalogue.most.fileBytes;
/** How much of a file a question shows. */
const SHOWN = { rows: 6, letters: 120, bytes: 1 << 16 };

/** @type {WebAssembly.Module | undefined} */
let readers;

/** A worker with the readers, for its user to stop. @returns {Promise<Remote<Jobs>>} */
export async function newReader() {
  readers ??= await compile(readersUrl);
  return new Remote(ReadersWorker, readers);
}

/** The link of a saved setup, or else the graphs that a file may mean. @param {Blob} file @param {() => Promise<Remote<Jobs>>} reader */
export async function understand(file, reader) {
  if (file.size > MAX_BYTES) throw new Error(`it is larger than the limit of ${MAX_BYTES / 2 ** 20} MB`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return readSetup(bytes) ?? { bytes, readings: await (await reader()).call("readGraph", bytes) };
}

/** Says whether the file was understood, or a question asked. @param {Session} session @param {Blob} file */
export async function openFile(session, file) {
  const name = file instanceof File ? `“${file.name}”` : "the text";
  /** @param {unknown} cause @param {[string, () => void][]} actions */
  const refuse = (cause, actions = []) => {
    const text = `Nothing was changed: ${name} could not be opened. ${messageOf(cause)}`;
    session.notice.value = { text, error: true, actions };
    return false;
  };
  if (session.isLocked.value) return refuse(new Error(LOCKED));
  /** @type {Promise<Remote<Jobs>> | undefined} */
  let reader;
  try {
    const source = await understand(file, () => (reader ??= newReader()));
    if (typeof source === "string") {
      session.openLink(source);
      return true;
    }
    const { all, leading, doubt } = source.readings;
    if (doubt === null) return take(session, source, all[0]);
    if (leading === 0)
      return refuse(new Error(doubt), all.length > 0 ? [["Read it another way", () => ask(session, source, all)]] : []);
    ask(session, source, likeliest(source.readings));
    return true;
  } catch (error) {
    return refuse(error);
  } finally {
    reader?.then(
      (remote) => remote.stop(),
      () => {},
    );
  }
}

/** Runs on one reading, and keeps the others at hand. @param {Session} session @param {Source} source @param {Reading} reading */
export function take(session, source, reading) {
  const { all } = source.readings;
  return adopt(session, reading, all.length > 1 ? () => ask(session, source, all) : null);
}

/** @param {Session} session @param {Source} source @param {Reading[]} offered */
function ask(session, source, offered) {
  const dialog = openDialog(
    "Which graph is meant?",
    element("p", {}, "The text begins:"),
    element("pre", {}, firstRows(source.bytes)),
    cardsOf(offered, (reading) => {
      dialog.close();
      take(session, source, reading);
    }),
  );
}

/** @param {Uint8Array} bytes */
function firstRows(bytes) {
  const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0]] ?? "utf-8";
  const rows = new TextDecoder(encoding)
    .decode(bytes.subarray(0, SHOWN.bytes))
    .trimEnd()
    .split(/\r\n?|\n/);
  const cut = (/** @type {string} */ row) => (row.length > SHOWN.letters ? `${row.slice(0, SHOWN.letters)}…` : row);
  return [...rows.slice(0, SHOWN.rows).map(cut), ...(rows.length > SHOWN.rows ? ["…"] : [])].join("\n");
}
