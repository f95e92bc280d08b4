import { address, expect, expectAddress, press, showMore, test, vertexOnCycle } from "./support.js";

async function takeUp(page, name) {
  await expect(page.locator("#read-t")).toHaveText("0");
  await showMore(page);
  await press(page, name);
  await expect(page.locator("canvas:focus")).toBeVisible();
}

async function keys(page, ...names) {
  for (const name of names) await page.keyboard.press(name);
}

test("particles are placed by pointer and by keyboard", async ({ page, open }) => {
  await open("n=12&l=0&start=1,2&seed=1&t=0");
  await takeUp(page, "Place particles");
  await page.mouse.click(...(await vertexOnCycle(page, 7, 12)));
  await page.mouse.click(...(await vertexOnCycle(page, 1, 12)));
  await expect(page.locator("#read-xi")).toHaveText("(2, 7)");
  await keys(page, "ArrowRight", "ArrowLeft", "Enter");
  await expectAddress(page, { start: "2,7,12", k: "3" });
  await press(page, "Clear");
  await expect(page.locator("#read-xi")).toHaveText("()");
  await keys(page, "Escape");
  await expect(page.locator("#toolbar")).toBeEmpty();
});

test("a step by hand is judged, and the paper's own can be taken", async ({ page, open }) => {
  await open("graph=figure1&start=1,2,5&seed=1&t=0");
  await takeUp(page, "Move rooks");
  const status = page.locator("#tool-status");
  await keys(page, "ArrowRight");
  await expect(status).toContainText("Rooks 1 and 2 share column 2");
  await keys(page, "ArrowRight", "ArrowRight");
  await expect(status).toContainText("no edge leads from vertex 1 to vertex 4");
  await expect(page.getByRole("button", { name: "Take this step" })).toBeDisabled();
  await keys(page, "ArrowLeft", "ArrowDown", "ArrowLeft", "ArrowLeft");

  const { x, y, width, height } = await page.locator("#panel-board canvas").boundingBox();
  await page.mouse.click(x + width / 2 + 35, y + height - 20);
  await expect(status).toHaveText("Rook 3 to column 4: this step is allowed.");
  await press(page, "Take this step");
  await expect(page.locator("#read-xi")).toHaveText("(3, 6, 4)");

  await open("graph=path&n=4&start=1,2&seed=1&t=0");
  await takeUp(page, "Move rooks");
  await keys(page, "ArrowRight", "ArrowDown", "ArrowRight");
  await expect(status).toContainText("no allowed permutation");
});

test("edges are added and removed, with undo", async ({ page, open }) => {
  await open("n=6&k=2&l=0&seed=1&t=0");
  await takeUp(page, "Edit edges");
  await page.mouse.move(...(await vertexOnCycle(page, 1, 6)));
  await page.mouse.down();
  await page.mouse.move(...(await vertexOnCycle(page, 4, 6)));
  await page.mouse.up();
  await expectAddress(page, { graph: "custom", layout: "circle", edges: "1-2,1-6,2-3,3-4,4-5,5-6,1-4" });
  await page.mouse.click(...(await vertexOnCycle(page, 2.5, 6)));
  await expect(page.locator("#tool-status")).toHaveText("Removed the edge from 2 to 3.");
  await keys(page, "Enter", "ArrowRight", "Enter");
  await expect(page.locator("#facts")).toContainText("not connected");
  await page.check("#dynamics-sis");
  for (let times = 0; times < 3; times++) await press(page, "Undo");
  await expect(page.locator("#read-permanent")).toHaveText("20");
  await expect.poll(() => address(page).graph).toBeUndefined();
  expect(address(page).dynamics).toBe("sis");
});
