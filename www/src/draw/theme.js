// The light and dark colours of the figures, read from the style sheet that the rest of the page uses.

import { signal } from "@preact/signals-core";
import styleSheet from "../../styles/colours.css?raw";
import { isPale } from "./colour.js";

const DECLARATION = /--(?<name>[\w-]+): light-dark\((?<light>#\w{6}), (?<dark>#\w{6})\)/g;

/** @param {"light" | "dark"} scheme */
function readTheme(scheme) {
  /** @type {Record<string, string>} */
  const colours = {};
  for (const { groups = {} } of styleSheet.matchAll(DECLARATION)) colours[groups.name] = groups[scheme];
  const numbered = (/** @type {string} */ prefix) =>
    Object.keys(colours)
      .filter((name) => name.startsWith(prefix))
      .map((name) => colours[name]);
  const textOn = (/** @type {string} */ fill) => colours[isPale(fill) ? "on-pale" : "on-deep"];

  const { ground, ink, muted, edge, rule, shade, square, forbidden, alarm } = colours;
  const series = numbered("series-");
  const ramp = numbered("ramp-");
  const onSeries = series.map(textOn);
  const onRamp = ramp.map(textOn);
  return { ground, ink, muted, edge, rule, shade, square, forbidden, alarm, series, onSeries, ramp, onRamp };
}

/** @typedef {ReturnType<typeof readTheme>} Theme */

export const THEMES = { light: readTheme("light"), dark: readTheme("dark") };

/** The theme in force. */
export const theme = signal(THEMES.light);

/** @param {Theme} theme @param {number} index of a particle or a curve */
export const colourOf = ({ series }, index) => series[index % series.length];
