// Who was where at the latest steps: vertices across, time downwards. A rotation makes slanting
// stripes, diffusion wandering threads, and a jam a solid block.

import { Board } from "../draw/board.js";
import { between } from "../draw/colour.js";
import { paletteOf } from "../draw/paint.js";
import { arrowhead } from "../draw/pieces.js";
import { whole } from "../notation.js";

/** @import { Pen } from "../draw/pen.js" */
/** @typedef {Pick<import("../explore/scene.js").Scene, "stage" | "frame" | "marked" | "paint">} Scene */

/** How many steps fit in a strip of this height. @param {number} height */
const stepsIn = (height) => Math.max(4, Math.floor((height - 22) / 2));

/** @type {import("../draw/figure.js").View<Scene>} */
const view = {
  draw(pen, scene) {
    const { n, k } = scene.stage;
    const { recent, t } = scene.frame;
    if (k === 0) return pen.message("There are no particles to trace.");
    const rows = stepsIn(pen.height);
    const shown = Math.min(rows, recent.length / k);
    const strip = new Board({ x: 44, y: 18, width: pen.width - 78, height: 2 * rows }, rows, n);
    pen.cells(strip.box, cellsOf(pen, scene, rows, Math.min(n, Math.ceil(strip.box.width))));
    strip.frame(pen);
    const label = (/** @type {number} */ step) => (t < 1e5 ? whole(step) : step === t ? "*t*" : `*t*−${t - step}`);
    const [left, first] = [strip.box.x - 6, t - shown + 1];
    pen.math(label(first), left, strip.box.y + 6, { size: 13, align: "end" });
    if (shown * strip.cellHeight > 28)
      pen.math(label(t), left, strip.box.y + shown * strip.cellHeight - 6, { size: 13, align: "end" });
    pen.math("*t*", strip.box.x + strip.box.width + 16, strip.box.y + 10, { size: 16, colour: pen.theme.ink });
    const x = strip.box.x + strip.box.width + 16;
    const [tail, tip] = [22, 52].map((down) => ({ x, y: strip.box.y + down }));
    pen.line({ stroke: pen.theme.muted, width: 1.2 }, [tail, tip]);
    pen.shape({ fill: pen.theme.muted }, (path) => arrowhead(path, tail, { x, y: tip.y + 3 }, 8));
    if (!scene.frame.aims) return;
    const corner = { x: strip.box.x + strip.box.width - 4, y: strip.box.y + strip.box.height - 10 };
    pen.box({ fill: pen.theme.ground }, { x: corner.x - 68, y: corner.y - 8, width: 71, height: 17 });
    pen.box({ fill: pen.theme.alarm }, { x: corner.x - 63, y: corner.y - 4, width: 11, height: 9 });
    pen.text("blocked", corner.x, corner.y, { size: 13, align: "end", colour: pen.theme.ink });
  },

  describe: ({ frame }) =>
    `The occupied vertices at each step up to step ${frame.t}, a row to a step.${frame.aims ? " Blocked tries are marked." : ""}`,
};

/** @param {Pen} pen @param {Scene} scene @param {number} rows @param {number} columns */
function cellsOf({ theme }, { stage: { n, k }, frame: { recent, aims }, marked, paint }, rows, columns) {
  const { fills } = paletteOf(theme, paint);
  // More tracks than recycled colours would be confetti, and hide the pattern that they make together.
  const own = fills.map((fill) => (paint.byStart || k <= fills.length ? fill : fills[0]));
  const colours = [
    theme.shade,
    // Paler where blocked tries have to stand out.
    ...own.map((fill) => between(theme.shade, fill, marked !== null ? 0.3 : aims ? 0.5 : 1)),
    theme.ink,
    between(theme.shade, theme.alarm, marked === null ? 1 : 0.5),
  ];
  const [ofMarked, ofBlocked] = [colours.length - 2, colours.length - 1];
  const values = new Uint8Array(rows * columns);
  const [shown, meant] = [recent, aims ?? recent].map((all) => all.subarray(Math.max(0, all.length - rows * k)));
  for (let row = 0; row * k < shown.length; row++) {
    const cellOf = (/** @type {number} */ particle) =>
      row * columns + Math.floor((shown[row * k + particle] * columns) / n);
    for (let particle = 0; particle < k; particle++) values[cellOf(particle)] = 1 + paint.shades[particle];
    for (let particle = 0; aims && particle < k; particle++)
      if (meant[row * k + particle] !== shown[row * k + particle]) values[cellOf(particle)] = ofBlocked;
    if (marked !== null && marked < k) values[cellOf(marked)] = ofMarked;
  }
  return { columns, values, colours };
}

/** @type {import("./index.js").Panel<Scene>} */
export default {
  name: "spacetime",
  title: "Space–time strip",
  heading: "Space–time",
  slot: "detail",
  view,
  sceneOf:
    ({ scenes }) =>
    () =>
      scenes.particles.value,

  attach({ session }, figure) {
    new ResizeObserver(() => session.player.need({ depth: stepsIn(figure.measure().height) })).observe(figure.host);
  },
};
