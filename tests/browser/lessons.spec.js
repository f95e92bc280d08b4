import { address, expect, expectAddress, expectStep, press, stepOf, test, type } from "./support.js";

// The figures are from tests/reference.json, docs/motion.md or the Lucas numbers.
const LESSONS = [
  ["at-once", "Less than once", ["103,684", "ξi, the vertex of particle", "An empty vertex is a hole"]],
  ["rooks", "14", ["Here are all 14", "23,725,150,497,409"]],
  ["relaxation", "tenfold", ["= 18", "exact mean: the average"]],
  ["matches", "halve", ["0.179", "0.0869", "0.62", "arXiv:1806.09227"]],
  ["beats", "Almost always", ["99.9991", "2.02", "0.62", "those are the beats"]],
  ["traffic", /^2$/, ["Only 2", "0.25"]],
  ["turns", "kept for ever", ["0.33", "0.43", "0.67"]],
  ["crowd", "Exactly as fast", ["exact chance"]],
  ["mixing", "Four times", ["6.0", "94"]],
];
const SCREENS = [
  [390, 664],
  [768, 1024],
  [1024, 768],
];

const canvases = (page) => page.locator(".view:visible canvas:visible");

/** The words are whole, and one or two pictures fill a good part of the screen beside them. */
async function expectWordsAndPicture(page, where) {
  for (const [width, height] of SCREENS) {
    await page.setViewportSize({ width, height });
    await expect(page.locator("#scene-after"), where).toBeInViewport({ ratio: 1 });
    expect(
      await page.locator("#outcome").evaluate((body) => body.scrollHeight - body.clientHeight),
      where,
    ).toBeLessThan(2);
    let area = 0;
    for (const canvas of await canvases(page).all()) {
      await expect(canvas, where).toBeInViewport({ ratio: 0.99 });
      const box = await canvas.boundingBox();
      area += box.width * box.height;
    }
    expect(await canvases(page).count(), where).toBeLessThanOrEqual(2);
    expect(area / (width * height), `${where} at ${width}`).toBeGreaterThan(0.25);
  }
}

for (const [name, answer, phrases] of LESSONS) {
  test(`lesson ${name} waits for a prediction, then shows its scenes ${name === "beats" ? "" : "@slow"}`, async ({
    page,
    open,
  }) => {
    await open(`v=1&lesson=${name}&present=1`);
    const choices = page.locator("#lessons fieldset button");
    await expect(choices).toHaveCount(3);
    await expectAddress(page, { lesson: name, t: "0" });
    await expect(page.locator("#read-permanent")).toHaveText("hidden");
    await expectWordsAndPicture(page, "the question");
    await choices.filter({ hasText: answer }).click();
    await expect(page.locator("#outcome")).toContainText("Right.");

    let words = "";
    const dots = await page.locator("#lessons .dot").all();
    for (const [place, dot] of dots.entries()) {
      if (place > 0) await page.keyboard.press("PageDown");
      await expect(dot).toHaveAttribute("aria-pressed", "true");
      await expect(canvases(page).first()).toHaveAccessibleName(/\. ./);
      if ((await page.locator("#explore").isVisible()) && !(await page.locator("#tool-status").isVisible()))
        await expect.poll(() => stepOf(page)).toBeGreaterThan(0);
      if (await page.locator("#experiment").isVisible())
        await expect(page.locator("#trial-status")).not.toContainText("Ready");
      await expectWordsAndPicture(page, `scene ${place + 1}`);
      await expect(page.locator(".notice.error")).toHaveCount(0);
      words += await page.locator("#outcome").textContent();
    }
    for (const phrase of phrases) expect(words).toContain(phrase);
    expect(words).not.toMatch(/NaN|undefined|[*{}$]|setup of its own/);

    const slider = page.locator("#outcome [type=range]").first();
    const key = (await slider.getAttribute("id")).slice("try-".length);
    await slider.press("End");
    await expectAddress(page, { [key]: await slider.getAttribute("max") });
    await expect(page.locator("#outcome h3")).toHaveText("Try it");
  });
}

