import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  address,
  dataOf,
  dtsep,
  expect,
  expectAddress,
  exported,
  press,
  rowsOf,
  runToTheEnd,
  test,
  type,
} from "./support.js";

test("one click shows whose flow falls in dense traffic @slow", async ({ page, open }) => {
  await open("view=experiment&plan=current&seed=1");
  await runToTheEnd(page);
  const rows = await dataOf(page, "The comparison");
  for (const dynamics of ["uniform", "rooks", "single", "parallel", "shuffle", "frozen"]) {
    const own = rows.filter((row) => row.dynamics === dynamics);
    expect(own.at(-1).current < own[11].current / 2).toBe(!["uniform", "rooks"].includes(dynamics));
    for (const { current, exact, large_n } of own) expect(Math.abs(current - (exact || large_n))).toBeLessThan(0.03);
  }
  await expect(page.locator("#finding")).toHaveText(
    "On a crowded ring the current falls under One at a time, Parallel, Random shuffle and Frozen shuffle. " +
      "These runs show no fall under Uniform and Retry on collision.",
  );
  expect(String(await exported(page, "SVG of Current against density"))).toContain("line: for large");
});

test("any number of workers gives each study as the command line does @slow", async ({ page, open }) => {
  const out = mkdtempSync(join(tmpdir(), "dtsep-"));
  for (const [plan, keys, flags, cores] of [
    ["current", "plan-n=12&runs=70&steps=30&plan-hop=0.5", "--n 12 --runs 70 --steps 30 --hop 0.5", 1],
    ["displacement", "plan-n=20&plan-k=5&compare=frozen,swap", "--n 20 --k 5 --dynamics frozen,swap", 5],
    ["gaps", "against=l&plan-n=16&runs=3", "--against l --n 16 --runs 3", 3],
  ]) {
    await open(`view=experiment&plan=${plan}&${keys}&seed=4`);
    await page.evaluate((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
    await runToTheEnd(page);
    const measured = (csv) => rowsOf(String(csv)).map((row) => row.slice(0, 5).map((cell) => Number(cell) || cell));
    const native = dtsep(plan, flags.split(" "), "--seed", 4, "--out", out);
    expect(measured(await exported(page, "CSV of The comparison"))).toEqual(measured(native));
  }
});

test("a study's parameters live in the address, and a bad one changes nothing", async ({ page, open }) => {
  await open("view=experiment&seed=1");
  await press(page, "One particle");
  await page.check("#compare-swap");
  await type(page, "#plan-k", 20);
  await expectAddress(page, { plan: "displacement", compare: "uniform,sis,single,swap", "plan-k": "20" });
  await type(page, "#plan-n", 10);
  await expect(page.locator("#answer")).toContainText("k: must be a whole number from 1 to 10");
  await expect(page.locator("#plan-n")).toHaveValue("256");

  await type(page, "#runs", 1_000_000);
  await press(page, "Run");
  await page.click("#all-results summary");
  await expect(page.getByRole("row").nth(1)).toContainText("0.55");
  await press(page, "Cancel");
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(2);

  await press(page, "Current");
  await expect(page.locator("#compare-swap")).toBeHidden();
  await expect.poll(() => address(page).compare).toBeUndefined();
  await open("view=experiment&plan=current&compare=swap");
  await expect(page.locator("#answer")).toContainText("swap needs an undirected graph");
  await press(page, "Open the link without “compare”");
  await expect(page.locator("#compare-parallel")).toBeChecked();
});

test("a current that is lower than hop × density is explained, but not in an exercise", async ({ page, open }) => {
  await open("view=experiment&plan=current&compare=parallel&plan-hop=0.5&seed=1");
  await expect(page.locator("#why-slow")).toContainText(
    /expect a current of 0\.250\. It is only 0\.14[67], .* blocked/,
  );
  await type(page, "#plan-hop", 1);
  await expect(page.locator("#why-slow")).toBeHidden();
  await open("view=experiment&plan=current&compare=parallel&plan-hop=0.5&seed=1&answers=0");
  await expect(page.locator("#finding")).toContainText("preview");
  await expect(page.locator("#why-slow")).toBeHidden();
});

test("the slopes of the displacement are stated", async ({ page, open }) => {
  await open("view=experiment&plan=displacement&plan-n=64&compare=uniform,sis&steps=100&seed=1");
  await runToTheEnd(page);
  await expect(page.locator("#finding")).toContainText(/is (0\.9|1\.0)\d\s.*under Uniform and 2\.00 under Algorithm S/);
});
