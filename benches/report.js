// Measures the figures of docs/performance.md and prints their tables. Run by `./build.sh bench [PART]`.

import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { commandLine, host } from "../tests/browser/support.js";
import { exactReach, stepTimes } from "./in-browser.js";
import { figureTime, frameWork, longestDragTask, memoryGrowth, pausedWork } from "./page.js";
import { overhear, POINTS, respond } from "./sliders.js";

const dtsep = commandLine("release");

const figure = (value) => (value >= 100 ? Math.round(value).toLocaleString("en") : value.toPrecision(3));

const natively = (argument) =>
  JSON.parse(execFileSync("cargo", ["bench", "--quiet", "--locked", "--bench", "native", "--", String(argument)]));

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
async function inPage(fragment, measure, { url } = site) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.addInitScript(overhear);
  await page.goto(`${url}#${fragment}`);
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
    for (const [name, value] of Object.entries({ ...natively(seed), ...(await page.evaluate(stepTimes, seed)) })) {
      means[name] = (means[name] ?? 0) + value / 8;
    }
  }
  return means;
}

async function engine() {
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
      ...["parallel", "shuffle"].map((name) =>
        pair(
          `\`${name}\` step, native`,
          "a loop for the ring alone",
          [times[`${name}OnRing`], times[`${name}Loop`]],
          "ns",
          "≤ 1.5×",
        ),
      ),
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

  console.log(`The whole figure, with both dynamics and 8,002 exact curves: ${figure(figureSeconds.whole)} s\n`);
}

/** Medians of three rounds. With BASELINE naming another build's dist/, the two take turns. */
async function smoothness() {
  const baseline = process.env.BASELINE && (await host(process.env.BASELINE));
  const busy = ({ elapsed, onCore }) => `${figure(elapsed)} ms (${figure(onCore)})`;
  const rows = [];
  for (const [what, fragment, measure] of [
    ["Work in a frame, gliding", "n=256&k=128&seed=1", frameWork],
    ["Work in a frame, at top speed", "n=256&k=128&seed=1&speed=max", frameWork],
    ["Longest task in a drag", "n=64&k=16&seed=1", longestDragTask],
  ]) {
    const sides = [site, baseline].filter(Boolean).map((where) => ({ where, rounds: [] }));
    for (const _round of [1, 2, 3])
      for (const { where, rounds } of sides) rounds.push(await inPage(fragment, measure, where));
    const [now, before] = sides.map(({ rounds }) => rounds.sort((a, b) => a.elapsed - b.elapsed)[1]);
    const ratio = (clock) => (now[clock] / before[clock]).toFixed(2);
    rows.push([what, busy(now), ...(before ? [busy(before), `${ratio("elapsed")} (${ratio("onCore")})`] : [])]);
  }
  printTable(["The page", "Measured", ...(baseline ? ["Baseline", "Ratio"] : [])], rows);
  baseline?.close();
}

async function sliders() {
  const measured = await inPage("t=0", async (page) => {
    const all = [];
    for (const point of POINTS) all.push({ ...point, ...(await page.evaluate(respond, point)) });
    return all;
  });
  const worst = (what, key, unit, target, sign = 1) => {
    const sorted = measured.toSorted((a, b) => sign * (b[key] - a[key]));
    return [
      what,
      target,
      `${figure(sorted[sorted.length >> 1][key])} ${unit}`,
      ...sorted.slice(0, 2).map((point) => `${figure(point[key])} at \`${point.link}\``),
    ];
  };
  printTable(
    [`Over ${measured.length} settings`, "Target", "Median", "Worst", "Next worst"],
    [
      worst("Graph on screen", "graph", "ms", "≤ 100 ms"),
      worst("First step", "firstStep", "ms", "≤ 1,000 ms"),
      worst("Top speed", "rate", "steps/s", "≥ 50 steps/s", -1),
    ],
  );
  const chains = measured.filter(({ sampler }) => sampler === "chain");
  console.log(`The chain was picked at ${chains.length}: ${chains.map(({ link }) => link).join(", ")}\n`);
}

async function memory() {
  const growth = (samples) =>
    ["heap", "process"]
      .map((part) => `${part} ${samples.map((sample) => figure(sample[part])).join(", ")} MB`)
      .join("; ");
  const { steps, changes } = await inPage("n=64&k=16&l=4&seed=1&speed=max", memoryGrowth);
  printTable(
    ["At rest and over time", "Measured"],
    [
      ["Script time in 2 s, paused", `${await inPage("n=256&k=128&seed=1&t=9", pausedWork)} ms`],
      ["Memory after 1, 2 and 3 × 10⁷ steps", growth(steps)],
      ["Memory after 500, 1,000 and 1,500 changes of setup", growth(changes)],
    ],
  );
}

async function reach() {
  const { exact, megabytes } = await inPage("t=0", (page) => page.evaluate(exactReach));
  printTable(["l at n = 64", ...Object.keys(exact)], [["Exact, of 40 graphs", ...Object.values(exact)]]);
  console.log(`Peak WebAssembly memory over those graphs: ${figure(megabytes)} MB`);
}

function reading() {
  const row = ([form, small, large]) => [
    form,
    `${figure(small)} ms`,
    `${figure(large)} ms`,
    `${figure(large / small)}×`,
  ];
  printTable(["Form", "20,000 edges or entries", "200,000", "Ratio"], natively("reading").map(row));
}

const PARTS = { engine, sliders, smoothness, memory, reach, reading };
const wanted = process.argv[2];
if (wanted && !Object.hasOwn(PARTS, wanted)) {
  console.error(`error: the parts are ${Object.keys(PARTS).join(", ")}, not “${wanted}”`);
  process.exitCode = 2;
}
console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${browser.version()}\n`);
for (const [name, measure] of Object.entries(PARTS)) if (name === (wanted ?? name)) await measure();
await browser.close();
site.close();
