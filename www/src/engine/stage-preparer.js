// Gets each new graph on screen, from a worker that never waits for a sampler.

import { Cancelled, engineWorker } from "./remote.js";

/** @import { Setup } from "../state/edits.js" */
/** @import { Layout, LayoutName } from "../worker/layout.js" */
/** @import { Stage } from "../worker/stage.js" */

export class Sketcher {
  /** Settles once the latest setup has been shown or refused. */
  done = Promise.resolve();

  #remote;
  #show;
  #refuse;
  /** @type {[Setup, Layout | LayoutName | null] | null} */
  #next = null;

  /** @param {WebAssembly.Module} engine @param {(stage: Stage) => void} show @param {(error: Error) => void} refuse */
  constructor(engine, show, refuse) {
    this.#remote = engineWorker(engine);
    this.#show = show;
    this.#refuse = refuse;
  }

  /** A setup that is overtaken while it waits is skipped. @param {Setup} setup @param {Layout | LayoutName | null} layout */
  sketch(setup, layout) {
    if (!this.#next) this.done = this.done.then(() => this.#sketchNext());
    this.#next = [setup, layout];
  }

  /** Gives up a sketch that a newer one is waiting for. */
  abandonOlder() {
    if (this.#next) this.#remote.stop();
  }

  /** Lets the worker go, once it has nothing to do. */
  rest() {
    this.done.then(() => this.#next || this.#remote.busy || this.#remote.stop());
  }

  async #sketchNext() {
    const next = this.#next;
    this.#next = null;
    if (!next) return;
    await this.#remote.call("sketch", ...next).then(this.#show, (error) => {
      if (!this.#next && !(error instanceof Cancelled)) this.#refuse(error);
    });
  }
}

/** Step 0, which needs no sampler. @param {Stage} stage @returns {import("../worker/simulation.js").Frame} */
export const firstFrame = ({ n, start }) => ({
  t: 0,
  positions: start,
  previous: null,
  sigma: null,
  recent: start,
  aims: null,
  order: null,
  drift: null,
  flows: null,
  current: null,
  cloud: null,
  meanOccupancy: null,
  occupancy: new Float64Array(n),
  chi2: null,
  added: { t: new Float64Array(), chi2: new Float64Array(), current: new Float64Array() },
});
