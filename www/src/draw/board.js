// A board of rows of A, at any size: squares when there is room, a matrix picture when not.

import { through } from "./pen.js";
import { roundStep } from "./plot.js";

/** @import { Stage } from "../worker/simulation.js" */
/** @import { Box, Path, Pen, Point } from "./pen.js" */

const MARGIN = { left: 30, top: 18, right: 8, bottom: 4 };
const LARGEST_SQUARE = 110;

export class Board {
  /** As large as fits in `room`, with its labels. @param {{ width: number, height: number }} room @param {number} rows @param {number} columns */
  static within(room, rows, columns) {
    const [most, tallest] = [room.width - MARGIN.left - MARGIN.right, room.height - MARGIN.top - MARGIN.bottom];
    // Small squares stretch, so that the picture still fills its panel.
    const side = Math.max(14, Math.min(most / columns, tallest / rows, LARGEST_SQUARE));
    const [width, height] = [Math.min(most, columns * side), Math.min(tallest, rows * side)];
    const corner = { x: MARGIN.left + (most - width) / 2, y: MARGIN.top + (tallest - height) / 2 };
    return new Board({ ...corner, width, height }, rows, columns);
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

  /** @param {number} row @param {number} column possibly between two @returns {Point} */
  centre(row, column) {
    return { x: this.box.x + (column + 0.5) * this.cellWidth, y: this.box.y + (row + 0.5) * this.cellHeight };
  }

  /** @param {Point} point */
  squareAt({ x, y }) {
    const row = Math.floor((y - this.box.y) / this.cellHeight);
    const column = Math.floor((x - this.box.x) / this.cellWidth);
    return row >= 0 && row < this.rows && column >= 0 && column < this.columns ? { row, column } : null;
  }

  /** A square, grown to `least` each way if it is smaller. @param {Path} path @param {number} row @param {number} column */
  square(path, row, column, least = 1) {
    const { x, y } = this.centre(row, column);
    const [width, height] = [Math.max(this.cellWidth, least), Math.max(this.cellHeight, least)];
    path.rect(x - width / 2, y - height / 2, width, height);
  }

  /** @param {number} row @returns {Box} */
  rowBox(row) {
    return { ...this.box, y: this.box.y + row * this.cellHeight, height: this.cellHeight };
  }

  /**
   * Lights the allowed squares.
   * @param {Pen} pen
   * @param {Stage} stage
   * @param {(row: number) => number | null} vertexOf whose row of A each row is; null if all of it is allowed
   */
  light(pen, { rowStarts, columns, complete }, vertexOf, opacity = 1) {
    // Rows thinner than a pixel cannot all be shown; each one that is stands for its neighbours.
    const stride = Math.ceil(1 / this.cellHeight);
    pen.shape({ fill: pen.theme.square, opacity }, (path) => {
      for (let row = 0; row < this.rows; row += stride) {
        const { x, y, height } = this.rowBox(row);
        const lightUp = (/** @type {number} */ first, /** @type {number} */ count) =>
          path.rect(
            x + first * this.cellWidth,
            y,
            Math.max(1, count * this.cellWidth),
            height * Math.min(stride, this.rows - row),
          );
        const vertex = complete ? null : vertexOf(row);
        if (vertex === null) lightUp(0, this.columns);
        else forEachRun(columns.subarray(rowStarts[vertex], rowStarts[vertex + 1]), lightUp);
      }
    });
  }

  /** The forbidden ground, under everything. @param {Pen} pen */
  ground(pen) {
    pen.box({ fill: pen.theme.forbidden }, this.box);
  }

  /** The lines between the squares, and the frame. @param {Pen} pen */
  rule(pen) {
    const { x, y, width, height } = this.box;
    if (this.side >= 5) {
      pen.shape({ stroke: pen.theme.edge, width: 0.6, opacity: 0.5 }, (path) => {
        for (let row = 1; row < this.rows; row++)
          through(
            path,
            [x, x + width].map((x) => ({ x, y: y + row * this.cellHeight })),
          );
        for (let column = 1; column < this.columns; column++)
          through(
            path,
            [y, y + height].map((y) => ({ x: x + column * this.cellWidth, y })),
          );
      });
    }
    this.frame(pen);
  }

  /** The outline and the columns' numbers. @param {Pen} pen */
  frame(pen) {
    pen.box({ stroke: pen.theme.muted }, this.box);
    for (const column of labelled(this.columns, this.cellWidth, 5 + 7 * String(this.columns).length)) {
      pen.text(String(column + 1), this.centre(0, column).x, this.box.y - 9, { size: 13 });
    }
  }

  /** @param {Pen} pen @param {(row: number) => number} numberOf */
  numberRows(pen, numberOf) {
    for (const row of labelled(this.rows, this.cellHeight, 13)) {
      pen.text(String(numberOf(row)), this.box.x - 5, this.centre(row, 0).y, { size: 13, align: "end" });
    }
  }
}

/** Which of `count` places, `pitch` apart, to number, if a label needs `room`. @param {number} count @param {number} pitch @param {number} room */
export function labelled(count, pitch, room) {
  const step = pitch >= room ? 1 : roundStep((1.2 * room) / pitch);
  const marks = Array.from({ length: Math.floor(count / step) }, (_, index) => (index + 1) * step - 1);
  return step > 2 ? [0, ...marks] : marks;
}

/** @param {Uint16Array} ascending @param {(first: number, count: number) => void} visit each run of consecutive numbers */
function forEachRun(ascending, visit) {
  for (let first = 0, last = 0; first < ascending.length; first = ++last) {
    while (ascending[last + 1] === ascending[last] + 1) last++;
    visit(ascending[first], last - first + 1);
  }
}
