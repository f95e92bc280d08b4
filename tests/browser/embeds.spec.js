import { readFileSync } from "node:fs";
import { test as plain } from "@playwright/test";
import {
  address,
  expect,
  expectAddress,
  expectStep,
  exported,
  host,
  press,
  runToTheEnd,
  showMore,
  test,
} from "./support.js";

/** A frame in another document of the site, `below` pixels down. */
async function embed(page, site, attributes, below = 0) {
  await page.goto(`${site}licence-of-the-fonts.txt`);
  await page.evaluate(
    ([attributes, below]) => {
      document.body.innerHTML = `<input id="own"><div style="height: ${below}px"></div><div style="height: 3000px"></div>`;
      // Before it is attached, or it would load without its sandbox.
      const frame = document.createElement("iframe");
      for (const [name, value] of Object.entries({ width: 800, height: 500, style: "border: 0", ...attributes }))
        frame.setAttribute(name, value);
      document.body.lastChild.before(frame);
      document.querySelector("#own").focus();
    },
    [attributes, below],
  );
  return page.frameLocator("iframe");
}

/** Resolves once a page or a frame has had this many more animation frames. */
const animationFrames = (target, count) =>
  target.evaluate(async (count) => {
    for (let seen = 0; seen < count; seen++) await new Promise(requestAnimationFrame);
  }, count);

test("an embed takes neither the focus nor the scroll @slow", async ({ page, site }) => {
  for (const [link, sign] of [
    ["lesson=beats", "#lessons fieldset"],
    ["lesson=rooks&scene=2", "#tool-status"],
    ["view=lessons", "#lessons ol"],
  ]) {
    // Only its top edge is in sight, so that any scrolling into view would show.
    const frame = await embed(page, site, { src: `index.html#embed=1&${link}` }, 680);
    await expect(frame.locator(sign)).toBeAttached();
    await expect(frame.locator("#read-t")).toHaveText(/\d/);
    await animationFrames(page.frames()[1], 20);
    expect(await page.evaluate(() => [scrollY, document.activeElement.id])).toEqual([0, "own"]);
  }
});

test("an embed does not play while out of sight", async ({ page, site }) => {
  const frame = await embed(page, site, { src: "index.html#embed=1&speed=max" }, 3000);
  await expect(frame.locator("body")).toHaveAttribute("data-state", "ready");
  const inner = page.frames()[1];
  await expect.poll(() => page.workers()).toEqual([]);
  await expect(frame.locator("#step-text")).not.toHaveText(/[1-9]/);
  await page.evaluate(() => scrollTo(0, 3000));
  await expect(frame.locator("#step-text")).toHaveText(/,/);

  await page.evaluate(() => scrollTo(0, 0));
  await inner.evaluate(() => {
    window.requests = 0;
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...parts) {
      window.requests++;
      postMessage.apply(this, parts);
    };
  });
  const requestsInFrames = async (count) => {
    const before = await inner.evaluate(() => window.requests);
    await animationFrames(page, count);
    return (await inner.evaluate(() => window.requests)) - before;
  };
  await expect.poll(() => requestsInFrames(45)).toBe(0);
  await page.evaluate(() => scrollTo(0, 3000));
  await expect.poll(() => requestsInFrames(20)).toBeGreaterThan(0);
});

test("the panel asked for fills the frame, whole, at any size @slow", async ({ page, site }) => {
  for (const [panel, title] of [
    ["", "The graph"],
    ["graph", "The graph"],
    ["board", "The rooks board"],
    ["chi2", "χ²"],
    ["current", "Current"],
    ["occupancy", "Occupancy"],
    ["spacetime", "Space–time"],
    ["eigenvalues", "Eigenvalues"],
  ]) {
    const frame = await embed(page, site, { src: `index.html#embed=1&t=30${panel && `&panel=${panel}`}` });
    for (const [width, height] of [[320, 240], [400, 300], [640, 360], ...(panel ? [[960, 600]] : [])]) {
      await page.locator("iframe").evaluate((frame, size) => Object.assign(frame, size), { width, height });
      await expect(frame.locator("canvas:visible")).toHaveCount(1);
      await expect(frame.locator("canvas:visible")).toHaveAccessibleName(new RegExp(`^${title}`));
      const shares = () =>
        frame.locator("canvas:visible").evaluate((canvas) => {
          const { width, height, bottom } = canvas.getBoundingClientRect();
          const { scrollWidth, scrollHeight } = document.documentElement;
          const isWhole =
            bottom <= document.querySelector("#transport").offsetTop &&
            scrollWidth <= innerWidth &&
            scrollHeight <= innerHeight;
          return [isWhole, width > 0.9 * innerWidth, height > 0.68 * innerHeight];
        });
      await expect.poll(shares, { message: `${panel} at ${width}` }).toEqual([true, true, true]);
    }
  }
});

