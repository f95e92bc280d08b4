// Measures the figures of docs/performance.md, and prints each table under the heading that it has there.
// Run by `./build.sh bench [PART]`.

import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { commandLine, host } from "../tests/browser/support.js";
import { buildTimes } from "./build.js";
import { firstViewFiles } from "./download.js";
import { copyMemory, copyTimes, exactCounts, exactMixingTime, stepTimes } from "./in-browser.js";
import { figureTime, frameWork, longestDragTask, memoryGrowth, pausedWork } from "./page.js";
import { forwardWorkerResults, responseTimes, SETTINGS } from "./sliders.js";

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];
const VIEWPORT = { width: 1366, height: 768 };
/** The paper's figure has five ensembles of 1,000 runs of 1,024 steps. */
const FIGURE_STEPS = 5 * 1000 * 1024;

/** Each has between 11,000 and 15,000 sets of k vertices. */
const EXACT_LINKS = [
  "n=16&k=8&l=2",
  "n=16&k=8&l=8",
  "n=19&k=5&l=9",
  "n=25&k=4&l=4",
  "n=25&k=4&l=8",
  "n=25&k=4&l=12",
  "n=45&k=3&l=4",
  "n=45&k=3&l=10",
  "n=173&k=2&l=4",
  "n=173&k=2&l=10",
  "n=173&k=2&l=16",
];

const dtsep = commandLine("release");

const format = (value) => (value >= 100 ? Math.round(value).toLocaleString("en") : value.toPrecision(3));

const both = (values, unit) => values.map((value) => `${format(value)} ${unit}`).join(", ");
const ratio = ([ours, theirs], unit) => [both([ours, theirs], unit), `${format(ours / theirs)}×`];
const speedUp = ([ours, theirs], unit) => [both([ours, theirs], unit), `${format(theirs / ours)}× faster`];

const runNativeBench = (argument) =>
  JSON.parse(execFileSync("cargo", ["bench", "--quiet", "--locked", "--bench", "native", "--", String(argument)]));

function printTable(title, headings, rows) {
  console.log(`## ${title}\n`);
  for (const cells of [headings, headings.map(() => "---"), ...rows]) console.log(`| ${cells.join(" | ")} |`);
  console.log();
}

/** The least seconds that an ensemble takes on one thread and on two, in interleaved runs. */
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

/** Opens a fresh page at a link's fragment, and returns what `measure` makes of that page. */
async function inPage(fragment, measure, { url } = site) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.addInitScript(forwardWorkerResults);
  await page.goto(`${url}#${fragment}`);
  await page.locator(".view:visible canvas").first().waitFor();
  await page.waitForTimeout(1000);
  const result = await measure(page);
  await page.close();
  return result;
}

/** Means over the seeds' graphs. Native code and the browser alternate, so that both meet the same load. */
async function engineMeans(page) {
  const means = {};
  for (const seed of SEEDS) {
    const measured = { ...runNativeBench(seed), ...(await page.evaluate(stepTimes, seed)) };
    for (const [name, value] of Object.entries(measured)) means[name] = (means[name] ?? 0) + value / SEEDS.length;
  }
  return means;
}

async function engine() {
  const means = await inPage("t=0", engineMeans);
  const [oneCore, twoCores] = ensembleTimes();
  const figureSeconds = await inPage("view=experiment&seed=1", figureTime);

  const stepRows = (dynamics) => {
    const of = (...keys) => keys.map((key) => means[dynamics + key]);
    const kilobytes = of("Bytes640", "Bytes64").map((bytes) => bytes / 1000);
    return [
      [`\`${dynamics}\` step in Chromium`, "the same, native", ...ratio(of("InWasm", "Step64"), "ns"), "≤ 1.3×"],
      [`\`${dynamics}\` step, n = 640`, "n = 64", ...ratio(of("Step640", "Step64"), "ns"), "≤ 12×"],
      [`\`${dynamics}\` memory, n = 640`, "n = 64", ...ratio(kilobytes, "KB"), "≤ 12×"],
    ];
  };
  const ringRow = (dynamics) => [
    `\`${dynamics}\` step, native`,
    "a loop for the ring alone",
    ...ratio([means[`${dynamics}OnRing`], means[`${dynamics}Loop`]], "ns"),
    "≤ 1.5×",
  ];

  printTable(
    "The engine",
    ["What", "Against", "Measured", "Ratio", "Target"],
    [
      [
        "`uniform` draw, native",
        "Fisher–Yates shuffle",
        ...ratio([means.uniformDraw, means.fisherYates], "ns"),
        "≤ 1×",
      ],
      ["`sis` draw, native", "Algorithm S as printed", ...speedUp([means.sisDraw, means.printed], "ns"), "≥ 100×"],
      [
        "`sis` step in Chromium",
        "Algorithm S in JavaScript",
        ...speedUp([means.sisInWasm, means.printedInJs], "ns"),
        "≥ 100×",
      ],
      ...["uniform", "sis"].flatMap(stepRows),
      ...["parallel", "shuffle"].map(ringRow),
      ["Ensemble on two cores", "one core", ...speedUp([twoCores, oneCore], "s"), "≥ 1.8×"],
      [
        "The figure’s `sis` runs in the page",
        "their steps alone",
        ...ratio([figureSeconds.sis, FIGURE_STEPS * means.sisInWasm * 1e-9], "s"),
        "≤ 3×",
      ],
    ],
  );
  console.log(`The whole figure, with both dynamics and 8,002 exact curves, takes ${format(figureSeconds.whole)} s.\n`);
}

