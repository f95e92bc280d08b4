// Two runs in the graph panel. On the page each has a figure of its own, under its label and above its positions.
// An export draws all of that in one picture.

import { computed, effect } from "@preact/signals-core";
import { element, fill } from "../../dom.js";
import { Key, lineIcon } from "../../draw/key.js";
import { batchedText } from "../../draw/scheduler.js";
import { markIfCut, positionsText, quantity, showPositions } from "../../explore/readout.js";
import { typesetWithTerms } from "../../glossary/links.js";
import { runStyle } from "../curves.js";

/** @import { Pen } from "../../draw/pen.js" */
/** @import { Run } from "../../engine/player.js" */
/** @import { PanelContext } from "../index.js" */
/** @import { Scene } from "./view.js" */

/** The height of the label above a graph in an export, and of the positions below it. */
const LINE = 22;

/** The second run's scene, in the form of a first run's. @param {Scene} scene @returns {Scene | null} */
export function sceneOfSecond(scene) {
  const { second, motion } = scene;
  const secondMotion = motion?.secondFrom ? { from: motion.secondFrom, phase: motion.phase } : null;
  return second && { ...scene, ...second, motion: secondMotion, marks: null, cycle: null, second: null };
}

/** Wraps a run's figure in its label and positions, which show only in a comparison. @param {PanelContext} context @param {HTMLElement} figure @param {0 | 1} index */
export function sideOf({ session, scenes }, figure, index) {
  const { player } = session;
  const run = index === 0 ? player.run : player.secondRun;
  const name = ["first", "second"][index];
  const label = element("h3", { id: `label-${name}` });
  const positions = quantity(`xi-${name}`, "positions *ξ*", {
    symbol: `ξ of the ${name} run`,
    text: () => (run.value ? positionsText(run.value.frame) : ""),
  });
  computed(() => scenes.labels.value[index] || `${name} run`).subscribe((words) =>
    fill(label, ...typesetWithTerms(words)),
  );
  const show = batchedText((/** @type {[Run, boolean]} */ [{ frame }, isPlaying]) => {
    showPositions(positions.value, frame, isPlaying);
    markIfCut(positions.value);
  });
  effect(() => {
    if (session.isComparing.value && run.value) show([run.value, player.playing.value], player.isBlur);
  });
  return element(
    "div",
    { class: `side ${name}` },
    label,
    figure,
    element("dl", { class: "quantities" }, positions.row),
  );
}

/** @param {Pen} pen @param {Scene[]} scenes one for each run @param {(pen: Pen, scene: Scene) => unknown} drawGraph */
export function drawPair(pen, scenes, drawGraph) {
  const width = pen.width / 2;
  for (const [index, scene] of scenes.entries()) {
    /** @param {number} y @param {import("../../draw/key.js").KeyEntry} entry */
    const writeLine = (y, entry) =>
      pen.inset({ x: index * width + 8, y, width: width - 12, height: LINE }, (line) =>
        new Key(line, [entry]).draw(line, 0),
      );
    writeLine(0, { label: scene.label, icon: scene.hasNoCurves ? undefined : lineIcon(runStyle(pen.theme, index)) });
    const height = pen.height - (scene.omitsPositions ? 1 : 2) * LINE;
    pen.inset({ x: index * width + 8, y: LINE, width: width - 12, height }, (half) => drawGraph(half, scene));
    if (scene.omitsPositions) continue;
    // The key shortens a long line word by word, so give it no more than a line can hold.
    writeLine(pen.height - LINE, { label: `positions *ξ* = ${positionsText(scene.frame).slice(0, 200)}` });
  }
}
