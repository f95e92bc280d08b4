// The Experiment view: ensembles of runs, and the exponent α of their mean χ².

import { computed, effect, signal } from "@preact/signals-core";
import { checkSetup } from "../../wasm/engine.js";
import { button, byId, element, fill, panel, scroller } from "../dom.js";
import { Figure } from "../draw/figure.js";
import { typeset } from "../notation.js";
import { dynamicsOf } from "../state/entries.js";
import { curvesView } from "./curves-view.js";
import { planForm, windowForm } from "./form.js";
import { PLANS } from "./plans.js";
import { offerData, resultsTable } from "./results.js";
import { sweepView } from "./sweep-view.js";
import { Trial } from "./trial.js";

/** @import { ReadonlySignal } from "@preact/signals-core" */
/** @import { FitWindow } from "../../wasm/engine.js" */
/** @import { Plan } from "./plans.js" */
/** @import { Result } from "./trial.js" */

const PHASES = {
  runs: "Running",
  theory: "Runs done; computing the exact curves",
  done: "Done",
  cancelled: "Cancelled",
};

/** @param {import("../state/session.js").Session} session */
export function mount(session) {
  const { mode, head, fields, settings } = planForm(session);
  const latest = signal(/** @type {{ mode: string, trial: Trial } | null} */ (null));
  const trial = computed(() => (latest.value?.mode === mode.value ? latest.value.trial : null));
  const draft = computed(() => PLANS[mode.value](session.setup.value ?? checkSetup({ seed: 0 }), settings()));
  // Before a run, the empty axes of the plan show what is to come.
  const plan = computed(() => trial.value?.plan ?? draft.value);
  const results = computed(() => /** @type {Result[]} */ (trial.value?.results.value ?? plan.value.jobs));
  const extent = computed(() => {
    const [{ setup, size }] = plan.value.jobs;
    return { n: Number(setup.n), steps: size.steps };
  });
  const { window, row: windowRow } = windowForm(session, extent);
  computed(() => `${window.value.first} ${window.value.last}`).subscribe(() => latest.peek()?.trial.refit());

  const isRunning = computed(() => ["runs", "theory"].includes(trial.value?.progress.value.phase ?? ""));
  const start = () =>
    session.attempt(() => {
      const started = new Trial(session.engine, draft.value, window);
      latest.value?.trial.discard();
      latest.value = { mode: mode.value, trial: started };
      session.notice.value = null;
    });
  const run = button("", () => (isRunning.value ? latest.value?.trial.cancel() : start()), "primary wide");
  const bar = element("progress", { "aria-label": "Progress" });
  const status = element("p", { id: "trial-status", role: "status", class: "hint" });
  const phase = computed(() => trial.value?.progress.value.phase);
  effect(() => fill(run, isRunning.value ? "Cancel" : "Run"));
  effect(() => fill(status, ...typeset(`${phase.value ? PHASES[phase.value] : "Ready"}: ${plan.value.title}.`)));
  effect(() => {
    bar.value = trial.value?.progress.value.share ?? 0;
  });
  effect(() => {
    byId("experiment").dataset.mode = mode.value;
  });

  const toolbar = element(
    "div",
    { class: "buttons" },
    run,
    ...fields,
    button("New seed", () => session.reseed()),
    bar,
    status,
  );
  fill(byId("experiment"), head, toolbar, ...resultPanels(plan, results, window), windowRow);
  offerData(() => results.value);
}

/** @param {ReadonlySignal<Plan>} plan @param {ReadonlySignal<Result[]>} results @param {ReadonlySignal<FitWindow>} window */
function resultPanels(plan, results, window) {
  const groups = computed(() => [...Map.groupBy(results.value, ({ setup }) => setup.dynamics).values()]);
  const sweep = new Figure("sweep", "The exponent α", sweepView, () =>
    plan.value.sweep ? { results: results.value, against: plan.value.sweep } : null,
  );
  const sweepPanel = panel("sweep", sweep.title, sweep.host);

  const sides = ["left", "right"].map((side, index) => {
    const own = computed(() => groups.value.at(index));
    const figure = new Figure(`ensemble-${side}`, "Mean χ²", curvesView, () =>
      own.value && !plan.value.sweep ? { own: own.value, window: window.value } : null,
    );
    const curves = panel(`ensemble-${side}`, "", figure.host);
    const [heading, figures] = [curves.querySelector("h2") ?? curves, scroller(`Results, ${side} table`)];
    curves.firstElementChild?.append(
      element("p", {}, index === 0 ? "band: ± 2 standard errors · thin: exact · dashed: fit" : ""),
    );
    effect(() => {
      curves.hidden = !own.value || Boolean(plan.value.sweep);
      figures.hidden = !own.value;
      if (!own.value) return;
      figure.title = `${dynamicsOf(own.value[0].setup).label}: mean χ²`;
      fill(heading, figure.title);
      fill(figures, resultsTable(own.value, plan.value.sweep));
    });
    return { curves, figures };
  });
  effect(() => {
    sweepPanel.hidden = !plan.value.sweep;
  });
  return [
    element("div", { class: "plots tall" }, ...sides.map(({ curves }) => curves), sweepPanel),
    element("div", { class: "plots" }, ...sides.map(({ figures }) => figures)),
  ];
}
