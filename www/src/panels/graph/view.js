// Draws the particles on the graph, with the arrows of the step that brought them there.

import { KEY_ROW_HEIGHT } from "../../draw/key.js";
import { circle } from "../../draw/pen.js";
import { drawParticles } from "../../draw/pieces.js";
import { THEMES } from "../../draw/theme.js";
import { isShowingItsStep, progressOf } from "../../explore/progress.js";
import { counted, fromOne, plainText } from "../../notation.js";
import { drawArrows, drawCycle, drawStep } from "./arrows.js";
import { drawBackdrop } from "./backdrop.js";
import { drawKey, keyRows, specialEntries } from "./keys.js";
import { GraphMap } from "./map.js";
import { drawDrift, drawFlows, drawTails, drawTrail, driftOf } from "./motion.js";
import { drawPair, sceneOfSecond } from "./pair.js";
import { drawCloud, drawShading } from "./shading.js";
import { blockedAim, drawBlocks, drawOrder, reachOf } from "./tries.js";

/** @import { Pen, Point } from "../../draw/pen.js" */

/**
 * @typedef {import("../../explore/scenes.js").MovingParticles & {
 *   focus: import("../../draw/zoom.js").Focus,
 *   shaded: boolean,
 *   showsFlows: boolean,
 *   cycle: { t: number, vertices: number[] } | null,
 *   hasNoCurves?: boolean,
 *   omitsPositions?: boolean,
 * }} Scene
 * `shaded` shows the occupancy, `showsFlows` the net flow along the edges, and `cycle` the cycle of σ that is pointed at.
 * `hasNoCurves` says that no plot of the runs stands beside an export, so their labels need no sample of a line.
 * `omitsPositions` leaves ξ out of the export of two runs.
 */

/** @type {import("../../draw/figure.js").View<Scene, GraphMap>} */
export const graphView = {
  draw(pen, scene) {
    const { stage, frame, marked, marks, paint, shaded, racing, cycle } = scene;
    const rows = keyRows(pen, scene);
    const map = GraphMap.of(stage, { width: pen.width, height: pen.height - rows * KEY_ROW_HEIGHT }, scene.focus);
    // The key is drawn once, with the edges, unless it can change from step to step or has to cover a zoomed graph.
    const isKeySteady = scene.focus.zoom === 1 && specialEntries(pen.theme, scene).length === 0;
    pen.backdrop(isKeySteady ? [map, paint, racing, scene.showsFlows, driftOf(scene) !== null] : [map], () => {
      drawBackdrop(pen, stage, map);
      if (isKeySteady) drawKey(pen, scene, map, rows);
    });
    if (cycle?.t === frame.t && frame.sigma) drawCycle(pen, map, cycle.vertices);
    if (shaded) drawShading(pen, scene, map);
    if (scene.followed !== null && frame.cloud instanceof Float64Array)
      drawCloud(pen, scene, map, frame.cloud, scene.followed);
    const flows = scene.showsFlows ? frame.flows : null;
    const centres = particleCentres(scene, map).map((centre) => (map.shows(centre) ? centre : null));
    if (scene.followed !== null && scene.followed < stage.k) drawTrail(pen, scene, map, scene.followed);
    if (marks?.targets) drawArrows(pen, map, paint, frame.positions, marks.targets);
    else if (flows) drawFlows(pen, scene, flows, map);
    // While a particle is followed there are no tails, because they look like parts of its cloud.
    else if (racing && scene.followed === null) drawTails(pen, scene, map);
    else if (!racing && isShowingItsStep(scene)) drawStep(pen, scene, map);
    // Caught once a frame, particles in a stream can seem to go against it. So they fade, and the stream shows.
    const drift = driftOf(scene);
    const opacity = drift && drift.flows.length > stage.n / 4 && map.radius > 4 ? 0.35 : 1;
    // Over the shading the particles keep small, or they would hide it.
    const radius = shaded && !map.isRound ? Math.min(map.radius, 0.3 * map.spacing) : map.radius;
    drawParticles(pen, centres, { radius, birds: stage.birds, paint, opacity });
    if (drift) drawDrift(pen, drift, map, performance.now());
    if (frame.aims && !marks?.targets && isShowingItsStep(scene)) {
      drawBlocks(pen, scene, map);
      if (!racing) drawOrder(pen, scene, map, centres);
    }

    const ring = (/** @type {Point | null | undefined} */ centre, /** @type {number[]} */ dash = []) =>
      centre && pen.shape({ stroke: pen.theme.ink, width: 2.2, dash }, (path) => circle(path, centre, map.radius + 4));
    ring(centres[marked ?? -1]);
    ring(map.places[marks?.anchor ?? -1]);
    ring(map.places[marks?.cursor ?? -1], [3, 5]);
    if (!isKeySteady) drawKey(pen, scene, map, rows);
    return map;
  },

  drawForExport(pen, scene) {
    const second = sceneOfSecond(scene);
    if (second) drawPair(pen, [scene, second], graphView.draw);
    else graphView.draw(pen, scene);
  },

  exportWidthFactor: ({ second }) => (second ? 2 : 1),

  // If the graphs of two racing runs took turns, they would show different steps.
  isMoving: ({ motion, racing, label }) => motion !== null || (racing && label !== ""),

  describe(scene) {
    const { stage, frame, racing } = scene;
    const edges = counted(stage.edgeCount, stage.directed ? "arrow" : "edge");
    const first = fromOne(frame.positions.subarray(0, 24)).join(", ") + (stage.k > 24 ? " and more" : "");
    const where =
      stage.k > 0 ? `At step ${frame.t} the particles are on vertices ${first}.` : "There are no particles.";
    const [from, to] = racing && frame.drift ? fromOne(frame.drift.ends.subarray(0, 2)) : [];
    const stream = to
      ? ` They stream along ${counted(frame.drift?.flows.length ?? 0, "edge")}, as from ${from} to ${to}.`
      : "";
    const blocked = [...frame.positions.keys()].filter((particle) => blockedAim(frame, particle) !== null);
    const tries = frame.aims ? ` Blocked: ${fromOne(blocked.slice(0, 24)).join(", ") || "none"}.` : "";
    const order = frame.order ? ` Order of turns: ${fromOne(frame.order.subarray(0, 24)).join(", ")}.` : "";
    const notes = specialEntries(THEMES.light, scene)
      .map(({ label }) => ` Key: ${plainText(label)}.`)
      .join("");
    return `${stage.n} vertices and ${edges}. ${where}${stream}${tries}${order}${notes}`;
  },
};

