// What a worker does for exact results, the census of samplers, ensembles and studies.

import { Census, diameter, Ensemble, Exact, Study, whyUneven } from "../../wasm/engine.js";
import { Slot } from "./serve.js";

/** @import { EnsembleSize } from "../../wasm/engine.js" */
/** @import { Setup } from "../state/edits.js" */

export { diameter, whyUneven };

/** @type {Slot<Exact>} */
const exact = new Slot();

/** @param {Setup} setup */
export const openExact = (setup) => void exact.replace(() => new Exact(setup));
export const permanent = () => exact.held.permanent() ?? null;
export const verdict = () => exact.held.verdict() ?? null;
export const theory = () => exact.held.theory();
export const modes = () => exact.held.modes();
export const current = () => exact.held.current();
export const stationary = () => exact.held.stationary() ?? null;

/** @type {Slot<Census>} */
const census = new Slot();

/** @param {Setup} setup */
export const openCensus = (setup) => census.replace(() => new Census(setup)).advance(0, 0);
/** @param {number} attempts @param {number} budget in milliseconds */
export const advanceCensus = (attempts, budget) => census.held.advance(attempts, budget);
/** @param {number} pass */
export const trace = (pass) => census.held.trace(pass);

/** Several ensembles can be open at once, so that their batches can be interleaved. @type {Slot<Ensemble>[]} */
const ensembles = [];

/** @param {number} slot @param {Setup} setup @param {EnsembleSize} size */
export function openEnsemble(slot, setup, size) {
  ensembles[slot] ??= new Slot();
  ensembles[slot].replace(() => new Ensemble(setup, size));
}

/** @param {number} slot @param {number} index */
export const runBatch = (slot, index) => ensembles[slot].held.runBatch(index);
/** @param {number} slot @param {number} index */
export const theoryBatch = (slot, index) => ensembles[slot].held.theoryBatch(index);

/** @type {Slot<Study>} */
const study = new Slot();

/** @param {string} name @param {Record<string, string>} parameters */
export const openStudy = (name, parameters) => void study.replace(() => new Study(name, parameters));
/** @param {number} index */
export const studyBatch = (index) => study.held.runBatch(index);
