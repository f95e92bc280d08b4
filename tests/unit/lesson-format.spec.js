import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { partsOf } from "../../www/src/lessons/format/blocks.js";
import { evaluate, parseExpression } from "../../www/src/lessons/format/expression.js";
import { textOf } from "../../www/src/lessons/format/markdown.js";
import { readLesson } from "../../www/src/lessons/format/read.js";
import { decode, isLesson, MAX_BYTES, MAX_SCENES, pack, unpack } from "../../www/src/lessons/format/text.js";

const PINNED = readFileSync("tests/lessons/version-1.md", "utf8");
const SEEDED = { seed: 19, numRuns: 400 };

const sceneWith = (body, link = "#v=1&n=8") => readLesson(`## One\n${link}\n\n${body}`).scenes[0];
const elementsOf = (parts) =>
  parts.flatMap((part) => (part.type === "element" ? [part, ...elementsOf(part.children)] : []));
const allPartsOf = ({ title, scenes }) => [
  ...title,
  ...scenes.flatMap((scene) => [...scene.title, ...scene.blocks.flatMap(partsOf)]),
];

test("the pinned lesson has its scenes, questions and instructions", () => {
  const { title, lang, scenes, mistakes } = readLesson(PINNED);
  expect([textOf(title), lang, mistakes]).toEqual(["What short cuts change", "en", []]);
  expect(scenes.flatMap((scene) => scene.mistakes)).toEqual([]);
  expect(scenes.map(({ line, link }) => [line, link])).toEqual([
    [7, "#v=1&n=24&k=6&l=0&seed=1&t=40&show=graph,chi2"],
    [19, "#v=1&n=24&k=6&l=4&t=40&vs-l=0"],
    [24, "#v=1&n=8&k=4&l=0&seed=1"],
    [37, "#v=1&graph=one-way-ring&n=12&k=4&seed=1&show=graph"],
  ]);
  const { prompt, choices } = scenes[0].blocks[1];
  expect(textOf(prompt)).toBe("If we add four matches, will it fall sooner or later?");
  expect(choices.map(({ label, reply, isRight }) => [textOf(label), textOf(reply), isRight])).toEqual([
    ["Sooner", "Yes. A match carries a particle across the ring in one step.", true],
    ["Later", "A match adds a route and takes none away.", false],
  ]);
  expect(scenes[2]).toMatchObject({ exhibit: "boards", sliders: [{ key: "n", min: 3, max: 9 }] });
  expect(scenes[2].blocks.map(({ kind }) => kind)).toEqual(["text", "hint", "answer"]);
  expect(scenes[3].isPrediction).toBe(true);
});

test("the pinned link holds the pinned lesson", async () => {
  const link = new URLSearchParams(readFileSync("tests/lessons/version-1.link", "utf8").trim().slice(1));
  expect(await unpack(link.get("lesson-text"))).toBe(PINNED);
});

const utf16 = (text) => Buffer.from(text, "utf16le");
const LINK = "#v=1&n=24&k=6&l=0&seed=1&t=40&show=graph,chi2";
const withLink = (written) => PINNED.replace(LINK, written);

