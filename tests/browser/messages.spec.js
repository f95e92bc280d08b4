// A host on another site steers an embed by messages.

import { readFileSync } from "node:fs";
import { expect, gap, test } from "./host-site.js";
import { dtsep, flagsOf, rowsOf } from "./support.js";

const LISTEN = `<script>window.heard = []; addEventListener("message", ({ data }) => heard.push(data))</script>`;

const heard = (page) => page.evaluate(() => window.heard);
const expectLatest = (page, message) => expect.poll(async () => (await heard(page)).at(-1)).toMatchObject(message);

const send = (page, ...messages) =>
  page.evaluate((messages) => {
    window.heard = [];
    for (const message of messages) frames[0].postMessage(message, "*");
  }, messages);

function nativeState(link, t) {
  const [, chi2, positions] = rowsOf(dtsep("run", "--steps", t, flagsOf(link))).at(-1);
  return { dtsep: "state", t, chi2: Number(chi2), positions: positions.split(" ").map(Number) };
}

test("the host hears the state when it is ready, after each command, and in play", async ({ page, visit, frameTo }) => {
  await visit(LISTEN + frameTo("seed=1&t=5"));
  await expectLatest(page, { ...nativeState("seed=1", 5), playing: false });
  expect(await heard(page)).toHaveLength(1);
  await send(page, { dtsep: "seek", t: 2000 });
  await expectLatest(page, nativeState("seed=1", 2000));
  await send(page, { dtsep: "pause" });
  await expectLatest(page, { t: 2000, playing: false });

  await send(page, { dtsep: "open", link: "https://example.org/#v=1&n=9&k=3&seed=2&t=4&speed=50" });
  await expectLatest(page, { ...nativeState("n=9&k=3&seed=2", 4), link: expect.stringMatching(/^#v=1&.*embed=1/) });
  await send(page, { dtsep: "seek", t: 70_000 }, { dtsep: "play" });
  await expect.poll(async () => (await heard(page)).length).toBeGreaterThan(4);
  for (const { t } of await heard(page)) expect(t).toBeGreaterThanOrEqual(70_000);
  await expectLatest(page, { playing: true });
});

test("a bad message gets an error, and changes nothing", async ({ page, visit, frameTo }) => {
  await visit(LISTEN + frameTo("seed=1&t=5"));
  await expectLatest(page, { t: 5 });
  const [before] = await heard(page);
  for (const [message, cause] of [
    [{ dtsep: "jump" }, "must be one of open"],
    [{ dtsep: "seek", t: -1 }, "t: must be"],
    [{ dtsep: "seek", t: "7" }, "t: must be"],
    [{ dtsep: "open" }, "link: must be"],
    [{ dtsep: "open", link: "#v=1&n=2" }, "n: must be"],
    [{ dtsep: "open", link: "#v=1&show=nothing" }, "show: must be"],
  ]) {
    await send(page, "slide:start", null, { other: 1 }, message);
    await expect.poll(() => heard(page)).toEqual([{ dtsep: "error", message: expect.stringContaining(cause) }]);
  }
  await send(page, { dtsep: "pause" });
  await expect.poll(() => heard(page)).toEqual([before]);
});

test("only the parent is obeyed, and a locked embed keeps its setup", async ({ page, visit, frameTo }) => {
  await visit(`${LISTEN + frameTo("seed=1&t=5&lock=1")}<iframe srcdoc="A neighbour"></iframe>`);
  await expectLatest(page, { t: 5 });
  await page.frames()[2].evaluate(() => parent.frames[0].postMessage({ dtsep: "seek", t: 9 }, "*"));
  await send(page, { dtsep: "open", link: "#v=1&n=9" }, { dtsep: "pause" });
  await expect
    .poll(() => heard(page))
    .toMatchObject([{ message: "This link locks the setup" }, nativeState("seed=1", 5)]);
  await send(page, { dtsep: "seek", t: 6 });
  await expectLatest(page, nativeState("seed=1", 6));
});

test("a sleeping embed answers too @slow", async ({ page, visit, frameTo }) => {
  await visit(LISTEN + gap(3000) + frameTo("seed=1&t=5"));
  await expectLatest(page, { t: 5 });
  await expect.poll(() => page.workers().length).toBe(0);
  for (const t of [6, 7]) {
    await send(page, { dtsep: "seek", t });
    await expectLatest(page, nativeState("seed=1", t));
  }
});

test("the article in the docs drives its figure", async ({ page, visit, site }) => {
  const [, article] = readFileSync("docs/embedding.md", "utf8").match(/```html\n(.*?)```/s);
  await visit(article.replace("https://example.org/dtsep/", site));
  await expect(page.locator("output")).toHaveText(/^step \d/);
  await page.locator("#matches").fill("7");
  await expect(page.frameLocator("iframe").locator("#l-box")).toHaveValue("7");
});
