// A picture seen through a window: how far it is enlarged, and which part is in sight.

/** @import { Box, Point } from "./pen.js" */

/** `x` and `y` are the point at the middle of the window, as shares of the picture. @typedef {{ zoom: number, x: number, y: number }} Focus */
/** @typedef {{ window: Box, picture: Box }} Framing */

/** @type {Focus} */
export const WHOLE = { zoom: 1, x: 0.5, y: 0.5 };

/**
 * Where a picture of this size lies. It leaves no gap at the window's edge that it could fill.
 * @param {Box} window @param {{ width: number, height: number }} size @param {Focus} focus @returns {Box}
 */
export function placed(window, { width, height }, focus) {
  /** @param {number} room @param {number} length @param {number} share */
  const offset = (room, length, share) =>
    length <= room ? (room - length) / 2 : Math.max(room - length, Math.min(0, room / 2 - share * length));
  return {
    x: window.x + offset(window.width, width, focus.x),
    y: window.y + offset(window.height, height, focus.y),
    width,
    height,
  };
}

/**
 * The focus at another zoom that brings what is under `from` to `to`.
 * @param {(focus: Focus) => Framing} frame @param {Focus} focus @param {number} zoom @param {Point} from @param {Point} to
 * @returns {Focus}
 */
export function moved(frame, focus, zoom, from, to) {
  if (zoom <= 1) return WHOLE;
  const [before, { window, picture }] = [frame(focus).picture, frame({ ...focus, zoom })];
  const middle = { x: window.x + window.width / 2, y: window.y + window.height / 2 };
  const x = (from.x - before.x) / before.width + (middle.x - to.x) / picture.width;
  const y = (from.y - before.y) / before.height + (middle.y - to.y) / picture.height;
  // Read back, so that a pan against the edge stores up no slack.
  const settled = frame({ zoom, x, y }).picture;
  return { zoom, x: (middle.x - settled.x) / settled.width, y: (middle.y - settled.y) / settled.height };
}

/** @param {string | undefined} text the page key `zoom` @returns {Focus} */
export function readFocus(text) {
  if (text === undefined) return WHOLE;
  const [zoom, x, y] = text.split(",").map(Number);
  return { zoom, x, y };
}

/** The page key `zoom`, to about a tenth of a pixel. Undefined for the whole picture. @param {Focus} focus */
export function focusText({ zoom, x, y }) {
  const digits = Math.ceil(Math.log10(zoom)) + 3;
  return zoom > 1 ? [+zoom.toFixed(3), +x.toFixed(digits), +y.toFixed(digits)].join(",") : undefined;
}
