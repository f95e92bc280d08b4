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
/** @import { Range } from "./fields.js" */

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
  const { n, k, birds, ...own } = setupSliders(session);
  const ownOf = (/** @type {(Family | Dynamics)[]} */ owners) =>
    Object.entries(own).flatMap(([name, sliders]) =>
      owners.some(({ keys }) => keys.some((key) => key.name === name)) ? sliders : [],
    );
  byId("sizes").append(...n, ...k, ...ownOf(catalogue.families));
  mountGraph(session);
  mountDynamics(session);
  byId("more-dynamics").append(...birds, ...ownOf(catalogue.dynamics));
  byId("more-fields").append(
    ...ownMenus(session),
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

/**
 * The sliders for each key of the setup that has any. A key has several if families use it in different senses. Each
 * is hidden while it does not apply.
 * @param {Session} session @param {string} [idPrefix] @returns {Record<string, HTMLElement[]>}
 */
export function setupSliders(session, idPrefix = "") {
  const family = computed(() => familyOf(session.editedSetup.value ?? {}));
  const sizes = computed(() => (family.value.defaultN === null ? new Uint16Array() : sizesOf(family.value.name)));
  const rangeOfN = (/** @type {Setup} */ { n }) => {
    const all = sizes.value;
    const [min, typedMax] = [all[0], all[all.length - 1]];
    const notches = typedMax - min >= all.length ? all : undefined;
    return all.length > 1 && { value: +n, min, max: SLIDER_END, typedMax, notches };
  };

  /** @type {Record<string, HTMLElement[]>} */
  const sliders = {};
  /** @param {string} key @param {{ id: string, label: string, step?: number }} look @param {(setup: Setup) => Range | false} rangeOf */
  function add(key, look, rangeOf) {
    sliders[key] ??= [];
    sliders[key].push(slider({ ...look, id: idPrefix + look.id }, from(session, rangeOf), change(session, key)));
  }
  add("n", { id: "n", label: "*n* vertices" }, rangeOfN);
  add("k", { id: "k", label: "*k* particles" }, ({ n, k }) => hasParticles(session) && { value: +k, min: 0, max: +n });
  add(
    "birds",
    { id: "birds", label: "Birds, which can go anywhere" },
    (setup) => dynamicsOf(setup).hasBirds && { value: +(setup.birds ?? 0), min: 0, max: +setup.k },
  );
  for (const { owner, key, control, applies } of ownControls(session)) {
    const { name, kind, positive } = key;
    if (kind === "count")
      add(
        name,
        control,
        (setup) => applies(setup) && { value: countOf(setup, key), min: 0, max: maxOf(owner.name, name, +setup.n) },
      );
    if (kind === "chance")
      add(
        name,
        { ...control, step: CHANCE_STEP },
        (setup) => applies(setup) && { value: +setup[name], min: positive ? CHANCE_STEP : 0, max: 1 },
      );
  }
  return sliders;
}

/** @param {Session} session */
function mountGraph(session) {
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
    chooser.title = familyOf(session.editedSetup.value ?? {}).sentence;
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
}

/** @param {Session} session */
const ownMenus = (session) =>
  ownControls(session)
    .filter(({ key }) => key.kind === "choice")
    .map(({ key: { name, options }, control, applies }) =>
      menu(
        { ...control, options: Object.fromEntries(options) },
        from(session, (setup) => applies(setup) && (setup[name] ?? options[0][0])),
        change(session, name),
      ),
    );

/** The controls that families and dynamics declare for their own keys. One applies while any of its owners does. @param {Session} session */
function ownControls(session) {
  /** @param {Family | Dynamics} owner @param {Setup} setup */
  function isInForce(owner, setup) {
    if (!("main" in owner)) return owner === familyOf(setup);
    // The Samplers view shows the main dynamics side by side, whichever is chosen.
    return hasParticles(session) ? owner.name === setup.dynamics : owner.main;
  }
  const owned = [...catalogue.families, ...catalogue.dynamics].flatMap((owner) =>
    owner.keys.flatMap((key) => (key.control ? { owner, key, control: key.control } : [])),
  );
  return [...Map.groupBy(owned, ({ control }) => control.id).values()].map((sharing) => ({
    ...sharing[0],
    applies: (/** @type {Setup} */ setup) => sharing.some(({ owner }) => isInForce(owner, setup)),
  }));
}
