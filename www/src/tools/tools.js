// The tools for working by hand, and the toolbar of the active tool.

import { effect } from "@preact/signals-core";
import { button, byId, element, fill, setText } from "../dom.js";
import { takeFocus } from "../host.js";
import { edgesTool } from "./edges.js";
import { moveTool } from "./move.js";
import { placeTool } from "./place.js";

/** @import { ReadonlySignal } from "@preact/signals-core" */
/** @import { Point } from "../draw/pen.js" */
/** @import { GraphMap } from "../panels/graph/map.js" */
/** @import { Session } from "../state/session.js" */

/**
 * What a tool adds to the pictures.
 * @typedef {object} Marks
 * @property {number | null} [cursor] the vertex that the keyboard is on
 * @property {number | null} [anchor] the first end of an edge
 * @property {number} [row] the row that the keyboard is on
 * @property {Uint16Array} [targets] a proposed step
 */

/**
 * @typedef {object} Tool
 * @property {"graph" | "board"} figure the figure in which the tool works
 * @property {string} instructions
 * @property {ReadonlySignal<string>} status
 * @property {ReadonlySignal<Marks>} marks
 * @property {{ label: string, act(): void, enabled: ReadonlySignal<boolean> }[]} actions
 * @property {(key: string) => boolean} press returns whether the tool handled the key
 * @property {(vertex: number) => void} [pickVertex]
 * @property {(vertex: number) => void} [dropOnVertex]
 * @property {(map: GraphMap, point: Point) => void} [pickPoint]
 * @property {(row: number, column: number) => void} [pickSquare]
 * @property {() => void} [watch] an effect that lasts while the tool is active
 */

const TOOLS = { place: placeTool, move: moveTool, edges: edgesTool };

/** @param {Session} session @param {keyof typeof TOOLS} name */
export function selectTool(session, name) {
  if (!session.stage.value || session.isLocked.value) return;
  if (session.liveView.value !== "explore") session.steer({ view: undefined });
  session.attempt(() => {
    const tool = TOOLS[name](session);
    session.player.pause();
    session.tool.value = tool;
    showBar(session, tool, byId(`tool-${name}`));
  });
}

/** @param {Session} session @param {Tool} tool @param {HTMLElement} opener */
function showBar(session, tool, opener) {
  const status = element("p", { id: "tool-status", role: "status" });
  const buttons = tool.actions.map(({ label, act, enabled }) => button(label, () => enabled.value && act()));
  const done = button("Done", () => {
    session.tool.value = null;
  });
  const words = element("div", {}, element("p", { class: "hint" }, tool.instructions), status);
  const bar = element("div", { class: "notice" }, words, ...buttons, done);
  fill(byId("toolbar"), bar);

  const stopWatching = effect(() => tool.watch?.());
  const stop = effect(() => {
    if (session.liveView.value !== "explore" && session.tool.value === tool) session.tool.value = null;
    if (session.tool.value !== tool) {
      const hadFocus = bar.contains(document.activeElement) || document.activeElement?.matches("canvas, body");
      bar.remove();
      if (hadFocus && !session.tool.value) takeFocus(opener.checkVisibility() ? opener : byId("play"));
      stopWatching();
      return queueMicrotask(() => stop());
    }
    setText(status, tool.status.value);
    // Not `disabled`, which would throw the focus off a button that has just been used.
    for (const [index, { enabled }] of tool.actions.entries()) buttons[index].ariaDisabled = String(!enabled.value);
  });
}
