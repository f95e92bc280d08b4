import axe from "axe-core";
import {
  expect,
  expectAddress,
  expectStep,
  press,
  pressExport,
  showMore,
  stepOf,
  test,
  type,
  vertexOnCycle,
} from "./support.js";

/** Each opens a state of the page, and waits until it is whole. */
const STATES = {
  "n=64&k=30&l=1&dynamics=rooks&t=9": async (page) => {
    await press(page, "Move rooks");
    await expect(page.locator("#tool-status")).toBeVisible();
  },
  "view=samplers&n=6": (page) => expect(page.getByRole("table")).toBeVisible(),
  "view=experiment": async (page) => {
    await type(page, "#runs", 4);
    await press(page, "Run");
    await expect(page.locator("#trial-status")).toContainText("Done");
  },
  "view=experiment&plan=gaps": async (page) => {
    await press(page, "Run");
    await expect(page.locator("#trial-status")).toContainText("Done");
  },
  "dynamics=shuffle&panel=eigenvalues&t=4": (page) => expect(page.getByRole("img", { name: /gap =/ })).toBeVisible(),
  "view=lessons&t=0": (page) => expect(page.locator("#lessons ol")).toBeVisible(),
  "lesson=rooks": (page) => page.locator("#lessons fieldset button").first().click(),
  "lesson=at-once&scene=5": (page) => expect(page.locator("#tries")).toContainText("tr"),
  "lesson=turns&scene=4": (page) => expect(page.locator("#panel-scene-experiment .caveat")).toHaveText(/One-way ring/),
  "t=3&vs-dynamics=sis": async (page) => {
    await page
      .getByRole("button", { name: "Hole" })
      .or(page.getByRole("button", { name: "matches" }))
      .first()
      .click();
    await expect(page.locator("#xi-second")).toHaveText(/\d/);
  },
  "n=256&k=64&t=3&tabs=current,spacetime": (page) => expectStep(page, 3),
  "lock=1&answers=0&t=3": (page) => expectStep(page, 3),
  "t=4": async (page) => {
    await pressExport(page, "GIF of The graph");
    await page.locator("#film-steps").waitFor();
  },
  "present=1&t=3": (page) => expectStep(page, 3),
  "embed=1&t=3": (page) => expectStep(page, 3),
  "n=1": (page) => expect(page.locator("#answer")).toContainText("n:"),
  "t=1": (page) => press(page, "Share").then(() => page.locator("dialog").waitFor()),
  "t=2": (page) => press(page, "Help and shortcuts").then(() => page.locator("dialog").waitFor()),
  "t=3": async (page) => {
    await showMore(page);
    await press(page, "Open a file");
    await page.fill("#pasted", "who,whom\nAnn,Bob\nBob,Cy");
    await page.locator(".candidates").waitFor();
  },
};

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 1366],
  ["light", 390],
]) {
  test(`axe finds nothing and nothing overflows: ${colorScheme}, ${width} wide @slow`, async ({ page, open }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 768 });
    for (const [link, settle] of Object.entries(STATES)) {
      await open(link);
      await settle(page);
      await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run());
      expect(violations.map(({ id, nodes }) => `${link}: ${id} at ${nodes.map(({ target }) => target)}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), link).toBe(width);
      const heights = await page
        .locator(".view:visible .panel:visible")
        .evaluateAll((panels) => panels.map((panel) => panel.clientHeight));
      expect(Math.min(...heights), link).toBeGreaterThan(100);
    }
  });
}

test("the keyboard reaches the controls, and the shortcuts work", async ({ page, open }) => {
  await open("seed=1&t=5");
  await expectStep(page, 5);
  await expect(page.locator("#panel-graph canvas")).toHaveAccessibleName(/At step 5 the particles are on vertices \d/);
  for (const [key, keys] of [
    ["ArrowRight", { t: "6" }],
    ["ArrowLeft", { t: "5" }],
    ["r", { t: "0" }],
    ["+", { speed: "2.5" }],
    ["t", { theme: "dark" }],
    ["3", { panel: "chi2" }],
    ["p", { present: "1" }],
  ]) {
    await page.keyboard.press(key);
    await expectAddress(page, keys);
  }
  await page.waitForFunction(() => document.fullscreenElement);
  await page.keyboard.press("p");
  await page.waitForFunction(() => !document.fullscreenElement);
  await page.keyboard.press("?");
  await expect(page.getByRole("table", { name: "Keyboard shortcuts" })).toContainText("Play or pause");
  await page.keyboard.press("Escape");
  await expect(page.locator("dialog")).toHaveCount(0);
  await page.keyboard.press(" ");
  await expect.poll(() => stepOf(page)).toBeGreaterThan(0);

  const reached = [];
  for (let stop = 0; stop < 70; stop++) {
    await page.keyboard.press("Tab");
    reached.push(await page.evaluate(() => document.activeElement.id));
  }
  expect(reached).toEqual(
    expect.arrayContaining(["to-lessons", "share", "n", "k-box", "dynamics-uniform", "play", "timeline"]),
  );
});

test("presenter and embed modes are set by link", async ({ page, open, site }) => {
  await open("present=1&panel=board&theme=dark&t=0");
  await expect(page.locator("#controls")).toBeHidden();
  expect(await page.evaluate(() => Number.parseFloat(getComputedStyle(document.body).fontSize))).toBeGreaterThan(20);
  expect((await page.locator("#panel-board").boundingBox()).width).toBeGreaterThan(850);

  // Any other document of the same host will do to hold the frame.
  await page.goto(`${site}licence-of-the-fonts.txt`);
  await page.evaluate(() => {
    document.body.innerHTML = '<iframe src="index.html#embed=1&seed=1" width="960" height="600"></iframe>';
  });
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("#read-t")).toHaveText(/^[2-9]/);
  await expect(frame.getByRole("navigation")).toBeHidden();
  await frame.getByRole("link", { name: "Open in full" }).hover();
  await expect(frame.locator("#open-outside")).toHaveAttribute("href", /seed=1$/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true, deviceScaleFactor: 3 });

  test("touch works the transport, a slider and a tool, and pictures are sharp", async ({ page, open }) => {
    await open("n=12&l=0&start=1&seed=1&t=0");
    await page.tap("#step");
    await expectStep(page, 1);
    await page.tap("#reset");
    await expectStep(page, 0);
    await page.tap("summary");
    await page.tap("#tool-place");
    await expect(page.locator("#panel-graph canvas")).toBeFocused();
    await page.locator("#panel-graph canvas").tap({ trial: true });
    await expect(page.locator("#tool-status")).toBeInViewport();
    await page.touchscreen.tap(...(await vertexOnCycle(page, 4, 12)));
    await expectAddress(page, { start: "1,4" });
    await page.tap("#k");
    await expectAddress(page, { k: "6" });
    expect(await page.locator("#panel-graph canvas").evaluate((canvas) => canvas.width / canvas.clientWidth)).toBe(3);
  });
});
