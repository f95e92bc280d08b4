import init from "../../wasm/engine.js";
import engineUrl from "../../wasm/engine_bg.wasm?url";

/** Compiles from the bytes and not from the stream, so that a server that sends the wrong MIME type works too. @param {string} url */
export async function compile(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer());
}

/** Initialises the engine on this thread, for checking setups, and returns it for workers to share. */
export async function loadEngine() {
  const engine = await compile(engineUrl);
  await init({ module_or_path: engine });
  return engine;
}
