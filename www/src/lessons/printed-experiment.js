// Runs a scene's experiment for a handout, away from the screen.

import { startSinglePlot } from "../experiment/single-plot.js";
import { plainText } from "../notation.js";
import { until } from "../timing.js";
import { showsAnswersOf } from "./printed-pictures.js";

/** @import { ParsedLink } from "../state/link.js" */
/** @import { Picture } from "./printed-pictures.js" */

/** One worker leaves the other cores to the lesson on screen. */
const MAX_WORKERS = 1;

/**
 * The plot, or no picture if the experiment fails or is stopped. Rejects if the engine refuses it.
 * @param {WebAssembly.Module} engine @param {ParsedLink} link @param {boolean} isPrediction @param {AbortSignal} stop
 * @returns {Promise<Picture[]>}
 */
export async function pictureOfExperiment(engine, link, isPrediction, stop) {
  const { runner, plot } = startSinglePlot(engine, {
    ...link,
    hidesAnswers: () => !showsAnswersOf(link, isPrediction),
    onError: () => {},
    maxWorkers: MAX_WORKERS,
  });
  stop.addEventListener("abort", () => runner.cancel());
  await until(() => ["done", "cancelled"].includes(runner.progress.value.phase));
  const { title, caption, draw } = plot.value;
  const isDone = runner.progress.value.phase === "done";
  runner.discard();
  return isDone ? [{ title: plainText(`${title}. ${caption}`), share: 2, draw }] : [];
}
