// The stepping API with its engine in the script. It neither waits nor fetches, so it suits any
// bundler, and a worker that imports it misses no message.

/// <reference lib="esnext.disposable" preserve="true" />

import { initSync } from "../wasm/engine.js";
import base64 from "../wasm/engine-base64.js";

const text = atob(base64);
initSync({ module: new Uint8Array(text.length).map((_, index) => text.charCodeAt(index)) });

/** @typedef {import("../wasm/engine.js").Series} Series */
/** @typedef {import("../wasm/engine.js").Setup} Setup */

export { Copies, Simulation } from "../wasm/engine.js";
