import { readFileSync } from "node:fs";
import { address, expect, expectAddress, expectStep, exported, press, rowsOf, test } from "./support.js";

const { k4_without_edge_3_4: K4 } = JSON.parse(readFileSync("tests/reference.json", "utf8"));

test("Algorithm S plays row by row, through dead ends and restarts", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open("view=samplers&n=6&l=0&seed=1");
  const narration = page.locator("#narration");
  await expect(narration).toHaveText("Row 1 has 3 free squares: R1 = 3.");
  await press(page, "Go on");
  await expect(narration).toHaveText(
    /^Row 1 takes column [126], with chance 1\/3: vertex 1 (stays put|goes to [26])\.$/,
  );
  const endings = new Set();
  for (let pass = 1; pass <= 12; pass++) {
    await expect(page.locator("#passes")).toContainText(`Attempt ${pass},`);
    await press(page, "To the end");
    endings.add((await narration.textContent()).match(/dead end|a permutation/)[0]);
    await press(page, "Go on");
  }
  expect(endings.size).toBe(2);
});

test("a small graph lists every permutation with its exact law @slow", async ({ page, open }) => {
  await open("view=samplers&seed=1");
  await press(page, "K4 less an edge");
  await expect(page.getByRole("row", { name: /^Exact sampler 1,000,000/ })).toBeVisible();
  await expect(page.getByRole("row", { name: /^Algorithm S/ })).toContainText(/0\.83\d0\.8330\.17\d0\.171$/);
  await expect(page.getByRole("row", { name: /^Plain rejection/ })).toContainText("0.583");
  await expect(page.locator("#estimate-words")).toHaveText(/: 1(3\.9|4\.0)\d\. In truth, per A = 14\./);

  await press(page, "Every value");
  await expect(page.locator("dialog tbody th")).toHaveText(Object.keys(K4.sis_law));
  await press(page, "Close");
  const rows = rowsOf(String(await exported(page, "CSV of What each sampler draws"))).slice(1);
  expect(rows).toHaveLength(14);
  for (const [sigma, rejected, , observed, exact, drawn] of rows) {
    const chance = 1 / K4.sis_law[sigma.replaceAll(" ", "")].slice(2);
    expect(+exact).toBeCloseTo(chance, 12);
    for (const [share, wanted] of [
      [observed, chance],
      [rejected, 1 / 14],
      [drawn, 1 / 14],
    ])
      expect(+share).toBeCloseTo(wanted, 2);
  }
});

test("a large graph shows the chance of each move", async ({ page, open }) => {
  await open("view=samplers&n=64&l=0&seed=1");
  await expect(page.getByRole("row", { name: /^Plain rejection/ })).toContainText("1.87 × 10−76");
  await expect(page.locator("#no-bars")).toContainText("only 1 shuffle in 5.35 × 1075 is allowed");
  await expect(page.locator("#bias")).toContainText(
    /goes to i \+ 1 in 99\.99\d+% of cases, where 27\.6% would be fair/,
  );
  const forwards = rowsOf(String(await exported(page, "CSV of What each sampler draws")))[2];
  expect([forwards[0], (+forwards[4]).toFixed(5), (+forwards[6]).toFixed(5)]).toEqual([
    "to i + 1",
    "0.99999",
    "0.27639",
  ]);
});

test("the first example shows the bias, and gives the user's setup back", async ({ page, open }) => {
  await open("n=20&k=7&l=3&seed=5&t=9&vs-dynamics=sis");
  await expectStep(page, 9);
  const own = address(page);
  await press(page, "Samplers");
  await expect(page.locator("#about-samplers")).toContainText("A sampler is");
  await press(page, "K4 less an edge");
  await expect(page.locator("#bias")).toContainText(/chance 1\/14\..* biased: .* chance 1\/10, but .* chance 1\/20\./);
  await page.locator("#panel-census canvas").hover();
  await expect(page.getByRole("tooltip")).toContainText(/^Algorithm S: \d{4}.*exact chance: (5|10)\.0%/);
  await press(page, "Back to your graph");
  await expectAddress(page, { n: "20", k: "7", view: "samplers" });

  await press(page, "6-cycle");
  await press(page, "K4 less an edge");
  await expectAddress(page, { n: "4" });
  await press(page, "Explore");
  await expect.poll(() => address(page)).toEqual(own);
  await press(page, "Use the example here");
  await expectAddress(page, { n: "4", graph: "custom" });
});

test("Algorithm S is called fair where it is", async ({ page, open }) => {
  await open("view=samplers&graph=complete&n=4&k=2&seed=1");
  await expect(page.locator("#bias")).toContainText("Algorithm S is fair too");
});

test("a newcomer who opens Samplers starts on K₄ less an edge, and a link keeps its graph", async ({ page, open }) => {
  await open("seed=1&t=0");
  await press(page, "Samplers");
  await expectAddress(page, { graph: "custom", n: "4" });
  await press(page, "Explore");
  await expectAddress(page, { n: "24", l: "2" });

  await open("view=samplers&seed=1");
  await expect(page.locator("#bias")).toContainText("too many permutations");
  await expectAddress(page, { n: "24" });
});
