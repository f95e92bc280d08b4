// Playwright drives only its own build of Firefox. So an installed one is given a page that tests itself.

import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { expect, test } from "@playwright/test";
import sirv from "sirv";

const NAMES = [process.env.FIREFOX, "firefox", "firefox-esr", "/Applications/Firefox.app/Contents/MacOS/firefox"];
const firefox = NAMES.find((name) => name && spawnSync(name, ["--version"]).status === 0);

const EXTRAS = {
  "/checks.html": ["text/html", '<!doctype html><script type="module" src="checks.js"></script>'],
  "/checks.js": ["text/javascript", readFileSync("tests/other-browsers/checks.js")],
  "/pinned.json": ["application/json", readFileSync("tests/pinned.json")],
  "/pinned-copies.js": ["text/javascript", readFileSync("tests/browser/pinned-copies.js")],
  "/pinned-copies.json": ["application/json", readFileSync("tests/pinned-copies.json")],
};

/** Whatever Firefox would fetch for itself goes to our own server, and no further. */
const preferences = (port) => ({
  "network.proxy.type": 1,
  "network.proxy.http": "127.0.0.1",
  "network.proxy.http_port": port,
  "network.proxy.ssl": "127.0.0.1",
  "network.proxy.ssl_port": port,
  "network.proxy.allow_bypass": false,
  "network.proxy.failover_direct": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "browser.startup.homepage_override.mstone": "ignore",
});

test("Firefox replays the pinned links, and takes a lesson @slow", async () => {
  test.skip(!firefox, "Firefox is not installed");
  const files = sirv("dist");
  const server = createServer(async (request, response) => {
    const [type, content] = EXTRAS[request.url] ?? [];
    if (type) return response.writeHead(200, { "Content-Type": type }).end(content);
    if (request.url !== "/report") return files(request, response);
    server.emit("report", await json(request));
    response.end();
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const [{ port }, profile] = [server.address(), test.info().outputPath("profile")];
  mkdirSync(profile);
  const lines = Object.entries(preferences(port)).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(`${profile}/user.js`, lines.join(""));

  const flags = ["--headless", "--no-remote", "--profile", profile, `http://127.0.0.1:${port}/checks.html`];
  const browser = spawn(firefox, flags, { stdio: "ignore", timeout: 110_000, env: { ...process.env, HOME: profile } });
  const { pinned, copies, lesson, failure } = await new Promise((resolve) => {
    server.on("report", resolve);
    browser.on("exit", () => resolve({ failure: "Firefox ended without a report" }));
  });
  browser.kill();
  server.close();

  expect(failure).toBeUndefined();
  expect(pinned).toEqual(
    JSON.parse(EXTRAS["/pinned.json"][1]).map(({ link, positions, chi2 }) => ({ link, positions, chi2 })),
  );
  expect(copies).toEqual(JSON.parse(EXTRAS["/pinned-copies.json"][1]));
  expect(lesson.errors).toEqual([]);
  expect(lesson.scenes).toHaveLength(7);
  expect(lesson.scenes[0]).toMatch(/Yes, 99\.9991/);
});
