// Linear and logarithmic scales, and their ticks.

import { powerOfTen, whole } from "../notation.js";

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
      const needsTicksBetween = high - low < 2 && (maxCount >= 6 || powers.length < 2);
      if (!needsTicksBetween || low < -5 || high > 5)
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

/** The same scale, running the other way. @param {Scale} scale @returns {Scale} */
export const reversed = ({ share, value, ticks }) => ({
  share: (of) => 1 - share(of),
  value: (at) => value(1 - at),
  ticks,
});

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
