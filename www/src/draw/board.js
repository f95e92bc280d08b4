// A board of squares, and the n × n board of the matrix A.

import { roundStep } from "./scale.js";

/** @import { Stage } from "../worker/stage.js" */
/** @import { Box, Path, Pen, Point } from "./pen.js" */

export const MARGIN = { left: 26, top: 19, right: 4, bottom: 2 };
const MAX_SQUARE = 110;
/** Squares smaller than this stretch, up to this size, so that the board fills more of its room. */
const STRETCHED_SQUARE = 14;
/** A board with smaller squares than this is drawn as a picture of its matrix, without lines. */
const MIN_SQUARE = 5;

export class Board {
  /** As large as fits in `room` with its labels, and in the middle of it. @param {{ width: number, height: number }} room @param {number} rows @param {number} columns */
  static within(room, rows, columns) {
    const maxWidth = room.width - MARGIN.left - MARGIN.right;
    const maxHeight = room.height - MARGIN.top - MARGIN.bottom;
    const side = Math.max(STRETCHED_SQUARE, Math.min(maxWidth / columns, maxHeight / rows, MAX_SQUARE));
    const width = Math.min(maxWidth, columns * side);
    const height = Math.min(maxHeight, rows * side);
    const box = { x: MARGIN.left + (maxWidth - width) / 2, y: MARGIN.top + (maxHeight - height) / 2, width, height };
    return new Board(box, rows, columns);
  }

  /** @param {Box} box @param {number} rows @param {number} columns */
  constructor(box, rows, columns) {
    this.box = box;
    this.rows = rows;
    this.columns = columns;
    this.cellWidth = box.width / columns;
    this.cellHeight = box.height / rows;
    this.side = Math.min(this.cellWidth, this.cellHeight);
  }

  /** @param {number} row @param {number} column either may lie between two @returns {Point} */
  centre(row, column) {
    return { x: this.box.x + (column + 0.5) * this.cellWidth, y: this.box.y + (row + 0.5) * this.cellHeight };
  }

  /** @param {Point} point */
  squareAt({ x, y }) {
    const row = Math.floor((y - this.box.y) / this.cellHeight);
    const column = Math.floor((x - this.box.x) / this.cellWidth);
    return row >= 0 && row < this.rows && column >= 0 && column < this.columns ? { row, column } : null;
  }

  /** A square, grown to `minSide` each way if it is smaller. @param {Path} path @param {number} row @param {number} column */
  square(path, row, column, minSide = 1) {
    const { x, y } = this.centre(row, column);
    const width = Math.max(this.cellWidth, minSide);
    const height = Math.max(this.cellHeight, minSide);
    path.rect(x - width / 2, y - height / 2, width, height);
  }

  /** @param {number} row @returns {Box} */
  rowBox(row) {
    return { ...this.box, y: this.box.y + row * this.cellHeight, height: this.cellHeight };
  }

  /** The forbidden squares, under everything. @param {Pen} pen */
  ground(pen) {
    pen.box({ fill: pen.theme.forbidden }, this.box);
  }

  /** On the n × n board, lights the squares where A has a 1. @param {Pen} pen @param {Stage} stage */
  light(pen, { rowStarts, columns, complete }) {
    if (complete) return pen.box({ fill: pen.theme.square }, this.box);
    const allowed = (/** @type {number} */ row) => columns.subarray(rowStarts[row], rowStarts[row + 1]);
    if (this.side < MIN_SQUARE) return this.#lightAsPicture(pen, allowed);
    pen.shape({ fill: pen.theme.square }, (path) => {
      for (let row = 0; row < this.rows; row++) for (const column of allowed(row)) this.square(path, row, column);
    });
  }

  /** The picture has at most one cell to a pixel. A row that is drawn stands for those that are not. @param {Pen} pen @param {(row: number) => Uint16Array} allowed */
  #lightAsPicture(pen, allowed) {
    const rows = Math.min(this.rows, Math.ceil(this.box.height));
    const columns = Math.min(this.columns, Math.ceil(this.box.width));
    const values = new Uint8Array(rows * columns);
    for (let row = 0; row < rows; row++)
      for (const column of allowed(Math.floor((row * this.rows) / rows)))
        values[row * columns + Math.floor((column * columns) / this.columns)] = 1;
    pen.cells(this.box, { columns, values, colours: [pen.theme.forbidden, pen.theme.square] });
  }

  /** The lines between the squares, and the frame. @param {Pen} pen */
  rule(pen) {
    const { x, y, width, height } = this.box;
    if (this.side >= MIN_SQUARE) {
      pen.shape({ fill: pen.theme.edge, opacity: 0.4 }, (path) => {
        for (let row = 1; row < this.rows; row++) path.rect(x, y + row * this.cellHeight - 0.3, width, 0.6);
        for (let column = 1; column < this.columns; column++)
          path.rect(x + column * this.cellWidth - 0.3, y, 0.6, height);
      });
    }
    pen.box({ stroke: pen.theme.muted }, this.box);
  }

  /** Numbers the rows and the columns from 1, as densely as there is room for. @param {Pen} pen */
  number(pen) {
    const { x, y } = this.box;
    for (const column of labelled(this.columns, this.cellWidth, 5 + 7 * String(this.columns).length))
      pen.label(String(column + 1), [{ x: this.centre(0, column).x, y: y - 10 }], { size: 13 });
    for (const row of labelled(this.rows, this.cellHeight, 13))
      pen.label(String(row + 1), [{ x: x - 3, y: this.centre(row, 0).y }], { size: 13, align: "end" });
  }
}

/** Which of `count` places, `pitch` apart, to number, if a label needs `room`. @param {number} count @param {number} pitch @param {number} room */
export function labelled(count, pitch, room) {
  const step = pitch >= room ? 1 : roundStep((1.2 * room) / pitch);
  const marks = Array.from({ length: Math.floor(count / step) }, (_, index) => (index + 1) * step - 1);
  return step > 2 ? [0, ...marks] : marks;
}
