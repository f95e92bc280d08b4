// Our own lessons, as a student meets them. tests/lessons/answers.spec.js checks their right answers.

import { readFileSync } from "node:fs";
import {
  address,
  delayJob,
  expect,
  expectAddress,
  expectStep,
  exported,
  nativeXi,
  press,
  stepOf,
  test,
  type,
} from "./support.js";

/**
 * `phrases` hold figures from tests/reference.json, docs/motion.md, docs/claims.md or the Lucas numbers. `miss` is a setting of the
 * sliders just short of the task's goal, and `hit` is the one that its answer gives.
 */
const LESSONS = {
  "at-once": { phrases: ["An empty vertex is called a hole"], miss: { k: 14 }, hit: { k: 15 } },
  rooks: { phrases: ["Here are all 14", "15,129"], miss: { n: 7 }, hit: { n: 8 } },
  relaxation: { phrases: ["Here it is 53.1 steps"], miss: { k: 16 }, hit: { k: 15 } },
  matches: { phrases: ["from 32 edges to 20", "only 0.623"], miss: { l: 12 }, hit: { l: 13 } },
  beats: { phrases: ["27.6%", "2.02", "0.623"], miss: { l: 3 }, hit: { l: 4 } },
  traffic: { phrases: ["It settles at 0.25"], miss: { k: 40 }, hit: { k: 48 } },
  turns: { phrases: ["0.333", "≈ 0.432", "≈ 0.667"], miss: { k: 70 }, hit: { k: 80 } },
  crowd: { phrases: ["With 23 others"], miss: { l: 5 }, hit: { l: 6 } },
  mixing: { phrases: ["5.97 steps", "94.1 steps"], miss: { n: 64, l: 12 }, hit: { l: 13 } },
  spreading: { phrases: ["These 16 particles"], miss: { hop: 0.65 }, hit: { hop: 0.7 } },
  deck: { phrases: ["For this block it is 30 steps", "847 steps, against 82"], miss: { l: 2 }, hit: { l: 3 } },
};
const SCREENS = [
  [390, 664],
  [768, 1024],
  [1024, 768],
];

const canvases = (page) => page.locator(".view:visible canvas:visible");
const heading = (page) => page.locator("#outcome h3");

/** The pictures are whole, and fill a good part of the screen. Only on a phone may the words have to be scrolled. */
async function expectWordsAndPictures(page, where) {
  for (const [width, height] of SCREENS) {
    await page.setViewportSize({ width, height });
    const screen = await page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      const boxesOf = (selector) =>
        [...document.querySelectorAll(selector)]
          .filter((node) => node.checkVisibility())
          .map((node) => node.getBoundingClientRect());
      const pictures = boxesOf(".view canvas");
      const words = document.getElementById("outcome");
      return {
        isAllInSight: [...pictures, ...boxesOf("#scene-after, .question > button")].every(
          ({ top, right, bottom }) => top >= 0 && right <= innerWidth + 1 && bottom <= innerHeight + 1,
        ),
        share: pictures.reduce((sum, { width, height }) => sum + width * height, 0) / (innerWidth * innerHeight),
        hiddenWords: words.scrollHeight - words.clientHeight,
      };
    });
    expect(screen.isAllInSight, `${where} at ${width}`).toBe(true);
    expect(screen.share, `${where} at ${width}`).toBeGreaterThan(0.18);
    if (width > 1000) expect(screen.hiddenWords, `${where} at ${width}`).toBeLessThan(2);
  }
}

async function expectGoal(page, settings, words) {
  for (const [key, value] of Object.entries(settings)) {
    await type(page, `#try-${key}-box`, value);
    await expectAddress(page, { [key]: String(value) });
  }
  await expect(page.locator("#goal")).toHaveText(words);
}

