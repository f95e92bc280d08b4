// The absolute values of the eigenvalues near 1, magnified. On the disc, a small gap is thinner than a line.

import { circle } from "../../draw/pen.js";
import { roundStep } from "../../draw/scale.js";
import { rounded } from "../../notation.js";

export const STRIP_HEIGHT = 84;

/** The strip spans at least this many gaps, unless it reaches 0. */
const GAPS_IN_VIEW = 4.5;
const MAX_LENGTH = 420;
const MARGIN = 24;

/**
 * @param {import("../../draw/pen.js").Pen} pen
 * @param {import("../../draw/pen.js").Box} box
 * @param {number[][]} eigenvalues as real and imaginary parts, with 1 first
 * @param {number} gap the absolute gap
 * @param {boolean} isStale
 */
export function drawStrip(pen, box, eigenvalues, gap, isStale) {
  const { edge, ink, series } = pen.theme;
  const span = Math.min(1, roundStep(GAPS_IN_VIEW * gap));
  const length = Math.min(MAX_LENGTH, box.width - 2 * MARGIN);
  const right = box.x + (box.width + length) / 2;
  const y = box.y + 46;
  const at = (/** @type {number} */ distanceFromOne) => ({ x: right - (length * distanceFromOne) / span, y });

  pen.box({ fill: series[1], opacity: 0.22 }, { x: at(gap).x, y: y - 11, width: right - at(gap).x, height: 22 });
  pen.line({ stroke: edge, width: 1.3 }, [at(span), at(0)]);
  /** @param {number[]} distances from 1 @param {string} fill */
  const dots = (distances, fill) =>
    pen.shape({ fill, opacity: isStale ? 0.45 : 1 }, (path) => {
      for (const distance of distances) circle(path, at(distance), 4.5);
    });
  dots(
    eigenvalues.map((value) => 1 - Math.hypot(...value)).filter((distance) => distance <= span),
    series[0],
  );
  dots([gap], series[1]);
  dots([0], ink);

  const title = span < 1 ? "absolute values near 1, magnified" : "absolute values";
  pen.label(title, [{ x: right - length / 2, y: y - 25 }]);
  pen.label("1", [{ x: right, y: y + 22 }], { size: 13 });
  const start = span < 1e-4 ? `1 − ${rounded(span, 1)}` : String(+(1 - span).toFixed(4));
  pen.label(start, [{ x: right - length - 4, y: y + 22 }], { size: 13, align: "start" });
  pen.label(
    "gap",
    [
      { x: at(gap / 2).x, y: y + 22 },
      { x: at(gap).x, y: y + 22 },
    ],
    { colour: ink },
  );
}
