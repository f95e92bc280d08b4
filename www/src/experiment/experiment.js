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
  const { mode, head, compared, fields } = planForm(session);
  const setup = computed(() => session.setup.value ?? checkSetup({ seed: 0 }));
  /** What tells one study from another, as text so that equal ones compare equal. Null under the other plans. */
  const brief = computed(() =>
    studyOf(session.options.value)
      ? JSON.stringify({ ...parametersOf(session.options.value), seed: setup.value.seed })
      : null,
  );
  const latest = signal(/** @type {{ mode: string, work: EnsembleRunner | StudyRunner } | null} */ (null));
  const work = computed(() => (latest.value?.mode === mode.value ? latest.value.work : null));
  const trial = computed(() => (work.value instanceof EnsembleRunner ? work.value : null));
  const wholeChart = computed(() =>
    work.value instanceof StudyRunner
      ? work.value.chart.value
      : brief.value === null
        ? null
        : emptyChart(mode.value, brief.value),
  );
  const chart = computed(() =>
    wholeChart.value && session.hidesAnswers.value ? withoutKnown(wholeChart.value) : wholeChart.value,
  );
  // During a study the ensembles' panels are hidden, and hold the default plan.
  const draft = computed(() => {
    const options = brief.value === null ? session.options.value : {};
    return makePlan(optionOrDefault(options, "plan"), setup.value, settingsOf(options));
  });
  // Before a run, the empty axes of the plan show what is to come.
  const plan = computed(() => trial.value?.plan ?? draft.value);
  const results = computed(() => {
    const all = /** @type {Result[]} */ (trial.value?.results.value ?? plan.value.ensembles);
    return session.hidesAnswers.value ? all.map(withoutTheory) : all;
  });
  const extent = computed(() => {
    const [{ setup, size }] = plan.value.ensembles;
    return { n: Number(setup.n), steps: size.steps };
  });
  const { window, row: windowRow } = windowForm(session, extent);
  computed(() => `${window.value.first} ${window.value.last}`).subscribe(() => {
    const { work } = latest.peek() ?? {};
    if (work instanceof EnsembleRunner) work.refit();
  });

  const phase = computed(() => work.value?.progress.value.phase);
  const isRunning = computed(() => phase.value === "runs" || phase.value === "theory");
  const fail = (/** @type {unknown} */ error) => {
    session.notice.value = { text: `The experiment has stopped: ${messageOf(error)}.`, error: true };
  };
  const start = () =>
    session.attempt(() => {
      const started =
        brief.value === null
          ? new EnsembleRunner(session.engine, draft.value, window)
          : new StudyRunner(session.engine, mode.value, JSON.parse(brief.value), fail);
      latest.value?.work.discard();
      latest.value = { mode: mode.value, work: started };
      session.notice.value = null;
    });
  const run = button("", () => (isRunning.value ? work.value?.cancel() : start()), "primary wide");
  // A lesson's scene starts by itself, and ends with the scene.
  computed(() => (session.staging.value?.view === "experiment" ? session.staging.value : null)).subscribe((staging) => {
    if (staging) start();
    else if (session.options.peek().lesson) latest.peek()?.work.cancel();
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
    bar.value = work.value?.progress.value.share ?? 0;
  });
  effect(() => {
    byId("experiment").dataset.mode = mode.value;
    byId("experiment").toggleAttribute("data-own-setup", mode.value === "paper" || brief.value !== null);
    [compared.hidden, windowRow.hidden] = [brief.value === null, brief.value !== null];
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
    computed(() => (brief.value === null ? plan.value : null)),
    results,
    window,
    () => session.only.value !== null,
  );
  const { picture, figures } = chartPanel(chart);
  fill(
    byId("experiment"),
    head,
    toolbar,
    element("div", { class: "plots tall" }, compared, ...ensembles.pictures, picture),
    element("div", { class: "plots" }, ...ensembles.figures, figures),
    windowRow,
  );
  offerData(() => results.value);
}

/** For an exercise. @param {Result} result @returns {Result} */
const withoutTheory = ({ summary, ...result }) => ({
  ...result,
  summary: summary && { ...summary, theory: null, theoryAlpha: null, fit: null },
});

/** For an exercise. @param {Chart} chart @returns {Chart} */
function withoutKnown(chart) {
  const known = { exact: null, largeN: null };
  const curves = chart.curves.map((curve) => ({
    ...curve,
    points: curve.points.map((point) => ({ ...point, known })),
  }));
  return { ...chart, curves };
}

/** @param {string} plan @param {string} brief */
function emptyChart(plan, brief) {
  const study = new Study(plan, JSON.parse(brief));
  const chart = study.chart();
  study.free();
  return chart;
}
