// A teacher's own lesson: writing it, handing it out, and opening one from a stranger.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import {
  address,
  chooseDynamics,
  delayJob,
  expect,
  expectAddress,
  expectStep,
  exported,
  nativeXi,
  pickFile,
  press,
  showMore,
  test,
  type,
} from "./support.js";

const PINNED = readFileSync("tests/lessons/version-1.md", "utf8");

const linkTo = (text) => `v=1&lesson-text=${deflateSync(text).toString("base64url")}`;
const heading = (page) => page.locator("#outcome h3");
const source = (page) => page.locator("#lesson-source");

const drop = (page, name, text) =>
  page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    },
    [name, text],
  );

test("a class of five scenes is made in the page, and reopens from its file, its link and the offline page @slow", async ({
  page,
  open,
}, { outputDir }) => {
  await open("n=12&k=4&l=0&seed=3&t=0");
  await showMore(page);
  const sizes = [12, 14, 16, 18, 20];
  for (const [index, n] of sizes.entries()) {
    await type(page, "#n-box", n);
    if (index === 4) await chooseDynamics(page, "swap");
    await press(page, "Step");
    await expectStep(page, 1);
    await press(page, "Add this as a scene");
    await expect(page.locator("#answer")).toContainText(`scene ${index + 1} of your lesson`);
  }
  await press(page, "Edit the lesson");
  const question =
    "\nIs $\\chi^2$ falling on these {n} vertices?\n\n- [x] It is\n  Well seen.\n- [ ] It is not\n  Look again.\n";
  await source(page).fill((await source(page).inputValue()).replace("My lesson", "Rings") + question);
  await expect(page.locator(".question legend")).toContainText("falling on these 20 vertices?");

  const [saved] = await Promise.all([page.waitForEvent("download"), press(page, "Save")]);
  const file = readFileSync(await saved.path());
  await press(page, "Share");
  expect(String(file)).toContain("# Rings");
  const link = await page.getByLabel("Link to this lesson").inputValue();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: /Download this page/ }).click(),
  ]);
  const offline = resolve(outputDir, download.suggestedFilename());
  await download.saveAs(offline);

  async function expectTheClass() {
    await expect(page.locator("#lessons h2")).toHaveText("Rings");
    await expect(page.locator("#not-ours")).toBeVisible();
    await expect(page.locator("#editor")).toBeHidden();
    for (const [index, n] of sizes.entries()) {
      if (index > 0) await page.keyboard.press("PageDown");
      await expect(heading(page)).toHaveText(`Scene ${index + 1}`);
      await expect(page.locator("#read-xi")).toHaveText(
        nativeXi(`n=${n}&k=4&l=0&seed=3&dynamics=${index === 4 ? "swap" : "uniform"}`, 1),
      );
    }
    await press(page, "It is not");
    await expect(page.locator(".reply")).toHaveText("Look again.");
  }
  await open("t=0");
  await pickFile(page, "rings.md", file);
  await expectTheClass();
  await open(new URL(link).hash.slice(1));
  await expectTheClass();
  await page.context().setOffline(true);
  await page.goto(pathToFileURL(offline).href);
  await expectTheClass();
});

test("the pinned link opens whole, and replays its runs", async ({ page, open }) => {
  await open(readFileSync("tests/lessons/version-1.link", "utf8").trim().slice(1));
  await expect(page.locator("#outcome")).toContainText(
    "These 6 particles move on a ring of 24 vertices, which allows 103,684 permutations.",
  );
  await expect(page.locator("#read-xi")).toHaveText(nativeXi("n=24&k=6&l=0&seed=1", 40));
  await press(page, "Next");
  await expect(page.locator("#outcome")).toContainText("and it was 12. A share of 25.0% of the vertices is full.");
  await expect(page.locator("#xi-first")).toHaveText(nativeXi("n=24&k=6&l=4&seed=1", 40));
  await expect(page.locator("#xi-second")).toHaveText(nativeXi("n=24&k=6&l=0&seed=1", 40));
  await press(page, "Next");
  await type(page, "#try-n-box", 5);
  await expect(page.locator("#goal")).toHaveText("You have found it.");
  await press(page, "Next");
  await press(page, "0.167");
  await press(page, "Check my prediction");
  await expect(page.locator(".reply")).toHaveText("Right.");
});

test("a lesson opens by dropping, by pasting, and by a link to a file on the site", async ({ page, open, site }) => {
  await open("t=0");
  await drop(page, "class.md", PINNED);
  await expect(heading(page)).toHaveText("A plain ring");

  await open("t=0");
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", text);
    dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  }, PINNED);
  await expect(heading(page)).toHaveText("A plain ring");

  await page.route(`${site}notes/class.md`, (route) =>
    route.fulfill({ body: Buffer.from(`\uFEFF${PINNED}`, "utf16le") }),
  );
  await open("v=1&lesson-file=notes/class.md&scene-number=3");
  await expect(heading(page)).toHaveText("A task");
  for (const elsewhere of ["https://example.invalid/class.md", "//example.invalid/class.md", "data:,hello"]) {
    await open(`v=1&lesson-file=${elsewhere}`);
    await expect(page.locator("#lessons")).toContainText("must be on the same site");
  }
});

