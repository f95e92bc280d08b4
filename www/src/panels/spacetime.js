// Where each particle was at the latest steps: vertices from left to right, time downwards. A rotation makes slanting
// stripes, diffusion wandering threads, and a jam a solid block.

import { between } from "../draw/colour.js";
import { swatchIcon } from "../draw/key.js";
import { byColour, paletteOf } from "../draw/paint.js";
import { circle, through } from "../draw/pen.js";
import { Plot } from "../draw/plot.js";
import { linearScale, reversed } from "../draw/scale.js";
import { whole } from "../notation.js";
import { withCaveat } from "../state/differences.js";

/** @import { KeyEntry } from "../draw/key.js" */
/** @import { Pen, Point } from "../draw/pen.js" */
/** @import { Particles } from "../explore/scenes.js" */

/** The steps on show. Row 0 is step `firstStep`; `positions` and `aims` hold k vertices for each of `count` rows. @typedef {{ firstStep: number, count: number, positions: Uint16Array, aims: Uint16Array | null }} Rows */

/** Paths are drawn as lines while each vertex has this much width. Otherwise each position is one cell of a picture. */
const MIN_PITCH_FOR_LINES = 3.5;
/** The least height of a step: for lines, as a share of a vertex's width within limits, and for cells. */
const STEP_HEIGHT = { share: 0.4, min: 4, max: 8, cells: 2 };
/** Early in a run the steps are stretched to fill the panel, but it always has room for this many. */
const MIN_STEPS = 12;
/** Roughly what the axes and the key take from the panel. */
const TRIM = { width: 95, height: 52 };

/** @type {import("../draw/figure.js").View<Particles>} */
const view = {
  exportWidthFactor: ({ second }) => (second ? 2 : 1),

  draw(pen, scene) {
    const { second } = scene;
    if (!second) return drawRun(pen, scene);
    const isSideBySide = pen.width > pen.height;
    const width = pen.width / (isSideBySide ? 2 : 1);
    const height = pen.height / (isSideBySide ? 1 : 2);
    pen.inset({ x: 0, y: 0, width, height }, (half) => drawRun(half, scene));
    pen.inset({ x: pen.width - width, y: pen.height - height, width, height }, (half) =>
      drawRun(half, { ...scene, ...second }),
    );
  },

  describe: ({ frame }) =>
    `The path of each particle up to step ${frame.t}, with time running downwards.${frame.aims ? " Blocked tries are marked." : ""}`,
};

/** @param {Pen} pen @param {Particles} scene */
function drawRun(pen, scene) {
  const { stage, frame, label, exact } = scene;
  if (stage.k === 0) return pen.message("There are no particles to trace.");
  const pitch = (pen.width - TRIM.width) / stage.n;
  const hasLines = pitch >= MIN_PITCH_FOR_LINES;
  const stepHeight = hasLines
    ? Math.max(STEP_HEIGHT.min, Math.min(STEP_HEIGHT.share * pitch, STEP_HEIGHT.max))
    : STEP_HEIGHT.cells;
  const rows = latestRows(scene, Math.max(MIN_STEPS, Math.floor((pen.height - TRIM.height) / stepHeight)));
  const lastStep = rows.firstStep + Math.max(rows.count, MIN_STEPS) - 1;

  /** @type {KeyEntry[]} */
  const key = [{ label: withCaveat(label || "each particle’s path; the steps run downwards", exact) }];
  if (frame.aims) key.push({ label: "blocked", icon: swatchIcon([pen.theme.alarm]) });
  const yScale = reversed(linearScale(rows.firstStep - 0.5, lastStep + 0.5, 1));
  const left = Math.max(34, pen.widthOf(whole(10 ** String(lastStep).length - 1)) + 9);
  const plot = new Plot(pen, linearScale(0.5, stage.n + 0.5, 1), yScale, { xName: "vertex", key, left, top: 4 });
  plot.axes({ verticals: false });
  if (hasLines) plot.inside(() => drawPaths(pen, plot, scene, rows));
  else drawCells(pen, plot, scene, rows);
  readOff(pen, plot, scene, rows);
}

/** @param {Particles} scene @param {number} maxCount @returns {Rows} */
function latestRows({ stage: { k }, frame: { recent, aims, t } }, maxCount) {
  const count = Math.min(maxCount, recent.length / k);
  return {
    firstStep: t - count + 1,
    count,
    positions: recent.subarray(-count * k),
    aims: aims?.subarray(-count * k) ?? null,
  };
}

