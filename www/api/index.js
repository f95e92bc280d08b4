// The stepping API, ready to use once imported: in Node.js, a page or a worker.

/// <reference lib="esnext.disposable" preserve="true" />

import init from "../wasm/engine.js";

const url = new URL("../wasm/engine_bg.wasm", import.meta.url);
// Named indirectly, so that a bundler for the browser does not go looking for it.
const fileSystem = "node:fs/promises";
const bytes =
  url.protocol === "file:"
    ? await (await import(/* @vite-ignore */ /* webpackIgnore: true */ fileSystem)).readFile(url)
    : await (await fetch(url)).arrayBuffer();
await init({ module_or_path: bytes });

/** @typedef {import("../wasm/engine.js").Series} Series */
/** @typedef {import("../wasm/engine.js").Setup} Setup */

export { Copies, Simulation } from "../wasm/engine.js";
