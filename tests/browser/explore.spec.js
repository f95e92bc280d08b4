import {
  address,
  chooseDynamics,
  expect,
  expectAddress,
  expectStep,
  nativeXi,
  picture,
  press,
  showMore,
  stepOf,
  test,
  type,
  vertexOnCycle,
} from "./support.js";

test("it is moving when it opens, and fits the screen", async ({ page, open }) => {
  await open();
  await expect.poll(() => stepOf(page)).toBeGreaterThan(1);
  await expectAddress(page, { v: "1", n: "24", k: "6", l: "2", dynamics: "uniform", seed: expect.any(String) });
  await expect(page.getByRole("slider")).toHaveCount(5);
  const { scrollWidth, scrollHeight } = await page.evaluate(() => ({
    scrollWidth: document.documentElement.scrollWidth,
    scrollHeight: document.documentElement.scrollHeight,
  }));
  expect([scrollWidth, scrollHeight]).toEqual([1366, 768]);
});

test("it opens paused for those who prefer less motion", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open();
  await expectAddress(page, { t: "0" });
  await expect(page.locator("#play")).toHaveAccessibleName("Play");
});

test("the page and the command line agree, at the edges too @slow", async ({ page, open }) => {
  const paper = [0, 1, 2, 3, 4].flatMap((l) =>
    ["sis", "uniform"].map((dynamics) => `n=64&k=16&l=${l}&dynamics=${dynamics}`),
  );
  const families = ["figure1", "complete", "random", "path", "star", "grid", "small-world", "one-way-ring"].map(
    (graph) => `graph=${graph}&k=3`,
  );
  for (const setup of [...paper, ...families, "k=0", "k=24", "n=3", "n=25&l=12", "n=256&l=128", "n=4096&k=40"]) {
    await open(`v=1&${setup}&seed=7&t=50`);
    await expectStep(page, 50);
    await expect(page.locator("#read-xi")).toHaveText(nativeXi(`${setup}&seed=7`, 50));
    await expect(page.locator("#read-chi2")).toHaveText(
      { "k=0": "not defined", "k=24": "0", "n=3": "0" }[setup] ?? /^\d/,
    );
    await expect(page.locator("#fault")).toBeEmpty();
  }
});

test("the readout shows the paper's notation", async ({ page, open }) => {
  await open("n=64&k=16&l=0&dynamics=sis&seed=1&t=1");
  await expect(page.locator("#read-sigma")).toHaveText("(1 2 … 64)");
  await expect(page.locator("#read-chi2")).toHaveText("48.00");
  await expect(page.locator("#read-permanent")).toHaveText("23,725,150,497,409");
});

test("the transport steps, rewinds, scrubs and plays one trajectory", async ({ page, open }) => {
  await open("seed=3&t=10");
  await expectStep(page, 10);
  for (const [key, t] of [
    ["Step", 11],
    ["Step", 12],
    ["Step back", 11],
  ]) {
    await press(page, key);
    await expectStep(page, t);
    await expect(page.locator("#read-xi")).toHaveText(nativeXi("seed=3", t));
  }
  await page.locator("#timeline").fill("77");
  await expect(page.locator("#read-xi")).toHaveText(nativeXi("seed=3", 77));
  await expectAddress(page, { t: "77" });

  await page.locator("#speed").press("End");
  await press(page, "Play");
  await expect.poll(() => stepOf(page)).toBeGreaterThan(1e6);
  expect(address(page).t).toBeUndefined();
  await press(page, "Reset");
  await expectStep(page, 0);
  await press(page, "Step");
  await expect(page.locator("#read-xi")).toHaveText(nativeXi("seed=3", 1));
  await press(page, "New seed");
  await expect.poll(() => address(page).seed).not.toBe("3");
});

test("particles and rooks glide between steps", async ({ page, open }) => {
  await open("n=8&k=3&l=0&dynamics=sis&seed=1&speed=0.25");
  await expectStep(page, 1);
  for (const panel of ["#panel-graph", "#panel-board"]) {
    const seen = new Set();
    await expect.poll(async () => seen.add(await picture(page, panel)).size, { intervals: [30] }).toBeGreaterThan(5);
  }
});

test("sliders respond while dragged, and keep one another valid", async ({ page, open }) => {
  await open("n=64&k=16&l=4&seed=1&t=0");
  const { x, y, width, height } = await page.locator("#n").boundingBox();
  await page.mouse.move(x + width / 4, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x, y + height / 2, { steps: 12 });
  await expectAddress(page, { n: "3", k: "3", l: "0" });
  await expect(page.locator("#read-permanent")).toHaveText("6");
  await page.mouse.move(x + width, y + height / 2, { steps: 12 });
  await page.mouse.up();
  await expectAddress(page, { n: "256", k: "16", l: "4" });

  await type(page, "#n-box", 4096);
  await expectAddress(page, { n: "4096" });
  await type(page, "#k-box", 5000);
  await expect(page.locator("#answer")).toContainText("k: must be a whole number from 0 to 4096");
  await expect(page.locator("#k-box")).toHaveValue("16");
});

test("a newer setting overtakes a slow build", async ({ page, open }) => {
  await open("n=64&l=0&seed=3&t=0");
  await expectStep(page, 0);
  await page.evaluate(() => {
    window.stopped = 0;
    const { terminate } = Worker.prototype;
    Worker.prototype.terminate = function () {
      window.stopped++;
      terminate.call(this);
    };
    // A worker that never answers stands for a build that takes long on any machine.
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      this.isStuck ||= message.args?.[0]?.l === "32";
      if (!this.isStuck) postMessage.call(this, message);
    };
  });
  await type(page, "#l-box", 32);
  await expect(page.locator("#waiting")).toHaveText("Preparing the steps…");
  await type(page, "#l-box", 1);
  await press(page, "Step");
  await expect(page.locator("#read-xi")).toHaveText(nativeXi("n=64&l=1&seed=3", 1));
  expect(await page.evaluate(() => window.stopped)).toBeGreaterThan(0);
});

