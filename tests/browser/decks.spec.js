// Embeds in a slide deck and in an article: the keyboard, the sliders, printing, sleep and touch.

import { coloursOf, deck, expect, gap, test } from "./host-site.js";
import { nativeXi, press } from "./support.js";

const slideOf = (page) => page.evaluate(() => Reveal.getIndices().h);
const hostHasKeys = (page) => expect.poll(() => page.frames()[1].evaluate(() => document.hasFocus())).toBe(false);

test.describe("with a touch screen", () => {
  test.use({ hasTouch: true });

  test("after a click or a tap in an embed, the clicker still turns the deck's slides", async ({
    page,
    visit,
    frameTo,
  }) => {
    await visit(deck(frameTo("seed=1&t=5&sliders=k"), "The end"));
    const frame = page.frameLocator("iframe");
    await expect(frame.locator("#step-text")).toHaveText("5");
    for (const act of [
      () => frame.locator("#step").click(),
      () => frame.locator("#step").tap(),
      () => frame.locator("#panel-graph canvas:visible").click(),
      () => frame.locator("#embed-k").click(),
      async () => {
        await frame.locator("#embed-k-box").click();
        await page.keyboard.press("Enter");
      },
      () => frame.locator("#play").click(),
    ]) {
      await act();
      await hostHasKeys(page);
      await page.keyboard.press("PageDown");
      await expect.poll(() => slideOf(page), String(act)).toBe(1);
      await page.keyboard.press("PageUp");
      await expect.poll(() => slideOf(page)).toBe(0);
    }
  });

  test("a finger on a zoomed embed scrolls the article", async ({ page, visit, frameTo }) => {
    await visit(frameTo("seed=1&t=5&zoom=3,0.5,0.1") + gap(3000));
    await expect(page.frameLocator("iframe").locator("canvas.zoomed")).toBeVisible();
    const devTools = await page.context().newCDPSession(page);
    const touch = (type, y) =>
      devTools.send("Input.dispatchTouchEvent", { type, touchPoints: y ? [{ x: 400, y }] : [] });
    await expect(async () => {
      await touch("touchStart", 350);
      for (let y = 330; y > 100; y -= 20) await touch("touchMove", y);
      await touch("touchEnd");
      expect(await page.evaluate(() => scrollY)).toBeGreaterThan(100);
    }).toPass({ timeout: 20_000 });
  });
});

test("someone who tabs into an embed gets its keys", async ({ page, visit, frameTo }) => {
  await visit(deck(frameTo("seed=1&t=5"), "The end"));
  const frame = page.frameLocator("iframe");
  await frame.locator("#step").click();
  await expect(frame.locator("#step-text")).toHaveText("6");
  await hostHasKeys(page);
  await expect(async () => {
    await page.keyboard.press("Tab");
    expect(await page.frames()[1].evaluate(() => document.hasFocus())).toBe(true);
  }).toPass();
  await frame.locator("#step").press("Enter");
  await page.keyboard.press("PageDown");
  await expect(frame.locator("#step-text")).toHaveText("8");
  expect(await slideOf(page)).toBe(0);
});

test("an embedded lesson hands the clicker back after its last scene", async ({ page, visit, frameTo }) => {
  await visit(deck(frameTo("lesson=beats&scene-number=6"), "The end"));
  const frame = page.frameLocator("iframe");
  await frame.locator("#scene-after").focus();
  await page.keyboard.press("PageDown");
  await expect(frame.locator("#outcome h3")).toHaveText("What you have learnt");
  await page.keyboard.press("PageDown");
  await hostHasKeys(page);
  await page.keyboard.press("PageDown");
  await expect.poll(() => slideOf(page)).toBe(1);
  await expect(frame.locator("#outcome h3")).toHaveText("What you have learnt");
});

test("an embed offers the sliders that its link names, clear of its picture", async ({ page, visit, frameTo }) => {
  await visit(frameTo("seed=1&t=0&sliders=n,l,hop"));
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("#embed-sliders label:visible")).toHaveText(["n vertices", "l matches"]);
  await frame.locator("#embed-n").fill("30");
  const canvas = frame.locator("#panel-graph canvas:visible");
  await expect(canvas).toHaveAccessibleName(/30 vertices/);
  for (const size of [
    { width: 800, height: 450 },
    { width: 360, height: 480 },
  ]) {
    await page.locator("iframe").evaluate((frame, size) => Object.assign(frame, size), size);
    await expect(async () => {
      const [sliders, picture] = [await frame.locator("#embed-sliders").boundingBox(), await canvas.boundingBox()];
      expect(sliders.x + sliders.width <= picture.x || sliders.y + sliders.height <= picture.y).toBe(true);
      expect(Math.min(picture.width, picture.height)).toBeGreaterThan(300);
      expect(picture.x + picture.width).toBeLessThan(size.width + 12);
    }).toPass();
  }
  await visit(frameTo("sliders=seed"));
  await expect(frame.locator("#answer")).toContainText("sliders: must be names of sliders");
});

