// The share of the steps at which each vertex has been occupied, against k/n.

import { computed, effect } from "@preact/signals-core";
import { BAR_OPACITY, drawBars, stepsThrough } from "../draw/bars.js";
import { lineIcon, swatchIcon } from "../draw/key.js";
import { Plot } from "../draw/plot.js";
import { linearScale } from "../draw/scale.js";
import { plainText } from "../notation.js";
import { withCaveat } from "../state/differences.js";

/** @import { KeyEntry } from "../draw/key.js" */
/** @import { Readable } from "../draw/plot.js" */
/** @import { Measurements } from "../explore/scenes.js" */

/** The axis takes the first of these heights that holds every bar, so that it seldom moves. */
const HEIGHTS = [0.02, 0.1, 0.25, 0.5];

/** @type {import("../draw/figure.js").View<Measurements>} */
const view = {
  draw(pen, scene) {
    const { stage, frame, second, exact } = scene;
    const { ink, series } = pen.theme;
    const even = stage.k / stage.n;
    const evenStyle = { stroke: ink, width: 1.5, dash: [6, 4] };
    const outlineStyle = { stroke: series[1], width: 1.8 };
    const outline = outlineOf(scene);
    const name = withCaveat(second ? scene.label : "share of the steps occupied", exact);

    /** @type {KeyEntry[]} */
    const key = [{ label: name, icon: swatchIcon([series[0]], BAR_OPACITY) }];
    if (outline) key.push({ label: outline.name, icon: lineIcon(outlineStyle) });
    key.push({ label: "even occupancy, *k*/*n*", icon: lineIcon(evenStyle) });
    if (!outline && typeof frame.meanOccupancy === "string")
      key.push({ label: `no exact mean: ${frame.meanOccupancy}` });

    const n = Math.max(stage.n, second?.stage.n ?? 0);
    const highest = Math.max(1.8 * even, greatestOf(frame.occupancy), outline ? greatestOf(outline.values) : 0);
    const top = HEIGHTS.find((height) => height >= highest && stage.k > 0) ?? 1;
    const plot = new Plot(pen, linearScale(0.5, n + 0.5, 1), linearScale(0, top), { xName: "vertex", key });
    pen.backdrop([n, top, ...key.map(({ label }) => label)], () => plot.axes({ verticals: false }));

    const vertices = verticesOf(frame.occupancy);
    drawBars(pen, plot, vertices, frame.occupancy);
    plot.level(evenStyle, even);
    if (outline) pen.line(outlineStyle, stepsThrough(plot, outline.values));

    /** @type {Readable[]} */
    const readables = [{ name, x: vertices, y: frame.occupancy, colour: series[0] }];
    if (outline)
      readables.push({
        name: outline.name,
        x: verticesOf(outline.values),
        y: outline.values,
        colour: series[1],
      });
    plot.readOff("vertex", readables);
  },

  describe(scene) {
    const { stage, frame } = scene;
    const [min, max] = [Math.min(...frame.occupancy), Math.max(...frame.occupancy)].map((share) => share.toFixed(3));
    const outline = outlineOf(scene);
    const more = outline ? ` The ${scene.second ? "second run" : plainText(outline.name)} is drawn over them.` : "";
    return `The occupancies lie between ${min} and ${max}; k/n is ${(stage.k / stage.n).toFixed(3)}.${more}`;
  },
};

/** @param {Float64Array} shares */
const greatestOf = (shares) => shares.reduce((greatest, share) => Math.max(greatest, share), 0);

/** The vertex of each share, counted from 1. @param {Float64Array} shares */
const verticesOf = (shares) => new Array(shares.length).fill(0).map((_, vertex) => vertex + 1);

/** What the bars are compared with: a second run, or else what theory expects. @param {Measurements} scene */
function outlineOf({ stage, frame: { meanOccupancy, t }, second, stationary }) {
  if (second) return { name: withCaveat(second.label, second.exact), values: second.frame.occupancy };
  if (meanOccupancy instanceof Float64Array && t > 0) return { name: "exact mean", values: meanOccupancy };
  return stationary && stage.uneven
    ? { name: "exact stationary occupancy", values: Float64Array.from(stationary.density) }
    : null;
}

/** @type {import("./index.js").Panel<Measurements>} */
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
