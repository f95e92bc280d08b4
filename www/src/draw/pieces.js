// The pieces that stand on the graph and on the board.

import { circle, through } from "./pen.js";
import { colourOf } from "./theme.js";

/** @import { Path, Pen, Point } from "./pen.js" */

/** The right half of a rook, from the top, in a square of side 1. */
const HALF_ROOK = [
  [0.075, -0.42],
  [0.075, -0.3],
  [0.17, -0.3],
  [0.17, -0.42],
  [0.32, -0.42],
  [0.32, -0.18],
  [0.22, -0.1],
  [0.24, 0.22],
  [0.35, 0.3],
  [0.35, 0.42],
];
const ROOK = [...HALF_ROOK, ...HALF_ROOK.map(([x, y]) => [-x, y]).reverse()];
const DIAMOND = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

/** @param {Path} path @param {number[][]} outline @param {Point} centre @param {number} scale */
function polygon(path, outline, centre, scale) {
  through(
    path,
    outline.map(([x, y]) => ({ x: centre.x + x * scale, y: centre.y + y * scale })),
  );
  path.closePath();
}

/** @param {Path} path @param {Point} centre @param {number} side of its square */
export const rook = (path, centre, side) => polygon(path, ROOK, centre, side);

/** @param {Path} path @param {Point} centre @param {number} radius */
export const diamond = (path, centre, radius) => polygon(path, DIAMOND, centre, radius);

/** @param {Path} path @param {Point} tail any point behind it @param {Point} tip @param {number} length */
export function arrowhead(path, tail, tip, length) {
  const scale = length / (Math.hypot(tip.x - tail.x, tip.y - tail.y) || 1);
  const [dx, dy] = [(tip.x - tail.x) * scale, (tip.y - tail.y) * scale];
  const barb = (/** @type {number} */ side) => ({ x: tip.x - dx - side * dy, y: tip.y - dy + side * dx });
  through(path, [barb(0.42), tip, barb(-0.42)]);
  path.closePath();
}

/**
 * Draws particles a colour at a time, which is much quicker than one by one.
 * @param {Pen} pen
 * @param {number} count
 * @param {(colour: string) => import("./pen.js").Style} styleOf
 * @param {(path: Path, particle: number) => void} trace
 */
export function byColour(pen, count, styleOf, trace) {
  const { length } = pen.theme.series;
  for (let first = 0; first < Math.min(length, count); first++) {
    pen.shape(styleOf(colourOf(pen.theme, first)), (path) => {
      for (let particle = first; particle < count; particle += length) trace(path, particle);
    });
  }
}

/** Numbered discs, and diamonds for the birds. @param {Pen} pen @param {Point[]} centres @param {number} radius @param {number} birds */
export function drawParticles(pen, centres, radius, birds) {
  const { ground, onSeries } = pen.theme;
  byColour(
    pen,
    centres.length,
    (fill) => (radius > 4 ? { fill, stroke: ground, width: 1 } : { fill }),
    (path, particle) =>
      particle < birds ? diamond(path, centres[particle], 1.3 * radius) : circle(path, centres[particle], radius),
  );
  const size = Math.min(17, radius * (centres.length < 100 ? 1.35 : 1.05));
  if (size < 7) return;
  for (const [particle, { x, y }] of centres.entries()) {
    pen.text(String(particle + 1), x, y, { size, colour: onSeries[particle % onSeries.length] });
  }
}
