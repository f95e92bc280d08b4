// The script of every worker that runs the engine. Each worker uses only some of the jobs.

import { initSync } from "../../wasm/engine.js";
import * as analysis from "./analysis.js";
import * as copies from "./copies.js";
import { quantity } from "./quantities.js";
import { serve } from "./serve.js";
import * as simulation from "./simulation.js";
import { sketch } from "./stage.js";

const jobs = { sketch, quantity, ...simulation, ...analysis, ...copies };

/** @typedef {typeof jobs} Jobs */

serve(jobs, initSync);
