// The workers of an experiment: one for each core, if memory allows.

import catalogue from "../../wasm/catalogue.js";
import { engineWorker } from "../engine/remote.js";

/** @typedef {{ phase: "runs" | "theory" | "done" | "cancelled", share: number }} Progress */

/** Milliseconds between redrawings of the curves. */
export const REFRESH = 250;

/** Workers may fill this share of the device's memory, or of 4 GB where the browser does not tell. */
const MEMORY_SHARE = 1 / 3;

/** @param {WebAssembly.Module} engine */
export function hireWorkers(engine) {
  const { hardwareConcurrency, deviceMemory = 4 } = /** @type {Navigator & { deviceMemory?: number }} */ (navigator);
  const room = Math.floor((MEMORY_SHARE * deviceMemory * 2 ** 30) / catalogue.max.samplerBytes);
  return Array.from({ length: Math.max(1, Math.min(hardwareConcurrency || 2, room)) }, () => engineWorker(engine));
}

/** A bar cannot show finer steps, and every change costs a layout. @param {number} done @param {number} total */
export const shareOf = (done, total) => Math.floor((200 * done) / total) / 200;
