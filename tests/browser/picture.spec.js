// What can be seen, at every size. An exported SVG is the same drawing as the screen's, and can be read.

import {
  expect,
  expectAddress,
  expectStep,
  exported,
  nativeXi,
  picture,
  press,
  rowsOf,
  showMore,
  stepOf,
  test,
  type,
  vertexOnCycle,
} from "./support.js";

/** The texts of a panel with their boxes, and its paths. */
async function drawing(page, title) {
  const source = String(await exported(page, `SVG of ${title}`));
  await press(page, "Close");
  return page.evaluate((source) => {
    const svg = document.body.appendChild(new DOMParser().parseFromString(source, "image/svg+xml").documentElement);
    const describe = (node) => {
      const { x, y, width, height } = node.getBBox();
      const [fill, stroke, opacity, d] = ["fill", "stroke", "opacity", "d"].map((name) => node.getAttribute(name));
      return { x, y, width, height, fill, stroke, opacity, d, text: node.textContent };
    };
    const [texts, paths] = ["text", "path"].map((tag) => [...svg.querySelectorAll(tag)].map(describe));
    svg.remove();
    return { texts, paths };
  }, source);
}

const [MUTED, INK] = ["#64615a", "#22211f"];
const numbersOf = ({ texts }) => texts.filter(({ fill, text }) => fill === MUTED && /^\d+$/.test(text));
/** The arrows are one path. The key has a small arrow in the same style. */
const holeArrows = ({ paths }) =>
  paths.filter(({ stroke, opacity, width }) => stroke === MUTED && opacity === "0.5" && width > 50);

async function middleOf(page, panel) {
  const { x, y, width, height } = await page.locator(`#panel-${panel} canvas:visible`).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test("the first screen has no more controls than it needs", async ({ page, open }) => {
  await open("seed=1&t=3");
  await expectStep(page, 3);
  await expect(page.locator(":is(button, input, select, summary, a):visible")).toHaveCount(33);
});

test("the board's rows can follow the positions", async ({ page, open }) => {
  await open("n=12&l=0&start=9,2,5&seed=1&t=0");
  await showMore(page);
  await page.getByLabel("Board rows by position").check();
  await expectAddress(page, { rows: "position" });
  const board = page.locator("#panel-board canvas");
  await expect(board).toHaveAccessibleName(/Rook 2 is in column 2.*Rook 3 is in column 5.*Rook 1 is in column 9/);
  const { width, height } = await board.boundingBox();
  await board.click({ position: { x: width / 2, y: height - 25 } });
  await expectAddress(page, { follow: "1" });
});

test("labels keep apart on a grid, and come back on zooming in", async ({ page, open }) => {
  await open("graph=grid&n=400&k=100&sampler=chain&seed=1&t=1");
  await expectStep(page, 1);
  const whole = await drawing(page, "The graph");
  expect(numbersOf(whole).every(({ text }) => text % 20 === 1)).toBe(true);
  expect(holeArrows(whole)).toEqual([]);

  const { x, y } = await middleOf(page, "graph");
  await page.mouse.move(x, y);
  for (let notch = 0; notch < 4; notch++) await page.mouse.wheel(0, -120);
  await expect(page.locator("#whole-graph")).toBeVisible();
  const close = await drawing(page, "The graph");
  expect(numbersOf(close).map(({ text }) => text)).toEqual(expect.arrayContaining(["190", "191", "210", "211"]));
  expect(holeArrows(close)).toHaveLength(1);
  for (const labels of [whole, close].map(numbersOf)) {
    const touch = (a, b) => a !== b && Math.abs(a.y - b.y) < 10 && a.x < b.x + b.width && b.x < a.x + a.width;
    expect(labels.filter((a) => labels.some((b) => touch(a, b)))).toEqual([]);
  }
  await press(page, "Whole graph");
  expect(numbersOf(await drawing(page, "The graph"))).toEqual(numbersOf(whole));
});

test("the holes' arrows show on a ring, and not on a tangle @slow", async ({ page, open }) => {
  for (const [link, count] of [
    ["n=24", 1],
    ["graph=random&n=64&p=0.1&sampler=chain", 0],
  ]) {
    await open(`${link}&seed=1&t=1`);
    await expectStep(page, 1);
    expect(holeArrows(await drawing(page, "The graph"))).toHaveLength(count);
  }
});

test("the keyboard zooms and pans, and a drag pans without following @slow", async ({ page, open }) => {
  // Only at the start is the board's window sure to be centred on its particle, as it is after a reset.
  await open("n=256&k=64&seed=1&t=0");
  await expectStep(page, 0);
  for (const [panel, title] of [
    ["graph", "The graph"],
    ["board", "The rooks board"],
  ]) {
    const canvas = page.locator(`#panel-${panel} canvas:visible`);
    const labels = async () => numbersOf(await drawing(page, title)).map(({ text, x }) => `${text} ${x}`);
    const seen = [await labels()];
    for (const key of ["+", "+", "+", "+"]) await canvas.press(key);
    seen.push(await labels());
    await canvas.press("ArrowRight");
    seen.push(await labels());
    const { x, y } = await middleOf(page, panel);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x - 130, y, { steps: 3 });
    await page.mouse.up();
    seen.push(await labels());
    expect(new Set(seen.map(String)).size).toBe(4);
    await canvas.press("0");
    expect(await labels()).toEqual(seen[0]);
  }
  await expectStep(page, 0);
});

