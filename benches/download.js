// How much a visitor downloads before the page is complete.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";

/** The files of dist/ that the page and its workers request for the first view, each with its bytes under gzip. */
export async function firstViewFiles(page, url) {
  const names = new Set();
  page.on("request", (request) => {
    if (request.url().startsWith(url)) names.add(request.url().slice(url.length).split("#")[0] || "index.html");
  });
  await page.goto(`${url}#t=3`);
  // The exact curve is the last part of the first view to arrive.
  await expect(page.locator("#panel-chi2 canvas")).toHaveAccessibleName(/exact mean/, { timeout: 60_000 });
  return Array.from(names, (name) => ({ name, bytes: gzipSync(readFileSync(`dist/${name}`)).length }));
}
