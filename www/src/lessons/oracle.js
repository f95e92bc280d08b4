// Computes the numbers that lessons quote, so that none has to be typed in.

import catalogue from "../../wasm/catalogue.js";
import { checkSetup, Ensemble } from "../../wasm/engine.js";
import { extend } from "../engine/frames.js";

/** @typedef {ReturnType<typeof import("../engine/remote.js").engineWorker>} EngineWorker */

export class Oracle {
  #worker;

  /** @param {EngineWorker} worker */
  constructor(worker) {
    this.#worker = worker;
  }

  /** @param {string} link */
  sizes(link) {
    const { n, k } = checkSetup(link);
    return { n: Number(n), k: Number(k) };
  }

  /** @param {string} link */
  async permanent(link) {
    await this.#worker.call("openExact", checkSetup(link));
    return Number(await this.#worker.call("permanent"));
  }

  /** The census before any draws, which holds only its exact values. @param {string} link */
  census(link) {
    return this.#worker.call("openCensus", checkSetup(link));
  }

  /** @param {string} link */
  diameter(link) {
    return this.#worker.call("diameter", checkSetup(link));
  }

  /** The stationary current round a ring: exact, or else for large n. @param {string} link */
  async current(link) {
    await this.#worker.call("openExact", checkSetup(link));
    const { exact, largeN } = await this.#worker.call("current");
    return exact ?? largeN ?? Number.NaN;
  }

  /** @param {string} link */
  async absoluteGap(link) {
    await this.#worker.call("openExact", checkSetup(link));
    const modes = await this.#worker.call("modes");
    return (typeof modes === "string" ? null : modes.absoluteGap) ?? Number.NaN;
  }

  /**
   * A run up to step `t` with its exact mean, to be shown as a kept curve.
   * @param {string} link
   * @param {number} t
   * @returns {Promise<import("../state/kept.js").Curve>}
   */
  async curve(link, t) {
    const setup = checkSetup(link);
    const series = { t: [], chi2: [], current: [] };
    const exact = await this.#worker.call("open", setup);
    extend(series, (await this.#worker.call("seek", t, Infinity, {})).frame);
    await this.#worker.call("openExact", setup);
    return { setup, t, exact, series, isComplete: true, theory: await this.#worker.call("theory") };
  }

  /**
   * The exact mean of χ² at step `t`, and that curve's exponent over the default fit window.
   * @param {string} link
   * @param {number} t
   */
  async mean(link, t) {
    const setup = checkSetup(link);
    const size = { steps: t, runs: 1, graphs: 1 };
    await this.#worker.call("openEnsemble", 0, setup, size);
    const batch = await this.#worker.call("theoryBatch", 0, 0);
    if (typeof batch === "string") throw new Error(`there is no exact curve: ${batch}`);
    const ensemble = new Ensemble(setup, size);
    ensemble.addTheory(0, batch);
    const { theory, theoryAlpha } = ensemble.summary(catalogue.defaults.window);
    ensemble.free();
    return { chi2: theory?.at(-1) ?? Number.NaN, alpha: theoryAlpha ?? Number.NaN };
  }
}
