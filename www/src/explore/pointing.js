// Pointers and keys on the graph and the board: marking and following a particle, or working a tool.

import { effect } from "@preact/signals-core";
import { Board } from "../draw/board.js";
import { GraphMap } from "./map.js";

/** @import { Figure } from "../draw/figure.js" */
/** @import { Session } from "../state/session.js" */
/** @import { Scene } from "./scene.js" */

/** @param {Session} session @param {Figure<Scene>} graph @param {Figure<Scene>} board */
export function bindPointing(session, graph, board) {
  const { stage, tool, pointed, player } = session;

  const vertexAt = (/** @type {MouseEvent} */ event) =>
    stage.value && GraphMap.of(stage.value, graph.size).vertexAt(graph.locate(event));
  const squareAt = (/** @type {MouseEvent} */ event) =>
    stage.value?.k ? Board.within(board.size, stage.value.k, stage.value.n).squareAt(board.locate(event)) : null;
  const particleOn = (/** @type {number | null} */ vertex) => {
    const particle = player.run.value?.frame.positions.indexOf(vertex ?? -1) ?? -1;
    return particle < 0 ? null : particle;
  };

  /** @param {Figure<Scene>} figure @param {(event: MouseEvent) => number | null} particleAt */
  function markAndFollow({ canvas }, particleAt) {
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
  }
  markAndFollow(graph, (event) => particleOn(vertexAt(event)));
  markAndFollow(board, (event) => squareAt(event)?.row ?? null);

  graph.canvas.addEventListener("pointermove", (event) => {
    const vertex = vertexAt(event);
    graph.canvas.title =
      vertex === null ? "" : [`Vertex ${vertex + 1}`, stage.value?.names[vertex]].filter(Boolean).join(": ");
  });
  graph.canvas.addEventListener("pointerdown", (event) => {
    const vertex = vertexAt(event);
    if (vertex !== null) tool.value?.pickVertex?.(vertex);
    else if (stage.value) tool.value?.pickPoint?.(GraphMap.of(stage.value, graph.size), graph.locate(event));
  });
  graph.canvas.addEventListener("pointerup", (event) => {
    const vertex = vertexAt(event);
    if (vertex !== null) tool.value?.dropOnVertex?.(vertex);
  });

  // A dragged rook keeps to the row where it was picked up.
  let heldRow = 0;
  for (const type of /** @type {const} */ (["pointerdown", "pointermove"])) {
    board.canvas.addEventListener(type, (event) => {
      const square = event.buttons === 1 ? squareAt(event) : null;
      if (!square) return;
      if (type === "pointerdown") heldRow = square.row;
      tool.value?.pickSquare?.(heldRow, square.column);
    });
  }

  for (const { canvas, name } of [graph, board]) {
    effect(() => {
      const inUse = tool.value?.figure === name;
      canvas.role = inUse ? "application" : "img";
      canvas.classList.toggle("in-use", inUse);
      if (!inUse) return canvas.removeAttribute("tabindex");
      canvas.tabIndex = 0;
      canvas.focus({ preventScroll: true });
      // On a phone: clear of the tool's bar above and the transport below, once those are laid out.
      requestAnimationFrame(() => canvas.scrollIntoView({ block: "center" }));
    });
  }
}
