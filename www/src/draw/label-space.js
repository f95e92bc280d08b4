// Keeps track of what a drawing already has on it, so that a label can be put where nothing else is.

/** @import { Box, Point } from "./pen.js" */

/** The clearance between a label and a curve. */
const CLEARANCE = 2;
/** Boxes that overlap by less than this only touch. */
const ROUNDING = 1e-6;

export class LabelSpace {
  #bounds;
  #boxes;
  #curves;

  /** @param {{ width: number, height: number }} bounds @param {Box[]} boxes @param {Point[][]} curves */
  constructor(bounds, boxes = [], curves = []) {
    this.#bounds = bounds;
    this.#boxes = boxes;
    this.#curves = curves;
  }

  copy() {
    return new LabelSpace(this.#bounds, [...this.#boxes], [...this.#curves]);
  }

  /** @param {Box} box */
  addBox(box) {
    this.#boxes.push(box);
  }

  /** @param {Point[]} points */
  addCurve(points) {
    this.#curves.push(points);
  }

  /** Whether a box lies within the drawing, and clear of every box and curve so far. @param {Box} box */
  isFree(box) {
    const { width, height } = this.#bounds;
    if (box.x < 0 || box.y < 0 || box.x + box.width > width || box.y + box.height > height) return false;
    if (this.#boxes.some((other) => overlap(box, other))) return false;
    const padded = grown(box, CLEARANCE);
    return !this.#curves.some((points) => passesThrough(points, padded));
  }
}

/** @param {Box} box @param {number} margin @returns {Box} */
const grown = ({ x, y, width, height }, margin) => ({
  x: x - margin,
  y: y - margin,
  width: width + 2 * margin,
  height: height + 2 * margin,
});

/** @param {Box} a @param {Box} b */
const overlap = (a, b) =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > ROUNDING &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > ROUNDING;

/** @param {Point[]} points @param {Box} box */
function passesThrough(points, box) {
  for (let end = 1; end < points.length; end++)
    if (!points[end].gap && segmentMeets(points[end - 1], points[end], box)) return true;
  return false;
}

/** By separating axes: a segment misses a box if a side of the box, or the segment's own line, parts them. @param {Point} a @param {Point} b @param {Box} box */
function segmentMeets(a, b, { x, y, width, height }) {
  if (Math.max(a.x, b.x) < x || Math.min(a.x, b.x) > x + width) return false;
  if (Math.max(a.y, b.y) < y || Math.min(a.y, b.y) > y + height) return false;
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const offsetOfCentre = dx * (y + height / 2 - a.y) - dy * (x + width / 2 - a.x);
  return 2 * Math.abs(offsetOfCentre) <= Math.abs(dx) * height + Math.abs(dy) * width;
}
