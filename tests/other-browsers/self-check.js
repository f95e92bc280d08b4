// Playwright drives only its own builds of Firefox and WebKit. So an installed one is given a page that tests itself.

import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { expect } from "@playwright/test";
import sirv from "sirv";

const EXTRAS = {
  "/checks.html": ["text/html", '<!doctype html><script type="module" src="checks.js"></script>'],
  "/checks.js": ["text/javascript", readFileSync("tests/other-browsers/checks.js")],
  "/pinned.json": ["application/json", readFileSync("tests/pinned.json")],
  "/pinned-copies.js": ["text/javascript", readFileSync("tests/browser/pinned-copies.js")],
  "/pinned-copies.json": ["application/json", readFileSync("tests/pinned-copies.json")],
};

/** Serves the site and the page of checks. `report` resolves to what that page finds. */
export async function serveChecks() {
  const files = sirv("dist");
  const server = createServer(async (request, response) => {
    const [type, content] = EXTRAS[request.url] ?? [];
    if (type) return response.writeHead(200, { "Content-Type": type }).end(content);
    if (request.url !== "/report") return files(request, response);
    server.emit("report", await json(request));
    response.end();
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  const report = new Promise((resolve) => server.on("report", resolve));
  return { port, url: `http://127.0.0.1:${port}/checks.html`, report, close: () => server.close() };
}

export function expectGoodReport({ pinned, copies, lesson, failure }) {
  expect(failure).toBeUndefined();
  expect(pinned).toEqual(
    JSON.parse(EXTRAS["/pinned.json"][1]).map(({ link, positions, chi2 }) => ({ link, positions, chi2 })),
  );
  expect(copies).toEqual(JSON.parse(EXTRAS["/pinned-copies.json"][1]));
  expect(lesson.errors).toEqual([]);
  expect(lesson.scenes).toHaveLength(7);
  expect(lesson.scenes[0]).toMatch(/Yes, 99\.9991/);
}
