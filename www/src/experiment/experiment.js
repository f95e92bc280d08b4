// The Experiment view: ensembles of runs for the exponent α, and studies that compare dynamics.

import { computed, effect, signal } from "@preact/signals-core";
import { checkSetup, makePlan, Study } from "../../wasm/engine.js";
import { button, byId, element, fill } from "../dom.js";
import { captions } from "../files/caption.js";
import { messageOf, typeset } from "../notation.js";
import { optionOrDefault, parametersOf, studyOf } from "../state/options.js";
import { chartPanel } from "./chart-panel.js";
import { resultPanels } from "./ensemble-panels.js";
import { EnsembleRunner } from "./ensemble-runner.js";
import { planForm, settingsOf, windowForm } from "./form.js";
import { offerData } from "./results.js";
import { StudyRunner } from "./study-runner.js";

/** @import { Chart } from "../../wasm/engine.js" */
/** @import { Result } from "./ensemble-runner.js" */

const PHASES = {
  runs: "Running",
  theory: "Runs done; computing the exact curves",
  done: "Done",
  cancelled: "Cancelled",
};

/** @param {import("../state/session.js").Session} session */
export function mount(session) {
  const { planName, head, dynamicsPicker, fields } = planForm(session);
  const setup = computed(() => session.setup.value ?? checkSetup({ seed: 0 }));
  const isStudy = computed(() => studyOf(session.options.value) !== undefined);
  /** The study's parameters and seed. They are held as JSON so that the signal changes only when a value does. */
  const parametersJson = computed(() =>
    JSON.stringify({ ...parametersOf(session.options.value), seed: setup.value.seed }),
  );
  /** The experiment that was started last, whichever tab is open now. */
  const latest = signal(/** @type {{ planName: string, runner: EnsembleRunner | StudyRunner } | null} */ (null));
  const runner = computed(() => (latest.value?.planName === planName.value ? latest.value.runner : null));
  const ensembleRunner = computed(() => (runner.value instanceof EnsembleRunner ? runner.value : null));
  const wholeChart = computed(() => {
    if (runner.value instanceof StudyRunner) return runner.value.chart.value;
    return isStudy.value ? emptyChart(planName.value, JSON.parse(parametersJson.value)) : null;
  });
  const chart = computed(() =>
    wholeChart.value && session.hidesAnswers.value ? withoutKnown(wholeChart.value) : wholeChart.value,
  );
  /** What Run would start. During a study the ensembles' panels are hidden, and hold the default plan. */
  const nextPlan = computed(() => {
    const options = isStudy.value ? {} : session.options.value;
    return makePlan(optionOrDefault(options, "plan"), setup.value, settingsOf(options));
  });
  // Before a run, the empty axes of the plan show what is to come.
  const plan = computed(() => ensembleRunner.value?.plan ?? nextPlan.value);
  const results = computed(() => {
    const all = /** @type {Result[]} */ (ensembleRunner.value?.results.value ?? plan.value.ensembles);
    return session.hidesAnswers.value ? all.map(withoutTheory) : all;
  });
  const extent = computed(() => {
    const [{ setup, size }] = plan.value.ensembles;
    return { n: Number(setup.n), steps: size.steps };
  });
  const { window, row: windowRow } = windowForm(session, extent);
  computed(() => `${window.value.first} ${window.value.last}`).subscribe(() => {
    const latestRunner = latest.peek()?.runner;
    if (latestRunner instanceof EnsembleRunner) latestRunner.refit();
  });

  const phase = computed(() => runner.value?.progress.value.phase);
  const isRunning = computed(() => phase.value === "runs" || phase.value === "theory");
  const showError = (/** @type {unknown} */ error) => {
    session.notice.value = { text: `The experiment has stopped: ${messageOf(error)}.`, error: true };
  };
  const start = () =>
    session.attempt(() => {
      const started = isStudy.value
        ? new StudyRunner(session.engine, planName.value, JSON.parse(parametersJson.value), showError)
        : new EnsembleRunner(session.engine, nextPlan.value, window);
      latest.value?.runner.discard();
      latest.value = { planName: planName.value, runner: started };
      session.notice.value = null;
    });
  const run = button("", () => (isRunning.value ? runner.value?.cancel() : start()), "primary wide");
  // The experiment of a lesson's scene starts by itself, and is cancelled when the scene is left.
  computed(() => (session.staging.value?.view === "experiment" ? session.staging.value : null)).subscribe((staging) => {
    if (staging) start();
    else if (session.options.peek().lesson) latest.peek()?.runner.cancel();
  });
  const bar = element("progress", { "aria-label": "Progress" });
  const status = element("p", { id: "trial-status", role: "status", class: "hint" });
  effect(() => fill(run, isRunning.value ? "Cancel" : "Run"));
  computed(() => {
    const uneven = results.value.find(({ uneven }) => uneven)?.uneven ?? "";
    return `${phase.value ? PHASES[phase.value] : "Ready"}: ${chart.value?.caption ?? plan.value.title}. ${uneven}`;
  }).subscribe((words) => fill(status, ...typeset(words)));
  captions.experiment = () => chart.value?.caption ?? plan.value.title;
  effect(() => {
    bar.value = runner.value?.progress.value.fraction ?? 0;
  });
  effect(() => {
    byId("experiment").dataset.mode = planName.value;
    byId("experiment").toggleAttribute("data-own-setup", planName.value === "paper" || isStudy.value);
    dynamicsPicker.hidden = !isStudy.value;
    windowRow.hidden = isStudy.value;
  });

  const toolbar = element(
    "div",
    { class: "buttons" },
    run,
    ...fields,
    Object.assign(
      button("New seed", () => session.reseed()),
      { id: "new-seed" },
    ),
    bar,
    status,
  );
  const ensembles = resultPanels(
    computed(() => (isStudy.value ? null : plan.value)),
    results,
    window,
    () => session.only.value !== null,
  );
  const study = chartPanel(chart);
  fill(
    byId("experiment"),
    head,
    toolbar,
    element("div", { class: "plots tall" }, dynamicsPicker, ...ensembles.plots, study.plot),
    element("div", { class: "plots" }, ...ensembles.tables, study.table),
    windowRow,
  );
  offerData(() => results.value);
}

/** Hides the exact curve and α, for an exercise. @param {Result} result @returns {Result} */
const withoutTheory = ({ summary, ...result }) => ({
  ...result,
  summary: summary && { ...summary, theory: null, theoryAlpha: null, fit: null },
});

/** Hides what theory knows, for an exercise. @param {Chart} chart @returns {Chart} */
function withoutKnown(chart) {
  const known = { exact: null, largeN: null };
  const curves = chart.curves.map((curve) => ({
    ...curve,
    points: curve.points.map((point) => ({ ...point, known })),
  }));
  return { ...chart, curves };
}

/** A study's chart before anything is measured. @param {string} name @param {Record<string, string>} parameters */
function emptyChart(name, parameters) {
  const study = new Study(name, parameters);
  const chart = study.chart();
  study.free();
  return chart;
}