test("the evidence is on show", async ({ page, open }) => {
  await open("lesson=at-once&scene=4");
  await expect(canvases(page)).toHaveAccessibleName(/2 tries, 0 with no collision\. The latest has [1-9]/);
  await open("lesson=at-once&scene=5");
  await type(page, "#try-k-box", 1);
  await expect(page.locator("#tries")).toHaveText("1 try, 1 with no collision");
  await press(page, "Try 10,000 times");
  await expect(page.locator("#tries")).toHaveText(/^(10,00\d) tries, \1 with no collision/);
  await open("lesson=rooks&scene=3");
  await expect(canvases(page)).toHaveAccessibleName(/14 boards: 1234/);
  await open("lesson=beats&scene=4");
  await expect(canvases(page)).toHaveAccessibleName(/48 if all stay, and 6 for the rotation/);
  for (const [link, other] of [
    ["lesson=matches&scene=1", "l = 0"],
    ["lesson=beats&scene=5", "Uniform"],
  ]) {
    await open(link);
    await expect(canvases(page)).toHaveAccessibleName(new RegExp(`exact mean is drawn.*Kept: ${other}`));
  }
});

test("released links open their scenes, with their own runs", async ({ page, open }) => {
  for (const [link, label] of [
    ["lesson=at-once&scene=3", "One edge at a time"],
    ["lesson=rooks&scene=2", "Move the rooks yourself"],
    ["lesson=relaxation&scene=3", "The complete graph"],
    ["lesson=matches&scene=3", "The paper’s experiment"],
    ["lesson=traffic&scene=3", "Birds"],
    ["v=1&n=6&k=3&l=0&dynamics=sis&seed=1&lesson=beats&scene=3", "Watch it choose"],
    ["v=1&n=24&k=24&l=0&dynamics=uniform&seed=9&t=7&speed=1&panel=graph&lesson=at-once&scene=1", "A full cycle"],
  ]) {
    await open(link);
    await expect(page.locator("#outcome h3")).toHaveText(label);
  }
  await expectStep(page, 7);
  await expectAddress(page, { seed: "9" });
  await open("lesson=rooks&scene=9");
  await expect(page.locator("#outcome")).toContainText("no scene 9");
});

test("the words never describe a setup that is not on show", async ({ page, open }) => {
  await open("lesson=beats&scene=1");
  await expect(page.locator("#outcome h3")).toHaveText("Algorithm S");
  await page.keyboard.press("d");
  await expect(page.locator("#dynamics-name")).toHaveText("Algorithm S");
  for (const place of ["lesson=at-once", "lesson=at-once&scene=1"]) {
    await open(`n=24&k=6&l=2&seed=5&${place}`);
    await expect(page.locator("#outcome")).toHaveText(/^This link has a setup of its own/);
    await press(page, "Show the lesson’s own setup");
    await expectAddress(page, { k: "24", l: "0" });
    await expect(page.locator("#outcome")).toContainText(/all occupied|A full cycle/);
  }
});

test("while a lesson loads, the address holds no setup of another", async ({ page, open }) => {
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(/lessons.*\.js/, (route) => held.then(() => route.continue()));
  await open("lesson=beats");
  await expectAddress(page, { v: "1" });
  expect(address(page)).toEqual({ v: "1", lesson: "beats" });
  await expect(canvases(page)).toHaveCount(0);
  release();
  await expectAddress(page, { n: "64", dynamics: "sis" });
  await page.reload();
  await expect(page.locator("#outcome")).toContainText("Predict");
});

test("lessons lead on to one another, and a wrong prediction is corrected", async ({ page, open }) => {
  await open("view=lessons");
  await expect(page.locator("#lessons li")).toHaveCount(9);
  await page.getByRole("link", { name: "Why moving all at once is hard" }).click();
  await page.getByRole("button", { name: "About half the time" }).click();
  await expect(page.locator("#outcome")).toContainText("Not quite. The answer is: less than once in a million.");
  await page.keyboard.press("PageUp");
  await expect(page.locator("#outcome")).toContainText("Predict");
  await page.getByRole("button", { name: "Try it" }).click();
  await press(page, "Next lesson");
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
  await expect(page.locator("#lessons li")).toHaveCount(9);
  await page.goBack();
  await expect(page.locator("#n-box")).toHaveValue("40");
  await expectStep(page, 7);
});