test("the address replays the run", async ({ page, open }) => {
  await open();
  await page.getByRole("radio", { name: /^Algorithm S/ }).check();
  await expect.poll(() => stepOf(page)).toBeGreaterThan(1);
  await press(page, "Pause");
  await expectAddress(page, { dynamics: "sis", t: expect.any(String) });
  const link = new URL(page.url()).hash.slice(1);
  await open(link);
  await expect(page.locator("#read-xi")).toHaveText(nativeXi(link, address(page).t));
});

test("a bad link is named and kept", async ({ page, open }) => {
  for (const [link, cause] of [
    ["n=2", "n: must be"],
    ["v=9", "version 1"],
    ["colour=red", "colour: is not a setting"],
    ["theme=pink", "“pink”"],
    ["n=9&dynamics=<b>", "“<b>”"],
  ]) {
    await open(link);
    await expect(page.locator("#answer")).toContainText(cause);
    expect(address(page)).toEqual(Object.fromEntries(new URLSearchParams(link)));
  }
  await press(page, "Open the link without “dynamics”");
  await expectAddress(page, { n: "9", dynamics: "uniform" });
});

test("a browser without WebAssembly gets a sentence", async ({ page, open }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await open();
  await expect(page.locator("#status")).toContainText("needs WebAssembly");
});

test("a stall is explained, with a way out @slow", async ({ page, open }) => {
  await open("graph=grid&n=900&dynamics=sis&seed=1");
  await expect(page.locator("#fault")).toContainText("Algorithm S has stalled");
  await press(page, "Switch to Uniform");
  await expect.poll(() => stepOf(page)).toBeGreaterThan(0);
  await expect(page.locator("#facts")).toContainText("approximate");
});

test("each graph has its own controls, and what has no meaning is explained @slow", async ({ page, open }) => {
  await open("seed=1&t=0");
  await showMore(page);
  for (const [graph, sliders] of [
    ["random", ["n", "k", "p"]],
    ["figure1", ["k"]],
    ["star", ["n", "k"]],
    ["cycle", ["n", "k", "l"]],
    ["one-way-ring", ["n", "k"]],
  ]) {
    await page.selectOption("#graph", graph);
    expect(await page.locator("#sizes [type=range]:visible").evaluateAll((all) => all.map(({ id }) => id))).toEqual(
      sliders,
    );
  }
  await chooseDynamics(page, "swap");
  await expect(page.locator("#answer")).toContainText("swap needs an undirected graph");
  await expect(page.locator("#dynamics-uniform")).toBeChecked();

  await page.selectOption("#graph", "figure1");
  await chooseDynamics(page, "rooks");
  await expect(page.locator("#facts")).toContainText("The occupancy stays uneven");
  await expect(page.locator("#no-theory")).toContainText("No exact mean");
  await open("graph=random&n=100&p=0.001&seed=1");
  await expect(page.locator("#fault")).toContainText("was connected");
});

test("pointing marks a particle on both panels, and a click follows it", async ({ page, open }) => {
  await open("n=12&l=0&start=4,9&seed=1&t=0");
  await expect(page.locator("#read-permanent")).toHaveText("324");
  const before = [await picture(page, "#panel-graph"), await picture(page, "#panel-board")];
  const place = await vertexOnCycle(page, 9, 12);
  await page.mouse.move(...place);
  await expect.poll(() => picture(page, "#panel-graph")).not.toBe(before[0]);
  await expect.poll(() => picture(page, "#panel-board")).not.toBe(before[1]);
  await page.mouse.click(...place);
  await expectAddress(page, { follow: "2" });
});

test("a paused page asks for no frames, timers or steps @slow", async ({ page, open }) => {
  await open("n=256&k=64&seed=1&t=5");
  await expect(page.locator("#panel-chi2 canvas")).toHaveAccessibleName(/exact mean/);
  await page.evaluate(() => {
    window.calls = 0;
    for (const [owner, name] of [
      [window, "requestAnimationFrame"],
      [window, "setTimeout"],
      [Worker.prototype, "postMessage"],
    ]) {
      const original = owner[name];
      owner[name] = function (...args) {
        window.calls++;
        return original.apply(this, args);
      };
    }
  });
  const callsSinceLastLook = () => page.evaluate(() => [window.calls, Object.assign(window, { calls: 0 })][0]);
  await press(page, "Step");
  await expectStep(page, 6);
  expect(await callsSinceLastLook()).toBeGreaterThan(0);
  await expect.poll(() => page.waitForTimeout(1000).then(callsSinceLastLook)).toBe(0);
});

test("a family with only some sizes keeps the slider to those", async ({ page, open }) => {
  await open("n=26&seed=1&t=0");
  await showMore(page);
  await page.selectOption("#graph", "hypercube");
  await expect(page.locator("#graph-name")).toHaveText("Hypercube of dimension 5");
  await page.locator("#n").press("ArrowLeft");
  await expectAddress(page, { n: "16" });
  await page.locator("#n").press("End");
  await expectAddress(page, { n: "256" });
  await type(page, "#n-box", 100);
  await expect(page.locator("#answer")).toContainText("the nearest possible values are 64 and 128");
  await page.selectOption("#graph", "torus");
  await expect(page.locator("#graph-name")).toHaveText("Torus, 16 × 16");
});
