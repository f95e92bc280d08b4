// The state of the run as text. What does not fit can be opened and copied.

import { computed, effect } from "@preact/signals-core";
import { button, byId, copyable, element, fill, openDialog, setText } from "../dom.js";
import { batchedText } from "../draw/scheduler.js";
import { typesetWithTerms } from "../glossary/links.js";
import { cycleNotation, cyclesOf, cycleText, fromOne, hugeCount, rounded, setNotation, whole } from "../notation.js";

/** @import { Run } from "../engine/player.js" */
/** @import { Session } from "../state/session.js" */
/** @import { Frame } from "../worker/simulation.js" */

/** More characters, and more cycles, than the readout can show. While steps go by, the rest is not worth laying out. */
const MAX_SHOWN = { characters: 260, cycles: 40 };

/** A cycle of up to this many vertices stays on one line. */
const MAX_UNBROKEN_CYCLE = 6;
const NO_BREAK_SPACE = "\u00a0";

/** @param {Frame} frame */
export const positionsText = ({ positions }) => `(${fromOne(positions).join(", ")})`;

/** @param {Frame} frame */
const whyNoSigma = ({ t }) =>
  t === 0 ? "none before the first step" : "none: here the particles choose for themselves";

/**
 * One quantity, with its name in words.
 * @param {string} id of the value's element
 * @param {string} name in notation
 * @param {{ symbol: string, text: () => string }} [inFull] for a value that may be too long to show
 */
export function quantity(id, name, inFull) {
  const value = element("dd", { id });
  const row = element("div", {}, element("dt", {}, ...typesetWithTerms(name)), value);
  if (!inFull) return { row, value };
  const open = () => {
    const box = element("textarea", { rows: 10, readonly: true }, inFull.text());
    openDialog(`All of ${inFull.symbol}`, copyable("In full", box));
  };
  const all = Object.assign(button("all", open, "quiet"), { ariaLabel: `Show all of ${inFull.symbol}` });
  row.append(element("dd", { class: "more" }, all));
  row.classList.add("long");
  new ResizeObserver(() => markIfCut(value)).observe(value);
  return { row, value };
}

/** @param {HTMLElement} value */
export const markIfCut = (value) => value.classList.toggle("cut", value.scrollHeight > value.clientHeight + 2);

/** @param {HTMLElement} value @param {Frame} frame @param {boolean} isPlaying */
export const showPositions = (value, frame, isPlaying) =>
  setText(value, positionsText(frame).slice(0, isPlaying ? MAX_SHOWN.characters : undefined));

/** @param {Session} session */
export function bindReadout(session) {
  const { player, exact, hidesAnswers } = session;
  const ofFrame = (/** @type {(frame: Frame) => string} */ text) => () =>
    player.run.value ? text(player.run.value.frame) : "";
  const t = quantity("read-t", "step *t*");
  const chi2 = quantity("read-chi2", "distance *χ*²");
  const xi = quantity("read-xi", "positions *ξ*", { symbol: "ξ", text: ofFrame(positionsText) });
  const sigma = quantity("read-sigma", "permutation *σ*", {
    symbol: "σ",
    text: ofFrame((frame) => (frame.sigma ? cycleNotation(frame.sigma, false) : whyNoSigma(frame))),
  });
  const permanent = quantity("read-permanent", "allowed permutations, per *A*", {
    symbol: "per A",
    text: () => exact.value.permanent ?? "",
  });
  fill(byId("readout"), ...[t, chi2, xi, sigma, permanent].map(({ row }) => row));
  const showCycles = cyclesIn(sigma.value, session);

  const show = batchedText((/** @type {[Run | null, boolean]} */ [run, isPlaying]) => {
    byId("readout").hidden = !run;
    if (!run) return;
    const { frame } = run;
    setText(t.value, whole(frame.t));
    setNotation(chi2.value, frame.chi2 === null ? "not defined" : rounded(frame.chi2, 4));
    showPositions(xi.value, frame, isPlaying);
    showCycles(frame, isPlaying);
    for (const { value } of [xi, sigma, permanent]) markIfCut(value);
  });
  effect(() => show([player.run.value, player.playing.value], player.isBlur));

  computed(() => {
    const digits = exact.value.permanent;
    if (digits === undefined) return hidesAnswers.value ? "hidden" : "…";
    return digits === null ? "too many to count on this graph" : hugeCount(digits);
  }).subscribe((notation) => {
    setNotation(permanent.value, notation);
    show([player.run.peek(), player.playing.peek()], false);
  });
}

/** @param {number[]} cycle */
function unbrokenIfShort(cycle) {
  const text = cycleText(cycle, true);
  return cycle.length <= MAX_UNBROKEN_CYCLE ? text.replaceAll(" ", NO_BREAK_SPACE) : text;
}

/** Returns a function that writes σ as its cycles. Pointing at a cycle marks it on the graph. @param {HTMLElement} value @param {Session} session */
function cyclesIn(value, { player, pointedCycle }) {
  /** @type {WeakMap<EventTarget, { t: number, vertices: number[] }>} */
  const cycleOf = new WeakMap();
  value.addEventListener("pointerover", ({ target }) => {
    pointedCycle.value = (target && cycleOf.get(target)) ?? null;
  });
  value.addEventListener("pointerleave", ({ pointerType }) => {
    if (pointerType !== "touch") pointedCycle.value = null;
  });

  value.addEventListener(
    "pointerenter",
    () => player.playing.value && player.run.value && write(player.run.value.frame, true),
  );
  return write;

  /** @param {Frame} frame @param {boolean} isPlaying */
  function write(frame, isPlaying) {
    if (!frame.sigma) return setText(value, whyNoSigma(frame));
    const cycles = cyclesOf(frame.sigma);
    // An element for each cycle is costly to lay out, and in play it is of use only under the pointer.
    if (isPlaying && cycles.length > 0 && !value.matches(":hover"))
      return setText(
        value,
        cycles.slice(0, MAX_SHOWN.cycles).map(unbrokenIfShort).join("").slice(0, MAX_SHOWN.characters),
      );
    const shown = cycles.slice(0, MAX_SHOWN.cycles).map((vertices) => {
      const span = element(
        "span",
        { class: vertices.length <= MAX_UNBROKEN_CYCLE ? "cycle short" : "cycle" },
        cycleText(vertices, true).slice(0, isPlaying ? MAX_SHOWN.characters : undefined),
      );
      cycleOf.set(span, { t: frame.t, vertices });
      return span;
    });
    const rest = isPlaying ? [] : cycles.slice(MAX_SHOWN.cycles).map((vertices) => cycleText(vertices, true));
    fill(value, ...shown, cycles.length === 0 ? "identity" : rest.join(""));
  }
}
