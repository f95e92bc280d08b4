// The graphs that a text may mean, as cards to choose from.

import { button, element } from "../dom.js";
import { counted } from "../notation.js";

/** @import { Reading, Readings } from "../worker/readers.js" */

const SVG = "http://www.w3.org/2000/svg";

/** @param {number} vertices @param {number} edges @param {boolean} directed */
export const countsOf = (vertices, edges, directed) =>
  `${counted(vertices, "vertex", "vertices")}, ${counted(edges, "edge")}, ${directed ? "directed" : "undirected"}`;

/** @param {string} words */
export const capitalised = (words) => words.replace(/^./, (letter) => letter.toUpperCase());

/** @param {Readings} readings */
export const likeliest = ({ all, offered }) => all.slice(0, offered);

/** @param {Reading[]} readings @param {(reading: Reading) => void} choose */
export function cardsOf(readings, choose) {
  const card = (/** @type {Reading} */ reading) => {
    const { description, keys, edgeCount, thumbnail } = reading;
    const counts = element("span", {}, countsOf(Number(keys.n), edgeCount, keys.directed === "true"));
    const picture = thumbnail ? drawn(thumbnail) : element("i", {}, "Too large to sketch");
    return button([picture, element("b", {}, capitalised(description)), " ", counts], () => choose(reading));
  };
  return element("div", { class: "candidates" }, ...readings.map(card));
}

/** @param {NonNullable<Reading["thumbnail"]>} thumbnail */
function drawn({ pairs, places }) {
  const at = (/** @type {number} */ vertex) => `${places[vertex].x} ${places[vertex].y}`;
  const path = (/** @type {string[]} */ strokes, /** @type {number} */ width) => {
    const made = document.createElementNS(SVG, "path");
    made.setAttribute("d", strokes.map((stroke) => `M${stroke}`).join(""));
    made.setAttribute("stroke-width", String(width));
    return made;
  };
  const [lines, dots] = [pairs.map(([from, to]) => `${at(from)}L${at(to)}`), places.map((_, v) => `${at(v)}h0`)];
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("viewBox", "-1.1 -1.1 2.2 2.2");
  svg.ariaHidden = "true";
  svg.append(path(lines, 0.02), path(dots, Math.min(0.16, 0.7 / Math.sqrt(places.length))));
  return svg;
}
