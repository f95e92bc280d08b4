// The controls of the Experiment view.

import { computed, effect } from "@preact/signals-core";
import catalogue from "../../wasm/catalogue.js";
import { entry, menu, slider, toggle } from "../controls/fields.js";
import { button, element } from "../dom.js";
import { liveSentence } from "../glossary/sentence.js";
import { setNotation, whole } from "../notation.js";
import { keyOfParameter, optionOrDefault, parametersOf, studyOf } from "../state/options.js";
import { blocksIn, fitWindowOf } from "./settings.js";

/** @import { ReadonlySignal } from "@preact/signals-core" */
/** @import { Session } from "../state/session.js" */

const { defaults, experimentTabs, studies } = catalogue;

/** Follows the question of each tab that measures α. */
const ABOUT_ALPHA =
  "The exponent *α* says how fast the distance *χ*² from even occupancy falls: roughly as 1/*t*^{*α*}.";

/** The page keys of the studies' parameters. They are cleared when a study's tab is entered or left. */
const STUDY_KEYS = studies.flatMap(({ parameters }) => parameters.map(({ name }) => keyOfParameter(name)));

/**
 * The tabs that choose a plan or a study, and the inputs for its settings. The values are kept in the session's
 * options, and so in the address.
 * @param {Session} session
 */
export function planForm(session) {
  const option = (/** @type {string} */ key) => optionOrDefault(session.options.value, key);
  const planName = computed(() => option("plan"));
  const parameters = computed(() => parametersOf(session.options.value));
  /**
   * The getter and setter of an input. The getter gives null, which hides the input, if the chosen tab has no use for it.
   * @param {string} name of a study's parameter, or of a plan's setting
   * @param {...string} plans the plans of ensembles that have the setting
   * @returns {[() => string | null, (text: string) => void]}
   */
  const bind = (name, ...plans) => [
    () => (plans.includes(planName.value) ? option(name) : (parameters.value[name] ?? null)),
    // A count may be typed as 1,000. In the hop, a comma is a decimal comma.
    (text) => session.choose(keyOfParameter(name), name === "hop" ? text : text.replace(/[, ](?=\d{3}\b)/g, "")),
  ];

  /** @param {string} plan */
  function choosePlan(plan) {
    const keepsSettings = plan === planName.value || !(studyOf({ plan }) || studyOf(session.options.value));
    session.steer({ ...Object.fromEntries(keepsSettings ? [] : STUDY_KEYS.map((key) => [key, undefined])), plan });
  }
  const tabs = experimentTabs.map(({ name, label }) => {
    const tab = button(label, () => choosePlan(name), "tab");
    effect(() => {
      tab.ariaPressed = String(planName.value === name);
    });
    return tab;
  });
  const question = liveSentence({ id: "question" }, () => {
    const asked = experimentTabs.find(({ name }) => name === planName.value)?.sentence ?? "";
    return studyOf(session.options.value) ? asked : `${asked} ${ABOUT_ALPHA}`;
  });

  const [against, setAgainst] = bind("against", "sweep");
  /** @param {string} plan */
  const againstIn = (plan) => () => (planName.value === plan ? against() : null);
  return {
    planName,
    tabs: element("div", { class: "plans" }, ...tabs),
    question,
    dynamicsPicker: dynamicsPicker(session, parameters),
    fields: [
      menu(
        {
          id: "against",
          label: "Plot *α* against",
          options: { l: "matches l", p: "chance p of a random edge", diameter: "diameter" },
        },
        againstIn("sweep"),
        setAgainst,
      ),
      menu(
        { id: "gap-against", label: "Vary", options: { n: "vertices, up to n", l: "matches, up to l" } },
        againstIn("gaps"),
        setAgainst,
      ),
      ...["n", "k", "l"].map((name) =>
        entry({ id: `plan-${name}`, label: `*${name}*`, placeholder: "auto" }, ...bind(name)),
      ),
      entry({ id: "plan-hop", label: "Chance to hop *q*", inputmode: "decimal" }, ...bind("hop")),
      entry({ id: "runs", label: "Runs" }, ...bind("runs", "paper", "setup", "sweep")),
      entry(
        { id: "steps", label: "Steps", placeholder: `${defaults.window.last} n` },
        ...bind("steps", "setup", "sweep"),
      ),
      menu(
        { id: "graphs", label: "Graph", options: { fresh: "new for each run", same: "as in Explore" } },
        ...bind("graphs", "setup"),
      ),
    ],
  };
}

/**
 * A tick box for each dynamics that a study can measure, in groups of similar dynamics.
 * @param {Session} session
 * @param {ReadonlySignal<Record<string, string>>} parameters of the study
 */
function dynamicsPicker(session, parameters) {
  const chosen = computed(() => parameters.value.dynamics?.split(",").map((name) => name.trim()) ?? []);
  const box = (/** @type {import("../../wasm/engine.js").Dynamics} */ { name, label, sentence, undirectedOnly }) => {
    // An empty value would restore the default list. A lone comma is refused with "choose at least one".
    const setChecked = (/** @type {boolean} */ isOn) =>
      session.choose(
        "compare",
        (isOn ? [...chosen.value, name] : chosen.value.filter((other) => other !== name)).join(",") || ",",
      );
    const checkbox = toggle({ id: `compare-${name}`, label }, () => chosen.value.includes(name), setChecked);
    checkbox.title = sentence.replaceAll("*", "");
    effect(() => {
      checkbox.hidden = undirectedOnly && Boolean(studyOf(session.options.value)?.directed);
    });
    return checkbox;
  };
  const groups = [...Map.groupBy(catalogue.dynamics, ({ idea }) => idea)].map(([idea, members]) =>
    element("fieldset", {}, element("legend", {}, idea), ...members.map(box)),
  );
  return element("div", { id: "compared" }, ...groups);
}

/** Two sliders for the blocks of n steps that are fitted. @param {Session} session @param {ReadonlySignal<{ n: number, steps: number }>} extent */
export function windowForm(session, extent) {
  const blocks = computed(() => blocksIn(extent.value));
  const maxBlock = computed(() => Math.max(2, blocks.value));
  const window = computed(() => fitWindowOf(session.options.value, extent.value));
  /** @param {string} text @param {number} min @param {number} max */
  const clamped = (text, min, max) => Math.max(min, Math.min(Math.round(Number(text)) || min, max));

  const from = slider(
    { id: "fit-first", label: "First block" },
    () => ({ value: window.value.first, min: 1, max: maxBlock.value - 1 }),
    (text) => {
      const first = clamped(text, 1, maxBlock.value - 1);
      session.choose("fit", `${first}-${Math.max(window.value.last, first + 1)}`);
    },
  );
  const to = slider(
    { id: "fit-last", label: "Last block" },
    () => ({ value: window.value.last, min: 2, max: maxBlock.value }),
    (text) => {
      const last = clamped(text, 2, maxBlock.value);
      session.choose("fit", `${Math.min(window.value.first, last - 1)}-${last}`);
    },
  );
  const words = element("p", { id: "fit-words", class: "hint" });
  effect(() => {
    const { n } = extent.value;
    const { first, last } = window.value;
    const span = `Time is cut into blocks of *n* steps, and *α* is fitted over *t* = ${whole((first - 1) * n + 1)} to ${whole(last * n)}.`;
    setNotation(words, blocks.value < 2 ? `Fitting *α* needs at least 2*n* = ${whole(2 * n)} steps.` : span);
  });
  return { window, row: element("div", { class: "buttons" }, words, from, to) };
}
