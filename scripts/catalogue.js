// Runs the built wasm modules to generate more files in their folder: the catalogue, the type Setup,
// the size limit of a graph file, and the engine's bytes as a script.

import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const inFolder = (/** @type {string} */ name) => join(process.argv[2], name);

/** @param {"engine" | "readers"} name */
async function load(name) {
  // Imported as data, since the folder need not lie in a package of ES modules.
  const exports = await import(`data:text/javascript;base64,${readFileSync(inFolder(`${name}.js`), "base64")}`);
  exports.initSync({ module: readFileSync(inFolder(`${name}_bg.wasm`)) });
  return exports;
}

const engine = await load("engine");
const readers = await load("readers");

writeFileSync(inFolder("max-file-bytes.js"), `export default ${readers.maxFileBytes()};\n`);
writeFileSync(
  inFolder("engine-base64.js"),
  `export default "${readFileSync(inFolder("engine_bg.wasm"), "base64")}";\n`,
);
writeFileSync(inFolder("engine-base64.d.ts"), "declare const base64: string;\nexport default base64;\n");
writeFileSync(inFolder("catalogue.js"), `export default ${JSON.stringify(engine.catalogue(), null, 2)};\n`);
writeFileSync(
  inFolder("catalogue.d.ts"),
  'declare const catalogue: import("./engine.js").Catalogue;\nexport default catalogue;\n',
);

/** @type {{ name: string, help: string, typescript: string }[]} */
const settings = engine.describeSettings();
const members = settings.map(({ name, help, typescript }) => `  /** ${help} */\n  ${name}?: ${typescript};\n`);
appendFileSync(
  inFolder("engine.d.ts"),
  `
/** An experiment. Any value may also be given as the text that it has in a link. */
export interface Setup {\n${members.join("")}}\n`,
);
