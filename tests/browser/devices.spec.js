// What a browser or a device may do to the page: lose its canvases, darken it, hide its memory, or be too old.

import { pathToFileURL } from "node:url";
import { expect, test } from "./host-site.js";
import { press, type } from "./support.js";

const SOFTWARE_GPU = [
  "--use-angle=swiftshader",
  "--use-gl=angle",
  "--ignore-gpu-blocklist",
  "--enable-gpu",
  "--enable-accelerated-2d-canvas",
  "--enable-unsafe-swiftshader",
];

/** The share of a screenshot's pixels that are dark. */
const darkShareOf = (page, png) =>
  page.evaluate(async (base64) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return data.filter((green, at) => at % 4 === 1 && green < 170).length / (data.length / 4);
  }, png.toString("base64"));

test("when the graphics process restarts, a paused page and an embed draw everything again @slow", async ({
  page: judge,
  playwright,
  site,
}) => {
  const browser = await playwright.chromium.launch({ args: SOFTWARE_GPU });
  const page = await browser.newPage();
  await page.goto(`${site}#seed=1&t=30&show=graph`);
  await page.evaluate(() => {
    const frame = `<iframe src="index.html?#embed=1&seed=1&t=30" width="400" height="400" style="position: fixed"></iframe>`;
    document.body.insertAdjacentHTML("afterbegin", frame);
  });
  const canvases = [page, page.frameLocator("iframe")].map((own) => own.locator("#panel-graph canvas:visible"));
  for (const canvas of canvases) await expect(canvas).toHaveAccessibleName(/step 30/i);
  const inks = async () => [
    await darkShareOf(judge, await canvases[0].screenshot()),
    await darkShareOf(judge, await canvases[1].screenshot()),
  ];
  let before = [];
  await expect(async () => {
    const earlier = before;
    before = await inks();
    expect(before).toEqual(earlier);
    expect(Math.min(...before)).toBeGreaterThan(0.005);
  }).toPass();

  const devTools = await browser.newBrowserCDPSession();
  const graphicsProcess = async () =>
    (await devTools.send("SystemInfo.getProcessInfo")).processInfo.find(({ type }) => type === "GPU")?.id;
  const first = await graphicsProcess();
  process.kill(first, "SIGKILL");
  await expect.poll(async () => (await graphicsProcess()) ?? first).not.toBe(first);
  await expect.poll(inks).toEqual(before.map((share) => expect.closeTo(share, 3)));
  await browser.close();
});

for (const [colorScheme, theme, isDark] of [
  ["dark", "light", false],
  ["dark", "dark", true],
  // Some apps darken a page whatever it asks for.
  ["light", "light", true],
])
  test(`under automatic dark mode, a figure matches its title: ${colorScheme} system, ${theme} theme`, async ({
    page,
    site,
  }) => {
    await page.goto(`${site}licence-of-the-fonts.txt`);
    await page.emulateMedia({ colorScheme });
    await (await page.context().newCDPSession(page)).send("Emulation.setAutoDarkModeOverride", { enabled: true });
    await page.goto(`${site}#seed=1&t=3&theme=${theme}`);
    await expect(page.locator("#panel-graph canvas:visible")).toHaveAccessibleName(/step 3/i);
    for (const part of ["#panel-graph .panel-head", "#panel-graph canvas:visible"]) {
      const darkShare = async () => darkShareOf(page, await page.locator(part).screenshot());
      await expect.poll(darkShare, part).toBeCloseTo(isDark ? 0.95 : 0.05, 0.8);
    }
  });

test("where the memory is unknown, an experiment starts only two workers", async ({ page, site }) => {
  await page.addInitScript(() => {
    delete Navigator.prototype.deviceMemory;
    Object.defineProperty(navigator, "hardwareConcurrency", { value: 6 });
    window.busyWorkers = new Set();
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...parts) {
      if (parts[0].job === "openEnsemble") window.busyWorkers.add(this);
      postMessage.apply(this, parts);
    };
  });
  await page.goto(`${site}#view=experiment&plan=setup&seed=1`);
  await type(page, "#runs", 2000);
  await expect(page.locator("#finding")).toContainText("This is only a preview");
  await page.evaluate(() => window.busyWorkers.clear());
  await press(page, "Run");
  await expect(page.locator("#trial-status")).toContainText("Done");
  expect(await page.evaluate(() => window.busyWorkers.size)).toBe(2);
});

for (const [lack, remove, words] of [
  ["a recent feature", () => delete Map.groupBy, /^This browser is too old(?!.*WebAssembly)/],
  ["WebAssembly", () => delete window.WebAssembly, /WebAssembly, which is turned off/],
])
  test(`a browser without ${lack} is told what is wrong, also by the offline file`, async ({ page, site }) => {
    await page.addInitScript(remove);
    for (const address of [site, String(pathToFileURL("dist/dtsep-offline.html"))]) {
      await page.goto(address);
      await expect(page.locator("body")).toHaveText(words);
    }
  });

test("on an Apple device, the page says ⌘", async ({ page, site }) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "platform", { value: "MacIntel" });
    Object.defineProperty(navigator, "clipboard", { value: undefined });
    document.execCommand = () => false;
  });
  await page.goto(`${site}#t=0`);
  await press(page, "Share");
  await press(page, "Copy");
  await expect(page.getByRole("button", { name: "Now press ⌘C" })).toBeVisible();
});
