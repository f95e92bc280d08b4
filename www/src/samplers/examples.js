// The example graphs of the Samplers view. An example is only borrowed: the user's own setup returns on leaving the view.

import { computed, effect, signal } from "@preact/signals-core";
import { checkSetup, writeLink } from "../../wasm/engine.js";
import { button, element } from "../dom.js";
import { plainText, typeset } from "../notation.js";
import { graphKeysOf, onGraph, without } from "../state/edits.js";

/** @import { Setup } from "../state/edits.js" */
/** @import { Options } from "../state/options.js" */

/** The first is the one to start with. @type {{ name: string, keys: Setup }[]} */
const EXAMPLES = [
  { name: "*K*_{4} less an edge", keys: { graph: "custom", n: "4", edges: "1-2,1-3,1-4,2-3,2-4" } },
  { name: "6-cycle", keys: { n: "6", l: "0" } },
  { name: "The paper’s Figure 1", keys: { graph: "figure1", n: "6" } },
  { name: "64-cycle", keys: { n: "64", l: "0" } },
];

/** The options that go with a graph. The others, such as the theme, stay as they are when the graph is given back. */
const GRAPH_OPTIONS = ["layout", "follow", "zoom", "board-zoom", "board-at"];

/** @param {import("../state/session.js").Session} session */
export function exampleButtons(session) {
  const graphText = computed(() => JSON.stringify(graphKeysOf(session.setup.value ?? {})));
  /** The example that was chosen last, and the keys of the link that it replaced. */
  const chosen = signal(/** @type {{ name: string, graphText: string, ownKeys: Options } | null} */ (null));
  /** Once the user changes the example's graph, that graph is the user's own. */
  const borrowed = computed(() => (chosen.value?.graphText === graphText.value ? chosen.value : null));
  const shownName = computed(() => {
    const setup = session.setup.value ?? {};
    const isShown = (/** @type {Setup} */ keys) => Object.entries(keys).every(([key, value]) => setup[key] === value);
    return EXAMPLES.find(({ keys }) => isShown(keys))?.name;
  });

  const otherOptions = () => without(/** @type {Setup} */ (session.options.value), ...GRAPH_OPTIONS);
  /** The keys of the link that describe the runs. @returns {Options} */
  function linkKeys() {
    const { playing, run } = session.player;
    const keys = /** @type {Setup} */ ({ ...session.setup.value, ...session.pageKeys() });
    const t = playing.value ? undefined : String(run.value?.frame.t ?? 0);
    return { ...without(keys, ...Object.keys(otherOptions())), t };
  }
  /** @param {Options} keys */
  const open = (keys) => session.attempt(() => session.openLink(writeLink({ ...otherOptions(), ...keys })));

  /** @param {(typeof EXAMPLES)[0]} example */
  function borrow({ name, keys }) {
    const ownKeys = borrowed.value?.ownKeys ?? linkKeys();
    if (session.apply(onGraph(session.setup.value ?? {}, keys), null))
      chosen.value = { name, graphText: graphText.value, ownKeys };
  }
  function giveBack() {
    if (borrowed.value) open(borrowed.value.ownKeys);
    chosen.value = null;
  }
  function leave() {
    if (!borrowed.value) return;
    const name = plainText(borrowed.value.name.replace("_{4}", "₄"));
    const exampleKeys = linkKeys();
    giveBack();
    session.notice.value = {
      text: `Your own setup is back. The example in Samplers was “${name}”.`,
      actions: [["Use the example here", () => open(exampleKeys)]],
    };
  }
  /** A newcomer still has the default graph, on which the bias is hard to see. */
  function arrive() {
    const isDefault = graphText.value === JSON.stringify(graphKeysOf(checkSetup({ seed: 0 })));
    if (isDefault && !session.isLocked.value) borrow(EXAMPLES[0]);
  }
  session.pressedTab.subscribe((view) => (view === "samplers" ? arrive() : view && leave()));
  // A new link brings a setup of its own.
  addEventListener("hashchange", () => {
    chosen.value = null;
    session.pressedTab.value = null;
  });

  const [first, ...others] = EXAMPLES.map((example) => {
    const choice = button([element("span", {}, ...typeset(example.name))], () => borrow(example));
    effect(() => {
      choice.ariaPressed = String(shownName.value === example.name);
    });
    return choice;
  });
  const back = button("Back to your graph", giveBack);
  effect(() => {
    back.hidden = !borrowed.value;
  });
  return element(
    "div",
    { class: "buttons examples" },
    element("span", {}, "Start with"),
    first,
    element("span", { class: "hint" }, "and then try"),
    ...others,
    back,
  );
}
