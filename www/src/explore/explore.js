// The Explore view: mounts every panel of the table, and the readout.

import { computed, effect } from "@preact/signals-core";
import { button, byId, element, iconButton } from "../dom.js";
import { Figure } from "../draw/figure.js";
import { typesetWithTerms } from "../glossary/links.js";
import { setNotation, typeset } from "../notation.js";
import { PANELS } from "../panels/index.js";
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
  const view = byId("explore");
  const [graph, ...others] = PANELS.map((panel) => mountPanel(panel, session, scenes, choice));
  view.prepend(graph);
  view.append(...others);
  bindReadout(session);
  effect(() => {
    view.dataset.arrangement = choice.arrangement.value;
    view.dataset.count = String(choice.shown.value.length);
    view.style.setProperty("--others", String(Math.max(1, choice.shown.value.length - 1)));
    view.classList.toggle("comparing", session.isComparing.value);
  });
}

/** @param {Panel<unknown>} panel @param {Session} session @param {Scenes} scenes @param {PanelChoice} choice */
function mountPanel(panel, session, scenes, choice) {
  const { name, title, view } = panel;
  const enlarge = iconButton("enlarge", `Enlarge: ${title}`, () => choice.toggleEnlarged(name));
  const actions = element("div", { class: "actions" }, enlarge);
  const tabs = element("div", { class: "tabs" }, ...tabsOf(panel, choice));
  const head = element("div", { class: "panel-head" }, tabs, actions);
  const section = element("section", { id: `panel-${name}`, class: "panel" }, head);
  const isShown = computed(() => choice.shown.value.includes(name));
  const context = { session, scenes, isShown, section, actions };

  const figure = new Figure(name, title, view, panel.sceneOf(context));
  section.append(figure.host);
  if (panel.showsOneRun) section.append(whichRun(scenes));
  panel.attach?.(context, figure);
  effect(() => {
    section.hidden = !isShown.value;
    section.dataset.slot = choice.slotOf(panel);
    enlarge.hidden = session.fixedPanels.value !== null;
    enlarge.ariaPressed = String(section.classList.toggle("enlarged", choice.enlarged.value === name));
  });
  return section;
}

/** A panel's heading, among the tabs that lead to the other panels of its slot. @param {Panel<unknown>} panel @param {PanelChoice} choice */
function tabsOf(panel, choice) {
  return PANELS.map((other) => {
    if (other === panel) return element("h2", { tabindex: -1 }, ...typesetWithTerms(panel.heading));
    const open = () => {
      choice.open(other, panel);
      // The tab has just been hidden with its panel, and would drop the focus.
      byId(`panel-${other.name}`).querySelector("h2")?.focus({ preventScroll: true });
    };
    const tab = button(typeset(other.heading), open, "tab");
    effect(() => {
      tab.hidden = !choice.hasTab(panel, other);
      tab.classList.toggle("awaits-more", choice.awaitsMore(panel, other));
    });
    return tab;
  });
}

/** Says which run of a comparison a panel shows, if it cannot show both. @param {Scenes} scenes */
function whichRun({ labels }) {
  const note = element("p", { class: "caveat" });
  effect(() => {
    const [label] = labels.value;
    setNotation(note, label && `This shows only the first run: ${label}.`);
  });
  return note;
}
