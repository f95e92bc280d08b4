// The small experiment that starts by itself, so that a tab opens with a picture.

import { computed, effect, signal } from "@preact/signals-core";
import { isAwake } from "../host.js";

/** @import { ReadonlySignal } from "@preact/signals-core" */
/** @import { EnsembleRunner } from "./ensemble-runner.js" */
/** @import { StudyRunner } from "./study-runner.js" */

/** @typedef {EnsembleRunner | StudyRunner} Runner */

/** A preview makes at most this many runs for each curve of χ², or for each point of a study. */
export const PREVIEW_RUNS = { ensemble: 20, study: 5 };
/** One worker leaves the other cores to the page. */
export const PREVIEW_WORKERS = 1;

/** In milliseconds. The delay lets a slider come to rest, and the limit ends the preview of a large setup. */
const START_DELAY = 150;
const TIME_LIMIT = 20_000;

/**
 * Runs the preview that is wanted, but only while its tab is on show and the page is awake.
 * @param {ReadonlySignal<string | null>} key changes whenever another preview is wanted; null if none is
 * @param {ReadonlySignal<boolean>} isShown
 * @param {() => Runner} start may throw, and then there is no preview
 * @returns {ReadonlySignal<Runner | null>}
 */
export function runPreview(key, isShown, start) {
  const latest = signal(/** @type {{ key: string, runner: Runner } | null} */ (null));
  function discard() {
    const runner = latest.peek()?.runner;
    latest.value = null;
    runner?.discard();
  }
  effect(() => {
    const wanted = key.value;
    if (wanted === null || !isShown.value || !isAwake.value || latest.peek()?.key === wanted) return;
    const replace = () => {
      discard();
      try {
        latest.value = { key: wanted, runner: start() };
      } catch {
        // Nobody asked for the preview, so its refusal is not reported. Run gives the reason.
      }
    };
    const timers = [setTimeout(replace, START_DELAY), setTimeout(() => latest.peek()?.runner.cancel(), TIME_LIMIT)];
    return () => {
      for (const timer of timers) clearTimeout(timer);
      // A finished preview is kept, in case it is wanted again.
      if (latest.peek()?.runner.progress.peek().phase !== "done") discard();
    };
  });
  return computed(() => (latest.value?.key === key.value ? latest.value.runner : null));
}
