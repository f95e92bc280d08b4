// The numbers in a lesson's words. A worker computes them one at a time, the latest request first, so that the words
// keep up with a slider.

import { signal } from "@preact/signals-core";
import { Cancelled, engineWorker } from "../engine/remote.js";
import { isAwake } from "../host.js";
import { messageOf } from "../notation.js";
import { requestFor, valueFrom } from "./quantities.js";

/** @import { Signal } from "@preact/signals-core" */
/** @import { Setup } from "../state/edits.js" */
/** @import { Value } from "../worker/quantities.js" */
/** @import { Expression, Quantity } from "./format/expression.js" */

/** A value; or why there is none; or undefined while it is being computed. @typedef {Value | { whyNot: string } | undefined} Outcome */

/** Milliseconds after which the worker gives a number up. */
const TIME_LIMIT = 20_000;
/** The cache is emptied once it has this many outcomes. */
const MAX_CACHED = 3000;

export class Numbers {
  /** Resolves once every number asked for so far has its outcome, or was dropped. */
  done = Promise.resolve();

  #worker;
  /** @type {Map<string, Signal<Outcome>>} */
  #outcomes = new Map();
  /** @type {{ key: string, request: ReturnType<typeof requestFor>, outcome: Signal<Outcome> }[]} */
  #waiting = [];
  #isWorking = false;

  /** @param {WebAssembly.Module} engine */
  constructor(engine) {
    this.#worker = engineWorker(engine);
    isAwake.subscribe(() => this.#releaseIfAsleep());
  }

  /** Reads signals, so an effect that calls it runs again when the outcome arrives. @param {Expression} expression @param {Setup} setup @returns {Outcome} */
  outcomeOf(expression, setup) {
    /** @type {Value[]} */
    const values = [];
    for (const outcome of expression.quantities.map((quantity) => this.#ask(quantity, setup))) {
      if (!outcome || "whyNot" in outcome) return outcome;
      values.push(outcome);
    }
    return valueFrom(expression, values);
  }

  /** Drops the work that is still to do. */
  cancel() {
    for (const { key } of this.#waiting.splice(0)) this.#outcomes.delete(key);
    this.#worker.stop();
  }

  /** @param {Quantity} quantity @param {Setup} setup @returns {Outcome} */
  #ask(quantity, setup) {
    try {
      const request = requestFor(quantity, setup);
      if (request.value) return request.value;
      const key = JSON.stringify(request);
      if (this.#outcomes.size > MAX_CACHED) this.#outcomes.clear();
      if (!this.#outcomes.has(key)) {
        const outcome = signal(/** @type {Outcome} */ (undefined));
        this.#outcomes.set(key, outcome);
        this.#waiting.push({ key, request, outcome });
        this.done = this.done.then(() => this.#work());
      }
      return this.#outcomes.get(key)?.value;
    } catch (error) {
      return { whyNot: messageOf(error) };
    }
  }

  async #work() {
    this.#isWorking = true;
    for (let next = this.#waiting.pop(); next; next = this.#waiting.pop()) {
      const { key, request, outcome } = next;
      const timer = setTimeout(() => this.#worker.stop(new Error("it takes too long to compute")), TIME_LIMIT);
      try {
        outcome.value = await this.#worker.call("quantity", request.name, request.setup, request.t);
      } catch (error) {
        if (error instanceof Cancelled) this.#outcomes.delete(key);
        else outcome.value = { whyNot: messageOf(error) };
      }
      clearTimeout(timer);
    }
    this.#isWorking = false;
    this.#releaseIfAsleep();
  }

  #releaseIfAsleep() {
    if (!isAwake.peek() && !this.#isWorking) this.#worker.stop();
  }
}
