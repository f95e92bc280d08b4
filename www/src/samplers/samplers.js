// The Samplers view: Algorithm S row by row, and a census of three ways to draw σ.

import { batch, computed, effect, signal } from "@preact/signals-core";
import { button, byId, element, fill, openDialog, panel, scroller } from "../dom.js";
import { Figure } from "../draw/figure.js";
import { engineWorker, unlessCancelled } from "../engine/remote.js";
import { datasets } from "../files/datasets.js";
import { typesetWithTerms } from "../glossary/links.js";
import { liveSentence } from "../glossary/sentence.js";
import { isAwake, isInSight } from "../host.js";
import { setNotation } from "../notation.js";
import { estimateView } from "./estimate-view.js";
import { exampleButtons } from "./examples.js";
import { frequencyView } from "./frequency-view.js";
import { passPanel } from "./pass.js";
import { shareRows, shareTable, summaryTable } from "./tables.js";
import { biasWords, estimateWords, INTRODUCTION, WHAT_TO_LOOK_AT, whyNoBars } from "./words.js";

/** @import { CensusReport } from "../../wasm/engine.js" */
/** @import { Session } from "../state/session.js" */
/** @import { Stage } from "../worker/stage.js" */
/** @import { Estimate } from "./estimate-view.js" */

/** The census stops after this many passes, or this many rounds of 40 ms on a slow graph. */
const MAX = { passes: 1e6, rounds: 600 };

/** @param {Session} session */
export function mount(session) {
  const isShown = computed(() => session.liveView.value === "samplers");
  const { opened, trace, ...counted } = runCensus(session, isShown);
  const { history } = counted;
  const report = computed(() => (session.hidesAnswers.value ? null : counted.report.value));

  const frequencies = new Figure("frequencies", "What each sampler draws", frequencyView, () => report.value);
  const estimate = new Figure(
    "estimate",
    "Estimates of the permanent, over its true value",
    estimateView,
    () => report.value && { history: history.value, logPermanent: report.value.logPermanent },
  );
  const summary = scroller("Success rates");
  const words = element("p", { id: "estimate-words" });
  effect(() => {
    fill(summary, report.value && summaryTable(report.value));
    setNotation(words, report.value ? estimateWords(report.value) : "");
  });
  const introduction = liveSentence({ id: "about-samplers" }, () =>
    session.hidesAnswers.value ? INTRODUCTION : `${INTRODUCTION} ${WHAT_TO_LOOK_AT}`,
  );
  const bias = liveSentence({ id: "bias" }, () => (report.value ? biasWords(report.value) : "Building the samplers…"));
  const noBars = liveSentence({ id: "no-bars", class: "hint" }, () => (report.value ? whyNoBars(report.value) : ""));
  const aboutTable = liveSentence({ class: "caveat" }, () =>
    report.value?.permutations.length
      ? "A bar’s label lists where vertices 1, 2, … go. Bias is the total variation distance from equal chances."
      : "",
  );
  const aboutEstimate = element(
    "p",
    { class: "caveat" },
    ...typesetWithTerms(
      "Each attempt scores the product of its counts *R*_{*i*}, or 0 at a dead end. The mean score tends to per *A*, but can stay too low for a long time.",
    ),
  );

  const showValues = () => {
    const values = scroller("Every value");
    fill(values, report.value && shareTable(report.value));
    openDialog("Observed and exact shares", values).classList.add("broad");
  };
  const census = panel("census", frequencies.title, frequencies.host, bias, noBars, summary, aboutTable);
  census.firstElementChild?.append(button("Every value", showValues, "quiet"));
  fill(
    byId("samplers"),
    element("div", { class: "introduction" }, introduction, exampleButtons(session)),
    passPanel(
      opened,
      trace,
      computed(() => isShown.value && isInSight.value),
    ),
    census,
    panel("estimate", "Counting the allowed permutations with Algorithm S", estimate.host, words, aboutEstimate),
  );

  datasets.push({
    name: "frequencies",
    title: frequencies.title,
    figures: ["frequencies"],
    rows() {
      if (!report.value) return null;
      const { headings, rows } = shareRows(report.value);
      return [headings, ...rows.map(({ label, values }) => [label, ...values])];
    },
  });
}

/**
 * Runs the census on the current graph, slowly at first so that the bars can be seen to settle.
 * @param {Session} session
 * @param {import("@preact/signals-core").ReadonlySignal<boolean>} isShown
 */
function runCensus(session, isShown) {
  const remote = engineWorker(session.engine);
  const opened = signal(/** @type {Stage | null} */ (null));
  const report = signal(/** @type {CensusReport | null} */ (null));
  const history = signal(/** @type {Estimate[]} */ ([]));
  let rounds = 0;

  effect(() => {
    // The bars stay as they are for printing, and the census starts again on waking.
    if (!isAwake.value) return remote.stop();
    const stage = isShown.value && session.stage.value;
    batch(() => {
      opened.value = report.value = null;
      history.value = [];
    });
    rounds = 0;
    if (!stage) return remote.stop();
    unlessCancelled(remote.call("openCensus", stage.setup), (first) => {
      opened.value = stage;
      report.value = first;
    });
    return () => remote.busy && remote.stop();
  });

  effect(() => {
    const passes = report.value?.sis.attempts ?? Infinity;
    if (!isInSight.value || session.only.value || passes >= MAX.passes || rounds++ >= MAX.rounds) return;
    const more = Math.min(Math.ceil(0.1 * passes + 1), MAX.passes - passes);
    const timer = setTimeout(() => unlessCancelled(remote.call("advanceCensus", more, 40), record), 80);
    return () => clearTimeout(timer);
  });

  /** @param {CensusReport} latest */
  function record(latest) {
    const { logEstimate, sis } = latest;
    if (logEstimate !== null) history.value = [...history.value, { passes: sis.attempts, logEstimate }];
    report.value = latest;
  }

  const trace = (/** @type {number} */ pass) => unlessCancelled(remote.call("trace", pass), (rows) => rows);
  return { opened, report, history, trace };
}
