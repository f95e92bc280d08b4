import { readFileSync } from "node:fs";
import { Simulation } from "dtsep";
import {
  dataOf,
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

const [PLAIN, MATCHED] = JSON.parse(readFileSync("tests/reference-motion.json", "utf8")).cycle_64;
const figure = (page, title) => page.getByRole("img", { name: new RegExp(`^${title}`) });

test("More groups all nine dynamics by idea, and hop comes with those that have it", async ({ page, open }) => {
  await open("seed=3&t=0");
  await showMore(page);
  const counts = await page
    .locator("#all-dynamics optgroup")
    .evaluateAll((all) => all.map((group) => group.children.length));
  expect(counts).toEqual([3, 2, 4]);
  await page.selectOption("#all-dynamics", { label: "Frozen shuffle" });
  await expect(page.locator("#dynamics :checked")).toHaveCount(0);
  await expect(page.locator("#hop")).toBeVisible();
  await type(page, "#hop-box", 0.5);
  await expectAddress(page, { dynamics: "frozen", hop: "0.5" });
  await expect(page.locator("#facts")).toContainText("The occupancy stays uneven");
  for (const t of [1, 2]) await press(page, "Step").then(() => expectStep(page, t));
  await expect(page.locator("#read-xi")).toHaveText(nativeXi("dynamics=frozen&hop=0.5&seed=3", 2));
  await page.check("#dynamics-sis");
  await expect(page.locator("#hop")).toBeHidden();
});

test("blocked tries and the order of turns are marked", async ({ page, open }) => {
  // The queue's tail goes first, so only its head gets away.
  await open("graph=one-way-ring&n=12&start=1,2,3&dynamics=frozen&hop=1&seed=1&t=1&panel=graph");
  await expect(figure(page, "The graph")).toHaveAccessibleName(/Blocked: 1, 2\. Order of turns: 1, 2, 3\./);
  const alarms = async (title) =>
    String(await exported(page, `SVG of ${title}`)).match(/<path d="[^"]*"[^>]*#b3261e[^>]*>/g);
  // The step plays on arrival, and each bar comes with its particle's turn.
  await expect.poll(async () => (await alarms("The graph"))?.[0].match(/M/g).length).toBe(4);
  expect(await alarms("Space–time picture")).toHaveLength(2);
  await open("graph=one-way-ring&n=12&start=3,2,1&dynamics=frozen&hop=1&seed=1&t=1");
  await expect(figure(page, "The graph")).toHaveAccessibleName(/Blocked: none/);
  await open("graph=one-way-ring&n=12&start=3,2,1&dynamics=parallel&hop=1&seed=1&t=1");
  await expect(figure(page, "The graph")).toHaveAccessibleName(/Blocked: 2, 3\. Key/);
});

test("the current stands beside its exact value", async ({ page, open }) => {
  await open("n=64&k=16&l=0&dynamics=sis&seed=1&t=2000");
  await expect(page.getByRole("button", { name: "Current" })).toBeHidden();
  await showMore(page);
  await press(page, "Current");
  await expect(figure(page, "Current")).toHaveAccessibleName(/is 0\.2[45]\d\d at step 2000\. exact: 0\.250/);
  await page.check("#dynamics-uniform");
  await expect(figure(page, "Current")).toHaveAccessibleName(/exact: 0, no net flow/);
  await open("graph=one-way-ring&n=40&k=30&dynamics=shuffle&hop=1&panel=current&t=9");
  await expect(figure(page, "Current")).toHaveAccessibleName(/for large n: 0\.355/);
});

test("flows that are asked for late count from step 0, and stay right on the way back", async ({ page, open }) => {
  const link = "graph=grid&n=12&k=4&dynamics=sis&seed=2";
  const expectFlows = async (t) => {
    await expectStep(page, t);
    await expect(figure(page, "The graph")).toHaveAccessibleName(new RegExp(`At step ${t} .*full arrow`));
    const simulation = new Simulation(link);
    simulation.seek(t);
    const flows = await dataOf(page, "Net flow along the edges");
    expect(flows.length).toBeGreaterThan(8);
    for (const { from, to, current } of flows) expect(+current).toBe(simulation.currentAlong(+from, +to));
  };
  await open(`${link}&t=5000`);
  await expectStep(page, 5000);
  await showMore(page);
  await page.check("#flow");
  await expectFlows(5000);
  await press(page, "Step back");
  await expectFlows(4999);

  await open(`${link}&speed=10000`);
  await expect.poll(() => stepOf(page)).toBeGreaterThan(5000);
  await showMore(page);
  await page.check("#flow");
  await expect(figure(page, "The graph")).toHaveAccessibleName(/At step \d{5}.*full arrow/);
  await expect(page.locator("#play")).toHaveAccessibleName("Pause");
});

test("a followed particle has its exact cloud, and a fixed start its exact mean", async ({ page, open }) => {
  await open(`n=64&k=16&start=block&matches=${MATCHED.matches}&seed=1&t=20`);
  await expect(figure(page, "Occupancy")).toHaveAccessibleName(/exact mean is drawn/);
  await showMore(page);
  await type(page, "#follow", 1);
  await expect(figure(page, "The graph")).toHaveAccessibleName(/exact cloud, peak/);
  const rows = await dataOf(page, "Exact mean occupancy and cloud");
  expect(+rows[4].cloud).toBeCloseTo(MATCHED.uniform_chance_from_1_to_5_in_20_steps, 9);
  expect(rows.reduce((sum, row) => sum + +row.mean_occupancy, 0)).toBeCloseTo(16, 9);
  await open("dynamics=single&follow=1&t=3");
  await expect(figure(page, "The graph")).toHaveAccessibleName(/no exact cloud: the particles get in each other’s way/);
});

test("the eigenvalues follow the sliders, and χ² is marked with their relaxation time", async ({ page, open }) => {
  await open("n=32&l=0&seed=1&t=5&panel=eigenvalues");
  const disc = figure(page, "Eigenvalues");
  await expect(disc).toHaveAccessibleName(/gap = 0\.0106/);
  await page.locator("#n").fill("64");
  const time = Math.round(1 / PLAIN.uniform_gap);
  await expect(disc).toHaveAccessibleName(new RegExp(`gap = 0.00266; relaxation time = ${time}`));
  expect(await dataOf(page, "Eigenvalues of P")).toHaveLength(64);
  await expect
    .poll(async () => String(await exported(page, "SVG of χ² against t")))
    .toContain(`relaxation time ${time}`);
  await press(page, "Close");
  await page.check("#dynamics-sis");
  await expect(disc).toHaveAccessibleName(/not reversible; absolute gap = 8\.39 × 10\^−8/);
  await page.locator("#n").fill("200");
  await expect(disc).toHaveAccessibleName(/absolute gap < 10\^−12/);
  await open("graph=random&n=40&p=0.3&sampler=chain&seed=1&t=0&panel=eigenvalues");
  await expect(disc).toHaveAccessibleName(/gap about .*estimated from/);
});
