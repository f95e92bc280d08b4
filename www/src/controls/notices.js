// What the page has to say: answers to the user, faults of the run, and standing facts about it.

import { computed, effect, signal } from "@preact/signals-core";
import { button, byId, element, fill } from "../dom.js";
import { whole } from "../notation.js";
import { dynamicsOf } from "../state/entries.js";

/** @import { Notice, Session } from "../state/session.js" */

/** Waits shorter than this many milliseconds pass without a word. */
const BRIEF = 250;

/** @param {Session} session */
export function bindNotices(session) {
  const { player, notice, stage, liveView } = session;
  effect(() => {
    const dismiss = button("Dismiss", () => {
      notice.value = null;
    });
    fill(byId("answer"), notice.value && card(notice.value, session.setup.peek() && dismiss));
  });
  effect(() => fill(byId("fault"), player.fault.value && card(explain(player.fault.value, session))));

  const facts = computed(() =>
    [
      stage.value?.exact === false &&
        "Approximate: no exact sampler fits this setup, so steps come from a Markov chain, the “worm chain”, whose law is only close to the true one.",
      stage.value?.uneven,
      !session.graphFitsLink.value && "This graph is too large for a link. To keep it, save the setup under Share.",
    ]
      .filter(Boolean)
      .join(" "),
  );
  effect(() => fill(byId("facts"), liveView.value === "explore" && facts.value !== "" && card({ text: facts.value })));

  const waitingFor = computed(() => {
    if (player.building.value) return "Building the sampler…";
    return player.target.value === null ? "" : `Winding to step ${whole(player.target.value)}…`;
  });
  const hasWaited = signal(false);
  const isWaiting = computed(() => waitingFor.value !== "");
  effect(() => {
    hasWaited.value = false;
    const timer = isWaiting.value
      ? setTimeout(() => {
          hasWaited.value = true;
        }, BRIEF)
      : undefined;
    return () => clearTimeout(timer);
  });
  effect(() => fill(byId("waiting"), hasWaited.value && waitingFor.value));
}

/** @param {Error} fault @param {Session} session @returns {Notice} */
function explain(fault, session) {
  if (fault.name !== "StallError") return { text: `This setup cannot run. ${fault.message}.`, error: true };
  const other = dynamicsOf(session.setup.peek() ?? {}).afterStall ?? dynamicsOf({}).name;
  const useOther = () => {
    session.change("dynamics", other);
    session.player.play();
  };
  return {
    text: `Algorithm S has stalled: on this graph nearly every pass meets a dead end. The ${other} dynamics is free of that.`,
    error: true,
    actions: [
      [`Switch to ${other}`, useOther],
      ["Keep trying", () => session.player.play()],
    ],
  };
}

/** @param {Notice} notice @param {import("../dom.js").Child} [last] */
function card({ text, details = [], error = false, actions = [] }, last = null) {
  const list = details.length > 0 && element("ul", {}, ...details.map((detail) => element("li", {}, detail)));
  const words = element("div", {}, element("p", {}, text), list);
  return element(
    "div",
    { class: error ? "notice error" : "notice" },
    words,
    ...actions.map(([label, act]) => button(label, act)),
    last,
  );
}
