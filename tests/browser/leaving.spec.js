// Files that leave the page: the downloaded page, data and pictures, also from a sandbox.

import { readFileSync } from "node:fs";
import { expect, test } from "./host-site.js";
import { dtsep, exported, nativeXi, pickFile, press, pressExport, rowsOf } from "./support.js";

async function downloadFrom(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
}

async function downloadedPage(page) {
  await press(page, "Share");
  return (await downloadFrom(page, () => page.getByRole("link", { name: "Download this page" }).click())).text;
}

const asSrcdoc = (html) =>
  `<iframe width="1200" height="700" srcdoc="${html.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"></iframe>`;

test("the downloaded page opens as the page stood, also in a srcdoc frame", async ({ page, site, visit }) => {
  await page.goto(`${site}#n=12&k=4&seed=2&t=30&vs-dynamics=sis`);
  await visit(asSrcdoc(await downloadedPage(page)));
  await page.context().setOffline(true);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("#xi-second")).toHaveText(nativeXi("n=12&k=4&seed=2&dynamics=sis", 30));
  await frame.getByRole("link", { name: "Take the first lesson" }).click();
  await expect(frame.locator("#outcome h3")).toHaveText("Let them choose");
});

test("the downloaded page holds a graph that is too large for a link @slow", async ({ page, site, visit }) => {
  await page.goto(`${site}#t=0`);
  const edges = Array.from({ length: 1200 }, (_, at) => `a_long_name_${at} a_long_name_${at + 1}`);
  await pickFile(page, "path.edgelist", edges.join("\n"));
  await expect(page.locator("#facts")).toContainText("too large for a link");
  await visit(await downloadedPage(page));
  for (const _ of ["opened", "reloaded"]) {
    await expect(page.locator("#panel-graph canvas:visible")).toHaveAccessibleName(/1,?201 vertices/);
    await page.reload();
  }
});

test("a sandbox that blocks downloads claims no save, and offers another way @slow", async ({ page, site, visit }) => {
  await visit(`<iframe sandbox="allow-scripts" width="1200" height="700" src="${site}#n=9&k=3&seed=1&t=4"></iframe>`);
  const frame = page.frameLocator("iframe");
  const click = (name) => frame.getByRole("button", { name, exact: true }).click();
  const offer = frame.getByRole("dialog", { name: "Did the file arrive?" });
  await click("Share");
  await click("Save the setup");
  expect(JSON.parse(await offer.getByLabel("The file’s text").inputValue()).setup).toMatchObject({ n: "9", seed: "1" });
  await offer.getByRole("button", { name: "Close" }).click();
  await click("GIF of The graph");
  await frame.getByLabel("Steps", { exact: true }).fill("1");
  await click("Make the GIF");
  await expect.poll(() => offer.locator("img").evaluate((image) => image.naturalWidth)).toBeGreaterThan(100);
  await expect(frame.locator("body")).not.toContainText("Saved");
});

test("any range of steps is exported by replay, within a limit, and can be cancelled", async ({ page, site }) => {
  await page.goto(`${site}#n=9&k=3&seed=1&t=40`);
  await expect(page.locator("#read-t")).toHaveText("40");
  await pressExport(page, "CSV of Positions");
  const ask = async (first, last) => {
    await page.getByLabel("From step").fill(String(first));
    await page.getByLabel("to step").fill(String(last));
    await press(page, "Make the CSV");
  };
  const status = page.locator("#positions-status");
  for (const [first, last, words] of [
    [0, 1_000_000, "up to 1,000,000 steps. Ask for a shorter range."],
    [5, 4, "must not come before"],
    [0.5, 4, "whole number"],
    [2e9, 2e9, "At step"],
  ]) {
    await ask(first, last);
    await expect(status).toContainText(words);
  }
  await press(page, "Cancel");
  await expect(status).toHaveText("Cancelled.");

  const { name, text } = await downloadFrom(page, () => ask(500, 30_000));
  const native = rowsOf(dtsep("run --n 9 --k 3 --seed 1 --steps 30000".split(" "))).slice(500);
  const lines = native.map(([t, , positions]) => `${t},${positions.replaceAll(" ", ",")}\n`);
  expect(text === `\uFEFFt,particle_1,particle_2,particle_3\n${lines.join("")}`).toBe(true);
  expect(name).toMatch(/^dtsep-positions-uniform-cycle.*-n9-k3-l2-seed-1-steps-500-to-30000\.csv$/);
  await expect(page.locator("#read-t")).toHaveText("40");
});

test("a CSV's name carries its setup and seed", async ({ page, site }) => {
  await page.goto(`${site}#n=9&k=3&dynamics=parallel&hop=0.5&seed=77&t=4`);
  await expect(page.locator("#read-t")).toHaveText("4");
  const { name } = await downloadFrom(page, () => pressExport(page, "CSV of χ² against t"));
  expect(name).toMatch(/^dtsep-chi2-parallel-cycle.*-n9-k3-.*hop-0\.5-seed-77-step-4\.csv$/);
});

test("an exported SVG brings its font, and its exponents clear the axis in a wider one too", async ({
  page,
  site,
  visit,
}) => {
  await page.goto(`${site}#seed=1&t=400`);
  await expect(page.locator("#read-t")).toHaveText("400");
  const svg = String(await exported(page, "SVG of χ² against t"));
  const measure = () =>
    page.evaluate(async () => {
      await document.fonts.ready;
      const boxes = (selector) => [...document.querySelectorAll(selector)].map((node) => node.getBBox());
      const [axis] = boxes('path[stroke-width="1.2"]');
      const beside = boxes("text:has([dy])").filter(
        ({ x, y }) => x < axis.x && y > axis.y - 15 && y < axis.y + axis.height,
      );
      return {
        hasFont: [...document.fonts].some(({ status }) => status === "loaded"),
        clearance: Math.min(...beside.map(({ x, width }) => axis.x - x - width)),
        labels: beside.length,
      };
    });
  for (const [picture, hasFont] of [
    [svg, true],
    [svg.replace(/font-family="[^"]*"/, 'font-family="monospace"'), false],
  ]) {
    await visit(picture);
    const measured = await measure();
    expect(measured.hasFont).toBe(hasFont);
    expect(measured.labels).toBeGreaterThan(1);
    expect(measured.clearance).toBeGreaterThan(2);
  }
});
