// A plot: its key, its axes, its guides, and reading its values off under the pointer.

import { signed, whole } from "../notation.js";
import { Key } from "./key.js";
import { circle } from "./pen.js";

/** @import { KeyEntry } from "./key.js" */
/** @import { Box, Pen, Point, Style } from "./pen.js" */
/** @import { Scale } from "./scale.js" */

/**
 * @typedef {object} PlotOptions
 * @property {string} [xName] the name of the horizontal axis, written at its end
 * @property {KeyEntry[]} [key] drawn above the plot
 * @property {number} [minKeyRows]
 * @property {number} [left] this and the other margins are in units of the drawing
 * @property {number} [right]
 * @property {number} [top]
 * @property {number} [bottom]
 */

/** A curve whose values can be read off. `x` ascends, and only the points up to `until` count. @typedef {{ name: string, x: ArrayLike<number>, y: ArrayLike<number>, colour?: string, until?: number }} Readable */

/** The places tried for a guide's label, as shares of the guide's length. Curves start at the near end, so it comes last. */
const GUIDE_LABEL_SHARES = [0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3];
/** A value is read off only if its point is within this distance of the pointer, horizontally. */
const MAX_READING_DISTANCE = 40;
/** Within one column of the plot, a curve that rises or falls by less than this needs only one point. */
const MIN_VISIBLE_RISE = 1;

export class Plot {
  #pen;
  #xScale;
  #yScale;
  #xName;
  #key;

  /** @param {Pen} pen @param {Scale} xScale @param {Scale} yScale @param {PlotOptions} [options] */
  constructor(pen, xScale, yScale, { xName = "", key = [], minKeyRows, left = 46, top = 9, bottom = 25, right } = {}) {
    this.#pen = pen;
    this.#xScale = xScale;
    this.#yScale = yScale;
    this.#xName = xName;
    this.#key = new Key(pen, key, { minRows: minKeyRows, left: pen.width > 480 ? left : 2 });
    this.right = pen.width - (right ?? Math.max(20, pen.widthOf(xName, 15) + 9));
    this.bottom = pen.height - bottom;
    // With too little room, a plot would otherwise be drawn upside down.
    const y = Math.min(top + this.#key.height, this.bottom - 1);
    /** @type {Box} */
    this.box = { x: left, y, width: this.right - left, height: this.bottom - y };
  }

  /** @param {number} value */
  x(value) {
    return this.box.x + this.#xScale.share(value) * this.box.width;
  }

  /** @param {number} value */
  y(value) {
    return this.bottom - this.#yScale.share(value) * this.box.height;
  }

  /** @param {number} x @param {number} y @returns {Point} */
  at(x, y) {
    return { x: this.x(x), y: this.y(y) };
  }

  /** Draws the key, the grid, the axes and their labels. @param {{ verticals?: boolean }} [grid] */
  axes({ verticals = true } = {}) {
    const pen = this.#pen;
    const { x: left, y: top, width, height } = this.box;
    const xTicks = this.#xScale.ticks(Math.max(2, width / 52));
    const yTicks = this.#yScale.ticks(Math.max(2, height / 26));
    pen.shape({ stroke: pen.theme.rule }, (path) => {
      for (const [value] of xTicks) {
        path.moveTo(this.x(value), verticals ? top : this.bottom + 4);
        path.lineTo(this.x(value), this.bottom);
      }
      for (const [value] of yTicks) {
        path.moveTo(left, this.y(value));
        path.lineTo(this.right, this.y(value));
      }
    });
    const corner = { x: left, y: this.bottom };
    pen.curve({ stroke: pen.theme.muted, width: 1.2 }, [{ x: left, y: top }, corner, { ...corner, x: this.right }]);

    this.#key.draw(pen, 0);
    const end = { x: this.right + 7, y: this.bottom - 6 };
    if (this.#xName) pen.label(this.#xName, [end], { align: "start", size: 15, colour: pen.theme.ink });
    for (const [value, label] of xTicks) pen.label(label, [{ x: this.x(value), y: this.bottom + 15 }]);
    for (const [value, label] of yTicks) pen.label(label, [{ x: left - 6, y: this.y(value) }], { align: "end" });
  }

  /** A horizontal line at a value. @param {Style} style @param {number} value */
  level(style, value) {
    const y = this.y(value);
    this.#pen.curve(style, [
      { x: this.box.x, y },
      { x: this.right, y },
    ]);
  }

