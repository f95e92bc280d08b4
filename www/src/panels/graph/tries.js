// Under the traffic dynamics: the tries that were blocked, and the order of turns.

import { through } from "../../draw/pen.js";
import { progressOf } from "../../explore/progress.js";

/** @import { Pen } from "../../draw/pen.js" */
/** @import { GraphMap } from "./map.js" */
/** @import { Scene } from "./view.js" */

/** Turns are numbered while no more particles than this are in sight. */
const MAX_NUMBERED = 40;

const ORDINALS = new Intl.PluralRules("en", { type: "ordinal" });
/** @type {Record<string, string | undefined>} */
const ENDINGS = { one: "st", two: "nd", few: "rd" };

/** Where a particle meant to go in the frame's step, if it was blocked. @param {Scene["frame"]} frame @param {number} particle */
export function blockedAim({ aims, positions }, particle) {
  const aim = aims?.[aims.length - positions.length + particle] ?? positions[particle];
  return aim === positions[particle] ? null : aim;
}

/** How far along an edge a blocked try gets. @param {GraphMap} map @param {number} from @param {number} aim */
export const reachOf = (map, from, aim) => Math.min(0.5, (map.radius + 13) / map.length(from, aim));

/** Draws a bar across the edge that each blocked particle tried to take. @param {Pen} pen @param {Scene} scene @param {GraphMap} map */
export function drawBlocks(pen, scene, map) {
  const { travelled } = progressOf(scene);
  const half = Math.max(4.5, 0.8 * map.radius);
  pen.shape({ stroke: pen.theme.alarm, width: Math.max(1.4, Math.min(3.2, 0.28 * map.radius)) }, (path) => {
    for (const [particle, from] of scene.frame.positions.entries()) {
      const aim = blockedAim(scene.frame, particle);
      if (aim === null || travelled(particle) < 0.4 || !map.shows(map.places[from])) continue;
      const [rim, reach] = [(map.radius + 2) / map.length(from, aim), reachOf(map, from, aim)];
      if (rim < reach) through(path, [map.along(from, aim, rim), map.along(from, aim, reach - 1e-3)]);
      through(
        path,
        [-half, half].map((aside) => map.along(from, aim, reach - 1e-3, aside)),
      );
    }
  });
}

/** Each particle's place in the order, written beside it once its turn has come. @param {Pen} pen @param {Scene} scene @param {GraphMap} map @param {(import("../../draw/pen.js").Point | null)[]} centres */
export function drawOrder(pen, scene, map, centres) {
  if (map.radius < 7 || centres.filter(Boolean).length > MAX_NUMBERED) return;
  const { travelled } = progressOf(scene);
  for (const [rank, particle] of (scene.frame.order ?? []).entries()) {
    const centre = centres[particle];
    if (!centre || travelled(particle) === 0) continue;
    const [dx, dy] = map.isRound ? [map.centre.x - centre.x, map.centre.y - centre.y] : [-1, 1];
    const away = (map.radius + (map.isRound ? 25 : 11)) / Math.hypot(dx, dy);
    const textStyle = { size: travelled(particle) < 1 ? 19 : 14, colour: pen.theme.ink, halo: true };
    const ordinal = `${rank + 1}^{${ENDINGS[ORDINALS.select(rank + 1)] ?? "th"}}`;
    pen.math(ordinal, centre.x + dx * away, centre.y + dy * away, textStyle);
  }
}
