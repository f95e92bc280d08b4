import { initSync, readGraph } from "../../wasm/readers.js";
import { serve } from "./serve.js";

const jobs = { readGraph };

/** @typedef {typeof jobs} Jobs */

serve(jobs, initSync);
