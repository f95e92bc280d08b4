// Prepares each setup's stage in a worker of its own, so that a new graph never waits for a sampler.

import { Cancelled, engineWorker } from "./remote.js";

/** @import { Setup } from "../state/edits.js" */
/** @import { Layout, LayoutName } from "../worker/layout.js" */
/** @import { Stage } from "../worker/stage.js" */

export class StagePreparer {
  /** Resolves once the latest setup has its stage or its error. */
  done = Promise.resolve();

  #remote;
  #onStage;
  #onError;
  /** The request that is waiting for the worker. @type {{ setup: Setup, layout: Layout | LayoutName | null } | null} */
  #queued = null;

  /** @param {WebAssembly.Module} engine @param {(stage: Stage) => void} onStage @param {(error: Error) => void} onError */
  constructor(engine, onStage, onError) {
    this.#remote = engineWorker(engine);
    this.#onStage = onStage;
    this.#onError = onError;
  }

  /** Replaces any request that is still queued. @param {Setup} setup @param {Layout | LayoutName | null} layout */
  prepare(setup, layout) {
    if (!this.#queued) this.done = this.done.then(() => this.#prepareQueued());
    this.#queued = { setup, layout };
  }

  /** Cancels the request in progress, if a newer one is queued behind it. */
  cancelOutdated() {
    if (this.#queued) this.#remote.stop();
  }

  /** Frees the worker's memory once the requests so far are done, unless more have come. */
  async stopWhenIdle() {
    await this.done;
    if (!this.#queued && !this.#remote.busy) this.#remote.stop();
  }

  async #prepareQueued() {
    const request = this.#queued;
    this.#queued = null;
    if (!request) return;
    await this.#remote.call("sketch", request.setup, request.layout).then(this.#onStage, (error) => {
      if (!this.#queued && !(error instanceof Cancelled)) this.#onError(error);
    });
  }
}
