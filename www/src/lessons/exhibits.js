// Exhibits: the figures that only lessons show. Each is made on first use, and follows the current setup.

import { computed, effect, untracked } from "@preact/signals-core";
import { byId } from "../dom.js";
import { boardsExhibit, productsExhibit } from "./exhibits/boards.js";
import { collisionsExhibit } from "./exhibits/collisions.js";

/** @import { Session } from "../state/session.js" */
/**
 * `stage` is null while the exhibit is hidden.
 * @typedef {(stage: import("@preact/signals-core").ReadonlySignal<import("../worker/stage.js").Stage | null>, session: Session) => HTMLElement} Exhibit
 */

/** @type {Record<string, Exhibit>} */
const EXHIBITS = { collisions: collisionsExhibit, boards: boardsExhibit, products: productsExhibit };

/** @param {Session} session */
export function mountExhibits(session) {
  for (const [name, make] of Object.entries(EXHIBITS)) {
    const isShown = computed(() => session.only.value?.[0] === name);
    /** @type {HTMLElement | undefined} */
    let panel;
    effect(() => {
      if (isShown.value && !panel) {
        panel = untracked(() =>
          make(
            computed(() => (isShown.value ? session.stage.value : null)),
            session,
          ),
        );
        byId("exhibit").append(panel);
      }
      if (panel) panel.hidden = !isShown.value;
    });
  }
}
