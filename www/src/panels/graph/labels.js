// The numbers or names of the vertices: as many as there is room for.

import { labelled } from "../../draw/board.js";

/** @import { Pen, Point } from "../../draw/pen.js" */
/** @import { Stage } from "../../worker/stage.js" */
/** @import { GraphMap } from "./map.js" */

const MAX_NAME_LENGTH = 16;

/** @param {Pen} pen @param {Stage} stage @param {GraphMap} map */
export function drawLabels(pen, stage, map) {
  const size = map.spacing > 30 ? 14 : 12.5;
  /** @type {{ x: number, y: number, half: number }[]} */
  const written = [];
  for (const { vertex, away, gap = map.radius + 3 } of chosen(stage, map)) {
    const place = map.places[vertex];
    if (!map.shows(place)) continue;
    const text = labelOf(stage.names[vertex], vertex);
    const half = 0.25 * size * text.length;
    const x = Math.max(half, Math.min(pen.width - half, place.x + away.x * (gap + half)));
    const y = place.y + away.y * (gap + size / 2);
    const covers = (/** @type {Point} */ other, /** @type {number} */ across, /** @type {number} */ down) =>
      Math.abs(other.x - x) < half + across && Math.abs(other.y - y) < 0.4 * size + down;
    const isIn = place.x > 0 && place.x < pen.width;
    if (!isIn || written.some((other) => covers(other, other.half + 2, 0.4 * size))) continue;
    const room = 0.6 * map.radius;
    if (!map.isRound && map.inSight.some((other) => other !== vertex && covers(map.places[other], room, room)))
      continue;
    written.push({ x, y, half });
    pen.text(text, x, y, { size, halo: true });
  }
}

/** The vertices worth a label, each with the direction in which it lies. @param {Stage} stage @param {GraphMap} map @returns {{ vertex: number, away: Point, gap?: number }[]} */
function chosen(stage, map) {
  const { n, names, layout, gridRows } = stage;
  if (map.isRound || layout.name === "star" || layout.name === "figure1") {
    const shown = labelled(n, map.spacing, n < 100 ? 16 : n < 1000 ? 24 : 32);
    // Vertex 1 follows vertex n round the circle, and their labels would collide.
    const crowdsFirst = (/** @type {number} */ vertex) =>
      shown.length < n && shown[0] === 0 && vertex > 0 && n - vertex < shown[1];
    return shown.filter((vertex) => !crowdsFirst(vertex)).map((vertex) => ({ vertex, away: outwards(map, vertex) }));
  }
  const isInRows = layout.name === "grid" || layout.name === "torus";
  const needed = isInRows ? 26 + 10 * String(n).length : names.length > 0 && n <= 50 ? 13 : n <= 32 ? 24 : 44;
  if (map.spacing > needed)
    return map.inSight.map((vertex) => ({
      gap: map.radius + (isInRows && map.spacing > 70 ? 12 : 3),
      vertex,
      away: isInRows ? { x: 0.7, y: -0.7 } : betweenEdges(stage, map, vertex),
    }));
  if (!isInRows) return [];
  // The first vertex of each row, out in the margin.
  const gap = 3 + Math.max(map.radius, layout.name === "torus" ? map.spacing / 2 : 0);
  const stride = Math.ceil(18 / map.spacing);
  const rows = [...Array(gridRows).keys()].filter((row) => row % stride === 0);
  return rows.map((row) => ({ vertex: (row * n) / gridRows, away: { x: -1, y: 0 }, gap }));
}

/** @param {GraphMap} map @param {number} vertex */
function outwards({ places, centre }, vertex) {
  const [x, y] = [places[vertex].x - centre.x, places[vertex].y - centre.y];
  const length = Math.hypot(x, y);
  return length > 1 ? { x: x / length, y: y / length } : { x: 0.6, y: -0.8 };
}

/** The middle of the widest angle between a vertex's edges. @param {Stage} stage @param {GraphMap} map @param {number} vertex */
function betweenEdges({ rowStarts, columns }, { places }, vertex) {
  const { x, y } = places[vertex];
  const neighbours = [...columns.subarray(rowStarts[vertex], rowStarts[vertex + 1])].filter(
    (other) => other !== vertex,
  );
  const angles = neighbours.map((other) => Math.atan2(places[other].y - y, places[other].x - x)).sort((a, b) => a - b);
  const widths = angles.map((angle, index) => (angles[index + 1] ?? angles[0] + 2 * Math.PI) - angle);
  const widest = widths.indexOf(Math.max(...widths));
  const angle = widest < 0 ? -1 : angles[widest] + widths[widest] / 2;
  return { x: Math.cos(angle), y: Math.sin(angle) };
}

/** @param {string | undefined} name @param {number} vertex */
function labelOf(name, vertex) {
  if (!name) return String(vertex + 1);
  // In quotes, so that it is not taken for the vertex's number in ξ and σ.
  if (/^\d{1,9}$/.test(name) && Number(name) !== vertex + 1) return `“${name}”`;
  const letters = [...name];
  return letters.length > MAX_NAME_LENGTH ? `${letters.slice(0, MAX_NAME_LENGTH - 1).join("")}…` : name;
}
