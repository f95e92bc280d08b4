// A table whose numbers follow a slider.

import morphdom from "morphdom";
import { fill } from "../dom.js";
import { batchedText } from "../draw/scheduler.js";

/**
 * Returns a function that shows a table, or none. It changes only the cells that differ, and not in the frame in which
 * a plot is drawn.
 * @param {HTMLElement} holder
 * @returns {(make: (() => HTMLElement) | null) => void}
 */
export function liveTable(holder) {
  const show = batchedText((/** @type {(() => HTMLElement) | null} */ make) => {
    const shown = holder.firstElementChild;
    if (shown && make) morphdom(shown, make(), { onBeforeElUpdated: (old, made) => !old.isEqualNode(made) });
    else fill(holder, make?.() ?? null);
  });
  return (make) => show(make, false);
}
