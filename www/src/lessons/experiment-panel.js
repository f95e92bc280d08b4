// The plot of a scene's experiment, as a panel beside those of the run.

import { computed, effect, signal } from "@preact/signals-core";
import { byId, element, fill, panel } from "../dom.js";
import { Figure } from "../draw/figure.js";
import { startSinglePlot } from "../experiment/single-plot.js";
import { captions } from "../files/caption.js";
import { typesetWithTerms } from "../glossary/links.js";
import { isAwake } from "../host.js";
import { messageOf, plainText, setNotation } from "../notation.js";
import { EXPERIMENT_PANEL } from "./lesson.js";

/** @import { ReadonlySignal } from "@preact/signals-core" */
/** @import { ResultPlot, SinglePlot } from "../experiment/single-plot.js" */
/** @import { Session } from "../state/session.js" */
/** @import { Scene } from "./lesson.js" */

/** In milliseconds. It lets a slider, or a clicker, come to rest. */
const START_DELAY = 150;

/** @type {import("../draw/figure.js").View<ResultPlot>} */
const view = { draw: (pen, plot) => plot.draw(pen), describe: (plot) => plot.describe() };

/** @param {Session} session @param {ReadonlySignal<Scene | null>} scene */
export function mountExperimentPanel(session, scene) {
  const isShown = computed(() => session.only.value?.includes(EXPERIMENT_PANEL) ?? false);
  const experiment = runWhileShown(session, scene, isShown);
  const plot = computed(() => experiment.value?.plot.value ?? null);
  const figure = new Figure(EXPERIMENT_PANEL, "Experiment", view, () => plot.value);
  const caption = element("p", { class: "caveat" });
  const section = panel(EXPERIMENT_PANEL, "", figure.host, caption);
  byId("explore").append(section);

  captions[EXPERIMENT_PANEL] = () => plot.value?.caption ?? "";
  computed(() => plot.value?.title ?? "Experiment").subscribe((title) => {
    figure.title = plainText(title);
    fill(section.querySelector("h2") ?? section, ...typesetWithTerms(title));
  });
  effect(() => {
    const phase = experiment.value?.runner.progress.value.phase;
    section.hidden = !isShown.value;
    section.ariaBusy = String(phase === "runs" || phase === "theory");
    setNotation(caption, plot.value ? `${plot.value.caption}.` : "");
  });
}

/** The experiment starts by itself, and again whenever its setup changes. @param {Session} session @param {ReadonlySignal<Scene | null>} scene @param {ReadonlySignal<boolean>} isShown */
function runWhileShown(session, scene, isShown) {
  const experiment = signal(/** @type {SinglePlot | null} */ (null));
  /** It is held as JSON, so that editing the scene's words does not start the experiment again. */
  const wanted = computed(() => {
    const options = isShown.value && scene.value?.display?.link.options;
    return options && session.setup.value ? JSON.stringify({ setup: session.setup.value, options }) : null;
  });
  /** A sleeping page keeps a finished plot, for printing, but no workers. */
  const mustWait = computed(() => !isAwake.value && experiment.value?.runner.progress.value.phase !== "done");
  const onError = (/** @type {unknown} */ error) => {
    session.notice.value = { text: `The experiment has stopped: ${messageOf(error)}.`, error: true };
  };

  /** @param {string} json */
  function start(json) {
    try {
      const hidesAnswers = () => session.hidesAnswers.value;
      experiment.value = startSinglePlot(session.engine, { ...JSON.parse(json), hidesAnswers, onError });
    } catch (error) {
      onError(error);
    }
  }
  effect(() => {
    if (wanted.value === null || mustWait.value) return;
    const timer = setTimeout(start, START_DELAY, wanted.value);
    return () => {
      clearTimeout(timer);
      const runner = experiment.peek()?.runner;
      experiment.value = null;
      runner?.discard();
    };
  });
  return experiment;
}
