// The workers of an experiment: one for each core, if memory allows.

import catalogue from "../../wasm/catalogue.js";
import { engineWorker } from "../engine/remote.js";

/** @typedef {ReturnType<typeof engineWorker>} EngineWorker */
/** `fraction` is how much of the phase is done, from 0 to 1. @typedef {{ phase: "runs" | "theory" | "done" | "cancelled", fraction: number }} Progress */

/** Milliseconds between updates of the curves. */
export const REFRESH_INTERVAL = 250;

/** Workers may fill this share of the device's memory. */
const MEMORY_SHARE = 1 / 3;
/** The gigabytes assumed where the browser does not tell, as on an iPhone, which closes a page that takes too much. */
const ASSUMED_MEMORY = 2;

/** @param {WebAssembly.Module} engine @param {number} [limit] on the number of workers */
export function startWorkers(engine, limit = Infinity) {
  const { hardwareConcurrency, deviceMemory = ASSUMED_MEMORY } = /** @type {Navigator & { deviceMemory?: number }} */ (
    navigator
  );
  const maxWorkers = Math.floor((MEMORY_SHARE * deviceMemory * 2 ** 30) / catalogue.max.samplerBytes);
  return Array.from({ length: Math.max(1, Math.min(hardwareConcurrency || 2, maxWorkers, limit)) }, () =>
    engineWorker(engine),
  );
}

/**
 * The fraction that is done, rounded down. A progress bar cannot show finer steps, and every change costs a layout.
 * @param {number} done
 * @param {number} total
 */
export const fractionDone = (done, total) => Math.floor((200 * done) / total) / 200;
