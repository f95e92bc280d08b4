// The eigenvalues of P in the unit disc. The absolute gap is the shaded ring between the outermost of them and the unit circle.

import catalogue from "../../../wasm/catalogue.js";
import { circle, through } from "../../draw/pen.js";
import { firstTermIn } from "../../glossary/terms.js";
import { powerOfTen, rounded, signed, spans, whole } from "../../notation.js";
import { drawStrip, STRIP_HEIGHT } from "./strip.js";

/** @import { Modes } from "../../../wasm/engine.js" */
/** @import { Pen } from "../../draw/pen.js" */
/** While the scene `isStale`, the eigenvalues of a newer graph are being computed. @typedef {{ stage: import("../../worker/stage.js").Stage, modes: Modes | string, isStale: boolean }} Scene */

const WORDS = { width: 180, line: 19 };
/** Room around the circle for the numbers on the axes. */
const DISC_MARGIN = 20;
const MIN_HEIGHT_FOR_STRIP = 250;
/** A smaller disc has no room for the names of its axes. */
const MIN_RADIUS_FOR_NAMES = 75;

/** As real and imaginary parts: 1 first, and a repeated one perhaps only once. @param {Modes} modes */
export function allEigenvalues({ eigenvalues }) {
  const all = [[1, 0]];
  for (let at = 0; at < eigenvalues.length; at += 2) {
    const [real, imaginary] = eigenvalues.subarray(at, at + 2);
    all.push([real, imaginary], ...(imaginary > 0 ? [[real, -imaginary]] : []));
  }
  return all;
}

/** @param {Scene["stage"]} stage @param {Modes} modes */
function linesFor({ movesAsAlone }, { reversible, gap, absoluteGap, draws }) {
  const minPower = Math.log10(catalogue.minGap);
  const [is, digits] = draws ? ["about", 2] : ["=", 3];
  const size = (/** @type {number | null} */ value) =>
    value === null ? `< ${powerOfTen(minPower)}` : `${is} ${rounded(value, digits)}`;
  const time =
    absoluteGap === null ? `> ${powerOfTen(-minPower)}` : absoluteGap === 0 ? "infinite" : size(1 / absoluteGap);
  return [
    movesAsAlone ? "for each particle" : "for a lone particle",
    reversible ? `spectral gap ${size(gap)}` : draws ? "" : "*P* is not reversible",
    reversible && size(gap) === size(absoluteGap) ? "" : `absolute gap ${size(absoluteGap)}`,
    `relaxation time ${time}`,
    draws ? `estimated from ${whole(draws)} steps` : "",
  ].filter(Boolean);
}

/** @type {import("../../draw/figure.js").View<Scene>} */
export const eigenvalueView = {
  draw(pen, { stage, modes, isStale }) {
    if (typeof modes === "string") return pen.message(`No eigenvalues: ${modes}.`);
    const hasStrip = pen.height >= MIN_HEIGHT_FOR_STRIP && Boolean(modes.absoluteGap);
    const height = pen.height - (hasStrip ? STRIP_HEIGHT : 0);
    const lines = linesFor(stage, modes);
    const sideWithWordsBeside = Math.min(pen.width - WORDS.width - 14, height);
    const sideWithWordsBelow = Math.min(pen.width, height - WORDS.line * lines.length);
    const areWordsBeside = sideWithWordsBeside >= sideWithWordsBelow;
    const side = Math.max(sideWithWordsBeside, sideWithWordsBelow, 40);
    const left = Math.max(0, (pen.width - side - (areWordsBeside ? WORDS.width + 14 : 0)) / 2);
    const usedHeight = areWordsBeside ? side : side + WORDS.line * lines.length;
    const top = (height - usedHeight) / 2;
    drawDisc(pen, modes, { x: left + side / 2, y: top + side / 2 }, side / 2 - DISC_MARGIN, isStale);

    const x = areWordsBeside ? left + side + 6 : (pen.width - WORDS.width) / 2 + 10;
    const firstY = areWordsBeside ? (height - WORDS.line * (lines.length - 1)) / 2 : top + side + 8;
    for (const [index, line] of lines.entries()) {
      const colour = index === 0 || isStale ? pen.theme.muted : pen.theme.ink;
      pen.label(line, [{ x, y: firstY + WORDS.line * index }], { align: "start", colour, term: firstTermIn(line) });
    }
    if (hasStrip && modes.absoluteGap) {
      const box = { x: 0, y: top + usedHeight, width: pen.width, height: STRIP_HEIGHT };
      drawStrip(pen, box, allEigenvalues(modes), modes.absoluteGap, isStale);
    }
  },

  describe({ stage, modes }) {
    if (typeof modes === "string") return `There are none: ${modes}.`;
    const plain = (/** @type {string} */ line) =>
      spans(line)
        .map(({ text, shift }) => (shift ? `^${text}` : text))
        .join("");
    return `${linesFor(stage, modes).map(plain).join("; ")}.`;
  },
};

