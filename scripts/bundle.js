// Bundles www/ into dist/: the site, the offline file, and the stepping API.

import { cpSync, readFileSync, renameSync, rmSync } from "node:fs";
import { build } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

/** The offline file needs no way round a sandbox, and has to hold its check of the browser. @type {import("vite").Plugin} */
const plainScriptsOffline = {
  name: "plain-scripts-offline",
  transformIndexHtml: (html) =>
    html
      .replace(/<script src="[./]*sandboxed\.js".*?<\/script>/, "")
      .replace(
        /<script src="[./]*browser-check\.js".*?>/,
        () => `<script>${readFileSync("www/public/browser-check.js")}`,
      ),
};

/** @param {string} outDir @param {boolean} offline */
const bundle = (outDir, offline) =>
  build({
    configFile: false,
    root: "www",
    base: "./",
    logLevel: "warn",
    mode: offline ? "offline" : "production",
    publicDir: !offline && "public",
    plugins: offline ? [viteSingleFile(), plainScriptsOffline] : [],
    build: {
      outDir: `../${outDir}`,
      emptyOutDir: true,
      target: ["chrome123", "firefox121", "safari17.5"],
      modulePreload: { polyfill: false },
    },
  });

await bundle("dist", false);
await bundle("dist/offline", true);
renameSync("dist/offline/index.html", "dist/dtsep-offline.html");
rmSync("dist/offline", { recursive: true });

for (const path of [
  "api/index.js",
  "api/inline.js",
  "wasm/engine.js",
  "wasm/engine.d.ts",
  "wasm/engine_bg.wasm",
  "wasm/engine-base64.js",
]) {
  cpSync(`www/${path}`, `dist/${path}`);
}
cpSync("www/wasm/licences.md", "dist/licences.md");
cpSync("node_modules/@fontsource/stix-two-text/LICENSE", "dist/licence-of-the-fonts.txt");
