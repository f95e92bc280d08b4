// What Density and Mixing share: pairing each run and kept curve with its copies.

import { effect } from "@preact/signals-core";
import { counted, whole } from "../notation.js";
import { curvesOf } from "./curves.js";

/** @import { Style } from "../draw/pen.js" */
/** @import { Theme } from "../draw/theme.js" */
/** @import { Measured } from "../engine/copies.js" */
/** @import { CopiesOfRun } from "../explore/copies.js" */
/** @import { Measurements } from "../explore/scenes.js" */

/** @typedef {Measurements & { copies: CopiesOfRun[] }} Scene */
/** The copies of a run or a kept curve. @typedef {Measured & { distances: CopiesOfRun["distances"], label: string, style: Style, isKept: boolean }} CopyCurve */

/** @param {"density" | "bound"} need @returns {(context: import("./index.js").PanelContext) => () => Scene | null} */
export const sceneNeeding =
  (need) =>
  ({ scenes, isShown }) => {
    effect(() => {
      scenes.copiesWanted[need].value = isShown.value;
    });
    return () =>
      isShown.value && scenes.measurements.value ? { ...scenes.measurements.value, copies: scenes.copies.value } : null;
  };

/** The curves that can be drawn, and a sentence for each that cannot. @param {Theme} theme @param {Scene} scene */
export function copyCurvesOf(theme, scene) {
  const { runs, kept } = curvesOf(theme, scene);
  /** @type {CopyCurve[]} */
  const curves = [];
  const failures = [];
  for (const [index, run] of [...runs, ...kept].entries()) {
    const { measured, distances } = scene.copies[index] ?? {};
    const isKept = !("frame" in run);
    if (typeof measured === "string") failures.push(`The copies cannot run: ${measured}.`);
    else if (measured) curves.push({ ...measured, distances, label: run.label, style: run.style, isKept });
  }
  return { curves, failures, isAlone: runs.length + kept.length === 1 };
}

/** How many copies a curve rests on, and the step that they have reached. @param {CopyCurve} curve */
export const copiesAndStep = ({ count, t, exact }) =>
  `${counted(count, "copy", "copies")}${exact ? "" : " (approximate)"} at step ${whole(t)}`;

export const STARTING = "Starting the copies…";

/**
 * A table for the copies of the first run, and one for the second's.
 * @param {import("../explore/scenes.js").Scenes} scenes @param {string} name of the panel @param {string} title
 * @param {(measured: Measured, distances: CopiesOfRun["distances"]) => import("../files/datasets.js").Rows | null} rowsOf
 * @returns {import("../files/datasets.js").Dataset[]}
 */
export const datasetsOfBothRuns = (scenes, name, title, rowsOf) =>
  [false, true].map((isSecond) => ({
    name: isSecond ? `${name}-second-run` : name,
    title: isSecond ? `${title}, second run` : title,
    figures: [name],
    rows() {
      const { measured, distances } = scenes.copies.value[Number(isSecond)] ?? {};
      const exists = !isSecond || scenes.measurements.value?.second;
      return exists && measured && typeof measured !== "string" ? rowsOf(measured, distances) : null;
    },
  }));
