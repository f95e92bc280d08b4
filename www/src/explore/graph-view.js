// The particles on the graph, with the arrows of the step that brought them there.

import { circle, through } from "../draw/pen.js";
import { arrowhead, byColour, drawParticles } from "../draw/pieces.js";
import { colourOf } from "../draw/theme.js";
import { counted, fromOne } from "../notation.js";
import { drawBackdrop } from "./graph-backdrop.js";
import { GraphMap } from "./map.js";
import { progressOf } from "./scene.js";

/** @import { Path, Pen, Point } from "../draw/pen.js" */
/** @import { Scene } from "./scene.js" */

const TRAIL_STEPS = 24;
/** More arrows than this hide the graph. */
const MOST_ARROWS = 128;

/** @type {import("../draw/figure.js").View<Scene>} */
export const graphView = {
  draw(pen, scene) {
    const { stage, frame, marked, marks } = scene;
    const map = GraphMap.of(stage, pen);
    pen.backdrop([stage], () => drawBackdrop(pen, stage, map));
    const centres = particleCentres(scene, map);
    if (scene.followed !== null && scene.followed < stage.k) drawTrail(pen, scene, map, scene.followed);
    if (marks?.targets) drawArrows(pen, map, frame.positions, marks.targets);
    else if (!scene.racing && isShowingItsStep(scene)) drawStep(pen, scene, map);
    drawParticles(pen, centres, map.radius, stage.birds);

    const ring = (/** @type {Point | undefined} */ centre, /** @type {number[]} */ dash = []) =>
      centre && pen.shape({ stroke: pen.theme.ink, width: 2.2, dash }, (path) => circle(path, centre, map.radius + 4));
    ring(centres[marked ?? -1]);
    ring(map.places[marks?.anchor ?? -1]);
    ring(map.places[marks?.cursor ?? -1], [3, 5]);
    if (stage.birds > 0)
      pen.text("diamonds are birds, discs are worms", pen.width, pen.height - 9, {
        size: 13,
        align: "end",
        halo: true,
      });
    if (!stage.exact) pen.text("approximate", pen.width - 34, 14, { size: 13, align: "end" });
  },

  isMoving: ({ motion }) => motion !== null,

  describe({ stage, frame }) {
    const edges = counted(stage.edgeCount, stage.directed ? "arrow" : "edge");
    const first = fromOne(frame.positions.subarray(0, 24)).join(", ") + (stage.k > 24 ? " and more" : "");
    const where =
      stage.k > 0 ? `At step ${frame.t} the particles are on vertices ${first}.` : "There are no particles.";
    return `${stage.n} vertices and ${edges}. ${where}`;
  },
};

/** False while winding back, when the frame's σ is not the move being made. @param {Scene} scene */
function isShowingItsStep({ frame: { previous }, motion }) {
  return previous !== null && (!motion || motion.from.every((vertex, particle) => vertex === previous[particle]));
}

/** @param {Scene} scene @param {GraphMap} map */
function particleCentres(scene, map) {
  const { positions } = scene.frame;
  const { from, travelled } = progressOf(scene);
  if (travelled === 1) return Array.from(positions, (vertex) => map.places[vertex]);
  const goesTo = new Map(Array.from(from, (vertex, particle) => [vertex, positions[particle]]));
  return Array.from(positions, (to, particle) => {
    // Two that swap keep to the right, and so pass side by side.
    const aside = goesTo.get(to) === from[particle] ? map.radius * Math.sin(Math.PI * travelled) : 0;
    return map.along(from[particle], to, travelled, aside);
  });
}

/** @param {Pen} pen @param {Scene} scene @param {GraphMap} map */
function drawStep(pen, { frame: { sigma, previous, positions } }, map) {
  if (!previous) return;
  if (sigma && sigma.length <= MOST_ARROWS) {
    const carried = new Set(previous);
    const holes = [...sigma.keys()].filter((vertex) => !carried.has(vertex));
    const arrows = holes.map((vertex) => arrow(map, vertex, sigma[vertex]));
    const opacity = 0.5;
    pen.shape({ stroke: pen.theme.muted, width: 1.2, opacity }, (path) => {
      for (const one of arrows) one?.shaft(path);
    });
    pen.shape({ fill: pen.theme.muted, opacity }, (path) => {
      for (const one of arrows) one?.head(path);
    });
  }
  drawArrows(pen, map, previous, positions);
}

/** @param {Pen} pen @param {GraphMap} map @param {Uint16Array} from @param {Uint16Array} to */
function drawArrows(pen, map, from, to) {
  if (from.length > MOST_ARROWS) return;
  const arrows = Array.from(from, (vertex, particle) => arrow(map, vertex, to[particle]));
  const width = Math.min(2.4, 0.25 * map.radius + 0.4);
  byColour(
    pen,
    from.length,
    (stroke) => ({ stroke, width }),
    (path, particle) => arrows[particle]?.shaft(path),
  );
  byColour(
    pen,
    from.length,
    (fill) => ({ fill }),
    (path, particle) => arrows[particle]?.head(path),
  );
}

/** An arrow that bows to the right of its edge, or null if there is no move or no room. @param {GraphMap} map @param {number} from @param {number} to */
function arrow(map, from, to) {
  const length = map.length(from, to);
  if (from === to || length < 9) return null;
  const headLength = Math.min(9, 0.3 * length);
  // Between close vertices there is no room beside the edge, so the arrow passes the particles by.
  const isTight = length < 3.2 * map.radius;
  const clear = isTight ? 0.08 : (map.radius + 1) / length;
  const [lift, bow] = isTight ? [map.radius + 3, 0.14 * length] : [0, Math.min(0.24 * length, map.radius + 2)];
  const side = isTight && map.followsCircle(from, to) ? inwards(map, from, to) : 1;
  const aside = (/** @type {number} */ share) => side * (lift * (side < 0 ? 1.55 : 1) + bow * 4 * share * (1 - share));
  const neck = 1 - clear - (0.8 * headLength) / length;
  const points = map.route(from, to, isTight ? clear : 0.6 * clear, neck, aside);
  return {
    shaft: (/** @type {Path} */ path) => through(path, points),
    head: (/** @type {Path} */ path) =>
      arrowhead(path, points[points.length - 1], map.along(from, to, 1 - clear, aside(1 - clear)), headLength),
  };
}

/** 1 if the inside of the circle is to the right of a move, else −1. @param {GraphMap} map @param {number} from @param {number} to */
const inwards = (map, from, to) => (to === (from + 1) % map.places.length ? 1 : -1);

/** @param {Pen} pen @param {Scene} scene @param {GraphMap} map @param {number} particle */
function drawTrail(pen, scene, map, particle) {
  const { stage, frame } = scene;
  const steps = frame.recent.length / stage.k;
  const at = (/** @type {number} */ ago) => frame.recent[(steps - 1 - ago) * stage.k + particle];
  const latest = isShowingItsStep(scene) ? progressOf(scene).travelled : 1;
  for (let ago = Math.min(TRAIL_STEPS, steps - 1); ago > 0; ago--) {
    if (at(ago) === at(ago - 1)) continue;
    const freshness = 1 - (ago - 1) / TRAIL_STEPS;
    const style = {
      stroke: colourOf(pen.theme, particle),
      width: 2 + 0.7 * map.radius * freshness,
      opacity: 0.1 + 0.25 * freshness,
    };
    pen.line(style, map.route(at(ago), at(ago - 1), 0, ago === 1 ? latest : 1));
  }
}
