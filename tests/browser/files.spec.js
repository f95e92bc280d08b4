import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import {
  address,
  dtsep,
  expect,
  expectAddress,
  expectStep,
  exported,
  nativeXi,
  pickFile,
  press,
  rowsOf,
  showMore,
  test,
  type,
} from "./support.js";

const NAMES = ["<img src=x onerror=alert(1)>", "=1+1", "Lee, Ann", "Zoë"];
const TRICKY = `Source;Target\r\n"${NAMES[0]}";=1+1\r\n=1+1;"Lee, Ann"\r\n"Lee, Ann";Zoë\r\n`;

const parseSvg = (page, bytes) =>
  page.evaluate((source) => {
    const svg = new DOMParser().parseFromString(source, "image/svg+xml");
    const all = [...svg.querySelectorAll("*")];
    return {
      tags: [...new Set(all.map(({ tagName }) => tagName))],
      texts: all.filter(({ tagName }) => tagName === "text").map((text) => text.textContent),
    };
  }, String(bytes));

test("every panel is exported as PNG and SVG @slow", async ({ page, open }) => {
  const views = {
    "n=9&k=3&seed=1&t=200": {
      "The graph": "9",
      "The rooks board": "9",
      "χ² against t": "exact mean",
      "Occupancy by vertex": "even occupancy, k/n",
      "Space–time picture": "200",
    },
    "view=samplers&n=6&l=0&seed=1": {
      "Algorithm S, row by row": "Ri",
      "What each sampler draws": "Exact sampler",
      "Estimates of the permanent, over its true value": "estimate ÷ per A",
    },
  };
  for (const [link, panels] of Object.entries(views)) {
    await open(link);
    await expect(page.locator(".view:visible canvas").nth(2)).toHaveAccessibleName(/exact mean|times the permanent/);
    for (const [title, label] of Object.entries(panels)) {
      const svg = await exported(page, `SVG of ${title}`);
      const { tags, texts } = await parseSvg(page, svg);
      expect(tags).not.toContain("parsererror");
      expect(texts).toContain(label);
      expect(String(svg)).not.toMatch(/NaN|Infinity/);

      const { width, colours } = await page.evaluate(
        async (base64) => {
          const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
          const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
          context.drawImage(image, 0, 0);
          return {
            width: image.width,
            colours: new Set(new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer)).size,
          };
        },
        (await exported(page, `PNG of ${title}`)).toString("base64"),
      );
      expect(width).toBeGreaterThanOrEqual(1440);
      expect(colours).toBeGreaterThan(50);
    }
  }
});

