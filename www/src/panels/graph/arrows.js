// The arrows of a step, where they leave the graph and its particles in sight.

import { between } from "../../draw/colour.js";
import { byColour } from "../../draw/paint.js";
import { circle, through } from "../../draw/pen.js";
import { arrowhead } from "../../draw/pieces.js";

/** @import { Paint } from "../../draw/paint.js" */
/** @import { Path, Pen } from "../../draw/pen.js" */
/** @import { GraphMap } from "./map.js" */
/** @import { Scene } from "./view.js" */

/** Arrows are left out if there would be more in sight than this, or if they would cover more of the panel. */
const ROOM = { holes: { count: 96, ink: 0.012 }, particles: { count: 64, ink: 0.022 } };

/** An edge shorter than this has no room for an arrow. */
export const MIN_LENGTH = 9;

/** Whether the arrows of the particles, and those of the holes, have room. @param {Scene["stage"]} stage @param {GraphMap} map */
export function roomForArrows({ n, k }, map) {
  /** @param {number} count on the whole graph @param {{ count: number, ink: number }} room */
  const fit = (count, room) =>
    count > 0 && (count / n) * map.inSight.length <= room.count && (count / n) * map.ink <= room.ink;
  return { particles: fit(k, ROOM.particles), holes: fit(n - k, ROOM.holes) };
}

/** Marks a cycle of σ: a broad band along its edges, and a disc behind each of its vertices. @param {Pen} pen @param {GraphMap} map @param {number[]} vertices */
export function drawCycle(pen, map, vertices) {
  const colour = between(pen.theme.ground, pen.theme.series[4], 0.6);
  pen.shape({ stroke: colour, width: Math.max(6, map.radius), opacity: 0.7 }, (path) => {
    for (const [index, from] of vertices.entries())
      through(path, map.route(from, vertices[(index + 1) % vertices.length]));
  });
  pen.shape({ fill: colour, opacity: 0.7 }, (path) => {
    for (const vertex of vertices) circle(path, map.places[vertex], map.radius + 5);
  });
}

/** @param {Pen} pen @param {Scene} scene @param {GraphMap} map */
export function drawStep(pen, { stage, frame: { sigma, previous, positions }, paint }, map) {
  if (!previous) return;
  const room = roomForArrows(stage, map);
  if (sigma && room.holes) {
    const carried = new Set(previous);
    const holes = map.inSight.filter((vertex) => !carried.has(vertex));
    const arrows = holes.map((vertex) => arrow(map, vertex, sigma[vertex]));
    const opacity = 0.5;
    pen.shape({ stroke: pen.theme.muted, width: 1.2, opacity }, (path) => {
      for (const one of arrows) one?.shaft(path);
    });
    pen.shape({ fill: pen.theme.muted, opacity }, (path) => {
      for (const one of arrows) one?.head(path);
    });
  }
  if (room.particles) drawArrows(pen, map, paint, previous, positions);
}

/** @param {Pen} pen @param {GraphMap} map @param {Paint} paint @param {Uint16Array} from @param {Uint16Array} to */
export function drawArrows(pen, map, paint, from, to) {
  const arrows = Array.from(from, (vertex, particle) => arrow(map, vertex, to[particle]));
  const width = Math.min(2.4, 0.25 * map.radius + 0.4);
  byColour(
    pen,
    paint,
    (stroke) => ({ stroke, width }),
    (path, particle) => arrows[particle]?.shaft(path),
  );
  byColour(
    pen,
    paint,
    (fill) => ({ fill }),
    (path, particle) => arrows[particle]?.head(path),
  );
}

/** An arrow that bows to the right of its edge, or null if there is no move or no room. @param {GraphMap} map @param {number} from @param {number} to */
function arrow(map, from, to) {
  const length = map.length(from, to);
  if (from === to || length < MIN_LENGTH || !map.mayShow(from, to)) return null;
  const headLength = Math.min(9, 0.3 * length);
  // Between close vertices there is no room beside the edge, so the arrow passes the particles by.
  const isTight = length < 3.2 * map.radius;
  const clear = isTight ? 0.08 : (map.radius + 1) / length;
  const [lift, bow] = isTight ? [map.radius + 3, 0.14 * length] : [0, Math.min(0.24 * length, map.radius + 2)];
  const side = isTight && map.followsCircle(from, to) ? map.inwards(from, to) : 1;
  const aside = (/** @type {number} */ share) => side * (lift * (side < 0 ? 1.55 : 1) + bow * 4 * share * (1 - share));
  const neck = 1 - clear - (0.8 * headLength) / length;
  const points = map.route(from, to, isTight ? clear : 0.6 * clear, neck, aside);
  return {
    shaft: (/** @type {Path} */ path) => through(path, points),
    head: (/** @type {Path} */ path) =>
      arrowhead(path, points[points.length - 1], map.along(from, to, 1 - clear, aside(1 - clear)), headLength),
  };
}