test("a locked link keeps its setup, whatever is tried", async ({ page, open }) => {
  await open("n=12&k=4&seed=3&lock=1&t=2");
  await expectAddress(page, { v: "1" });
  const before = address(page);
  await showMore(page);
  for (const control of ["#n", "#k-box", "#dynamics-sis", "#graph", "#seed", "#tool-edges", "#open"])
    await expect(page.locator(control)).toBeDisabled();
  for (const control of ["#reseed", "#to-lessons"]) await expect(page.locator(control)).toBeHidden();
  for (const key of ["n", "d"]) await page.keyboard.press(key);
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", "1 2\n2 3");
    dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  });
  await expect(page.locator("#answer")).toContainText("could not be opened. This link locks the setup");
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => address(page)).toEqual({ ...before, t: "3" });
});

test("answers=0 hides the exact curves, per A and α in every view", async ({ page, open }) => {
  // The answers are computed even while they are hidden, and per A is the last to arrive.
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...parts) {
      if (parts[0].job === "permanent")
        this.addEventListener("message", () => {
          window.hasAllAnswers = true;
        });
      postMessage.apply(this, parts);
    };
  });
  await open("n=12&k=3&l=0&seed=1&t=40&follow=1&answers=0&plan=setup&runs=20&panel=eigenvalues");
  await expectStep(page, 40);
  await expect(page.getByRole("img", { name: /^Eigenvalues/ })).toHaveAccessibleName(/give the answer away/);
  await page.waitForFunction(() => window.hasAllAnswers);
  await expect(page.locator("#read-permanent")).toHaveText("hidden");
  for (const title of ["χ² against t", "The graph"])
    expect(String(await exported(page, `SVG of ${title}`))).not.toMatch(/exact|relaxation/);
  expect(String(await exported(page, "CSV of χ² against t"))).toMatch(/\n40,[\d.]+,\n$/);
  await press(page, "Close");
  await press(page, "Samplers");
  await expect(page.locator("#narration")).toContainText("Row");
  await expect(page.locator("#samplers")).not.toContainText("324");
  await press(page, "Experiment");
  await runToTheEnd(page);
  await page.click("#all-results summary");
  await expect(page.getByRole("row").nth(1).getByRole("cell")).toHaveText(["20", "–", "–"]);
});

test("the embed code allows the full screen", async ({ page, open, site }) => {
  await open("t=1");
  await press(page, "Share");
  const code = await page.getByLabel("To embed it in a page").inputValue();
  await page.goto(`${site}licence-of-the-fonts.txt`);
  await page.evaluate((code) => {
    document.body.innerHTML = code;
  }, code);
  expect(code).toContain('allow="fullscreen"');
  await page.frameLocator("iframe").getByRole("button", { name: "Full screen" }).click();
  await page.waitForFunction(() => document.fullscreenElement?.tagName === "IFRAME");
});

// A host's refusals are logged as errors, so these do without the usual watch on the console.
plain("it works in a srcdoc or sandboxed frame, or says what is forbidden @slow", async ({ page }) => {
  const site = await host();
  const srcdoc = readFileSync("dist/dtsep-offline.html", "utf8");
  for (const attributes of [
    { srcdoc },
    { srcdoc, sandbox: "allow-scripts" },
    { src: "index.html#n=9&embed=1", sandbox: "allow-scripts" },
  ]) {
    const frame = await embed(page, site.url, attributes);
    await expect(frame.locator("#read-t")).toHaveText(/^[2-9]/);
    await expect(frame.locator("#panel-graph canvas")).toHaveAccessibleName(
      attributes.src ? /9 vertices/ : /24 vertices/,
    );
    await expect(frame.locator(".notice.error")).toHaveCount(0);
  }
  const frame = await embed(page, site.url, { src: "index.html", sandbox: "" });
  await expect(frame.getByText("allow-scripts")).toBeVisible();
  site.close();

  for (const [policy, need] of [
    ["default-src 'self' 'wasm-unsafe-eval' data:; worker-src 'self'", "worker-src blob:"],
    ["default-src 'self' 'wasm-unsafe-eval'", "worker-src blob:"],
    ["default-src 'self' blob: data:", "wasm-unsafe-eval"],
  ]) {
    const strict = await host("dist", { "Content-Security-Policy": policy });
    await page.goto(strict.url);
    await expect(page.locator("main")).toContainText(need);
    await expect(page.locator("main")).not.toContainText(/This setup|went wrong/);
    strict.close();
  }
});
