// WebKitGTK has the engine of Safari. It is driven through its own WebDriver server, on a virtual screen.

import { spawn, spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { createServer } from "node:net";
import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import { nativeXi } from "../browser/support.js";
import { expectGoodReport, serveChecks } from "./self-check.js";

const isInstalled = ["WebKitWebDriver", "xvfb-run"].every((name) => spawnSync("which", [name]).status === 0);
const miniBrowser = () =>
  readdirSync("/usr/lib")
    .map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`)
    .find(existsSync);

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  webkit: async ({}, use) => {
    const port = await freePort();
    const driver = spawn("xvfb-run", ["-a", "WebKitWebDriver", `--port=${port}`], { stdio: "ignore", detached: true });
    async function post(path, body) {
      const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method: "POST", body: JSON.stringify(body) });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`WebKit: ${value.message}`);
      return value;
    }
    try {
      await expect(() => fetch(`http://127.0.0.1:${port}/status`)).toPass({ timeout: 30_000 });
      const options = { "webkitgtk:browserOptions": { binary: miniBrowser(), args: ["--automation"] } };
      const { sessionId } = await post("session", { capabilities: { alwaysMatch: options } });
      await use({
        visit: (url) => post(`session/${sessionId}/url`, { url }),
        evaluate: (read) => post(`session/${sessionId}/execute/sync`, { script: `return (${read})()`, args: [] }),
      });
    } finally {
      // The negative id ends the whole group: the screen, the driver and the browser.
      process.kill(-driver.pid);
    }
  },
});

test.skip(!isInstalled, "WebKitWebDriver or xvfb-run is not installed");

test("WebKit replays the pinned links, and takes a lesson @slow", async ({ webkit }) => {
  const { url, report, close } = await serveChecks();
  await webkit.visit(url);
  const found = await report;
  close();
  expectGoodReport(found);
});

test("WebKit runs the offline file @slow", async ({ webkit }) => {
  await webkit.visit(`${pathToFileURL("dist/dtsep-offline.html")}#n=12&k=4&seed=2&t=30`);
  const look = () => ({
    xi: document.querySelector("#read-xi")?.textContent,
    plot: document.querySelector("#panel-chi2 canvas")?.ariaLabel,
    errors: document.querySelectorAll(".notice.error").length,
  });
  await expect
    .poll(() => webkit.evaluate(look))
    .toEqual({ xi: nativeXi("n=12&k=4&seed=2", 30), plot: expect.stringContaining("exact mean"), errors: 0 });
});
