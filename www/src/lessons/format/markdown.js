// Markdown as a tree of plain values. No HTML is ever made from a lesson's text, and only the tags below can result.

import { tex } from "@mdit/plugin-tex";
import MarkdownIt from "markdown-it";

/** @import StateInline from "markdown-it/lib/rules_inline/state_inline.mjs" */
/** @import Token from "markdown-it/lib/token.mjs" */

/**
 * `braces` is what stood between { and }. Lines are counted from 1.
 * @typedef {string
 *   | { type: "element", tag: Tag, children: Part[], line: number, href?: string, start?: number }
 *   | { type: "math", tex: string, isDisplay: boolean, line: number }
 *   | { type: "braces", source: string, line: number }
 *   | { type: "newline" }} Part
 */
/** @typedef {(typeof TAGS)[number]} Tag */
/** @typedef {Extract<Part, { type: "element" }>} ElementPart */

const TAGS = /** @type {const} */ ([
  "p",
  "em",
  "strong",
  "s",
  "a",
  "span",
  "ul",
  "ol",
  "li",
  "blockquote",
  "code",
  "pre",
  "br",
  "hr",
  "h4",
  "table",
  "thead",
  "tbody",
  "tr",
  "th",
  "td",
]);

const parser = new MarkdownIt({ html: false }).use(tex, { render: () => "" });
parser.inline.ruler.before("escape", "braces", inlineRule("braces", /\{([^{}\n]{1,500})\}/y));
// The plugin knows $$…$$ only on lines of its own.
parser.inline.ruler.before("escape", "display", inlineRule("math_block", /\$\$([^$]{1,2000})\$\$/y));

/** @param {string} type of the token to make @param {RegExp} pattern sticky; its group is the token's content */
function inlineRule(type, pattern) {
  return (/** @type {StateInline} */ state, /** @type {boolean} */ isSilent) => {
    pattern.lastIndex = state.pos;
    const match = pattern.exec(state.src);
    if (!match || pattern.lastIndex > state.posMax) return false;
    if (!isSilent) state.push(type, "", 0).content = match[1];
    state.pos += match[0].length;
    return true;
  };
}

/** It knows no mathematics, so a formula that is never closed cannot swallow the later scenes. */
const outlineParser = new MarkdownIt({ html: false });

/** The headings of levels 1 and 2 that are not inside anything else. `line` is counted from 0. @param {string} text */
export function headingsIn(text) {
  /** @type {Token[]} */
  const tokens = [];
  outlineParser.block.parse(text, outlineParser, {}, tokens);
  return tokens.flatMap(({ type, markup, level, map }, index) =>
    type === "heading_open" && level === 0 && map && ["#", "##"].includes(markup)
      ? { level: markup.length, source: tokens[index + 1].content, line: map[0] }
      : [],
  );
}

/** @param {string} text @param {number} firstLine the number of its first line in the file */
export const parseBlocks = (text, firstLine) => treeOf(parser.parse(text, {}), firstLine, firstLine);

/** @param {string} text @param {number} line */
export const parseInline = (text, line) => treeOf(parser.parseInline(text, {}), line, line);

/** @param {Token[]} tokens @param {number} firstLine @param {number} startLine @returns {Part[]} */
function treeOf(tokens, firstLine, startLine) {
  /** The children of each element that is still open. @type {Part[][]} */
  const open = [[]];
  let line = startLine;
  for (const token of tokens) {
    if (token.map) line = firstLine + token.map[0];
    const siblings = open[open.length - 1];
    if (token.nesting === -1) {
      open.pop();
    } else if (token.nesting === 1) {
      const part = elementFor(token, line);
      siblings.push(part);
      open.push(part.children);
    } else if (token.type === "inline") {
      for (const part of treeOf(token.children ?? [], firstLine, line)) siblings.push(part);
    } else {
      siblings.push(leafFor(token, line));
      if (token.type === "softbreak" || token.type === "hardbreak") line++;
    }
  }
  return open[0];
}

/** @param {Token} token @param {number} line @returns {ElementPart} */
function elementFor(token, line) {
  const href = token.attrGet("href") ?? "";
  if (token.tag === "a" && /^https?:\/\//i.test(href)) return { type: "element", tag: "a", href, children: [], line };
  const tag = /^h\d$/.test(token.tag) ? "h4" : (TAGS.find((own) => own === token.tag && own !== "a") ?? "span");
  return {
    type: "element",
    tag,
    children: [],
    line,
    ...(token.attrGet("start") && { start: Number(token.attrGet("start")) }),
  };
}

/** @param {Token} token @param {number} line @returns {Part} */
function leafFor({ type, content }, line) {
  switch (type) {
    case "softbreak":
      return { type: "newline" };
    case "hardbreak":
      return { type: "element", tag: "br", children: [], line };
    case "hr":
      return { type: "element", tag: "hr", children: [], line };
    case "math_inline":
    case "math_block":
      return { type: "math", tex: content, isDisplay: type === "math_block", line };
    case "braces":
      return { type: "braces", source: content, line };
    case "code_inline":
      return { type: "element", tag: "code", children: [content], line };
    case "fence":
    case "code_block":
      return { type: "element", tag: "pre", children: [content], line };
    default:
      // An image is never fetched. Its content is its description.
      return content;
  }
}

/** @param {Part} part @param {...Tag} tags @returns {part is ElementPart & { readonly matched?: true }} */
export const isElement = (part, ...tags) =>
  typeof part !== "string" && part.type === "element" && tags.includes(part.tag);

/** The words of some parts, with mathematics as it was written. @param {Part[]} parts @returns {string} */
export const textOf = (parts) =>
  parts
    .map((part) => {
      if (typeof part === "string") return part;
      if (part.type === "element") return textOf(part.children);
      return part.type === "math" ? part.tex : part.type === "braces" ? `{${part.source}}` : " ";
    })
    .join("");

/** Every part of a tree that is not an element or text. @param {Part[]} parts @returns {Exclude<Part, string | ElementPart>[]} */
export const leavesOf = (parts) =>
  parts.flatMap((part) => (typeof part === "string" ? [] : part.type === "element" ? leavesOf(part.children) : part));
