// Opening a graph file, a lesson or a saved setup. Whatever goes wrong, the present graph stays.

import { button, element, openDialog } from "../dom.js";
import { messageOf } from "../notation.js";
import { LOCKED } from "../state/session.js";
import { adopt } from "./adopt.js";
import { capitalised, cardsOf, likeliest } from "./candidates.js";
import { CHOOSE_COLUMNS, hasColumns, pickColumns } from "./column-picker.js";
import { Reader } from "./reader.js";
import { encodingOf } from "./saved-setup.js";

/** @import { Session } from "../state/session.js" */
/** @import { Reading } from "../worker/readers.js" */
/** @import { Source } from "./reader.js" */

/** How much of a file is quoted when the user is asked which graph it means. */
const SHOWN = { rows: 6, letters: 120, bytes: 1 << 16 };

/** Opens the column picker on the table that gave a graph last. The notice that offered it may be gone. @type {WeakMap<Session, () => void>} */
export const pickersOfLastTable = new WeakMap();

/** @param {Session} session @param {Blob} file */
export async function openFile(session, file) {
  const name = file instanceof File ? `“${file.name}”` : "the text";
  /** @param {unknown} cause @param {[string, () => void][]} actions */
  const refuse = (cause, actions = []) => {
    const text = `Nothing was changed: ${name} could not be opened. ${capitalised(messageOf(cause))}`;
    session.notice.value = { text, error: true, actions };
  };
  if (session.isLocked.value) return refuse(new Error(LOCKED));
  const reader = new Reader();
  try {
    const source = await reader.read(file);
    if (typeof source === "string") return session.openLink(source);
    const { all, leading, doubt } = source.readings;
    const pick = () => pickColumns(source, (reading) => take(session, source, reading));
    if (doubt === null) take(session, source, all[0]);
    else if (leading > 0) ask(session, source, likeliest(source.readings));
    else refuse(new Error(doubt), otherWays(session, source, pick));
  } catch (error) {
    refuse(error);
  } finally {
    reader.stop();
  }
}

/**
 * Runs on one reading of a file, and offers the other readings in the notice.
 * @param {Session} session
 * @param {Source} source
 * @param {Reading} reading
 * @param {boolean} [chosenDirection] whether the user has made the graph directed, or undirected
 */
export function take(session, source, reading, chosenDirection) {
  /** @param {Reading} inUse the reading, with any changes to its direction @param {boolean} [directed] */
  function offerOtherWays(inUse, directed) {
    const pick = () =>
      pickColumns(source, (other) => take(session, source, other, directed), { columns: inUse.columns, directed });
    if (hasColumns(source)) pickersOfLastTable.set(session, pick);
    return otherWays(session, source, pick, reading);
  }
  return adopt(session, reading, offerOtherWays, chosenDirection);
}

/** @param {Session} session @param {Source} source @param {() => void} pick opens the column picker @param {Reading} [inUse] */
function otherWays(session, source, pick, inUse) {
  const { all } = source.readings;
  /** @type {[string, () => void][]} */
  const actions = [];
  if (all.some((reading) => reading !== inUse))
    actions.push(["Read it another way", () => ask(session, source, all, inUse)]);
  if (hasColumns(source)) actions.push([CHOOSE_COLUMNS, pick]);
  return actions;
}

/** @param {Session} session @param {Source} source @param {Reading[]} offered @param {Reading} [inUse] */
function ask(session, source, offered, inUse) {
  const choose = (/** @type {Reading} */ reading) => {
    dialog.close();
    take(session, source, reading);
  };
  const dialog = openDialog(
    "Which graph did you mean?",
    element("p", {}, "The text begins:"),
    element("pre", {}, firstRows(source.bytes)),
    cardsOf(offered, choose, inUse),
    hasColumns(source) && button(CHOOSE_COLUMNS, () => pickColumns(source, choose, { columns: inUse?.columns })),
  );
}

/** @param {Uint8Array} bytes */
function firstRows(bytes) {
  const rows = new TextDecoder(encodingOf(bytes))
    .decode(bytes.subarray(0, SHOWN.bytes))
    .trimEnd()
    .split(/\r\n?|\n/);
  const cut = (/** @type {string} */ row) => (row.length > SHOWN.letters ? `${row.slice(0, SHOWN.letters)}…` : row);
  return [...rows.slice(0, SHOWN.rows).map(cut), ...(rows.length > SHOWN.rows ? ["…"] : [])].join("\n");
}
