// Builds the stage of a setup: everything that can be drawn before the sampler is ready. The engine counts vertices
// from 1, but the stage and the rest of the page count them from 0.

import { describeGraph } from "../../wasm/engine.js";
import { arrange } from "./layout.js";

/** @import { GraphFacts } from "../../wasm/engine.js" */
/** @import { Setup } from "../state/edits.js" */
/** @import { Layout, LayoutName } from "./layout.js" */

/**
 * What stays the same throughout a run. Row i of A has its ones at `columns[rowStarts[i]]` up to
 * `columns[rowStarts[i + 1]]`, ascending; on the complete graph only the loops are listed.
 * @typedef {GraphFacts & { setup: Setup, rowStarts: Uint32Array, columns: Uint16Array, layout: Layout }} Stage
 */

/** Renumbers vertices to count from 0, in place. @param {Uint16Array} vertices */
export function fromZero(vertices) {
  for (let at = 0; at < vertices.length; at++) vertices[at]--;
  return vertices;
}

/**
 * @param {Setup} setup
 * @param {Layout | LayoutName | null} preferred a layout to keep, a layout's name, or null for the default
 * @returns {Stage}
 */
export function sketch(setup, preferred) {
  const graph = describeGraph(setup);
  fromZero(graph.ends);
  fromZero(graph.start);
  const layout = preferred && typeof preferred === "object" ? preferred : arrange(graph, preferred);
  return { ...graph, ...rowsOf(graph), setup, layout };
}

/** @param {GraphFacts} graph */
function rowsOf({ n, ends, directed }) {
  const rows = Array.from({ length: n }, (_, vertex) => [vertex]);
  for (let at = 0; at < ends.length; at += 2) {
    rows[ends[at]].push(ends[at + 1]);
    if (!directed) rows[ends[at + 1]].push(ends[at]);
  }
  const rowStarts = new Uint32Array(n + 1);
  for (const [vertex, row] of rows.entries()) rowStarts[vertex + 1] = rowStarts[vertex] + row.length;
  const columns = new Uint16Array(rowStarts[n]);
  for (const [vertex, row] of rows.entries()) columns.set(Uint16Array.from(row).sort(), rowStarts[vertex]);
  return { rowStarts, columns };
}
