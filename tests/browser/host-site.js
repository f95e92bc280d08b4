// Another website, on a second port and under another name, whose pages hold ours in frames.

import { createServer } from "node:http";
import { test as plain } from "@playwright/test";
import sirv from "sirv";
import { host } from "./support.js";

export { expect } from "@playwright/test";

/** `visit(html)` opens a page of that site, and `frameTo(link)` is the HTML of an embed. An uncaught error fails the test. */
export const test = plain.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  site: async ({}, use) => {
    const { url, close } = await host();
    await use(url);
    close();
  },
  frameTo: ({ site }, use) =>
    use(
      (link, attributes = "") =>
        `<iframe src="${site}#embed=1&${link}" ${attributes} width="800" height="450"></iframe>`,
    ),
  visit: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    const reveal = sirv("node_modules/reveal.js/dist");
    let content = "";
    const server = createServer((request, response) => {
      if (new URL(request.url, "http://localhost").pathname !== "/") return reveal(request, response);
      response.writeHead(200, { "Content-Type": "text/html; charset=utf-8" }).end(`<!doctype html>${content}`);
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    await use((html, query = "") => {
      content = html;
      return page.goto(`http://localhost:${server.address().port}/${query}`);
    });
    server.close();
    plain.expect(errors).toEqual([]);
  },
});

export const gap = (pixels) => `<div style="height: ${pixels}px"></div>`;

/** A real reveal.js deck with one slide for each piece of HTML. */
export const deck = (...slides) => `
  <link rel="stylesheet" href="reveal.css">
  <div class="reveal"><div class="slides">${slides.map((slide) => `<section>${slide}</section>`).join("")}</div></div>
  <script src="reveal.js"></script>
  <!-- Playwright misplaces its clicks in a frame that has been scaled. -->
  <script>Reveal.initialize({ transition: "none", minScale: 1, maxScale: 1 })</script>`;

/** How many colours a canvas shows. */
export const coloursOf = (canvas) =>
  canvas.evaluate((source) => {
    const copy = new OffscreenCanvas(200, 200).getContext("2d");
    copy.drawImage(source, 0, 0, 200, 200);
    return new Set(new Uint32Array(copy.getImageData(0, 0, 200, 200).data.buffer)).size;
  });
