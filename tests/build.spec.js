// What build.sh makes besides the page itself.

import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, press, test } from "./browser/support.js";

const PACKAGES = [
  "d3-force",
  "d3-quadtree",
  "d3-timer",
  "temml",
  "@fontsource/stix-two-math",
  "num-bigint",
  "roxmltree",
];

test("the site and the offline file both carry every notice, and link it @slow", async ({ page, site }) => {
  const notices = readFileSync("dist/licences.md", "utf8");
  for (const name of PACKAGES) expect(notices).toMatch(new RegExp(`^- ${name} \\d.*text \\d`, "m"));
  expect(notices).toContain(readFileSync("node_modules/d3-force/LICENSE", "utf8").trim());
  expect(notices).not.toMatch(/^- (vite|clap|proptest) /m);

  for (const address of [site, pathToFileURL(resolve("dist/dtsep-offline.html"))]) {
    await page.goto(`${address}#t=0`);
    await press(page, "Help and shortcuts");
    await page.getByRole("link", { name: /^Licences/ }).click();
    expect(await page.locator("dialog pre").textContent()).toBe(notices);
  }
});

test("build.sh dev reloads the page when a file of www/ is saved @slow", async ({ browser }) => {
  const server = spawn("bash", ["build.sh", "dev"], { detached: true });
  const page = await browser.newPage();
  try {
    let printed = "";
    server.stdout.on("data", (text) => {
      printed += text;
    });
    await expect.poll(() => printed).toContain("dtsep is at");
    await page.goto(`${printed.match(/http:\S+/)[0]}#graph=figure1&t=0`);
    await expect(page.locator("#read-permanent")).toHaveText("104");
    const reloaded = page.waitForEvent("load");
    utimesSync("www/src/timing.js", new Date(), new Date());
    await reloaded;
    await expect(page.locator("#read-permanent")).toHaveText("104");
  } finally {
    await page.close();
    process.kill(-server.pid);
  }
});

for (const [outcome, rustup, seconds, route] of [
  ["succeeds", "exit 0", 600, "rustup"],
  ["fails", "exit 1", 600, "debian"],
  ["hangs", "exec sleep 3600", 1, "debian"],
]) {
  test(`the build takes the ${route} route if rustup's download ${outcome}`, () => {
    // These fakes describe a Debian machine whose Rust lacks the wasm target.
    const fakes = { rustup, rustc: "echo /no/such/folder", "apt-get": "exit 1" };
    const folder = test.info().outputPath("bin");
    mkdirSync(folder, { recursive: true });
    for (const [name, script] of Object.entries(fakes)) {
      writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    }
    const { stdout, stderr } = spawnSync("bash", ["-euc", "source scripts/tools.sh; choose_route; echo $ROUTE"], {
      env: {
        ...process.env,
        PATH: `${folder}:${process.env.PATH}`,
        DTSEP_TOOLCHAIN: "",
        DTSEP_RUSTUP_SECONDS: seconds,
      },
      encoding: "utf8",
    });
    expect(stdout).toBe(`${route}\n`);
    expect(stderr.includes("rustup failed")).toBe(route === "debian");
  });
}