  /** A vertical line at a value. @param {Style} style @param {number} value */
  vertical(style, value) {
    const x = this.x(value);
    this.#pen.curve(style, [
      { x, y: this.box.y },
      { x, y: this.bottom },
    ]);
  }

  /** Keeps what is drawn inside the axes, but for the width of a line. @param {() => void} draw */
  inside(draw) {
    const { x, y, width, height } = this.box;
    this.#pen.clip({ x: x - 2, y: y - 2, width: width + 4, height: height + 4 }, draw);
  }

  /**
   * A curve thinned to what can be seen: its least and greatest value in each column of the plot.
   * @param {ArrayLike<number>} xs ascending
   * @param {ArrayLike<number>} ys
   * @param {number} [until] the last x to take
   * @returns {Point[]}
   */
  thinned(xs, ys, until = Infinity) {
    const points = [];
    for (let first = 0, next = 0; first < xs.length && xs[first] <= until; first = next) {
      const left = this.x(xs[first]);
      const edge = left + 1;
      const end = this.#xScale.value((edge - this.box.x) / this.box.width);
      let lowest = first;
      let highest = first;
      for (next = first + 1; next < xs.length && xs[next] <= until && xs[next] < end; next++) {
        if (ys[next] < ys[lowest]) lowest = next;
        if (ys[next] > ys[highest]) highest = next;
      }
      const earlier = Math.min(lowest, highest);
      const later = Math.max(lowest, highest);
      const y = this.y(ys[earlier]);
      const laterY = later === earlier ? y : this.y(ys[later]);
      points.push({ x: earlier === first ? left : this.x(xs[earlier]), y });
      if (Math.abs(laterY - y) > MIN_VISIBLE_RISE) points.push({ x: this.x(xs[later]), y: laterY });
      if (edge > this.right + 1) break;
    }
    return points;
  }

  /** On log–log axes, draws lines of slope −1 and −2 from `start` at t = 1. @param {number} start */
  guides(start) {
    const style = { stroke: this.#pen.theme.edge, width: 1.2, dash: [2, 5] };
    for (const power of [1, 2]) this.#pen.curve(style, [0, 1].map(this.#guide(start, power)));
  }

  /** Call this after all the curves are drawn, so that the labels can avoid them. @param {number} start */
  labelGuides(start) {
    for (const power of [1, 2]) {
      const places = GUIDE_LABEL_SHARES.map(this.#guide(start, power)).flatMap(({ x, y }) => [
        { x: x - 17, y: y + 13 },
        { x: x + 17, y: y - 11 },
      ]);
      const within = places.filter(({ x, y }) => x > this.box.x && x < this.right - 10 && y < this.bottom);
      this.#pen.label(`*t*^{ −${power}}`, within, { size: 15, halo: true, term: "guides" });
    }
  }

  /** The point at each share of a guide's length. @param {number} start @param {number} power @returns {(share: number) => Point} */
  #guide(start, power) {
    const from = this.at(1, start);
    const gradient = (power * (from.y - this.y(10 * start))) / (this.x(10) - from.x);
    const reach = Math.min(this.box.width, (this.bottom - from.y) / gradient);
    return (share) => ({ x: from.x + share * reach, y: from.y + share * reach * gradient });
  }

  /** The point of the plot under the pointer, in the plot's own units. Null if the pointer is elsewhere. */
  valuesUnderPointer() {
    const { pointer } = this.#pen;
    this.#pen.reading ??= null;
    if (!pointer) return null;
    const x = (pointer.x - this.box.x) / this.box.width;
    const y = (this.bottom - pointer.y) / this.box.height;
    return x < 0 || x > 1 || y < 0 || y > 1 ? null : { x: this.#xScale.value(x), y: this.#yScale.value(y) };
  }

  /**
   * If the pointer is on the plot, marks the nearest points of the curves and reports their values.
   * @param {string} xName in notation, such as "step" or "*l* ="
   * @param {Readable[]} curves
   */
  readOff(xName, curves) {
    const pen = this.#pen;
    const { pointer } = pen;
    if (!this.valuesUnderPointer() || !pointer) return;
    const distanceTo = (/** @type {number} */ x) => Math.abs(this.x(x) - pointer.x);
    const nearest = curves.flatMap((curve) => {
      const index = this.#indexNearest(curve, distanceTo);
      return index < 0 ? [] : [{ ...curve, x: curve.x[index], y: curve.y[index] }];
    });
    const x = nearest.reduce((best, point) => (distanceTo(point.x) < distanceTo(best) ? point.x : best), Infinity);
    if (distanceTo(x) > MAX_READING_DISTANCE) return;

    const points = nearest.filter((point) => point.x === x);
    this.vertical({ stroke: pen.theme.muted, opacity: 0.6 }, x);
    this.inside(() => {
      for (const { y, colour = pen.theme.ink } of points)
        pen.shape({ fill: pen.theme.ground, stroke: colour, width: 2 }, (path) => circle(path, this.at(x, y), 3.5));
    });
    const heading = `${xName} ${Number.isInteger(x) ? whole(x) : signed(x)}`;
    pen.reading = { at: pointer, lines: [heading, ...points.map(({ name, y }) => `${name}: ${signed(y, 4)}`)] };
  }

  /** −1 if the curve has no value on the plot. @param {Readable} curve @param {(x: number) => number} distanceTo */
  #indexNearest({ x, y, until = Infinity }, distanceTo) {
    let best = -1;
    for (let index = 0; index < x.length && x[index] <= until && this.x(x[index]) <= this.right + 1; index++)
      if (!Number.isNaN(y[index]) && (best < 0 || distanceTo(x[index]) < distanceTo(x[best]))) best = index;
    return best;
  }
}
