// A force-directed layout, for graphs that have no natural shape.

import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import { byLandmarks } from "./landmarks.js";

/** @import { GraphFacts } from "../../wasm/engine.js" */
/** @typedef {{ x: number, y: number }} Point */

/** At most this many edges for each vertex exert a force. More would only slow the layout down. */
const MAX_LINKS = 8;

const EDGE_LENGTH = 40;
const REPULSION = 160;
/** Vertices closer than this repel each other even after the simulation has cooled. */
const MIN_DISTANCE = 36;
/** Up to this many vertices, taking every pair is many times quicker than d3's quadtree. */
const MAX_PAIRWISE = 1024;

/** d3-force has its own fixed seed, so a link always gives the same picture. @param {Pick<GraphFacts, "n" | "ends">} graph */
export function byForces({ n, ends }) {
  const pulling = ends.slice(0, 2 * MAX_LINKS * n);
  const nodes = byLandmarks({ n, ends: pulling }).map(({ x, y }) => ({
    x: EDGE_LENGTH * x,
    y: EDGE_LENGTH * y,
    vx: 0,
    vy: 0,
  }));
  const links = Array.from({ length: pulling.length / 2 }, (_, edge) => ({
    source: pulling[2 * edge],
    target: pulling[2 * edge + 1],
  }));
  const ticks = Math.max(30, Math.min(200, Math.round(10_000 / n)));
  forceSimulation(nodes)
    .force("links", forceLink(links).distance(EDGE_LENGTH))
    .force("repulsion", n <= MAX_PAIRWISE ? pairwiseRepulsion(nodes) : forceManyBody().strength(-REPULSION))
    .force("x", forceX().strength(0.06))
    .force("y", forceY().strength(0.12))
    .alphaDecay(1 - 0.001 ** (1 / ticks))
    .stop()
    .tick(ticks);
  return nodes;
}

/** @param {(Point & { vx: number, vy: number })[]} nodes */
function pairwiseRepulsion(nodes) {
  const [x, y, pushX, pushY] = [0, 0, 0, 0].map(() => new Float64Array(nodes.length));
  return (/** @type {number} */ alpha) => {
    nodes.forEach((node, vertex) => {
      x[vertex] = node.x;
      y[vertex] = node.y;
    });
    repel(x, y, pushX.fill(0), pushY.fill(0), REPULSION * alpha);
    nodes.forEach((node, vertex) => {
      node.vx += pushX[vertex];
      node.vy += pushY[vertex];
    });
  };
}

/** @param {Float64Array} x @param {Float64Array} y @param {Float64Array} pushX @param {Float64Array} pushY @param {number} strength */
function repel(x, y, pushX, pushY, strength) {
  for (let one = 1; one < x.length; one++) {
    for (let other = 0; other < one; other++) {
      const dx = x[one] - x[other];
      const dy = y[one] - y[other];
      const square = dx * dx + dy * dy + 1;
      const push =
        strength / square + (square < MIN_DISTANCE * MIN_DISTANCE ? (MIN_DISTANCE / Math.sqrt(square) - 1) / 2 : 0);
      pushX[one] += push * dx;
      pushY[one] += push * dy;
      pushX[other] -= push * dx;
      pushY[other] -= push * dy;
    }
  }
}
