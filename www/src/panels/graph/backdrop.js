// The graph itself: edges, vertices and their labels.

import { circle, through } from "../../draw/pen.js";
import { arrowhead } from "../../draw/pieces.js";
import { whole } from "../../notation.js";
import { drawLabels } from "./labels.js";

/** @import { Pen } from "../../draw/pen.js" */
/** @import { Stage } from "../../worker/stage.js" */
/** @import { GraphMap } from "./map.js" */

/** More edges than this across the picture are only a slow grey blot. */
const MAX_LONG_EDGES = 400;

/** @param {Pen} pen @param {Stage} stage @param {GraphMap} map */
export function drawBackdrop(pen, stage, map) {
  const { edge, ground, muted } = pen.theme;
  const { short, long, isSample } = visibleEdges(stage, map);
  const vertexRadius = map.spacing < 8 ? 0 : Math.max(1.5, 0.42 * map.radius);
  const crowding = Math.min(1, Math.sqrt(60 / Math.max(long.length, 1)));
  for (const [edges, boldness] of /** @type {const} */ ([
    [short, 1],
    [long, crowding],
  ])) {
    const style = {
      stroke: edge,
      width: Math.max(1, (edges === short && map.spacing < 12 && !map.isRound ? 1 : 1.8) * boldness),
      opacity: Math.max(0.15, boldness ** 1.5),
    };
    // Long edges go one by one: a single path that crosses itself this often is very slow to fill.
    for (const batch of edges === short ? [edges] : edges.map((edge) => [edge])) {
      pen.shape(style, (path) => {
        for (const [from, to] of batch) through(path, map.route(from, to));
      });
    }
    if (!stage.directed) continue;
    pen.shape({ fill: edge, opacity: Math.max(0.5, boldness) }, (path) => {
      for (const [from, to] of edges.filter((edge) => map.length(...edge) > 9)) {
        const length = Math.min(10, 0.35 * map.length(from, to));
        const tip = 0.58 + length / 2 / map.length(from, to);
        arrowhead(path, map.along(from, to, tip - 0.1), map.along(from, to, tip), length);
      }
    });
  }
  pen.shape({ fill: ground, stroke: muted, width: Math.min(1.4, vertexRadius / 2) }, (path) => {
    if (vertexRadius > 0) for (const vertex of map.inSight) circle(path, map.places[vertex], vertexRadius);
  });
  drawLabels(pen, stage, map);
  const note = isSample ? `${whole(short.length + long.length)} of ${whole(stage.edgeCount)} edges drawn` : "";
  notes.set(map, note);
}

/** @type {WeakMap<GraphMap, string>} */
const notes = new WeakMap();

/** Says how few of the edges the backdrop has drawn, or nothing if it has drawn all. @param {GraphMap} map */
export const edgesLeftOut = (map) => notes.get(map) ?? "";

/** Edges between near neighbours, all of them, and an even sample of the rest. @param {Stage} stage @param {GraphMap} map */
function visibleEdges({ n, ends, complete, edgeCount }, map) {
  /** @type {[number, number][][]} */
  const [short, long] = [[], []];
  /** @param {number} index @returns {[number, number]} */
  const edgeAt = (index) => {
    // A complete graph lists no edges: take each vertex with the next, then the next but one, and so on.
    if (complete) return [index % n, ((index % n) + 1 + Math.floor(index / n)) % n];
    return [ends[2 * index], ends[2 * index + 1]];
  };
  // The graphs that are mostly short edges, such as rings and grids, are sparse.
  const isSparse = !complete && edgeCount <= 4 * n;
  const isShort = (/** @type {[number, number]} */ edge) =>
    map.followsCircle(...edge) || map.length(...edge) < 1.01 * map.spacing;
  const listed = Math.min(edgeCount, isSparse ? Infinity : complete ? n : 0);
  for (let index = 0; index < listed; index++) {
    const edge = edgeAt(index);
    if (map.mayShow(...edge)) (isShort(edge) ? short : long).push(edge);
  }
  const stride = Math.max(1, (long.length + edgeCount - listed) / MAX_LONG_EDGES);
  const sample = [];
  for (let at = 0; at < long.length + edgeCount - listed; at += stride) {
    const edge = long[Math.floor(at)] ?? edgeAt(listed + Math.floor(at) - long.length);
    if (map.mayShow(...edge)) sample.push(edge);
  }
  return { short, long: sample, isSample: stride > 1 };
}
