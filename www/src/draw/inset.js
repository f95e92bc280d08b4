// A part of a surface with an origin of its own, so that one picture can hold several drawings.

/** @import { Box, Path, Point, Surface } from "./pen.js" */

/** @param {Surface} surface @param {Point} origin @returns {Surface} */
export function insetSurface(surface, { x: dx, y: dy }) {
  const shifted = (/** @type {Box} */ box) => ({ ...box, x: box.x + dx, y: box.y + dy });
  /** @param {Path} path @returns {Path} */
  const shiftedPath = (path) => ({
    moveTo: (x, y) => path.moveTo(x + dx, y + dy),
    lineTo: (x, y) => path.lineTo(x + dx, y + dy),
    arc: (x, y, radius, start, end) => path.arc(x + dx, y + dy, radius, start, end),
    rect: (x, y, width, height) => path.rect(x + dx, y + dy, width, height),
    closePath: () => path.closePath(),
  });
  return {
    shape: (style, trace) => surface.shape(style, (path) => trace(shiftedPath(path))),
    write: (spans, x, y, textStyle) => surface.write(spans, x + dx, y + dy, textStyle),
    cells: (box, cells) => surface.cells(shifted(box), cells),
    clip: (box, draw) => surface.clip(shifted(box), draw),
    // Only a whole surface can cache its backdrop.
    backdrop: (_key, draw) => draw(),
  };
}