for (const [name, { phrases, miss, hit }] of Object.entries(LESSONS))
  test(`lesson ${name} plays by clicker, and its task can be done ${name === "beats" ? "" : "@slow"}`, async ({
    page,
    open,
  }) => {
    await open(`v=1&lesson=${name}&present=1`);
    await expect(page.locator(".question > button")).toHaveCount(3);
    let words = "";
    for (const [index, dot] of (await page.locator("#lessons .dot").all()).entries()) {
      if (index > 0) await page.keyboard.press("PageDown");
      await expect(dot).toHaveAttribute("aria-pressed", "true");
      await expect(canvases(page).first()).toHaveAccessibleName(/\. ./);
      await expect(page.locator("#outcome")).not.toContainText("…");
      await expectWordsAndPictures(page, `scene ${index + 1}`);
      await expect(page.locator(".notice.error")).toHaveCount(0);
      words += await page.locator("#outcome").textContent();
      if ((await heading(page).textContent()) !== "Try it") continue;
      await expectGoal(page, {}, "Not there yet.");
      await expectGoal(page, miss, "Not there yet.");
      await expectGoal(page, hit, "You have found it.");
    }
    for (const phrase of phrases) expect(words).toContain(phrase);
    expect(words).not.toMatch(/NaN|undefined|unknown|[*{}$]|setup of its own/);
  });

test("a prediction waits for the student, who watches before the reply", async ({ page, open }) => {
  await open("lesson=turns");
  await expectAddress(page, { t: "0", "vs-dynamics": "frozen" });
  await expect(page.locator("#panel-current canvas")).not.toHaveAccessibleName(/exact/);
  await press(page, "They carry the same");
  await expect(page.locator(".reply")).toContainText("Now watch the run.");
  await expect.poll(() => stepOf(page)).toBeGreaterThan(0);
  await page.keyboard.press("PageDown");
  await expect(page.locator(".reply")).toContainText("No. Compare the two curves.");
  await press(page, "The one where they take turns");
  await expect(page.locator(".reply")).toContainText("Yes.");
  await expect(page.getByText("Which road carries more traffic?")).toBeInViewport();
});

test("in a 480 × 270 embed, every question's choices are in sight @slow", async ({ page, open }) => {
  await page.setViewportSize({ width: 480, height: 270 });
  for (const name of Object.keys(LESSONS)) {
    await open(`lesson=${name}&embed=1`);
    await expect(page.locator(".question > button")).toHaveCount(3);
    for (const choice of await page.locator(".question > button").all())
      await expect(choice, name).toBeInViewport({ ratio: 0.95 });
  }
});

test("the evidence is on show", async ({ page, open }) => {
  await open("lesson=at-once");
  await press(page, "About half the time");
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
    ["lesson=matches&scene-number=4", "l = 0"],
    ["lesson=beats&scene=5", "Uniform"],
  ]) {
    await open(link);
    await expect(page.locator("#panel-chi2 canvas")).toHaveAccessibleName(
      new RegExp(`For ${other}, it .* exact mean is drawn`),
    );
  }
});

/** The address that release 2 showed in each scene, without the keys that steer the page, and the scene's title now. */
const RELEASED = JSON.parse(readFileSync("tests/lessons/released-scenes.json", "utf8"));

test("every released link to a scene opens the matching scene, whose words fit its setup @slow", async ({
  page,
  open,
}) => {
  await open("view=lessons");
  for (const [link, title] of Object.entries(RELEASED)) {
    await page.evaluate((hash) => Object.assign(location, { hash }).hash, link);
    await expect.poll(() => address(page)["scene-number"], link).toBeDefined();
    await expect(heading(page), link).toHaveText(title);
  }
});

test("a scene's run waits for its graph, however slow that is", async ({ page, open }) => {
  await delayJob(page, "sketch", 600);
  const graph = page.locator("#panel-graph canvas").first();
  await open("n=5&k=3&l=0&seed=1&t=0");
  await expect(graph).toHaveAccessibleName(/5 vertices/);
  // The link opens its setup, and the lesson opens it again once it has loaded.
  const link = "#v=1&n=24&k=6&l=0&seed=1&lesson=relaxation";
  await page.evaluate((hash) => Object.assign(location, { hash }).hash, link);
  await expect(heading(page)).toHaveText(RELEASED[link]);
  await expect(graph).toHaveAccessibleName(/24 vertices/);
});

