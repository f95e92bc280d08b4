// Particles that each choose for themselves, collide, and try again.

import { computed, effect, signal } from "@preact/signals-core";
import { chooseFreely } from "../../../wasm/engine.js";
import { button, element, fill, panel } from "../../dom.js";
import { Figure } from "../../draw/figure.js";
import { paintOf } from "../../draw/paint.js";
import { through } from "../../draw/pen.js";
import { drawParticles } from "../../draw/pieces.js";
import { WHOLE } from "../../draw/zoom.js";
import { isInSight } from "../../host.js";
import { counted, whole } from "../../notation.js";
import { drawBackdrop } from "../../panels/graph/backdrop.js";
import { GraphMap } from "../../panels/graph/map.js";
import { fromZero } from "../../worker/stage.js";

/** @import { Stage } from "../../worker/stage.js" */
/**
 * `phase` goes from 0 to 1 during one try.
 * @typedef {{ stage: Stage, targets: Uint16Array, tries: number, clear: number, phase: number }} Scene
 */

/** The milliseconds that a try lasts, and the phases at which the particles arrive and turn back. */
const TRY = { duration: 2000, arrival: 0.3, leaving: 0.82 };
const MANY = 10_000;

/** @type {import("../exhibits.js").Exhibit} */
export function collisionsExhibit(stage, { awaitsPrediction }) {
  const scene = signal(/** @type {Scene | null} */ (null));
  const mayMove = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  const playing = signal(false);
  effect(() => {
    playing.value = mayMove && !awaitsPrediction.value;
  });

  /** @param {Pick<Scene, "stage" | "tries" | "clear">} sofar @param {number} count @param {number} phase */
  function tryMore({ stage, tries, clear }, count, phase) {
    const made = chooseFreely(stage.setup, tries, count);
    scene.value = { stage, targets: fromZero(made.targets), tries: tries + count, clear: clear + made.clear, phase };
  }
  effect(() => {
    if (stage.value) tryMore({ stage: stage.value, tries: 0, clear: 0 }, 1, mayMove ? 0 : 0.5);
    else scene.value = null;
  });
  effect(() => {
    if (!stage.value || !playing.value || !isInSight.value) return;
    let before = performance.now();
    let request = 0;
    const move = (/** @type {number} */ now) => {
      const shown = scene.peek();
      const phase = (shown?.phase ?? 0) + Math.max(0, now - before) / TRY.duration;
      if (shown && phase >= 1) tryMore(shown, 1, 0);
      else if (shown) scene.value = { ...shown, phase };
      before = now;
      request = requestAnimationFrame(move);
    };
    request = requestAnimationFrame(move);
    return () => cancelAnimationFrame(request);
  });

  const figure = new Figure("collisions", "Each chooses for itself", collisionsView, () => scene.value);
  const toggle = button(
    "",
    () => {
      playing.value = !playing.value;
    },
    "wide",
  );
  effect(() => fill(toggle, playing.value ? "Pause" : "Play"));
  const many = button(`Try ${whole(MANY)} times`, () => scene.value && tryMore(scene.value, MANY, 0.5));
  const score = element("p", { id: "tries" });
  computed(() => scene.value && scoreOf(scene.value)).subscribe((words) => fill(score, words));
  return panel("collisions", figure.title, figure.host, element("div", { class: "buttons" }, toggle, many, score));
}

/** @param {Scene} scene */
const scoreOf = ({ tries, clear }) => `${counted(tries, "try", "tries")}, ${whole(clear)} with no collision`;

/** The vertices that more than one particle has chosen. @param {Scene} scene */
const collisionsOf = ({ targets }) => [
  ...new Set(targets.filter((vertex, particle) => targets.indexOf(vertex) < particle)),
];

/** @type {import("../../draw/figure.js").View<Scene>} */
const collisionsView = {
  draw(pen, scene) {
    const { stage, targets, phase } = scene;
    const map = GraphMap.of(stage, pen, WHOLE);
    pen.backdrop([map], () => drawBackdrop(pen, stage, map));
    const share = Math.min(1, phase / TRY.arrival, (1 - phase) / (1 - TRY.leaving));
    const collisions = collisionsOf(scene);
    if (share === 1) {
      pen.shape({ fill: pen.theme.alarm }, (path) => {
        for (const { x, y } of collisions.map((vertex) => map.places[vertex])) {
          const spike = (/** @type {number} */ point) => {
            const [angle, reach] = [(point * Math.PI) / 9, map.radius * (point % 2 ? 1.25 : 2.1)];
            return { x: x + reach * Math.cos(angle), y: y + reach * Math.sin(angle) };
          };
          through(path, [...Array(18).keys()].map(spike));
        }
      });
      const outcome = collisions.length > 0 ? counted(collisions.length, "collision") : "no collision";
      pen.text(outcome, map.centre.x, map.centre.y, {
        size: 20,
        colour: collisions.length > 0 ? pen.theme.alarm : pen.theme.ink,
      });
    }
    // Particles that collide stop short of the vertex, so that neither hides the other.
    const centres = Array.from(stage.start, (from, particle) => {
      const to = targets[particle];
      const short = collisions.includes(to) ? (0.9 * map.radius) / map.length(from, to) : 0;
      return map.along(from, to, share * (1 - short));
    });
    drawParticles(pen, centres, { radius: map.radius, birds: 0, paint: paintOf(stage, false) });
  },

  isMoving: () => true,
  describe: (scene) => `${scoreOf(scene)}. The latest has ${counted(collisionsOf(scene).length, "collision")}.`,
};
