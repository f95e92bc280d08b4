// A value for each vertex, as bars or as a line of steps.

import { through } from "./pen.js";

/** @import { Pen, Point } from "./pen.js" */
/** @import { Plot } from "./plot.js" */

export const BAR_OPACITY = 0.6;

/** @param {Pen} pen @param {Plot} plot @param {number[]} vertices counted from 1 @param {Float64Array} shares */
export function drawBars(pen, plot, vertices, shares) {
  const pitch = plot.x(2) - plot.x(1);
  const halfWidth = Math.min(0.36 * pitch, 18);
  pen.shape({ fill: pen.theme.series[0], opacity: BAR_OPACITY }, (path) => {
    // Bars too thin to tell apart become one area.
    if (pitch <= 3)
      return through(path, [plot.at(1, 0)].concat(plot.thinned(vertices, shares), plot.at(vertices.length, 0)));
    for (const { x, y } of vertices.map((vertex) => plot.at(vertex, shares[vertex - 1])))
      path.rect(x - halfWidth, y, 2 * halfWidth, plot.bottom - y);
  });
}

/** A line that is level across each vertex. @param {Plot} plot @param {Float64Array} shares @returns {Point[]} */
export const stepsThrough = (plot, shares) =>
  Array.from(shares, (share, vertex) => [plot.at(vertex + 0.5, share), plot.at(vertex + 1.5, share)]).flat();
