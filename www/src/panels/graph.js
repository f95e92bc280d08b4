// The particles on the graph, with the arrows of the step that brought them there.

import { computed, effect } from "@preact/signals-core";
import { graphTitle } from "../../wasm/engine.js";
import { element, setText } from "../dom.js";
import { circle } from "../draw/pen.js";
import { drawParticles } from "../draw/pieces.js";
import { bindGraphPointing } from "../explore/pointing.js";
import { isShowingItsStep, progressOf } from "../explore/scene.js";
import { bindZooming } from "../explore/zooming.js";
import { counted, fromOne } from "../notation.js";
import { dynamicsOf } from "../state/entries.js";
import { drawArrows, drawStep } from "./graph/arrows.js";
import { drawBackdrop } from "./graph/backdrop.js";
import { drawKeys, notesOf } from "./graph/keys.js";
import { GraphMap } from "./graph/map.js";
import { drawDrift, drawFlows, drawTails, drawTrail } from "./graph/motion.js";
import { drawCloud, drawShading } from "./graph/shading.js";
import { blockedAim, drawBlocks, drawOrder, reachOf } from "./graph/tries.js";

/** @import { Pen, Point } from "../draw/pen.js" */
/** @import { Scene } from "../explore/scene.js" */

/** @type {import("../draw/figure.js").View<Scene>} */
const view = {
  draw(pen, scene) {
    const { stage, frame, marked, marks, paint, shaded, exact, racing } = scene;
    const map = GraphMap.of(stage, pen, scene.focus);
    pen.backdrop([map, exact], () => {
      drawBackdrop(pen, stage, map);
      if (!exact) pen.text("approximate", pen.width - 34, 14, { size: 13, align: "end", halo: true });
    });
    if (shaded) drawShading(pen, scene, map);
    if (scene.followed !== null && frame.cloud instanceof Float64Array)
      drawCloud(pen, scene, map, frame.cloud, scene.followed);
    const flows = scene.showsFlows ? frame.flows : null;
    const centres = particleCentres(scene, map).map((centre) => (map.shows(centre) ? centre : null));
    if (scene.followed !== null && scene.followed < stage.k) drawTrail(pen, scene, map, scene.followed);
    if (marks?.targets) drawArrows(pen, map, paint, frame.positions, marks.targets);
    else if (flows) drawFlows(pen, scene, flows, map);
    else if (racing) drawTails(pen, scene, map);
    else if (isShowingItsStep(scene)) drawStep(pen, scene, map);
    // Caught once a frame, particles in a stream can seem to go against it. So they fade, and the stream shows.
    const drift = racing && frame.drift?.flows.length ? frame.drift : null;
    const opacity = drift && drift.flows.length > stage.n / 4 && map.radius > 4 ? 0.35 : 1;
    // Over the shading the particles keep small, or they would hide it.
    const radius = shaded && !map.isRound ? Math.min(map.radius, 0.3 * map.spacing) : map.radius;
    drawParticles(pen, centres, { radius, birds: stage.birds, paint, opacity });
    if (drift) drawDrift(pen, drift, map, performance.now());
    if (frame.aims && !marks?.targets && isShowingItsStep(scene)) {
      drawBlocks(pen, scene, map);
      if (!racing) drawOrder(pen, scene, map, centres);
    }
    drawKeys(pen, scene);

    const ring = (/** @type {Point | null | undefined} */ centre, /** @type {number[]} */ dash = []) =>
      centre && pen.shape({ stroke: pen.theme.ink, width: 2.2, dash }, (path) => circle(path, centre, map.radius + 4));
    ring(centres[marked ?? -1]);
    ring(map.places[marks?.anchor ?? -1]);
    ring(map.places[marks?.cursor ?? -1], [3, 5]);
  },

  isMoving: ({ motion }) => motion !== null,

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
    const notes = notesOf(scene)
      .map((words) => ` Key: ${words.replaceAll("*", "")}.`)
      .join("");
    return `${stage.n} vertices and ${edges}. ${where}${stream}${tries}${order}${notes}`;
  },
};

/** @param {Scene} scene @param {GraphMap} map */
function particleCentres(scene, map) {
  const { positions } = scene.frame;
  const { from, travelled, haveArrived } = progressOf(scene);
  if (haveArrived) return Array.from(positions, (vertex) => map.places[vertex]);
  const goesTo = new Int16Array(map.places.length).fill(-1);
  for (let particle = 0; particle < from.length; particle++) goesTo[from[particle]] = positions[particle];
  const showsTries = isShowingItsStep(scene);
  return Array.from(positions, (to, particle) => {
    const [aim, bulge] = [
      showsTries ? blockedAim(scene.frame, particle) : null,
      Math.sin(Math.PI * travelled[particle]),
    ];
    if (aim !== null)
      return map.along(to, aim, bulge * Math.max(0.05, reachOf(map, to, aim) - map.radius / map.length(to, aim)));
    // Two that swap keep to the right, and so pass side by side.
    const aside = goesTo[to] === from[particle] ? map.radius * bulge : 0;
    return map.along(from[particle], to, travelled[particle], aside);
  });
}

/** @type {import("./index.js").Panel<Scene>} */
export default {
  name: "graph",
  title: "The graph",
  heading: "The graph",
  slot: "graph",
  view,
  sceneOf:
    ({ scenes: { motion, sight } }) =>
    () =>
      motion.value && { ...motion.value, focus: sight.graphFocus.value },

  attach({ session, scenes: { sight }, section, actions }, figure) {
    const graphName = element("span", { id: "graph-name" });
    const dynamicsName = element("span", { id: "dynamics-name" });
    section.querySelector("h2")?.replaceChildren(graphName, dynamicsName);
    effect(() => {
      if (!session.setup.value) return;
      setText(graphName, graphTitle(session.setup.value));
      setText(dynamicsName, dynamicsOf(session.setup.value).label);
    });
    const showsFlows = computed(() => session.options.value.flow === "1");
    effect(() => {
      session.player.need({
        flows: showsFlows.value,
        followed: session.hidesAnswers.value ? null : session.followed.value,
      });
    });
    sight.figures.graph = figure;
    bindGraphPointing(session, figure, sight);
    actions.prepend(bindZooming(session, figure, sight.ofGraph));
  },
};
