// Checks the options: the keys of a link that steer the page and leave the trajectory alone.
// The keys, with their rules and defaults, are declared in src/setup/page_keys.rs.

import catalogue from "../../wasm/catalogue.js";
import { Study } from "../../wasm/engine.js";

/** @import { PageKey } from "../../wasm/engine.js" */

/** A key that is absent has its default. @typedef {Record<string, string | undefined>} Options */
/** What a value can refer to: the numbers of vertices and particles, and the names of the panels. @typedef {{ n: number, k: number, panels: string[] }} Referents */
/** `expected` completes the sentence "It must be …". @typedef {{ expected: string, accepts: (value: string) => boolean }} Validator */

export const VIEWS = ["explore", "samplers", "experiment", "lessons"];
export const LESSONS = [
  "at-once",
  "rooks",
  "relaxation",
  "matches",
  "beats",
  "traffic",
  "turns",
  "crowd",
  "mixing",
  "spreading",
  "deck",
];

/** The value of `lesson` for a lesson that is not one of ours. */
export const OWN_LESSON = "own";
/** The options that say which lesson is open and where, all unset. @type {Options} */
export const NO_LESSON = {
  lesson: undefined,
  "lesson-text": undefined,
  "lesson-file": undefined,
  scene: undefined,
  "scene-number": undefined,
};

export const MAX_ZOOM = 1000;

const OWN_KEYS = [...catalogue.families, ...catalogue.dynamics].flatMap(({ keys }) => keys);
const OWN_SLIDERS = OWN_KEYS.filter(({ control, kind }) => control && kind !== "choice").map(({ name }) => name);
/** The keys of the setup that have a slider. */
export const SLIDER_KEYS = [...new Set(["n", "k", ...OWN_SLIDERS, "birds"])];

const PAGE_KEYS = new Map(catalogue.pageKeys.map((key) => [key.name, key]));

/** An option's value, or else its default, or else "". @param {Options} options @param {string} key */
export const optionOrDefault = (options, key) => options[key] ?? PAGE_KEYS.get(key)?.default ?? "";

export const DEFAULT_SPEED = Number(optionOrDefault({}, "speed"));

/** Whether this is a page key by itself. A study's parameter is not: it needs a `plan` beside it. @param {string} key */
export const isPageKey = (key) => PAGE_KEYS.has(key) && PAGE_KEYS.get(key)?.rule.kind !== "studyParameter";

/** The page key that holds a study's parameter. @param {string} parameter */
export const keyOfParameter = (parameter) =>
  catalogue.pageKeys.find(({ rule }) => rule.kind === "studyParameter" && rule.parameter === parameter)?.name ??
  parameter;

/** The study that the options choose, if their plan is a study. @param {Options} options */
export const studyOf = ({ plan }) => catalogue.studies.find(({ name }) => name === plan);

/** The value of each parameter of the chosen study. @param {Options} options @returns {Record<string, string>} */
export const parametersOf = (options) =>
  Object.fromEntries(
    (studyOf(options)?.parameters ?? []).map((parameter) => [
      parameter.name,
      options[keyOfParameter(parameter.name)] ?? parameter.default,
    ]),
  );

/**
 * Returns the options if they are valid. Otherwise throws as the engine does: an Error with the `key` at fault.
 * @param {Options} options
 * @param {Referents} referents
 */
export function checkOptions(options, referents) {
  const parameters = parametersOf(options);
  const studyKeys = Object.keys(parameters).map(keyOfParameter);
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined || studyKeys.includes(key)) continue;
    const pageKey = PAGE_KEYS.get(key);
    const validator = pageKey && validatorOf(pageKey, referents);
    if (!validator) throw invalid(key, "belongs to another plan");
    if (!validator.accepts(value)) throw invalid(key, `must be ${validator.expected}, not “${value.slice(0, 40)}”`);
  }
  try {
    if (studyKeys.length > 0) new Study(options.plan ?? "", { ...parameters, seed: 0 }).free();
  } catch (error) {
    const { key, message } = /** @type {Error & { key: string }} */ (error);
    throw Object.assign(new Error(message), { key: keyOfParameter(key) });
  }
  return options;
}

/** Null for a key that only a study or a setup can check. @param {PageKey} key @param {Referents} referents @returns {Validator | null} */
function validatorOf({ name, rule, default: example }, { n, k, panels }) {
  /** @type {Record<string, string[]>} */
  const namesOnPage = { view: VIEWS, lesson: [...LESSONS, OWN_LESSON], panel: [...panels, "none"] };
  switch (rule.kind) {
    case "oneOf":
      return oneOf(rule.values);
    case "nameOnPage":
      return oneOf(namesOnPage[name]);
    case "text":
      return { expected: "some text", accepts: (value) => value !== "" };
    case "panels":
      return listOf("panels", panels);
    case "sliders":
      return listOf("sliders", SLIDER_KEYS);
    case "vertex":
      return wholeNumber(1, n);
    case "magnification":
      return { expected: `a number from 1 to ${MAX_ZOOM}`, accepts: (value) => isBetween(value, 1, MAX_ZOOM) };
    case "zoom":
      return {
        expected: `a magnification from 1 to ${MAX_ZOOM} and two shares from 0 to 1, such as 2,0.5,0.25`,
        accepts: isZoom,
      };
    case "count":
      return wholeNumber(1, rule.max);
    case "particle":
      return wholeNumber(1, k);
    case "step":
      return wholeNumber(0, catalogue.max.step);
    case "speed":
      return {
        expected: `max, or steps a second from ${rule.min} up`,
        accepts: (value) => value === "max" || Number(value) >= rule.min,
      };
    case "fitWindow":
      return { expected: `two blocks from 1 to ${catalogue.max.blocks}, such as ${example}`, accepts: isFitWindow };
    case "setupChange":
    case "studyParameter":
      return null;
  }
}

/** @param {string[]} values @returns {Validator} */
const oneOf = (values) => ({ expected: `one of ${values.join(", ")}`, accepts: (value) => values.includes(value) });

/** @param {string} things @param {string[]} names @returns {Validator} */
const listOf = (things, names) => ({
  expected: `names of ${things} between commas, from ${names.join(", ")}`,
  accepts: (value) => value.split(",").every((name) => names.includes(name)),
});

/** @param {number} min @param {number} max @returns {Validator} */
const wholeNumber = (min, max) => ({
  expected: `a whole number from ${min} to ${max}`,
  accepts: (value) => /^(0|[1-9]\d*)$/.test(value) && Number(value) >= min && Number(value) <= max,
});

/** @param {string} value @param {number} min @param {number} max */
const isBetween = (value, min, max) => value.trim() !== "" && Number(value) >= min && Number(value) <= max;

/** @param {string} value */
function isZoom(value) {
  const [zoom, ...shares] = value.split(",");
  return isBetween(zoom, 1, MAX_ZOOM) && shares.length === 2 && shares.every((share) => isBetween(share, 0, 1));
}

/** @param {string} value */
function isFitWindow(value) {
  const [, first, last] = (value.match(/^([1-9]\d?)-(\d\d?)$/) ?? []).map(Number);
  return first < last && last <= catalogue.max.blocks;
}

/** @param {string} key @param {string} cause */
const invalid = (key, cause) => Object.assign(new Error(`${key}: ${cause}`), { key });
