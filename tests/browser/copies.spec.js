// The Density and Mixing panels, which run many copies beside the run on screen.

import { collisionsIn, drawingOf, watchDrawings } from "./drawings.js";
import { dataOf, dtsep, expect, expectStep, flagsOf, press, rowsOf, showMore, stepOf, test } from "./support.js";

const density = (page) => page.locator("#panel-density canvas");
const mixing = (page) => page.locator("#panel-mixing canvas");

const numbersIn = (rows) => rows.map((row) => Object.values(row).map((cell) => (cell === "" ? null : Number(cell))));
const nativeRows = (command, link, t) => numbersIn(rowsOf(dtsep(command, "--steps", t, flagsOf(link))).slice(1));

/** The exact distance is a long sum, whose rounding may differ between machines. */
const nearly = (rows) => rows.map((row) => row.map((cell) => cell && expect.closeTo(cell, 10)));

test("the first screen has no tab for them, and starts no copies", async ({ page, open }) => {
  await open("seed=1&t=5");
  const tabs = page.getByRole("button", { name: /^(Density|Mixing)$/ });
  await expect(tabs).toHaveCount(0);
  await showMore(page);
  await expect(tabs).toHaveCount(2);
  await press(page, "Density");
  await expect(density(page)).toHaveAccessibleName(/1,000 copies at step 5,/);
});

for (const link of [
  "n=20&k=6&l=2&start=block&seed=4",
  "graph=one-way-ring&n=40&k=12&dynamics=parallel&start=block&seed=4&copies=300",
  "graph=grid&n=16&k=5&dynamics=rooks&seed=4&copies=200",
])
  test(`Density follows the timeline, with the command line's numbers: ${link}`, async ({ page, open }) => {
    await open(`${link}&t=30&show=graph,density`);
    await expect(density(page)).toHaveAccessibleName(/at step 30,/);
    await press(page, "Step back");
    await expect(density(page)).toHaveAccessibleName(/at step 29,/);
    expect(numbersIn(await dataOf(page, "Density by vertex"))).toEqual(nearly(nativeRows("density", link, 29)));
  });

test("Mixing has the command line's numbers and mixing time", async ({ page, open }) => {
  const link = "n=12&k=6&l=1&start=block&seed=2";
  const native = nativeRows("mixing", link, 25);
  const [mixingTime] = native.find(([, exact]) => exact <= 0.25);
  await open(`${link}&t=25&show=graph,mixing`);
  await expect(mixing(page)).toHaveAccessibleName(
    new RegExp(`at step 25, the lower bound is .* exactly ${mixingTime} steps`),
  );
  await expect(async () =>
    expect(numbersIn(await dataOf(page, "Distance from equilibrium"))).toEqual(nearly(native)),
  ).toPass();
});

test("Mixing says why it has no exact distance, or no distance at all", async ({ page, open }) => {
  await open("n=64&k=32&start=block&seed=1&t=10&show=mixing");
  await expect(page.locator("#no-exact-distance")).toContainText("20,000");
  await expect(mixing(page)).toHaveAccessibleName(/lower bound is 0\.99/);
  await open("dynamics=parallel&seed=1&t=10&show=mixing");
  await expect(mixing(page)).toHaveAccessibleName(/Nothing to plot/);
});

test("too many copies are refused with the limit, and the run goes on", async ({ page, open }) => {
  await open("n=1024&k=512&seed=1&t=3&copies=1000000&show=graph,density");
  await expect(density(page)).toHaveAccessibleName(/limit of 256 MB/);
  await press(page, "Step");
  await expectStep(page, 4);
});

test("the run does not wait for slow copies, which say where they are", async ({ page, open }) => {
  await open("n=256&k=64&seed=1&copies=50000&speed=max&show=graph,density");
  await expect.poll(() => stepOf(page)).toBeGreaterThan(20_000);
  await press(page, "Pause");
  await expect(density(page)).toHaveAccessibleName(/at step/);
  const [, reached] = (await density(page).getAttribute("aria-label")).match(/at step ([\d,]+),/);
  expect(Number(reached.replaceAll(",", ""))).toBeLessThan(await stepOf(page));
});

test("answers=0 hides the exact curves, in the exports too", async ({ page, open }) => {
  await open("n=10&k=5&l=0&start=block&seed=1&t=40&answers=0&show=density,mixing");
  for (const canvas of [density(page), mixing(page)]) {
    await expect(canvas).toHaveAccessibleName(/at step 40,/);
    await expect(canvas).not.toHaveAccessibleName(/exact/);
  }
  for (const title of ["Density by vertex", "Distance from equilibrium"])
    expect(new Set((await dataOf(page, title)).map(({ exact }) => exact))).toEqual(new Set([""]));
});

test("a second run and a kept curve have copies of their own, and sizes share a scaled clock", async ({
  page,
  open,
}) => {
  await watchDrawings(page);
  await open("n=8&k=4&l=0&start=block&seed=1&t=60&vs-n=12&vs-k=6&show=graph,density,mixing");
  const times = ["n=8&k=4", "n=12&k=6"].map(
    (size) => nativeRows("mixing", `${size}&l=0&start=block&seed=1`, 60).find(([, exact]) => exact <= 0.25)[0],
  );
  const bothTimes = new RegExp(`exactly ${times[0]} steps.*exactly ${times[1]} steps`);
  await expect(mixing(page)).toHaveAccessibleName(bothTimes);
  await expect.poll(async () => JSON.stringify((await drawingOf(page, "#panel-mixing")).texts)).toContain("scaled");
  const second = nativeRows("density", "n=12&k=6&l=0&start=block&seed=1", 60);
  await expect(density(page)).toHaveAccessibleName(/at step 60,.*at step 60,/);
  expect(numbersIn(await dataOf(page, "Density by vertex, second run"))).toEqual(nearly(second));

  await open("n=12&k=6&l=0&start=block&seed=1&t=60");
  await expectStep(page, 60);
  await page.keyboard.press("k");
  await page.fill("#k-box", "4");
  await page.press("#k-box", "Enter");
  await page.fill("#n-box", "8");
  await page.press("#n-box", "Enter");
  await showMore(page);
  await press(page, "Mixing");
  await expect(mixing(page)).toHaveAccessibleName(bothTimes);
});

test("no label of either panel meets a curve or another label @slow", async ({ page, open }) => {
  await watchDrawings(page);
  for (const link of [
    "n=14&k=7&l=0&start=block&t=20",
    "n=14&k=7&l=0&start=block&t=20&vs-dynamics=sis",
    "graph=grid&n=100&k=30&dynamics=swap&start=block&t=300",
  ]) {
    await open(`${link}&seed=1&show=graph,density,mixing`);
    for (const panel of ["#panel-density", "#panel-mixing"]) {
      await expect(page.locator(`${panel} canvas`)).toHaveAccessibleName(/at step (20|300),/);
      await expect.poll(async () => collisionsIn(await drawingOf(page, panel)), link).toEqual([]);
    }
  }
});