test("a particle can be picked on a zoomed graph", async ({ page, open }) => {
  await open("n=12&l=0&start=4,9&seed=1&t=0");
  await expect(page.locator("#read-permanent")).toHaveText("324");
  await page.mouse.move(...(await vertexOnCycle(page, 9, 12)));
  await page.mouse.wheel(0, -120);
  await expect(page.locator("#whole-graph")).toBeVisible();
  await page.mouse.down();
  await page.mouse.up();
  await expectAddress(page, { follow: "2" });
});

test("in an embed the wheel scrolls the parent", async ({ page, site }) => {
  await page.goto(`${site}licence-of-the-fonts.txt`);
  await page.evaluate(() => {
    document.body.innerHTML =
      '<iframe src="index.html#embed=1&t=2" width="960" height="600"></iframe><div style="height: 3000px"></div>';
  });
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("#read-t")).toHaveText("2");
  await frame.locator("#panel-graph canvas").hover();
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -60);
  await page.keyboard.up("Control");
  await expect(frame.locator("#whole-graph")).toBeVisible();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });

  test("a pinch zooms the graph", async ({ page, open }) => {
    await open("n=128&seed=1&t=2");
    await expectStep(page, 2);
    const [{ x, y }, devtools] = [await middleOf(page, "graph"), await page.context().newCDPSession(page)];
    const touch = (type, gaps) =>
      devtools.send("Input.dispatchTouchEvent", { type, touchPoints: gaps.map((gap, id) => ({ x: x + gap, y, id })) });
    await touch("touchStart", [-20, 20]);
    for (const gap of [30, 45, 60]) await touch("touchMove", [-gap, gap]);
    await touch("touchEnd", []);
    await page.getByRole("button", { name: "Whole graph" }).tap();
    await expect(page.locator("#whole-graph")).toBeHidden();
    expect(await page.evaluate(() => visualViewport.scale)).toBe(1);
  });
});

test("colour can follow the start, and shading the occupancy", async ({ page, open }) => {
  await open("graph=grid&n=100&k=20&start=block&sampler=chain&seed=1&t=1");
  await showMore(page);
  await page.getByLabel("Colour by starting vertex").check();
  await page.getByLabel("Shade by occupancy").check();
  await expectAddress(page, { paint: "start", shade: "1" });
  const { texts, paths } = await drawing(page, "The graph");
  expect(texts.map(({ text }) => text)).toEqual(
    expect.arrayContaining(["colour shows the start", "occupancy 0 to 0.4"]),
  );
  const discs = (wanted) => paths.filter(({ fill, d }) => fill === wanted && d.includes("A"));
  // After one step, exactly the k vertices that are occupied have ever been.
  expect(discs(INK).map(({ d }) => d.match(/M/g).length)).toEqual([20]);
  expect(discs("#08468c")[0].x).toBeLessThan(discs("#9c3a03")[0].x);
});

