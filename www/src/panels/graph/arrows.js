// The arrows of a step, where they leave the graph and its particles in sight.

import { byColour } from "../../draw/paint.js";
import { through } from "../../draw/pen.js";
import { arrowhead } from "../../draw/pieces.js";

/** @import { Paint } from "../../draw/paint.js" */
/** @import { Path, Pen } from "../../draw/pen.js" */
/** @import { GraphMap } from "./map.js" */
/** @import { Scene } from "../../explore/scene.js" */

/** Arrows are left out if there would be more in sight than this, or if they would cover more of the panel. */
const ROOM = { holes: { count: 96, ink: 0.012 }, particles: { count: 64, ink: 0.022 } };

/** @param {GraphMap} map @param {number} count on the whole graph @param {{ count: number, ink: number }} room */
function haveRoom(map, count, room) {
  const share = count / map.places.length;
  return share * map.inSight.length <= room.count && share * map.ink <= room.ink;
}

/** @param {Pen} pen @param {Scene} scene @param {GraphMap} map */
export function drawStep(pen, { frame: { sigma, previous, positions }, paint }, map) {
  if (!previous) return;
  if (sigma && haveRoom(map, sigma.length - previous.length, ROOM.holes)) {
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
  if (haveRoom(map, previous.length, ROOM.particles)) drawArrows(pen, map, paint, previous, positions);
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
  if (from === to || length < 9 || !map.mayShow(from, to)) return null;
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
