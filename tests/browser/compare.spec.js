// Two runs side by side, and what else a link brings back.

import { readFileSync } from "node:fs";
import { decode } from "modern-gif";
import { drawingOf, watchDrawings } from "./drawings.js";
import {
  address,
  dataOf,
  dtsep,
  expect,
  expectAddress,
  expectStep,
  exported,
  flagsOf,
  nativeXi,
  pickFile,
  press,
  pressExport,
  rowsOf,
  showMore,
  stepOf,
  test,
  type,
} from "./support.js";

async function expectBothRuns(page, first, second, t) {
  await expectStep(page, t);
  await expect(page.locator("#xi-first")).toHaveText(nativeXi(first, t));
  await expect(page.locator("#xi-second")).toHaveText(nativeXi(second, t));
}

const labelsOf = (page) => page.locator("#label-first, #label-second");

test("each side is the command line's run, whichever key differs @slow", async ({ page, open }) => {
  for (const [first, changes, second, labels] of [
    ["start=block", "vs-dynamics=sis", "start=block&dynamics=sis", ["Uniform", "Algorithm S"]],
    ["l=2", "vs-l=7", "l=7", ["l = 2", "l = 7"]],
    ["n=24", "vs-n=300&vs-k=9", "n=300&k=9", ["n = 24, k = 6", "n = 300, k = 9"]],
    ["l=3", "vs-graph=grid", "graph=grid", ["Cycle with 3 matches", "Grid"]],
    ["matches=1-19", "vs-l=1", "l=1", ["matches chosen by hand", "second run"]],
    ["k=6", "vs-start=1,2", "start=1,2", ["random start, k = 6", "start chosen by hand, k = 2"]],
    ["dynamics=parallel&hop=0.5", "vs-dynamics=swap", "dynamics=swap", ["Parallel", "Swap"]],
    ["dynamics=shuffle", "vs-hop=1", "dynamics=shuffle&hop=1", ["q = 0.75", "q = 1"]],
    ["dynamics=rooks", "vs-birds=2", "dynamics=rooks&birds=2", ["birds 0", "birds 2"]],
    ["n=24", "vs-sampler=chain", "sampler=chain", ["exact steps", "approximate steps"]],
  ]) {
    await open(`${first}&seed=7&t=60&${changes}`);
    await expectBothRuns(page, `${first}&seed=7`, `${second}&seed=7`, 60);
    await expect(labelsOf(page)).toHaveText(labels);
  }
  await open("seed=7&t=60&vs-seed=8");
  await expectBothRuns(page, "seed=7", "seed=8", 60);
});

test("Compare starts a second run, and both keep to one clock", async ({ page, open }) => {
  await open("start=block&seed=3&t=0");
  await press(page, "Compare");
  await expect.poll(() => Object.keys(address(page)).filter((key) => key.startsWith("vs-"))).toEqual(["vs-dynamics"]);
  const [first, second] = ["start=block&seed=3", "start=block&dynamics=sis&seed=3"];
  await press(page, "Step");
  await expectBothRuns(page, first, second, 1);
  await page.locator("#timeline").fill("70");
  await press(page, "Step back");
  await expectBothRuns(page, first, second, 69);
  await expect(page.locator("#panel-chi2 canvas")).toHaveAccessibleName(
    /For Uniform, .* step 69\. For Algorithm S, .* step 69\./,
  );

  await page.locator("#speed").fill("12");
  await press(page, "Play");
  await expect.poll(() => stepOf(page)).toBeGreaterThan(2000);
  await press(page, "Pause");
  await expect(async () => {
    const t = Number(address(page).t);
    expect(await page.locator("#xi-first, #xi-second").allTextContents()).toEqual([
      nativeXi(first, t),
      nativeXi(second, t),
    ]);
  }).toPass();

  const t = await stepOf(page);
  await press(page, "Stop comparing");
  await expect(page.locator("#xi-second")).toBeHidden();
  await expect.poll(() => address(page)["vs-dynamics"]).toBeUndefined();
  await expect(page.locator("#read-xi")).toHaveText(nativeXi(first, t));
});

test("the controls change both runs, or the second alone", async ({ page, open }) => {
  await open("n=30&seed=3&t=0&vs-l=9");
  await type(page, "#n-box", 10);
  await expectAddress(page, { n: "10", l: "2", "vs-l": "5" });
  await type(page, "#n-box", 40);
  await expectAddress(page, { n: "40", "vs-l": "9" });
  await page.getByRole("radio", { name: /^The second run only/ }).check();
  await expect(page.locator("#l-box")).toHaveValue("9");
  await type(page, "#k-box", 11);
  await expectAddress(page, { k: "6", "vs-k": "11", "vs-l": "9" });
  await type(page, "#k-box", 99);
  await expect(page.locator("#answer")).toContainText("k: must be a whole number from 0 to 40");
  await showMore(page);
  await page.selectOption("#graph", "star");
  await expectAddress(page, { "vs-graph": "star" });
  await page.reload();
  await page.locator("#timeline").fill("30");
  await expectBothRuns(page, "n=40&seed=3", "graph=star&n=40&k=11&seed=3", 30);
});

test("a second run that cannot be is named, and can be left out", async ({ page, open }) => {
  for (const [link, cause] of [
    ["vs-colour=red", "vs-colour: is not a setting"],
    ["k=16&vs-n=10", "vs-n: does not suit the rest of the setup (k: must be"],
    ["kept1-l=3", "kept1-l: needs kept1-t"],
    ["vs-l=99", "vs-l: must be a whole number from 0 to 12"],
  ]) {
    await open(`${link}&seed=1&t=4`);
    await expect(page.locator("#answer")).toContainText(cause);
  }
  await press(page, "Open the link without “vs-l”");
  await expectStep(page, 4);
  await open("n=100&seed=1&t=4&vs-graph=random&vs-p=0.001");
  await expect(page.locator("#fault")).toContainText("The second run cannot go on");
  await page.locator("#fault").getByRole("button", { name: "Stop comparing" }).click();
  await expect(page.locator("#read-xi")).toHaveText(nativeXi("n=100&seed=1", 4));
});

