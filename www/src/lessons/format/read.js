// Reads a lesson file, as docs/lessons.md describes it. A mistake is noted with its line, and reading goes on.

import { messageOf } from "../../notation.js";
import { blocksOf } from "./blocks.js";
import { isDirective, noDirectives, readDirective } from "./directives.js";
import { parseExpression } from "./expression.js";
import { headingsIn, isElement, leavesOf, parseBlocks, parseInline } from "./markdown.js";
import { isTooLarge, MAX_SCENES, normalised, TOO_LARGE } from "./text.js";

/** @import { Block } from "./blocks.js" */
/** @import { Directives } from "./directives.js" */
/** @import { Expression } from "./expression.js" */
/** @import { Part } from "./markdown.js" */

/** @typedef {{ line: number, text: string }} Mistake */

/**
 * `link` is the part from the # on, still unchecked, or null if the scene has none. `numbers` holds the expression of
 * each pair of braces in its text, by what stood between them.
 * @typedef {Directives & {
 *   title: Part[],
 *   line: number,
 *   link: string | null,
 *   linkLine: number,
 *   blocks: Block[],
 *   numbers: Map<string, Expression>,
 *   mistakes: Mistake[],
 * }} SceneText
 */
/** @typedef {{ title: Part[], lang: string, scenes: SceneText[], mistakes: Mistake[] }} LessonText */

const VERSION = "1";
const MAX_NUMBERS = 40;

/** Throws only if the lesson is over a limit or of another version. @param {string} source @returns {LessonText} */
export function readLesson(source) {
  if (isTooLarge(source)) throw new Error(TOO_LARGE);
  const lines = normalised(source).split("\n");
  const { lang, mistakes, length } = readFrontMatter(lines);
  lines.fill("", 0, length);
  const headings = headingsIn(lines.join("\n"));
  const starts = headings.filter(({ level }) => level === 2);
  if (starts.length > MAX_SCENES)
    throw new Error(`a lesson can have at most ${MAX_SCENES} scenes, and this has ${starts.length}`);
  if (starts.length === 0)
    mistakes.push({
      line: length + 1,
      text: "there is no scene yet. A scene begins with a line such as “## A plain ring”",
    });

  const firstScene = starts[0]?.line ?? lines.length;
  const heading = headings.find(({ level, line }) => level === 1 && line < firstScene);
  if (heading) lines[heading.line] = "";
  // Words under the lesson's title open its first scene.
  const introduction = parseBlocks(lines.slice(0, firstScene).join("\n"), 1);
  return {
    title: heading ? parseInline(heading.source, heading.line + 1) : ["Untitled lesson"],
    lang,
    mistakes,
    scenes: starts.map((start, index) =>
      readScene(start, lines.slice(start.line + 1, starts[index + 1]?.line), index === 0 ? introduction : []),
    ),
  };
}

