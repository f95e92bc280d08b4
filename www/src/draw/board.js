// A board of rows of A, at any size: squares when there is room, a matrix picture when not.

import { roundStep } from "./plot.js";
import { placed, WHOLE } from "./zoom.js";

/** @import { Stage } from "../worker/stage.js" */
/** @import { Box, Path, Pen, Point } from "./pen.js" */
/** @import { Focus } from "./zoom.js" */

export const MARGIN = { left: 30, top: 18, right: 8, bottom: 4 };
const MAX_SQUARE = 110;
/** Below this the board is a matrix picture. */
export const MIN_SQUARE = 5;

export class Board {
  /** As large as fits in `room` with its labels, or a part of it enlarged. @param {{ width: number, height: number }} room @param {number} rows @param {number} columns @param {Focus} focus */
  static within(room, rows, columns, focus = WHOLE) {
    const [most, tallest] = [room.width - MARGIN.left - MARGIN.right, room.height - MARGIN.top - MARGIN.bottom];
    const fitting = Math.min(most / columns, tallest / rows, MAX_SQUARE);
    // Small squares stretch, so that the picture still fills its panel. A zoom makes them square again.
    const length = (/** @type {number} */ count, /** @type {number} */ space) =>
      Math.max(Math.min(space, count * Math.max(14, fitting)), count * fitting * focus.zoom);
    const space = { x: MARGIN.left, y: MARGIN.top, width: most, height: tallest };
    const box = placed(space, { width: length(columns, most), height: length(rows, tallest) }, focus);
    const [x, y] = [Math.max(box.x, space.x), Math.max(box.y, space.y)];
    return new Board(box, rows, columns, {
      x,
      y,
      width: Math.min(box.width, most),
      height: Math.min(box.height, tallest),
    });
  }

  /** @param {Box} box @param {number} rows @param {number} columns @param {Box} window the part of the box that is in sight */
  constructor(box, rows, columns, window = box) {
    this.box = box;
    this.window = window;
    this.rows = rows;
    this.columns = columns;
    this.cellWidth = box.width / columns;
    this.cellHeight = box.height / rows;
    this.side = Math.min(this.cellWidth, this.cellHeight);
    /** The first row and column in sight, and those just past the last. */
    this.top = Math.floor((window.y - box.y) / this.cellHeight);
    this.left = Math.floor((window.x - box.x) / this.cellWidth);
    this.bottom = Math.min(rows, Math.ceil((window.y + window.height - box.y) / this.cellHeight));
    this.right = Math.min(columns, Math.ceil((window.x + window.width - box.x) / this.cellWidth));
  }

  /** Keeps what is drawn inside the window, if the board is larger. @param {Pen} pen @param {() => void} draw */
  inside(pen, draw) {
    if (this.box.width > this.window.width || this.box.height > this.window.height) pen.clip(this.window, draw);
    else draw();
  }

  /** Whether a row's middle is in sight. @param {number} row possibly between two */
  showsRow(row) {
    const down = this.centre(row, 0).y - this.window.y;
    return down >= 0 && down <= this.window.height;
  }

  /** @param {number} row @param {number} column possibly between two @returns {Point} */
  centre(row, column) {
    return { x: this.box.x + (column + 0.5) * this.cellWidth, y: this.box.y + (row + 0.5) * this.cellHeight };
  }

  /** @param {Point} point */
  squareAt({ x, y }) {
    const row = Math.floor((y - this.box.y) / this.cellHeight);
    const column = Math.floor((x - this.box.x) / this.cellWidth);
    return row >= this.top && row < this.bottom && column >= this.left && column < this.right ? { row, column } : null;
  }

  /** A square, grown to `least` each way if it is smaller. @param {Path} path @param {number} row @param {number} column */
  square(path, row, column, least = 1) {
    const { x, y } = this.centre(row, column);
    const [width, height] = [Math.max(this.cellWidth, least), Math.max(this.cellHeight, least)];
    path.rect(x - width / 2, y - height / 2, width, height);
  }

  /** @param {number} row @returns {Box} */
  rowBox(row) {
    return { ...this.window, y: this.box.y + row * this.cellHeight, height: this.cellHeight };
  }

