// What the user can change about the direction of a graph that was read.

/** @import { Reading } from "../worker/readers.js" */

const REVERSED = "The arrows were reversed.";

/** @param {Reading} reading @param {boolean | undefined} directed undefined leaves it as it was read @returns {Reading} */
export function withDirection(reading, directed) {
  if (directed === undefined) return reading;
  return { ...reading, directed, directionNote: null, edgeCount: countEdges({ ...reading, directed }) };
}

/** In an edge list, this is the same as swapping the two columns. @param {Reading} reading @returns {Reading} */
export function reversed(reading) {
  const { ends, columns, notes } = reading;
  return {
    ...reading,
    ends: ends.map((_, end) => ends[end ^ 1]),
    columns: columns && { ...columns, source: columns.target, target: columns.source },
    notes: notes.includes(REVERSED) ? notes.filter((note) => note !== REVERSED) : [...notes, REVERSED],
  };
}

/** Two opposite arrows become one edge when the user makes the graph undirected. @param {Reading} reading */
function countEdges({ names, ends, directed }) {
  if (directed) return ends.length / 2;
  const edges = new Set();
  for (let end = 0; end < ends.length; end += 2) {
    edges.add(Math.min(ends[end], ends[end + 1]) * names.length + Math.max(ends[end], ends[end + 1]));
  }
  return edges.size;
}
