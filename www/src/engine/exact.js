// The exact results for the current setup. Their worker is stopped once it has computed them all.

import { effect, signal } from "@preact/signals-core";
import { isAwake } from "../host.js";
import { messageOf } from "../notation.js";
import { Cancelled, engineWorker } from "./remote.js";

/** @import { ReadonlySignal, Signal } from "@preact/signals-core" */
/** @import { Known, Modes, Stationary, Theory, Verdict } from "../../wasm/engine.js" */
/** @import { Stage } from "../worker/stage.js" */

/**
 * A result is missing while it is being computed, and null if it cannot be computed.
 * @typedef {{ permanent?: string | null, theory?: Theory, stationary?: Stationary | null, verdict?: Verdict | null, current?: Known, modes?: Modes | string }} ExactResults
 */

/** Milliseconds to wait for a dragged slider to settle. */
const SETTLE_DELAY = 350;

/** @param {WebAssembly.Module} engine @param {ReadonlySignal<Stage | null>} stage null until its sampler is built */
export function exactResults(engine, stage) {
  const remote = engineWorker(engine);
  /** @type {Signal<ExactResults>} */
  const results = signal({});
  const add = (/** @type {ExactResults} */ more) => {
    results.value = { ...results.peek(), ...more };
  };

  /** The stage whose results are all in. @type {Stage | undefined} */
  let finished;

  /** @param {Stage} stage */
  async function compute(stage) {
    const { setup, movesAsAlone } = stage;
    try {
      await remote.call("openExact", setup);
      add({ current: await remote.call("current") });
      add({ verdict: await remote.call("verdict") });
      add({ theory: await remote.call("theory"), ...(movesAsAlone && { modes: await remote.call("modes") }) });
      add({ stationary: await remote.call("stationary") });
      add({ permanent: await remote.call("permanent") });
      finished = stage;
      remote.stop();
    } catch (error) {
      if (error instanceof Cancelled) return;
      add({ theory: { curve: null, draws: null, whyNot: messageOf(error) } });
      remote.stop();
    }
  }

  effect(() => {
    if (stage.value === finished) return;
    results.value = {};
    finished = undefined;
    const timer = stage.value && isAwake.value ? setTimeout(compute, SETTLE_DELAY, stage.value) : undefined;
    return () => {
      clearTimeout(timer);
      if (remote.busy) remote.stop();
    };
  });
  return results;
}
