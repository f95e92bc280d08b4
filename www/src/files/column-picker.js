// Lets the user say which columns of a table make the edges, and previews the graph as they choose.

import { button, element, fill, openDialog, scroller } from "../dom.js";
import { Cancelled } from "../engine/remote.js";
import { messageOf } from "../notation.js";
import { capitalised, sketchOf } from "./candidates.js";
import { withDirection } from "./direction.js";
import { Reader } from "./reader.js";

/** @import { ColumnChoice } from "../../wasm/readers.js" */
/** @import { Reading } from "../worker/readers.js" */
/** @import { Source } from "./reader.js" */

export const CHOOSE_COLUMNS = "Choose the columns";

/** The picker offers no more columns than this, and shows no more letters of a cell. */
const MAX = { columns: 100, letters: 24 };

/** @param {string} cell */
const shortened = (cell) => (cell.length > MAX.letters ? `${cell.slice(0, MAX.letters - 1)}…` : cell);

/** @param {Source} source */
const widthOf = ({ readings }) => Math.max(0, ...(readings.table?.[0] ?? []).map((row) => row.length));

/** Whether the file is a table whose columns are worth choosing: it has more than two, or is an edge list. @param {Source} source */
export const hasColumns = (source) =>
  widthOf(source) > 2 || (widthOf(source) === 2 && Boolean(source.readings.all[0]?.columns));

/**
 * @param {Source} source
 * @param {(reading: Reading) => void} use
 * @param {{ columns?: ColumnChoice | null, directed?: boolean }} [inUse] `directed` is a direction that the user has chosen
 */
export function pickColumns(source, use, inUse = {}) {
  if (!source.readings.table) return;
  const [rows, likeliest] = source.readings.table;
  const columns = [...Array(Math.min(widthOf(source), MAX.columns)).keys()];
  const reader = new Reader();
  let choice = inUse.columns ?? likeliest;
  /** @type {Reading | undefined} */
  let previewed;

  const sample = scroller("The first rows");
  const preview = element("div", { id: "column-preview", role: "status" });
  const [from, to, nonzero, header] = ["from", "to", "nonzero", "header"].map((name) =>
    element("select", { id: `column-${name}` }),
  );
  const twoSets = element("input", { type: "checkbox", checked: choice.twoSets });
  const accept = button(
    "Use this graph",
    () => {
      dialog.close();
      if (previewed) use(previewed);
    },
    "primary",
  );

  function showChoice() {
    const headings = rows[choice.headerRows - 1] ?? [];
    const names = columns.map((column) => `${column + 1}${headings[column] ? `: ${shortened(headings[column])}` : ""}`);
    offer(from, names, choice.source);
    offer(to, names, choice.target);
    offer(nonzero, ["(No column)", ...names], (choice.nonzero ?? -1) + 1);
    offer(
      header,
      rows.map((_, count) => ["None", "The first row"][count] ?? `The first ${count} rows`),
      choice.headerRows,
    );
    fill(sample, tableOf(rows, columns, choice));
  }

  async function showGraph() {
    accept.disabled = true;
    const say = (/** @type {string} */ words) =>
      fill(preview, element("p", { class: "notice error" }, capitalised(words)));
    try {
      const { all, doubt } = await reader.readColumns(source.bytes, choice);
      previewed = all[0];
      if (doubt !== null) return say(doubt);
      fill(
        preview,
        element(
          "div",
          { class: "candidates" },
          element("div", {}, ...sketchOf(withDirection(previewed, inUse.directed))),
        ),
        element("p", { class: "hint" }, previewed.notes.join(" ")),
      );
      accept.disabled = false;
    } catch (error) {
      if (!(error instanceof Cancelled)) say(messageOf(error));
    }
  }

  /** @param {string} words @param {HTMLSelectElement} menu */
  const labelled = (words, menu) => [element("label", { for: menu.id }, words), menu];
  const dialog = openDialog(
    "Which columns make the edges?",
    element("p", {}, "Each row of the table joins two vertices. Say which columns name them."),
    sample,
    element(
      "div",
      { id: "column-choice" },
      ...labelled("From column", from),
      ...labelled("To column", to),
      ...labelled("No edge if 0 in", nonzero),
      ...labelled("Header", header),
      element(
        "label",
        { class: "choice" },
        twoSets,
        "The two columns are separate sets, such as students and clubs that are both numbered from 1",
      ),
    ),
    preview,
    accept,
  );
  dialog.addEventListener("change", ({ target }) => {
    choice = {
      source: from.selectedIndex,
      target: to.selectedIndex,
      nonzero: nonzero.selectedIndex > 0 ? nonzero.selectedIndex - 1 : null,
      headerRows: header.selectedIndex,
      twoSets: twoSets.checked,
    };
    showChoice();
    reveal(sample, target === to ? choice.target : target === nonzero ? choice.nonzero : choice.source);
    showGraph();
  });
  dialog.addEventListener("close", () => reader.stop());
  showChoice();
  reveal(sample, choice.source);
  showGraph();
}

/** Scrolls a wide table sideways to a column. The dialog itself stays still. @param {HTMLElement} sample @param {number | null} column */
function reveal(sample, column) {
  const head = sample.querySelectorAll("th")[column ?? -1];
  if (head) sample.scrollLeft = head.offsetLeft + (head.offsetWidth - sample.clientWidth) / 2;
}

/** @param {HTMLSelectElement} menu @param {string[]} labels @param {number} chosen */
function offer(menu, labels, chosen) {
  fill(menu, ...labels.map((label) => element("option", {}, label)));
  menu.selectedIndex = chosen;
}

/** The first rows, under the number and the role of each column. @param {string[][]} rows @param {number[]} columns @param {ColumnChoice} choice */
function tableOf(rows, columns, { source, target, nonzero, headerRows }) {
  const roleOf = (/** @type {number} */ column) =>
    column === source ? "from" : column === target ? "to" : column === nonzero ? "0: no edge" : "";
  const heads = columns.map((column) =>
    element("th", { scope: "col" }, `${column + 1}${roleOf(column) && ` (${roleOf(column)})`}`),
  );
  const lines = rows.map((row, index) =>
    element(
      "tr",
      { class: index < headerRows && "above-data" },
      ...columns.map((column) =>
        element("td", { class: roleOf(column) !== "" && "in-use" }, shortened(row[column] ?? "")),
      ),
    ),
  );
  return element(
    "table",
    { id: "first-rows" },
    element("thead", {}, element("tr", {}, ...heads)),
    element("tbody", {}, ...lines),
  );
}
