import { initSync, readGraph } from "../../wasm/readers.js";
import { serve } from "./serve.js";
import { thumbnailOf } from "./thumbnail.js";

const jobs = {
  /** @param {Uint8Array} bytes @param {import("../../wasm/readers.js").ColumnChoice} [columns] */
  readGraph(bytes, columns) {
    const readings = readGraph(bytes, columns);
    return { ...readings, all: readings.all.map((reading) => ({ ...reading, thumbnail: thumbnailOf(reading) })) };
  },
};

/** @typedef {typeof jobs} Jobs */
/** @typedef {ReturnType<Jobs["readGraph"]>} Readings */
/** @typedef {Readings["all"][number]} Reading */

serve(jobs, initSync);
