// The key of a figure. It has rows of its own, outside the picture, so that nothing can run through it.

import { firstTermIn } from "../glossary/terms.js";
import { drawMarks } from "./pieces.js";

/** @import { Box, Pen, Style } from "./pen.js" */

/** Draws a sample of what an entry stands for. @typedef {(pen: Pen, box: Box) => void} Icon */
/** @typedef {{ label: string, icon?: Icon }} KeyEntry */

export const KEY_ROW_HEIGHT = 18;
const TEXT_SIZE = 14;
const ICON = { width: 22, height: 12, gap: 6 };
const GAP_BETWEEN_ENTRIES = 15;
/** The key gives up its last rows before it takes more than this share of the figure's height. */
const MAX_SHARE = 0.45;

export class Key {
  /** @type {(KeyEntry & { x: number, row: number })[]} */
  #placed = [];

  /**
   * Lays the entries out in rows.
   * @param {Pen} pen
   * @param {KeyEntry[]} entries
   * @param {{ minRows?: number, maxRows?: number, left?: number }} [layout] `minRows` keeps the picture still while entries come and go
   */
  constructor(
    pen,
    entries,
    { minRows = 0, maxRows = Math.max(1, Math.floor((MAX_SHARE * pen.height) / KEY_ROW_HEIGHT)), left = 2 } = {},
  ) {
    let x = left;
    let row = 0;
    for (const entry of entries) {
      const indent = entry.icon ? ICON.width + ICON.gap : 0;
      const label = shortened(pen, entry.label, pen.width - left - indent);
      const width = indent + pen.widthOf(label, TEXT_SIZE);
      if (x > left && x + width > pen.width) {
        x = left;
        row++;
      }
      if (row < maxRows) this.#placed.push({ ...entry, label, x, row });
      x += width + GAP_BETWEEN_ENTRIES;
    }
    this.rows = Math.min(maxRows, Math.max(minRows, entries.length > 0 ? row + 1 : 0));
    this.height = this.rows * KEY_ROW_HEIGHT;
  }

  /** @param {Pen} pen @param {number} top */
  draw(pen, top) {
    for (const { label, icon, x, row } of this.#placed) {
      const y = top + (row + 0.5) * KEY_ROW_HEIGHT + 1;
      icon?.(pen, { x, y: y - ICON.height / 2, width: ICON.width, height: ICON.height });
      const place = { x: icon ? x + ICON.width + ICON.gap : x, y };
      pen.label(label, [place], { size: TEXT_SIZE, align: "start", colour: pen.theme.ink, term: firstTermIn(label) });
    }
  }
}

/** Drops the last words of a label until it fits. @param {Pen} pen @param {string} label @param {number} width */
function shortened(pen, label, width) {
  const words = label.split(" ");
  let text = label;
  while (words.length > 1 && pen.widthOf(text, TEXT_SIZE) > width) {
    words.pop();
    text = `${words.join(" ")}…`;
  }
  return text;
}

/** A stretch of line, with the mark of the curve of that number if one is given. @param {Style} style @param {number} [mark] @returns {Icon} */
export const lineIcon =
  (style, mark) =>
  (pen, { x, y, width, height }) => {
    const middle = y + height / 2;
    pen.line(style, [
      { x: x + 1, y: middle },
      { x: x + width - 1, y: middle },
    ]);
    if (mark !== undefined) drawMarks(pen, mark, [{ x: x + width / 2, y: middle }]);
  };

/** Patches of colour side by side. @param {string[]} colours @param {number} [opacity] @returns {Icon} */
export const swatchIcon =
  (colours, opacity = 1) =>
  (pen, box) => {
    const width = box.width / colours.length;
    for (const [index, fill] of colours.entries())
      pen.box({ fill, opacity }, { ...box, x: box.x + index * width, width });
  };
