// The instructions that a scene gives between braces, such as {slider k 1 24}.

import { parseExpression } from "./expression.js";

/** @import { Expression } from "./expression.js" */

/** @typedef {{ key: string, min: number, max: number, line: number }} Slider */
/** @typedef {{ sliders: Slider[], goal: Expression | null, exhibit: string | null, tool: "move" | "place" | "edges" | null, isPrediction: boolean }} Directives */

/** The label of each key that can have a slider, and its step. */
export const SLIDERS = {
  n: { label: "*n* vertices", step: 1 },
  k: { label: "*k* particles", step: 1 },
  l: { label: "*l* matches", step: 1 },
  birds: { label: "birds", step: 1 },
  p: { label: "*p* chance of an edge", step: 0.01 },
  hop: { label: "*q* chance to hop", step: 0.05 },
};
export const EXHIBIT_NAMES = ["collisions", "boards", "products"];
const TOOL_NAMES = /** @type {const} */ (["move", "place", "edges"]);

/** Each reads the words after its name into the directives, or throws. @type {Record<string, (words: string, into: Directives, line: number) => void>} */
const READERS = {
  slider(words, { sliders }, line) {
    const [key, ...range] = words.split(/\s+/);
    const [min, max] = range.map((number) => Number(number.replace(",", ".")));
    if (!Object.hasOwn(SLIDERS, key)) throw new Error(`a slider can be for ${Object.keys(SLIDERS).join(", ")}`);
    if (range.length !== 2 || !(min < max))
      throw new Error("a slider needs its lowest and highest values, as in {slider k 1 24}");
    if (sliders.some((slider) => slider.key === key)) throw new Error(`this scene already has a slider for ${key}`);
    sliders.push({ key, min, max, line });
  },
  goal(words, into) {
    into.goal = parseExpression(words);
  },
  exhibit(words, into) {
    into.exhibit = oneOf("an exhibit", EXHIBIT_NAMES, words);
  },
  tool(words, into) {
    into.tool = oneOf("a tool", TOOL_NAMES, words);
  },
  predict(_words, into) {
    into.isPrediction = true;
  },
};

/** @template {string} Name @param {string} what @param {readonly Name[]} names @param {string} words */
function oneOf(what, names, words) {
  const name = names.find((own) => own === words);
  if (!name) throw new Error(`${what} must be one of ${names.join(", ")}`);
  return name;
}

/** @returns {Directives} */
export const noDirectives = () => ({ sliders: [], goal: null, exhibit: null, tool: null, isPrediction: false });

/** @param {string} source what stood between braces */
const nameIn = (source) => source.trim().split(/\s/)[0].toLowerCase();

/** @param {string} source what stood between braces */
export const isDirective = (source) => Object.hasOwn(READERS, nameIn(source));

/** @param {string} source @param {Directives} into @param {number} line */
export const readDirective = (source, into, line) =>
  READERS[nameIn(source)](source.trim().slice(nameIn(source).length).trim(), into, line);
