// A small picture of a graph that was read, to know it by.

import { byForces } from "./forces.js";

/** Beyond these a small picture is a blot. */
const MOST = { vertices: 200, edges: 1000 };

/** Its places fit a disc of radius 1. @param {import("../../wasm/readers.js").Reading} reading */
export function thumbnailOf({ keys, edgeCount }) {
  const n = Number(keys.n);
  if (n > MOST.vertices || edgeCount > MOST.edges) return null;
  const pairs = keys.edges ? keys.edges.split(",").map((pair) => pair.split("-").map((end) => Number(end) - 1)) : [];
  const places = byForces({ n, ends: Uint16Array.from(pairs.flat()) });
  const middle = (/** @type {number[]} */ values) => (Math.min(...values) + Math.max(...values)) / 2;
  const [left, top] = [middle(places.map(({ x }) => x)), middle(places.map(({ y }) => y))];
  const radius = Math.max(1, ...places.map(({ x, y }) => Math.hypot(x - left, y - top)));
  return { pairs, places: places.map(({ x, y }) => ({ x: (x - left) / radius, y: (y - top) / radius })) };
}
