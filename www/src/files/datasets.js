// The tables that can be saved as CSV. Each part that loads on demand adds its own.

/** The first row holds the headings. @typedef {(string | number | null)[][]} Rows */
/** `figures` names the figures with which Share offers it. @typedef {{ name: string, title: string, figures: string[], rows(): Rows | null }} Dataset */

/** @type {Dataset[]} */
export const datasets = [];

/** @param {Rows} rows */
export const toCsv = (rows) => rows.map((row) => `${row.map(cell).join(",")}\n`).join("");

/** Excel reads a file as UTF-8 only if it begins with a byte-order mark. @param {BlobPart[]} lines */
export const csvFile = (lines) => new Blob(["\uFEFF", ...lines], { type: "text/csv" });

/** @param {string | number | null} value */
function cell(value) {
  if (typeof value !== "string") return value ?? "";
  // A spreadsheet would run such a name as a formula; after an apostrophe it stays text.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\n\r\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
