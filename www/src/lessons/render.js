// A lesson's Markdown as elements of the page. Its text only ever becomes text nodes.

import { effect } from "@preact/signals-core";
import { element } from "../dom.js";
import { linkTerms, termButton } from "../glossary/links.js";
import { PAPER_URL, termById } from "../glossary/terms.js";
import { setNotation } from "../notation.js";
import { renderMath } from "./math.js";
import { notationOf } from "./quantities.js";

/** @import { Expression } from "./format/expression.js" */
/** @import { Part } from "./format/markdown.js" */
/** @import { Mistake } from "./format/read.js" */
/** @import { Outcome } from "./numbers.js" */

/** The formulas that are, by themselves, terms of the glossary. @type {Record<string, string | undefined>} */
const TERM_OF_FORMULA = { "\\chi^2": "chi2", "\\sigma": "permutation", "\\xi": "positions", "\\alpha": "alpha" };

/** Renders the parts of one scene, and keeps their numbers up to date until it is stopped. */
export class Renderer {
  #expressions;
  #outcomeOf;
  /** The terms that already have a link in this scene. Null if terms are not linked. */
  #linked;
  /** @type {(() => void)[]} */
  #stops = [];

  /**
   * @param {Map<string, Expression>} expressions by what stood between their braces
   * @param {(expression: Expression) => Outcome} outcomeOf reads signals
   * @param {boolean} linksTerms the glossary is in English, so only an English lesson uses it
   * @param {boolean} [isOurs] in another author's lesson, "the paper" may be another paper
   */
  constructor(expressions, outcomeOf, linksTerms, isOurs = false) {
    this.#expressions = expressions;
    this.#outcomeOf = outcomeOf;
    this.#linked = linksTerms ? new Set(isOurs ? [] : [PAPER_URL]) : null;
  }

  /** @param {Part[]} parts @param {{ isPlain?: boolean }} [where] within a button or a link, nothing else may be clicked @returns {(Node | string)[]} */
  render(parts, { isPlain = false } = {}) {
    const linked = isPlain ? null : this.#linked;
    return parts.flatMap((part, index) => {
      if (typeof part === "string") {
        const text = part.slice(punctuationAfter(parts, index - 1).length);
        return linked ? linkTerms([{ text }], linked) : text;
      }
      if (part.type === "newline") return " ";
      if (part.type === "braces") return this.#number(part.source);
      if (part.type === "math") {
        const formula = this.#formula(part.tex, part.isDisplay, linked);
        const punctuation = punctuationAfter(parts, index);
        return punctuation ? element("span", { class: "unbroken" }, formula, punctuation) : formula;
      }
      const { tag, href, start, children } = part;
      const isLink = href !== undefined && !isPlain;
      const inner = this.render(children, { isPlain: isPlain || isLink || tag === "code" || tag === "pre" });
      const made = element(tag === "a" && !isLink ? "span" : tag, start === undefined ? {} : { start });
      for (const child of inner) made.append(child);
      return isLink
        ? Object.assign(made, { href, target: "_blank", rel: "noopener noreferrer nofollow", title: href })
        : made;
    });
  }

  /** Runs an effect until the renderer is stopped. @param {() => void} act */
  watch(act) {
    this.#stops.push(effect(act));
  }

  stop() {
    for (const stop of this.#stops.splice(0)) stop();
  }

  /** A formula with a mistake is shown as it was written. @param {string} tex @param {boolean} isDisplay @param {Set<string> | null} linked */
  #formula(tex, isDisplay, linked) {
    try {
      const formula = renderMath(tex, isDisplay);
      const id = Object.hasOwn(TERM_OF_FORMULA, tex) && TERM_OF_FORMULA[tex];
      if (!id || !linked || linked.has(id)) return formula;
      linked.add(id);
      const button = termButton(termById(id));
      button.append(formula);
      return button;
    } catch {
      return element("code", {}, tex);
    }
  }

  /** @param {string} source */
  #number(source) {
    const expression = this.#expressions.get(source);
    if (!expression) return `{${source}}`;
    const number = element("span", { class: "number", dir: "ltr" });
    this.watch(() => {
      const outcome = this.#outcomeOf(expression);
      const notation = outcome && "number" in outcome ? notationOf(outcome, expression.isPercentage) : null;
      number.title = outcome && "whyNot" in outcome ? `This number is unknown: ${outcome.whyNot}.` : "";
      setNotation(number, notation ?? (outcome ? "(unknown)" : "…"));
    });
    return number;
  }
}

/** If the part at this index is a formula within a line, the punctuation that must stay on that line with it. @param {Part[]} parts @param {number} index */
function punctuationAfter(parts, index) {
  const [part, next] = [parts[index], parts[index + 1]];
  const isInlineFormula = typeof part === "object" && part.type === "math" && !part.isDisplay;
  return (isInlineFormula && typeof next === "string" && next.match(/^[.,:;?!)]+/)?.[0]) || "";
}

/** @param {Mistake} mistake */
export const mistakeText = ({ line, text }) => `Line ${line}: ${text.replace(/\.$/, "")}.`;

/** The attributes of an element that holds a lesson's words. The direction follows its first letters. @param {{ lang: string }} lesson */
export const languageOf = ({ lang }) => ({ lang: lang || false, dir: "auto" });

/** @param {{ lang: string }} lesson */
export const isEnglish = ({ lang }) => /^(en\b|$)/i.test(lang);
