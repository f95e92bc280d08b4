import { readFileSync } from "node:fs";
import { decode, decodeFrames } from "modern-gif";
import {
  address,
  expect,
  expectAddress,
  expectStep,
  exported,
  picture,
  press,
  pressExport,
  runToTheEnd,
  test,
} from "./support.js";

async function gifOf(page, title, steps) {
  await pressExport(page, `GIF of ${title}`);
  await page.fill("#film-steps", String(steps));
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Make the GIF")]);
  for (const _dialog of ["GIF", "Share"]) await page.keyboard.press("Escape");
  return new Uint8Array(readFileSync(await download.path())).buffer;
}

test("a panel becomes a looping GIF, and the run stays where it was @slow", async ({ page, open }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await open("n=12&k=4&seed=1&t=5&speed=4");
  await expectStep(page, 5);
  expect(fetched.join()).not.toContain("film");
  const gliding = await gifOf(page, "The graph", 3);
  expect(decode(gliding)).toMatchObject({ looped: true, frames: { length: 15 } });
  const plotted = await gifOf(page, "χ² against t", 4);
  const frames = decodeFrames(plotted);
  expect(new Set(frames.map(({ data }) => Buffer.from(data).toString("base64"))).size).toBe(4);
  expect(frames[0].delay).toBe(250);
  await expectStep(page, 5);
});

test("a GIF shows its progress, and can be cancelled or refused", async ({ page, open }) => {
  await open("seed=1&t=5");
  await pressExport(page, "GIF of Space–time picture");
  await page.fill("#film-steps", "0");
  await press(page, "Make the GIF");
  await expect(page.locator("#film-status")).toContainText("from 1 to");
  await page.fill("#film-steps", "1000000");
  await press(page, "Make the GIF");
  await expect.poll(() => page.locator("dialog progress").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await press(page, "Cancel");
  await expect(page.locator("#film-status")).toHaveText("Cancelled.");
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(3);
});

test("each view prints as one light page, with its setup and link @slow", async ({ page, open }) => {
  for (const [link, figures, settle] of [
    ["t=30", 4, () => expectStep(page, 30)],
    ["view=samplers&n=6", 3, () => expect(page.getByRole("table")).toBeVisible()],
    ["view=experiment&runs=4", 2, () => runToTheEnd(page)],
    ["view=experiment&plan=gaps", 1, () => runToTheEnd(page)],
  ]) {
    await open(`${link}&seed=7&theme=dark`);
    await settle();
    for (const landscape of [false, true]) {
      const pdf = (await page.pdf({ format: "A4", landscape, printBackground: true })).toString("latin1");
      expect(pdf.match(/\/Type \/Page\b/g), link).toHaveLength(1);
    }
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    await page.emulateMedia({ media: "print" });
    await expect(page.locator("#paper svg:visible")).toHaveCount(figures);
    await expect(page.locator("canvas:visible")).toHaveCount(0);
    await expect(page.locator("#paper")).toContainText(/seed 7.*#v=1&.*seed=7/s);
    expect(await page.locator("#paper").innerHTML()).not.toContain("#17181b");
    await expect(page.locator("body")).toHaveCSS("color", "rgb(0, 0, 0)");
    await page.emulateMedia({ media: null });
  }
});

test("exported pictures state their setup, and need no paint-order", async ({ page, open }) => {
  await open("n=12&k=4&dynamics=parallel&hop=0.5&seed=77&t=9");
  await expectStep(page, 9);
  for (const title of ["The graph", "The rooks board", "χ² against t"]) {
    const svg = String(await exported(page, `SVG of ${title}`));
    expect(svg.replace(/<\/text>/g, " ").replace(/<[^>]*>/g, "")).toMatch(
      /Parallel\. .*n\s=\s12, k\s=\s4, l\s=\s2, hop 0\.5, seed 77; step 9/,
    );
    expect(svg).not.toMatch(/paint-order|<text[^>]* stroke=/);
  }
});

test("plots side by side share their axes, and their curves have marks", async ({ page, open }) => {
  await open("view=experiment&runs=8&seed=1");
  await runToTheEnd(page);
  const [left, right] = [
    String(await exported(page, "SVG of Algorithm S: mean χ²")),
    String(await exported(page, "SVG of Uniform: mean χ²")),
  ];
  const gridOf = (svg) => svg.match(/<path d="([^"]*)" fill="none" stroke="#dedad0"/)[1];
  expect(gridOf(left)).toBe(gridOf(right));
  expect(left).toContain("seed 1");
  const marks = [...left.matchAll(/<path d="([^"]*)" fill="(#\w+)" stroke="\2"/g)];
  expect(new Set(marks.map(([, path]) => path.replace(/[^A-Z]/g, ""))).size).toBeGreaterThanOrEqual(3);
});

test("links open the same run as mail and chat leave them @slow", async ({ page, site }) => {
  const link = "v=1&n=40&k=9&matches=3-25,9-30&seed=5&t=7";
  const visit = async (rest) => {
    await page.goto("about:blank");
    await page.goto(site + rest);
  };
  for (const rest of [
    `?${link}`,
    `?${link}&fbclid=IwAR0#_=_`,
    `?utm_source=mail#${link}`,
    ...[".", ")", ").", "]", ">", ",", "”", "?utm_source=a&utm_medium=b", "&gclid=1."].map((end) => `#${link}${end}`),
    ...["&amp;", "&amp;amp;", "%26", "%26amp%3B"].map((and) => `#${link.replaceAll("&", and)}`),
    `#${link.replaceAll("=", "%3D")}`,
    `#${encodeURIComponent(link)}`,
    `?${encodeURIComponent(link)}).`,
  ]) {
    await visit(rest);
    await expect
      .poll(() => address(page), { message: rest })
      .toEqual({ ...Object.fromEntries(new URLSearchParams(link)), dynamics: "uniform" });
    expect(page.url()).not.toContain("?v");
  }

  await visit("#graph=custom&n=2&edges=1-2&t=0&names=a%26amp;b,c%3Fref%3D1.");
  await expectAddress(page, { v: "1", names: "a&amp;b,c?ref=1." });
  await visit("?lang=en");
  await expectAddress(page, { n: "24" });
  expect(page.url()).toContain("?lang=en#");
  for (const [rest, mistake] of [
    ["#n=40&amp;k=99.", "k: must be"],
    ["?n=40&colour=red&utm_id=1", "colour: is not"],
  ]) {
    await visit(rest);
    await expect(page.locator("#answer")).toContainText(mistake);
  }
});

test("figures wait for late fonts without the loadingdone event", async ({ page, open }) => {
  const board = async () => {
    await expect(page.locator("#read-permanent")).toHaveText(/\d/);
    return picture(page, "#panel-board");
  };
  await open("seed=1&t=3");
  const lettered = await board();
  await page.addInitScript(() => {
    Object.getPrototypeOf(document.fonts).addEventListener = () => {};
  });
  await page.route(/\.woff2/, (route) => setTimeout(() => route.continue(), 2500));
  await page.reload({ waitUntil: "commit" });
  expect(await board()).not.toBe(lettered);
  await expect.poll(board).toBe(lettered);
});
