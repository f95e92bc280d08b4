// One steady layout, with nothing cut off and no label on top of anything.

import { allDrawings, collisionsIn, drawingOf, watchDrawings } from "./drawings.js";
import { expect, expectAddress, expectStep, press, showMore, test, type } from "./support.js";

const WINDOWS = [
  [1366, 768],
  [1920, 1080],
  [1024, 768],
  [900, 560],
  [390, 800],
];

const boxesOf = (page, selector) =>
  page.locator(selector).evaluateAll((all) =>
    all
      .filter((node) => node.checkVisibility())
      .map((node) => {
        const { x, y, width, height } = node.getBoundingClientRect();
        return { name: node.id || node.textContent, x, y: y + scrollY, width, height };
      }),
  );

async function setSize(page, n, k) {
  await type(page, "#n-box", n);
  await type(page, "#k-box", k);
  await expect(page.locator("#panel-board canvas")).toHaveAccessibleName(new RegExp(`${k} rows and ${n} columns`));
}

test.beforeEach(({ page }) => watchDrawings(page));

for (const [width, height] of WINDOWS) {
  test(`the sliders move no panel at ${width} × ${height} @slow`, async ({ page, open }) => {
    await page.setViewportSize({ width, height });
    await open("seed=1&t=3");
    await expectStep(page, 3);
    const before = await boxesOf(page, ".panel");
    expect(before.length).toBeGreaterThanOrEqual(3);
    for (const [n, k] of [
      [6, 1],
      [37, 9],
      [38, 38],
      [64, 16],
      [114, 20],
      [256, 200],
    ]) {
      await setSize(page, n, k);
      expect(await boxesOf(page, ".panel"), `n = ${n}, k = ${k}`).toEqual(before);
    }
    if (width < 800) return;
    await type(page, "#l-box", 128);
    await expect(page.locator("#facts")).toContainText("approximate");
    expect(await boxesOf(page, ".panel")).toEqual(before);
    for (const part of ["#panel-graph", "#panel-chi2", "#play", "#timeline"])
      await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(height);
  });
}

test("at the paper's size the graph is the largest panel, and the board is whole", async ({ page, open }) => {
  await open("n=64&k=16&l=4&seed=1&t=0");
  await expect(page.locator("#panel-board canvas")).toHaveAccessibleName(/16 rows and 64 columns\. Rook 1 /);
  const [graph, ...others] = await boxesOf(page, ".panel");
  const [canvas] = await boxesOf(page, "#panel-graph canvas");
  expect(Math.min(canvas.width, canvas.height)).toBeGreaterThanOrEqual(440);
  for (const { width, height } of others) expect(width * height).toBeLessThan(graph.width * graph.height);
  const chi2 = others.find(({ name }) => name === "panel-chi2");
  expect([chi2.width >= 400, chi2.height >= 240]).toEqual([true, true]);
  const squares = (await drawingOf(page, "#panel-board")).rects.filter(({ fill }) => fill === "#ffffff");
  expect(squares.length).toBeGreaterThanOrEqual(3 * 16);
  expect(Math.min(...squares.flatMap(({ width, height }) => [width, height]))).toBeGreaterThanOrEqual(9);
});

test("nothing moves when More opens", async ({ page, open }) => {
  for (const [width, height] of WINDOWS.slice(0, 4)) {
    await page.setViewportSize({ width, height });
    await open("seed=1&t=3");
    await expect(page.locator("#read-permanent")).toHaveText(/\d/);
    const parts = ".panel, canvas, .panel h2, #sizes input, #dynamics input, #compare, summary";
    await page.locator("summary").scrollIntoViewIfNeeded();
    const before = await boxesOf(page, parts);
    await showMore(page);
    await expect(page.getByRole("button", { name: "Current" })).toBeVisible();
    expect(await boxesOf(page, parts), `${width} wide`).toEqual(before);
  }
});

for (const link of [
  "n=6&k=3&l=0&t=700",
  "t=40",
  "n=64&k=16&l=4&dynamics=sis&t=900&tabs=spacetime",
  "n=256&k=64&t=3000&follow=3&shade=1&tabs=eigenvalues",
  "graph=grid&n=400&k=100&sampler=chain&t=20",
  "graph=one-way-ring&n=40&k=20&dynamics=parallel&t=300&tabs=current,spacetime&flow=1",
  "graph=random&n=20&p=0.2&dynamics=rooks&t=50",
  "n=32&l=0&t=200&vs-dynamics=sis&kept1-l=3&kept1-t=500&kept2-k=12&kept2-t=90",
]) {
  test(`no label overlaps anything, in any window: ${link} @slow`, async ({ page, open }) => {
    await open(`${link}&seed=1`);
    await expect(page.locator("#read-permanent")).not.toHaveText("…");
    await expectStep(page, Number(new URLSearchParams(link).get("t")));
    for (const [width, height] of WINDOWS) {
      await page.setViewportSize({ width, height });
      await expect.poll(async () => (await allDrawings(page)).every((drawing) => drawing?.texts.length > 0)).toBe(true);
      expect(
        (await allDrawings(page)).flatMap((drawing) => (drawing ? collisionsIn(drawing) : [])),
        `${width} wide`,
      ).toEqual([]);
    }
  });
}

test("the guides keep their labels where the relaxation time crosses them", async ({ page, open }) => {
  await open("n=256&k=64&l=4&seed=1&t=40");
  const texts = async () => (await drawingOf(page, "#panel-chi2"))?.texts.map(({ text }) => text).join("|");
  await expect.poll(texts).toMatch(/relaxation time.*t −1\|t −2/);
});

