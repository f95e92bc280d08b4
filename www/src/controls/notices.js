// What the page has to say: answers to the user, faults of the run, and standing facts about it.

import { computed, effect, signal } from "@preact/signals-core";
import { button, byId, element, fill, setText } from "../dom.js";
import { WorkerFailure } from "../engine/remote.js";
import { typesetWithTerms } from "../glossary/links.js";
import { forbidden, takeFocus } from "../host.js";
import { whole } from "../notation.js";
import { dynamicsOf, hasChain } from "../state/entries.js";
import { NO_EXACT_SAMPLER } from "../state/session.js";

/** @import { ReadonlySignal } from "@preact/signals-core" */
/** @import { Child } from "../dom.js" */
/** @import { Notice, Session } from "../state/session.js" */

/** Waits shorter than this many milliseconds pass without a word. */
const SHORT_WAIT = 250;
/** A sampler that takes longer than this to build is worth an offer of the chain. */
const LONG = 1200;

const APPROXIMATE =
  "These steps are approximate: their probabilities are close to the true ones, but not equal to them.";
const STALL = "On this graph nearly every attempt at a step meets a dead end.";
const SAMPLING = {
  building: "Exact steps take a long time to prepare on this graph. Approximate steps can start at once.",
  crawling: "Exact steps are slow on this graph. Approximate steps are much faster.",
  approximate: APPROXIMATE,
  passed: APPROXIMATE,
  unchecked: `${APPROXIMATE} This graph is too large to test how close they are.`,
  failed:
    "These steps are approximate, and should not be trusted on this graph: in a test, each step was too much like the one before.",
};

/** @param {Session} session */
export function bindNotices(session) {
  const { player, notice, stage, liveView } = session;
  effect(() => {
    const dismiss = button("Dismiss", () => {
      notice.value = null;
    });
    const answer = byId("answer");
    // The button that was pressed goes with its notice, and would drop the focus.
    if (answer.contains(document.activeElement)) takeFocus(answer);
    fill(answer, notice.value && card(notice.value, session.setup.peek() && dismiss));
  });
  effect(() => fill(byId("fault"), player.fault.value && card(explain(player.fault.value, session))));

  const isBuilding = lasting(player.building, LONG);
  const sampling = computed(() => {
    const setup = session.setup.value;
    if (!setup || player.fault.value) return null;
    if (isBuilding.value) return hasChain(setup) && setup.sampler !== "chain" ? "building" : null;
    if (!player.exact.value) return session.exact.value.verdict ?? "approximate";
    return player.crawling.value && hasChain(setup) ? "crawling" : null;
  });
  const facts = computed(() =>
    [
      sampling.value && SAMPLING[sampling.value],
      (session.only.value?.some((name) => name === "chi2" || name === "occupancy") ?? true) && stage.value?.uneven,
      player.exact.value && !player.secondExact.value && "The steps of the second run are approximate.",
      !session.graphFitsLink.value &&
        "This graph is too large for a link. To keep it, open Share and choose “Save the setup”.",
    ]
      .filter(Boolean)
      .join(" "),
  );
  // Without the key, a chain is the last resort: the exact methods have been tried.
  const canBeExact = computed(() => !player.exact.value && session.setup.value?.sampler !== undefined);
  const offer = computed(() =>
    sampling.value === "building" || sampling.value === "crawling"
      ? "chain"
      : sampling.value && canBeExact.value && "exact",
  );
  const isError = computed(() => sampling.value === "failed");
  effect(() => {
    const actions = offer.value ? [switchTo(offer.value, session)] : [];
    const isShown = liveView.value === "explore" && facts.value !== "";
    fill(byId("facts"), isShown && card({ text: facts.value, actions, error: isError.value }, null, typesetWithTerms));
  });

  const waitingFor = computed(() => {
    if (player.building.value) return "Preparing the steps…";
    return player.target.value === null ? "" : `Going to step ${whole(player.target.value)}…`;
  });
  const hasWaited = lasting(
    computed(() => waitingFor.value !== ""),
    SHORT_WAIT,
  );
  effect(() => setText(byId("waiting"), hasWaited.value ? waitingFor.value : ""));

  /** Whether a condition has held for this long under the present setup. @param {ReadonlySignal<boolean>} holds @param {number} milliseconds */
  function lasting(holds, milliseconds) {
    const has = signal(false);
    const arrive = () => {
      has.value = true;
    };
    effect(() => {
      has.value = false;
      const timer = holds.value && session.setup.value ? setTimeout(arrive, milliseconds) : undefined;
      return () => clearTimeout(timer);
    });
    return has;
  }
}

/** @param {"chain" | "exact"} sampler @param {Session} session @returns {[label: string, act: () => void]} */
function switchTo(sampler, session) {
  const act = () => {
    const hadStalled = session.player.fault.value?.name === "StallError";
    session.change("sampler", sampler);
    if (hadStalled) session.player.play();
  };
  return [sampler === "chain" ? "Use approximate steps" : "Use exact steps", act];
}

/** @param {Error} fault @param {Session} session @returns {Notice} */
function explain(fault, session) {
  const setup = session.setup.peek() ?? {};
  if (forbidden.value) return { text: forbidden.value, error: true };
  if (fault === session.player.secondFault.peek() && !(fault instanceof WorkerFailure)) {
    const cause =
      fault.name === "StallError"
        ? STALL
        : "key" in fault && fault.key === "sampler"
          ? NO_EXACT_SAMPLER
          : `${fault.message}.`;
    return {
      text: `The second run cannot go on. ${cause}`,
      error: true,
      actions: [["Stop comparing", () => session.stopComparing()]],
    };
  }
  if (fault instanceof WorkerFailure)
    return {
      text: `The simulator cannot work here: ${fault.message}. Its host has to allow workers from blob: addresses.`,
      error: true,
    };
  const toChain = hasChain(setup) && setup.sampler !== "chain" ? [switchTo("chain", session)] : [];
  if ("key" in fault && fault.key === "sampler") return { text: NO_EXACT_SAMPLER, error: true, actions: toChain };
  if (fault.name !== "StallError") return { text: `This setup cannot run. ${fault.message}.`, error: true };
  const other = dynamicsOf(setup).afterStall ?? dynamicsOf({}).name;
  const otherLabel = dynamicsOf({ dynamics: other }).label;
  const useOther = () => {
    session.change("dynamics", other);
    session.player.play();
  };
  return {
    text: `${dynamicsOf(setup).label} has stalled. ${STALL} ${otherLabel} has no dead ends.`,
    error: true,
    actions: [...toChain, [`Switch to ${otherLabel}`, useOther], ["Keep trying", () => session.player.play()]],
  };
}

/** @param {Notice} notice @param {Child} [last] @param {(text: string) => Child[]} [render] only for our own words: a notice may quote the user's */
function card({ text, details = [], error = false, actions = [] }, last = null, render = (plain) => [plain]) {
  return element(
    "div",
    { class: error ? "notice error" : "notice" },
    element("p", {}, ...render(text)),
    ...actions.map(([label, act]) => button(label, act)),
    last,
    details.length > 0 && element("small", {}, details.join(" ")),
  );
}
