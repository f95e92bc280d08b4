// Where the vertices of a graph go.

import { byForces } from "./forces.js";

/** @typedef {import("../../wasm/engine.js").LayoutName} LayoutName */
/** @import { GraphFacts } from "../../wasm/engine.js" */
/** @typedef {{ x: number, y: number }} Point */

/**
 * The positions of the vertices, centred on the origin and within ±halfWidth and ±halfHeight.
 * @typedef {object} Layout
 * @property {LayoutName} name
 * @property {Point[]} places
 * @property {number} halfWidth
 * @property {number} halfHeight
 * @property {number} spacing the typical distance to the nearest other vertex
 */

const FIGURE_1 = [
  [-1.5, -0.75],
  [-1.5, 0.75],
  [0, -0.75],
  [1.5, -0.75],
  [1.2, 0.75],
  [0, 0.75],
].map(([x, y]) => ({ x, y }));

/** @param {GraphFacts} graph @param {LayoutName | null} preferred @returns {Layout} */
export function arrange(graph, preferred) {
  const suits = preferred && (preferred !== "figure1" || graph.n === FIGURE_1.length);
  const name = suits ? preferred : graph.defaultLayout;
  const places = PLACES[name](graph);
  // On a torus, edges run half a cell past the outermost vertices.
  const beyond = name === "torus" ? 0.5 : 0;
  const reach = (/** @type {"x" | "y"} */ axis) =>
    beyond + Math.max(0.1, ...places.map((place) => Math.abs(place[axis])));
  return { name, places, halfWidth: reach("x"), halfHeight: reach("y"), spacing: spacingOf(places) };
}

/** A point of the unit circle, `turns` of a full turn clockwise from the top. @param {number} turns */
const onCircle = (turns) => ({ x: Math.sin(2 * Math.PI * turns), y: -Math.cos(2 * Math.PI * turns) });

/** @param {number} count @param {(index: number) => Point} place */
const each = (count, place) => Array.from({ length: count }, (_, index) => place(index));

/** @type {Record<LayoutName, (graph: GraphFacts) => Point[]>} */
const PLACES = {
  circle: ({ n }) => each(n, (vertex) => onCircle(vertex / n)),
  arc: ({ n }) => each(n, (vertex) => onCircle(0.6 + (0.8 * vertex) / (n - 1))),
  star: ({ n }) => [{ x: 0, y: 0 }, ...each(n - 1, (leaf) => onCircle(leaf / (n - 1)))],
  figure1: () => FIGURE_1,
  grid: inRows,
  torus: inRows,
  cube: ({ n }) => centred(each(n, cornerOfCube)),
  force: (graph) => centred(byForces(graph)),
};

/** @param {GraphFacts} graph */
function inRows({ n, gridRows }) {
  const width = n / gridRows;
  return centred(each(n, (vertex) => ({ x: vertex % width, y: Math.floor(vertex / width) })));
}

/**
 * A hypercube's vertex. The first three bits draw a cube, and each further bit copies the drawing, alternately to
 * the right and below. The copies are slightly skewed, so that no edges coincide.
 * @param {number} vertex
 */
function cornerOfCube(vertex) {
  const place = { x: (vertex & 1) + 0.45 * ((vertex >> 2) & 1), y: ((vertex >> 1) & 1) - 0.4 * ((vertex >> 2) & 1) };
  for (let bit = 3; vertex >> bit; bit++) {
    const reach = ((vertex >> bit) & 1) * 2.1 ** ((bit - 1) >> 1);
    place.x += bit % 2 ? reach : -0.1 * reach;
    place.y += bit % 2 ? 0.1 * reach : reach;
  }
  return place;
}

/** @param {Point[]} nodes */
function centred(nodes) {
  const [midX, midY] = /** @type {const} */ (["x", "y"]).map((axis) => {
    const values = nodes.map((node) => node[axis]);
    return (Math.min(...values) + Math.max(...values)) / 2;
  });
  return nodes.map(({ x, y }) => ({ x: x - midX, y: y - midY }));
}

/** The lower quartile of the distance to the nearest other place, over a sample. @param {Point[]} places */
function spacingOf(places) {
  const stride = Math.ceil(places.length / 64);
  const nearest = places
    .filter((_, index) => index % stride === 0)
    .map((one) => Math.min(...places.map((other) => Math.hypot(one.x - other.x, one.y - other.y) || Infinity)));
  return nearest.sort((a, b) => a - b)[nearest.length >> 2];
}
