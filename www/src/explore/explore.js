// The Explore view: mounts every panel of the table, and the readout.

import { computed, effect } from "@preact/signals-core";
import { button, byId, element, iconButton } from "../dom.js";
import { Figure } from "../draw/figure.js";
import { typeset } from "../notation.js";
import { PANELS } from "../panels/index.js";
import { bindArrangement } from "./arrangement.js";
import { PanelChoice } from "./panel-choice.js";
import { bindReadout } from "./readout.js";
import { scenesOf } from "./scenes.js";

/** @import { Panel } from "../panels/index.js" */
/** @import { Session } from "../state/session.js" */
/** @import { Scenes } from "./scenes.js" */

/** @param {Session} session */
export function mountExplore(session) {
  const scenes = scenesOf(session);
  const choice = new PanelChoice(session);
  byId("readout").before(...PANELS.map((panel) => mountPanel(panel, session, scenes, choice)));
  bindArrangement(session);
  bindReadout(session);
}

/** @param {Panel<unknown>} panel @param {Session} session @param {Scenes} scenes @param {PanelChoice} choice */
function mountPanel(panel, session, scenes, choice) {
  const { name, title, slot, view } = panel;
  const enlarge = iconButton("enlarge", `Enlarge: ${title}`, () => choice.toggleEnlarged(name));
  const actions = element("div", { class: "actions" }, enlarge);
  const head = element("div", { class: "panel-head" }, ...tabsOf(panel, choice), actions);
  const section = element("section", { id: `panel-${name}`, class: "panel", "data-slot": slot }, head);
  const isShown = computed(() => choice.shown.value.includes(name));
  const context = { session, scenes, isShown, section, actions };

  const figure = new Figure(name, title, view, panel.sceneOf(context));
  section.append(figure.host);
  panel.attach?.(context, figure);
  effect(() => {
    section.hidden = !isShown.value;
    enlarge.ariaPressed = String(section.classList.toggle("enlarged", choice.enlarged.value === name));
  });
  return section;
}

/** A panel's heading, among the tabs that lead to the other panels of its slot. @param {Panel<unknown>} panel @param {PanelChoice} choice */
function tabsOf(panel, choice) {
  return PANELS.map((other) => {
    if (other === panel) return element("h2", { tabindex: -1 }, ...typeset(panel.heading));
    const open = () => {
      choice.open(other);
      // The tab has just been hidden with its panel, and would drop the focus.
      byId(`panel-${other.name}`).querySelector("h2")?.focus({ preventScroll: true });
    };
    const tab = button(typeset(other.heading), open, "tab");
    effect(() => {
      tab.hidden = !choice.hasTab(panel, other);
    });
    return tab;
  });
}
