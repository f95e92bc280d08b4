import { address, expect, expectAddress, expectStep, stepOf, test } from "./support.js";

// The figures are from tests/reference.json, or from the Lucas numbers.
const LESSONS = [
  ["at-once", "Less than once", ["103,684"]],
  ["rooks", "14", ["23,725,150,497,409"]],
  ["relaxation", "tenfold", ["= 18"]],
  ["matches", "halve", ["0.179", "0.0869", "0.62", "0.80"]],
  ["beats", "Almost always", ["99.9991", "2.02", "0.62"]],
  ["traffic", /^2$/, ["Only 2"]],
];

for (const [name, answer, figures] of LESSONS) {
  test(`lesson ${name} waits for a prediction, then runs its scenes ${name === "beats" ? "" : "@slow"}`, async ({
    page,
    open,
  }) => {
    await open(`v=1&lesson=${name}`);
    const choices = page.locator("#lessons fieldset button");
    await expect(choices).toHaveCount(3);
    await expectAddress(page, { lesson: name, seed: "1", t: "0" });
    await expect(page.locator("#read-permanent")).toContainText("once you have predicted");

    await choices.filter({ hasText: answer }).click();
    for (const text of ["Right.", ...figures]) await expect(page.locator("#outcome")).toContainText(text);
    await expect(page.locator("#lessons math").first()).toBeVisible();
    await expect(page.locator("#lessons")).not.toContainText(/NaN|undefined|[*{}$]/);
    await expect.poll(() => stepOf(page)).toBeGreaterThan(0);

    const shown = new Set();
    for (const scene of await page.locator("#outcome button").all()) {
      const state = async () =>
        `${await page.locator(".view:visible").getAttribute("id")} ${new URLSearchParams({ ...address(page), t: "" })}`;
      await scene.click();
      await expect.poll(async () => shown.has(await state())).toBe(false);
      await expect(page.locator(".view:visible canvas:visible").first()).toBeVisible();
      await expect(page.locator(".notice.error")).toHaveCount(0);
      shown.add(await state());
    }
    expect(shown.size).toBe(3);
  });
}

test("lessons lead on to one another, and a wrong prediction is corrected", async ({ page, open }) => {
  await open("view=lessons");
  await expect(page.locator("#lessons li")).toHaveCount(6);
  await page.getByRole("link", { name: "Why moving all at once is hard" }).click();
  await page.getByRole("button", { name: "About half the time" }).click();
  await expect(page.locator("#outcome")).toContainText("Not quite. The answer is: less than once in a million.");
  await page.getByRole("link", { name: "Next lesson" }).click();
  await expectAddress(page, { lesson: "rooks", n: "4" });
  await expectStep(page, 0);
});

test("a link made during a lesson reopens its scene", async ({ page, open }) => {
  await open("lesson=beats");
  await page.getByRole("button", { name: "Almost always" }).click();
  await page.getByRole("button", { name: "Watch it choose" }).click();
  await expectAddress(page, { scene: "3", n: "6" });
  await page.reload();
  await expect(page.locator("#samplers")).toBeVisible();
  await expect(page.getByRole("button", { name: "Watch it choose", pressed: true })).toBeVisible();
});

test("the Back button returns from a lesson to the setup before it", async ({ page, open }) => {
  await open("n=40&k=9&seed=5&t=7");
  await page.getByRole("button", { name: "Lessons" }).click();
  await expectAddress(page, { view: "lessons" });
  await page.getByRole("link", { name: "Permutations as rooks" }).click();
  await expectAddress(page, { lesson: "rooks", n: "4" });
  await page.goBack();
  await expect(page.locator("#lessons li")).toHaveCount(6);
  await page.goBack();
  await expect(page.locator("#n-box")).toHaveValue("40");
  await expectStep(page, 7);
});