test("a run that is far slower holds the other back @slow", async ({ page, open }) => {
  const second = "graph=grid&n=400&k=6&sampler=chain&seed=2";
  await open("n=24&k=6&seed=2&speed=max&vs-graph=grid&vs-n=400&vs-sampler=chain");
  await expect.poll(() => stepOf(page)).toBeGreaterThan(200);
  await press(page, "Pause");
  await expect(async () => {
    const t = Number(address(page).t);
    expect(await page.locator("#xi-first, #xi-second").allTextContents()).toEqual([
      nativeXi("seed=2", t),
      nativeXi(second, t),
    ]);
  }).toPass();
});

test("both graphs and their positions fit a projector, an embed and a phone", async ({ page, open }) => {
  for (const [mode, width, height] of [
    ["present=1", 1024, 768],
    ["embed=1", 960, 600],
    ["embed=1", 400, 300],
    ["theme=light", 390, 800],
  ]) {
    await page.setViewportSize({ width, height });
    await open(`${mode}&seed=1&t=9&vs-dynamics=sis`);
    await expect(page.locator("#xi-second")).toHaveText(nativeXi("dynamics=sis&seed=1", 9));
    for (const part of await page.locator("#panel-graph :is(canvas, h3, dl), #step-count").all())
      await expect(part, `${mode} at ${width}`).toBeInViewport({ ratio: 0.99 });
  }
});

test("the exports have both runs @slow", async ({ page, open }) => {
  await open("seed=5&t=20&vs-dynamics=sis");
  await expectBothRuns(page, "seed=5", "dynamics=sis&seed=5", 20);
  const words = String(await exported(page, "SVG of The graph")).replace(/<[^>]*>/g, "");
  for (const text of [
    "Uniform",
    "Algorithm S",
    nativeXi("seed=5", 20),
    nativeXi("dynamics=sis&seed=5", 20),
    "Second run",
  ])
    expect(words).toContain(text);
  const native = rowsOf(dtsep("run", "--steps=20", flagsOf("dynamics=sis&seed=5")));
  expect(Number((await dataOf(page, "χ² against t, second run")).at(-1).chi2)).toBe(Number(native.at(-1)[1]));

  await pressExport(page, "GIF of The graph");
  await page.fill("#film-steps", "1");
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Make the GIF")]);
  const { width, height, frames } = decode(new Uint8Array(readFileSync(await download.path())).buffer);
  expect([width > 2 * height, frames.length > 5]).toEqual([true, true]);
});

test("a link and a saved file bring back the kept curves, the zoom and the tabs @slow", async ({ page, open }) => {
  await watchDrawings(page);
  await open("n=32&k=8&l=0&seed=1&t=300");
  await expectStep(page, 300);
  await page.keyboard.press("k");
  await type(page, "#l-box", 3);
  await page.check("#dynamics-sis");
  await page.locator("#timeline").fill("50");
  await expectStep(page, 50);
  await press(page, "Space–time");
  for (const panel of ["graph", "board"]) await page.locator(`#panel-${panel} canvas:visible`).press("+");
  await expectAddress(page, {
    "kept1-t": "300",
    "kept1-l": "0",
    tabs: "spacetime",
    zoom: expect.stringMatching(/^1\.5,/),
    "board-zoom": "1.5",
  });

  const screen = async () => {
    const drawings = await Promise.all(
      ["graph", "board", "chi2", "spacetime"].map((name) => drawingOf(page, `#panel-${name}`)),
    );
    return drawings.map((drawing) => [drawing?.texts, drawing?.lines]);
  };
  await expect(page.locator("#panel-chi2 canvas")).toHaveAccessibleName(/exact mean.*Kept: Uniform, l = 0/);
  await expect(page.locator("#read-permanent")).toHaveText(/\d/);
  await expect.poll(async () => JSON.stringify(await screen())).toContain("the mean is dashed");
  const kept = await dataOf(page, "Kept curves");
  const saved = await exported(page, "Save the setup");
  await press(page, "Close");
  const before = await screen();

  await page.reload();
  await expect.poll(screen).toEqual(before);
  expect((await dataOf(page, "Kept curves")).map(({ t, chi2 }) => [t, chi2])).toEqual(
    kept.map(({ t, chi2 }) => [t, chi2]),
  );
  await open("seed=9&t=0");
  await pickFile(page, "setup.json", saved);
  await expect.poll(screen).toEqual(before);
});

test("answers=0 hides the mean of a kept curve too", async ({ page, open }) => {
  await open("seed=1&t=5&answers=0&kept1-t=30&kept1-l=0&vs-k=3");
  await expect.poll(() => dataOf(page, "Kept curves")).toHaveLength(30);
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(5);
  expect((await dataOf(page, "Kept curves")).filter(({ exact_mean }) => exact_mean)).toEqual([]);
  expect(String(await exported(page, "SVG of χ² against t"))).not.toContain("mean");
});

test("choosing the second run's dynamics for the first makes the runs change places", async ({ page, open }) => {
  await open("seed=1&t=3&vs-dynamics=sis");
  await page.check("#dynamics-sis");
  await expectAddress(page, { dynamics: "sis", "vs-dynamics": "uniform" });
});
