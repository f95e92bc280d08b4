// Draws the k × n rooks board. The rooks slide on the board of the step that they are taking. Once they arrive, it
// fades into the board of the next step.

import { Board, MARGIN } from "../../draw/board.js";
import { byColour } from "../../draw/paint.js";
import { through } from "../../draw/pen.js";
import { diamond, drawParticles, rook } from "../../draw/pieces.js";
import { roundStep } from "../../draw/scale.js";
import { progressOf } from "../../explore/progress.js";
import { drawMap } from "./map.js";
import { rowsOf, windowOf } from "./window.js";

/** @import { Pen } from "../../draw/pen.js" */
/** @import { BoardWindow } from "./window.js" */

/** `rowOrder` is the page key `rows`, and `pinnedAt` the vertex to which the user has moved the window. `isBlur` says that many steps pass between two pictures. @typedef {import("../../explore/scenes.js").MovingParticles & { rowOrder?: string, zoom: number, pinnedAt: number | null, isBlur?: boolean }} Scene */
/** What was drawn: the board, its window, the particle of each row, the particle that the window follows, and whether the window is held elsewhere. @typedef {{ board: Board, window: BoardWindow, particles: number[], chosen: number, isPinned: boolean }} Geometry */
/** A rook's row, and the columns that it comes from and has reached. They may lie between squares. @typedef {{ row: number, from: number, column: number }} Rook */

const LABEL_SIZE = 13;
/** A larger graph takes much of each frame for itself, so its board gives up a frame whenever a plot needs one. */
const MAX_VERTICES_FOR_EVERY_FRAME = 128;

/** @type {import("../../draw/figure.js").View<Scene, Geometry>} */
export const boardView = {
  draw(pen, scene, previous) {
    const { stage, frame, marked, marks, rowOrder, paint } = scene;
    if (stage.k === 0) return pen.message("With no particles, the board has no rows.");
    const { from, travelled, settled } = progressOf(scene);
    const chosen = Math.min(marks?.row ?? scene.followed ?? 0, stage.k - 1);
    const heldAt = heldVertex(scene, previous);
    const window = windowFor(
      pen,
      { ...scene, pinnedAt: heldAt },
      marks?.targets ?? (settled > 0 ? frame.positions : from),
      chosen,
      previous,
    );
    const before = rowsOf(window, from, rowOrder, chosen);
    const after = from === frame.positions ? before : rowsOf(window, frame.positions, rowOrder, chosen);
    const particles = settled < 0.5 ? before : after;
    const board = boardIn(pen, window, Math.max(1, particles.length));
    const { columnOf } = window;

    /** @type {(Rook | undefined)[]} */
    const rooks = [];
    for (const particle of particles) {
      const rows = [before.indexOf(particle), after.indexOf(particle)];
      const row = rows.includes(-1) ? Math.max(...rows) : rows[0] + (rows[1] - rows[0]) * settled;
      const start = columnOf.get(from[particle]);
      const end = columnOf.get((marks?.targets ?? frame.positions)[particle]);
      const share = marks?.targets ? 1 : travelled(particle);
      // A rook that leaves the window, or enters it, has nowhere to slide.
      const column =
        start !== undefined && end !== undefined ? start + (end - start) * share : share < 0.5 ? start : end;
      if (column !== undefined) rooks[particle] = { row, from: start ?? column, column };
    }

    const positions = settled < 0.5 ? from : frame.positions;
    const isFading = settled > 0;
    const drawSquares = () => {
      board.ground(pen);
      if (settled < 1) light(pen, board, scene, columnOf, before, from, 1 - settled * settled);
      if (isFading) light(pen, board, scene, columnOf, after, frame.positions, settled * (2 - settled));
      board.rule(pen);
      markSkips(pen, board, window);
    };
    const drawColumnLabels = () => labelColumns(pen, board, window, stage.n);
    const drawRowsAndMap = () => drawMargins(pen, board, window, scene, particles, positions);
    if (scene.motion)
      pen.backdrop([positions, isFading, window.centre, window.side, rowOrder, chosen, paint], () => {
        if (!isFading) drawSquares();
        drawColumnLabels();
        drawRowsAndMap();
      });
    else {
      pen.backdrop([stage, window.centre, window.side, board.box.y], drawColumnLabels);
      drawRowsAndMap();
    }
    if (isFading || !scene.motion) drawSquares();

    if (marks?.targets || settled < 1) drawMoves(pen, board, scene, rooks, marks?.targets ? 0.8 : 0.6 * (1 - settled));
    drawRooks(pen, board, scene, rooks);
    const framed = particles.indexOf(marks?.row ?? marked ?? (window.map && heldAt === null ? chosen : -1));
    if (framed >= 0)
      pen.box(
        { stroke: pen.theme.ink, width: (marks?.row ?? marked ?? null) === null ? 1 : 2 },
        board.rowBox(rooks[particles[framed]]?.row ?? framed),
      );
    return { board, window, particles, chosen, isPinned: heldAt !== null };
  },

  isMoving: ({ motion, stage }) => motion !== null && stage.n <= MAX_VERTICES_FOR_EVERY_FRAME,

  describe({ stage, frame }, geometry) {
    const rows = (geometry?.particles ?? []).slice(0, 8).map((particle) => {
      const vertex = frame.positions[particle];
      const allowed = [...stage.columns.subarray(stage.rowStarts[vertex], stage.rowStarts[vertex + 1])];
      const anywhere = stage.complete || particle < stage.birds;
      const choices = allowed.length > 8 ? `${allowed.length} columns` : allowed.map((column) => column + 1).join(", ");
      return `Rook ${particle + 1} is in column ${vertex + 1} and may go ${anywhere ? "anywhere" : `to ${choices}`}.`;
    });
    const window = geometry?.window.map
      ? ` A window shows the ${geometry.window.columns.length} columns around vertex ${geometry.window.centre + 1}.`
      : "";
    return `${stage.k} rows and ${stage.n} columns.${window} ${rows.join(" ")}`;
  },
};