test("a released link keeps its own run, and an unknown scene is named", async ({ page, open }) => {
  await open("v=1&n=24&k=24&l=0&dynamics=uniform&seed=9&t=7&speed=1&panel=graph&lesson=at-once&scene=1");
  await expect(heading(page)).toHaveText("A full cycle");
  await expectStep(page, 7);
  await expect(page.locator("#read-xi")).toHaveText(nativeXi("n=24&k=24&l=0&seed=9", 7));
  await open("lesson=rooks&scene=9");
  await expect(page.locator("#outcome")).toContainText("no such scene");
});

test("the words never describe a setup that is not on show", async ({ page, open }) => {
  await open("lesson=beats&scene=1");
  await expect(heading(page)).toHaveText("A prediction");
  await page.keyboard.press("d");
  await expect(page.locator("#label-first")).toHaveText("Algorithm S");
  for (const place of ["lesson=at-once", "lesson=at-once&scene=1"]) {
    await open(`n=24&k=6&l=2&seed=5&${place}`);
    await expect(page.locator("#outcome")).toHaveText(/^This link has a setup of its own/);
    await press(page, "Show the lesson’s own setup");
    await expectAddress(page, { k: "24", l: "0" });
    await expect(page.locator("#outcome")).toContainText(/Let them choose|A full cycle/);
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
  await expect(page.locator("#outcome")).toContainText("A prediction");
});

test("lessons lead on to one another", async ({ page, open }) => {
  await open("view=lessons");
  await expect(page.locator("#lessons li")).toHaveCount(Object.keys(LESSONS).length);
  await page.getByRole("link", { name: "Why moving all at once is hard" }).click();
  await page.getByRole("button", { name: "What you have learnt" }).click();
  await press(page, "Next lesson");
  await expectAddress(page, { lesson: "rooks", n: "4" });
  await expectStep(page, 0);
});

test("a link made during a lesson reopens its scene", async ({ page, open }) => {
  await open("lesson=beats");
  await page.getByRole("button", { name: "Watch it choose" }).click();
  await expectAddress(page, { "scene-number": "3", n: "6" });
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
  await expect(page.locator("#lessons li")).toHaveCount(Object.keys(LESSONS).length);
  await page.goBack();
  await expect(page.locator("#n-box")).toHaveValue("40");
  await expectStep(page, 7);
});

test("an experiment's plot stands beside a run that plays, and keeps its own caption", async ({ page, open }) => {
  await open("lesson=mixing&scene-number=5");
  await expect(canvases(page)).toHaveCount(3);
  await expect.poll(() => stepOf(page)).toBeGreaterThan(3);
  await expect(page.locator("#panel-scene-experiment .caveat")).toHaveText(/^Cycle, l = 0/);
  await expect(page.locator("#panel-scene-experiment")).toHaveAttribute("aria-busy", "false");
  const svg = String(await exported(page, "SVG of The gap of one particle"));
  expect(svg).toContain("Algorithm S, absolute gap");
  expect(svg).not.toContain("First run");
  await press(page, "Close");
  await press(page, "Next");
  await expect(page.locator("#panel-scene-experiment")).toBeHidden();
});

test("a handout has pictures for the scenes of Samplers and of an experiment @slow", async ({ page, open }) => {
  for (const [lesson, title, captions] of [
    ["beats", "Watch it choose", ["Algorithm S, at row 3"]],
    ["turns", "At every density", [/^The graph, at step/, /^Current against density.*20 runs/]],
  ]) {
    await open(`lesson=${lesson}`);
    await expect(heading(page)).toBeVisible();
    await page.evaluate(() => {
      window.print = () => dispatchEvent(new Event("beforeprint"));
    });
    await press(page, "Share");
    await press(page, "Print a handout");
    await expect(page.locator("#paper section", { hasText: title }).locator("figcaption")).toHaveText(captions);
    await expect(page.locator("#paper")).not.toContainText("Open the lesson to see");
  }
});

test("a small embed gives an experiment's plot all its room", async ({ page, open }) => {
  await page.setViewportSize({ width: 400, height: 300 });
  await open("lesson=mixing&scene-number=5&embed=1");
  await expect(page.locator("#panel-scene-experiment")).toBeVisible();
  await expect(canvases(page)).toHaveCount(1);
  await expect(canvases(page)).toHaveAccessibleName(/^The gap of one particle\. /);
  expect((await canvases(page).boundingBox()).height).toBeGreaterThan(200);
});
