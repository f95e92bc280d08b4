// The plots and tables of a plan of ensembles: two dynamics side by side, or a sweep.

import { computed, effect } from "@preact/signals-core";
import { fill, panel, scroller } from "../dom.js";
import { Figure } from "../draw/figure.js";
import { typesetWithTerms } from "../glossary/links.js";
import { dynamicsOf } from "../state/entries.js";
import { curvesView } from "./curves-view.js";
import { liveTable } from "./live-table.js";
import { resultsTable } from "./results.js";
import { sweepView } from "./sweep-view.js";

/** @import { ReadonlySignal } from "@preact/signals-core" */
/** @import { FitWindow, Plan } from "../../wasm/engine.js" */
/** @import { Result } from "./ensemble-runner.js" */

/**
 * @param {ReadonlySignal<Plan | null>} plan null hides the panels
 * @param {ReadonlySignal<Result[]>} results
 * @param {ReadonlySignal<FitWindow>} window
 */
export function resultPanels(plan, results, window) {
  const groups = computed(() => [...Map.groupBy(results.value, ({ setup }) => setup.dynamics).values()]);
  const sweep = new Figure("sweep", "The exponent α", sweepView, () =>
    plan.value?.sweep ? { results: results.value, against: plan.value.sweep } : null,
  );
  const sweepPanel = panel("sweep", "", sweep.host);
  fill(sweepPanel.querySelector("h2") ?? sweepPanel, ...typesetWithTerms("The exponent *α*"));

  const sides = ["left", "right"].map((side, index) => {
    const own = computed(() => plan.value && groups.value.at(index));
    const figure = new Figure(`ensemble-${side}`, "Mean χ²", curvesView, () =>
      own.value && !plan.value?.sweep ? { own: own.value, all: results.value, window: window.value } : null,
    );
    const curves = panel(`ensemble-${side}`, "", figure.host);
    const heading = curves.querySelector("h2") ?? curves;
    const table = scroller(`Results, ${side} table`);
    const showTable = liveTable(table);
    const name = computed(() => (own.value ? dynamicsOf(own.value[0].setup).label : "Ensemble"));
    name.subscribe((label) => {
      figure.title = `${label}: mean χ²`;
      fill(heading, ...typesetWithTerms(`${label}: mean *χ*²`));
    });
    effect(() => {
      curves.hidden = !own.value || Boolean(plan.value?.sweep);
      table.hidden = !own.value;
      const [shown, against] = [own.value, plan.value?.sweep];
      showTable(shown ? () => resultsTable(shown, against) : null);
    });
    return { curves, table };
  });
  effect(() => {
    sweepPanel.hidden = !plan.value?.sweep;
  });
  return { plots: [...sides.map(({ curves }) => curves), sweepPanel], tables: sides.map(({ table }) => table) };
}
