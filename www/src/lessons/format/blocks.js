// Finds the questions, hints and answers in the Markdown of a scene.

import { isElement } from "./markdown.js";

/** @import { ElementPart, Part } from "./markdown.js" */

/** @typedef {{ label: Part[], reply: Part[], isRight: boolean }} Choice */
/**
 * @typedef {{ kind: "text" | "hint" | "answer", parts: Part[] }
 *   | { kind: "question", prompt: Part[], choices: Choice[], line: number }} Block
 */

const CHECKBOX = /^\[([ xX]?)\]\s*/;
const ALERT = /^\[!(hint|answer)\]\s*/i;

/** @param {Part[]} parts the top level of a scene @returns {Block[]} */
export function blocksOf(parts) {
  /** @type {Block[]} */
  const blocks = [];
  for (const part of parts) {
    const choices = isElement(part, "ul", "ol") ? part.children.map(choiceIn) : [null];
    const alert = isElement(part, "blockquote") && afterMark(part, ALERT);
    if (choices.every((choice) => choice !== null) && isElement(part, "ul", "ol")) {
      const before = blocks.at(-1);
      // The paragraph just above the choices is their question.
      const prompt = before?.kind === "text" && isElement(before.parts[0], "p") ? before.parts[0].children : null;
      if (prompt) blocks.pop();
      blocks.push({ kind: "question", prompt: prompt ?? [], choices, line: part.line });
    } else if (alert) {
      blocks.push({
        kind: alert.mark.toLowerCase() === "hint" ? "hint" : "answer",
        parts: [paragraph(alert.words), ...alert.rest],
      });
    } else {
      blocks.push({ kind: "text", parts: [part] });
    }
  }
  return blocks;
}

/** An item's first line is the choice, and all that follows is the reply. @param {Part} item @returns {Choice | null} */
function choiceIn(item) {
  const marked = isElement(item, "li") && afterMark(item, CHECKBOX);
  if (!marked) return null;
  const { mark, words, rest } = marked;
  const end = words.findIndex((part) => typeof part !== "string" && (part.type === "newline" || isElement(part, "br")));
  const reply = end < 0 ? rest : [paragraph(words.slice(end + 1)), ...rest];
  return { label: end < 0 ? words : words.slice(0, end), reply, isRight: mark.toLowerCase() === "x" };
}

/** If an element's first paragraph begins with a mark: the mark, the rest of that paragraph, and the later blocks. @param {ElementPart} element @param {RegExp} pattern */
function afterMark({ children: [first, ...rest] }, pattern) {
  if (first === undefined || !isElement(first, "p")) return null;
  const [start, ...others] = first.children;
  const match = typeof start === "string" && pattern.exec(start);
  return match ? { mark: match[1], words: [match.input.slice(match[0].length), ...others], rest } : null;
}

/** @param {Part[]} children @returns {Part} */
const paragraph = (children) => ({ type: "element", tag: "p", children, line: 0 });

/** All the Markdown of a block. @param {Block} block */
export const partsOf = (block) =>
  block.kind === "question"
    ? [...block.prompt, ...block.choices.flatMap(({ label, reply }) => [...label, ...reply])]
    : block.parts;
