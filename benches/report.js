// Measures every figure of docs/performance.md and prints its tables. Run by `./build.sh bench`.

import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { dtsep, host } from "../tests/browser/support.js";
import { exactReach, stepTimes } from "./in-browser.js";
import { figureTime, frameWork, longestDragTask, memoryGrowth, pausedWork } from "./page.js";

const figure = (value) => (value >= 100 ? Math.round(value).toLocaleString("en") : value.toPrecision(3));

function printTable(headings, rows) {
  for (const cells of [headings, headings.map(() => "---"), ...rows]) console.log(`| ${cells.join(" | ")} |`);
  console.log();
}

/** The median seconds of an ensemble on one thread and on two, taking turns. */
function ensembleTimes() {
  const time = (threads) => {
    const start = performance.now();
    dtsep(`ensemble --n 64 --k 16 --l 4 --runs 20000 --seed 1 --threads ${threads}`.split(" "));
    return (performance.now() - start) / 1000;
  };
  const rounds = Array.from({ length: 5 }, () => [time(1), time(2)]);
  return [0, 1].map((side) => rounds.map((round) => round[side]).sort((a, b) => a - b)[2]);
}

const { seeds, draws, steps } = JSON.parse(
  execFileSync("cargo", ["bench", "--quiet", "--locked", "--bench", "native"], {
    stdio: ["ignore", "pipe", "inherit"],
  }),
);
const site = await host();
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });

/** Measures something in a fresh page. */
async function inPage(fragment, measure) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(`${site.url}#${fragment}`);
  await page.locator(".view:visible canvas").first().waitFor();
  await page.waitForTimeout(1000);
  const result = await measure(page);
  await page.close();
  return result;
}

const wasm = await inPage("t=0", (page) => page.evaluate(stepTimes, seeds));
const [oneCore, twoCores] = ensembleTimes();
const figureSeconds = await inPage("view=experiment&seed=1", figureTime);
const pair = (what, against, [first, second], unit, target, inverse = false) => [
  what,
  against,
  `${figure(first)} ${unit}, ${figure(second)} ${unit}`,
  inverse ? `${figure(second / first)}× faster` : `${figure(first / second)}×`,
  target,
];

console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${browser.version()}\n`);
printTable(
  ["What", "Against", "Measured", "Ratio", "Target"],
  [
    pair("`uniform` draw, native", "Fisher–Yates shuffle", [draws.uniform, draws.shuffle], "ns", "≤ 1×"),
    pair("`sis` draw, native", "Algorithm S as printed", [draws.sis, draws.printed], "ns", "≥ 100×", true),
    ...["uniform", "sis"].map((name) =>
      pair(`\`${name}\` step in Chromium`, "the same, native", [wasm[name], steps[name].small], "ns", "≤ 1.5×"),
    ),
    pair("`sis` step in Chromium", "Algorithm S in JavaScript", [wasm.sis, wasm.printed], "ns", "≥ 100×", true),
    ...Object.entries(steps).flatMap(([name, { small, large, smallBytes, largeBytes }]) => [
      pair(`\`${name}\` step, n = 640`, "n = 64", [large, small], "ns", "≤ 12×"),
      pair(`\`${name}\` memory, n = 640`, "n = 64", [largeBytes / 1000, smallBytes / 1000], "KB", "≤ 12×"),
    ]),
    pair("Ensemble on two cores", "one core", [twoCores, oneCore], "s", "≥ 1.8×", true),
    pair(
      "The figure’s `sis` runs in the page",
      "their steps alone",
      [figureSeconds.sis, 5 * 1000 * 1024 * wasm.sis * 1e-9],
      "s",
      "≤ 3×",
    ),
  ],
);

const growth = (megabytes) => `${megabytes.map(figure).join(", ")} MB`;
const memory = await inPage("n=64&k=16&l=4&seed=1&speed=max", memoryGrowth);
printTable(
  ["The page", "Measured", "Target"],
  [
    [
      "Main-thread work in a frame, 95th percentile, n = 256, k = 128",
      `${figure(await inPage("n=256&k=128&seed=1", frameWork))} ms`,
      "< 8 ms",
    ],
    ["The same at top speed", `${figure(await inPage("n=256&k=128&seed=1&speed=max", frameWork))} ms`, "< 8 ms"],
    [
      "Longest task while dragging the sliders end to end",
      `${figure(await inPage("n=64&k=16&seed=1", longestDragTask))} ms`,
      "≤ 50 ms",
    ],
    ["Script time in 2 s, paused", `${await inPage("n=256&k=128&seed=1&t=9", pausedWork)} ms`, "0"],
    ["Memory after 1, 2 and 3 × 10⁷ steps", growth(memory.steps), "flat"],
    ["Memory after 500, 1,000 and 1,500 changes of setup", growth(memory.changes), "flat"],
    ["The whole figure: both dynamics, and 8,002 exact curves", `${figure(figureSeconds.whole)} s`, ""],
  ],
);

const { exact, megabytes } = await inPage("t=0", (page) => page.evaluate(exactReach));
printTable(["l at n = 64", ...Object.keys(exact)], [["Exact, of 40 graphs", ...Object.values(exact)]]);
console.log(`Peak WebAssembly memory over those graphs: ${figure(megabytes)} MB`);

await browser.close();
site.close();
