export { type Series, type Setup, Simulation } from "../wasm/engine.js";