test("the data and the setup are exported, and the setup opens again @slow", async ({ page, open }) => {
  await open("n=9&k=3&seed=1&t=40");
  await expect(page.locator("#panel-chi2 canvas")).toHaveAccessibleName(/step 40.*exact mean/);
  const native = rowsOf(dtsep("run --n 9 --k 3 --seed 1 --steps 40".split(" "))).slice(1);
  const theory = rowsOf(dtsep("ensemble --n 9 --k 3 --seed 1 --steps 40 --runs 1".split(" "))).slice(1);
  const csv = async (title) => rowsOf(String(await exported(page, `CSV of ${title}`))).slice(1);
  expect(await csv("χ² against t")).toEqual(native.map(([t, chi2], index) => [t, chi2, theory[index][3]]));
  const visits = (vertex) => native.filter(([, , xi]) => xi.split(" ").includes(vertex)).length;
  for (const [vertex, , share] of await csv("Occupancy by vertex")) expect(+share).toBe(visits(vertex) / 40);
  await expect(page.getByLabel("Link to this run")).toHaveValue(page.url());
  await expect(page.getByLabel("To embed it in a page")).toHaveValue(/^<iframe src=".*embed=1/);

  const saved = String(await exported(page, "Save the setup"));
  for (const bytes of [saved, Buffer.from(`\uFEFF${saved.replaceAll("\n", "\r\n")}`, "utf16le")]) {
    await open("t=0");
    await pickFile(page, "setup.json", bytes);
    await expect(page.locator("#read-xi")).toHaveText(nativeXi("n=9&k=3&seed=1", 40));
  }
  await pickFile(page, "later.json", saved.replace('"version": 1', '"version": 2'));
  await expect(page.locator("#answer")).toContainText("version 1, not 2");
  await expectStep(page, 40);
});

test("a picked file is understood, and its names stay text", async ({ page, open }) => {
  await open("seed=1&t=0");
  await pickFile(page, "people.csv", Buffer.from(`\uFEFF${TRICKY}`, "utf16le"));
  await expect(page.locator("#answer")).toContainText(
    "Read as edge list, with a header: 4 vertices, 3 edges, undirected.",
  );
  await press(page, "Make it directed");
  await press(page, "Reverse the arrows");
  await expectAddress(page, { directed: "true", edges: "2-1,3-2,4-3" });

  await open(new URL(page.url()).hash.slice(1));
  await expect(page.locator("#read-permanent")).toHaveText("1");
  const { tags, texts } = await parseSvg(page, await exported(page, "SVG of The graph"));
  expect(texts).toEqual(expect.arrayContaining(["<img src=x oner…", ...NAMES.slice(1)]));
  expect(tags).not.toContain("img");
  expect(String(await exported(page, "CSV of Occupancy by vertex"))).toContain(
    `1,${NAMES[0]},0\n2,'=1+1,0\n3,"Lee, Ann",0\n4,Zoë,0\n`,
  );
  await expect(page.locator("img")).toHaveCount(0);
});

test("a graph can be dropped or pasted, and a broken one changes nothing", async ({ page, open }) => {
  await open("seed=1&t=0");
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["graph { a -- b -- c; d }"], "g.txt"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await expect(page.locator("#answer")).toContainText("Read as DOT: 4 vertices, 2 edges");
  await expect(page.locator("#facts")).toContainText("usually stays uneven");

  await showMore(page);
  await press(page, "Open a file");
  await page.fill("#pasted", "%%MatrixMarket matrix coordinate pattern general\n1000000000 1000000000 1\n1 2");
  await press(page, "Read the text");
  await expect(page.locator("dialog")).toContainText(/Line 2.*4,?096/);
  await expect(page.locator("#pasted")).toHaveValue(/MatrixMarket/);
  await expectAddress(page, { n: "4", names: "a,b,c,d" });
  await page.fill("#pasted", ">>graph6<<C~");
  await press(page, "Read the text");
  await expect(page.locator("#read-permanent")).toHaveText("24");
});

test("a doubtful file is a question, and the answer can be changed", async ({ page, open }) => {
  await open("n=9&seed=1&t=0");
  await pickFile(page, "pairs.csv", "who,whom\n<b>Ann</b>,Bob\nBob,Cy");
  const question = page.getByRole("dialog", { name: "Which graph did you mean?" });
  await expect(question.locator("pre")).toHaveText("who,whom\n<b>Ann</b>,Bob\nBob,Cy");
  await expect(question.locator(".candidates svg")).toHaveCount(2);
  await expectAddress(page, { n: "9" });
  await question.getByRole("button", { name: /header 3 vertices, 2 edges/ }).click();
  await expectAddress(page, { names: "<b>Ann</b>,Bob,Cy" });
  await press(page, "Read it another way");
  await question.getByRole("button", { name: /^Edge list 5 vertices, 3 edges/ }).click();
  await expectAddress(page, { n: "5" });
});

test("typed mathematics has a live preview, which changes nothing until it is taken", async ({ page, open }) => {
  await open("n=9&seed=1&t=0");
  await showMore(page);
  await press(page, "Open a file");
  await page.locator("#pasted").pressSequentially("[[0,1],[1,0]");
  await expect(page.locator("#preview")).toHaveText("Line 1: a bracket is never closed");
  await page.keyboard.type("]");
  await expect(page.locator("#preview button")).toHaveAccessibleName("Adjacency matrix 2 vertices, 1 edge, undirected");
  await expectAddress(page, { n: "9" });
  await press(page, "Read the text");
  await expectAddress(page, { n: "2", edges: "1-2,2-1" });
});

test("a typed text in doubt is settled in its own dialog, and a refused one can be insisted on", async ({
  page,
  open,
}) => {
  await open("n=9&seed=1&t=0");
  await showMore(page);
  await press(page, "Open a file");
  const cards = page.locator("#preview .candidates button");
  await page.fill("#pasted", "who,whom\nAnn,Bob\nBob,Cy");
  await press(page, "Read the text");
  await expect(cards).toHaveCount(2);
  await expectAddress(page, { n: "9" });

  await page.fill("#pasted", "1 2 7 7 7\n2 3 7 7 7");
  await expect(page.locator("#preview")).toContainText("Line 2: a matrix of 5 columns needs as many rows");
  await expect(cards).toHaveCount(0);
  await press(page, "Read it another way");
  await page.getByRole("button", { name: /^Edge list 3 vertices, 2 edges/ }).click();
  await expectAddress(page, { n: "3", edges: "1-2,2-3" });
});

test("sketches name their vertices and mark the one in use, and a phone shows the graph", async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await open("n=9&seed=1&t=0");
  await showMore(page);
  await press(page, "Open a file");
  await page.fill("#pasted", "who,whom\n<b>,Bob\nBob,Margaretha");
  const headed = page.getByRole("button", { name: /^Edge list, with a header 3 vertices/ });
  await expect(headed.locator("text")).toHaveText(["<b>", "Bob", "Margar…"]);
  await headed.click();
  await expect(page.locator("#panel-graph canvas")).toBeInViewport();
  await press(page, "Read it another way");
  await expect(page.locator(".candidates [aria-current]")).toHaveAccessibleName(/^Edge list, with a header 3/);
});

