/// <reference lib="esnext.disposable" />
export { type Series, type Setup, Simulation } from "../wasm/engine.js";
