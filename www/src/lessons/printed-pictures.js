// Computes the pictures of a scene for a handout, away from the screen.

import { paintOf } from "../draw/paint.js";
import { WHOLE } from "../draw/zoom.js";
import { exactDistances, measureTowards, openCopies } from "../engine/copies.js";
import { emptySeries, extend } from "../engine/frames.js";
import { withoutAnswers } from "../explore/copies.js";
import { whole } from "../notation.js";
import { PANELS } from "../panels/index.js";
import { passView } from "../samplers/pass-view.js";
import { differences } from "../state/differences.js";
import { DEFAULT_SPEED } from "../state/options.js";
import { PRINTED_BOARDS } from "./exhibits/boards.js";

/** @import { CopiesOfRun } from "../explore/copies.js" */
/** @import { Setup } from "../state/edits.js" */
/** @import { ParsedLink } from "../state/link.js" */
/** @import { LayoutName } from "../worker/layout.js" */
/** @import { Display } from "./lesson.js" */

/** @typedef {ReturnType<typeof import("../engine/remote.js").engineWorker>} EngineWorker */
/** `share` is the picture's width, where one ordinary panel has 1. @typedef {{ title: string, share: number, draw(pen: import("../draw/pen.js").Pen): void }} Picture */

/** A scene that plays is printed as it is after this many seconds, within a limit on the steps. */
const SNAPSHOT = { seconds: 8, maxSteps: 100_000 };
/** Milliseconds that a run may take to reach its step. */
const STEPPING_TIME = 1000;

/** Two graphs would otherwise leave too little room for the plot beside them. */
const MAX_SHARE_AMONG_OTHERS = 1.2;

/** What the panels are told of a picture in which nothing moves and nothing is pointed at. */
const STILL = {
  motion: null,
  racing: false,
  marks: null,
  cycle: null,
  focus: WHOLE,
  zoom: 1,
  pinnedAt: null,
  kept: [],
  isStale: false,
  omitsPositions: true,
};

/** The pictures of a scene, but for the plot of an experiment. @param {EngineWorker} worker @param {Display} display @param {boolean} isPrediction @returns {Promise<Picture[]>} */
export async function picturesOf(worker, { link, view, figures }, isPrediction) {
  if (view === "samplers") return [await pictureOfPass(worker, link.setup)];
  const printExhibit = view === "exhibit" && PRINTED_BOARDS[figures[0]];
  if (printExhibit) {
    const exhibit = await printExhibit(await worker.call("sketch", link.setup, null), worker);
    return exhibit ? [{ ...exhibit, share: 2 }] : [];
  }
  // The other exhibit shows particles on their graph, and so prints as the graph at step 0.
  const names = view === "exhibit" ? ["graph"] : figures;
  const snapshot = await snapshotOf(
    worker,
    link,
    isPrediction || view === "exhibit" ? 0 : stepToPrint(link),
    isPrediction,
  );
  if (!snapshot) return [];
  const needs = { density: names.includes("density"), bound: names.includes("mixing") };
  const count = link.options.copies ? Number(link.options.copies) : undefined;
  for (const { stage } of needs.density || needs.bound ? [snapshot, snapshot.second ?? []].flat() : []) {
    const copies = await copiesAt(worker, stage.setup, count, snapshot.frame.t, needs);
    snapshot.copies.push(showsAnswersOf(link, isPrediction) ? copies : withoutAnswers(copies));
  }
  const panels = PANELS.filter(({ name }) => names.includes(name));
  return panels.map(({ title, view: { draw, drawForExport = draw, exportWidthFactor } }) => ({
    title: `${title}, at step ${whole(snapshot.frame.t)}`,
    share: Math.min(exportWidthFactor?.(snapshot) ?? 1, panels.length > 1 ? MAX_SHARE_AMONG_OTHERS : Infinity),
    draw: (pen) => drawForExport(pen, { ...snapshot, hasNoCurves: panels.length === 1 }),
  }));
}

