// Terms in the page's text that open their definition, and the link to the paper.

import { byId, element, fill } from "../dom.js";
import { sliceSpans, spans, typeset, typesetSpans } from "../notation.js";
import { mentionsIn, PAPER_URL } from "./terms.js";

/** @import { TextSpan } from "../notation.js" */
/** @import { Term } from "./terms.js" */

/** The gap, in pixels, between a definition and its term or the edge of the window. */
const MARGIN = 8;

/** The term whose definition was opened last. @type {HTMLElement | null} */
let opener = null;

/** Like `typeset`, but the first mention of each term opens its definition, and "the paper" is a link. @param {string} notation */
export const typesetWithTerms = (notation) => linkTerms(spans(notation), new Set());

/** @param {TextSpan[]} all @param {Set<string>} linked the ids of the terms that have a link already; it is added to */
export function linkTerms(all, linked) {
  const text = all.map((span) => span.text).join("");
  const mentions = mentionsIn(text).filter(({ term }) => !linked.has(term.id));
  const links = mentions.map(({ term, start, end }) => ({ start, end, wrapper: termButton(term) }));
  for (const { term } of mentions) linked.add(term.id);
  const paper = !linked.has(PAPER_URL) && /\bthe paper\b/i.exec(text);
  if (paper) {
    links.push({ start: paper.index, end: paper.index + paper[0].length, wrapper: paperLink() });
    linked.add(PAPER_URL);
  }

  const nodes = [];
  let done = 0;
  for (const { start, end, wrapper } of links.sort((a, b) => a.start - b.start)) {
    wrapper.append(...typesetSpans(sliceSpans(all, start, end)));
    nodes.push(...typesetSpans(sliceSpans(all, done, start)), wrapper);
    done = end;
  }
  return [...nodes, ...typesetSpans(sliceSpans(all, done, text.length))];
}

/** @param {...(Node | string)} words */
export const paperLink = (...words) =>
  element("a", { href: PAPER_URL, target: "_blank", rel: "noopener", title: "Mendonça’s paper, on arXiv" }, ...words);

/** It is a span, because a real button cannot break across lines, and would be disabled with a locked setup. @param {Term} term @returns {HTMLElement} */
export function termButton(term) {
  const button = element("span", { class: "term", role: "button", tabindex: 0, "aria-expanded": "false" });
  /** @param {Event} event */
  const toggle = (event) => {
    // Within a label, a click would also work the label's input.
    event.preventDefault();
    if (button.ariaExpanded === "true") closeDefinition();
    else openDefinition(term, button);
  };
  button.addEventListener("click", toggle);
  button.addEventListener("keydown", (event) => (event.key === "Enter" || event.key === " ") && toggle(event));
  return button;
}

/** @param {Term} term @param {HTMLElement} button */
function openDefinition({ name, definition }, button) {
  closeDefinition();
  opener = button;
  button.ariaExpanded = "true";
  const box = byId("definition");
  fill(box, element("p", { class: "name" }, ...typeset(name)), element("p", {}, ...typeset(definition)));

  const term = button.getBoundingClientRect();
  box.style.cssText = "left:0;top:0";
  const { width, height } = box.getBoundingClientRect();
  const fitsBelow = term.bottom + height + 2 * MARGIN <= innerHeight;
  const left = Math.max(MARGIN, Math.min(term.left, innerWidth - width - MARGIN));
  const top = fitsBelow ? term.bottom + MARGIN : Math.max(0, term.top - height - MARGIN);
  box.style.cssText = `left:${left}px;top:${top}px`;
}

function closeDefinition() {
  if (!opener) return;
  opener.ariaExpanded = "false";
  opener = null;
  fill(byId("definition"));
}

/** A definition closes on Escape, and when the user turns to something else. */
export function bindDefinitions() {
  /** @param {Event} event */
  const closeUnlessWithin = ({ target }) => {
    const isWithin = target instanceof Node && (opener?.contains(target) || byId("definition").contains(target));
    if (!isWithin) closeDefinition();
  };
  for (const type of ["pointerdown", "focusin", "scroll", "resize", "hashchange"])
    addEventListener(type, closeUnlessWithin, { capture: true });
  /** @param {KeyboardEvent} event */
  const closeOnEscape = (event) => {
    if (!opener || event.key !== "Escape") return;
    event.preventDefault();
    closeDefinition();
  };
  addEventListener("keydown", closeOnEscape, { capture: true });
}
