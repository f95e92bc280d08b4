import { readFileSync } from "node:fs";
import { dataOf, dtsep, expect, exported, press, rowsOf, runToTheEnd, test, type } from "./support.js";

const TABLED = JSON.parse(readFileSync("tests/reference.json", "utf8")).alpha_n64_k16_over_500_random_graphs;

test("one click reruns the paper's figure @slow", async ({ page, open }) => {
  await open("view=experiment&seed=1");
  await runToTheEnd(page);
  const exponents = await dataOf(page, "Exponents");
  expect(exponents).toHaveLength(10);
  for (const { dynamics, l, runs, alpha, error, theory } of exponents) {
    expect(runs).toBe("1000");
    expect(Math.abs(alpha - TABLED[dynamics][l])).toBeLessThan(0.08);
    expect(Math.abs(alpha - theory)).toBeLessThan(4 * error);
  }
  expect(Math.abs(exponents[0].alpha - 2)).toBeLessThan(0.03 + 2 * exponents[0].error);
  expect(String(await exported(page, "SVG of Algorithm S: mean χ²"))).toContain("2.02");
  await press(page, "Close");

  await expect(page.locator("#finding")).toHaveText(
    /^Under Algorithm S, α lies between 1\.2\d and 2\.0\d, which agrees .* Under Uniform, .* disagrees with the paper’s claim for every l\.$/,
  );
  await page.click("#all-results summary");
  const row = page.getByRole("table", { name: "Results for Uniform" }).getByRole("row").nth(1);
  const before = await row.textContent();
  await type(page, "#fit-first-box", 8);
  await expect(page.locator("#fit-words")).toContainText("449 to 1,024");
  await expect(row).not.toHaveText(before);
});