  /**
   * Lights the allowed squares.
   * @param {Pen} pen
   * @param {Stage} stage
   * @param {(row: number) => number | null} vertexOf whose row of A each row is; null if all of it is allowed
   */
  light(pen, { rowStarts, columns, complete }, vertexOf, opacity = 1) {
    const allowed = (/** @type {number} */ row) => {
      const vertex = complete ? null : vertexOf(row);
      return vertex === null ? null : columns.subarray(rowStarts[vertex], rowStarts[vertex + 1]);
    };
    if (this.side < MIN_SQUARE) return this.#lightAsMatrix(pen, allowed);
    pen.shape({ fill: pen.theme.square, opacity }, (path) => {
      for (let row = this.top; row < this.bottom; row++) {
        const [lit, y] = [allowed(row), this.rowBox(row).y];
        const lightUp = (/** @type {number} */ first, /** @type {number} */ count) =>
          path.rect(this.box.x + first * this.cellWidth, y, count * this.cellWidth, this.cellHeight);
        if (lit) forEachRange(lit, lightUp);
        else lightUp(0, this.columns);
      }
    });
  }

  /** At most a cell to a pixel. A row that is shown stands for those that are not. @param {Pen} pen @param {(row: number) => Uint16Array | null} allowed */
  #lightAsMatrix(pen, allowed) {
    const [rowsInSight, columnsInSight] = [this.bottom - this.top, this.right - this.left];
    const box = {
      x: this.box.x + this.left * this.cellWidth,
      y: this.box.y + this.top * this.cellHeight,
      width: columnsInSight * this.cellWidth,
      height: rowsInSight * this.cellHeight,
    };
    const rows = Math.min(rowsInSight, Math.ceil(box.height));
    const columns = Math.min(columnsInSight, Math.ceil(box.width));
    const values = new Uint8Array(rows * columns);
    for (let row = 0; row < rows; row++) {
      const lit = allowed(this.top + Math.floor((row * rowsInSight) / rows));
      if (!lit) values.fill(1, row * columns, (row + 1) * columns);
      for (const column of lit ?? []) {
        const cell = Math.floor(((column - this.left) * columns) / columnsInSight);
        if (cell >= 0 && cell < columns) values[row * columns + cell] = 1;
      }
    }
    pen.cells(box, { columns, values, colours: [pen.theme.forbidden, pen.theme.square] });
  }

  /** The forbidden ground, under everything. @param {Pen} pen */
  ground(pen) {
    pen.box({ fill: pen.theme.forbidden }, this.window);
  }

  /** The lines between the squares, and the frame. @param {Pen} pen */
  rule(pen) {
    const { x, y, width, height } = this.window;
    if (this.side >= MIN_SQUARE) {
      pen.shape({ fill: pen.theme.edge, opacity: 0.4 }, (path) => {
        for (let row = this.top + 1; row < this.bottom; row++) path.rect(x, this.rowBox(row).y - 0.3, width, 0.6);
        for (let column = this.left + 1; column < this.right; column++)
          path.rect(this.box.x + column * this.cellWidth - 0.3, y, 0.6, height);
      });
    }
    this.frame(pen);
  }

  /** The outline and the columns' numbers. @param {Pen} pen */
  frame(pen) {
    const { x, y, width } = this.window;
    pen.box({ stroke: pen.theme.muted }, this.window);
    for (const column of labelled(this.columns, this.cellWidth, 5 + 7 * String(this.columns).length)) {
      const middle = this.centre(0, column).x;
      if (middle >= x && middle <= x + width) pen.text(String(column + 1), middle, y - 9, { size: 13 });
    }
  }

  /** @param {Pen} pen @param {(row: number) => number} numberOf */
  numberRows(pen, numberOf) {
    for (const row of labelled(this.rows, this.cellHeight, 13).filter((row) => this.showsRow(row))) {
      pen.text(String(numberOf(row)), this.window.x - 4, this.centre(row, 0).y, { size: 13, align: "end" });
    }
  }
}

/** Which of `count` places, `pitch` apart, to number, if a label needs `room`. @param {number} count @param {number} pitch @param {number} room */
export function labelled(count, pitch, room) {
  const step = pitch >= room ? 1 : roundStep((1.2 * room) / pitch);
  const marks = Array.from({ length: Math.floor(count / step) }, (_, index) => (index + 1) * step - 1);
  return step > 2 ? [0, ...marks] : marks;
}

/** @param {Uint16Array} ascending @param {(first: number, count: number) => void} visit called for each range of consecutive numbers */
function forEachRange(ascending, visit) {
  for (let first = 0, last = 0; first < ascending.length; first = ++last) {
    while (ascending[last + 1] === ascending[last] + 1) last++;
    visit(ascending[first], last - first + 1);
  }
}
