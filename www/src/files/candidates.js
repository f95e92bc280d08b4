// The possible readings of a file, shown as cards to choose from.

import { button, element } from "../dom.js";
import { counted } from "../notation.js";

/** @import { Reading, Readings } from "../worker/readers.js" */
/** @import { Point } from "../worker/forces.js" */

const SVG = "http://www.w3.org/2000/svg";

/** A thumbnail shows names only up to this many vertices, and only this many letters of each name. */
const NAMED = { vertices: 12, letters: 7 };

/** @param {number} vertices @param {number} edges @param {boolean} directed */
export const countsOf = (vertices, edges, directed) =>
  `${counted(vertices, "vertex", "vertices")}, ${counted(edges, "edge")}, ${directed ? "directed" : "undirected"}`;

/** @param {string} words */
export const capitalised = (words) => words.replace(/^./, (letter) => letter.toUpperCase());

/** @param {Readings} readings */
export const likeliest = ({ all, offered }) => all.slice(0, offered);

/** A small picture of a reading, and its size in words. @param {Reading} reading */
export const sketchOf = ({ directed, edgeCount, names, thumbnail }) => [
  thumbnail ? drawn(thumbnail, names, directed) : element("i", {}, "Too large to sketch"),
  element("span", {}, countsOf(names.length, edgeCount, directed)),
];

/** @param {Reading[]} readings @param {(reading: Reading) => void} choose @param {Reading} [inUse] */
export function cardsOf(readings, choose, inUse) {
  const card = (/** @type {Reading} */ reading) => {
    const [picture, counts] = sketchOf(reading);
    const made = button([picture, element("b", {}, capitalised(reading.description)), " ", counts], () =>
      choose(reading),
    );
    if (reading === inUse) made.ariaCurrent = "true";
    return made;
  };
  return element("div", { class: "candidates" }, ...readings.map(card));
}

/** @param {NonNullable<Reading["thumbnail"]>} thumbnail @param {string[]} names @param {boolean} directed */
function drawn({ pairs, places }, names, directed) {
  const at = (/** @type {number} */ vertex) => `${places[vertex].x} ${places[vertex].y}`;
  const path = (/** @type {string[]} */ strokes, /** @type {number} */ width) => {
    const made = document.createElementNS(SVG, "path");
    made.setAttribute("d", strokes.map((stroke) => `M${stroke}`).join(""));
    made.setAttribute("stroke-width", String(width));
    return made;
  };
  const dot = Math.min(0.16, 0.7 / Math.sqrt(places.length));
  const lines = pairs.map(([from, to]) => `${at(from)}L${at(to)}`);
  const heads = directed ? pairs.map(([from, to]) => arrowhead(places[from], places[to], dot)) : [];
  const dots = places.map((_, vertex) => `${at(vertex)}h0`);
  const svg = document.createElementNS(SVG, "svg");
  const labels = names.length <= NAMED.vertices ? names.map((name, vertex) => label(name, places[vertex])) : [];
  svg.setAttribute("viewBox", labels.length > 0 ? "-1.4 -1.4 2.8 2.8" : "-1.1 -1.1 2.2 2.2");
  svg.ariaHidden = "true";
  svg.append(path([...lines, ...heads], 0.02), path(dots, dot), ...labels);
  return svg;
}

/**
 * A vertex's name, above or below its dot, on the side away from the centre.
 * @param {string} name
 * @param {Point} place
 */
function label(name, { x, y }) {
  const letters = [...name];
  const text = document.createElementNS(SVG, "text");
  // Browsers have a minimum font size, so the text is set at a normal size and scaled down.
  text.setAttribute("transform", `translate(${x} ${y + (y > 0 ? 0.25 : -0.25)}) scale(0.025)`);
  text.textContent = letters.length > NAMED.letters ? `${letters.slice(0, NAMED.letters - 1).join("")}…` : name;
  return text;
}

/**
 * The path of an arrowhead that touches the dot at `to`.
 * @param {Point} from
 * @param {Point} to
 * @param {number} dot its diameter
 */
function arrowhead(from, to, dot) {
  const back = Math.atan2(from.y - to.y, from.x - to.x);
  /** @param {number} reach @param {number} turn */
  const corner = (reach, turn) =>
    `${to.x + reach * dot * Math.cos(back + turn)} ${to.y + reach * dot * Math.sin(back + turn)}`;
  return `${corner(0.6, 0)}L${corner(1.5, 0.22)}L${corner(1.5, -0.22)}z`;
}
