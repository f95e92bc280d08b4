// How long the build takes for someone who has just cloned the repository.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

// A shared target folder would let the clone reuse this checkout's build.
const env = { ...process.env, CARGO_TARGET_DIR: undefined };

async function secondsOf(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** Runs `./build.sh serve` in a folder until the page answers, and then stops the server. */
async function serveOnce(cwd) {
  const server = spawn("bash", ["build.sh", "serve", "0"], { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(server, "exit");
  try {
    for await (const line of createInterface(server.stdout)) {
      const url = line.match(/^dtsep is at (\S+)/)?.[1];
      if (url && (await fetch(url)).ok) return;
    }
    throw new Error("./build.sh serve ended before the page answered");
  } finally {
    server.kill();
    await exited;
  }
}

/** Seconds until the page answers, from a fresh clone of the current commit and then a second time. */
export async function buildTimes() {
  const folder = mkdtempSync(join(tmpdir(), "dtsep-"));
  try {
    const fresh = await secondsOf(() => {
      execFileSync("git", ["clone", "--quiet", ".", folder]);
      return serveOnce(folder);
    });
    return { fresh, unchanged: await secondsOf(() => serveOnce(folder)) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