test("any number of workers gives the command line's numbers @slow", async ({ page, open }) => {
  const native = rowsOf(dtsep("ensemble --n 12 --k 4 --dynamics sis --seed 5 --runs 1 --graphs 300".split(" "))).slice(
    1,
  );
  for (const cores of [1, 5]) {
    await open("view=experiment&n=12&k=4&dynamics=sis&seed=5");
    await page.evaluate((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
    await press(page, "This setup");
    await type(page, "#runs", 300);
    await runToTheEnd(page);
    const curve = (await dataOf(page, "Mean curves")).filter(({ dynamics }) => dynamics === "sis");
    expect(curve.map(({ t, mean, stderr, theory }) => [t, mean, stderr, theory].map(Number))).toEqual(
      native.map((row) => row.map(Number)),
    );
  }
});

test("α is swept against l, p and diameter @slow", async ({ page, open }) => {
  await open("view=experiment&n=12&k=3&seed=1");
  await press(page, "A range of graphs");
  await type(page, "#runs", 200);
  for (const [against, first, last] of [
    ["l", 0, 6],
    ["p", 0.21, 1],
    ["diameter", 6, 3],
  ]) {
    await page.selectOption("#against", against);
    await runToTheEnd(page);
    const points = await dataOf(page, "Exponents");
    expect(+points[0].x).toBe(first);
    expect(Math.abs(points.at(-1).x - last)).toBeLessThanOrEqual(against === "diameter" ? 1 : 0);
    await expect(page.locator("#finding")).toContainText(/Under Algorithm S.* α .*Under Uniform.* α /);
    expect(points.every(({ alpha }) => alpha > 0.5 && alpha < 2.2)).toBe(true);
  }
});

test("curves arrive while it runs, and it can be cancelled or refused", async ({ page, open }) => {
  await open("view=experiment&seed=1");
  await type(page, "#runs", "many");
  await expect(page.locator("#answer")).toContainText("runs: must be a whole number");
  await type(page, "#runs", 1_000_000);
  await press(page, "Run");
  await expect(page.locator("#trial-status")).toContainText("Running");
  await expect(page.locator("#claim")).toContainText("2.02");
  await press(page, "Cancel");
  await expect(page.locator("#trial-status")).toContainText("Cancelled");
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(2);
  await expect(page.locator("#claim")).toContainText("2.02");
});

test("the address holds the experiment", async ({ page, open }) => {
  await open("view=experiment&n=12&k=3&seed=1&plan=setup&runs=7&steps=240&fit=3-20");
  await runToTheEnd(page);
  await expect(page.locator("#finding")).toContainText("A comparison needs at least 10 runs.");
  await page.click("#all-results summary");
  await expect(page.getByRole("row").nth(1).getByRole("cell").first()).toHaveText("7");
  await expect(page.locator("#fit-words")).toContainText("25 to 240");
});

test("an ensemble says when k/n is not where it settles", async ({ page, open }) => {
  await open("view=experiment&graph=star&n=6&k=2&dynamics=shuffle&seed=1&plan=setup&runs=5");
  await runToTheEnd(page);
  await expect(page.locator("#trial-status")).toContainText("The occupancy stays uneven");
  await expect(page.locator("#finding")).toContainText("levels off");
});

test("each tab opens with a question and a preview, and its plot can be read off @slow", async ({ page, open }) => {
  await open("view=experiment&n=12&k=3&seed=1");
  await expect(page.locator("#question").getByRole("button", { name: "exponent α" })).toBeVisible();
  await expect(page.getByRole("row", { name: /^The paper’s claim/ })).toContainText("2.00 ± 0.03");
  await expect(page.getByRole("row", { name: /^Ours, Algorithm S/ })).toContainText("2.02");
  for (const [tab, finding, reading] of [
    ["The paper’s figure", "preview, with 20 runs for each curve", /^step \d+l = 0: \d/],
    ["This setup", "preview, with 20 runs for each curve", /^step \d+Cycle/],
    ["A range of graphs", "preview, with 20 runs for each point", /^matches l = 3Algorithm S: \d/],
    ["Current", "preview, with 5 runs for each point", /^density.*Uniform: 0\.2/],
    ["One particle", "preview, with 5 runs for each point", /^time.*Uniform: \d/],
    // The gaps of plain cycles are exact, so their preview is the whole study.
    ["Spectral gap", "0.00266 at n = 64", /^vertices n = 16Uniform: 0\.04/],
  ]) {
    await press(page, tab);
    await expect(page.locator("#question")).toContainText("?");
    await expect(page.locator("#finding")).toContainText(finding);
    await expect(page.locator("#trial-status")).toContainText("Ready");
    await page.locator("#experiment canvas:visible").first().hover();
    await expect(page.getByRole("tooltip")).toHaveText(reading);
  }
});

test("a preview stops when its view is left", async ({ page, open }) => {
  await open("view=experiment&plan=setup&n=12&k=3&steps=100000000&seed=1");
  await expect(page.locator("#finding")).toContainText("preview");
  await expect.poll(() => page.workers().length).toBeGreaterThan(2);
  await press(page, "Explore");
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(2);
  await expect(page.locator("#finding")).toBeEmpty();
});

test("an exercise shows neither the claim nor the result", async ({ page, open }) => {
  await open("view=experiment&answers=0&runs=10&seed=1");
  await runToTheEnd(page);
  await expect(page.locator("#claim")).toBeHidden();
  await expect(page.locator("#finding")).toBeEmpty();
});

test("the result claims a difference only where there is one", async ({ page, open }) => {
  // On the complete graph, Algorithm S is uniform.
  for (const [graph, verdict] of [
    ["graph=complete", "cannot tell the two exponents apart"],
    ["l=0", "falls faster under Algorithm S"],
  ]) {
    await open(`view=experiment&plan=setup&n=24&k=6&${graph}&runs=200&seed=1`);
    await runToTheEnd(page);
    await expect(page.locator("#finding")).toContainText(verdict);
  }
});

test("Experiment and Samplers fit a laptop and a projector unscrolled @slow", async ({ page, open }) => {
  for (const [width, mode] of [
    [1366, ""],
    [1024, "&present=1"],
  ]) {
    await page.setViewportSize({ width, height: 768 });
    for (const [link, sentence] of [
      ["view=experiment&runs=10", "#finding"],
      ["view=experiment&plan=gaps", "#finding"],
      ["view=samplers", "#no-bars"],
      ["view=samplers&n=6&l=0", "#bias:has-text('biased')"],
    ]) {
      await open(`${link}&seed=1${mode}`);
      await expect(page.locator(sentence)).toBeVisible();
      const overflow = await page
        .locator(".view:visible")
        .evaluate((view) => [view.scrollWidth - view.clientWidth, view.scrollHeight - view.clientHeight]);
      expect(overflow, link + mode).toEqual([0, 0]);
    }
  }
});
