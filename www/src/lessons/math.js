// A lesson's formulas, from TeX to MathML.

import temml from "temml";
import { element } from "../dom.js";

/** These limits keep a stranger's formula from taking long, or from covering the page. */
const MAX_LENGTH = 1000;
const OPTIONS = {
  throwOnError: true,
  trust: false,
  maxExpand: 200,
  maxSize: /** @type {[number, number]} */ ([10, 100]),
};

/** Throws an Error that says what is wrong with the formula. @param {string} tex @param {boolean} displayMode */
export function renderMath(tex, displayMode) {
  if (tex.length > MAX_LENGTH) throw new Error(`it is longer than ${MAX_LENGTH} characters`);
  const formula = element("span", { class: displayMode ? "formula display" : "formula", dir: "ltr" });
  temml.render(tex, formula, { ...OPTIONS, displayMode });
  // \label would put an id of the lesson's choosing on the page, and \ref a link that changes its address.
  for (const node of formula.querySelectorAll("[id], [href]"))
    for (const name of ["id", "href"]) node.removeAttribute(name);
  return formula;
}