test("a graph too large for a link travels in the saved file @slow", async ({ page, open }) => {
  await open("seed=1&t=0");
  await pickFile(page, "long.txt", Array.from({ length: 2999 }, (_, edge) => `${edge} ${edge + 1}`).join("\n"));
  await expect(page.locator("#facts")).toContainText("too large for a link");
  await expectAddress(page, { n: "3000" });
  expect(address(page).edges).toBeUndefined();
  await expect(page.locator("#panel-graph canvas")).toHaveAccessibleName(/3000 vertices/);
  const [saved, xi] = [await exported(page, "Save the setup"), await page.locator("#read-xi").textContent()];

  await page.reload();
  await expect(page.locator("#answer")).toContainText("open its saved setup file");
  await press(page, "Open a saved file");
  await page.setInputFiles("#file", { name: "setup.json", mimeType: "application/json", buffer: saved });
  await expect(page.locator("#read-xi")).toHaveText(xi);
});

test("the offline file does everything from file://, with no network @slow", async ({ page, open }, { outputDir }) => {
  await open("t=0");
  await press(page, "Share");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: /Download this page/ }).click(),
  ]);
  const path = resolve(outputDir, download.suggestedFilename());
  await download.saveAs(path);

  await page.context().setOffline(true);
  const fetched = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || fetched.push(request.url()));
  await page.goto(`${pathToFileURL(path)}#n=12&k=4&seed=2&t=30`);
  await expect(page.locator("#read-xi")).toHaveText(nativeXi("n=12&k=4&seed=2", 30));
  await expect(page.locator("#panel-chi2 canvas")).toHaveAccessibleName(/exact mean/);
  await pickFile(page, "people.csv", TRICKY);
  await expect(page.locator("#read-permanent")).toHaveText("5");
  expect(String(await exported(page, "SVG of The graph"))).toContain("Zoë");
  await press(page, "Close");
  await press(page, "Samplers");
  await expect(page.locator("#estimate-words")).toContainText("= 5.");
  await press(page, "Experiment");
  await type(page, "#runs", 20);
  await press(page, "Run");
  await expect(page.locator("#trial-status")).toContainText("Done");
  await press(page, "Lessons");
  await page.getByRole("link", { name: /Relaxation/ }).click();
  await expect(page.locator("#lessons math").first()).toBeVisible();
  expect(fetched).toHaveLength(1);
});
