// Encodes a GIF, which takes seconds.

import { Encoder } from "modern-gif";
import { serve } from "./serve.js";

/** @type {Encoder | undefined} */
let encoder;

const jobs = {
  /** @param {ImageData} image @param {number} delay in milliseconds */
  addFrame({ data, width, height }, delay) {
    encoder ??= new Encoder({ width, height, maxColors: 128, looped: true });
    return encoder.encode({ data, delay });
  },

  finish: () => encoder?.flush("blob"),
};

/** @typedef {typeof jobs} Jobs */

serve(jobs);