/** @param {Scene} scene @param {GraphMap} map */
export function particleCentres(scene, map) {
  const { positions } = scene.frame;
  const { from, travelled, haveArrived } = progressOf(scene);
  /** @type {Point[]} */
  const centres = [];
  for (let particle = 0; particle < positions.length; particle++) centres.push(map.places[positions[particle]]);
  if (haveArrived) return centres;

  /** @type {number[]} */
  const goesTo = new Array(map.places.length).fill(-1);
  for (let particle = 0; particle < from.length; particle++) goesTo[from[particle]] = positions[particle];
  const showsTries = isShowingItsStep(scene);
  for (let particle = 0; particle < from.length; particle++) {
    const start = from[particle];
    const end = positions[particle];
    const aim = showsTries ? blockedAim(scene.frame, particle) : null;
    if (aim !== null) centres[particle] = bouncing(map, end, aim, travelled(particle));
    else if (goesTo[end] !== start) centres[particle] = map.along(start, end, travelled(particle));
    else if (start !== end) centres[particle] = swapping(map, start, end, travelled(particle));
  }
  return centres;
}

/** A blocked particle sets off towards its aim, and comes back. @param {GraphMap} map @param {number} vertex @param {number} aim @param {number} share of its move */
function bouncing(map, vertex, aim, share) {
  const reach = Math.max(0.05, reachOf(map, vertex, aim) - map.radius / map.length(vertex, aim));
  return map.along(vertex, aim, Math.sin(Math.PI * share) * reach);
}

/** Two that swap keep to the right, and so pass side by side. @param {GraphMap} map @param {number} from @param {number} to @param {number} share of its move */
function swapping(map, from, to, share) {
  const toMiddle = Math.abs(0.5 - share) * map.length(from, to);
  const clearance = Math.sqrt(Math.max(0, map.radius ** 2 - toMiddle ** 2));
  return map.along(from, to, share, Math.max(map.radius * Math.sin(Math.PI * share), clearance));
}