for (const link of ["graph=grid&n=400&k=200&sampler=chain", "n=40&k=30&l=0"]) {
  test(`no two discs overlap in mid-step: ${link}`, async ({ page, open }) => {
    await open(`${link}&paint=number&seed=1&speed=1`);
    const k = Number(new URLSearchParams(link).get("k"));
    const frames = await page.locator("#panel-graph canvas:visible").evaluate(
      (canvas, k) =>
        new Promise((resolve) => {
          const frames = [];
          canvas.addEventListener("drawn", () => {
            if (!/At step [1-9]/.test(canvas.ariaLabel) || frames.length === 60) return;
            // The particles are the last discs to be drawn.
            if (frames.push(canvas.drawing().discs.slice(-k)) === 60) resolve(frames);
          });
        }),
      k,
    );
    expect(new Set(frames.map((discs) => JSON.stringify(discs))).size).toBeGreaterThan(10);
    const gap = (a, b) => Math.hypot(a.x - b.x, a.y - b.y) - a.radius - b.radius;
    const gaps = frames.flatMap((discs) =>
      discs.map((a, index) => Math.min(...discs.slice(0, index).map((b) => gap(a, b)))),
    );
    expect(Math.min(...gaps)).toBeGreaterThan(-0.5);
  });
}

test("a large board is seen through a window, which follows a particle and can be moved", async ({ page, open }) => {
  await open("n=256&k=64&l=0&dynamics=sis&start=spread&seed=1&t=0&follow=26");
  const board = page.locator("#panel-board canvas");
  const centre = async () => Number((await board.getAttribute("aria-label")).match(/around vertex (\d+)/)?.[1]);
  await expect.poll(centre).toBe(101);
  const { rects, texts } = await drawingOf(page, "#panel-board");
  expect(Math.min(...rects.filter(({ fill }) => fill === "#ffffff").map(({ width }) => width))).toBeGreaterThanOrEqual(
    12,
  );
  expect(texts.map(({ text }) => text)).toEqual(expect.arrayContaining(["whole board", "25", "26", "27", "100"]));

  await page.locator("#timeline").fill("80");
  await expect.poll(centre).toBeGreaterThan(165);

  const { x, y, width } = await board.boundingBox();
  await page.mouse.click(x + width - 60, y + 60);
  await expectAddress(page, { "board-at": expect.any(String), follow: "26" });
  await expect.poll(centre).toBeLessThan(140);
  const onMap = await centre();
  await page.mouse.move(x + 300, y + 40);
  await page.mouse.down();
  await page.mouse.move(x + 180, y + 40, { steps: 5 });
  await page.mouse.up();
  await expect.poll(centre).toBeCloseTo(onMap + 10, -0.5);
  await press(page, "Reset the view");
  await expect.poll(centre).toBeGreaterThan(165);
});

test("show= puts just the named panels on screen, with t", async ({ page, open }) => {
  for (const mode of ["", "&present=1", "&embed=1"]) {
    await open(`show=current,graph,chi2&seed=1&t=12${mode}`);
    await expect(page.locator("#step-count")).toHaveText("step t = 12");
    await expect(page.locator("#step-count")).toBeVisible();
    const panels = await boxesOf(page, ".panel");
    expect(panels.map(({ name }) => name)).toEqual(["panel-graph", "panel-chi2", "panel-current"]);
    for (const { name } of panels) await expect(page.locator(`#${name}`)).toBeInViewport({ ratio: 1 });
  }
  await open("show=graph,plot");
  await expect(page.locator("#answer")).toContainText("show: must be names of panels");
});

test("in presenter mode a panel stands alone, and at 1024 × 768 no text is under 18 px @slow", async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  const alone = ["graph", "board", "chi2", "occupancy", "spacetime", "current", "eigenvalues"];
  for (const link of [...alone.map((name) => `panel=${name}`), "panel=none", "vs-l=7", "n=256&k=64&panel=board"]) {
    await open(`${link}&present=1&seed=1&t=50`);
    await expect(page.locator("#read-permanent")).toHaveText(/\d/);
    if (alone.includes(link.slice("panel=".length))) {
      await expect(page.locator(".panel:visible")).toHaveId(link.replace("=", "-"));
      await expect(page.locator("#step-count")).toBeInViewport({ ratio: 1 });
    }
    await expect.poll(async () => (await allDrawings(page)).every((drawing) => drawing?.texts.length > 0)).toBe(true);
    const drawings = await allDrawings(page);
    const drawn = drawings.flatMap(({ texts, scale }) => texts.map(({ text, size }) => [text, size * scale]));
    const written = await page
      .locator("body *:visible")
      .evaluateAll((all) =>
        all
          .filter((node) =>
            [...node.childNodes].some((child) => child.nodeType === Node.TEXT_NODE && child.data.trim()),
          )
          .map((node) => [node.textContent, Number.parseFloat(getComputedStyle(node).fontSize)]),
      );
    expect(
      [...drawn, ...written].filter(([, size]) => size < 17.99),
      link,
    ).toEqual([]);
    expect(drawings.flatMap(collisionsIn), link).toEqual([]);
  }
});

test("the space–time picture draws connected paths, and fits the steps to its panel", async ({ page, open }) => {
  for (const t of [20, 5000]) {
    await open(`n=24&k=3&l=0&seed=1&t=${t}&panel=spacetime`);
    await expect(page.locator("#panel-spacetime canvas")).toHaveAccessibleName(new RegExp(`up to step ${t},`));
    const { lines, height } = await drawingOf(page, "#panel-spacetime");
    const path = lines.filter(({ stroke }) => stroke === "#0072b2");
    const covered = path.reduce((sum, { from, to }) => sum + to.y - from.y, 0);
    expect(covered).toBeGreaterThan(0.8 * height);
    expect(path.length).toBeGreaterThan(Math.min(t, 50));
  }
});
