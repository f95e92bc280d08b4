// The k × n rooks board. The rooks slide on the board of the step they are taking; once they
// arrive it gives way to the board of the next.

import { Board } from "../draw/board.js";
import { through } from "../draw/pen.js";
import { byColour, diamond, drawParticles, rook } from "../draw/pieces.js";
import { progressOf } from "./scene.js";

/** @import { Pen } from "../draw/pen.js" */
/** @import { Scene } from "./scene.js" */

/** @type {import("../draw/figure.js").View<Scene>} */
export const boardView = {
  draw(pen, scene) {
    const { stage, frame, marked, marks } = scene;
    if (stage.k === 0) return pen.placard("With no particles, the board has no rows.");
    const board = Board.within(pen, stage.k, stage.n);
    const { from, travelled, settled } = progressOf(scene);
    const rowsAt = (/** @type {Uint16Array} */ positions) => (/** @type {number} */ row) =>
      row < stage.birds ? null : positions[row];

    // Squares too small to be seen fading just change, and their picture is kept between steps.
    const faded = board.side < 5 ? Math.round(settled) : settled;
    const drawBoard = () => {
      board.ground(pen);
      if (faded < 1) board.light(pen, stage, rowsAt(from), 1 - faded * faded);
      if (faded > 0) board.light(pen, stage, rowsAt(frame.positions), faded * (2 - faded));
      board.rule(pen);
      labelRows(pen, board, stage.birds);
    };
    if (scene.motion && faded % 1 === 0) pen.backdrop([faded === 0 ? from : frame.positions], drawBoard);
    else drawBoard();

    const origins = marks?.targets ? frame.positions : from;
    const columns =
      marks?.targets ?? Array.from(frame.positions, (to, row) => from[row] + (to - from[row]) * travelled);
    if (marks?.targets || settled < 1) {
      const style = {
        width: Math.max(1, Math.min(3, board.side / 6)),
        opacity: marks?.targets ? 0.8 : 0.6 * (1 - settled),
      };
      byColour(
        pen,
        stage.k,
        (stroke) => ({ stroke, ...style }),
        (path, row) => {
          if (origins[row] !== columns[row])
            through(path, [board.centre(row, origins[row]), board.centre(row, columns[row])]);
        },
      );
    }
    drawRooks(pen, board, columns, stage.birds);
    const row = marks?.row ?? marked;
    if (row !== null && row < stage.k) pen.box({ stroke: pen.theme.ink, width: 2 }, board.rowBox(row));
  },

  isMoving: ({ motion }) => motion !== null,

  describe({ stage, frame }) {
    const rows = Array.from(frame.positions.subarray(0, 8), (vertex, row) => {
      const allowed = [...stage.columns.subarray(stage.rowStarts[vertex], stage.rowStarts[vertex + 1])];
      const anywhere = stage.complete || row < stage.birds;
      const choices = allowed.length > 8 ? `${allowed.length} columns` : allowed.map((column) => column + 1).join(", ");
      return `Rook ${row + 1} is in column ${vertex + 1} and may go ${anywhere ? "anywhere" : `to ${choices}`}.`;
    });
    return `${stage.k} rows and ${stage.n} columns. ${rows.join(" ")}`;
  },
};

/** @param {Pen} pen @param {Board} board @param {number} birds */
function labelRows(pen, board, birds) {
  if (board.cellHeight < 15) return board.numberRows(pen, (row) => row + 1);
  const radius = Math.min(10, 0.45 * board.cellHeight);
  const centres = Array.from({ length: board.rows }, (_, row) => ({ x: board.box.x - 15, y: board.centre(row, 0).y }));
  drawParticles(pen, centres, radius, birds);
}

/** @param {Pen} pen @param {Board} board @param {ArrayLike<number>} columns @param {number} birds */
function drawRooks(pen, board, columns, birds) {
  byColour(
    pen,
    board.rows,
    (fill) => ({ fill }),
    (path, row) => {
      const centre = board.centre(row, columns[row]);
      if (board.side < 7) board.square(path, row, columns[row], 2.5);
      else if (row < birds) diamond(path, centre, 0.46 * board.side);
      else rook(path, centre, board.side * (board.side < 16 ? 1.12 : 0.94));
    },
  );
}