test("a reload, a mistake, a copy or another lesson loses no draft", async ({ page, open }) => {
  await open("view=lessons");
  await press(page, "Write a lesson");
  const draft = "# Mine\n\n## Bad\n#v=1&n=2\n\n## Good\n#v=1&n=9&t=3\n\nWords $\\frac{1}$.\n";
  await source(page).fill(draft);
  await expect(page.locator("#lesson-mistakes li")).toHaveText([/^Line 4: in the link, n: /, /^Line 9: in a formula/]);
  await expect(heading(page)).toHaveText("Good");
  await expectStep(page, 3);
  await page.reload();
  await expect(source(page)).toHaveValue(draft);

  await drop(page, "class.md", PINNED);
  await expect(heading(page)).toHaveText("A plain ring");
  await open("lesson=rooks");
  await press(page, "Edit a copy");
  await expect(source(page)).toHaveValue(readFileSync("www/lessons/rooks.md", "utf8"));
  await press(page, "Switch to the previous draft");
  await expect(source(page)).toHaveValue(draft);
});

test("a stranger's text stays text, and asks for nothing from another site", async ({ page, open }) => {
  const attacks = String.raw`<img src="https://example.invalid/a.png" onerror="window.ran = 1"> <script>window.ran = 1</script>
![picture](https://example.invalid/b.png) [script](javascript:window.ran=1) [away](#v=1&n=5) [web](https://example.invalid/)
$\href{javascript:window.ran=1}{x}$ $\includegraphics{https://example.invalid/c.png}$ $\style{background:url(https://example.invalid/d.png)}{x}$
$\color{url(https://example.invalid/e.png)}{x}$ $\def\a{\a\a}\a$ $\label{play}x$`;
  await open(linkTo(`# <i>Title</i>\n\n## <b>Scene</b>\n#v=1&n=8&t=0\n\n${attacks}`));
  await expect(heading(page)).toHaveText("<b>Scene</b>");
  await expect(page.locator("#outcome")).toContainText("<script>window.ran = 1</script>");
  await expect(page.locator("#not-ours")).toBeVisible();
  await expect(page.locator("#lessons :is(img, script, b, [style*=url]), .words [id]")).toHaveCount(0);
  expect(await page.locator(".words [href]").evaluateAll((links) => links.map(({ href }) => href))).toEqual([
    "https://example.invalid/",
  ]);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

test("a lesson that is too large is refused, and one too long for a link is offered as a file", async ({
  page,
  open,
}) => {
  await open(linkTo(`## A\n#v=1\n${"a".repeat(20_000_000)}`));
  await expect(page.locator("#lessons")).toContainText("at most 100 KB");

  await open("n=9&seed=1&t=4");
  await drop(page, "long.md", "## A\n#v=1\n".repeat(61));
  await expect(page.locator("#answer")).toContainText(/Nothing was changed.*at most 60 scenes/);
  await expectAddress(page, { n: "9", t: "4" });

  const noise = (scene) => createHash("shake256", { outputLength: 800 }).update(String(scene)).digest("hex");
  const long = Array.from({ length: 12 }, (_, index) => `## Part ${index + 1}\n#v=1&t=0\n\n${noise(index)}\n`).join(
    "\n",
  );
  await drop(page, "long.md", long);
  await page.getByLabel("Scene", { exact: true }).selectOption("12. Part 12");
  await expect.poll(() => address(page)["scene-number"]).toBe("12");
  expect(String(await exported(page, "Save the lesson"))).toBe(long);
  await expect(page.locator("#no-link")).toContainText("too long for a link");
});

test("a right-to-left lesson reads from the right, and its formulas from the left", async ({ page, open }) => {
  await open(linkTo("---\nlang: he\n---\n# טבעת\n\n## חלקיקים\n#v=1&t=0\n\nיש כאן {k} חלקיקים, $k < n$.\n"));
  await expect(page.locator(".words")).toHaveAttribute("lang", "he");
  await expect(page.locator(".words p")).toHaveCSS("direction", "rtl");
  await expect(page.locator(".words .formula")).toHaveCSS("direction", "ltr");
});

test("printing gives a handout of every scene, with the answers at the end", async ({ page, open }) => {
  // The numbers are made slower than the pictures, so that printing has to wait for both.
  await delayJob(page, "quantity", 1000);
  await open(linkTo(PINNED));
  await expect(heading(page)).toBeVisible();
  await page.evaluate(() => {
    window.print = () => dispatchEvent(new Event("beforeprint"));
  });
  await press(page, "Share");
  await press(page, "Print a handout");
  const scenes = page.locator("#paper section:not(.answers)");
  await expect(scenes.locator("h2")).toHaveText([/plain ring/, /second run/, /A task/, /A prediction/]);
  for (const scene of await scenes.all()) expect(await scene.locator("svg").count()).toBeGreaterThan(0);
  await expect(scenes.first()).toContainText("103,684");
  await expect(scenes.first()).not.toContainText("Yes.");
  await expect(page.locator("#paper .answers")).toContainText(/Sooner.*Yes\..*ring of 5 vertices.*0\.167/s);
});
