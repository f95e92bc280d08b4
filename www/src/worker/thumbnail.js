// The thumbnail of a graph that was read from a file.

import { byForces } from "./forces.js";

/** Beyond these sizes a small picture is only a blot. */
const MAX = { vertices: 200, edges: 1000 };

/** The edges, and places for the vertices within a disc of radius 1. @param {import("../../wasm/readers.js").Reading} reading */
export function thumbnailOf({ names, ends, edgeCount }) {
  if (names.length > MAX.vertices || edgeCount > MAX.edges) return null;
  const pairs = Array.from({ length: ends.length / 2 }, (_, edge) => [ends[2 * edge], ends[2 * edge + 1]]);
  const places = byForces({ n: names.length, ends });
  const middle = (/** @type {number[]} */ values) => (Math.min(...values) + Math.max(...values)) / 2;
  const [left, top] = [middle(places.map(({ x }) => x)), middle(places.map(({ y }) => y))];
  const radius = Math.max(1, ...places.map(({ x, y }) => Math.hypot(x - left, y - top)));
  return { pairs, places: places.map(({ x, y }) => ({ x: (x - left) / radius, y: (y - top) / radius })) };
}
