// The Compare action, and the choice of the run that the other controls change.

import { effect } from "@preact/signals-core";
import { byId, setText } from "../dom.js";
import { MAIN_DYNAMICS } from "../state/entries.js";
import { choice } from "./fields.js";

/** @import { Session } from "../state/session.js" */

/** A comparison begins with the other main dynamics, which shows the most striking difference. @param {Session} session */
export function toggleComparison(session) {
  if (session.isComparing.value) return session.stopComparing();
  const other = MAIN_DYNAMICS.find(({ name }) => name !== session.setup.value?.dynamics) ?? MAIN_DYNAMICS[0];
  session.changeSecond("dynamics", other.name);
}

/** @param {Session} session */
export function mountCompareControls(session) {
  const { editsSecond } = session.comparison;
  byId("compare").addEventListener("click", () => toggleComparison(session));

  /** @param {string} value @param {string} label @param {string} sentence */
  const target = (value, label, sentence) =>
    choice(
      { group: "edits", value, label, sentence },
      () => (editsSecond.value ? "second" : "both"),
      (chosen) => {
        editsSecond.value = chosen === "second";
      },
    );
  byId("edits").append(
    target("both", "Both runs", "A setting that differs changes only in the first."),
    target("second", "The second run only", "Any setting can differ."),
  );
  effect(() => {
    setText(byId("compare"), session.isComparing.value ? "Stop comparing" : "Compare");
    byId("compare-hint").hidden = session.isComparing.value;
    byId("edits").hidden = !session.isComparing.value;
    byId("controls").classList.toggle("edits-second", session.editsSecond.value);
  });
}
