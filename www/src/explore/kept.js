// Curves of χ² that are held on the plot while the setup changes.

import { countKeysOf, countOf, dynamicsOf, familyOf } from "../state/entries.js";

/** @import { Theory } from "../../wasm/engine.js" */
/** @import { Setup } from "../state/edits.js" */
/** @import { Session } from "../state/session.js" */

/** @typedef {{ setup: Setup, exact: boolean, series: import("../engine/player.js").Series, theory?: Theory }} Curve */

/** Each kept curve's place among the colours, and its dashes. */
const LOOKS = [
  { colour: 2, dash: [9, 5] },
  { colour: 3, dash: [1, 4] },
  { colour: 6, dash: [9, 5, 1, 5] },
  { colour: 7, dash: [3, 5] },
];

/** @param {import("../draw/theme.js").Theme} theme @param {number} index */
export const keptStyle = ({ series }, index) => ({
  stroke: series[LOOKS[index].colour],
  width: 2,
  dash: LOOKS[index].dash,
});

/** Keeps the run as far as it has come, with its mean. @param {Session} session */
export function keepCurve({ player, exact, kept, notice }) {
  const run = player.run.value;
  const length = run?.series.t.filter((t) => t <= run.frame.t).length;
  if (!run || !length || kept.value.length === LOOKS.length) {
    const text = length
      ? "Four curves are kept already. Clear them to keep another."
      : "There is no curve to keep yet.";
    notice.value = { text, error: true };
    return;
  }
  const [t, chi2, current] = [run.series.t, run.series.chi2, run.series.current].map((all) => all.slice(0, length));
  const series = { t, chi2, current };
  kept.value = [
    ...kept.value,
    { setup: run.stage.setup, exact: player.exact.value, series, theory: exact.value.theory },
  ];
}

/** @param {Session} session */
export function clearKept({ kept, notice }) {
  kept.value = [];
  notice.value = null;
}

/** For each curve, the words for whatever is not the same in all. @param {Pick<Curve, "setup" | "exact">[]} curves */
export function differences(curves) {
  const described = curves.map(describe);
  const differs = (/** @type {string} */ key) =>
    described.some((other) => other[key]?.value !== described[0][key]?.value);
  return described.map((own) =>
    Object.entries(own)
      .flatMap(([key, { words }]) => (differs(key) && words ? [words] : []))
      .join(", "),
  );
}

/** Only our own words and numbers: a list is compared, but not quoted. @param {Pick<Curve, "setup" | "exact">} curve */
function describe({ setup, exact }) {
  const { graph, dynamics, sampler, names, ...rest } = setup;
  const counts = countKeysOf(setup).map((key) => [key.name, String(countOf(setup, key))]);
  /** @type {Record<string, { value: string, words: string }>} */
  const parts = {};
  /** @param {string} key @param {string} value */
  const add = (key, value, words = value) => Object.assign(parts, { [key]: { value, words } });
  add("graph", familyOf(setup).label);
  add("dynamics", dynamicsOf(setup).label);
  for (const [key, value] of Object.entries({ ...rest, ...Object.fromEntries(counts) })) {
    const isList = /^$|,|\d-\d/.test(value);
    add(key, value, key.length === 1 ? `*${key}* = ${value}` : isList ? `own ${key}` : `${key} ${value}`);
  }
  add("sampler", exact ? "exact draws" : "chain");
  return parts;
}
