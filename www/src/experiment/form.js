// The controls of the Experiment view.

import { computed, effect } from "@preact/signals-core";
import catalogue from "../../wasm/catalogue.js";
import { entry, menu, slider, toggle } from "../controls/fields.js";
import { button, element, fill } from "../dom.js";
import { typeset, whole } from "../notation.js";
import { keyOfParameter, optionOrDefault, parametersOf, studyOf } from "../state/options.js";

/** @import { ReadonlySignal } from "@preact/signals-core" */
/** @import { FitWindow, GraphChoice, PlanSettings, SweepVariable } from "../../wasm/engine.js" */
/** @import { Session } from "../state/session.js" */

const { defaults, experimentTabs, studies } = catalogue;

/** The keys of the studies' fields, whose values suit only the plan that they were chosen for. */
const STUDY_KEYS = studies.flatMap(({ parameters }) => parameters.map(({ name }) => keyOfParameter(name)));

/** Which plan to run, and its settings. They live in the session's options, and so in the address. @param {Session} session */
export function planForm(session) {
  const option = (/** @type {string} */ key) => optionOrDefault(session.options.value, key);
  const mode = computed(() => option("plan"));
  const ofStudy = computed(() => parametersOf(session.options.value));
  /** A field of the studies that have it, and of `modes`. @param {string} field @param {...string} modes @returns {[() => string | null, (text: string) => void]} */
  const bound = (field, ...modes) => [
    () => (modes.includes(mode.value) ? option(field) : (ofStudy.value[field] ?? null)),
    (text) => session.choose(keyOfParameter(field), field === "hop" ? text : text.replace(/[, ](?=\d{3}\b)/g, "")),
  ];

  /** @param {string} plan */
  function choosePlan(plan) {
    const keepsSettings = plan === mode.value || !(studyOf({ plan }) || studyOf({ plan: mode.value }));
    session.steer({ ...Object.fromEntries(keepsSettings ? [] : STUDY_KEYS.map((key) => [key, undefined])), plan });
  }
  const tabs = experimentTabs.map(({ name, label }) => {
    const tab = button(label, () => choosePlan(name), "tab");
    effect(() => {
      tab.ariaPressed = String(mode.value === name);
    });
    return tab;
  });
  const sentence = element("p");
  effect(() => fill(sentence, ...typeset(experimentTabs.find(({ name }) => name === mode.value)?.sentence ?? "")));

  const [against, askAgainst] = bound("against", "sweep");
  /** @param {string} plan */
  const againstIn = (plan) => () => (mode.value === plan ? against() : null);
  return {
    mode,
    head: element("div", { class: "panel-head plans" }, ...tabs, sentence),
    compared: comparedForm(session, ofStudy),
    fields: [
      menu(
        { id: "against", label: "*α* against", options: { l: "matches l", p: "edge chance p", diameter: "diameter" } },
        againstIn("sweep"),
        askAgainst,
      ),
      menu(
        { id: "gap-against", label: "Sweep", options: { n: "up to n", l: "up to l" } },
        againstIn("gaps"),
        askAgainst,
      ),
      ...["n", "k", "l"].map((name) =>
        entry({ id: `plan-${name}`, label: `*${name}*`, placeholder: "usual" }, ...bound(name)),
      ),
      entry({ id: "plan-hop", label: "hop *q*", inputmode: "decimal" }, ...bound("hop")),
      entry({ id: "runs", label: "Runs" }, ...bound("runs", "paper", "setup", "sweep")),
      entry(
        { id: "steps", label: "Steps", placeholder: `${defaults.window.last} n` },
        ...bound("steps", "setup", "sweep"),
      ),
      menu(
        { id: "graphs", label: "Graph", options: { fresh: "fresh each run", same: "the one in Explore" } },
        ...bound("graphs", "setup"),
      ),
    ],
  };
}

/** @param {import("../state/options.js").Options} options @returns {PlanSettings} */
export const settingsOf = (options) => ({
  runs: Number(optionOrDefault(options, "runs")),
  steps: options.steps ? Number(options.steps) : undefined,
  graphs: /** @type {GraphChoice} */ (optionOrDefault(options, "graphs")),
  against: /** @type {SweepVariable} */ (optionOrDefault(options, "against")),
});

/** A tick box for each dynamics that a study can compare, grouped by idea. @param {Session} session @param {ReadonlySignal<Record<string, string>>} fields */
function comparedForm(session, fields) {
  const chosen = computed(() => fields.value.dynamics?.split(",").map((name) => name.trim()) ?? []);
  const box = (/** @type {import("../../wasm/engine.js").Dynamics} */ { name, label, sentence, undirectedOnly }) => {
    const ask = (/** @type {boolean} */ isOn) =>
      session.choose(
        "compare",
        (isOn ? [...chosen.value, name] : chosen.value.filter((other) => other !== name)).join(",") || ",",
      );
    const made = toggle({ id: `compare-${name}`, label }, () => chosen.value.includes(name), ask);
    made.title = sentence.replaceAll("*", "");
    effect(() => {
      made.hidden = undirectedOnly && Boolean(studyOf(session.options.value)?.directed);
    });
    return made;
  };
  const groups = [...Map.groupBy(catalogue.dynamics, ({ idea }) => idea)].map(([idea, members]) =>
    element("fieldset", {}, element("legend", {}, idea), ...members.map(box)),
  );
  return element("div", { id: "compared" }, ...groups);
}

/** Two sliders for the blocks of n steps that are fitted. @param {Session} session @param {ReadonlySignal<{ n: number, steps: number }>} extent */
export function windowForm(session, extent) {
  const blocks = computed(() => Math.min(Math.floor(extent.value.steps / extent.value.n), catalogue.max.blocks));
  const maxBlock = computed(() => Math.max(2, blocks.value));
  /** @type {ReadonlySignal<FitWindow>} */
  const window = computed(() => {
    const [first, wantedLast] = optionOrDefault(session.options.value, "fit").split("-").map(Number);
    const last = Math.min(wantedLast, maxBlock.value);
    return { first: Math.min(first, last - 1), last };
  });
  /** @param {string} text @param {number} min @param {number} max */
  const clamped = (text, min, max) => Math.max(min, Math.min(Math.round(Number(text)) || min, max));

  const from = slider(
    { id: "fit-first", label: "Fit from block" },
    () => ({ value: window.value.first, min: 1, max: maxBlock.value - 1 }),
    (text) => {
      const first = clamped(text, 1, maxBlock.value - 1);
      session.choose("fit", `${first}-${Math.max(window.value.last, first + 1)}`);
    },
  );
  const to = slider(
    { id: "fit-last", label: "to block" },
    () => ({ value: window.value.last, min: 2, max: maxBlock.value }),
    (text) => {
      const last = clamped(text, 2, maxBlock.value);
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
