// The stepping API, ready to use once imported: in Node.js, a page or a worker.

import init from "../wasm/engine.js";

const url = new URL("../wasm/engine_bg.wasm", import.meta.url);
// Named indirectly, so that a bundler for the browser does not go looking for it.
const fileSystem = "node:fs/promises";
const bytes =
  url.protocol === "file:"
    ? await (await import(/* @vite-ignore */ /* webpackIgnore: true */ fileSystem)).readFile(url)
    : await (await fetch(url)).arrayBuffer();
await init({ module_or_path: bytes });

export { Simulation } from "../wasm/engine.js";
