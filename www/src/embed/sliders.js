// The sliders that an embed's link asks for with `sliders=`.

import { computed } from "@preact/signals-core";
import { setupSliders } from "../controls/setup-controls.js";
import { byId, fill } from "../dom.js";

/** @param {import("../state/session.js").Session} session */
export function mountEmbedSliders(session) {
  /** @type {ReturnType<typeof setupSliders> | undefined} */
  let sliders;
  const wanted = computed(() => {
    const { embed, sliders: names = "" } = session.options.value;
    // A lesson's scenes have sliders of their own.
    return embed === "1" && session.view.value !== "lessons" && !session.isLocked.value ? names : "";
  });
  wanted.subscribe((names) => {
    byId("embed-sliders").hidden = names === "";
    if (names === "") return;
    sliders ??= setupSliders(session, "embed-");
    const offered = sliders;
    fill(byId("embed-sliders"), ...names.split(",").flatMap((name) => offered[name]));
  });
}
