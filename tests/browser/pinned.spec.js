// Link format 1 and saved-file version 1 are promised for ever: if a run here changes, mend the code.

import { readFileSync } from "node:fs";
import { replayCopies } from "./pinned-copies.js";
import { expect, expectAddress, expectStep, pickFile, test } from "./support.js";

const PINNED = JSON.parse(readFileSync("tests/pinned.json", "utf8"));

test("every pinned link replays in the browser, to the last bit of χ² @slow", async ({ page, open, site }) => {
  await open("t=0");
  for (const { link, t, positions, chi2 } of PINNED) {
    const reached = await page.evaluate(
      async ([api, link, t]) => {
        const simulation = new (await import(api)).Simulation(link);
        while (!simulation.seek(t, 2));
        const state = { link, positions: simulation.positions().join(" "), chi2: simulation.chi2 };
        simulation.free();
        return state;
      },
      [`${site}api/index.js`, link, t],
    );
    expect(reached).toEqual({ link, positions, chi2 });
  }
});

test("every pinned set of copies replays in the browser", async ({ page, open }) => {
  const pinned = JSON.parse(readFileSync("tests/pinned-copies.json", "utf8"));
  await open("t=0");
  expect(await page.evaluate(replayCopies, pinned)).toEqual(pinned);
});

test("a saved file of version 1 opens whole", async ({ page, open }) => {
  await open("t=0");
  await pickFile(page, "setup.json", Buffer.from(readFileSync("tests/saved-v1.json", "utf8"), "latin1"));
  await expect(page.locator("#answer")).toContainText("save it as UTF-8");
  await pickFile(page, "setup.json", readFileSync("tests/saved-v1.json"));
  await expectStep(page, 1001);
  const { positions } = PINNED.find(({ link }) => link.includes("graph=custom"));
  await expect(page.locator("#read-xi")).toHaveText(`(${positions.replaceAll(" ", ", ")})`);
  const { setup, page: keys } = JSON.parse(readFileSync("tests/saved-v1.json", "utf8"));
  await expectAddress(page, { ...setup, ...keys });
});
