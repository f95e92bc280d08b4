// A small map of the whole rooks board, with its rows in order of position, and a frame on each part that the window shows.

import { paletteOf } from "../../draw/paint.js";

/** @import { Box, Pen } from "../../draw/pen.js" */
/** @import { MovingParticles } from "../../explore/scenes.js" */

/** The side of a rook's dot, and the least side of a frame. */
const DOT = 2.5;
const MIN_FRAME = 6;

/** @param {Pen} pen @param {Box} box @param {MovingParticles} scene @param {Uint16Array} positions @param {number[]} columns the vertices in the window */
export function drawMap(pen, box, { stage: { n, k }, paint }, positions, columns) {
  const particleOn = new Int16Array(n).fill(-1);
  for (let particle = 0; particle < k; particle++) particleOn[positions[particle]] = particle;
  /** How many rooks are in the columns before each column. */
  const rowsBefore = new Uint16Array(n + 1);
  for (let vertex = 0; vertex < n; vertex++)
    rowsBefore[vertex + 1] = rowsBefore[vertex] + Number(particleOn[vertex] >= 0);

  const cellColumns = Math.min(n, Math.ceil(box.width / DOT));
  const cellRows = Math.ceil(box.height / DOT);
  const values = new Uint8Array(cellColumns * cellRows);
  for (let particle = 0; particle < k; particle++) {
    const vertex = positions[particle];
    const row = Math.floor(((rowsBefore[vertex] + 0.5) * cellRows) / k);
    values[row * cellColumns + Math.floor((vertex * cellColumns) / n)] = 1 + paint.shades[particle];
  }
  pen.cells(box, { columns: cellColumns, values, colours: [pen.theme.shade, ...paletteOf(pen.theme, paint).fills] });
  pen.box({ stroke: pen.theme.edge }, box);

  pen.shape({ stroke: pen.theme.ink, width: 1.2 }, (path) => {
    for (const [first, last] of rangesOf(columns)) {
      const width = (box.width * (last + 1 - first)) / n;
      const height = (box.height * (rowsBefore[last + 1] - rowsBefore[first])) / k;
      const [extraWidth, extraHeight] = [width, height].map((length) => Math.max(0, MIN_FRAME - length));
      const x = box.x + (box.width * first) / n - extraWidth / 2;
      const y = box.y + (box.height * rowsBefore[first]) / k - extraHeight / 2;
      path.rect(x, y, width + extraWidth, height + extraHeight);
    }
  });
}

/** The first and last vertex of each range of consecutive vertices. @param {number[]} vertices */
export function rangesOf(vertices) {
  /** @type {[number, number][]} */
  const ranges = [];
  for (const vertex of vertices) {
    const latest = ranges.at(-1);
    if (latest?.[1] === vertex - 1) latest[1] = vertex;
    else ranges.push([vertex, vertex]);
  }
  return ranges;
}
