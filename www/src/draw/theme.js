// Colours for the figures. styles/base.css has the same ground and ink for the rest of the page.

import { signal } from "@preact/signals-core";

/** After Okabe and Ito, so that colour-blind viewers can tell them apart. */
const LIGHT = {
  ground: "#fbfaf6",
  ink: "#22211f",
  muted: "#64615a",
  edge: "#8f8b82",
  rule: "#dedad0",
  shade: "#efece3",
  square: "#ffffff",
  forbidden: "#d8d3c6",
  alarm: "#b3261e",
  series: ["#0072b2", "#c8500a", "#00845f", "#c2629a", "#e69f00", "#56b4e9", "#6b4fa1", "#8c6d1f"],
  /** For a number written on each of those. */
  onSeries: ["#fff", "#fff", "#fff", "#fff", "#111", "#111", "#fff", "#fff"],
};

/** @typedef {typeof LIGHT} Theme */

/** @type {Theme} */
const DARK = {
  ground: "#17181b",
  ink: "#ebe8e1",
  muted: "#aba8a0",
  edge: "#7d7c79",
  rule: "#34363b",
  shade: "#222429",
  square: "#595d67",
  forbidden: "#232529",
  alarm: "#ff8f86",
  series: ["#4fa6e8", "#f0803c", "#2fc39a", "#e392c1", "#f0c23a", "#a6dcff", "#b09bea", "#c9b27c"],
  onSeries: Array(8).fill("#111"),
};

export const THEMES = { light: LIGHT, dark: DARK };

/** The theme in force. */
export const theme = signal(LIGHT);

/** @param {Theme} theme @param {number} index of a particle or a curve */
export const colourOf = ({ series }, index) => series[index % series.length];
