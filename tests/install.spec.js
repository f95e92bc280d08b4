// Installs the project as its users do, in a folder of its own.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";

const USE = `
import { Simulation } from "dtsep";
/** @type {import("dtsep").Setup} */
const setup = { n: 64, k: 16, dynamics: "sis" };
const simulation = new Simulation(setup);
simulation.step();
console.log(simulation.chi2);
// @ts-expect-error
export const misuse = () => simulation.seek("the end");
`;

// Sharing the build folder spares compiling every dependency again.
const env = { ...process.env, CARGO_TARGET_DIR: resolve(process.env.CARGO_TARGET_DIR ?? "target") };
const run = (cwd, command, ...words) => execFileSync(command, words, { cwd, env, encoding: "utf8", stdio: "pipe" });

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

const SOURCES = {
  "the packed tarball": () =>
    join(scratch, run(".", "npm", "pack", "--silent", "--pack-destination", scratch).trim().split("\n").at(-1)),
  "a git URL": () => `git+${pathToFileURL(repository)}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`npm install of ${name} gives dtsep-web and a typed API`, async ({ page }) => {
    const project = join(scratch, name.replaceAll(" ", "-"));
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    writeFileSync(join(project, "use.js"), USE);
    run(project, "npm", "install", source());
    expect(run(project, "node", "use.js")).toContain("48");
    expect(
      run(
        project,
        resolve("node_modules/.bin/tsc"),
        ..."--strict --checkJs --noEmit --module nodenext use.js".split(" "),
      ),
    ).toBe("");

    const server = spawn("npx", ["--no", "--", "dtsep-web", "--port", "0"], { cwd: project, detached: true });
    try {
      const [url] = String(await once(server.stdout, "data")).match(/http:\/\/127\.0\.0\.1:\d+\//);
      await page.goto(`${url}#graph=figure1`);
      await expect(page.locator("#read-permanent")).toHaveText("104");
    } finally {
      process.kill(-server.pid);
    }
  });
}

test("cargo install of a git URL gives dtsep", () => {
  // In a shared folder cargo would take an earlier checkout's binary for this one's.
  const folders = ["--root", scratch, "--target-dir", join(scratch, "target")];
  run(scratch, "cargo", "install", "--debug", "--git", String(pathToFileURL(repository)), ...folders);
  expect(JSON.parse(run(scratch, join(scratch, "bin/dtsep"), "info", "--json", "--graph", "figure1")).permanent).toBe(
    "104",
  );
});
