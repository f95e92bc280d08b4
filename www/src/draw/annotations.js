// What the page lays over a figure's canvas: a button on each label that has a definition, and the values under the pointer.

import { element, fill } from "../dom.js";
import { termButton } from "../glossary/links.js";
import { termById } from "../glossary/terms.js";
import { typeset } from "../notation.js";
import { batchedText } from "./scheduler.js";

/** @import { Pen, Reading, TermLabel } from "./pen.js" */

/** A unit of a drawing is a sixteenth of an em. @param {number} units */
const inEms = (units) => `${(units / 16).toFixed(2)}em`;

export class Annotations {
  #tooltip = element("div", { class: "reading", role: "tooltip", hidden: true });
  element = element("div", { class: "annotations" }, this.#tooltip);

  /** @type {{ id: string, button: HTMLElement, position: string }[]} */
  #buttons = [];
  /** Labels can move in every frame, and moving a button costs a layout. So they move with the page's text. */
  #showTermsSoon = batchedText((/** @type {TermLabel[]} */ terms) => this.#showTerms(terms));

  /** @param {Pen} pen once it has drawn the figure */
  update({ terms, reading, width, height }) {
    this.#showTermsSoon(terms, true);
    if (this.#tooltip.hidden !== !reading) this.#tooltip.hidden = !reading;
    if (reading) this.#showReading(reading, width, height);
  }

  /** Buttons are kept from one drawing to the next, so that none loses the focus. @param {TermLabel[]} terms */
  #showTerms(terms) {
    const unused = this.#buttons;
    this.#buttons = terms.map(({ id, box }) => {
      const index = unused.findIndex((own) => own.id === id);
      const own = index < 0 ? this.#addButton(id) : unused.splice(index, 1)[0];
      const position = `left:${inEms(box.x)};top:${inEms(box.y)};width:${inEms(box.width)};height:${inEms(box.height)}`;
      if (position !== own.position) own.button.style.cssText = position;
      return { ...own, position };
    });
    for (const { button } of unused) button.remove();
  }

  /** @param {string} id */
  #addButton(id) {
    const term = termById(id);
    const button = termButton(term);
    button.ariaLabel = term.name.replaceAll("*", "");
    this.element.append(button);
    return { id, button, position: "" };
  }

  /** The tooltip lies on the side of the pointer that has more room. @param {Reading} reading @param {number} width @param {number} height */
  #showReading({ at, lines }, width, height) {
    fill(this.#tooltip, ...lines.map((line) => element("p", {}, ...typeset(line))));
    const horizontal = at.x < width / 2 ? `left:${inEms(at.x + 12)}` : `right:${inEms(width - at.x + 12)}`;
    const vertical = at.y < height / 2 ? `top:${inEms(at.y + 10)}` : `bottom:${inEms(height - at.y + 10)}`;
    this.#tooltip.style.cssText = `${horizontal};${vertical}`;
  }
}
