// A paragraph that follows the state of the page, and whose terms open their definitions.

import { computed } from "@preact/signals-core";
import { element, fill } from "../dom.js";
import { typesetWithTerms } from "./links.js";

/**
 * The paragraph is rewritten only when its words change, so that a term keeps the focus. It is hidden while empty.
 * @param {Record<string, string>} attributes
 * @param {() => string} wordsOf reads signals, and gives notation
 */
export function liveSentence(attributes, wordsOf) {
  const paragraph = element("p", attributes);
  computed(wordsOf).subscribe((words) => {
    paragraph.hidden = !words;
    fill(paragraph, ...typesetWithTerms(words));
  });
  return paragraph;
}
