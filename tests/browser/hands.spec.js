import { address, expect, expectAddress, expectStep, press, showMore, test, type } from "./support.js";

/** A key as another layout sends it. */
const strike = (page, key, code) =>
  page.evaluate((init) => document.body.dispatchEvent(new KeyboardEvent("keydown", { ...init, bubbles: true })), {
    key,
    code,
  });

test("a clicker steps the run, wherever the focus was left", async ({ page, open }) => {
  await open("seed=1&t=5");
  await expectStep(page, 5);
  for (const [focused, key, t] of [
    ["#n", "PageDown", 6],
    ["#k-box", "PageDown", 7],
    ["#play", "PageUp", 6],
  ]) {
    await page.focus(focused);
    await page.keyboard.press(key);
    await expectStep(page, t);
  }
  await expectAddress(page, { n: "24", k: "6" });
});

test("shortcuts work on other layouts, and can be turned off", async ({ page, open }) => {
  await open("seed=1&t=5");
  for (const [key, code, keys] of [
    ["é", "Digit2", { panel: "board" }],
    ["à", "Digit0", { panel: "none" }],
    ["-", "Digit6", { speed: "1", panel: "none" }],
    ["τ", "KeyT", { theme: "dark" }],
    ["в", "KeyD", { dynamics: "sis" }],
    ["t", "KeyK", { theme: "light" }],
  ]) {
    await strike(page, key, code);
    await expectAddress(page, keys);
  }
  await press(page, "Help and shortcuts");
  await page.uncheck("#use-shortcuts");
  await page.reload();
  await expectStep(page, 0);
  for (const key of ["n", "t", "2"]) await page.keyboard.press(key);
  await press(page, "Step");
  await expectAddress(page, { t: "1", seed: "1", theme: "light", panel: "none" });
});

test("a stray N can be undone, even twice, and Back undoes it too", async ({ page, open }) => {
  await open("seed=1234567&t=50");
  await expectStep(page, 50);
  const xi = await page.locator("#read-xi").textContent();
  for (const act of [() => page.keyboard.press("n"), () => press(page, "Undo")]) for (const _ of [1, 2]) await act();
  await expectAddress(page, { seed: "1234567", t: "50" });
  await expect(page.locator("#read-xi")).toHaveText(xi);
  await page.keyboard.press("n");
  await expect.poll(() => address(page).seed).not.toBe("1234567");
  await page.goBack();
  await expectStep(page, 50);
  await expect(page.locator("#read-xi")).toHaveText(xi);
});

test("a chance may be typed with a comma", async ({ page, open }) => {
  await open("graph=random&dynamics=single&t=0");
  for (const key of ["p", "hop"]) {
    await page.fill(`#${key}-box`, "");
    await page.locator(`#${key}-box`).pressSequentially("0,25\n");
    await expectAddress(page, { [key]: "0.25" });
  }
  await type(page, "#p-box", "a quarter");
  await expect(page.locator("#answer")).toContainText("p: must be a number");
});

test("under forced colours, tracks and the chosen tab stay visible", async ({ page, open }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await open("t=0");
  await showMore(page);
  const styleOf = (selector, property) =>
    page.locator(selector).evaluate((node, name) => getComputedStyle(node)[name], property);
  expect(await styleOf("#n", "backgroundImage")).toContain("rgb(0, 0, 0)");
  for (const [chosen, other] of [
    ["#to-explore", "#to-lessons"],
    ["#panel-occupancy h2", "#panel-occupancy .tab:text('Space–time')"],
  ]) {
    expect(await styleOf(other, "borderBottomColor")).toBe("rgb(255, 255, 255)");
    expect(await styleOf(chosen, "borderBottomColor")).not.toBe("rgb(255, 255, 255)");
  }
});

test("at 400% zoom a picture still shows", async ({ page, open }) => {
  for (const [width, height] of [
    [320, 256],
    [341, 170],
  ]) {
    await page.setViewportSize({ width, height });
    for (const link of ["t=3", "dynamics=parallel&t=3", "lesson=at-once&scene=1"]) {
      await open(link);
      const canvas = page.locator("#panel-graph canvas");
      await expect(canvas).toBeInViewport({ ratio: 0.2 });
      await canvas.evaluate((canvas) => canvas.scrollIntoView({ block: "center" }));
      await expect(canvas).toBeInViewport({ ratio: 0.99 });
      const isUncovered = (canvas) => {
        const { x, y, width, height } = canvas.getBoundingClientRect();
        // The terms of the key lie over the canvas, and belong to the picture.
        const isPicture = (share) =>
          canvas.parentElement.contains(document.elementFromPoint(x + width / 2, y + share * height));
        return height > 60 && [0.05, 0.95].every(isPicture);
      };
      expect(await canvas.evaluate(isUncovered), link).toBe(true);
    }
  }
});

test("sliders keep clear of a phone's edges", async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  for (const link of ["dynamics=parallel&t=0", "view=samplers", "view=experiment", "lesson=mixing&scene=5"]) {
    await open(link);
    await expect(page.locator(".view canvas:visible").first()).toBeAttached();
    if (link === "view=experiment") await page.click("#all-results summary");
    const boxes = await page
      .locator("[type=range]:visible")
      .evaluateAll((all) => all.map((slider) => slider.getBoundingClientRect().toJSON()));
    expect(boxes.length).toBeGreaterThan(0);
    for (const { left, right } of boxes) expect(Math.min(left, 390 - right), link).toBeGreaterThanOrEqual(30);
  }
  await open("t=0");
  expect((await page.locator("#timeline").boundingBox()).y).toBeLessThan(700 - 60);
});

test("no button is dead without a clipboard or a full screen", async ({ page, open }) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "clipboard", { value: undefined });
    Object.defineProperty(document, "fullscreenEnabled", { value: false });
    addEventListener("copy", () => Object.assign(window, { copied: document.activeElement.value }));
  });
  await open("seed=1&t=0");
  await press(page, "Share");
  await page.getByRole("button", { name: "Copy" }).first().click();
  await expect(page.getByRole("button", { name: "Copied" })).toBeVisible();
  expect(await page.evaluate(() => window.copied)).toContain("seed=1");
  for (const link of ["present=1&t=0", "embed=1&t=0"]) {
    await open(link);
    await expect(page.locator("#play")).toBeVisible();
    await expect(page.getByRole("button", { name: "Full screen" })).toHaveCount(0);
  }
});
