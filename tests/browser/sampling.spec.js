// The page's choice between exact draws and a chain, and what it says of them.

import {
  address,
  chooseDynamics,
  expect,
  expectAddress,
  expectStep,
  exported,
  nativeXi,
  press,
  showMore,
  stepOf,
  test,
  type,
} from "./support.js";

test("a change of setting picks a quick sampler, and the link replays it", async ({ page, open }) => {
  await open("n=128&k=32&l=2&dynamics=sis&seed=1&t=0");
  await expectStep(page, 0);
  expect(address(page).sampler).toBeUndefined();
  await type(page, "#l-box", 24);
  await expectAddress(page, { l: "24", sampler: "chain" });
  await expect(page.locator("#facts")).toContainText("approximate");
  await press(page, "Step");
  await expect(page.locator("#read-xi")).toHaveText(nativeXi("n=128&k=32&l=24&dynamics=sis&sampler=chain&seed=1", 1));

  await type(page, "#l-box", 3);
  await expectAddress(page, { l: "3", sampler: "exact" });
  await expect(page.locator("#facts")).toBeEmpty();
  await showMore(page);
  await page.selectOption("#sampler", "chain");
  await expect(page.locator("#panel-chi2 canvas")).toHaveAccessibleName(/not defined yet/);
  await press(page, "Use exact steps");
  await expectAddress(page, { l: "3", sampler: "exact" });
  await chooseDynamics(page, "swap");
  await expect.poll(() => address(page).sampler).toBeUndefined();
});

test("the graph is on screen before its sampler is built @slow", async ({ page, open }) => {
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, transfer) {
      if (message.job !== "open" || message.args[0].sampler) postMessage.call(this, message, transfer);
    };
  });
  await open("n=100&l=30&dynamics=sis&seed=1");
  await expect(page.locator("#panel-graph canvas")).toHaveAccessibleName(/100 vertices and 130 edges. At step 0/);
  await expect(page.locator("#facts")).toContainText("take a long time to prepare");
  await press(page, "Use approximate steps");
  await expect.poll(() => stepOf(page)).toBeGreaterThan(0);
});

test("a link without the key is offered the chain where it stalls or crawls @slow", async ({ page, open }) => {
  for (const [link, words] of [
    ["graph=grid&n=900", "has stalled"],
    ["n=256&l=16&speed=max", /are slow|has stalled/],
  ]) {
    await open(`${link}&dynamics=sis&seed=1`);
    await expect(page.locator("#about-run")).toContainText(words);
    expect(address(page).sampler).toBeUndefined();
    await press(page, "Use approximate steps");
    await expectAddress(page, { sampler: "chain" });
    await expect.poll(() => stepOf(page)).toBeGreaterThan(2);
  }
});

test("where nothing exact fits, asking for it is explained and loses nothing @slow", async ({ page, open }) => {
  const link = "graph=random&n=64&p=0.5&seed=1";
  await open(`${link}&sampler=chain&t=20`);
  await expectStep(page, 20);
  await press(page, "Use exact steps");
  await expect(page.locator("#answer")).toContainText("Nothing was changed. Exact steps would need too much memory");
  await expectAddress(page, { sampler: "chain", t: "20" });
  await expect(page.locator("#read-xi")).toHaveText(nativeXi(link, 20));

  await open(`${link}&sampler=exact`);
  await expect(page.locator("#fault")).toContainText("Exact steps would need too much memory");
  await press(page, "Use approximate steps");
  await expect.poll(() => stepOf(page)).toBeGreaterThan(0);
  await expect(page.locator("#fault")).toBeEmpty();
});

test("a mean that is estimated says so, on the plot and in its data @slow", async ({ page, open }) => {
  await open("n=128&k=32&l=24&dynamics=sis&sampler=chain&seed=1&t=20");
  await expect(page.locator("#no-theory")).toContainText(/estimated from [\d,]+ random steps/);
  expect(String(await exported(page, "SVG of χ² against t"))).toContain("estimated mean");
  expect(String(await exported(page, "CSV of χ² against t"))).toContain("t,chi2_approximate,estimated_mean\n1,96,");
});

test("a chain that fails its check is not to be trusted @slow", async ({ page, open }) => {
  await open("graph=small-world&n=256&p=0&dynamics=sis&sampler=chain&seed=1&t=0");
  await expect(page.locator("#facts")).toContainText("should not be trusted");
});

test("an experiment starts no more workers than memory allows", async ({ page, open }) => {
  await open("view=experiment&runs=1000000&seed=1");
  await page.evaluate(() => {
    Object.defineProperties(navigator, { hardwareConcurrency: { value: 64 }, deviceMemory: { value: 2 } });
    window.running = new Set();
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, transfer) {
      if (message.job === "runBatch") window.running.add(this);
      postMessage.call(this, message, transfer);
    };
  });
  await press(page, "Run");
  // Run has ended the preview, whose worker is not to be counted.
  await page.evaluate(() => window.running.clear());
  await expect(page.locator("#claim")).toContainText("2.02");
  await expect.poll(() => page.evaluate(() => window.running.size)).toBeGreaterThan(1);
  expect(await page.evaluate(() => window.running.size)).toBe(2);
});

test("what is being typed outlasts the arrival of a sampler", async ({ page, open }) => {
  await open("n=64&l=2&seed=1&t=0");
  await expectStep(page, 0);
  await page.evaluate(() => {
    Object.assign(document.getElementById("l"), { value: 3 }).dispatchEvent(new Event("input"));
    for (const id of ["n-box", "seed"]) document.getElementById(id).value = "40";
  });
  await expectAddress(page, { l: "3", sampler: "exact" });
  for (const id of ["#n-box", "#seed"]) await expect(page.locator(id)).toHaveValue("40");
});