/** @param {Pen} pen @param {Modes} modes @param {import("../../draw/pen.js").Point} centre @param {number} radius @param {boolean} isStale */
function drawDisc(pen, modes, centre, radius, isStale) {
  const { ground, edge, rule, series } = pen.theme;
  const at = (/** @type {number[]} */ [real, imaginary]) => ({
    x: centre.x + radius * real,
    y: centre.y - radius * imaginary,
  });
  const [, ...others] = allEigenvalues(modes);
  const slowest = 1 - (modes.absoluteGap ?? 0);
  pen.shape({ fill: series[1], opacity: 0.22 }, (path) => circle(path, centre, radius));
  pen.shape({ fill: ground }, (path) => circle(path, centre, radius * slowest));
  pen.shape({ stroke: rule }, (path) => {
    through(path, [at([-1, 0]), at([1, 0])]);
    through(path, [at([0, -1]), at([0, 1])]);
  });
  pen.shape({ stroke: edge, width: 1.3 }, (path) => circle(path, centre, radius));
  const size = Math.max(1.6, Math.min(5, radius / 22, (2.6 * radius) / others.length + 1.2));
  const opacity = isStale ? 0.45 : 1;
  const dots = (/** @type {number[][]} */ values, /** @type {string} */ fill, /** @type {number} */ size) =>
    pen.shape({ fill, opacity }, (path) => {
      for (const value of values) circle(path, at(value), size);
    });
  readOff(pen, [[1, 0], ...others], at);
  dots(others, series[0], size);
  dots([[1, 0]], pen.theme.ink, size + 0.6);
  dots(
    others.filter((value) => slowest - Math.hypot(...value) < 1e-9 * (1 - slowest) + 1e-14),
    series[1],
    size + 0.6,
  );
  for (const { x, y } of others.map(at))
    pen.space.addBox({ x: x - size, y: y - size, width: 2 * size, height: 2 * size });
  labelAxes(pen, centre, radius);
}

/** @param {Pen} pen @param {import("../../draw/pen.js").Point} centre @param {number} radius */
function labelAxes(pen, { x, y }, radius) {
  pen.label("1", [{ x: x + radius + 11, y }], { size: 13 });
  pen.label("−1", [{ x: x - radius - 12, y }], { size: 13 });
  if (radius < MIN_RADIUS_FOR_NAMES) return;
  pen.label("*i*", [{ x, y: y - radius - 11 }], { size: 13 });
  pen.label("−*i*", [{ x, y: y + radius + 11 }], { size: 13 });
  const shares = [0.5, -0.5, 0.3, -0.3];
  pen.label(
    "real part",
    shares.map((share) => ({ x: x - share * radius, y: y + 16 })),
    { size: 13 },
  );
  pen.label(
    "imaginary part",
    shares.map((share) => ({ x, y: y - share * radius })),
    { size: 13, halo: true },
  );
}

/** Reports the eigenvalue under the pointer. @param {Pen} pen @param {number[][]} values @param {(value: number[]) => import("../../draw/pen.js").Point} at */
function readOff(pen, values, at) {
  const { pointer } = pen;
  pen.reading = null;
  if (!pointer) return;
  const distanceTo = (/** @type {number[]} */ value) => Math.hypot(at(value).x - pointer.x, at(value).y - pointer.y);
  const nearest = values.reduce((best, value) => (distanceTo(value) < distanceTo(best) ? value : best));
  if (distanceTo(nearest) > 12) return;
  const [real, imaginary] = nearest;
  const imaginaryPart = imaginary === 0 ? "" : ` ${imaginary < 0 ? "−" : "+"} ${rounded(Math.abs(imaginary), 4)}*i*`;
  pen.reading = { at: pointer, lines: ["eigenvalue", signed(real, 4) + imaginaryPart] };
}
