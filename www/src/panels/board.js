// The rooks board: its scene, and what pointers and keys do on it. board/view.js draws it.

import { computed, effect } from "@preact/signals-core";
import { element, setText } from "../dom.js";
import { batchedText } from "../draw/scheduler.js";
import { bindParticles, bindToolKeys } from "../explore/pointing.js";
import { bindZooming } from "../explore/zooming.js";
import { boardView } from "./board/view.js";
import { SQUARE } from "./board/window.js";

/** @import { Figure } from "../draw/figure.js" */
/** @import { Box, Point } from "../draw/pen.js" */
/** @import { Session } from "../state/session.js" */
/** @import { Geometry, Scene } from "./board/view.js" */

/** @param {Session} session */
const zoomOf = ({ options }) => Number(options.value["board-zoom"] ?? 1);

/** @param {Session} session */
const pinnedVertexOf = ({ options }) => (options.value["board-at"] ? Number(options.value["board-at"]) - 1 : null);

/** @param {Box} box @param {Point} point */
const contains = ({ x, y, width, height }, point) =>
  point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height;

/** @param {Session} session @param {Figure<Scene, Geometry>} figure */
function bindPointing(session, figure) {
  /** @param {MouseEvent} event */
  function squareAt(event) {
    const geometry = figure.geometry.peek();
    const square = geometry?.board.squareAt(figure.locate(event));
    return (
      geometry && square && { particle: geometry.particles[square.row], vertex: geometry.window.columns[square.column] }
    );
  }
  bindParticles(session, figure.canvas, (event) => squareAt(event)?.particle ?? null);
  bindToolKeys(session, figure);

  // A dragged rook keeps to the row where it was picked up.
  let held = 0;
  for (const type of /** @type {const} */ (["pointerdown", "pointermove"])) {
    figure.canvas.addEventListener(type, (event) => {
      const square = event.buttons === 1 && event.isPrimary ? squareAt(event) : null;
      if (square?.particle === undefined) return;
      if (type === "pointerdown") held = square.particle;
      session.tool.value?.pickSquare?.(held, square.vertex);
    });
  }
}

/** Dragging the board, or pointing on its map, moves the window and leaves it there. @param {Session} session @param {Figure<Scene, Geometry>} figure */
function bindWindow(session, figure) {
  const isWindowed = computed(() => Boolean(figure.geometry.value?.window.map));
  /** The part of a column that has been dragged, but is too small to move the window yet. */
  let remainder = 0;

  /** @param {number} vertex may be outside the graph, and then wraps round */
  function moveTo(vertex) {
    const n = session.stage.value?.n ?? 1;
    session.steer({ "board-at": String((((vertex % n) + n) % n) + 1) });
  }

  /** @param {Point} point @returns {boolean} whether the point is on the map */
  function moveByMap(point) {
    const map = figure.geometry.peek()?.window.map;
    if (!map || !contains(map, point)) return false;
    moveTo(Math.floor(((point.x - map.x) / map.width) * ((session.stage.value?.n ?? 1) - 1e-6)));
    return true;
  }
  figure.canvas.addEventListener("pointerdown", (event) => moveByMap(figure.locate(event)));

  return bindZooming(session, figure, {
    resetLabel: "Reset the view",
    isChanged: () => zoomOf(session) > 1 || (isWindowed.value && pinnedVertexOf(session) !== null),
    canPan: () => isWindowed.value,
    reset: () => session.steer({ "board-zoom": undefined, "board-at": undefined }),
    move(factor, from, to) {
      const geometry = figure.geometry.peek();
      const stage = session.stage.value;
      if (!geometry || !stage || (factor === 1 && moveByMap(to))) return;
      const { side, centre, map } = geometry.window;
      const zoom = Math.max(1, zoomOf(session) * Math.min(factor, Math.max(1, SQUARE.max / side)));
      session.steer({ "board-zoom": zoom > 1 ? String(+zoom.toFixed(2)) : undefined });
      const square = geometry.board.squareAt(from);
      if (!map && factor > 1 && square) return moveTo(square.column);
      if (factor !== 1) return;
      // One row stands for n/k columns, on average.
      const columns = remainder + (from.x - to.x + ((from.y - to.y) * stage.n) / stage.k) / side;
      const wholeColumns = Math.round(columns);
      remainder = columns - wholeColumns;
      if (wholeColumns !== 0) moveTo((pinnedVertexOf(session) ?? centre) + wholeColumns);
    },
  });
}

/** @type {import("./index.js").Panel<Scene, Geometry>} */
export default {
  name: "board",
  title: "The rooks board",
  heading: "Rooks board",
  slot: "board",
  showsOneRun: true,
  view: boardView,

  sceneOf:
    ({ session, scenes }) =>
    () =>
      scenes.movingParticles.value && {
        ...scenes.movingParticles.value,
        rowOrder: session.options.value.rows,
        zoom: zoomOf(session),
        pinnedAt: pinnedVertexOf(session),
        isBlur: session.player.isBlur,
      },

  attach({ session, actions }, figure) {
    const note = element("p", { class: "note" });
    actions.before(note);
    const words = computed(() => {
      const geometry = figure.geometry.value;
      if (!geometry?.window.map) return "Each row is a particle. It can move to the light squares.";
      const place = geometry.isPinned ? `vertex ${geometry.window.centre + 1}` : `particle ${geometry.chosen + 1}`;
      return geometry.window.afterSkips.length > 0
        ? `Only the vertices near ${place}. Thick lines mark skipped columns.`
        : `Only the vertices near ${place}. Drag to see more.`;
    });
    const showNote = batchedText((/** @type {string} */ text) => setText(note, text));
    effect(() => showNote(words.value, session.player.isBlur));
    bindPointing(session, figure);
    actions.prepend(bindWindow(session, figure));
  },
};
