// The Experiment view: ensembles of runs for the exponent α, and studies that compare dynamics.

import { computed, effect, signal } from "@preact/signals-core";
import { checkSetup, makePlan, Study } from "../../wasm/engine.js";
import { button, byId, element, fill, scroller } from "../dom.js";
import { captions } from "../files/caption.js";
import { liveSentence } from "../glossary/sentence.js";
import { counted, messageOf, setNotation } from "../notation.js";
import { optionOrDefault, parametersOf, studyOf } from "../state/options.js";
import { chartPanel } from "./chart-panel.js";
import { ensembleFinding } from "./ensemble-findings.js";
import { resultPanels } from "./ensemble-panels.js";
import { EnsembleRunner } from "./ensemble-runner.js";
import { planForm, windowForm } from "./form.js";
import { liveTable } from "./live-table.js";
import { claimTable } from "./paper-claim.js";
import { PREVIEW_RUNS, PREVIEW_WORKERS, runPreview } from "./preview.js";
import { offerData } from "./results.js";
import { extentOf, settingsOf } from "./settings.js";
import { studyFinding, whyParallelIsSlow } from "./study-findings.js";
import { StudyRunner } from "./study-runner.js";
import { withoutKnown, withoutTheory } from "./without-answers.js";

/** @import { Result } from "./ensemble-runner.js" */
/** @import { Runner } from "./preview.js" */

const PHASES = {
  runs: "Running",
  theory: "Runs done; computing the exact curves",
  done: "Done",
  cancelled: "Cancelled",
};

const WHY_DIPS = "Algorithm S nearly rotates the cycle, so its curves dip each time the particles complete a lap.";

