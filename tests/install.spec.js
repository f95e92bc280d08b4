// Installs the project as its users do, in a folder of its own.

import { execFileSync, spawn } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { nativeXi } from "./browser/support.js";

const USE = `
import { Copies, Simulation } from "dtsep";
import { Simulation as Inline } from "dtsep/inline";
new Inline({ graph: "torus" }).step();
/** @type {import("dtsep").Setup} */
const setup = { n: 64, k: 16, dynamics: "sis" };
const simulation = new Simulation(setup);
simulation.step();
console.log(simulation.chi2);
export const density = () => new Copies(setup, 10).density()[0].toFixed(2);
// @ts-expect-error
export const misuse = () => simulation.seek("the end");
`;

// A shared target folder avoids building the same WebAssembly again.
const env = { ...process.env, CARGO_TARGET_DIR: resolve(process.env.CARGO_TARGET_DIR ?? "target") };
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

let scratch;
let repository;
test.describe.configure({ timeout: 1_200_000 });

test.beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), "dtsep-"));
  // A repository of the files as they are now, committed or not.
  repository = join(scratch, "repository");
  const files = run(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter(existsSync)) cpSync(file, join(repository, file));
  run(repository, "git", "init");
  run(repository, "git", "add", ".");
  run(
    repository,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "-m",
    "Test",
  );
});
test.afterAll(() => rmSync(scratch, { recursive: true }));

let packed;
function tarball() {
  packed ??= run(".", "npm", "pack", "--silent", "--pack-destination", scratch).trim().split("\n").at(-1);
  return join(scratch, packed);
}

const SOURCES = {
  "the packed tarball": () => [tarball()],
  "a git URL": () => ["--allow-git=all", `git+${pathToFileURL(repository)}`],
};

/** Starts a server with npx, and gives its address to `use`. */
async function serving(cwd, args, use) {
  const server = spawn("npx", ["--no", "--", ...args], { cwd, detached: true, env: { ...env, NO_COLOR: "1" } });
  try {
    let printed = "";
    const address = () => printed.match(/http:\/\/127\.0\.0\.1:\d+\//)?.[0];
    server.stdout.on("data", (text) => {
      printed += text;
    });
    await expect.poll(address).toBeDefined();
    await use(address());
  } finally {
    process.kill(-server.pid);
  }
}

for (const [name, source] of Object.entries(SOURCES)) {
  test(`npm install of ${name} gives dtsep-web and a typed API @slow`, async ({ page }) => {
    const project = join(scratch, name.replaceAll(" ", "-"));
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    writeFileSync(join(project, "use.js"), USE);
    run(project, "npm", "install", ...source());
    expect(run(project, "node", "use.js")).toContain("48");
    expect(
      run(
        project,
        resolve("node_modules/.bin/tsc"),
        ..."--strict --checkJs --noEmit --module nodenext use.js".split(" "),
      ),
    ).toBe("");

    await serving(project, ["dtsep-web", "--port", "0"], async (url) => {
      await page.goto(`${url}#graph=figure1`);
      await expect(page.locator("#read-permanent")).toHaveText("104");
    });
  });
}

for (const vite of ["vite@7", "vite@8"]) {
  test(`the worker of the docs runs under ${vite}, served and built @slow`, async ({ page }) => {
    const project = join(scratch, vite);
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    writeFileSync(join(project, "index.html"), '<script type="module" src="main.js"></script>');
    for (const [, name, code] of readFileSync("docs/api.md", "utf8").matchAll(/```js\n\/\/ (\w+\.js)\n(.*?)```/gs)) {
      writeFileSync(join(project, name), code);
    }
    run(project, "npm", "install", "--no-audit", tarball(), vite);
    run(project, "npx", "vite", "build");
    for (const command of ["dev", "preview"]) {
      await serving(project, ["vite", command, "--host", "127.0.0.1"], async (url) => {
        await page.goto(url);
        await expect(page.locator("body")).toHaveText(nativeXi("n=64&k=16&seed=7", 100).replace(/[(),]/g, ""));
      });
    }
  });
}

test("cargo install of a git URL gives dtsep @slow", () => {
  // Copying the compiled dependencies saves time. In a shared folder, cargo would confuse the two copies of dtsep.
  const target = join(scratch, "target");
  for (const part of [".fingerprint", "build", "deps"]) {
    const filter = (path) => !/^(lib)?(dtsep|core)-/.test(basename(path));
    const [from, to] = [env.CARGO_TARGET_DIR, target].map((folder) => join(folder, "debug", part));
    if (existsSync(from)) cpSync(from, to, { recursive: true, preserveTimestamps: true, filter });
  }
  const flags = "--locked --profile test --config profile.test.package.dtsep.opt-level=0".split(" ");
  const folders = ["--root", scratch, "--target-dir", target];
  run(scratch, "cargo", "install", "--git", String(pathToFileURL(repository)), ...flags, ...folders);
  expect(JSON.parse(run(scratch, join(scratch, "bin/dtsep"), "info", "--json", "--graph", "figure1")).permanent).toBe(
    "104",
  );
});
