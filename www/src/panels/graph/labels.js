// The numbers or names of the vertices: as many as there is room for.

import { labelled } from "../../draw/board.js";
import { widthOf } from "../../draw/text.js";

/** @import { Pen, Point } from "../../draw/pen.js" */
/** @import { Stage } from "../../worker/stage.js" */
/** @import { GraphMap } from "./map.js" */

/** A vertex that is worth a label, the directions in which the label may lie, and its distance. @typedef {{ vertex: number, directions: Point[], gap?: number }} Wanted */

const MAX_NAME_LENGTH = 16;
/** How many of the angles between a vertex's edges are tried for its label. */
const MAX_ANGLES = 3;

/** @param {Pen} pen @param {Stage} stage @param {GraphMap} map */
export function drawLabels(pen, stage, map) {
  const size = map.spacing > 30 ? 14 : 12.5;
  const wanted = wantedLabels(stage, map).filter(({ vertex }) => map.shows(map.places[vertex]));
  if (!map.isRound && wanted.length > 0) {
    // A particle may come to any vertex.
    const reach = 0.6 * map.radius;
    for (const { x, y } of map.inSight.map((vertex) => map.places[vertex]))
      pen.space.addBox({ x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach });
  }
  for (const { vertex, directions, gap = map.radius + 3 } of wanted) {
    const { x, y } = map.places[vertex];
    // A name is the user's text, so it is not read as notation.
    const words = [{ text: labelOf(stage.names[vertex], vertex) }];
    const halfWidth = widthOf(words, { size, scriptSize: size }) / 2;
    const places = directions.map((away) => ({
      x: Math.max(halfWidth + 0.5, Math.min(pen.width - halfWidth - 0.5, x + away.x * (gap + halfWidth))),
      y: y + away.y * (gap + size / 2),
    }));
    if (x > 0 && x < pen.width)
      pen.label(
        words,
        places.filter(({ y }) => y + size / 2 < map.room.height),
        { size, halo: true },
      );
  }
}

/** @param {Stage} stage @param {GraphMap} map @returns {Wanted[]} */
function wantedLabels(stage, map) {
  const { n, names, layout, gridRows } = stage;
  if (map.isRound || layout.name === "star" || layout.name === "figure1") {
    const shown = labelled(n, map.spacing, n < 100 ? 18 : n < 1000 ? 26 : 34);
    return shown.map((vertex) => ({ vertex, directions: [outwards(map, vertex)] }));
  }
  const isInRows = layout.name === "grid" || layout.name === "torus";
  const minSpacing = isInRows ? 26 + 10 * String(n).length : names.length > 0 && n <= 50 ? 13 : n <= 32 ? 24 : 44;
  if (map.spacing > minSpacing)
    return map.inSight.map((vertex) => ({
      vertex,
      directions: isInRows ? [{ x: 0.7, y: -0.7 }] : betweenEdges(stage, map, vertex),
      gap: map.radius + (isInRows ? 9 : 3),
    }));
  if (!isInRows) return [];
  // Only the first vertex of each row is labelled, out in the margin.
  const gap = 3 + Math.max(map.radius, layout.name === "torus" ? map.spacing / 2 : 0);
  const stride = Math.ceil(18 / map.spacing);
  const rows = [...Array(gridRows).keys()].filter((row) => row % stride === 0);
  return rows.map((row) => ({ vertex: (row * n) / gridRows, directions: [{ x: -1, y: 0 }], gap }));
}

/** @param {GraphMap} map @param {number} vertex */
function outwards({ places, centre }, vertex) {
  const x = places[vertex].x - centre.x;
  const y = places[vertex].y - centre.y;
  const length = Math.hypot(x, y);
  return length > 1 ? { x: x / length, y: y / length } : { x: 0.6, y: -0.8 };
}

/** The directions that halve the widest angles between a vertex's edges. @param {Stage} stage @param {GraphMap} map @param {number} vertex */
function betweenEdges({ rowStarts, columns }, { places }, vertex) {
  const { x, y } = places[vertex];
  const neighbours = [...columns.subarray(rowStarts[vertex], rowStarts[vertex + 1])].filter(
    (other) => other !== vertex,
  );
  const angles = neighbours.map((other) => Math.atan2(places[other].y - y, places[other].x - x)).sort((a, b) => a - b);
  const gaps = angles.map((start, index) => ({ start, width: (angles[index + 1] ?? angles[0] + 2 * Math.PI) - start }));
  const middles = gaps.sort((a, b) => b.width - a.width).map(({ start, width }) => start + width / 2);
  return (middles.length > 0 ? middles.slice(0, MAX_ANGLES) : [-1]).map((angle) => ({
    x: Math.cos(angle),
    y: Math.sin(angle),
  }));
}

/** @param {string | undefined} name @param {number} vertex */
function labelOf(name, vertex) {
  if (!name) return String(vertex + 1);
  // A name that is a number goes in quotes, so that it is not taken for the vertex's number in ξ and σ.
  if (/^\d{1,9}$/.test(name) && Number(name) !== vertex + 1) return `“${name}”`;
  const letters = [...name];
  return letters.length > MAX_NAME_LENGTH ? `${letters.slice(0, MAX_NAME_LENGTH - 1).join("")}…` : name;
}
