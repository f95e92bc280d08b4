// Which panels are on show, and how they are arranged. That depends on the window and on what the user has chosen,
// and never on the setup. styles/explore.css has the arrangements.

import { computed, effect, signal } from "@preact/signals-core";
import { byId } from "../dom.js";
import { PANELS } from "../panels/index.js";

/** @typedef {import("../panels/index.js").Panel<unknown>} Panel */

/** A window lower than this many rems has no room for three panels above one another. */
const MIN_FULL_HEIGHT = 38;

export class PanelChoice {
  #session;
  #isMoreOpen = signal(false);
  #isLow = signal(false);

  /** The name of the panel that is enlarged, with the others beside it or, in presenter mode, alone. */
  enlarged = computed(() => {
    const { fixedPanels, only, options } = this.#session;
    if (fixedPanels.value) return null;
    return only.value?.[0] ?? PANELS.find(({ name }) => name === options.value.panel)?.name ?? null;
  });

  arrangement = computed(() => {
    if (this.#session.only.value) return "chosen";
    if (this.enlarged.value) return "enlarged";
    if (this.#session.isComparing.value) return "comparison";
    return this.#isLow.value ? "low" : "full";
  });

  /** The names of the panels on show. */
  shown = computed(() => {
    const wanted = [this.enlarged.value, ...this.#tabs()];
    const shownIn = (/** @type {Panel[]} */ panels) =>
      wanted.find((name) => panels.some((panel) => panel.name === name)) ?? this.#defaultOf(panels).name;
    return this.#session.only.value ?? [...Map.groupBy(PANELS, (panel) => this.slotOf(panel)).values()].map(shownIn);
  });

  /** @param {import("../state/session.js").Session} session */
  constructor(session) {
    this.#session = session;
    const more = byId("more", HTMLDetailsElement);
    more.addEventListener("toggle", () => {
      this.#isMoreOpen.value = more.open;
    });
    const measure = () => {
      const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
      // A phone has one column that scrolls, so there its height is no limit.
      this.#isLow.value = innerHeight < MIN_FULL_HEIGHT * rem && matchMedia("(width >= 52em)").matches;
    };
    addEventListener("resize", measure);
    // Presenter mode changes the size of a rem.
    computed(() => session.options.value.present).subscribe(() => queueMicrotask(measure));
    measure();
    // A panel that has been enlarged is still its slot's tab when it is made small again.
    effect(() => {
      const enlarged = PANELS.find(({ name }) => name === this.enlarged.value);
      return () =>
        enlarged && queueMicrotask(() => session.options.peek().panel === "none" && this.#chooseTab(enlarged));
    });
  }

  /** Where room is short, the board shares a slot. @param {Panel} panel */
  slotOf({ slot }) {
    const isShort = this.arrangement.value === "low" || this.arrangement.value === "comparison";
    return isShort && slot === "board" ? "detail" : slot;
  }

  /** Whether the head of `panel` has a tab for `other`. @param {Panel} panel @param {Panel} other */
  hasTab(panel, other) {
    return !this.#session.fixedPanels.value && this.slotOf(other) === this.slotOf(panel);
  }

  /** Whether that tab shows only once More is open. @param {Panel} panel @param {Panel} other */
  awaitsMore(panel, other) {
    // A low window has no room to keep empty for hidden tabs, and a presenter has no More.
    const offersAll = this.#isLow.value || this.#session.only.value !== null;
    return Boolean(other.isAdvanced) && !panel.isAdvanced && !this.#isMoreOpen.value && !offersAll;
  }

  /** Shows a panel in place of another of its slot. @param {Panel} panel @param {Panel} replaced */
  open(panel, replaced) {
    if (this.enlarged.value === replaced.name || this.#session.only.value) this.#session.steer({ panel: panel.name });
    this.#chooseTab(panel);
  }

  /** @param {string} name */
  toggleEnlarged(name) {
    this.#session.steer({ panel: this.enlarged.value === name ? "none" : name });
  }

  #tabs() {
    return this.#session.options.value.tabs?.split(",") ?? [];
  }

  /** The link names only the tabs that are not the default. @param {Panel} panel */
  #chooseTab(panel) {
    const ofSlot = PANELS.filter((other) => this.slotOf(other) === this.slotOf(panel));
    const others = this.#tabs().filter((name) => ofSlot.every((other) => other.name !== name));
    const tabs = panel === this.#defaultOf(ofSlot) ? others : [...others, panel.name];
    this.#session.steer({ tabs: tabs.join(",") || undefined });
  }

  /** In a comparison, a panel that shows both runs comes first. @param {Panel[]} panels of one slot */
  #defaultOf(panels) {
    return panels.find((panel) => !(panel.showsOneRun && this.#session.isComparing.value)) ?? panels[0];
  }
}
