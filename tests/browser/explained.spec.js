// The page explains itself where it stands.

import { drawingOf, watchDrawings } from "./drawings.js";
import { dtsep, expect, expectAddress, expectStep, press, rowsOf, test, vertexOnCycle } from "./support.js";

const term = (page, name) => page.getByRole("button", { name, exact: true }).first();

test("each symbol of the first screen has words beside it, and opens its definition", async ({ page, open }) => {
  await open("seed=1&t=5");
  for (const [name, words] of [
    ["matches", "extra edge"],
    ["permutation σ", "written in cycles"],
    ["positions ξ", "vertex that each particle is on"],
    ["allowed permutations, per A", "the permanent of A"],
    ["distance χ²", "how unevenly"],
    ["Relaxation time", "forget where it started"],
    ["Hole", "grey arrows"],
    ["Rooks board", "light squares"],
  ]) {
    await term(page, name).click();
    await expect(page.locator("#definition")).toContainText(words);
    await expect(page.locator("#definition")).toBeInViewport({ ratio: 1 });
    await page.keyboard.press("Escape");
    await expect(page.locator("#definition")).toBeEmpty();
  }
  await expect(page.getByRole("link", { name: /^the paper$/i }).first()).toHaveAttribute(
    "href",
    "https://arxiv.org/abs/1806.09227",
  );
  await page.getByRole("link", { name: "Take the first lesson" }).click();
  await expect(page.locator("#lessons h2")).toHaveText(/^1\./);
});

test("a definition opens by keyboard, works no control, and is the one in Help and the lessons", async ({
  page,
  open,
}) => {
  await open("dynamics=sis&seed=1&t=5&lock=0");
  await term(page, "allowed permutation").click();
  await expect(page.locator("#dynamics-sis")).toBeChecked();
  await term(page, "Hole").press(" ");
  const definition = await page.locator("#definition p").last().textContent();
  await expect(page.locator("#play")).toHaveAccessibleName("Play");
  await page.keyboard.press("Tab");
  await expect(page.locator("#definition")).toBeEmpty();
  await press(page, "Help and shortcuts");
  await expect(page.locator("dialog dd").filter({ hasText: definition })).toHaveCount(1);
  await open("lesson=at-once&scene=2&present=1");
  await page.locator("#lessons").getByRole("button", { name: "hole", exact: true }).click();
  await expect(page.locator("#definition")).toContainText(definition);
  await page.keyboard.press("Escape");
  await expectAddress(page, { present: "1" });
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });

  test("a tap opens a definition within the screen, and another closes it", async ({ page, open }) => {
    await open("seed=1&t=5");
    await term(page, "Match").tap();
    await expect(page.locator("#definition")).toBeInViewport({ ratio: 1 });
    await page.tap("h1");
    await expect(page.locator("#definition")).toBeEmpty();
  });
});

test("pointing at a plot reads off the command line's values", async ({ page, open }) => {
  await open("seed=1&t=90");
  await expect(page.locator("#panel-chi2 canvas")).toHaveAccessibleName(/exact mean/);
  await page.locator("#panel-chi2 canvas").hover();
  await expect(page.getByRole("tooltip")).toContainText("exact mean");
  const [step, run] = await page.getByRole("tooltip").locator("p").allTextContents();
  const [, chi2] = rowsOf(dtsep("run", "--seed=1", "--steps", step.replace("step ", ""))).at(-1);
  expect(run).toBe(`this run: ${Number(chi2).toPrecision(4)}`);

  await page.locator("#panel-occupancy canvas").hover();
  await expect(page.getByRole("tooltip")).toHaveText(/^vertex \d+share/);
  const [vertex, share] = (await page.getByRole("tooltip").locator("p").allTextContents()).map((line) =>
    line.split(" ").at(-1),
  );
  const visits = rowsOf(dtsep("run", "--seed=1", "--steps=90")).filter(
    ([t, , xi]) => t > 0 && xi.split(" ").includes(vertex),
  );
  expect(Number(share)).toBeCloseTo(visits.length / 90, 3);
  await page.locator("h1").hover();
  await expect(page.getByRole("tooltip")).toHaveCount(0);
});

test("pointing at a cycle of σ marks its vertices on the graph", async ({ page, open }) => {
  await watchDrawings(page);
  await open("seed=1&t=40");
  await expectStep(page, 40);
  const cycle = page.locator("#read-sigma .cycle").nth(2);
  await cycle.hover();
  const marks = async () => (await drawingOf(page, "#panel-graph")).discs.filter(({ opacity }) => opacity === 0.7);
  const vertices = (await cycle.textContent()).match(/\d+/g);
  await expect.poll(marks).toHaveLength(vertices.length);
  const origin = await page.locator("#panel-graph canvas:visible").boundingBox();
  for (const [index, { x, y }] of (await marks()).entries()) {
    const [expectedX, expectedY] = await vertexOnCycle(page, vertices[index], 24);
    expect(Math.hypot(origin.x + x - expectedX, origin.y + y - expectedY)).toBeLessThan(2);
  }
  await page.locator("h1").hover();
  await expect.poll(marks).toEqual([]);
});

test("the current says why it is less than a student expects", async ({ page, open }) => {
  await open("graph=one-way-ring&n=400&k=200&dynamics=parallel&hop=0.5&seed=1&t=9&show=current");
  await expect(page.locator("#current-words")).toHaveText(
    /0\.500\. It is 0\.147 because .*q = 0\.5, which leaves 0\.250, .*blocked/,
  );
});

test("Share offers a panel first and a format second", async ({ page, open }) => {
  await open("seed=1&t=5");
  await press(page, "Share");
  await expect(page.locator("#shared-panel")).toHaveValue("graph");
  expect(await page.locator("dialog :is(button, input, select, a, summary):visible").count()).toBeLessThanOrEqual(13);
  await page.selectOption("#shared-panel", "chi2");
  await expect(page.locator("dialog .buttons").last().getByRole("button")).toHaveText([
    "PNG",
    "SVG",
    "GIF",
    "CSV of χ² against t",
  ]);
});
