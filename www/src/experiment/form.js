// The controls of the Experiment view.

import { computed, effect, signal } from "@preact/signals-core";
import { entry, menu, slider } from "../controls/fields.js";
import { button, element, fill } from "../dom.js";
import { typeset, whole } from "../notation.js";

/** @import { ReadonlySignal, Signal } from "@preact/signals-core" */
/** @import { FitWindow } from "../../wasm/engine.js" */

/** @type {Record<string, [tab: string, sentence: string]>} */
const MODES = {
  paper: [
    "The paper’s figure",
    "The cycle with *l* = 0 to 4 matches, *n* = 64 and *k* = 16, on a fresh graph for each run.",
  ],
  setup: ["This setup", "Many runs of the setup in the controls."],
  sweep: ["A sweep", "The exponent *α* on a range of graphs, with the *n*, *k* and dynamics in the controls."],
};

/** Which plan to run, and its settings. */
export function planForm() {
  const mode = signal("paper");
  const values = { runs: signal("1000"), steps: signal(""), graphs: signal("fresh"), against: signal("l") };
  /** @param {Signal<string>} value @param {...string} modes @returns {[() => string | null, (text: string) => void]} */
  const bound = (value, ...modes) => [
    () => (modes.includes(mode.value) ? value.value : null),
    (text) => {
      value.value = text.trim();
    },
  ];

  const tabs = Object.entries(MODES).map(([name, [label]]) => {
    const tab = button(
      label,
      () => {
        mode.value = name;
      },
      "tab",
    );
    effect(() => {
      tab.ariaPressed = String(mode.value === name);
    });
    return tab;
  });
  const sentence = element("p");
  effect(() => fill(sentence, ...typeset(MODES[mode.value][1])));

  const count = (/** @type {string} */ text) => Number(text.replace(/[, ](?=\d{3}\b)/g, ""));
  return {
    mode,
    head: element("div", { class: "panel-head" }, ...tabs, sentence),
    fields: [
      menu(
        { id: "against", label: "*α* against", options: { l: "matches l", p: "edge chance p", diameter: "diameter" } },
        ...bound(values.against, "sweep"),
      ),
      entry({ id: "runs", label: "Runs" }, ...bound(values.runs, ...Object.keys(MODES))),
      entry({ id: "steps", label: "Steps", placeholder: "16 n" }, ...bound(values.steps, "setup", "sweep")),
      menu(
        { id: "graphs", label: "Graph", options: { fresh: "fresh each run", same: "the one in Explore" } },
        ...bound(values.graphs, "setup"),
      ),
    ],
    /** @returns {import("./plans.js").Settings} */
    settings: () => ({
      runs: count(values.runs.value),
      steps: values.steps.value ? count(values.steps.value) : null,
      fresh: values.graphs.value === "fresh",
      against: values.against.value,
    }),
  };
}

/** Two sliders for the blocks of n steps that are fitted. @param {ReadonlySignal<{ n: number, blocks: number }>} extent */
export function windowForm(extent) {
  const wanted = signal({ first: 2, last: 16 });
  const most = computed(() => Math.max(2, extent.value.blocks));
  /** @type {ReadonlySignal<FitWindow>} */
  const window = computed(() => {
    const last = Math.min(wanted.value.last, most.value);
    return { first: Math.min(wanted.value.first, last - 1), last };
  });
  /** @param {string} text @param {number} least @param {number} greatest */
  const clamped = (text, least, greatest) => Math.max(least, Math.min(Math.round(Number(text)) || least, greatest));

  const from = slider(
    { id: "fit-first", label: "Fit from block" },
    () => ({ value: window.value.first, min: 1, max: most.value - 1 }),
    (text) => {
      const first = clamped(text, 1, most.value - 1);
      wanted.value = { first, last: Math.max(window.value.last, first + 1) };
    },
  );
  const to = slider(
    { id: "fit-last", label: "to block" },
    () => ({ value: window.value.last, min: 2, max: most.value }),
    (text) => {
      wanted.value = { ...window.value, last: clamped(text, 2, most.value) };
    },
  );
  const words = element("p", { id: "fit-words", class: "hint" });
  effect(() => {
    const [{ n }, { first, last }] = [extent.value, window.value];
    fill(
      words,
      ...typeset(`A block is *n* steps, so this is *t* = ${whole((first - 1) * n + 1)} to ${whole(last * n)}.`),
    );
  });
  return { window, row: element("div", { class: "buttons" }, from, to, words) };
}
