// Saves the particles' positions over any range of steps. A worker replays the run to get them.

import catalogue from "../../wasm/catalogue.js";
import { element } from "../dom.js";
import { engineWorker } from "../engine/remote.js";
import { whole } from "../notation.js";
import { captionOfRun } from "./caption.js";
import { csvFile } from "./datasets.js";
import { showLongTask } from "./long-task.js";
import { fileNamePart } from "./save.js";

/** @import { Setup } from "../state/edits.js" */

/** A file holds at most this many steps, which a spreadsheet can still open, and this many positions in all. */
const MAX = { steps: 1_000_000, positions: 10_000_000 };
/** Milliseconds that the worker may spend before it reports back. */
const SLICE_MS = 100;

/** @param {WebAssembly.Module} engine @param {import("../engine/player.js").Run} run @param {boolean} exact whether the run's steps are exact */
export function showPositionsDialog(engine, { stage: { setup, k }, frame }, exact) {
  const maxSteps = Math.min(MAX.steps, Math.floor(MAX.positions / Math.max(1, k)));
  const stepBox = (/** @type {number} */ value) => element("input", { type: "number", min: 0, value });
  const [from, to] = [stepBox(Math.max(0, frame.t - maxSteps + 1)), stepBox(frame.t)];
  const limit = `With this many particles, a file holds up to ${whole(maxSteps)} steps.`;
  const look = {
    title: "CSV of the positions",
    fields: [element("label", {}, "From step ", from), element("label", {}, "to step ", to)],
    action: "Make the CSV",
    hint: `The run is replayed, so you can also ask for steps that it has not reached yet. ${limit}`,
    statusId: "positions-status",
  };
  showLongTask(look, () => {
    const [first, last] = [from.valueAsNumber, to.valueAsNumber];
    if (![first, last].every((t) => Number.isInteger(t) && t >= 0 && t <= catalogue.max.step))
      return `Each step must be a whole number from 0 to ${whole(catalogue.max.step)}.`;
    if (last < first) return "The last step must not come before the first.";
    if (last - first + 1 > maxSteps) return `${limit} Ask for a shorter range.`;
    const worker = engineWorker(engine);
    return {
      fileName: `positions-${fileNamePart(`${captionOfRun(setup, exact)}, steps ${first} to ${last}`)}.csv`,
      make: (report) => replay(worker, setup, first, last, report),
      stop: () => worker.stop(),
    };
  });
}

/** @param {ReturnType<typeof engineWorker>} worker @param {Setup} setup @param {number} first @param {number} last @param {import("./long-task.js").Report} report */
async function replay(worker, setup, first, last, report) {
  report(0, "Preparing the steps…");
  await worker.call("open", setup);
  const particles = Array.from({ length: Number(setup.k) }, (_, particle) => `particle_${particle + 1}`);
  const parts = [new Blob([`${["t", ...particles]}\n`])];
  for (let next = first; next <= last; ) {
    const slice = await worker.call("positionRows", next, last, SLICE_MS);
    parts.push(slice.rows);
    next = slice.next;
    report(slice.t / Math.max(1, last), `At step ${whole(slice.t)}…`);
  }
  return csvFile(parts);
}
