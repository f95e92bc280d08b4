// Keyboard shortcuts, and the help that lists them.

import { byId, element, openDialog, table } from "../dom.js";
import { keepCurve } from "../explore/kept.js";
import { typeset } from "../notation.js";
import { MAIN_DYNAMICS } from "../state/entries.js";
import { PANELS } from "../state/options.js";
import { togglePresenting, toggleTheme } from "./appearance.js";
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
  [["k"], "K", "Keep this curve of χ²", keepCurve],
  [["r"], "R", "Back to step 0", ({ player }) => player.seek(0)],
  [
    [..."12345670"],
    "1 … 7, 0",
    "Enlarge one panel, or none",
    (session, key) => session.steer({ panel: PANELS[Number(key) - 1] ?? "none" }),
  ],
];

/** @type {Shortcut[]} */
const GENERAL = [
  [["n"], "N", "New seed", (session) => session.reseed()],
  [["d"], "D", MAIN_DYNAMICS.map(({ label }) => label).join(" or "), switchDynamics],
  [["p"], "P", "Presenter mode", togglePresenting],
  [["t"], "T", "Light or dark", toggleTheme],
  [["Escape"], "Esc", "Put down a tool, or stop presenting", leave],
  [["?"], "?", "This help", showHelp],
];

/** @param {Session} session */
function switchDynamics(session) {
  const [first, second] = MAIN_DYNAMICS.map(({ name }) => name);
  session.change("dynamics", session.setup.value?.dynamics === first ? second : first);
}

/** @param {Session} session */
function leave(session) {
  if (session.tool.value) session.tool.value = null;
  else if (session.options.value.present === "1") togglePresenting(session);
}

function showHelp() {
  const paragraph = (/** @type {string} */ notation) => element("p", {}, ...typeset(notation));
  const rows = [...TRANSPORT, ...GENERAL].map(([, shown, meaning]) => [[element("kbd", {}, shown)], [meaning]]);
  const licences = element("a", { href: "licences.md" }, "Licences of dtsep and of what it is built with");
  licences.addEventListener("click", async (event) => {
    event.preventDefault();
    (await import("../files/licences.js")).showLicences();
  });
  openDialog(
    "Help",
    paragraph(
      "At each step a permutation *σ* of the vertices is drawn, which sends every vertex to itself or to a neighbour. " +
        "It carries the particles, at positions *ξ*, so no two ever meet. There are per *A* such permutations. " +
        "(Under some of the dynamics in More there is no *σ*: the particles choose for themselves.)",
    ),
    paragraph(
      "The occupancy *θ* of a vertex is the share of the time it has held a particle, and *χ*² is the distance of all of them " +
        "from *k*/*n*. A *χ*² below the plot, 0 included, is drawn on its axis. Click a particle to follow it.",
    ),
    paragraph(
      "To zoom the graph or the board, turn the wheel or pinch, and drag to pan. Or Tab to it, and use + and −, the arrows, and 0 for the whole.",
    ),
    table("Keyboard shortcuts", [["Key"], ["Does"]], rows),
    paragraph(
      "After J. R. G. Mendonça, *Restricted permutations for the simple exclusion process in discrete time over graphs*, arXiv:1806.09227.",
    ),
    element("p", {}, licences),
  );
}

/** Whether the focused element has its own use for a key. @param {KeyboardEvent} event */
function isTaken({ target, key, defaultPrevented }) {
  if (!(target instanceof Element)) return false;
  if (defaultPrevented || target.closest("dialog, select, textarea, input[type=text], input[type=number]")) return true;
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
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const usable = session.liveView.value === "explore" ? [...TRANSPORT, ...GENERAL] : GENERAL;
    const [, , , act] = usable.find(([keys]) => keys.includes(key)) ?? [];
    if (!act) return;
    event.preventDefault();
    act(session, key);
  });
}