/**
 * The vertex at which the window is held, if it is. When many steps pass between two pictures, it would otherwise jump about.
 * @param {Scene} scene @param {Geometry | undefined} previous
 */
function heldVertex({ pinnedAt, isBlur, followed }, previous) {
  return pinnedAt ?? (isBlur && followed === null && previous?.window.map ? previous.window.centre : null);
}

/**
 * The window stays where the user has put it. Otherwise it stays where it was, until the chosen particle nears its edge.
 * @param {Pen} pen @param {Scene} scene @param {Uint16Array} positions @param {number} chosen @param {Geometry | undefined} previous
 */
function windowFor(pen, { stage, zoom, pinnedAt, marks }, positions, chosen, previous) {
  if (pinnedAt !== null) return windowOf(pen, stage, { zoom, centre: pinnedAt % stage.n });
  const vertex = positions[chosen];
  const wasFollowing = previous?.window.map && !previous.isPinned && previous.window.centre < stage.n;
  const centre = wasFollowing ? previous.window.centre : vertex;
  // While a rook is being moved by hand, the board must not shift under the pointer.
  return windowOf(pen, stage, { zoom, centre, follows: { vertex, mayBeAtEdge: marks?.row !== undefined } });
}

/** @param {Pen} pen @param {BoardWindow} window @param {number} rows */
function boardIn(pen, { side, columns, map }, rows) {
  if (!map) return Board.within(pen, rows, columns.length);
  return new Board(
    { x: MARGIN.left, y: MARGIN.top, width: side * columns.length, height: side * rows },
    rows,
    columns.length,
  );
}

/**
 * Lights the squares that each rook can move to.
 * @param {Pen} pen @param {Board} board @param {Scene} scene @param {Map<number, number>} columnOf by vertex
 * @param {number[]} particles of the rows @param {Uint16Array} positions @param {number} opacity
 */
function light(pen, board, { stage }, columnOf, particles, positions, opacity) {
  pen.shape({ fill: pen.theme.square, opacity }, (path) => {
    for (const [row, particle] of particles.slice(0, board.rows).entries()) {
      const { x, y, width, height } = board.rowBox(row);
      if (stage.complete || particle < stage.birds) {
        path.rect(x, y, width, height);
        continue;
      }
      const vertex = positions[particle];
      for (const target of stage.columns.subarray(stage.rowStarts[vertex], stage.rowStarts[vertex + 1])) {
        const column = columnOf.get(target);
        if (column !== undefined) board.square(path, row, column);
      }
    }
  });
}

