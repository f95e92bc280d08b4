// The k × n rooks board. The rooks slide on the board of the step they are taking; once they
// arrive it gives way to the board of the next.

import { element } from "../dom.js";
import { Board, MIN_SQUARE } from "../draw/board.js";
import { byColour } from "../draw/paint.js";
import { through } from "../draw/pen.js";
import { diamond, drawParticles, rook } from "../draw/pieces.js";
import { bindBoardPointing } from "../explore/pointing.js";
import { particlesOfRows, progressOf } from "../explore/scene.js";
import { bindZooming } from "../explore/zooming.js";

/** @import { Pen } from "../draw/pen.js" */
/** @import { Scene } from "../explore/scene.js" */

/** @type {import("../draw/figure.js").View<Scene>} */
const view = {
  draw(pen, scene) {
    const { stage, frame, marked, marks, byPosition, focus, paint } = scene;
    if (stage.k === 0) return pen.message("With no particles, the board has no rows.");
    const board = Board.within(pen, stage.k, stage.n, focus);
    const { from, travelled, settled } = progressOf(scene);
    // Squares too small to be seen fading just change, and their picture is kept between steps.
    const faded = board.side < MIN_SQUARE ? Math.round(settled) : settled;
    const [before, after] = [from, frame.positions].map((positions) => particlesOfRows(positions, byPosition));
    const rows = new Float64Array(stage.k);
    for (let row = 0; row < stage.k; row++) {
      rows[before[row]] += row * (1 - faded);
      rows[after[row]] += row * faded;
    }

    /** @param {Uint16Array} positions @param {Uint16Array} particles @param {number} opacity */
    const light = (positions, particles, opacity) =>
      board.light(pen, stage, (row) => (particles[row] < stage.birds ? null : positions[particles[row]]), opacity);
    const drawBoard = () => {
      board.ground(pen);
      board.inside(pen, () => {
        if (faded < 1) light(from, before, 1 - faded * faded);
        if (faded > 0) light(frame.positions, after, faded * (2 - faded));
      });
      board.rule(pen);
      labelRows(pen, board, scene, rows, faded < 0.5 ? before : after);
    };
    const key = [faded === 0 ? from : frame.positions, focus, byPosition, paint];
    if (scene.motion && faded % 1 === 0) pen.backdrop(key, drawBoard);
    else drawBoard();

    const columns =
      marks?.targets ??
      Array.from(frame.positions, (to, particle) => from[particle] + (to - from[particle]) * travelled[particle]);
    board.inside(pen, () => {
      if (marks?.targets) drawMoves(pen, board, scene, rows, [frame.positions, columns], 0.8);
      else if (faded < 1 && board.side >= MIN_SQUARE)
        drawMoves(pen, board, scene, rows, [from, columns], 0.6 * (1 - faded));
      drawRooks(pen, board, scene, rows, columns);
      const particle = marks?.row ?? marked;
      if (particle !== null && particle < stage.k)
        pen.box({ stroke: pen.theme.ink, width: 2 }, board.rowBox(rows[particle]));
    });
  },

  // A large board moves by a pixel or two, and can wait its turn.
  isMoving: ({ motion, stage, focus }) => motion !== null && stage.n <= 128 * focus.zoom,

  describe({ stage, frame, byPosition }) {
    const rows = Array.from(particlesOfRows(frame.positions, byPosition).subarray(0, 8), (particle) => {
      const vertex = frame.positions[particle];
      const allowed = [...stage.columns.subarray(stage.rowStarts[vertex], stage.rowStarts[vertex + 1])];
      const anywhere = stage.complete || particle < stage.birds;
      const choices = allowed.length > 8 ? `${allowed.length} columns` : allowed.map((column) => column + 1).join(", ");
      return `Rook ${particle + 1} is in column ${vertex + 1} and may go ${anywhere ? "anywhere" : `to ${choices}`}.`;
    });
    return `${stage.k} rows and ${stage.n} columns. ${rows.join(" ")}`;
  },
};

/** @param {Pen} pen @param {Board} board @param {Scene} scene @param {Float64Array} rows of the particles @param {Uint16Array} particles of the rows */
function labelRows(pen, board, { stage: { birds, k }, paint, byPosition }, rows, particles) {
  // Out of order, every fifth number would say nothing of the rows between.
  if (byPosition && board.cellHeight < 4) return;
  if (board.cellHeight < (k > 32 ? 24 : 15) && (!byPosition || board.cellHeight >= 13))
    return board.numberRows(pen, (row) => particles[row] + 1);
  const x = board.window.x - 15;
  const centres = Array.from(rows, (row) => (board.showsRow(row) ? { x, y: board.centre(row, 0).y } : null));
  drawParticles(pen, centres, { radius: Math.min(k > 32 ? 14 : 10, 0.48 * board.cellHeight), birds, paint });
}

/** @param {Pen} pen @param {Board} board @param {Scene} scene @param {Float64Array} rows @param {ArrayLike<number>[]} ends the columns from and to @param {number} opacity */
function drawMoves(pen, board, { paint }, rows, [from, to], opacity) {
  const width = Math.max(1, Math.min(3, board.side / 6));
  byColour(
    pen,
    paint,
    (stroke) => ({ stroke, width, opacity }),
    (path, particle) => {
      if (from[particle] !== to[particle])
        through(path, [board.centre(rows[particle], from[particle]), board.centre(rows[particle], to[particle])]);
    },
  );
}

/** @param {Pen} pen @param {Board} board @param {Scene} scene @param {Float64Array} rows @param {ArrayLike<number>} columns */
function drawRooks(pen, board, { stage, paint }, rows, columns) {
  byColour(
    pen,
    paint,
    (fill) => ({ fill }),
    (path, particle) => {
      const [row, column] = [rows[particle], columns[particle]];
      if (row < board.top - 1 || row > board.bottom) return;
      if (board.side < 7) board.square(path, row, column, 3);
      else if (particle < stage.birds) diamond(path, board.centre(row, column), 0.46 * board.side);
      else rook(path, board.centre(row, column), Math.max(0.94 * board.side, Math.min(1.14 * board.side, 18)));
    },
  );
}

/** @type {import("./index.js").Panel<Scene>} */
export default {
  name: "board",
  title: "The rooks board",
  heading: "Rooks board",
  slot: "board",
  view,
  sceneOf:
    ({ scenes: { motion, sight } }) =>
    () =>
      motion.value && { ...motion.value, focus: sight.boardFocus.value },

  attach({ session, scenes: { sight }, actions }, figure) {
    actions.before(element("p", {}, "a row for each particle; lit squares are where it may go"));
    sight.figures.board = figure;
    bindBoardPointing(session, figure, sight);
    actions.prepend(bindZooming(session, figure, sight.ofBoard));
  },
};
