// The state of the run as text. What does not fit can be opened and copied.

import { computed, effect } from "@preact/signals-core";
import { byId, copyable, element, fill, openDialog, setText } from "../dom.js";
import { batchedText } from "../draw/scheduler.js";
import { cycleNotation, fromOne, hugeCount, rounded, typeset, whole } from "../notation.js";

/** @import { Run } from "../engine/player.js" */
/** @import { Frame } from "../worker/simulation.js" */

/** More characters than the readout can show. While steps go by, the rest is not worth laying out. */
const MAX_SHOWN_CHARACTERS = 260;

/** @param {Frame} frame */
const xiOf = ({ positions }) => `(${fromOne(positions).join(", ")})`;

/** @param {Frame} frame @param {boolean} isShort */
const sigmaOf = ({ sigma, t }, isShort) =>
  sigma ? cycleNotation(sigma, isShort) : t === 0 ? "not drawn yet" : "none: only the particles choose";

/** @param {import("../state/session.js").Session} session */
export function bindReadout({ player, exact, hidesAnswers }) {
  const [t, xi, sigma, chi2, permanent] = ["t", "xi", "sigma", "chi2", "permanent"].map((name) => byId(`read-${name}`));
  /** @type {[HTMLElement, string, (frame: Frame) => string][]} */
  const lengthy = [
    [xi, "ξ", xiOf],
    [sigma, "σ", (frame) => sigmaOf(frame, false)],
    [permanent, "per A", () => exact.value.permanent ?? ""],
  ];
  const markCuts = () => {
    const areCut = lengthy.map(([text]) => text.scrollHeight > text.clientHeight + 2);
    for (const [index, [text]] of lengthy.entries()) text.classList.toggle("cut", areCut[index]);
  };
  new ResizeObserver(markCuts).observe(byId("readout"));
  for (const [text, name, inFull] of lengthy) {
    text.nextElementSibling?.firstElementChild?.addEventListener("click", () => {
      const frame = player.run.value?.frame;
      if (!frame) return;
      const box = element("textarea", { rows: 10, readonly: true }, inFull(frame));
      openDialog(text === permanent ? name : `${name} at step ${whole(frame.t)}`, copyable("In full", box));
    });
  }

  const show = batchedText((/** @type {[Run | null, boolean]} */ [run, isPlaying]) => {
    byId("readout").hidden = !run;
    if (!run) return;
    const { frame } = run;
    setText(t, whole(frame.t));
    setText(xi, xiOf(frame).slice(0, isPlaying ? MAX_SHOWN_CHARACTERS : undefined));
    setText(sigma, sigmaOf(frame, true).slice(0, isPlaying ? MAX_SHOWN_CHARACTERS : undefined));
    fill(chi2, ...typeset(frame.chi2 === null ? "not defined" : rounded(frame.chi2, 4)));
    markCuts();
  });
  effect(() => show([player.run.value, player.playing.value], player.isBlur));

  computed(() => {
    const digits = exact.value.permanent;
    if (digits === undefined) return hidesAnswers.value ? "hidden" : "…";
    return digits === null ? "too hard to count for this graph" : hugeCount(digits);
  }).subscribe((notation) => {
    fill(permanent, ...typeset(notation));
    show([player.run.peek(), player.playing.peek()], false);
  });
}
