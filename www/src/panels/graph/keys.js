// The key to the graph's marks and colours.

import { between } from "../../draw/colour.js";
import { percent, rounded } from "../../notation.js";
import { fullFlow } from "./motion.js";
import { DARKEST } from "./shading.js";

/** @import { Pen } from "../../draw/pen.js" */
/** @import { Scene } from "../../explore/scene.js" */

/** What the marks mean. @param {Scene} scene */
export function notesOf(scene) {
  const {
    stage,
    frame: { aims, cloud, flows, t },
    followed,
    showsFlows,
  } = scene;
  const notes = [];
  if (stage.birds > 0) notes.push("diamonds are birds, discs are ordinary particles");
  if (aims) notes.push("bar: a blocked try");
  if (followed !== null && cloud)
    notes.push(
      typeof cloud === "string" ? `no exact cloud: ${cloud}` : `exact cloud: 0 to ${percent(Math.max(...cloud))}`,
    );
  if (showsFlows && !stage.countsFlows) notes.push("too many edges to count the flow");
  if (showsFlows && flows && t > 0) notes.push(`full arrow: *J* = ${rounded(fullFlow(scene, flows), 2)}`);
  return notes;
}

/** What the colours and shades mean, in the lower right corner. @param {Pen} pen @param {Scene} scene */
export function drawKeys(pen, scene) {
  const {
    stage: { n, k },
    paint,
    shaded,
  } = scene;
  const { ground, ink, ramp } = pen.theme;
  const greys = ramp.map((_, level) => between(ground, ink, (DARKEST * level) / (ramp.length - 1)));
  /** @type {[string, string[]][]} */
  const keys = notesOf(scene).map((words) => [words, []]);
  if (shaded) keys.push([`occupancy 0 to ${+Math.min(1, (2 * k) / n).toPrecision(2)}`, greys]);
  if (paint.byStart && k > 0 && pen.width > 300) keys.push(["by start", ramp]);
  for (const [line, [words, colours]] of keys.entries()) {
    const [x, y] = [pen.width - 5 * colours.length, pen.height - 9 - 16 * line];
    pen.math(words, x - 4, y, { size: 13, align: "end", halo: true });
    for (const [place, fill] of colours.entries())
      pen.box({ fill }, { x: x + 5 * place, y: y - 5, width: 5, height: 10 });
  }
}
