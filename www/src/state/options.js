// The keys of a link that steer the page and leave the trajectory alone.

/** A key that is absent has its default. @typedef {Record<string, string | undefined>} Options */

export const VIEWS = ["explore", "samplers", "experiment", "lessons"];
export const LESSONS = ["at-once", "rooks", "relaxation", "matches", "beats", "traffic"];
export const PANELS = ["graph", "board", "chi2", "occupancy", "spacetime"];
export const DEFAULT_SPEED = 1.5;

/** @typedef {[wanted: string, accepts: (value: string) => boolean]} Rule */

/** @param {...string} values @returns {Rule} */
const oneOf = (...values) => [`one of ${values.join(", ")}`, (value) => values.includes(value)];

/** @param {number} most @returns {Rule} */
const upTo = (most) => [
  `a whole number from 1 to ${most}`,
  (value) => /^[1-9]\d*$/.test(value) && Number(value) <= most,
];

/** @param {string} value */
function isWindow(value) {
  const [, first, last] = (value.match(/^([1-9]\d?)-(\d\d?)$/) ?? []).map(Number);
  return first < last && last <= 64;
}

/** @param {number} k @returns {Record<string, Rule>} */
const rules = (k) => ({
  view: oneOf(...VIEWS),
  lesson: oneOf(...LESSONS),
  speed: ["max, or steps a second from 0.1 up", (value) => value === "max" || Number(value) >= 0.1],
  scene: upTo(3),
  follow: upTo(k),
  layout: oneOf("circle", "arc", "star", "grid", "figure1", "force"),
  panel: oneOf(...PANELS, "none"),
  present: oneOf("0", "1"),
  embed: oneOf("0", "1"),
  theme: oneOf("light", "dark"),
  plan: oneOf("paper", "setup", "sweep"),
  against: oneOf("l", "p", "diameter"),
  runs: upTo(1e6),
  steps: upTo(1e9),
  graphs: oneOf("fresh", "same"),
  fit: ["two blocks from 1 to 64, such as 2-16", isWindow],
});

/**
 * Throws as the engine does: an Error with the `key` at fault.
 * @param {Record<string, string>} keys
 * @param {number} k
 * @returns {Options}
 */
export function checkOptions(keys, k) {
  for (const [key, value] of Object.entries(keys)) {
    const [wanted, accepts] = rules(k)[key];
    if (!accepts(value))
      throw Object.assign(new Error(`${key}: must be ${wanted}, not “${value.slice(0, 40)}”`), { key });
  }
  return keys;
}
