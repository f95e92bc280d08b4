// The scores of the copies, and of placements from equilibrium. As the particles mix, the two histograms slide together.

import { Key, lineIcon, swatchIcon } from "../../draw/key.js";
import { through } from "../../draw/pen.js";
import { whole } from "../../notation.js";
import { copiesAndStep } from "../copies.js";

/** @import { Histograms } from "../../../wasm/engine.js" */
/** @import { Box, Pen } from "../../draw/pen.js" */

const OPACITY = 0.6;
const LABEL_HEIGHT = 19;
/** The axis reaches this many times the tallest bar of equilibrium. Early on the copies' bars are cut off there. */
const HEADROOM = 1.6;

/** @param {Pen} pen @param {import("../copies.js").CopyCurve[]} curves one for each run @param {boolean} isAlone */
export function drawHistograms(pen, curves, isAlone) {
  const outline = { stroke: pen.theme.ink, width: 1.4 };
  const key = new Key(pen, [
    {
      label: "copies",
      icon: swatchIcon(
        curves.map(({ style }) => style.stroke ?? pen.theme.ink),
        OPACITY,
      ),
    },
    { label: "equilibrium", icon: lineIcon(outline) },
  ]);
  key.draw(pen, 0);
  const height = (pen.height - key.height - LABEL_HEIGHT) / curves.length;
  for (const [index, curve] of curves.entries()) {
    const top = key.height + index * height;
    const titleHeight = isAlone ? 4 : LABEL_HEIGHT;
    const box = { x: 6, y: top + 4, width: pen.width - 12, height: height - titleHeight - 4 };
    const titles = isAlone
      ? []
      : [`${curve.label}: ${copiesAndStep(curve)}`, `${curve.label}, step ${whole(curve.t)}`, curve.label];
    // The bars seldom reach the top, so a title above them would seem to belong to the run before.
    const under = { x: pen.width / 2, y: box.y + box.height + LABEL_HEIGHT / 2 + 1 };
    titles.some((title) => pen.label(title, [under], { size: 13 }));
    if (curve.bound)
      drawPair(pen, box, curve.bound.histograms, { fill: curve.style.stroke, opacity: OPACITY }, outline);
  }
  const names = ["score of a placement", "score"];
  const place = { x: pen.width / 2, y: pen.height - LABEL_HEIGHT / 2 };
  names.some((name) => pen.label(name, [place], { colour: pen.theme.ink, term: "score" }));
}

/** @param {Pen} pen @param {Box} box @param {Histograms} histograms @param {import("../../draw/pen.js").Style} fill @param {import("../../draw/pen.js").Style} outline */
function drawPair(pen, box, { copies, equilibrium }, fill, outline) {
  const bottom = box.y + box.height;
  if (Math.max(...equilibrium) === 1 && Math.max(...copies) === 1) {
    const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    return void ["The density is even, so every score is 0.", "Every score is 0."].some((words) =>
      pen.label(words, [middle]),
    );
  }
  const tallest = HEADROOM * Math.max(...equilibrium);
  /** @param {number[]} shares */
  const stepsOf = (shares) => [
    { x: box.x, y: bottom },
    ...shares.flatMap((share, bin) =>
      [bin, bin + 1].map((edge) => ({
        x: box.x + (box.width * edge) / shares.length,
        y: bottom - box.height * Math.min(1, share / tallest),
      })),
    ),
    { x: box.x + box.width, y: bottom },
  ];
  pen.shape(fill, (path) => through(path, stepsOf(copies)));
  pen.line(outline, stepsOf(equilibrium));
}