/** The first attempt of Algorithm S, as its middle row is about to choose. @param {EngineWorker} worker @param {Setup} setup @returns {Promise<Picture>} */
async function pictureOfPass(worker, setup) {
  const stage = await worker.call("sketch", setup, null);
  await worker.call("openCensus", setup);
  const rows = (await worker.call("trace", 0)).slice(0, Math.ceil(stage.n / 2));
  return {
    title: `Algorithm S, at row ${rows.length}`,
    share: 2,
    draw: (pen) => passView.draw(pen, { stage, rows, choosing: true, words: "" }),
  };
}

/** @param {ParsedLink} link @param {boolean} isPrediction */
export const showsAnswersOf = ({ options }, isPrediction) => !isPrediction && options.answers !== "0";

/** @param {ParsedLink} link */
function stepToPrint({ t, options }) {
  const speed = options.speed === "max" ? Infinity : Number(options.speed ?? DEFAULT_SPEED);
  return t ?? Math.min(SNAPSHOT.maxSteps, Math.ceil(SNAPSHOT.seconds * speed));
}

/** All that any panel needs to draw a link at a step. Null if the two runs could not both reach it. @param {EngineWorker} worker @param {ParsedLink} link @param {number} t @param {boolean} isPrediction */
async function snapshotOf(worker, link, t, isPrediction) {
  const { options } = link;
  const showsAnswers = showsAnswersOf(link, isPrediction);
  const first = await runOf(worker, link.setup, t, link, showsAnswers);
  const second = link.second && (await runOf(worker, link.second.setup, first.frame.t, link, showsAnswers));
  if (second && second.frame.t !== first.frame.t) return null;
  const labels = second
    ? differences([first, second].map(({ stage, exact }) => ({ setup: stage.setup, exact })))
    : [""];
  const followed = options.follow ? Number(options.follow) - 1 : null;
  return {
    ...STILL,
    ...first,
    followed,
    marked: followed,
    shaded: options.shade === "1",
    showsFlows: options.flow === "1",
    rowOrder: options.rows,
    label: labels[0],
    copies: /** @type {CopiesOfRun[]} */ ([]),
    second: second && { ...second, label: labels[1] },
  };
}

/** @param {EngineWorker} worker @param {Setup} setup @param {number} t @param {ParsedLink} link @param {boolean} showsAnswers */
async function runOf(worker, setup, t, { options }, showsAnswers) {
  const stage = await worker.call("sketch", setup, /** @type {LayoutName | undefined} */ (options.layout) ?? null);
  const exact = await worker.call("open", setup);
  const needs = {
    followed: showsAnswers && options.follow ? Number(options.follow) - 1 : null,
    flows: options.flow === "1" && stage.countsFlows,
    meanOccupancy: showsAnswers && setup.start !== undefined,
  };
  const { frame } = await worker.call("seek", t, STEPPING_TIME, needs);
  const series = emptySeries();
  extend(series, frame);
  const paint = paintOf(stage, (options.paint ?? (stage.k > 32 ? "start" : "number")) === "start");
  const run = { stage, frame, series, exact, paint };
  if (!showsAnswers) return { ...run, modes: "they would give the answer away" };
  await worker.call("openExact", setup);
  const [theory, current, stationary, modes] = await Promise.all([
    worker.call("theory"),
    worker.call("current"),
    worker.call("stationary"),
    worker.call("modes"),
  ]);
  return { ...run, theory, current, stationary, modes };
}

/**
 * @param {EngineWorker} worker @param {Setup} setup @param {number | undefined} count @param {number} t
 * @param {import("../worker/copies.js").CopyNeeds} needs @returns {Promise<CopiesOfRun>}
 */
async function copiesAt(worker, setup, count, t, needs) {
  let measured = await openCopies(worker, setup, count);
  while (measured.t !== t) measured = await measureTowards(worker, measured, t, needs);
  let distances = null;
  if (needs.bound) for await (distances of exactDistances(worker, setup));
  return { measured, distances };
}