test("ξ and σ show when there is more, and can be opened and copied", async ({ page, open, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open("n=256&k=100&seed=1&t=3");
  await press(page, "Show all of ξ");
  await press(page, "Copy");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(nativeXi("n=256&k=100&seed=1", 3));
  await press(page, "Close");
  await press(page, "Show all of σ");
  await expect(page.getByLabel("In full")).toHaveValue(/^(\([\d ]+\)){40,}$/);
  await press(page, "Close");
  await type(page, "#k-box", 3);
  await expect(page.getByRole("button", { name: "Show all of ξ" })).toBeHidden();
});

test("a fast rotation shows its true direction @slow", async ({ page, open }) => {
  await open("n=24&k=6&l=0&dynamics=sis&start=spread&speed=200&seed=1");
  await expect.poll(() => stepOf(page)).toBeGreaterThan(200);
  await expect(page.locator("#panel-graph canvas")).toHaveAccessibleName(/stream along 24 edges, as from 1 to 2/);
  const { d } = (await drawing(page, "The graph")).paths.findLast(({ fill }) => fill === MUTED);
  const darts = d
    .split("Z")
    .slice(0, -1)
    .map((dart) => dart.match(/[\d.]+/g).map(Number));
  const [midX, midY] = [2, 3].map((axis) => darts.reduce((sum, dart) => sum + dart[axis] / darts.length, 0));
  const isClockwise = ([, , x, y, , , notchX, notchY]) => (x - midX) * (y - notchY) - (y - midY) * (x - notchX) > 0;
  expect(darts.map(isClockwise)).toEqual(Array(24).fill(true));
});

test("up to four curves are kept, labelled by what differs, and exported @slow", async ({ page, open }) => {
  await open("n=32&k=8&l=0&seed=1&speed=200");
  await showMore(page);
  for (const l of [1, 2, 3, 4]) {
    await expect(page.locator("#panel-chi2 canvas")).toHaveAccessibleName(/exact mean/);
    await press(page, "Keep this curve");
    await type(page, "#l-box", l);
    await expect(page.locator("#panel-graph canvas")).toHaveAccessibleName(
      new RegExp(`${32 + l} edges. At step [1-9]`),
    );
    await expect(page.locator("#panel-chi2 canvas")).toHaveAccessibleName(
      new RegExp(`has gone.*exact mean.*l = ${l - 1}\\.$`),
    );
  }
  await press(page, "Keep this curve");
  await expect(page.locator("#answer")).toContainText("Four curves are kept");
  const { texts } = await drawing(page, "χ² against t");
  expect(texts.map(({ text }) => text)).toEqual(
    expect.arrayContaining(["this run: l = 4", "l = 0", "l = 1", "l = 2", "l = 3"]),
  );
  const firsts = rowsOf(String(await exported(page, "CSV of Kept curves"))).filter((row) => row[4] === "1");
  expect(firsts.map(([, differs, , , , chi2]) => `${differs}: ${chi2}`)).toEqual(
    [0, 1, 2, 3].map((l) => `l = ${l}: 24`),
  );
  await press(page, "Close");
  await press(page, "Clear the kept curves");
  await expect(page.locator("#panel-chi2 canvas")).not.toHaveAccessibleName(/Kept/);
});

test("what the painter shows is not blank, at any size @slow", async ({ page, open }) => {
  for (const link of ["n=6", "n=4096&k=1024", "graph=torus&n=400&k=100&sampler=chain"]) {
    await open(`${link}&seed=1&t=2`);
    for (const panel of ["graph", "board", "chi2", "occupancy"])
      await expect.poll(async () => (await picture(page, `#panel-${panel}`)).length).toBeGreaterThan(5000);
  }
});
