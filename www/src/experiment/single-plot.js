// An experiment that needs no controls: it is read from a link, starts at once, and has one plot.

import { computed, signal } from "@preact/signals-core";
import { makePlan } from "../../wasm/engine.js";
import { counted } from "../notation.js";
import { dynamicsOf } from "../state/entries.js";
import { optionOrDefault, parametersOf, studyOf } from "../state/options.js";
import { chartView } from "./chart-view.js";
import { curvesView } from "./curves-view.js";
import { EnsembleRunner } from "./ensemble-runner.js";
import { extentOf, fitWindowOf, settingsOf } from "./settings.js";
import { StudyRunner } from "./study-runner.js";
import { sweepView } from "./sweep-view.js";
import { withoutKnown, withoutTheory } from "./without-answers.js";

/** @import { ReadonlySignal } from "@preact/signals-core" */
/** @import { View } from "../draw/figure.js" */
/** @import { Pen } from "../draw/pen.js" */
/** @import { Setup } from "../state/edits.js" */
/** @import { Options } from "../state/options.js" */

/** The results so far. The title and the caption are in notation. @typedef {{ title: string, caption: string, draw(pen: Pen): void, describe(): string }} ResultPlot */
/**
 * @typedef {object} SinglePlotRequest
 * @property {Setup} setup
 * @property {Options} options
 * @property {() => boolean} hidesAnswers may read signals
 * @property {(error: unknown) => void} onError
 * @property {number} [maxWorkers]
 */
/** @typedef {{ runner: EnsembleRunner | StudyRunner, plot: ReadonlySignal<ResultPlot> }} SinglePlot */

/** Throws if the engine refuses the experiment. @param {WebAssembly.Module} engine @param {SinglePlotRequest} request @returns {SinglePlot} */
export const startSinglePlot = (engine, request) =>
  studyOf(request.options) ? startStudy(engine, request) : startEnsembles(engine, request);

/** @param {WebAssembly.Module} engine @param {SinglePlotRequest} request */
function startStudy(engine, { setup, options, hidesAnswers, onError, maxWorkers }) {
  const parameters = { ...parametersOf(options), seed: setup.seed };
  const runner = new StudyRunner(engine, optionOrDefault(options, "plan"), parameters, onError, maxWorkers);
  const plot = computed(() => {
    const chart = hidesAnswers() ? withoutKnown(runner.chart.value) : runner.chart.value;
    return { title: chart.title, caption: chart.caption, ...viewOfScene(chartView, chart) };
  });
  return { runner, plot };
}

/** A plan that is not a sweep may have curves for two dynamics. The plot then has those of the second. @param {WebAssembly.Module} engine @param {SinglePlotRequest} request */
function startEnsembles(engine, { setup, options, hidesAnswers, maxWorkers }) {
  const plan = makePlan(optionOrDefault(options, "plan"), setup, settingsOf(options));
  const window = fitWindowOf(options, extentOf(plan));
  const runner = new EnsembleRunner(engine, plan, signal(window), maxWorkers);
  const plot = computed(() => {
    const results = hidesAnswers() ? runner.results.value.map(withoutTheory) : runner.results.value;
    const failure = results.find(({ failure }) => failure)?.failure;
    const { size } = plan.ensembles[0];
    const runs = `${counted(size.graphs * size.runs, "run")} for each ${plan.sweep ? "point" : "curve"}`;
    const caption = `${plan.title}; ${runs}${failure ? `. Some runs failed: ${failure}` : ""}`;
    if (plan.sweep)
      return { title: "The exponent *α*", caption, ...viewOfScene(sweepView, { results, against: plan.sweep }) };
    const last = results[results.length - 1].setup;
    const own = results.filter(({ setup }) => setup.dynamics === last.dynamics);
    return {
      title: `${dynamicsOf(last).label}: mean *χ*²`,
      caption,
      ...viewOfScene(curvesView, { own, all: own, window }),
    };
  });
  return { runner, plot };
}

/** Draws and describes one scene, so that the caller need not know its view. @template Scene @param {View<Scene>} view @param {Scene} scene */
const viewOfScene = (view, scene) => ({
  draw: (/** @type {Pen} */ pen) => view.draw(pen, scene),
  describe: () => view.describe(scene),
});
