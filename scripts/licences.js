// Writes www/wasm/licences.md: the notices of dtsep, of the crates in the JSON file that is named,
// and of the npm packages that www/ imports, with all that package-lock.json says they need.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { noticeOf } from "./notices.js";

/** @import { Notice } from "./notices.js" */

const readJson = (/** @type {string} */ path) => JSON.parse(readFileSync(path, "utf8"));
const locked = readJson("package-lock.json").packages;

const sources = ["www/src", "www/styles"].flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => /\.(js|css)$/.test(path))
    .map((path) => readFileSync(`${folder}/${path}`, "utf8")),
);
const imports = sources.join("\n").matchAll(/(?:from |import\(|url\()"((?:@[\w-]+\/)?[\w-]+)["/]/g);
const names = new Set(Array.from(imports, ([, name]) => name));
// Iterating over a Set also visits the names added during the loop, so this finds indirect dependencies.
for (const name of names) {
  for (const needed of Object.keys(locked[`node_modules/${name}`].dependencies ?? {})) names.add(needed);
}

/** @param {string} name @param {string} folder */
const npmNotice = (name, folder) =>
  noticeOf({ name, version: locked[folder].version, licence: locked[folder].license }, folder || ".");

/** @type {Notice[]} */
const notices = [
  npmNotice("dtsep", ""),
  ...[...names].sort().map((name) => npmNotice(name, `node_modules/${name}`)),
  ...readJson(process.argv[2]),
];

// Many packages have identical licence texts, and each text is written only once.
const texts = [...new Set(notices.flatMap(({ texts }) => texts))];
const entry = (/** @type {Notice} */ { name, version, licence, texts: own }) =>
  `- ${name} ${version}: ${licence} (${own.map((text) => `text ${texts.indexOf(text) + 1}`).join(", ")})`;

writeFileSync(
  "www/wasm/licences.md",
  `# Licences

dtsep is built with the packages below, and with Rust's standard library, which is copyright
The Rust Project Contributors and under MIT OR Apache-2.0.

${notices.map(entry).join("\n")}

${texts.map((text, index) => `## Text ${index + 1}\n\n~~~~\n${text}\n~~~~\n`).join("\n")}`,
);
