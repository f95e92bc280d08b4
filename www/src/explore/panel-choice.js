// Which panels are on show, which tabs they offer, and which panel is enlarged.

import { computed, effect, signal } from "@preact/signals-core";
import { byId } from "../dom.js";
import { PANELS } from "../panels/index.js";

/** @typedef {import("../panels/index.js").Panel<unknown>} Panel */

export class PanelChoice {
  #session;
  /** The panel that each slot shows, once a tab has been chosen there. */
  #tabs = signal(/** @type {Record<string, Panel | undefined>} */ ({}));
  #isMoreOpen = signal(false);

  enlarged = computed(() => {
    const { panel, present } = this.#session.options.value;
    if (this.#session.only.value) return null;
    return panel ?? (present === "1" ? "graph" : null);
  });

  /** The names of the panels on show. */
  shown = computed(() => {
    const slots = Map.groupBy(PANELS, ({ slot }) => slot);
    return this.#session.only.value ?? [...slots].map(([slot, [first]]) => (this.#tabs.value[slot] ?? first).name);
  });

  /** @param {import("../state/session.js").Session} session */
  constructor(session) {
    this.#session = session;
    const more = byId("more", HTMLDetailsElement);
    more.addEventListener("toggle", () => {
      this.#isMoreOpen.value = more.open;
    });
    effect(() => {
      const enlarged = PANELS.find(({ name }) => name === this.enlarged.value);
      if (enlarged) this.#tabs.value = { ...this.#tabs.peek(), [enlarged.slot]: enlarged };
    });
  }

  /** Whether the head of `panel` has a tab for `other`. @param {Panel} panel @param {Panel} other */
  hasTab(panel, other) {
    if (this.#session.only.value || other.slot !== panel.slot) return false;
    return !other.isAdvanced || panel.isAdvanced || this.#isMoreOpen.value;
  }

  /** @param {Panel} panel */
  open(panel) {
    const replacesEnlarged = PANELS.some(({ name, slot }) => name === this.enlarged.value && slot === panel.slot);
    if (replacesEnlarged) this.#session.steer({ panel: panel.name });
    this.#tabs.value = { ...this.#tabs.value, [panel.slot]: panel };
  }

  /** @param {string} name */
  toggleEnlarged(name) {
    this.#session.steer({ panel: this.enlarged.value === name ? "none" : name });
  }
}