/** @param {Pen} pen @param {Plot} plot @param {Particles} scene @param {Rows} rows */
function drawPaths(pen, plot, { stage: { n, k, ring }, paint, marked }, { firstStep, count, positions, aims }) {
  const at = (/** @type {number} */ vertex, /** @type {number} */ row) => plot.at(vertex + 1, firstStep + row);
  const width = Math.max(1.4, Math.min(3, 0.3 * (plot.x(2) - plot.x(1))));

  /** A move to a distant vertex, as along a match, is a jump. It is kept apart, since it would cross the other paths. @param {number} particle */
  function pathOf(particle) {
    /** @type {Point[]} */
    const line = [at(positions[particle], -0.01), at(positions[particle], 0)];
    /** @type {Point[]} */
    const jumps = [];
    for (let row = 1; row < count; row++) {
      const from = positions[(row - 1) * k + particle];
      const to = positions[row * k + particle];
      const distance = Math.abs(to - from);
      if (distance > 1 && ring && distance === n - 1) {
        // The path leaves by one side of the picture, and comes back by the other.
        const outwards = from === 0 ? -0.5 : 0.5;
        line.push(at(from + outwards, row - 0.5), { ...at(to - outwards, row - 0.5), gap: true });
      } else if (distance > 1) {
        jumps.push({ ...at(from, row - 1), gap: true }, at(to, row));
        line.push({ ...at(to, row - 0.01), gap: true });
      }
      line.push(at(to, row));
    }
    return { line, jumps };
  }

  const paths = Array.from({ length: k }, (_, particle) => pathOf(particle));
  // The paths are paler where a marked particle or the blocked tries have to stand out.
  const opacity = marked !== null ? 0.35 : aims ? 0.45 : 1;
  byColour(
    pen,
    paint,
    (stroke) => ({ stroke, width: 1, opacity: Math.min(0.4, opacity) }),
    (path, particle) => through(path, paths[particle].jumps),
  );
  byColour(
    pen,
    paint,
    (stroke) => ({ stroke, width, opacity }),
    (path, particle) => through(path, paths[particle].line),
  );
  pen.shape({ fill: pen.theme.alarm, opacity: marked === null ? 1 : 0.3 }, (path) => {
    for (const [index, aim] of aims?.entries() ?? [])
      if (aim !== positions[index]) circle(path, at(positions[index], Math.floor(index / k)), 0.5 * width + 1);
  });
  if (marked !== null && marked < k) {
    pen.line({ stroke: pen.theme.ink, width: 1 }, paths[marked].jumps);
    pen.line({ stroke: pen.theme.ink, width: width + 1 }, paths[marked].line);
  }
}

/** @param {Pen} pen @param {Plot} plot @param {Particles} scene @param {Rows} rows */
function drawCells(pen, plot, { stage: { n, k }, marked, paint }, { firstStep, count, positions, aims }) {
  const { shade, ink, alarm } = pen.theme;
  const { fills } = paletteOf(pen.theme, paint);
  // With more particles than colours, the cells would be confetti, and hide the pattern that they make together.
  const own = fills.map((fill) => (paint.byStart || k <= fills.length ? fill : fills[0]));
  // The particles are paler where a marked particle or the blocked tries have to stand out.
  const strength = marked !== null ? 0.3 : aims ? 0.5 : 1;
  const colours = [
    shade,
    ...own.map((fill) => between(shade, fill, strength)),
    ink,
    between(shade, alarm, marked === null ? 1 : 0.5),
  ];
  const ofMarked = colours.length - 2;
  const ofBlocked = colours.length - 1;

  const columns = Math.min(n, Math.ceil(plot.box.width));
  const values = new Uint8Array(count * columns);
  for (let row = 0; row < count; row++) {
    const cellOf = (/** @type {number} */ particle) =>
      row * columns + Math.floor((positions[row * k + particle] * columns) / n);
    for (let particle = 0; particle < k; particle++) values[cellOf(particle)] = 1 + paint.shades[particle];
    for (let particle = 0; aims && particle < k; particle++)
      if (aims[row * k + particle] !== positions[row * k + particle]) values[cellOf(particle)] = ofBlocked;
    if (marked !== null && marked < k) values[cellOf(marked)] = ofMarked;
  }
  pen.cells({ ...plot.box, height: plot.y(firstStep + count - 0.5) - plot.box.y }, { columns, values, colours });
}

/** Reports who was on the vertex under the pointer. @param {Pen} pen @param {Plot} plot @param {Particles} scene @param {Rows} rows */
function readOff(pen, plot, { stage: { k } }, { firstStep, count, positions }) {
  const values = plot.valuesUnderPointer();
  if (!values || !pen.pointer) return;
  const [vertex, t] = [values.x, values.y].map(Math.round);
  const row = t - firstStep;
  if (row < 0 || row >= count) return;
  const particle = positions.subarray(row * k, (row + 1) * k).indexOf(vertex - 1);
  pen.reading = {
    at: pen.pointer,
    lines: [`step ${whole(t)}`, `vertex ${vertex}: ${particle < 0 ? "empty" : `particle ${particle + 1}`}`],
  };
}

/** @type {import("./index.js").Panel<Particles>} */
export default {
  name: "spacetime",
  title: "Space–time picture",
  heading: "Space–time",
  slot: "detail",
  view,
  sceneOf:
    ({ scenes }) =>
    () =>
      scenes.particles.value,

  attach({ session }, figure) {
    const askForSteps = () => session.player.need({ depth: Math.floor(figure.measure().height / STEP_HEIGHT.cells) });
    new ResizeObserver(askForSteps).observe(figure.host);
  },
};