/** Draws a heavy line wherever the window skips some columns. @param {Pen} pen @param {Board} board @param {BoardWindow} window */
function markSkips(pen, board, { afterSkips }) {
  const { x, y, height } = board.box;
  pen.shape({ fill: pen.theme.muted }, (path) => {
    for (const column of afterSkips) path.rect(x + column * board.cellWidth - 1, y - 3, 2, height + 3);
  });
}

/**
 * The labels of the rows, and the map beside a window.
 * @param {Pen} pen @param {Board} board @param {BoardWindow} window @param {Scene} scene
 * @param {number[]} particles of the rows @param {Uint16Array} positions
 */
function drawMargins(pen, board, window, scene, particles, positions) {
  labelRows(pen, board, scene, particles);
  if (!window.map) return;
  drawMap(pen, window.map, scene, positions, window.columns);
  const above = { x: window.map.x + window.map.width, y: window.map.y - 9 };
  pen.label("whole board", [above], { size: LABEL_SIZE, align: "end" });
}

/** @param {Pen} pen @param {Board} board @param {BoardWindow} window @param {number} n */
function labelColumns(pen, board, { columns, afterSkips }, n) {
  const { y } = board.box;
  const room = pen.widthOf(String(n), LABEL_SIZE) + 4;
  const step = board.cellWidth >= room ? 1 : roundStep((1.2 * room) / board.cellWidth);
  const multiples = [...columns.keys()].filter((column) => (columns[column] + 1) % step === 0);
  // After a skip, the first number matters most.
  for (const column of new Set([...(step > 2 || afterSkips.length > 0 ? [0] : []), ...afterSkips, ...multiples]))
    pen.label(String(columns[column] + 1), [{ x: board.centre(0, column).x, y: y - 10 }], { size: LABEL_SIZE });
}

/** @param {Pen} pen @param {Board} board @param {Scene} scene @param {number[]} particles of the rows */
function labelRows(pen, board, { stage: { birds, k }, paint }, particles) {
  if (board.cellHeight >= Math.max(k > 32 ? 24 : 15, 1.6 * pen.minTextSize)) {
    const centres = Array.from({ length: k }, () => /** @type {import("../../draw/pen.js").Point | null} */ (null));
    for (const [row, particle] of particles.entries())
      centres[particle] = { x: board.box.x - 13, y: board.centre(row, 0).y };
    return drawParticles(pen, centres, { radius: Math.min(k > 32 ? 12 : 10, 0.48 * board.cellHeight), birds, paint });
  }
  for (const [row, particle] of particles.entries())
    pen.label(String(particle + 1), [{ x: board.box.x - 3, y: board.centre(row, 0).y }], { size: 12, align: "end" });
}

/** @param {Pen} pen @param {Board} board @param {Scene} scene @param {(Rook | undefined)[]} rooks by particle @param {number} opacity */
function drawMoves(pen, board, { paint }, rooks, opacity) {
  const width = Math.max(1, Math.min(3, board.side / 6));
  byColour(
    pen,
    paint,
    (stroke) => ({ stroke, width, opacity }),
    (path, particle) => {
      const own = rooks[particle];
      if (own && own.from !== own.column)
        through(path, [board.centre(own.row, own.from), board.centre(own.row, own.column)]);
    },
  );
}

/** @param {Pen} pen @param {Board} board @param {Scene} scene @param {(Rook | undefined)[]} rooks by particle */
function drawRooks(pen, board, { stage, paint }, rooks) {
  // A small rook overflows its square a little, so that its shape can be made out.
  const size = Math.max(0.94 * board.side, Math.min(1.14 * board.side, 18));
  byColour(
    pen,
    paint,
    (fill) => ({ fill }),
    (path, particle) => {
      const own = rooks[particle];
      if (!own) return;
      const centre = board.centre(own.row, own.column);
      if (particle < stage.birds) diamond(path, centre, 0.46 * board.side);
      else rook(path, centre, size);
    },
  );
}
