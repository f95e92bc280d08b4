import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { test } from "@playwright/test";
import { expectGoodReport, serveChecks } from "./self-check.js";

const NAMES = [process.env.FIREFOX, "firefox", "firefox-esr", "/Applications/Firefox.app/Contents/MacOS/firefox"];
const firefox = NAMES.find((name) => name && spawnSync(name, ["--version"]).status === 0);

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
  const { port, url, report, close } = await serveChecks();
  const profile = test.info().outputPath("profile");
  mkdirSync(profile);
  const lines = Object.entries(preferences(port)).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(`${profile}/user.js`, lines.join(""));

  const flags = ["--headless", "--no-remote", "--profile", profile, url];
  const browser = spawn(firefox, flags, { stdio: "ignore", timeout: 110_000, env: { ...process.env, HOME: profile } });
  const ended = new Promise((resolve) =>
    browser.on("exit", () => resolve({ failure: "Firefox ended without a report" })),
  );
  const found = await Promise.race([report, ended]);
  browser.kill();
  close();
  expectGoodReport(found);
});
