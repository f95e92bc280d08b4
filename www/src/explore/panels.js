// Which figure each panel shows, and which panel is enlarged.

import { computed, effect, signal } from "@preact/signals-core";
import { byId } from "../dom.js";

/** @import { ReadonlySignal } from "@preact/signals-core" */
/** @typedef {{ name: string, host: HTMLElement }} Shown */

/** The figures that take turns in each panel, which is named after the first. */
const TABS = [["graph"], ["board"], ["chi2", "current"], ["occupancy", "spacetime", "eigenvalues"]];

/**
 * @param {import("../state/session.js").Session} session
 * @param {Shown[]} figures
 * @param {Record<string, (isShown: ReadonlySignal<boolean>) => Promise<Shown>>} further figures that are made when first shown, and whose tabs come with More
 */
export function bindPanels(session, figures, further) {
  const enlarged = computed(
    () => session.options.value.panel ?? (session.options.value.present === "1" ? "graph" : null),
  );
  const shownInEach = TABS.map((names) => {
    const [panel, toggle, shown] = [byId(`panel-${names[0]}`), byId(`enlarge-${names[0]}`), signal(names[0])];
    effect(() => {
      const wanted = (session.only.value ?? [enlarged.value]).find((name) => name && names.includes(name));
      if (wanted) shown.value = wanted;
    });
    toggle.addEventListener("click", () =>
      session.steer({ panel: enlarged.value === shown.value ? "none" : shown.value }),
    );
    effect(() => {
      toggle.ariaPressed = String(
        panel.classList.toggle("enlarged", enlarged.value === shown.value && !session.only.value),
      );
      panel.dataset.shown = shown.value;
    });
    for (const name of names) {
      const isShown = computed(() => shown.value === name);
      place(name, panel, isShown);
      if (names.length === 1) continue;
      const tab = byId(`show-${name}`);
      tab.addEventListener("click", () => {
        if (enlarged.value === shown.value) session.steer({ panel: name });
        shown.value = name;
      });
      effect(() => {
        tab.ariaPressed = String(isShown.value);
      });
    }
    return shown;
  });

  const more = byId("more", HTMLDetailsElement);
  const showTabs = () => {
    const isOneChosen = shownInEach.some((shown) => shown.value in further);
    byId("explore").toggleAttribute("data-further", more.open || isOneChosen);
  };
  more.addEventListener("toggle", showTabs);
  effect(showTabs);

  /** @param {string} name @param {HTMLElement} panel @param {ReadonlySignal<boolean>} isShown */
  function place(name, panel, isShown) {
    const settle = (/** @type {Shown} */ { host }) => {
      panel.append(host);
      effect(() => {
        host.hidden = !isShown.value;
      });
    };
    const ready = figures.find((figure) => figure.name === name);
    if (ready) return settle(ready);
    let isAskedFor = false;
    isShown.subscribe((isNow) => {
      if (isNow && !isAskedFor) further[name](isShown).then(settle);
      isAskedFor ||= isNow;
    });
  }
}
