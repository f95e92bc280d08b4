// Writes the notices of the crates that Cargo.lock puts into the wasm modules, as JSON.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { noticeOf } from "./notices.js";

/** @param {string} args */
const cargo = (args) => execFileSync("cargo", args.split(" "), { encoding: "utf8", maxBuffer: 2 ** 26 });

// `cargo tree` lists the crates that are linked, and `cargo metadata` says where their sources are.
const tree = cargo(
  "tree --locked --all-features --target wasm32-unknown-unknown --edges normal,no-proc-macro --prefix none",
);
const linked = new Set(tree.match(/^\S+ v\S+/gm));
/** @type {{ name: string, version: string, license: string, source: string | null, manifest_path: string }[]} */
const packages = JSON.parse(
  cargo("metadata --locked --all-features --format-version 1 --filter-platform wasm32-unknown-unknown"),
).packages;

const notices = packages
  .filter(({ name, version, source }) => source && linked.has(`${name} v${version}`))
  .map(({ name, version, license, manifest_path }) =>
    noticeOf({ name, version, licence: license }, dirname(manifest_path)),
  );
writeFileSync(process.argv[2], JSON.stringify(notices));
