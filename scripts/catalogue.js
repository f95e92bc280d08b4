// Writes beside a built engine what follows from it: its catalogue, the type Setup, and its bytes as a script.

import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const inFolder = (/** @type {string} */ name) => join(process.argv[2], name);

// As data, since the folder need not lie in a package of ES modules.
const engine = await import(`data:text/javascript;base64,${readFileSync(inFolder("engine.js"), "base64")}`);
const binary = readFileSync(inFolder("engine_bg.wasm"));
engine.initSync({ module: binary });

writeFileSync(inFolder("engine-base64.js"), `export default "${binary.toString("base64")}";\n`);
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
