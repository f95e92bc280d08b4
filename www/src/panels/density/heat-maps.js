// Densities on grids and tori: each vertex is a square, the darker the more often it is occupied.

import { Key, swatchIcon } from "../../draw/key.js";
import { through } from "../../draw/pen.js";
import { signed } from "../../notation.js";
import { copiesAndStep } from "../copies.js";
import { theoryOf } from "./profiles.js";

/** @import { Box, Pen } from "../../draw/pen.js" */
/** @import { Stage } from "../../worker/stage.js" */
/** @import { Circumstances, Density } from "./profiles.js" */

/** The levels of density that are told apart. */
const LEVELS = 20;
const TITLE_HEIGHT = 20;
const GAP = 10;
/** Smaller squares have no room for the edges between them. */
const MIN_SIDE_FOR_EDGES = 12;

/** @param {Stage} stage */
export const hasHeatMap = ({ layout }) => layout.name === "grid" || layout.name === "torus";

/** @param {Pen} pen @param {Density[]} curves @param {Circumstances} circumstances */
export function drawHeatMaps(pen, curves, { isAlone, failures }) {
  const maps = curves.map((curve) => ({
    stage: curve.stage,
    title: isAlone ? "measured" : curve.label,
    values: /** @type {Float64Array} */ (curve.profile.mean),
  }));
  const theory = isAlone && theoryOf(curves[0]);
  if (theory) maps.push({ stage: curves[0].stage, title: theory.name, values: theory.values });

  const colour = pen.theme.series[0];
  const key = new Key(pen, [
    ...[0.1, 0.5, 1].map((density) => ({ label: String(density), icon: swatchIcon([colour], density) })),
    ...curves.map((curve) => ({ label: `${isAlone ? "mean of" : `${curve.label}:`} ${copiesAndStep(curve)}` })),
    ...failures.map((label) => ({ label })),
  ]);
  key.draw(pen, 0);
  pen.reading = null;
  const boxes = boxesIn({ x: 0, y: key.height, width: pen.width, height: pen.height - key.height }, maps.length);
  for (const [index, { stage, title, values }] of maps.entries()) drawMap(pen, boxes[index], stage, title, values);
}

/** Splits a room into as many columns as make the largest squares. @param {Box} room @param {number} count @returns {Box[]} */
function boxesIn(room, count) {
  const sizeWith = (/** @type {number} */ columns) => ({
    width: room.width / columns,
    height: room.height / Math.ceil(count / columns),
  });
  const sideWith = (/** @type {number} */ columns) =>
    Math.min(sizeWith(columns).width, sizeWith(columns).height - TITLE_HEIGHT);
  const columns = Array.from({ length: count }, (_, index) => index + 1).reduce((best, next) =>
    sideWith(next) > sideWith(best) ? next : best,
  );
  const { width, height } = sizeWith(columns);
  return Array.from({ length: count }, (_, index) => ({
    x: room.x + (index % columns) * width,
    y: room.y + Math.floor(index / columns) * height,
    width,
    height,
  }));
}

/** @param {Pen} pen @param {Box} box @param {Stage} stage @param {string} title @param {Float64Array} values */
function drawMap(pen, box, { layout, ends }, title, values) {
  const { shade, series, ink } = pen.theme;
  const across = 2 * Math.max(...layout.places.map(({ x }) => Math.abs(x))) + layout.spacing;
  const down = 2 * Math.max(...layout.places.map(({ y }) => Math.abs(y))) + layout.spacing;
  const scale = Math.max(0, Math.min((box.width - GAP) / across, (box.height - TITLE_HEIGHT - GAP / 2) / down));
  const side = scale * layout.spacing;
  const centre = { x: box.x + box.width / 2, y: box.y + (box.height + TITLE_HEIGHT) / 2 };
  const places = layout.places.map(({ x, y }) => ({ x: centre.x + scale * x, y: centre.y + scale * y }));
  /** @param {import("../../draw/pen.js").Style} style @param {Iterable<number>} vertices */
  const squares = (style, vertices) =>
    pen.shape(style, (path) => {
      for (const vertex of vertices) path.rect(places[vertex].x - side / 2, places[vertex].y - side / 2, side, side);
    });

  squares({ fill: shade }, values.keys());
  for (const [level, vertices] of Map.groupBy(values.keys(), (vertex) => Math.round(LEVELS * values[vertex])))
    if (level > 0) squares({ fill: series[0], opacity: level / LEVELS }, vertices);
  if (side >= MIN_SIDE_FOR_EDGES)
    pen.shape({ stroke: ink, opacity: 0.25 }, (path) => {
      for (let at = 0; at < ends.length; at += 2) {
        const [from, to] = [places[ends[at]], places[ends[at + 1]]];
        // An edge of a torus that wraps round would cross the whole map.
        if (Math.hypot(from.x - to.x, from.y - to.y) < 1.5 * side) through(path, [from, to]);
      }
    });
  pen.label(title, [{ x: centre.x, y: centre.y - (scale * down + TITLE_HEIGHT) / 2 }], { colour: ink });

  const { pointer } = pen;
  const pointed = pointer
    ? places.findIndex(({ x, y }) => Math.max(Math.abs(x - pointer.x), Math.abs(y - pointer.y)) <= side / 2)
    : -1;
  if (pointer && pointed >= 0)
    pen.reading = { at: pointer, lines: [`vertex ${pointed + 1}`, `${title}: ${signed(values[pointed], 3)}`] };
}
