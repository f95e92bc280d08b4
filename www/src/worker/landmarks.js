// Starting positions for the force layout. From an arbitrary start, many graphs would stay tangled.

/** @import { GraphFacts } from "../../wasm/engine.js" */
/**
 * The distance from one vertex to each vertex that it can reach.
 * @typedef {Map<number, number>} Distances From one vertex to all that it reaches.
 */

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/**
 * Each axis runs between two landmark vertices that are far apart. A vertex's coordinate is half the difference of
 * its distances to those two, so the unit is about one edge.
 * @param {Pick<GraphFacts, "n" | "ends">} graph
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
    /**
     * How many vertices have been given each position, so that they can be spread apart.
     * @type {Record<string, number>}
     */
    const counts = {};
    for (const vertex of west.keys()) {
      const [toWest, toEast, toNorth, toSouth] = [west, east, north, south].map((from) => from.get(vertex) ?? 0);
      const [x, y] = [(toWest - toEast) / 2, (toNorth - toSouth) / 2];
      const spot = `${x} ${y}`;
      counts[spot] = (counts[spot] ?? 0) + 1;
      const aside = onSpiral(counts[spot], 1 / 8);
      places[vertex] = { x: middle.x + x + aside.x, y: middle.y + y + aside.y };
    }
    placed += west.size;
  }
  return places;
}

/** A point of the sunflower spiral, whose points fill a disc evenly. @param {number} index @param {number} spacing */
function onSpiral(index, spacing) {
  const [radius, angle] = [spacing * Math.sqrt(index), index * GOLDEN_ANGLE];
  return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
}

/** @param {number} root @param {number[][]} neighbours @returns {Distances} */
function distancesFrom(root, neighbours) {
  const found = new Map([[root, 0]]);
  // A Map's iterator also visits entries added during the loop, so the map serves as the search's queue.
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
