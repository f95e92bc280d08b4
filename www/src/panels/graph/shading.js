// Discs behind the vertices: where the particles have been, and where one of them may be.

import { paletteOf } from "../../draw/paint.js";
import { circle } from "../../draw/pen.js";

/** @import { Pen } from "../../draw/pen.js" */
/** @import { GraphMap } from "./map.js" */
/** @import { Scene } from "./view.js" */

/** The levels of occupancy that are told apart, and the share of ink in the darkest. */
const SHADES = 12;
export const DARKEST = 0.6;

/** A disc behind each vertex, the darker the more often it has been occupied. @param {Pen} pen @param {Scene} scene @param {GraphMap} map */
export function drawShading(pen, { stage: { n, k }, frame: { occupancy } }, map) {
  const darkest = Math.min(1, (2 * k) / n) || 1;
  const levels = Map.groupBy(map.inSight, (vertex) => Math.round(SHADES * Math.min(1, occupancy[vertex] / darkest)));
  const radius = map.isRound ? map.radius + 3.5 : Math.min(2 * map.radius, 0.5 * map.spacing);
  for (const [level, vertices] of levels) {
    if (level === 0) continue;
    pen.shape({ fill: pen.theme.ink, opacity: (DARKEST * level) / SHADES }, (path) => {
      for (const vertex of vertices) circle(path, map.places[vertex], radius);
    });
  }
}

/** A disc on each vertex, whose area is the chance of finding the particle there. @param {Pen} pen @param {Scene} scene @param {GraphMap} map @param {Float64Array} cloud @param {number} particle */
export function drawCloud(pen, { paint }, map, cloud, particle) {
  const [likeliest, radius] = [
    Math.max(...cloud),
    Math.max(14, map.isRound ? 1.9 * map.radius : Math.min(1.9 * map.radius, 0.6 * map.spacing)),
  ];
  pen.shape({ fill: paletteOf(pen.theme, paint).fills[paint.shades[particle]], opacity: 0.3 }, (path) => {
    for (const vertex of map.inSight) circle(path, map.places[vertex], radius * Math.sqrt(cloud[vertex] / likeliest));
  });
}
