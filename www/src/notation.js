// Numbers and symbols as a textbook sets them.
//
// In the notation used throughout, *x* is italic, ^{…} is raised and _{…} is lowered. It is for
// our own words only: users' text is never parsed.

import { element, fill, setText } from "./dom.js";

/** @typedef {{ text: string, italic?: boolean, shift?: 1 | -1 }} TextSpan */

/** @param {string} notation @returns {TextSpan[]} */
export function spans(notation) {
  // Most labels of a figure are plain numbers, and are read in every frame.
  if (/^[^*^_]+$/.test(notation)) return [{ text: notation }];
  return notation
    .split(/([\^_]\{[^}]*\}|\*[^*]+\*)/)
    .filter(Boolean)
    .flatMap((part) => {
      if (part.startsWith("*")) return [{ text: part.slice(1, -1), italic: true }];
      if (!/^[\^_]\{/.test(part)) return [{ text: part }];
      /** @type {1 | -1} */
      const shift = part.startsWith("^") ? 1 : -1;
      return spans(part.slice(2, -1)).map((span) => ({ ...span, shift }));
    });
}

/** The characters of some notation, without its markup. @param {string} notation */
export const plainText = (notation) =>
  spans(notation)
    .map(({ text }) => text)
    .join("");

/** The spans that hold the characters from `start` up to `end` of their plain text. @param {TextSpan[]} all @param {number} start @param {number} end */
export function sliceSpans(all, start, end) {
  let offset = 0;
  return all.flatMap((span) => {
    const text = span.text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += span.text.length;
    return text ? [{ ...span, text }] : [];
  });
}

/** @param {string} notation */
export const typeset = (notation) => typesetSpans(spans(notation));

/** Replaces an element's content. Notation without markup is set as plain text, which is quicker. @param {Element} parent @param {string} notation */
export function setNotation(parent, notation) {
  if (plainText(notation) === notation) setText(parent, notation);
  else fill(parent, ...typeset(notation));
}

/** @param {TextSpan[]} all @returns {(Node | string)[]} */
export function typesetSpans(all) {
  return all.map(({ text, italic, shift }) => {
    const content = italic ? element("i", {}, text) : text;
    return shift ? element(shift > 0 ? "sup" : "sub", {}, content) : content;
  });
}

const GROUPED = new Intl.NumberFormat("en");

/** @param {number | bigint} count */
export const whole = (count) => GROUPED.format(count);

/** @param {number} count @param {string} one @param {string} [many] */
export const counted = (count, one, many = `${one}s`) => `${whole(count)} ${count === 1 ? one : many}`;

/** @param {number} exponent */
export const powerOfTen = (exponent) => `10^{${String(exponent).replace("-", "−")}}`;

/** A number known by its logarithm, which may be far outside a double's range. @param {number} log10 */
export function fromLog(log10, digits = 3) {
  if (log10 >= -3 && log10 < 6) {
    const value = 10 ** log10;
    return value >= 10 ** digits - 0.5 ? whole(Math.round(value)) : value.toPrecision(digits);
  }
  const [mantissa, carry] = (10 ** (log10 - Math.floor(log10))).toExponential(digits - 1).split("e");
  return `${mantissa} × ${powerOfTen(Math.floor(log10) + Number(carry))}`;
}

/** A number, 0 or more, to a few significant digits. @param {number} value */
export const rounded = (value, digits = 3) => (value === 0 ? "0" : fromLog(Math.log10(value), digits));

/** Any number, to a few significant digits. @param {number} value */
export const signed = (value, digits = 3) => (value < 0 ? "−" : "") + rounded(Math.abs(value), digits);

/** The cycles of σ, without its fixed points. Vertices are counted from 0. @param {Uint16Array} sigma */
export function cyclesOf(sigma) {
  const seen = new Uint8Array(sigma.length);
  /** @type {number[][]} */
  const cycles = [];
  sigma.forEach((image, start) => {
    if (seen[start] || image === start) return;
    const cycle = [];
    for (let vertex = start; !seen[vertex]; vertex = sigma[vertex]) {
      seen[vertex] = 1;
      cycle.push(vertex);
    }
    cycles.push(cycle);
  });
  return cycles;
}

/** @param {number[]} cycle counted from 0 @param {boolean} isShort whether long ranges may be shortened */
export const cycleText = (cycle, isShort) => `(${(isShort ? withEllipses(fromOne(cycle)) : fromOne(cycle)).join(" ")})`;

/** @param {Uint16Array} sigma counted from 0 @param {boolean} isShort whether long ranges may be shortened */
export const cycleNotation = (sigma, isShort) =>
  cyclesOf(sigma)
    .map((cycle) => cycleText(cycle, isShort))
    .join("") || "identity";

/** Shortens each range of seven or more consecutive numbers, as in 1 2 … 64. @param {number[]} numbers */
function withEllipses(numbers) {
  const parts = [];
  for (let first = 0, last = 0; first < numbers.length; first = ++last) {
    while (Math.abs(numbers[last + 1] - numbers[last]) === 1) last++;
    const range = numbers.slice(first, last + 1);
    parts.push(...(range.length < 7 ? range : [range[0], range[1], "…", numbers[last]]));
  }
  return parts;
}

/** @param {ArrayLike<number>} vertices counted from 0 @returns {number[]} as users count them */
export const fromOne = (vertices) => Array.from(vertices, (vertex) => vertex + 1);

/** A share as a percentage, with the digits to tell it from none and from all. @param {number} share */
export function percent(share) {
  const gap = Math.min(share, 1 - share);
  if (gap > 0 && share < 1e-5) return `${rounded(100 * share, 2)}%`;
  return `${(100 * share).toFixed(gap > 1e-12 ? Math.min(8, Math.max(1, Math.ceil(-Math.log10(gap)) - 1)) : 0)}%`;
}

/** A count of any size, with its size in short if it is too long to take in. @param {string} digits */
export function hugeCount(digits) {
  const exactly = whole(BigInt(digits));
  if (digits.length <= 20) return exactly;
  return `about ${roughCount(digits)}, exactly ${exactly}`;
}

/** A count of more than 15 digits, to three. @param {string} digits */
export const roughCount = (digits) => fromLog(Math.log10(Number(digits.slice(0, 15))) + digits.length - 15);

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));
