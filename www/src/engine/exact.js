// The exact results for the graph on stage, from a worker of their own.

import { effect, signal } from "@preact/signals-core";
import { messageOf } from "../notation.js";
import { Cancelled, engineWorker } from "./remote.js";

/** @import { ReadonlySignal, Signal } from "@preact/signals-core" */
/** @import { Stationary, Theory } from "../../wasm/engine.js" */
/** @import { Stage } from "../worker/simulation.js" */

/**
 * A result is missing while it is being computed, and null if it cannot be had.
 * @typedef {{ permanent?: string | null, theory?: Theory, stationary?: Stationary | null }} ExactResults
 */

/** Milliseconds to wait for a dragged slider to settle. */
const SETTLING = 200;

/** @param {WebAssembly.Module} engine @param {ReadonlySignal<Stage | null>} stage */
export function exactResults(engine, stage) {
  const remote = engineWorker(engine);
  /** @type {Signal<ExactResults>} */
  const results = signal({});
  const add = (/** @type {ExactResults} */ more) => {
    results.value = { ...results.peek(), ...more };
  };

  /** @param {Stage} stage */
  async function compute({ setup }) {
    try {
      add({ permanent: await remote.call("openExact", setup) });
      add({ theory: await remote.call("theory") });
      add({ stationary: await remote.call("stationary") });
    } catch (error) {
      if (!(error instanceof Cancelled)) add({ theory: { curve: null, whyNot: messageOf(error) } });
    }
  }

  effect(() => {
    results.value = {};
    const timer = stage.value ? setTimeout(compute, SETTLING, stage.value) : undefined;
    return () => {
      clearTimeout(timer);
      if (remote.busy) remote.stop();
    };
  });
  return results;
}
