// Who was where at the latest steps: vertices across, time downwards. A rotation makes slanting
// stripes, diffusion wandering threads, and a jam a solid block.

import { Board } from "../draw/board.js";
import { arrowhead, byColour } from "../draw/pieces.js";
import { whole } from "../notation.js";

/** @import { Scene } from "./scene.js" */

/** Past this many marks, fewer steps are shown. */
const MOST_MARKS = 6000;

/** @type {import("../draw/figure.js").View<Pick<Scene, "stage" | "frame" | "marked">>} */
export const spacetimeView = {
  draw(pen, { stage: { n, k }, frame: { recent, t }, marked }) {
    if (k === 0) return pen.placard("There are no particles to trace.");
    const known = recent.length / k;
    const rows = Math.max(4, Math.min(120, Math.floor((pen.height - 22) / 2.5), Math.floor(MOST_MARKS / k)));
    const shown = Math.min(rows, known);
    const strip = new Board({ x: 44, y: 18, width: pen.width - 78, height: pen.height - 22 }, rows, n);
    const mark = (/** @type {import("../draw/pen.js").Path} */ path, /** @type {number} */ particle) => {
      for (let row = 0; row < shown; row++) strip.square(path, row, recent[(known - shown + row) * k + particle]);
    };
    pen.box({ fill: pen.theme.shade }, strip.box);
    // More tracks than colours would be confetti, and hide the pattern that they make together.
    const shared = k > pen.theme.series.length ? pen.theme.series[0] : null;
    byColour(pen, k, (own) => ({ fill: shared ?? own, opacity: marked === null ? 1 : 0.3 }), mark);
    if (marked !== null && marked < k) pen.shape({ fill: pen.theme.ink }, (path) => mark(path, marked));
    strip.frame(pen);
    const label = (/** @type {number} */ step) => (t < 1e5 ? whole(step) : step === t ? "*t*" : `−${t - step}`);
    const [left, first] = [strip.box.x - 6, t - shown + 1];
    pen.math(label(first), left, strip.box.y + 6, { size: 13, align: "end" });
    if (shown * strip.cellHeight > 28)
      pen.math(label(t), left, strip.box.y + shown * strip.cellHeight - 6, { size: 13, align: "end" });
    pen.math("*t*", strip.box.x + strip.box.width + 16, strip.box.y + 10, { size: 16, colour: pen.theme.ink });
    const x = strip.box.x + strip.box.width + 16;
    const [tail, tip] = [22, 52].map((down) => ({ x, y: strip.box.y + down }));
    pen.line({ stroke: pen.theme.muted, width: 1.2 }, [tail, tip]);
    pen.shape({ fill: pen.theme.muted }, (path) => arrowhead(path, tail, { x, y: tip.y + 3 }, 8));
  },

  describe: ({ frame }) => `The occupied vertices at each step up to step ${frame.t}, a row to a step.`,
};