/** @param {import("../state/session.js").Session} session */
export function mount(session) {
  const { planName, tabs, question, dynamicsPicker, fields } = planForm(session);
  const setup = computed(() => session.setup.value ?? checkSetup({ seed: 0 }));
  const isStudy = computed(() => studyOf(session.options.value) !== undefined);
  /** The study's parameters and seed. They are held as JSON so that the signal changes only when a value does. */
  const parametersJson = computed(() =>
    JSON.stringify({ ...parametersOf(session.options.value), seed: setup.value.seed }),
  );
  /** The plan of the open tab. During a study the ensembles' panels are hidden, and hold the default plan. */
  const planWith = (/** @type {number} */ maxRuns) => {
    const options = isStudy.value ? {} : session.options.value;
    const settings = settingsOf(options);
    return makePlan(optionOrDefault(options, "plan"), setup.value, {
      ...settings,
      runs: Math.min(settings.runs, maxRuns),
    });
  };
  // What Run would start.
  const nextPlan = computed(() => planWith(Infinity));
  const nextChart = computed(() =>
    isStudy.value ? emptyChart(planName.value, JSON.parse(parametersJson.value)) : null,
  );

  /** The experiment that the user started last, whichever tab is open now. */
  const latest = signal(/** @type {{ planName: string, runner: Runner } | null} */ (null));
  const runner = computed(() => (latest.value?.planName === planName.value ? latest.value.runner : null));

  const previewPlan = computed(() => planWith(PREVIEW_RUNS.ensemble));
  const previewParameters = computed(() => {
    const parameters = JSON.parse(parametersJson.value);
    return { ...parameters, runs: String(Math.min(Number(parameters.runs), PREVIEW_RUNS.study)) };
  });
  const preview = runPreview(
    computed(() =>
      runner.value
        ? null
        : JSON.stringify([planName.value, isStudy.value ? previewParameters.value : previewPlan.value]),
    ),
    computed(() => session.view.value === "experiment" && session.setup.value !== null),
    () =>
      isStudy.value
        ? new StudyRunner(session.engine, planName.value, previewParameters.value, () => {}, PREVIEW_WORKERS)
        : new EnsembleRunner(session.engine, previewPlan.value, window, PREVIEW_WORKERS),
  );

  const shown = computed(() => runner.value ?? preview.value);
  const ensembleRunner = computed(() => (shown.value instanceof EnsembleRunner ? shown.value : null));
  const studyRunner = computed(() => (shown.value instanceof StudyRunner ? shown.value : null));
  const chart = computed(() => {
    const whole = studyRunner.value?.chart.value ?? nextChart.value;
    return whole && session.hidesAnswers.value ? withoutKnown(whole) : whole;
  });
  const plan = computed(() => ensembleRunner.value?.plan ?? nextPlan.value);
  /** Whether the picture rests on fewer runs than Run would make. A chart's caption states its runs, if they matter. */
  const isPreview = computed(() => {
    if (!preview.value) return false;
    if (isStudy.value) return chart.value?.caption !== nextChart.value?.caption;
    return settingsOf(session.options.value).runs > PREVIEW_RUNS.ensemble;
  });
  const results = computed(() => {
    const all = /** @type {Result[]} */ (ensembleRunner.value?.results.value ?? plan.value.ensembles);
    return session.hidesAnswers.value ? all.map(withoutTheory) : all;
  });
  const extent = computed(() => extentOf(plan.value));
  const { window, row: windowRow } = windowForm(session, extent);
  computed(() => `${window.value.first} ${window.value.last}`).subscribe(() => {
    for (const own of [latest.peek()?.runner, preview.peek()]) if (own instanceof EnsembleRunner) own.refit();
  });
  // The window may have changed while another tab was open.
  preview.subscribe((own) => own instanceof EnsembleRunner && own.refit());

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
  const bar = element("progress", { "aria-label": "Progress" });
  const status = element("p", { id: "trial-status", role: "status", class: "hint" });
  effect(() => fill(run, isRunning.value ? "Cancel" : "Run"));
  computed(() => {
    const uneven = results.value.find(({ uneven }) => uneven)?.uneven ?? "";
    const caption = (runner.value ? chart : nextChart).value?.caption ?? plan.value.title;
    return `${phase.value ? PHASES[phase.value] : "Ready"}: ${caption}. ${uneven}`;
  }).subscribe((words) => setNotation(status, words));
  captions.experiment = () => (isPreview.value ? "Preview. " : "") + (chart.value?.caption ?? plan.value.title);

  function findingWords() {
    const shownPhase = shown.value?.progress.value.phase;
    const failure = results.value.find(({ failure }) => failure)?.failure;
    const failed = failure ? ` Some runs failed: ${failure}.` : "";
    if (plan.value.sweep && session.hidesAnswers.value) return "This exercise hides the values of *α*.";
    const hasStopped = preview.value !== null && shownPhase === "cancelled";
    if (isPreview.value || hasStopped) {
      const runs = counted(isStudy.value ? PREVIEW_RUNS.study : PREVIEW_RUNS.ensemble, "run");
      const each = isStudy.value || plan.value.sweep ? "point" : "curve";
      const size = isPreview.value ? `, with ${runs} for each ${each}` : "";
      const opening = hasStopped || shownPhase === "done" ? "This is only" : "Computing";
      const stopped = hasStopped ? " It stopped before it had finished." : "";
      return `${opening} a preview${size}.${stopped} Press Run for the whole experiment.${failed}`;
    }
    if (shownPhase !== "done" || session.hidesAnswers.value) return failed;
    if (chart.value) return studyFinding(planName.value, chart.value);
    return ensembleFinding(planName.value, plan.value.sweep, results.value) + failed;
  }
  // A line must not break inside "n = 64" or "1.00 ± 0.01".
  const finding = liveSentence({ id: "finding", "aria-live": "polite" }, () =>
    findingWords().replace(/ ([=±]) /g, "\u00a0$1\u00a0"),
  );
  const explanation = liveSentence({ id: "why-slow", class: "hint" }, () => {
    if (planName.value === "paper") return WHY_DIPS;
    const { hop } = studyRunner.value?.parameters ?? parametersOf(session.options.value);
    return planName.value === "current" && chart.value ? whyParallelIsSlow(chart.value, Number(hop)) : "";
  });
  effect(() => {
    bar.value = runner.value?.progress.value.fraction ?? 0;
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
  );
  const study = chartPanel(chart);
  const claim = Object.assign(scroller("The paper’s claim"), { id: "claim" });
  const showClaim = liveTable(claim);
  effect(() => {
    claim.hidden = planName.value !== "paper" || session.hidesAnswers.value;
    const shown = results.value;
    showClaim(claim.hidden ? null : () => claimTable(shown));
  });
  const summary = element("summary");
  effect(() => {
    byId("experiment").dataset.mode = planName.value;
    byId("experiment").toggleAttribute("data-own-setup", planName.value === "paper" || isStudy.value);
    dynamicsPicker.hidden = !isStudy.value;
    windowRow.hidden = isStudy.value;
    fill(summary, isStudy.value ? "Table of results" : "Tables of results, and the steps that are fitted");
  });

  fill(
    byId("experiment"),
    tabs,
    question,
    toolbar,
    element("div", { class: "plots tall" }, dynamicsPicker, ...ensembles.plots, study.plot),
    element("div", { class: "findings" }, finding, explanation),
    claim,
    element(
      "details",
      { id: "all-results" },
      summary,
      windowRow,
      element("div", { class: "plots" }, ...ensembles.tables, study.table),
    ),
  );
  offerData(() => results.value);
}

/** A study's chart before anything is measured. @param {string} name @param {Record<string, string>} parameters */
function emptyChart(name, parameters) {
  const study = new Study(name, parameters);
  const chart = study.chart();
  study.free();
  return chart;
}