test("Share previews an embed, and its code gives that embed in another site", async ({ page, site, visit }) => {
  await page.goto(`${site}#n=12&k=4&seed=3&t=7`);
  await press(page, "Share");
  await expect(page.locator("iframe")).toHaveCount(0);
  await page.click("#embedding summary");
  await page.getByRole("checkbox", { name: "l", exact: true }).uncheck();
  const frame = page.frameLocator("iframe");
  const expectEmbed = async () => {
    await expect(frame.locator("#embed-sliders label:visible")).toHaveText(["n vertices", "k particles"]);
    await expect(frame.locator("#read-xi")).toHaveText(nativeXi("n=12&k=4&seed=3", 7));
    await expect.poll(() => coloursOf(frame.locator("#panel-graph canvas:visible"))).toBeGreaterThan(20);
  };
  await expectEmbed();
  const code = await page.getByLabel("To embed it in a page").inputValue();
  expect(code).toContain('data-external="1"');
  await visit(code);
  await expectEmbed();
});

/** Prints the host's page, and returns the words that each frame put on paper. */
async function printedInFrames(page) {
  const frames = page.frames().slice(1);
  for (const frame of frames) {
    await frame.waitForFunction(() => document.body?.dataset.state === "ready", null, {
      polling: 100,
      timeout: 15_000,
    });
    await frame.evaluate(() =>
      addEventListener("beforeprint", () => {
        window.printed = [...document.querySelectorAll("#paper :is(svg title, p)")].map((part) => part.textContent);
      }),
    );
  }
  await page.pdf();
  return Promise.all(frames.map((frame) => frame.evaluate(() => window.printed?.join(" | "))));
}

test("an embed that was never in sight prints its picture, also in a deck's PDF @slow", async ({
  page,
  visit,
  frameTo,
}) => {
  const frames = [frameTo("seed=1&t=30"), frameTo("seed=2&t=40&show=chi2")];
  const wanted = [
    expect.stringMatching(/^The graph.*seed 1; step 30$/),
    expect.stringMatching(/^χ².*seed 2; step 40$/),
  ];
  // The deck moves its slides for printing, which reloads their frames. Reading a frame that has gone throws,
  // and `toPass` then tries again, while `expect.poll` would fail.
  const expectPrinted = () =>
    expect(async () => expect(await printedInFrames(page)).toEqual(wanted)).toPass({ timeout: 50_000 });
  await visit(gap(3000) + frames.join(""));
  await expectPrinted();
  await visit(deck("First", "Second", "Third", "Fourth", ...frames), "?print-pdf");
  await expect(page.locator(".pdf-page")).toHaveCount(6);
  await expectPrinted();
});

test("embeds out of sight give up their workers, and come back at the same step @slow", async ({
  page,
  visit,
  frameTo,
}) => {
  const others = ["lesson=relaxation&scene-number=3", "view=samplers", "t=9&show=density,mixing,eigenvalues&n=10&k=3"];
  await visit(
    frameTo("seed=1&speed=200&show=graph,chi2&vs-l=5") +
      gap(3000) +
      others.map((link) => frameTo(link)).join("") +
      gap(3000),
  );
  const frame = page.frameLocator("iframe >> nth=0");
  const step = async () => Number((await frame.locator("#read-t").textContent()).replaceAll(",", ""));
  await expect.poll(step).toBeGreaterThan(100);
  await frame.locator("#play").click();
  // Out of sight nothing is redrawn, so the readout has to reach the paused step first.
  const pausedStep = async () =>
    Number((await frame.locator("body").evaluate(() => location.hash)).match(/&t=(\d+)/)?.[1]);
  await expect.poll(async () => (await step()) - (await pausedStep())).toBe(0);
  await page.evaluate(() => scrollTo(0, 99_999));
  for (const inner of page.frames().slice(1))
    await expect(inner.locator("body")).toHaveAttribute("data-state", "ready");
  await expect.poll(() => page.workers().length, { timeout: 60_000 }).toBe(0);
  const t = await step();

  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(() => page.workers().length).toBeGreaterThan(0);
  await expect(frame.locator("#panel-chi2 canvas")).toHaveAccessibleName(/exact mean/);
  expect(await step()).toBe(t);
  await frame.locator("#step").click();
  await expect(frame.locator("#xi-first")).toHaveText(nativeXi("seed=1", t + 1));
  await expect(frame.locator("#xi-second")).toHaveText(nativeXi("seed=1&l=5", t + 1));
  await expect.poll(() => coloursOf(frame.locator("#panel-chi2 canvas"))).toBeGreaterThan(20);

  await page.locator("iframe").last().scrollIntoViewIfNeeded();
  const last = page.frameLocator("iframe >> nth=3");
  await last.locator("#step").click();
  await expect(last.locator("#panel-density canvas")).toHaveAccessibleName(/at step 10,/);
});
