// The state of the run as text.

import { computed, effect } from "@preact/signals-core";
import { byId, fill, setText } from "../dom.js";
import { takingTurns } from "../draw/scheduler.js";
import { cycleNotation, fromOne, hugeCount, rounded, typeset, whole } from "../notation.js";

/** @import { Run } from "../engine/player.js" */

/** @param {import("../state/session.js").Session} session */
export function bindReadout({ player, exact, stage, isHeld }) {
  const [t, xi, sigma, chi2, permanent] = ["t", "xi", "sigma", "chi2", "permanent"].map((name) => byId(`read-${name}`));
  // They can overflow, and must then be scrollable by keyboard.
  for (const long of [xi, sigma, permanent]) long.tabIndex = 0;

  const show = takingTurns((/** @type {Run | null} */ run) => {
    byId("readout").hidden = !run;
    if (!run) return;
    const { frame } = run;
    setText(t, whole(frame.t));
    setText(xi, `(${fromOne(frame.positions).join(", ")})`);
    setText(
      sigma,
      frame.sigma ? cycleNotation(frame.sigma) : frame.t === 0 ? "not drawn yet" : "none: only the rooks move",
    );
    fill(chi2, ...typeset(frame.chi2 === null ? "not defined" : rounded(frame.chi2, 4)));
  });
  effect(() => show(player.run.value));

  computed(() => {
    const digits = exact.value.permanent;
    if (digits === undefined) return isHeld.value ? "shown once you have predicted" : "…";
    return digits === null ? "too hard to count for this graph" : hugeCount(digits);
  }).subscribe((notation) => fill(permanent, ...typeset(notation)));

  effect(() => {
    const whyNot = stage.value?.k ? exact.value.theory?.whyNot : null;
    setText(byId("no-theory"), whyNot ? `No exact mean: ${whyNot}.` : "");
  });
}
