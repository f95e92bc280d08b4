// A table whose numbers follow a slider.

import morphdom from "morphdom";
import { fill } from "../dom.js";

/** Changes only the cells that differ, which is much quicker to lay out than a new table. @param {HTMLElement} holder @param {HTMLElement} table */
export function showTable(holder, table) {
  const shown = holder.firstElementChild;
  if (shown) morphdom(shown, table, { onBeforeElUpdated: (old, made) => !old.isEqualNode(made) });
  else fill(holder, table);
}
