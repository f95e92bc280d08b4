// Axes, and curves on them.

import { powerOfTen, whole } from "../notation.js";
import { through } from "./pen.js";
import { drawMarks } from "./pieces.js";

/** @import { Box, Pen, Point, Style } from "./pen.js" */

/**
 * @typedef {object} Scale
 * @property {(value: number) => number} share how far along the axis a value lies, from 0 to 1
 * @property {(share: number) => number} value the inverse of that
 * @property {(maxCount: number) => [value: number, label: string][]} ticks
 */

/** From 10^low to 10^high. Anything smaller, 0 included, lies on the low end. @param {number} low @param {number} high @returns {Scale} */
export function logScale(low, high) {
  return {
    share: (value) => Math.max(0, (Math.log10(value) - low) / (high - low)),
    value: (share) => 10 ** (low + share * (high - low)),
    ticks(maxCount) {
      const powers = multiples(Math.ceil((high - low) / maxCount), low, high);
      if (high - low >= 2 || maxCount < 6 || low < -5 || high > 5)
        return powers.map((power) => [
          10 ** power,
          power === 0 || power === 1 ? String(10 ** power) : powerOfTen(power),
        ]);
      // Too short an axis for its powers of ten to mark it.
      const values = multiples(1, low - 1, high).flatMap((power) =>
        [1, 2, 5].map((digit) => Number(`${digit}e${power}`)),
      );
      return values.filter((value) => value >= 10 ** low && value <= 10 ** high).map((value) => [value, String(value)]);
    },
  };
}

/** @param {number} low @param {number} high @param {number} [minStep] @returns {Scale} */
export function linearScale(low, high, minStep = 0) {
  return {
    share: (value) => (value - low) / (high - low),
    value: (share) => low + share * (high - low),
    ticks: (maxCount) =>
      multiples(Math.max(minStep, roundStep((high - low) / maxCount)), low, high).map((value) => [
        value,
        (Number.isInteger(value) ? whole(value + 0) : String(value)).replace("-", "−"),
      ]),
  };
}

/** The least of 1, 2, 5, 10 and so on that is at least `step`. @param {number} step */
export function roundStep(step) {
  const unit = 10 ** Math.floor(Math.log10(step));
  return unit * ([1, 2, 5].find((factor) => factor * unit >= step) ?? 10);
}

/** @param {number} step @param {number} low @param {number} high */
function multiples(step, low, high) {
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, index) => +((first + index) * step).toPrecision(12));
}

export class Plot {
  #pen;
  #xScale;
  #yScale;

  /** @param {Pen} pen @param {Scale} xScale @param {Scale} yScale @param {Partial<Record<"left" | "right" | "top" | "bottom", number>>} [margins] */
  constructor(pen, xScale, yScale, { left = 44, right = 22, top = 8, bottom = 26 } = {}) {
    this.#pen = pen;
    this.#xScale = xScale;
    this.#yScale = yScale;
    /** @type {Box} */
    this.box = { x: left, y: top, width: pen.width - left - right, height: pen.height - top - bottom };
    this.right = left + this.box.width;
    this.bottom = top + this.box.height;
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

  /** @param {string} [name] of the horizontal axis, set at its end @param {{ verticals?: boolean }} [grid] */
  axes(name = "", { verticals = true } = {}) {
    const [pen, { x, y, width, height }] = [this.#pen, this.box];
    const xTicks = this.#xScale.ticks(Math.max(2, width / 52));
    const yTicks = this.#yScale.ticks(Math.max(2, height / 26));
    pen.shape({ stroke: pen.theme.rule }, (path) => {
      for (const [value] of xTicks)
        through(
          path,
          [verticals ? y : this.bottom + 4, this.bottom].map((y) => ({ x: this.x(value), y })),
        );
      for (const [value] of yTicks)
        through(
          path,
          [x, this.right].map((x) => ({ x, y: this.y(value) })),
        );
    });
    const corner = { x, y: this.bottom };
    pen.line({ stroke: pen.theme.muted, width: 1.2 }, [{ x, y }, corner, { ...corner, x: this.right }]);
    for (const [value, label] of xTicks) pen.math(label, this.x(value), this.bottom + 15);
    for (const [value, label] of yTicks) pen.math(label, x - 7, this.y(value), { align: "end" });
    pen.math(name, this.right + 7, this.bottom - 7, { align: "start", size: 16, colour: pen.theme.ink });
  }

  /** A horizontal line at a value. @param {Style} style @param {number} value */
  level(style, value) {
    this.#pen.line(
      style,
      [this.box.x, this.right].map((x) => ({ x, y: this.y(value) })),
    );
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
      const edge = this.x(xs[first]) + 1;
      const end = this.#xScale.value((edge - this.box.x) / this.box.width);
      let lowest = first;
      let highest = first;
      for (next = first + 1; next < xs.length && xs[next] <= until && xs[next] < end; next++) {
        if (ys[next] < ys[lowest]) lowest = next;
        if (ys[next] > ys[highest]) highest = next;
      }
      const earlier = Math.min(lowest, highest);
      const later = Math.max(lowest, highest);
      points.push(this.at(xs[earlier], ys[earlier]));
      if (later > earlier) points.push(this.at(xs[later], ys[later]));
      if (edge > this.right + 1) break;
    }
    return points;
  }

  /**
   * On log–log axes, lines of slope −1 and −2 from `start` at t = 1.
   * @param {number} start
   * @param {boolean} [isSlow] whether the curve stays above both, so that their labels fit between them
   */
  guides(start, isSlow = false) {
    const from = this.at(1, start);
    for (const slope of [1, 2]) {
      const gradient = (slope * (from.y - this.y(10 * start))) / (this.x(10) - from.x);
      const reach = Math.min(this.box.width, (this.bottom - from.y) / gradient);
      const at = (/** @type {number} */ share) => ({ x: from.x + share * reach, y: from.y + share * reach * gradient });
      this.#pen.line({ stroke: this.#pen.theme.edge, width: 1.2, dash: [2, 5] }, [from, at(1)]);
      const { x, y } = at((slope === 1 ? 0.86 : 0.56) + (isSlow ? 0.1 : 0));
      const side = (slope === 1) === isSlow ? -1 : 1;
      this.#pen.math(`*t*^{ −${slope}}`, x + 12 * side, y - 11 * side, { size: 15, halo: true });
    }
  }

  /** A key in the lower left corner. A `mark` is that of the curve of its number. @param {[Style & { mark?: number }, string][]} entries */
  legend(entries) {
    if (this.box.height < 18 * entries.length + 40) return;
    for (const [index, [style, label]] of entries.entries()) {
      const [x, y] = [this.box.x + 10, this.bottom - 14 - 18 * (entries.length - 1 - index)];
      // Clear of the guides, whose labels would run into the words.
      const width = 30 + 5.6 * label.replaceAll("*", "").length;
      this.#pen.box({ fill: this.#pen.theme.ground, opacity: 0.85 }, { x: x - 3, y: y - 9, width, height: 18 });
      if (style.stroke)
        this.#pen.line(
          style,
          [x, x + 20].map((x) => ({ x, y })),
        );
      if (style.mark !== undefined) drawMarks(this.#pen, style.mark, [{ x: x + 10, y }]);
      this.#pen.math(label, x + 27, y, { align: "start", colour: this.#pen.theme.ink, halo: true });
    }
  }
}
