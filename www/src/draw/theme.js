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
  /** From one end of the graph to the other, like two dyes. */
  ramp: ["#08468c", "#1f70b8", "#4b9bd5", "#86bfe3", "#f0b85e", "#ee9130", "#cf5c0c", "#9c3a03"],
  onRamp: ["#fff", "#fff", "#111", "#111", "#111", "#111", "#fff", "#fff"],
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
  ramp: ["#3b7fe0", "#4fa0ee", "#7dc0f5", "#b5defb", "#fbe0a8", "#f8bd60", "#f39237", "#e8682a"],
  onRamp: Array(8).fill("#111"),
};

export const THEMES = { light: LIGHT, dark: DARK };

/** The theme in force. It is marked pure so that the painter, which has no use for it, leaves it out. */
export const theme = /* @__PURE__ */ signal(LIGHT);

/** @param {Theme} theme @param {number} index of a particle or a curve */
export const colourOf = ({ series }, index) => series[index % series.length];

/** @param {string} colour as #rrggbb */
export const channelsOf = (colour) => [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));

/** The colour `share` of the way from one to another. @param {string} from @param {string} to @param {number} share */
export function between(from, to, share) {
  const end = channelsOf(to);
  const mixed = channelsOf(from).map((start, channel) => Math.round(start + (end[channel] - start) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}