for (const [name, saved] of Object.entries({
  CRLF: PINNED.replaceAll("\n", "\r\n"),
  CR: PINNED.replaceAll("\n", "\r"),
  "a byte-order mark": `\uFEFF${PINNED}`,
  "UTF-16": utf16(`\uFEFF${PINNED.replaceAll("\n", "\r\n")}`),
  "UTF-16 with the high byte first": utf16(`\uFEFF${PINNED}`).swap16(),
  "UTF-16 with no mark": utf16(PINNED),
  "curly quotes in the front matter": PINNED.replace("dtsep: 1", "dtsep: “1”").replace("lang: en", "lang: ‘en’"),
  "* bullets": PINNED.replaceAll("- [", "* ["),
  "[X]": PINNED.replaceAll("[x]", "[X]"),
  "[] for a wrong choice": PINNED.replaceAll("[ ]", "[]"),
  "replies indented by a tab": PINNED.replaceAll("\n  ", "\n\t"),
  "no-break spaces": PINNED.replaceAll("## ", "##\u00A0").replaceAll("\n  ", "\n\u00A0\u00A0"),
  "a link in angle brackets": withLink(`<https://example.org/${LINK}>`),
  "a link in square brackets": withLink(`[${LINK}]`),
  "a Markdown link": withLink(`[https://example.org/${LINK}](https://example.org/${LINK})`),
  "a Markdown link with words": withLink(`[Open this scene](https://example.org/${LINK})`),
  "a link in curly quotes": withLink(`“${LINK}”`),
  "a link in backticks": withLink(`\`${LINK}\``),
  "an escaped link": withLink(LINK.replace(/[#&]/g, "\\$&")),
}))
  test(`a lesson saved with ${name} reads alike`, () => {
    const text = decode(new Uint8Array(Buffer.from(saved)));
    expect(isLesson(text)).toBe(true);
    expect(readLesson(text)).toEqual(readLesson(PINNED));
  });

test("a file in Windows-1252 keeps its accents", () => {
  expect(decode(new Uint8Array(Buffer.from("## Réseau", "latin1")))).toBe("## Réseau");
});

test("an edge list with comments is not taken for a lesson", () => {
  expect(isLesson("## Zachary's karate club\n# 34 members\n1 2\n2 3\n", "karate.txt")).toBe(false);
});

test("a mistake is named with its line, and the other scenes are read", () => {
  const lines = [
    "## No link",
    "Words.",
    "## Bad braces",
    "#v=1&n=8",
    "",
    "First line,",
    "then {gapp} and {slider k 9 2}.",
    "",
    "- [ ] One",
    "- [ ] Two",
    "## Fine",
    "#v=1&n=9",
  ];
  const { scenes } = readLesson(lines.join("\n"));
  expect(scenes.map(({ mistakes }) => mistakes.map(({ line }) => line))).toEqual([[2], [7, 7, 9], []]);
  expect(scenes[1].mistakes.map(({ text }) => text)).toEqual([
    expect.stringContaining("“gapp” is not a name"),
    expect.stringContaining("lowest and highest"),
    expect.stringContaining("no choice is marked as right"),
  ]);
  expect(scenes[2].link).toBe("#v=1&n=9");
});

test("a formula that is never closed is named, and takes no later scene with it", () => {
  const { scenes } = readLesson("## A\n#v=1\n\n$$\nx^2\n\n## B\n#v=1\n");
  expect(scenes.map(({ mistakes }) => mistakes)).toEqual([
    [{ line: 4, text: expect.stringContaining("must end with $$") }],
    [],
  ]);
});

test("too much, or another version, is refused", async () => {
  expect(readLesson("## S\n#v=1\n".repeat(MAX_SCENES)).scenes).toHaveLength(MAX_SCENES);
  expect(() => readLesson("## S\n#v=1\n".repeat(MAX_SCENES + 1))).toThrow(/at most 60 scenes/);
  expect(() => readLesson("é".repeat(MAX_BYTES / 2 + 1))).toThrow(/at most 100 KB/);
  expect(() => readLesson(PINNED.replace("dtsep: 1", "dtsep: 2"))).toThrow(/line 2: .* version 1, not “2”/);
  await expect(unpack(deflateSync(Buffer.alloc(50_000_000, "a")).toString("base64url"))).rejects.toThrow(
    /at most 100 KB/,
  );
  await expect(unpack((await pack(PINNED)).slice(0, -20))).rejects.toThrow(/cut short/);
});

test("only http and https links are links, and HTML and images are text", () => {
  const body =
    "[a](https://example.org) [b](javascript:alert(1)) [c](#v=1) [d](//example.org) ![e](https://example.org/e.png) <b>f</b>";
  const parts = partsOf(sceneWith(body).blocks[0]);
  expect(elementsOf(parts).flatMap(({ href }) => href ?? [])).toEqual(["https://example.org"]);
  expect(textOf(parts)).toBe("a [b](javascript:alert(1)) c d e <b>f</b>");
});

test("braces in mathematics, in code, after a backslash or around a set are not numbers", () => {
  const { numbers, mistakes } = sceneWith(String.raw`$\frac{k}{n}$ and ${"`{gap}`"} and \{gap} and {1, 2} and {l}`);
  expect([[...numbers.keys()], mistakes]).toEqual([["l"], []]);
});

test("arithmetic follows the usual rules", () => {
  const resultOf = (source) => {
    const expression = parseExpression(source);
    return evaluate(
      expression,
      expression.quantities.map(({ name, changes }) => Number(changes[name] ?? { n: 24, k: 6 }[name])),
    );
  };
  expect(["n - k / 2", "2^3^2", "n − k(k=4)", "1e3 * k", "k = 6 and n < 9", "k > 6 or n >= 24"].map(resultOf)).toEqual([
    21, 512, 20, 6000, 0, 1,
  ]);
  for (const source of ["k.constructor", "k[0]", "k(1)", "'k'", "k ? 1 : 2", "k k", "-k^2", "this"])
    expect(() => parseExpression(source), source).toThrow();
});

/** The pieces of which lessons, and attacks on their readers, are made. */
const piece = fc.oneof(
  fc.constantFrom(
    ...[
      "\n",
      "\n\n",
      "\r\n",
      "  ",
      "\t",
      "# ",
      "\n## ",
      "\n---\n",
      "dtsep: 1",
      "lang: ",
      "\n#v=1&n=8",
      "&k=",
      "\n- [x] ",
      "\n- [ ] ",
      "\n1. ",
    ],
    ...[
      "\n> ",
      "[!HINT]",
      "[!ANSWER]",
      "{",
      "}",
      "{gap(",
      "{slider k ",
      "{goal ",
      "{predict}",
      "{exhibit ",
      "{__proto__}",
      "{constructor}",
    ],
    ...[
      "$",
      "$$",
      "\\",
      "*",
      "`",
      "```",
      "|",
      "\n|a|b|\n|-|-|\n",
      "[",
      "](",
      ")",
      "![",
      "<",
      ">",
      "<script>",
      "javascript:",
      "https://a.b",
    ],
  ),
  fc.string({ unit: "binary", maxLength: 4 }),
);
const anyText = fc.array(piece, { maxLength: 60, size: "max" }).map((pieces) => pieces.join(""));
const damagedLesson = fc
  .tuple(fc.nat(PINNED.length), fc.nat(40), anyText)
  .map(([at, length, text]) => PINNED.slice(0, at) + text.slice(0, 40) + PINNED.slice(at + length));

test("no text crashes the reader, or gets anything but plain tags and web links through it", () => {
  const TAGS = "p em strong s a span ul ol li blockquote code pre br hr h4 table thead tbody tr th td".split(" ");
  fc.assert(
    fc.property(
      fc.oneof(
        anyText,
        anyText.map((text) => `## A\n#v=1\n${text}`),
        damagedLesson,
      ),
      (text) => {
        let lesson;
        try {
          lesson = readLesson(text);
        } catch (error) {
          return /reads lessons of version 1/.test(error.message);
        }
        const lineCount = text.split(/\r\n?|\n/).length;
        const mistakes = [...lesson.mistakes, ...lesson.scenes.flatMap((scene) => scene.mistakes)];
        return (
          mistakes.every(({ line }) => line >= 1 && line <= lineCount + 1) &&
          elementsOf(allPartsOf(lesson)).every(
            ({ tag, href }) => TAGS.includes(tag) && (href === undefined || /^https?:\/\//i.test(href)),
          )
        );
      },
    ),
    { ...SEEDED, numRuns: 3000 },
  );
});

test("deep nesting and long repeats within the size limit are read", () => {
  for (const unit of ["> ", "- ", "[", "*a ", "{", "$a", "(", "\\", "`", "{k}"]) {
    const { scenes } = readLesson(`## A\n#v=1\n\n${unit.repeat(Math.floor(99_000 / unit.length))}`);
    expect(scenes, unit).toHaveLength(1);
  }
});

test("any bytes decode, and any lesson comes back from its link", async () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => typeof decode(bytes) === "string"),
    SEEDED,
  );
  const text = fc.string({ unit: "grapheme" }).map((words) => `## A\n#v=1\nA${words}`);
  await fc.assert(
    fc.asyncProperty(text, async (own) => (await unpack(await pack(own))) === own),
    { ...SEEDED, numRuns: 100 },
  );
});
