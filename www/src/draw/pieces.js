// The pieces that stand on the graph and on the board.

import { byColour, paletteOf } from "./paint.js";
import { circle, through } from "./pen.js";
import { colourOf } from "./theme.js";

/** @import { Paint } from "./paint.js" */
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
  path.moveTo(centre.x + outline[0][0] * scale, centre.y + outline[0][1] * scale);
  for (let corner = 1; corner < outline.length; corner++)
    path.lineTo(centre.x + outline[corner][0] * scale, centre.y + outline[corner][1] * scale);
  path.closePath();
}

/** @param {Path} path @param {Point} centre @param {number} side of its square */
export const rook = (path, centre, side) => polygon(path, ROOK, centre, side);

/** @param {Path} path @param {Point} centre @param {number} radius */
export const diamond = (path, centre, radius) => polygon(path, DIAMOND, centre, radius);

/** Shapes of about one size, by which curves are told apart without their colours. */
const MARKS = [
  null,
  DIAMOND.map(([x, y]) => [1.3 * x, 1.3 * y]),
  DIAMOND.map(([x, y]) => [0.88 * (x - y), 0.88 * (x + y)]),
  ...[1, -1].map((way) => [
    [0, -1.25 * way],
    [1.2, 0.85 * way],
    [-1.2, 0.85 * way],
  ]),
];

/** Draws the mark of a curve at each place. Once the shapes run out, they repeat as hollow marks. @param {Pen} pen @param {number} curve @param {Point[]} places */
export function drawMarks(pen, curve, places, radius = 4) {
  const [outline, stroke] = [MARKS[curve % MARKS.length], colourOf(pen.theme, curve)];
  pen.shape({ fill: curve < MARKS.length ? stroke : pen.theme.ground, stroke, width: 1.4 }, (path) => {
    for (const place of places) outline ? polygon(path, outline, place, radius) : circle(path, place, radius);
  });
}

/** @param {Path} path @param {Point} tail any point behind it @param {Point} tip @param {number} length */
export const arrowhead = (path, tail, tip, length) => head(path, tail, tip, length, 1);

/** An arrowhead with no shaft needs a notch, or it could point three ways. @param {Path} path @param {Point} tail @param {Point} tip @param {number} length */
export const dart = (path, tail, tip, length) => head(path, tail, tip, length, 0.6);

/** @param {Path} path @param {Point} tail @param {Point} tip @param {number} length @param {number} spine the length of its middle line, as a share of `length` */
function head(path, tail, tip, length, spine) {
  const scale = length / (Math.hypot(tip.x - tail.x, tip.y - tail.y) || 1);
  const [dx, dy] = [(tip.x - tail.x) * scale, (tip.y - tail.y) * scale];
  const barb = (/** @type {number} */ side) => ({ x: tip.x - dx - side * dy, y: tip.y - dy + side * dx });
  through(path, [barb(0.42), tip, barb(-0.42), { x: tip.x - spine * dx, y: tip.y - spine * dy }]);
  path.closePath();
}

/**
 * Numbered discs, and diamonds for the birds.
 * @param {Pen} pen
 * @param {(Point | null)[]} centres null for a particle that is out of sight
 * @param {{ radius: number, birds: number, paint: Paint, opacity?: number }} look
 */
export function drawParticles(pen, centres, { radius, birds, paint, opacity = 1 }) {
  const rim = radius > 5 ? { stroke: pen.theme.ground, width: 1 } : {};
  byColour(
    pen,
    paint,
    (fill) => ({ fill, opacity, ...rim }),
    (path, particle) => {
      const centre = centres[particle];
      if (centre) (particle < birds ? diamond : circle)(path, centre, particle < birds ? 1.3 * radius : radius);
    },
  );
  const size = Math.min(17, radius * [1.35, 1.05, 0.8][Math.max(0, String(centres.length).length - 2)]);
  // A crowd's numbers would hide its colours, so they wait for more room.
  if (size < Math.max(pen.minTextSize, centres.length > 32 ? 11 : 7) || opacity < 1) return;
  const { inks } = paletteOf(pen.theme, paint);
  for (const [particle, centre] of centres.entries()) {
    if (centre) pen.text(String(particle + 1), centre.x, centre.y, { size, colour: inks[paint.shades[particle]] });
  }
}
