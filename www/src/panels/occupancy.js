// The share of the time that each vertex has been occupied, against k/n.

import { computed, effect } from "@preact/signals-core";
import { through } from "../draw/pen.js";
import { linearScale, Plot } from "../draw/plot.js";
import { fromOne } from "../notation.js";

/** @import { Scene } from "./chi2.js" */

/** In pixels. */
const ROOM_FOR_REASON = 400;

/** @type {import("../draw/figure.js").View<Scene>} */
const view = {
  draw(pen, { stage: { n, k, uneven }, frame: { occupancy, meanOccupancy, t }, stationary }) {
    const even = k / n;
    const mean = typeof meanOccupancy === "string" || t === 0 ? null : meanOccupancy;
    const needed = Math.max(1.8 * even, ...occupancy, ...(mean ?? []));
    // A few fixed heights, so that the axis seldom moves.
    const top = [0.02, 0.1, 0.25, 0.5].find((height) => height >= needed && k > 0) ?? 1;
    const plot = new Plot(pen, linearScale(0.5, n + 0.5, 1), linearScale(0, top), { right: 34, bottom: 24 });
    pen.backdrop([n, top], () => plot.axes("", { verticals: false }));

    const pitch = plot.box.width / n;
    const half = Math.min(0.36 * pitch, 18);
    const colour = pen.theme.series[1];
    const note = (/** @type {string} */ words, /** @type {string} */ colour) =>
      pen.text(words, plot.right, plot.box.y + 7, { align: "end", size: 13, colour, halo: true });
    const outline = Array.from(mean ?? [], (share, vertex) =>
      [0.5, 1.5].map((side) => plot.at(vertex + side, share)),
    ).flat();
    if (mean)
      pen.shape({ fill: colour, opacity: 0.16 }, (path) =>
        through(path, [plot.at(0.5, 0), ...outline, plot.at(n + 0.5, 0)]),
      );
    pen.shape({ fill: pen.theme.series[0], opacity: 0.6 }, (path) => {
      const numbers = fromOne([...occupancy.keys()]);
      // Bars too thin to tell apart become one outline.
      if (pitch <= 3) return through(path, [plot.at(1, 0), ...plot.thinned(numbers, occupancy), plot.at(n, 0)]);
      for (const { x, y } of numbers.map((number) => plot.at(number, occupancy[number - 1])))
        path.rect(x - half, y, 2 * half, plot.bottom - y);
    });
    plot.level({ stroke: pen.theme.ink, width: 1.5, dash: [6, 4] }, even);
    pen.math("*k*/*n*", plot.right + 6, plot.y(even), { align: "start", size: 15, colour: pen.theme.ink });
    if (mean) {
      pen.line({ stroke: colour, width: 1.8 }, outline);
      return note("outline: exact mean", colour);
    }
    if (!stationary || !uneven) {
      const why = plot.box.width > ROOM_FOR_REASON ? `: ${meanOccupancy}` : "";
      if (typeof meanOccupancy === "string") note(`no exact mean${why}`, pen.theme.muted);
      return;
    }
    pen.shape({ stroke: colour, width: 2.5 }, (path) => {
      stationary.density.forEach((density, vertex) => {
        through(
          path,
          [-0.4, 0.4].map((side) => plot.at(vertex + 1 + side, density)),
        );
      });
    });
    note("marks: exact stationary density", colour);
  },

  describe({ stage: { n, k }, frame: { occupancy, meanOccupancy } }) {
    const [least, most] = [Math.min(...occupancy), Math.max(...occupancy)].map((share) => share.toFixed(3));
    const mean = meanOccupancy instanceof Float64Array ? " Their exact mean is drawn behind them." : "";
    return `The occupancies lie between ${least} and ${most}; k/n is ${(k / n).toFixed(3)}.${mean}`;
  },
};

/** @type {import("./index.js").Panel<Scene>} */
export default {
  name: "occupancy",
  title: "Occupancy by vertex",
  heading: "Occupancy",
  slot: "detail",
  view,
  sceneOf:
    ({ scenes }) =>
    () =>
      scenes.measurements.value,

  attach({ session }) {
    // From a random start the exact mean is k/n everywhere, and needs no computing.
    const hasFixedStart = computed(() => session.setup.value?.start !== undefined);
    effect(() => session.player.need({ meanOccupancy: hasFixedStart.value && !session.hidesAnswers.value }));
  },
};
