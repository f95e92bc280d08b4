// Which colour each particle has.

import { THEMES } from "./theme.js";

/** @import { Stage } from "../worker/stage.js" */
/** @import { Path, Pen, Style } from "./pen.js" */
/** @import { Theme } from "./theme.js" */

/** `shades` holds each particle's place among the colours, and `groups` the particles of each. @typedef {{ byStart: boolean, shades: Uint8Array, groups: number[][] }} Paint */

const COLOURS = THEMES.light.series.length;

/** Coloured by number, the particles take the palette's colours in turn. Coloured by start, they shade from one end of the graph to the other. @param {Stage} stage @param {boolean} byStart @returns {Paint} */
export function paintOf({ k, start, layout }, byStart) {
  const hasNoOrder = layout.name === "force";
  const place = (/** @type {number} */ particle) => (hasNoOrder ? layout.places[start[particle]].x : start[particle]);
  const particles = [...Array(k).keys()];
  if (byStart) particles.sort((a, b) => place(a) - place(b));
  const [shades, groups] = [new Uint8Array(k), Array.from({ length: COLOURS }, () => /** @type {number[]} */ ([]))];
  for (const [rank, particle] of particles.entries()) {
    shades[particle] = byStart ? Math.floor((COLOURS * (rank + 0.5)) / k) : rank % COLOURS;
    groups[shades[particle]].push(particle);
  }
  return { byStart, shades, groups };
}

/** The colours, and those for a number written on each. @param {Theme} theme @param {Paint} paint */
export const paletteOf = (theme, { byStart }) =>
  byStart ? { fills: theme.ramp, inks: theme.onRamp } : { fills: theme.series, inks: theme.onSeries };

/**
 * Draws particles a colour at a time, which is much quicker than one by one.
 * @param {Pen} pen
 * @param {Paint} paint
 * @param {(colour: string) => Style} styleOf
 * @param {(path: Path, particle: number) => void} trace
 */
export function byColour(pen, paint, styleOf, trace) {
  const { fills } = paletteOf(pen.theme, paint);
  for (const [shade, group] of paint.groups.entries()) {
    if (group.length === 0) continue;
    pen.shape(styleOf(fills[shade]), (path) => {
      for (const particle of group) trace(path, particle);
    });
  }
}
