// The keys of a link that steer the page and leave the trajectory alone.

import catalogue from "../../wasm/catalogue.js";
import { Study } from "../../wasm/engine.js";
import { PANEL_NAMES } from "../panels/index.js";

/** A key that is absent has its default. @typedef {Record<string, string | undefined>} Options */

export const VIEWS = ["explore", "samplers", "experiment", "lessons"];
export const LESSONS = ["at-once", "rooks", "relaxation", "matches", "beats", "traffic", "turns", "crowd", "mixing"];
export const DEFAULT_SPEED = 1.5;

const { max, defaults, studies } = catalogue;
export const DEFAULT_FIT = `${defaults.window.first}-${defaults.window.last}`;

/** @typedef {[wanted: string, accepts: (value: string) => boolean]} Rule */

/** @param {...string} values @returns {Rule} */
const oneOf = (...values) => [`one of ${values.join(", ")}`, (value) => values.includes(value)];

/** @param {number} limit @returns {Rule} */
const upTo = (limit) => [
  `a whole number from 1 to ${limit}`,
  (value) => /^[1-9]\d*$/.test(value) && Number(value) <= limit,
];

/** @param {string} value */
function isWindow(value) {
  const [, first, last] = (value.match(/^([1-9]\d?)-(\d\d?)$/) ?? []).map(Number);
  return first < last && last <= max.blocks;
}

/** @param {number} k @returns {Record<string, Rule>} */
const rules = (k) => ({
  view: oneOf(...VIEWS),
  lesson: oneOf(...LESSONS),
  speed: ["max, or steps a second from 0.1 up", (value) => value === "max" || Number(value) >= 0.1],
  scene: upTo(9),
  follow: upTo(k),
  layout: oneOf("circle", "arc", "star", "grid", "figure1", "force", "torus", "cube"),
  panel: oneOf(...PANEL_NAMES, "none"),
  rows: oneOf("number", "position"),
  paint: oneOf("number", "start"),
  shade: oneOf("0", "1"),
  flow: oneOf("0", "1"),
  present: oneOf("0", "1"),
  embed: oneOf("0", "1"),
  lock: oneOf("0", "1"),
  answers: oneOf("0", "1"),
  theme: oneOf("light", "dark"),
  plan: oneOf("paper", "setup", "sweep", ...studies.map(({ name }) => name)),
  against: oneOf("l", "p", "diameter"),
  runs: upTo(max.runs),
  steps: upTo(max.steps),
  graphs: oneOf("fresh", "same"),
  fit: [`two blocks from 1 to ${max.blocks}, such as ${DEFAULT_FIT}`, isWindow],
});

/** Whether a link may have such a key. @param {string} key */
export const isPageKey = (key) => key in rules(0) || key === "t";

/** The key that holds a field of a study. Some names are the setup's already. @param {string} field */
export const keyOfField = (field) => (field === "dynamics" ? "compare" : field in rules(0) ? field : `plan-${field}`);

/** @param {Options} options */
export const studyOf = ({ plan }) => studies.find(({ name }) => name === plan);

/** The fields that the options give their study. @param {Options} options @returns {Record<string, string>} */
export const fieldsOf = (options) =>
  Object.fromEntries(
    (studyOf(options)?.fields ?? []).map((field) => [field.name, options[keyOfField(field.name)] ?? field.default]),
  );

/**
 * Throws as the engine does: an Error with the `key` at fault.
 * @param {Options} options
 * @param {number} k
 */
export function checkOptions(options, k) {
  const fields = fieldsOf(options);
  const ofStudy = Object.keys(fields).map(keyOfField);
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined || ofStudy.includes(key)) continue;
    if (!(key in rules(k))) throw fault(key, "belongs to another plan");
    const [wanted, accepts] = rules(k)[key];
    if (!accepts(value)) throw fault(key, `must be ${wanted}, not “${value.slice(0, 40)}”`);
  }
  try {
    if (ofStudy.length > 0) new Study(options.plan ?? "", { ...fields, seed: 0 }).free();
  } catch (error) {
    const { key, message } = /** @type {Error & { key: string }} */ (error);
    throw Object.assign(new Error(message), { key: keyOfField(key) });
  }
  return options;
}

/** @param {string} key @param {string} cause */
const fault = (key, cause) => Object.assign(new Error(`${key}: ${cause}`), { key });
