// Labelled inputs that show a value and ask for changes. A change that is refused springs back.

import { computed, effect } from "@preact/signals-core";
import { element } from "../dom.js";
import { typesetWithTerms } from "../glossary/links.js";
import { indexOfNearest } from "../state/edits.js";

/**
 * `typedMax` is how far the number box goes, if further than the slider. Where only some values
 * will do, `notches` lists them, and the slider runs over their places.
 * @typedef {{ value: number, min: number, max: number, typedMax?: number, notches?: Uint16Array }} Range
 */

/**
 * A slider with a number box. It is hidden while `read` gives null.
 * @param {{ id: string, label: string, step?: number }} look
 * @param {() => Range | null} read reads signals
 * @param {(value: string) => void} ask
 */
export function slider({ id, label, step = 1 }, read, ask) {
  const name = element("label", { id: `${id}-label`, for: id }, ...typesetWithTerms(label));
  const range = element("input", { id, type: "range", step });
  const box = element("input", {
    id: `${id}-box`,
    // A number box would drop a decimal comma.
    ...(step === 1 ? { type: "number", step } : { type: "text", inputmode: "decimal", autocomplete: "off" }),
    "aria-labelledby": name.id,
  });
  const field = element("div", { class: "slider" }, name, box, range);
  const show = () => {
    const state = read();
    field.hidden = !state;
    if (!state) return;
    const { value, min, max, typedMax = max, notches } = state;
    const onTrack = (/** @type {number} */ number) => String(notches ? indexOfNearest(notches, number) : number);
    update(range, { min: onTrack(min), max: onTrack(max), value: onTrack(value) });
    update(box, { min: String(min), max: String(typedMax), value: String(value) });
    range.ariaValueText = notches ? String(value) : null;
    range.disabled = min === max;
  };
  listen(range, "input", (place) => ask(String(read()?.notches?.[Number(place)] ?? place)), show);
  listen(box, "change", ask, show);
  // Only when its own state changes, or a sampler that arrives would wipe what is being typed.
  computed(() => {
    const state = read();
    return state && [state.value, state.min, state.max, state.typedMax, state.notches?.length].join();
  }).subscribe(show);
  return field;
}

/**
 * A menu, hidden while `read` gives null. An option whose label is in brackets shows only while chosen.
 * `groupOf` gives the heading under which an option stands, if there are headings.
 * @param {{ id: string, label: string, options: Record<string, string>, groupOf?: (value: string) => string }} look
 * @param {() => string | null} read reads signals
 * @param {(value: string) => void} ask
 */
export function menu({ id, label, options, groupOf }, read, ask) {
  const items = Object.entries(options).map(([value, text]) => element("option", { value }, text));
  const groups = groupOf && [...Map.groupBy(items, ({ value }) => groupOf(value))];
  const select = element(
    "select",
    { id },
    ...(groups?.map(([label, own]) => element("optgroup", { label }, ...own)) ?? items),
  );
  computed(read).subscribe((value) => {
    for (const item of items) item.hidden = item.disabled = item.text.startsWith("(") && item.value !== value;
  });
  return field(label, select, ask, read);
}

/**
 * A box for a number, hidden while `read` gives null.
 * @param {{ id: string, label: string, placeholder?: string, inputmode?: string }} look
 * @param {() => string | null} read reads signals
 * @param {(value: string) => void} ask
 */
export function entry({ id, label, placeholder = "", inputmode = "numeric" }, read, ask) {
  return field(label, element("input", { id, type: "text", inputmode, autocomplete: "off", placeholder }), ask, read);
}

/**
 * A radio button with a sentence to explain it.
 * @param {{ group: string, value: string, label: string, sentence: string }} look
 * @param {() => string | undefined} read reads signals
 * @param {(value: string) => void} ask
 */
export function choice({ group, value, label, sentence }, read, ask) {
  const input = element("input", { type: "radio", name: group, value, id: `${group}-${value}` });
  const show = () => {
    for (const radio of [input, ...document.getElementsByName(group)]) {
      if (radio instanceof HTMLInputElement) radio.checked = radio.value === read();
    }
  };
  listen(input, "change", ask, show);
  effect(show);
  return element(
    "label",
    { class: "choice" },
    input,
    element("span", {}, label),
    element("small", {}, ...typesetWithTerms(sentence)),
  );
}

/**
 * A tick box.
 * @param {{ id: string, label: string }} look
 * @param {() => boolean} read reads signals
 * @param {(isOn: boolean) => void} ask
 */
export function toggle({ id, label }, read, ask) {
  const input = element("input", { id, type: "checkbox" });
  const show = () => {
    input.checked = read();
  };
  listen(input, "change", () => ask(input.checked), show);
  effect(show);
  return element("label", { class: "choice" }, input, label);
}

/** @param {string} label @param {HTMLInputElement | HTMLSelectElement} input @param {(value: string) => void} ask @param {() => string | null} read */
function field(label, input, ask, read) {
  const row = element(
    "div",
    { class: "field" },
    element("label", { for: input.id }, ...typesetWithTerms(label)),
    input,
  );
  const show = () => {
    const value = read();
    row.hidden = value === null;
    if (input.value !== (value ?? "")) input.value = value ?? "";
  };
  listen(input, "change", ask, show);
  computed(read).subscribe(show);
  return row;
}

/** Setting one of these costs a layout, even to what it was. @param {HTMLInputElement} input @param {Record<"min" | "max" | "value", string>} wanted */
function update(input, wanted) {
  for (const key of /** @type {const} */ (["min", "max", "value"]))
    if (input[key] !== wanted[key]) input[key] = wanted[key];
}

/** @param {HTMLInputElement | HTMLSelectElement} input @param {string} type @param {(value: string) => void} ask @param {() => void} show */
function listen(input, type, ask, show) {
  input.addEventListener(type, () => {
    ask(input.value);
    show();
  });
}
