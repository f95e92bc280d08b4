import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { test as base, expect } from "@playwright/test";
import sirv from "sirv";

export { expect };

/** Serves dist/ as a plain static host would: under a sub-path, with no special headers unless asked. */
export async function host(folder = "dist", headers = {}) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (request.url === "/favicon.ico") return response.writeHead(204).end();
    if (!request.url.startsWith("/course/dtsep/")) return response.writeHead(404).end();
    request.url = request.url.slice("/course/dtsep".length);
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    files(request, response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { url: `http://127.0.0.1:${server.address().port}/course/dtsep/`, close: () => server.close() };
}

/** Every test also fails on a console error, and on a request that leaves the site. */
export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const { url, close } = await host();
      await use(url);
      close();
    },
    { scope: "worker" },
  ],
  page: async ({ page, site }, use) => {
    const complaints = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.context().on("request", (request) => {
      if (![site, "blob:", "data:", "file:"].some((own) => request.url().startsWith(own)))
        complaints.push(request.url());
    });
    await use(page);
    expect(complaints).toEqual([]);
  },
  open: ({ page, site }, use) =>
    use(async (fragment = "") => {
      await page.goto("about:blank");
      await page.goto(`${site}#${fragment}`);
      await expect(page.locator("body")).not.toHaveAttribute("data-state", "loading");
    }),
});

/** Runs the command line of one of cargo's folders. */
export const commandLine =
  (folder) =>
  (...words) =>
    execFileSync(`${process.env.CARGO_TARGET_DIR ?? "target"}/${folder}/dtsep`, words.flat().map(String), {
      encoding: "utf8",
      stdio: "pipe",
    });

/** The one that `cargo test` has built. */
export const dtsep = commandLine("debug");

export const flagsOf = (link) =>
  [...new URLSearchParams(link)]
    .filter(([key]) => key !== "v" && key !== "t")
    .map(([key, value]) => `--${key}=${value}`);

export const rowsOf = (csv) =>
  csv
    .replace("\uFEFF", "")
    .trimEnd()
    .split("\n")
    .map((row) => row.split(","));

/** ξ as the page shows it, from the command line. */
export const nativeXi = (link, t) =>
  `(${rowsOf(dtsep("run", "--steps", t, flagsOf(link)))
    .at(-1)[2]
    .replaceAll(" ", ", ")})`;

export const address = (page) => Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)));

export const expectAddress = (page, keys) => expect.poll(() => address(page)).toMatchObject(keys);

export const expectStep = (page, t) => expect(page.locator("#read-t")).toHaveText(t.toLocaleString("en"));

export const stepOf = async (page) => Number((await page.locator("#read-t").textContent()).replaceAll(",", ""));

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

export async function type(page, selector, text) {
  await page.fill(selector, String(text));
  await page.press(selector, "Enter");
}

export async function showMore(page) {
  if (!(await page.locator("#graph").isVisible())) await page.click("summary");
}

/** Chooses any dynamics, from the menu under More. */
export async function chooseDynamics(page, name) {
  await showMore(page);
  await page.selectOption("#all-dynamics", name);
}

export const picture = (page, selector) =>
  page.locator(`${selector} canvas:visible`).evaluate((canvas) => canvas.toDataURL());

/** Opens Share, chooses the panel that offers this export, and presses its button. */
export async function pressExport(page, name) {
  if (!(await page.locator("dialog").isVisible())) await press(page, "Share");
  const button = page.getByRole("button", { name, exact: true });
  await page.locator("#shared-panel").waitFor();
  const panels = await page.locator("#shared-panel option").count();
  for (let index = 0; index < panels && !(await button.isVisible()); index++)
    await page.selectOption("#shared-panel", { index });
  await button.click();
}

/** The bytes of an exported file. */
export async function exported(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), pressExport(page, name)]);
  return readFileSync(await download.path());
}

/** The rows of a CSV export, as objects. */
export async function dataOf(page, title) {
  const rows = rowsOf(String(await exported(page, `CSV of ${title}`)));
  await press(page, "Close");
  return rows.slice(1).map((row) => Object.fromEntries(rows[0].map((heading, column) => [heading, row[column]])));
}

export async function runToTheEnd(page) {
  await press(page, "Run");
  await expect(page.locator("#trial-status")).toContainText("Done", { timeout: 100_000 });
}

export async function pickFile(page, name, content) {
  await showMore(page);
  await press(page, "Open a file");
  await page.setInputFiles("#file", { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

/** Where vertex `number` of a cycle is on screen. */
export async function vertexOnCycle(page, number, n) {
  const { x, y, width, height: withKey } = await page.locator("#panel-graph canvas:visible").boundingBox();
  const height = withKey - (width < 520 ? 36 : 18);
  const [radius, angle] = [Math.min(width, height) / 2 - 36, (2 * Math.PI * (number - 1)) / n];
  return [x + width / 2 + radius * Math.sin(angle), y + height / 2 - radius * Math.cos(angle)];
}

/** Holds back every request for one job of the workers, in pages that are opened afterwards. */
export function delayJob(page, job, milliseconds) {
  return page.addInitScript(
    ([job, milliseconds]) => {
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (message, ...rest) {
        if (message.job === job) setTimeout(() => post.call(this, message, ...rest), milliseconds);
        else post.call(this, message, ...rest);
      };
    },
    [job, milliseconds],
  );
}
