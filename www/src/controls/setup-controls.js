// The controls beside the views: three sliders and the dynamics, with the rest under More.

import { computed, effect } from "@preact/signals-core";
import catalogue from "../../wasm/catalogue.js";
import { maxOf, sizesOf } from "../../wasm/engine.js";
import { byId, element, fill } from "../dom.js";
import { typesetWithTerms } from "../glossary/links.js";
import { hasGivenStart } from "../state/edits.js";
import { countOf, dynamicsOf, familyOf, MAIN_DYNAMICS } from "../state/entries.js";
import { choice, entry, menu, slider } from "./fields.js";

/** @import { Dynamics, Family } from "../../wasm/engine.js" */
/** @import { Setup } from "../state/edits.js" */
/** @import { Session } from "../state/session.js" */

const SLIDER_END = 256;
const CHANCE_STEP = 0.01;

/** Reads something off the setup; null hides the control. @template Value @param {Session} session @param {(setup: Setup) => Value | null | false} read */
const from = (session, read) => () => {
  const value = session.editedSetup.value && read(session.editedSetup.value);
  return value === false ? null : value;
};

/** @param {Session} session @param {string} key */
const change = (session, key) => (/** @type {string} */ value) =>
  session.editsSecond.value ? session.changeSecond(key, value) : session.change(key, value);

/** The samplers draw σ, which knows nothing of particles. @param {Session} session */
const hasParticles = (session) => session.liveView.value !== "samplers";

/** @param {Session} session */
export function mountSetupControls(session) {
  mountGraph(session);
  mountDynamics(session);
  byId("more-fields").append(
    menu(
      { id: "start", label: "Start", options: { ...Object.fromEntries(catalogue.starts), given: "(As placed)" } },
      from(
        session,
        (setup) => hasParticles(session) && (hasGivenStart(setup) ? "given" : (setup.start ?? catalogue.starts[0][0])),
      ),
      change(session, "start"),
    ),
    entry(
      { id: "seed", label: "Seed" },
      from(session, (setup) => setup.seed),
      change(session, "seed"),
    ),
  );

  // A setting in force is never out of sight.
  computed(from(session, (setup) => !dynamicsOf(setup).main || "graph" in setup)).subscribe((isUnusual) => {
    if (isUnusual) byId("more", HTMLDetailsElement).open = true;
  });
}

/** @param {Session} session */
function mountGraph(session) {
  const family = computed(() => familyOf(session.editedSetup.value ?? {}));
  const sizes = computed(() => (family.value.defaultN === null ? new Uint16Array() : sizesOf(family.value.name)));
  const rangeOfN = (/** @type {Setup} */ { n }) => {
    const all = sizes.value;
    const [min, typedMax] = [all[0], all[all.length - 1]];
    const notches = typedMax - min >= all.length ? all : undefined;
    return all.length > 1 && { value: +n, min, max: SLIDER_END, typedMax, notches };
  };
  byId("sizes").append(
    slider({ id: "n", label: "*n* vertices" }, from(session, rangeOfN), change(session, "n")),
    slider(
      { id: "k", label: "*k* particles" },
      from(session, (setup) => hasParticles(session) && { value: +setup.k, min: 0, max: +setup.n }),
      change(session, "k"),
    ),
    ...ownControls(session, catalogue.families, (owner) => owner === family.value),
  );

  // A graph that has to be given cannot be chosen from a menu.
  const labels = catalogue.families.map(({ name, label, defaultN }) => [
    name,
    defaultN === null ? `(${label})` : label,
  ]);
  const chooser = menu(
    { id: "graph", label: "Graph", options: Object.fromEntries(labels) },
    from(session, (setup) => familyOf(setup).name),
    change(session, "graph"),
  );
  effect(() => {
    chooser.title = family.value.sentence;
  });
  byId("more-graph").append(chooser);
}

/** @param {Session} session */
function mountDynamics(session) {
  const chosen = from(session, (setup) => setup.dynamics);
  const radios = MAIN_DYNAMICS.map(({ name, label, sentence }) =>
    choice(
      { group: "dynamics", value: name, label, sentence },
      () => chosen() ?? undefined,
      change(session, "dynamics"),
    ),
  );
  byId("dynamics").append(...radios);

  const options = Object.fromEntries(catalogue.dynamics.map(({ name, label }) => [name, label]));
  const groupOf = (/** @type {string} */ name) => dynamicsOf({ dynamics: name }).idea;
  const sentence = element("p", { id: "dynamics-sentence", class: "hint" });
  computed(() => dynamicsOf(session.editedSetup.value ?? {})).subscribe((dynamics) => {
    // The two main dynamics are explained beside their buttons.
    fill(sentence, ...typesetWithTerms(dynamics.main ? "" : dynamics.sentence));
  });
  byId("more-dynamics").append(
    menu({ id: "all-dynamics", label: "Dynamics", options, groupOf }, chosen, change(session, "dynamics")),
    sentence,
  );
  byId("more-dynamics").append(
    slider(
      { id: "birds", label: "Birds, which can go anywhere" },
      from(session, (setup) => dynamicsOf(setup).hasBirds && { value: +(setup.birds ?? 0), min: 0, max: +setup.k }),
      change(session, "birds"),
    ),
  );
  // The Samplers view shows the main dynamics side by side, whichever is chosen.
  const applies = (/** @type {Dynamics} */ owner) =>
    hasParticles(session) ? owner.name === session.editedSetup.value?.dynamics : owner.main;
  for (const control of ownControls(session, catalogue.dynamics, applies))
    byId(control.matches(".slider") ? "more-dynamics" : "more-fields").append(control);
}

/**
 * A control for each own key that has one, shown while an owner of that key applies.
 * @template {Family | Dynamics} Owner
 * @param {Session} session @param {Owner[]} entries @param {(owner: Owner) => boolean} applies reads signals
 */
function ownControls(session, entries, applies) {
  const owned = entries.flatMap((owner) => owner.keys.map((key) => ({ owner, key })));
  return [...Map.groupBy(owned, ({ key }) => key.control?.id).values()].flatMap((sharing) => {
    const { owner, key } = sharing[0];
    const { name, kind, control, options, positive } = key;
    /** @template Value @param {(setup: Setup) => Value} read */
    const shown = (read) => from(session, (setup) => sharing.some(({ owner }) => applies(owner)) && read(setup));
    if (!control) return [];
    if (kind === "choice") {
      const chosen = shown((setup) => setup[name] ?? options[0][0]);
      return menu({ ...control, options: Object.fromEntries(options) }, chosen, change(session, name));
    }
    const range = shown((setup) =>
      kind === "count"
        ? { value: countOf(setup, key), min: 0, max: maxOf(owner.name, name, +setup.n) }
        : { value: +setup[name], min: positive ? CHANCE_STEP : 0, max: 1 },
    );
    return slider({ ...control, step: kind === "count" ? 1 : CHANCE_STEP }, range, change(session, name));
  });
}