/** Keys other than ours are left for other programs. @param {string[]} lines */
function readFrontMatter(lines) {
  /** @type {Mistake[]} */
  const mistakes = [];
  const start = lines.findIndex((line) => line.trim() !== "");
  if (lines[start]?.trim() !== "---") return { lang: "", mistakes, length: 0 };
  const end = lines.findIndex((line, index) => index > start && (/^(---|\.\.\.)\s*$/.test(line) || /^##\s/.test(line)));
  if (end < 0 || lines[end].startsWith("#")) {
    mistakes.push({ line: start + 1, text: "the front matter that begins here needs a second line of --- to end it" });
    return { lang: "", mistakes, length: 0 };
  }
  let lang = "";
  for (let index = start + 1; index < end; index++) {
    const [, key = "", value = ""] = lines[index].replace(/["'“”‘’]/g, "").match(/^(\w+)\s*:([^#]*)/) ?? [];
    const word = value.trim();
    if (key.toLowerCase() === "dtsep" && word !== VERSION)
      throw new Error(`line ${index + 1}: this dtsep reads lessons of version ${VERSION}, not “${word.slice(0, 40)}”`);
    if (key.toLowerCase() !== "lang") continue;
    if (/^[a-z]{2,3}([-_][a-z\d]{1,8})*$/i.test(word)) lang = word.replaceAll("_", "-");
    else mistakes.push({ line: index + 1, text: "lang must be the code of a language, such as en, pt-BR or ar" });
  }
  return { lang, mistakes, length: end + 1 };
}

/** @param {{ source: string, line: number }} heading @param {string[]} lines those under it @param {Part[]} introduction @returns {SceneText} */
function readScene(heading, lines, introduction) {
  const line = heading.line + 1;
  const first = lines.findIndex((text) => text.trim() !== "");
  const link = first < 0 ? null : linkIn(lines[first]);
  const body = parseBlocks((link === null ? lines : lines.with(first, "")).join("\n"), line + 1);
  /** @type {SceneText} */
  const scene = {
    ...noDirectives(),
    title: parseInline(heading.source, line),
    line,
    link,
    linkLine: line + first + 1,
    blocks: [],
    numbers: new Map(),
    mistakes: [],
  };
  if (link === null)
    scene.mistakes.push({ line: scene.linkLine, text: "a scene’s first line must be its link, such as #v=1&n=24&k=6" });

  const marks = lines.flatMap((text, index) => (text.match(/\$\$/g) ?? []).map(() => index));
  if (marks.length % 2 === 1)
    scene.mistakes.push({
      line: line + 1 + marks[marks.length - 1],
      text: "a formula that begins with $$ must end with $$",
    });

  const parts = [...introduction, ...body];
  for (const leaf of leavesOf([...scene.title, ...parts])) if (leaf.type === "braces") readBraces(leaf, scene);
  scene.blocks = blocksOf(withoutDirectives(parts));
  for (const block of scene.blocks)
    if (block.kind === "question" && !block.choices.some(({ isRight }) => isRight))
      scene.mistakes.push({ line: block.line, text: "no choice is marked as right; write [x] before one" });
  return scene;
}

/** @param {{ source: string, line: number }} braces @param {SceneText} scene */
function readBraces({ source, line }, scene) {
  try {
    if (isDirective(source)) return readDirective(source, scene, line);
    // Braces with no name in them, as around the set {1, 2}, are only text.
    if (!/[a-z]/i.test(source) || scene.numbers.has(source)) return;
    if (scene.numbers.size === MAX_NUMBERS) throw new Error(`a scene can have at most ${MAX_NUMBERS} numbers`);
    scene.numbers.set(source, parseExpression(source));
  } catch (error) {
    scene.mistakes.push({ line, text: `in {${source.slice(0, 60)}}, ${messageOf(error)}` });
  }
}

/** Also drops a paragraph that held nothing else. @param {Part[]} parts @returns {Part[]} */
function withoutDirectives(parts) {
  return parts.flatMap((part) => {
    if (typeof part === "string" || part.type !== "element")
      return typeof part !== "string" && part.type === "braces" && isDirective(part.source) ? [] : part;
    const children = withoutDirectives(part.children);
    const isBlank = children.every((child) =>
      typeof child === "string" ? child.trim() === "" : child.type === "newline",
    );
    return isBlank && isElement(part, "p") ? [] : { ...part, children };
  });
}

/** The part from the # on, without whatever an editor has wrapped it in. Null if the line holds no link. @param {string} line */
function linkIn(line) {
  const unescaped = line.replace(/\\([!-/:-@[-`{-~])/g, "$1").trim();
  const target = unescaped.slice(unescaped.lastIndexOf("](") + 1);
  const [, before, keys] = target.match(/^([^#\s]*)#([\w-]+(?:=|%3D).*)$/i) ?? [];
  if (keys === undefined) return null;
  const isWrapped = /^[<[(`"'“‘«*_]/.test(before);
  let end = keys.length;
  while (isWrapped && end > 0 && ">])`\"'”’»*_".includes(keys[end - 1])) end--;
  return `#${keys.slice(0, end)}`;
}
