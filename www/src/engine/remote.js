// Calling a worker's jobs as if they were async functions, with a way to cancel them.

import EngineWorker from "../worker/engine.js?worker&inline";

/** What a call fails with when its worker is stopped. */
export class Cancelled extends Error {}
/** What a call fails with when its worker crashes or cannot start. A job that throws gives its own error instead. */
export class WorkerFailure extends Error {}

let unansweredCalls = 0;
let lastAnswerAt = -Infinity;

/** Milliseconds for which no worker of the page has had anything to do. */
export const idleTime = () => (unansweredCalls > 0 ? 0 : performance.now() - lastAnswerAt);

function noteAnswer() {
  unansweredCalls--;
  lastAnswerAt = performance.now();
}

/** @template {Record<string, (...args: never[]) => unknown>} Jobs */
export class Remote {
  /** @type {Worker | null} */
  #worker = null;
  /** The unanswered calls, oldest first. A worker answers in that order. @type {{ resolve(value: never): void, reject(error: Error): void }[]} */
  #waiting = [];
  #WorkerClass;
  #module;
  /** Called when the worker reports something that it was not asked. */
  onAlert = () => {};

  /** @param {new () => Worker} WorkerClass @param {WebAssembly.Module} [module] */
  constructor(WorkerClass, module) {
    this.#WorkerClass = WorkerClass;
    this.#module = module;
  }

  get busy() {
    return this.#waiting.length > 0;
  }

  /**
   * @template {keyof Jobs} Name
   * @param {Name} job
   * @param {Parameters<Jobs[Name]>} args
   * @returns {Promise<Awaited<ReturnType<Jobs[Name]>>>}
   */
  call(job, ...args) {
    this.start().postMessage(
      { job, args },
      // A canvas cannot be copied, only handed over.
      args.filter((argument) => /** @type {unknown} */ (argument) instanceof OffscreenCanvas),
    );
    /** @type {Promise<Awaited<ReturnType<Jobs[Name]>>>} */
    const answer = new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
    unansweredCalls++;
    return answer.finally(noteAnswer);
  }

  /** Starts the worker, if need be, ahead of its first call. */
  start() {
    this.#worker ??= this.#spawn();
    return this.#worker;
  }

  /** Stops the worker at once and frees its memory. The next call starts a fresh one. @param {Error} reason */
  stop(reason = new Cancelled()) {
    this.#worker?.terminate();
    this.#worker = null;
    for (const { reject } of this.#waiting.splice(0)) reject(reason);
  }

  #spawn() {
    const worker = new this.#WorkerClass();
    worker.onmessage = ({ data }) => {
      if (worker !== this.#worker) return;
      if (data.isAlert) return this.onAlert();
      const caller = this.#waiting.shift();
      if (data.error) caller?.reject(Object.assign(new Error(), data.error));
      else caller?.resolve(/** @type {never} */ (data.result));
    };
    worker.onerror = (event) =>
      this.stop(new WorkerFailure(`a worker failed: ${event.message ?? "it could not start"}`));
    if (this.#module) worker.postMessage({ module: this.#module });
    return worker;
  }
}

/** @param {WebAssembly.Module} engine @returns {Remote<import("../worker/engine.js").Jobs>} */
export const engineWorker = (engine) => new Remote(EngineWorker, engine);

/**
 * Uses the result of a call, or gives null if its worker was stopped first.
 * @template Value, Result
 * @param {Promise<Value>} call
 * @param {(value: Value) => Result} use
 */
export const unlessCancelled = (call, use) =>
  call.then(use, (error) => (error instanceof Cancelled ? null : Promise.reject(error)));