async function copies() {
  const { fan75, fan60, general, tenfold } = await inPage("t=0", (page) => page.evaluate(copyTimes));
  const kilobytes = [];
  for (const count of [1_000_000, 100_000])
    kilobytes.push(await inPage("t=0", (page) => page.evaluate(copyMemory, count)));
  printTable(
    "Many copies",
    ["What", "Against", "Measured", "Ratio", "Target"],
    [
      ["A copy’s step on the fan, `hop` 0.75", "a `Simulation` step", ...speedUp(fan75, "ns"), "≥ 40×"],
      ["A copy’s step on the fan, `hop` 0.6", "a `Simulation` step", ...speedUp(fan60, "ns"), "≥ 20×"],
      ["A copy’s step on C(64, 4)", "a `Simulation` step", ...ratio(general, "ns"), "≤ 0.8×"],
      [
        "A step of 100,000 copies",
        "10,000 copies",
        ...ratio(
          tenfold.map((time) => time / 1e6),
          "ms",
        ),
        "≤ 11×",
      ],
      ["Memory of 1,000,000 copies", "100,000 copies", ...ratio(kilobytes, "KB"), "≤ 11×"],
    ],
  );
  const rows = [];
  for (const link of EXACT_LINKS) {
    const cells = [];
    for (const dynamics of ["uniform", "sis"]) {
      const result = await inPage("t=0", (page) => page.evaluate(exactMixingTime, `${link}&dynamics=${dynamics}`));
      cells.push(
        typeof result === "string"
          ? "too large"
          : `${result.t.toLocaleString("en")} steps in ${format(result.seconds)} s`,
      );
    }
    rows.push([`\`${link}\``, ...cells]);
  }
  printTable("The exact distance", ["Setup", "`uniform`", "`sis`"], rows);
}

async function sliders() {
  const measured = await inPage("t=0", async (page) => {
    const all = [];
    for (const setting of SETTINGS) all.push({ ...setting, ...(await page.evaluate(responseTimes, setting)) });
    return all;
  });
  const ascending = (key) => measured.toSorted((a, b) => a[key] - b[key]);
  const cells = (worstFirst, key, unit) => [
    `${format(worstFirst[worstFirst.length >> 1][key])} ${unit}`,
    ...worstFirst.slice(0, 2).map((setting) => `${format(setting[key])} at \`${setting.link}\``),
  ];
  printTable(
    "The sliders",
    [`Over ${measured.length} settings`, "Target", "Median", "Worst", "Next worst"],
    [
      ["Graph on screen", "≤ 100 ms", ...cells(ascending("graph").reverse(), "graph", "ms")],
      ["First step", "≤ 1,000 ms", ...cells(ascending("firstStep").reverse(), "firstStep", "ms")],
      ["Top speed", "≥ 50 steps/s", ...cells(ascending("rate"), "rate", "steps/s")],
    ],
  );
  const chains = measured.filter(({ sampler }) => sampler === "chain");
  console.log(`The page picks the chain at ${chains.length} of these settings.\n`);
}

