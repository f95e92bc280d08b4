// The particles on the graph, with the arrows of the step that brought them there.

import { circle } from "../draw/pen.js";
import { drawParticles } from "../draw/pieces.js";
import { between } from "../draw/theme.js";
import { counted, fromOne } from "../notation.js";
import { drawArrows, drawStep } from "./graph-arrows.js";
import { drawBackdrop } from "./graph-backdrop.js";
import { drawDrift, drawTails, drawTrail } from "./graph-motion.js";
import { GraphMap } from "./map.js";
import { isShowingItsStep, progressOf } from "./scene.js";

/** @import { Pen, Point } from "../draw/pen.js" */
/** @import { Scene } from "./scene.js" */

/** The levels of occupancy that are told apart, and the share of ink in the darkest. */
const SHADES = 12;
const DARKEST = 0.6;

/** @type {import("../draw/figure.js").View<Scene>} */
export const graphView = {
  draw(pen, scene) {
    const { stage, frame, marked, marks, paint, shaded, exact, racing } = scene;
    const map = GraphMap.of(stage, pen, scene.focus);
    pen.backdrop([map, paint, shaded, exact], () => {
      drawBackdrop(pen, stage, map);
      drawKeys(pen, scene);
      if (!exact) pen.text("approximate", pen.width - 34, 14, { size: 13, align: "end", halo: true });
    });
    if (shaded) drawShading(pen, scene, map);
    const centres = particleCentres(scene, map).map((centre) => (map.shows(centre) ? centre : null));
    if (scene.followed !== null && scene.followed < stage.k) drawTrail(pen, scene, map, scene.followed);
    if (marks?.targets) drawArrows(pen, map, paint, frame.positions, marks.targets);
    else if (racing) drawTails(pen, scene, map);
    else if (isShowingItsStep(scene)) drawStep(pen, scene, map);
    // Caught once a frame, particles in a stream can seem to go against it. So they fade, and the stream shows.
    const drift = racing && frame.drift?.flows.length ? frame.drift : null;
    const opacity = drift && drift.flows.length > stage.n / 4 && map.radius > 4 ? 0.35 : 1;
    // Over the shading the particles keep small, or they would hide it.
    const radius = shaded && !map.isRound ? Math.min(map.radius, 0.3 * map.spacing) : map.radius;
    drawParticles(pen, centres, { radius, birds: stage.birds, paint, opacity });
    if (drift) drawDrift(pen, drift, map, performance.now());

    const ring = (/** @type {Point | null | undefined} */ centre, /** @type {number[]} */ dash = []) =>
      centre && pen.shape({ stroke: pen.theme.ink, width: 2.2, dash }, (path) => circle(path, centre, map.radius + 4));
    ring(centres[marked ?? -1]);
    ring(map.places[marks?.anchor ?? -1]);
    ring(map.places[marks?.cursor ?? -1], [3, 5]);
  },

  isMoving: ({ motion }) => motion !== null,

  describe({ stage, frame, racing }) {
    const edges = counted(stage.edgeCount, stage.directed ? "arrow" : "edge");
    const first = fromOne(frame.positions.subarray(0, 24)).join(", ") + (stage.k > 24 ? " and more" : "");
    const where =
      stage.k > 0 ? `At step ${frame.t} the particles are on vertices ${first}.` : "There are no particles.";
    const [from, to] = racing && frame.drift ? fromOne(frame.drift.ends.subarray(0, 2)) : [];
    const stream = to
      ? ` They stream along ${counted(frame.drift?.flows.length ?? 0, "edge")}, as from ${from} to ${to}.`
      : "";
    return `${stage.n} vertices and ${edges}. ${where}${stream}`;
  },
};

/** @param {Scene} scene @param {GraphMap} map */
function particleCentres(scene, map) {
  const { positions } = scene.frame;
  const { from, travelled } = progressOf(scene);
  if (travelled === 1) return Array.from(positions, (vertex) => map.places[vertex]);
  const goesTo = new Int16Array(map.places.length).fill(-1);
  for (let particle = 0; particle < from.length; particle++) goesTo[from[particle]] = positions[particle];
  return Array.from(positions, (to, particle) => {
    // Two that swap keep to the right, and so pass side by side.
    const aside = goesTo[to] === from[particle] ? map.radius * Math.sin(Math.PI * travelled) : 0;
    return map.along(from[particle], to, travelled, aside);
  });
}

/** A disc behind each vertex, the darker the more often it has been occupied. @param {Pen} pen @param {Scene} scene @param {GraphMap} map */
function drawShading(pen, { stage: { n, k }, frame: { occupancy } }, map) {
  const darkest = Math.min(1, (2 * k) / n) || 1;
  const levels = Map.groupBy(map.inSight, (vertex) => Math.round(SHADES * Math.min(1, occupancy[vertex] / darkest)));
  const radius = Math.min(map.radius + 3.5, map.isRound ? Infinity : 0.5 * map.spacing);
  for (const [level, vertices] of levels) {
    if (level === 0) continue;
    pen.shape({ fill: pen.theme.ink, opacity: (DARKEST * level) / SHADES }, (path) => {
      for (const vertex of vertices) circle(path, map.places[vertex], radius);
    });
  }
}

/** What the colours and shades mean, in the lower right corner. @param {Pen} pen @param {Scene} scene */
function drawKeys(pen, { stage: { n, k, birds }, paint, shaded }) {
  const { ground, ink, ramp } = pen.theme;
  const greys = ramp.map((_, level) => between(ground, ink, (DARKEST * level) / (ramp.length - 1)));
  /** @type {[string, string[]][]} */
  const keys = [];
  if (birds > 0) keys.push(["diamonds are birds, discs are worms", []]);
  if (shaded) keys.push([`occupancy 0 to ${+Math.min(1, (2 * k) / n).toPrecision(2)}`, greys]);
  if (paint.byStart && k > 0 && pen.width > 300) keys.push(["by start", ramp]);
  for (const [line, [words, colours]] of keys.entries()) {
    const [x, y] = [pen.width - 5 * colours.length, pen.height - 9 - 16 * line];
    pen.text(words, x - 4, y, { size: 13, align: "end", halo: true });
    for (const [place, fill] of colours.entries())
      pen.box({ fill }, { x: x + 5 * place, y: y - 5, width: 5, height: 10 });
  }
}
