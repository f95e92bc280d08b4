// The controls of the Experiment view.

import { computed, effect } from "@preact/signals-core";
import catalogue from "../../wasm/catalogue.js";
import { entry, menu, slider } from "../controls/fields.js";
import { button, element, fill } from "../dom.js";
import { typeset, whole } from "../notation.js";
import { USUAL_FIT } from "../state/options.js";

/** @import { ReadonlySignal } from "@preact/signals-core" */
/** @import { FitWindow } from "../../wasm/engine.js" */
/** @import { Session } from "../state/session.js" */

const { paper, usual } = catalogue;
const DEFAULTS = { plan: "paper", against: "l", runs: String(usual.runs), steps: "", graphs: "fresh" };

/** @type {Record<string, [tab: string, sentence: string]>} */
const MODES = {
  paper: [
    "The paper’s figure",
    `The cycle with *l* = 0 to ${paper.mostMatches} matches, *n* = ${paper.n} and *k* = ${paper.k}, on a fresh graph for each run.`,
  ],
  setup: ["This setup", "Many runs of the setup in the controls."],
  sweep: ["A sweep", "The exponent *α* on a range of graphs, with the *n*, *k* and dynamics in the controls."],
};

/** Which plan to run, and its settings. They live in the session's options, and so in the address. @param {Session} session */
export function planForm(session) {
  const option = (/** @type {keyof typeof DEFAULTS} */ key) => session.options.value[key] ?? DEFAULTS[key];
  const mode = computed(() => option("plan"));
  /** @param {keyof typeof DEFAULTS} key @param {...string} modes @returns {[() => string | null, (text: string) => void]} */
  const bound = (key, ...modes) => [
    () => (modes.includes(mode.value) ? option(key) : null),
    (text) => session.choose(key, text.replace(/[, ](?=\d{3}\b)/g, "")),
  ];

  const tabs = Object.entries(MODES).map(([name, [label]]) => {
    const tab = button(label, () => session.choose("plan", name), "tab");
    effect(() => {
      tab.ariaPressed = String(mode.value === name);
    });
    return tab;
  });
  const sentence = element("p");
  effect(() => fill(sentence, ...typeset(MODES[mode.value][1])));

  return {
    mode,
    head: element("div", { class: "panel-head" }, ...tabs, sentence),
    fields: [
      menu(
        { id: "against", label: "*α* against", options: { l: "matches l", p: "edge chance p", diameter: "diameter" } },
        ...bound("against", "sweep"),
      ),
      entry({ id: "runs", label: "Runs" }, ...bound("runs", ...Object.keys(MODES))),
      entry(
        { id: "steps", label: "Steps", placeholder: `${usual.window.last} n` },
        ...bound("steps", "setup", "sweep"),
      ),
      menu(
        { id: "graphs", label: "Graph", options: { fresh: "fresh each run", same: "the one in Explore" } },
        ...bound("graphs", "setup"),
      ),
    ],
    /** @returns {import("./plans.js").Settings} */
    settings: () => ({
      runs: Number(option("runs")),
      steps: Number(option("steps")) || null,
      fresh: option("graphs") === "fresh",
      against: option("against"),
    }),
  };
}

/** Two sliders for the blocks of n steps that are fitted. @param {Session} session @param {ReadonlySignal<{ n: number, steps: number }>} extent */
export function windowForm(session, extent) {
  const blocks = computed(() => Math.min(Math.floor(extent.value.steps / extent.value.n), catalogue.most.blocks));
  const most = computed(() => Math.max(2, blocks.value));
  /** @type {ReadonlySignal<FitWindow>} */
  const window = computed(() => {
    const [first, wantedLast] = (session.options.value.fit ?? USUAL_FIT).split("-").map(Number);
    const last = Math.min(wantedLast, most.value);
    return { first: Math.min(first, last - 1), last };
  });
  /** @param {string} text @param {number} least @param {number} greatest */
  const clamped = (text, least, greatest) => Math.max(least, Math.min(Math.round(Number(text)) || least, greatest));

  const from = slider(
    { id: "fit-first", label: "Fit from block" },
    () => ({ value: window.value.first, min: 1, max: most.value - 1 }),
    (text) => {
      const first = clamped(text, 1, most.value - 1);
      session.choose("fit", `${first}-${Math.max(window.value.last, first + 1)}`);
    },
  );
  const to = slider(
    { id: "fit-last", label: "to block" },
    () => ({ value: window.value.last, min: 2, max: most.value }),
    (text) => {
      const last = clamped(text, 2, most.value);
      session.choose("fit", `${Math.min(window.value.first, last - 1)}-${last}`);
    },
  );
  const words = element("p", { id: "fit-words", class: "hint" });
  effect(() => {
    const [{ n }, { first, last }] = [extent.value, window.value];
    const span = `A block is *n* steps, so this is *t* = ${whole((first - 1) * n + 1)} to ${whole(last * n)}.`;
    fill(words, ...typeset(blocks.value < 2 ? `Too few steps for a fit: it needs 2*n* = ${whole(2 * n)}.` : span));
  });
  return { window, row: element("div", { class: "buttons" }, from, to, words) };
}