/** Medians of three rounds. If BASELINE names another build's dist/, the two builds alternate. */
async function smoothness() {
  const baseline = process.env.BASELINE && (await host(process.env.BASELINE));
  const sites = baseline ? [site, baseline] : [site];
  const cells = ({ elapsed, cpu }) => [`${format(elapsed)} ms`, `${format(cpu)} ms`];
  const median = (rounds) => rounds.toSorted((a, b) => a.elapsed - b.elapsed)[1];
  const rows = [];
  for (const [what, fragment, measure] of [
    ["Work in a frame, gliding", "n=256&k=128&seed=1", frameWork],
    ["Work in a frame, at top speed", "n=256&k=128&seed=1&speed=max", frameWork],
    ["Longest task in a drag", "n=64&k=16&seed=1", longestDragTask],
  ]) {
    const rounds = sites.map(() => []);
    for (const _round of [1, 2, 3]) {
      for (const [index, where] of sites.entries()) rounds[index].push(await inPage(fragment, measure, where));
    }
    rows.push([what, ...rounds.map(median).flatMap(cells)]);
  }
  const baselineHeadings = baseline ? ["Baseline, elapsed", "Baseline, CPU"] : [];
  printTable("Smoothness", ["Main thread", "Elapsed time", "CPU time", ...baselineHeadings], rows);
  if (baseline) baseline.close();
}

async function memory() {
  const growth = (samples) =>
    ["heap", "process"]
      .map((part) => `${part} ${samples.map((sample) => format(sample[part])).join(", ")} MB`)
      .join("; ");
  const { steps, changes } = await inPage("n=64&k=16&l=4&seed=1&speed=max", memoryGrowth);
  printTable(
    "Memory",
    ["At rest and over time", "Measured"],
    [
      ["Script time in 2 s, paused", `${await inPage("n=256&k=128&seed=1&t=9", pausedWork)} ms`],
      ["Memory after 1, 2 and 3 × 10⁷ steps", growth(steps)],
      ["Memory after 500, 1,000 and 1,500 changes of setup", growth(changes)],
    ],
  );
}

/** This table is in docs/model.md. */
async function reach() {
  const { exact, megabytes } = await inPage("t=0", (page) => page.evaluate(exactCounts));
  printTable(
    "Where exactness ends",
    ["l at n = 64", ...Object.keys(exact)],
    [["Exact, of 40 graphs", ...Object.values(exact)]],
  );
  console.log(`WebAssembly memory peaks at ${format(megabytes)} MB over those graphs.\n`);
}

function reading() {
  const row = ([form, small, large]) => [
    form,
    `${format(small)} ms`,
    `${format(large)} ms`,
    `${format(large / small)}×`,
  ];
  const headings = ["Form", "20,000 edges or entries", "200,000", "Ratio"];
  printTable("Reading graphs", headings, runNativeBench("reading").map(row));
}

async function download() {
  const page = await browser.newPage({ viewport: VIEWPORT });
  const files = await firstViewFiles(page, site.url);
  await page.close();
  const size = (pattern) =>
    `${format(files.filter(({ name }) => pattern.test(name)).reduce((sum, { bytes }) => sum + bytes, 0) / 1000)} KB`;
  printTable(
    "Download size",
    ["First view", "Compressed", "Target"],
    [
      ["WebAssembly", size(/\.wasm$/), ""],
      ["JavaScript", size(/\.js$/), ""],
      ["Fonts", size(/\.woff2?$/), ""],
      ["HTML and CSS", size(/\.(html|css)$/), ""],
      ["All files", size(/./), "≤ 450 KB"],
    ],
  );
}

async function build() {
  const { fresh, unchanged } = await buildTimes();
  printTable(
    "Build time",
    ["Until the page answers", "Measured", "Target"],
    [
      ["`git clone`, then `./build.sh serve`", `${format(fresh)} s`, "≤ 180 s"],
      ["`./build.sh serve` again, with nothing changed", `${format(unchanged)} s`, ""],
    ],
  );
}

const PARTS = { engine, copies, sliders, smoothness, memory, reach, reading, download, build };
const wanted = process.argv[2];
if (wanted && !Object.hasOwn(PARTS, wanted)) {
  console.error(`error: the parts are ${Object.keys(PARTS).join(", ")}, not “${wanted}”`);
  process.exitCode = 2;
}
console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${browser.version()}\n`);
for (const [name, measure] of Object.entries(PARTS)) if (name === (wanted ?? name)) await measure();
await browser.close();
site.close();
