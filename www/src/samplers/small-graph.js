// A small graph beside the board, with an arrow for each choice that Algorithm S has made.

import { circle } from "../draw/pen.js";
import { arrowhead } from "../draw/pieces.js";

/** @import { Pen, Point } from "../draw/pen.js" */
/** @import { Stage } from "../worker/stage.js" */

/** A graph with more vertices would be too crowded at this size. */
export const MAX_VERTICES = 8;

const RADIUS = 11;
const MARGIN = RADIUS + 7;
/** An arrow runs beside its edge, so that the two arrows of a swap both show. */
const ARROW_OFFSET = 5;

/**
 * Vertices are counted from 0.
 * @param {Pen} pen
 * @param {Stage} stage
 * @param {number[][]} choices each a vertex and where it goes
 * @param {number} current the vertex whose turn it is
 */
export function drawSmallGraph(pen, { layout, ends, directed }, choices, current) {
  const { theme } = pen;
  const scale = Math.min((pen.width / 2 - MARGIN) / layout.halfWidth, (pen.height / 2 - MARGIN) / layout.halfHeight);
  const places = layout.places.map(({ x, y }) => ({ x: pen.width / 2 + scale * x, y: pen.height / 2 + scale * y }));
  for (let at = 0; at < ends.length; at += 2) {
    const edge = [places[ends[at]], places[ends[at + 1]]];
    if (directed) drawArrow(pen, edge[0], edge[1], theme.edge, 0);
    else pen.line({ stroke: theme.edge, width: 1.5 }, edge);
  }
  for (const [from, to] of choices) {
    if (from !== to) drawArrow(pen, places[from], places[to], theme.series[0], ARROW_OFFSET);
    else pen.shape({ stroke: theme.series[0], width: 2 }, (path) => circle(path, places[from], RADIUS + 4));
  }
  for (const [vertex, place] of places.entries()) {
    const rim = vertex === current ? { stroke: theme.ink, width: 2.5 } : { stroke: theme.muted, width: 1.2 };
    pen.shape({ fill: theme.ground, ...rim }, (path) => circle(path, place, RADIUS));
    pen.text(String(vertex + 1), place.x, place.y, { colour: theme.ink });
  }
}

/** @param {Pen} pen @param {Point} from @param {Point} to @param {string} colour @param {number} offset sideways */
function drawArrow(pen, from, to, colour, offset) {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const dx = (to.x - from.x) / length;
  const dy = (to.y - from.y) / length;
  const at = (/** @type {number} */ distance) => ({
    x: from.x + distance * dx - offset * dy,
    y: from.y + distance * dy + offset * dx,
  });
  const tail = at(RADIUS + 2);
  const tip = length - RADIUS - 2;
  pen.line({ stroke: colour, width: 2 }, [tail, at(tip - 6)]);
  pen.shape({ fill: colour }, (path) => arrowhead(path, at(0), at(tip), 9));
}
