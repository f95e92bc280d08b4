import { initSync, readGraph } from "../../wasm/readers.js";
import { serve } from "./serve.js";
import { thumbnailOf } from "./thumbnail.js";

const jobs = {
  /** @param {Uint8Array} bytes */
  readGraph(bytes) {
    const readings = readGraph(bytes);
    return { ...readings, all: readings.all.map((reading) => ({ ...reading, thumbnail: thumbnailOf(reading) })) };
  },
};

/** @typedef {typeof jobs} Jobs */
/** @typedef {ReturnType<Jobs["readGraph"]>} Readings */
/** @typedef {Readings["all"][number]} Reading */

serve(jobs, initSync);
