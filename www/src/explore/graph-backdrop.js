// The graph itself: edges, vertices and their labels.

import { labelled } from "../draw/board.js";
import { circle } from "../draw/pen.js";
import { arrowhead } from "../draw/pieces.js";
import { whole } from "../notation.js";

/** @import { Pen } from "../draw/pen.js" */
/** @import { Stage } from "../worker/simulation.js" */
/** @import { GraphMap } from "./map.js" */

/** More edges than this across the picture are only a slow grey blot. */
const MOST_CROSSING_EDGES = 400;
const LONGEST_NAME = 16;

/** @param {Pen} pen @param {Stage} stage @param {GraphMap} map */
export function drawBackdrop(pen, stage, map) {
  const { edge, ground, muted } = pen.theme;
  const { short, long, longCount } = visibleEdges(stage, map);
  const vertexRadius = map.spacing < 5 ? 0 : Math.max(1.5, 0.42 * map.radius);
  const crowding = Math.min(1, Math.sqrt(60 / Math.max(long.length, 1)));
  for (const [edges, boldness] of /** @type {const} */ ([
    [short, 1],
    [long, crowding],
  ])) {
    const style = { stroke: edge, width: Math.max(0.8, 1.8 * boldness), opacity: Math.max(0.15, boldness ** 1.5) };
    // One by one: a single path that crosses itself this often is very slow to fill.
    for (const [from, to] of edges) pen.line(style, map.route(from, to));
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
    if (vertexRadius > 0) for (const place of map.places) circle(path, place, vertexRadius);
  });
  drawLabels(pen, stage, map);
  if (stage.names.length > 0)
    pen.text("point at a vertex for its number and name", 0, pen.height - (long.length < longCount ? 25 : 9), {
      size: 13,
      align: "start",
      halo: true,
    });
  if (long.length < longCount) {
    const text = `${whole(short.length + long.length)} of ${whole(stage.edgeCount)} edges drawn`;
    pen.text(text, 0, pen.height - 9, { size: 13, align: "start", halo: true });
  }
}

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
  const candidates = Math.min(edgeCount, complete ? n : edgeCount <= 4 * n ? Infinity : 0);
  const isShort = (/** @type {[number, number]} */ edge) =>
    candidates > 0 && (map.followsCircle(...edge) || map.length(...edge) < 1.01 * map.spacing);
  for (let index = 0; index < candidates; index++) if (isShort(edgeAt(index))) short.push(edgeAt(index));
  const longCount = edgeCount - short.length;
  const stride = Math.max(1, longCount / MOST_CROSSING_EDGES);
  for (let at = 0; at < edgeCount; at += stride) {
    const edge = edgeAt(Math.floor(at));
    if (!isShort(edge)) long.push(edge);
  }
  return { short, long, longCount };
}

/** @param {Pen} pen @param {Stage} stage @param {GraphMap} map */
function drawLabels(pen, { n, names, layout }, map) {
  const isRadial = map.isRound || layout.name === "star" || layout.name === "figure1";
  const size = map.spacing > 30 ? 14 : 12.5;
  const shown = isRadial ? labelled(n, map.spacing, n < 100 ? 16 : 24) : map.places.map((_, vertex) => vertex);
  /** @type {{ left: number, right: number, y: number }[]} */
  const written = [];
  for (const vertex of isRadial || map.spacing > (names.length > 50 ? 40 : 13) ? shown : []) {
    // Vertex 1 follows vertex n round the circle, and their labels would collide.
    if (isRadial && shown.length < n && shown[0] === 0 && vertex > 0 && n - vertex < shown[1]) continue;
    const place = map.places[vertex];
    const [dx, dy] = [place.x - map.centre.x, place.y - map.centre.y];
    const out = Math.hypot(dx, dy);
    const away = isRadial && out > 1 ? { x: dx / out, y: dy / out } : { x: 0.6, y: -0.8 };
    const text = labelOf(names[vertex], vertex);
    const half = 0.25 * size * text.length;
    const gap = map.radius + 3;
    const x = Math.max(half, Math.min(pen.width - half, place.x + away.x * (gap + half)));
    const y = place.y + away.y * (gap + size / 2);
    const collides = written.some(
      (other) => Math.abs(other.y - y) < 0.8 * size && other.left < x + half && x - half < other.right,
    );
    if (collides) continue;
    written.push({ left: x - half, right: x + half, y });
    pen.text(text, x, y, { size, halo: true });
  }
}

/** @param {string | undefined} name @param {number} vertex */
function labelOf(name, vertex) {
  if (!name) return String(vertex + 1);
  // In quotes, so that it is not taken for the vertex's number in ξ and σ.
  if (/^\d{1,9}$/.test(name) && Number(name) !== vertex + 1) return `“${name}”`;
  const letters = [...name];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : name;
}
