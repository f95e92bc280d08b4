// First places for a force layout, which would leave many graphs tangled from an arbitrary start.

/** @import { GraphFacts } from "../../wasm/engine.js" */
/** @typedef {Map<number, number>} Distances From one vertex to all that it reaches. */

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/**
 * Each axis runs between two vertices that are far apart, and the others stand by their distances to
 * those. The unit is about an edge.
 * @param {Pick<GraphFacts, "n" | "ends">} world
 */
export function byLandmarks({ n, ends }) {
  const neighbours = Array.from({ length: n }, () => /** @type {number[]} */ ([]));
  for (const [end, vertex] of ends.entries()) neighbours[vertex].push(ends[end ^ 1]);
  /** @type {{ x: number, y: number }[]} */
  const places = [];
  let placed = 0;
  for (let root = 0; root < n; root++) {
    if (places[root]) continue;
    const west = distancesFrom(farthest(distancesFrom(root, neighbours)), neighbours);
    const east = distancesFrom(farthest(west), neighbours);
    const north = distancesFrom(farthest(west, east), neighbours);
    const south = distancesFrom(farthest(west, east, north), neighbours);
    const middle = onSpiral(placed, 1);
    /** How many vertices have come to each spot. @type {Record<string, number>} */
    const crowds = {};
    for (const vertex of west.keys()) {
      const [left, right, up, down] = [west, east, north, south].map((from) => from.get(vertex) ?? 0);
      const [x, y] = [(left - right) / 2, (up - down) / 2];
      const spot = `${x} ${y}`;
      crowds[spot] = (crowds[spot] ?? 0) + 1;
      const aside = onSpiral(crowds[spot], 1 / 8);
      places[vertex] = { x: middle.x + x + aside.x, y: middle.y + y + aside.y };
    }
    placed += west.size;
  }
  return places;
}

/** As the seeds of a sunflower, which fill a disc evenly. @param {number} index @param {number} spacing */
function onSpiral(index, spacing) {
  const [radius, angle] = [spacing * Math.sqrt(index), index * GOLDEN_ANGLE];
  return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
}

/** @param {number} root @param {number[][]} neighbours @returns {Distances} */
function distancesFrom(root, neighbours) {
  const found = new Map([[root, 0]]);
  // A map's iterator also meets what is added on the way, so it is the queue.
  for (const [vertex, distance] of found)
    for (const next of neighbours[vertex]) if (!found.has(next)) found.set(next, distance + 1);
  return found;
}

/** The vertex whose distances to the landmarks have the largest product. @param {Distances[]} landmarks */
function farthest(...landmarks) {
  const remoteness = (/** @type {number} */ vertex) =>
    landmarks.reduce((product, from) => product * (from.get(vertex) ?? 0), 1);
  return [...landmarks[0].keys()].reduce((best, vertex) => (remoteness(vertex) > remoteness(best) ? vertex : best));
}
