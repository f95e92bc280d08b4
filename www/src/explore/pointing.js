// Pointers and keys on the graph and the board: marking and following a particle, or working a tool.

import { effect } from "@preact/signals-core";
import { isFramed, takeFocus } from "../host.js";
import { particlesOfRows } from "./scene.js";

/** @import { Figure } from "../draw/figure.js" */
/** @import { Session } from "../state/session.js" */
/** @import { Sight } from "./sight.js" */
/** @import { Scene } from "./scene.js" */

/** @param {Session} session @param {Figure<Scene>} graph @param {Sight} sight */
export function bindGraphPointing(session, graph, sight) {
  const { stage, tool, player } = session;
  const vertexAt = (/** @type {MouseEvent} */ event) => sight.map()?.vertexAt(graph.locate(event)) ?? null;
  bindParticles(session, graph, (event) => {
    const particle = player.run.value?.frame.positions.indexOf(vertexAt(event) ?? -1) ?? -1;
    return particle < 0 ? null : particle;
  });

  graph.canvas.addEventListener("pointermove", (event) => {
    const vertex = vertexAt(event);
    graph.canvas.title =
      vertex === null ? "" : [`Vertex ${vertex + 1}`, stage.value?.names[vertex]].filter(Boolean).join(": ");
  });
  graph.canvas.addEventListener("pointerdown", (event) => {
    const [vertex, map] = [vertexAt(event), sight.map()];
    if (!event.isPrimary) return;
    if (vertex !== null) tool.value?.pickVertex?.(vertex);
    else if (map) tool.value?.pickPoint?.(map, graph.locate(event));
  });
  graph.canvas.addEventListener("pointerup", (event) => {
    const vertex = vertexAt(event);
    if (vertex !== null) tool.value?.dropOnVertex?.(vertex);
  });
}

/** @param {Session} session @param {Figure<Scene>} board @param {Sight} sight */
export function bindBoardPointing(session, board, sight) {
  const { tool, player } = session;
  const squareAt = (/** @type {MouseEvent} */ event) => sight.board()?.squareAt(board.locate(event)) ?? null;
  bindParticles(session, board, (event) => {
    const square = squareAt(event);
    const run = player.run.value;
    return square && run && particlesOfRows(run.frame.positions, sight.byPosition.value)[square.row];
  });

  // A dragged rook keeps to the row where it was picked up.
  let heldRow = 0;
  for (const type of /** @type {const} */ (["pointerdown", "pointermove"])) {
    board.canvas.addEventListener(type, (event) => {
      const square = event.buttons === 1 && event.isPrimary ? squareAt(event) : null;
      if (!square) return;
      if (type === "pointerdown") heldRow = square.row;
      tool.value?.pickSquare?.(heldRow, square.column);
    });
  }
}

/**
 * Pointing at a particle marks it, and a click follows it. A tool that works on this figure gets the focus and the keys.
 * @param {Session} session
 * @param {{ canvas: HTMLCanvasElement, name: string }} figure
 * @param {(event: MouseEvent) => number | null} particleAt
 */
function bindParticles(session, { canvas, name }, particleAt) {
  const { tool, pointed } = session;
  canvas.addEventListener("pointermove", (event) => {
    pointed.value = particleAt(event);
    canvas.style.cursor = tool.value || pointed.value !== null ? "pointer" : "";
  });
  canvas.addEventListener("pointerleave", () => {
    pointed.value = null;
  });
  canvas.addEventListener("click", (event) => {
    const particle = particleAt(event);
    if (tool.value || particle === null) return;
    session.steer({ follow: particle === session.followed.value ? undefined : String(particle + 1) });
  });
  canvas.addEventListener("keydown", (event) => {
    if (tool.value?.press(event.key)) event.preventDefault();
  });
  effect(() => {
    const inUse = tool.value?.figure === name;
    canvas.role = inUse ? "application" : "img";
    canvas.classList.toggle("in-use", inUse);
    if (!inUse) return;
    takeFocus(canvas);
    // On a phone: clear of the tool's bar above and the transport below, once those are laid out.
    if (!isFramed) requestAnimationFrame(() => canvas.scrollIntoView({ block: "center" }));
  });
}
