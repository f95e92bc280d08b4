// Measures every figure of docs/performance.md and prints its tables. Run by `./build.sh bench`.

import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { commandLine, host } from "../tests/browser/support.js";
import { exactReach, stepTimes } from "./in-browser.js";
import { figureTime, frameWork, longestDragTask, memoryGrowth, pausedWork } from "./page.js";

const dtsep = commandLine("release");

const figure = (value) => (value >= 100 ? Math.round(value).toLocaleString("en") : value.toPrecision(3));

function printTable(headings, rows) {
  for (const cells of [headings, headings.map(() => "---"), ...rows]) console.log(`| ${cells.join(" | ")} |`);
  console.log();
}

/** The best seconds of an ensemble on one thread and on two, taking turns. */
function ensembleTimes() {
  const time = (threads) => {
    const start = performance.now();
    dtsep(`ensemble --n 64 --k 16 --l 4 --runs 20000 --seed 1 --threads ${threads}`.split(" "));
    return (performance.now() - start) / 1000;
  };
  const rounds = Array.from({ length: 11 }, () => [time(1), time(2)]);
  return [0, 1].map((side) => Math.min(...rounds.map((round) => round[side])));
}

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

/** The mean over eight seeds' graphs, with native code and the browser taking turns. */
async function engineTimes(page) {
  const means = {};
  for (let seed = 1; seed <= 8; seed++) {
    const native = execFileSync("cargo", ["bench", "--quiet", "--locked", "--bench", "native", "--", String(seed)]);
    for (const [name, value] of Object.entries({ ...JSON.parse(native), ...(await page.evaluate(stepTimes, seed)) })) {
      means[name] = (means[name] ?? 0) + value / 8;
    }
  }
  return means;
}

const times = await inPage("t=0", engineTimes);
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
    pair("`uniform` draw, native", "Fisher–Yates shuffle", [times.uniformDraw, times.shuffle], "ns", "≤ 1×"),
    pair("`sis` draw, native", "Algorithm S as printed", [times.sisDraw, times.printed], "ns", "≥ 100×", true),
    pair(
      "`sis` step in Chromium",
      "Algorithm S in JavaScript",
      [times.sisInWasm, times.printedInJs],
      "ns",
      "≥ 100×",
      true,
    ),
    ...["uniform", "sis"].flatMap((name) => {
      const of = (...keys) => keys.map((key) => times[name + key]);
      return [
        pair(`\`${name}\` step in Chromium`, "the same, native", of("InWasm", "Step64"), "ns", "≤ 1.5×"),
        pair(`\`${name}\` step, n = 640`, "n = 64", of("Step640", "Step64"), "ns", "≤ 12×"),
        pair(
          `\`${name}\` memory, n = 640`,
          "n = 64",
          of("Bytes640", "Bytes64").map((bytes) => bytes / 1000),
          "KB",
          "≤ 12×",
        ),
      ];
    }),
    pair("Ensemble on two cores", "one core", [twoCores, oneCore], "s", "≥ 1.8×", true),
    pair(
      "The figure’s `sis` runs in the page",
      "their steps alone",
      [figureSeconds.sis, 5 * 1000 * 1024 * times.sisInWasm * 1e-9],
      "s",
      "≤ 3×",
    ),
  ],
);

const busy = ({ elapsed, onCore }) => `${figure(elapsed)} ms (${figure(onCore)} ms on a core)`;
const growth = (samples) =>
  ["heap", "process"]
    .map((part) => `${part} ${samples.map((sample) => figure(sample[part])).join(", ")} MB`)
    .join("; ");
const drags = [];
for (const _round of [1, 2, 3]) drags.push(await inPage("n=64&k=16&seed=1", longestDragTask));
drags.sort((a, b) => a.elapsed - b.elapsed);
const memory = await inPage("n=64&k=16&l=4&seed=1&speed=max", memoryGrowth);
printTable(
  ["The page", "Measured", "Target"],
  [
    [
      "Main-thread work in a frame, 95th percentile, n = 256, k = 128",
      busy(await inPage("n=256&k=128&seed=1", frameWork)),
      "< 8 ms",
    ],
    ["The same at top speed", busy(await inPage("n=256&k=128&seed=1&speed=max", frameWork)), "< 8 ms"],
    ["Longest task while dragging the sliders end to end", busy(drags[1]), "≤ 50 ms"],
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
