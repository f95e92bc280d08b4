// Keyboard shortcuts.

import { signal } from "@preact/signals-core";
import { byId, keyOf } from "../dom.js";
import { releaseKeys } from "../embed/focus.js";
import { isFramed } from "../host.js";
import { plainText } from "../notation.js";
import { PANEL_NAMES, PANELS } from "../panels/index.js";
import { MAIN_DYNAMICS } from "../state/entries.js";
import { withStorage } from "../storage.js";
import { togglePresenting, toggleTheme } from "./appearance.js";
import { toggleComparison } from "./compare-controls.js";
import { changeSpeed } from "./transport.js";

/** @import { Session } from "../state/session.js" */
/** @typedef {[keys: string[], shown: string, meaning: string, act: (session: Session, key: string) => void]} Shortcut */

/** For the live run, so only where it is on show. @type {Shortcut[]} */
const TRANSPORT = [
  [[" "], "Space", "Play or pause", ({ player }) => player.toggle()],
  [
    ["ArrowLeft", "ArrowRight"],
    "← →",
    "Step back or forwards",
    ({ player }, key) => player.stepBy(key === "ArrowLeft" ? -1 : 1),
  ],
  [["-", "+", "="], "− +", "Slower or faster", (session, key) => changeSpeed(session, key === "-" ? -1 : 1)],
  [["k"], "K", "Keep this curve of χ²", (session) => session.keepCurve()],
  [["c"], "C", "Compare two runs, or stop comparing", compareUnlessFixed],
  [["r"], "R", "Back to step 0", ({ player }) => player.seek(0)],
  [
    [...PANEL_NAMES.keys(), PANEL_NAMES.length].map(String),
    `1 … ${PANEL_NAMES.length}, 0`,
    `Enlarge a panel: ${PANELS.map(({ heading }, index) => `${index + 1} ${plainText(heading)}`).join(", ")}. 0 shows all`,
    (session, key) => session.steer({ panel: PANEL_NAMES[Number(key) - 1] ?? "none", show: undefined }),
  ],
];

/** @type {Shortcut[]} */
const GENERAL = [
  [["PageUp", "PageDown"], "PgUp PgDn", "Step back or forwards; in a lesson, change the scene", turnPage],
  [["n"], "N", "New seed", (session) => session.reseedWithUndo()],
  [["d"], "D", MAIN_DYNAMICS.map(({ label }) => label).join(" or "), switchDynamics],
  [["p"], "P", "Presenter mode", togglePresenting],
  [["t"], "T", "Light or dark", toggleTheme],
  [["Escape"], "Esc", "Stop editing by hand, or stop presenting", leave],
  [["?"], "?", "This help", showHelp],
];

export const SHORTCUTS = [...TRANSPORT, ...GENERAL];

const OFF = "dtsep-shortcuts-off";

/** Speech input, or an unsteady hand, can set shortcuts off by accident. */
export const areOn = signal(!withStorage("localStorage", (storage) => storage.getItem(OFF)));
areOn.subscribe((isOn) =>
  withStorage("localStorage", (storage) => (isOn ? storage.removeItem(OFF) : storage.setItem(OFF, "1"))),
);

/** What a presenter's clicker sends. @param {Session} session @param {string} key */
function turnPage({ view, player }, key) {
  if (view.value !== "lessons") return player.stepBy(key === "PageUp" ? -1 : 1);
  // A prediction that has been made is checked before the scene is left.
  const forwards = document.getElementById("check-prediction") ?? document.getElementById("scene-after");
  const button = key === "PageUp" ? document.getElementById("scene-before") : forwards;
  // In a slide deck, the next press beyond either end of the lesson belongs to the deck.
  if (isFramed && (!button || button.hasAttribute("data-at-end"))) releaseKeys();
  else button?.click();
}

/** A lesson's words speak of its own dynamics. @param {Session} session */
function switchDynamics(session) {
  if (session.options.value.lesson) return;
  const [first, second] = MAIN_DYNAMICS.map(({ name }) => name);
  session.change("dynamics", session.setup.value?.dynamics === first ? second : first);
}

/** A lesson's words speak of its own runs, and a locked link keeps its runs. @param {Session} session */
function compareUnlessFixed(session) {
  if (!session.options.value.lesson && !session.isLocked.value) toggleComparison(session);
}

/** @param {Session} session */
function leave(session) {
  if (session.tool.value) session.tool.value = null;
  else if (session.options.value.present === "1") togglePresenting(session);
}

async function showHelp() {
  (await import("./help.js")).showHelp();
}

/** Whether the focused element has its own use for a key. @param {KeyboardEvent} event */
function isTaken({ target, key, defaultPrevented }) {
  if (!(target instanceof Element)) return false;
  if (defaultPrevented || target.closest("dialog, #lesson-source")) return true;
  if (target.closest("select, textarea, input[type=text], input[type=number]")) return !key.startsWith("Page");
  if (key === " ") return target.matches("button, summary, input[type=radio], input[type=checkbox]");
  return key.startsWith("Arrow") && target.matches("input");
}

/** @param {Session} session */
export function bindShortcuts(session) {
  byId("help").addEventListener("click", showHelp);
  /** Whatever a pointer last left the focus on. Space is not meant to press that again. @type {Element | null} */
  let clicked = null;
  addEventListener("click", ({ detail }) => {
    if (detail > 0) clicked = document.activeElement;
  });
  addEventListener("keydown", (event) => {
    if (event.key === "Tab") clicked = null;
    if (!areOn.value && event.key !== "Escape") return;
    const isLeftOver =
      event.key === " " &&
      clicked instanceof HTMLElement &&
      clicked === event.target &&
      clicked.matches(":is(button, [type=radio], [type=checkbox]):not(dialog *)");
    if (isLeftOver && session.liveView.value === "explore") {
      byId("play").focus({ preventScroll: true });
      event.preventDefault();
      return session.player.toggle();
    }
    if (event.ctrlKey || event.metaKey || event.altKey || isTaken(event)) return;
    const [key, isRun] = [keyOf(event), session.liveView.value === "explore"];
    if (key.startsWith("Page") && !isRun && session.view.value !== "lessons") return;
    const usable = isRun ? SHORTCUTS : GENERAL;
    const [, , , act] = usable.find(([keys]) => keys.includes(key)) ?? [];
    if (!act) return;
    event.preventDefault();
    act(session, key);
  });
}
