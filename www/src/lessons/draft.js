// The lesson that the user is writing. It is stored in the browser at every change, so that a reload loses nothing.

import { signal } from "@preact/signals-core";
import { withStorage } from "../storage.js";

/** @import { Session } from "../state/session.js" */

const DRAFT_KEY = "dtsep-lesson-draft";
const REPLACED_KEY = "dtsep-lesson-replaced-draft";
const EDITING_KEY = "dtsep-lesson-editing";

export const HEAD = "---\ndtsep: 1\nlang: en\n---\n# My lesson\n";

/** Empty while there is none. */
export const draft = signal(withStorage("localStorage", (storage) => storage.getItem(DRAFT_KEY)) ?? "");

/** False if the browser has refused to store the latest change. */
export const isStored = signal(true);

/** @param {string} text */
export function setDraft(text) {
  draft.value = text;
  isStored.value = withStorage("localStorage", (storage) => storage.setItem(DRAFT_KEY, text)) !== null;
}

/** The draft that the present one replaced, kept in case that was a mistake. */
export const replaced = signal(withStorage("localStorage", (storage) => storage.getItem(REPLACED_KEY)) ?? "");

/** @param {string} text */
export function keepReplaced(text) {
  replaced.value = text;
  withStorage("localStorage", (storage) => storage.setItem(REPLACED_KEY, text));
}

export function swapDrafts() {
  const previous = replaced.value;
  keepReplaced(draft.value);
  setDraft(previous);
}

// Explore may be open in one tab, and the editor in another.
addEventListener("storage", ({ key, newValue }) => {
  if (key === DRAFT_KEY && newValue !== null) draft.value = newValue;
});

const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));

/** Whether the editor is open. This is not in the link, so that a link copied from the editor plays the lesson. */
export const isEditing = signal(
  arrival?.type === "reload" && withStorage("sessionStorage", (storage) => storage.getItem(EDITING_KEY)) === "true",
);
isEditing.subscribe((isOn) => withStorage("sessionStorage", (storage) => storage.setItem(EDITING_KEY, String(isOn))));

/** Adds what the page shows now to the end of the draft, and returns the new scene's number. @param {Session} session */
export function addScene(session) {
  const { view, show, panel = "none", tabs = "chi2" } = session.options.value;
  const panels = show ?? (panel === "none" ? `graph,${tabs}` : panel);
  const dropped = ["panel", "tabs", "theme", "present", "embed", "lock"].map((key) => [key, undefined]);
  const link = session.link({ ...Object.fromEntries(dropped), show: view ? undefined : panels });
  const text = draft.value.trim() === "" ? HEAD : `${draft.value.trimEnd()}\n`;
  const number = (text.match(/^## /gm)?.length ?? 0) + 1;
  setDraft(`${text}\n## Scene ${number}\n#${link}\n\nSay here what your students should look at.\n`);
  return number;
}
