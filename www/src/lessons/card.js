// The card that holds a lesson's text: its question, a caption for each scene, and the buttons between scenes.

import { batch, effect, signal, untracked } from "@preact/signals-core";
import temml from "temml";
import { slider } from "../controls/fields.js";
import { button, element, fill } from "../dom.js";
import { typesetWithTerms } from "../glossary/links.js";
import { takeFocus } from "../host.js";
import { typeset } from "../notation.js";
import { LESSONS } from "../state/options.js";
import { lessonNamed } from "./topics.js";

/** @import { ReadonlySignal } from "@preact/signals-core" */
/** @import { Session } from "../state/session.js" */
/** @import { SceneSetup, Scene, Script } from "./topics.js" */

/** @type {Record<string, string>} */
const SLIDER_LABELS = { n: "*n* vertices", k: "*k* particles", l: "*l* matches", hop: "*q* chance to hop" };

/**
 * @param {Session} session
 * @param {string | undefined} lesson undefined for the list of lessons
 * @param {number} [scene] undefined for the opening question
 */
function goTo(session, lesson, scene) {
  batch(() => {
    session.steer({ view: lesson ? undefined : "lessons", lesson, scene: scene ? String(scene) : undefined });
    session.awaitsLesson.value = lesson !== undefined;
  });
}

/** @param {Session} session @param {string | undefined} lesson @param {string} label */
export function linkTo(session, lesson, label) {
  const link = element("a", { href: `#v=1&${lesson ? `lesson=${lesson}` : "view=lessons"}` }, label);
  link.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    goTo(session, lesson);
  });
  return link;
}

/**
 * @param {Session} session @param {string} name @param {Script} script
 * @param {{ id: ReadonlySignal<number>, isOwnSetup: ReadonlySignal<boolean> }} place `id` is 0 at the question
 */
export function lessonCard(session, name, { opening, scenes }, { id, isOwnSetup }) {
  const number = LESSONS.indexOf(name) + 1;
  const body = element("div", {
    id: "outcome",
    class: "body",
    tabindex: 0,
    role: "group",
    "aria-label": "The lesson",
    "aria-live": "polite",
  });
  const verdict = signal("");
  const go = (/** @type {Scene | undefined} */ scene) => goTo(session, name, scene?.id);
  const placeNow = () => scenes.findIndex((scene) => scene.id === id.value);

  const answers = opening.choices.map((choice, chosen) =>
    button(typeset(choice), () => {
      const right = opening.choices[opening.right].replace(/^./, (letter) => letter.toLowerCase());
      verdict.value = chosen === opening.right ? "*Right.*" : `*Not quite.* The answer is: ${right}.`;
      go(scenes[0]);
      takeFocus(after);
    }),
  );
  const question = () => [
    words(opening.before),
    element(
      "fieldset",
      {},
      element("legend", { class: "words" }, ...typeset(`Predict: ${opening.question}`)),
      ...answers,
    ),
  ];
  /** @param {Scene} scene */
  const captioned = (scene) => [
    words([...(scene === scenes[0] && verdict.value ? [verdict.value] : []), ...scene.caption], scene.label),
    ...slidersFor(session, scene),
  ];
  /** @param {string} why @param {Scene | undefined} scene */
  const mismatchNotice = (why, scene) => [words([why]), button("Show the lesson’s own setup", () => go(scene))];

  const dots = scenes.map((scene, place) =>
    Object.assign(
      button(String(place + 1), () => go(scene), "dot"),
      { ariaLabel: `${place + 1}. ${scene.label}`, title: scene.label },
    ),
  );
  const before = button("Back", () => placeNow() >= 0 && go(scenes[placeNow() - 1]));
  const after = button(
    "",
    () => (placeNow() + 1 < scenes.length ? go(scenes[placeNow() + 1]) : goTo(session, LESSONS[number])),
    "primary",
  );
  [before.id, after.id] = ["scene-before", "scene-after"];

  const stop = effect(() => {
    const place = placeNow();
    const scene = scenes[place];
    if (id.value && !scene) fill(body, ...mismatchNotice(`This lesson has no scene ${id.value}.`, scenes[0]));
    else if (!isOwnSetup.value)
      fill(
        body,
        ...mismatchNotice("This link has a setup of its own, which the lesson’s words do not describe.", scene),
      );
    else fill(body, ...(scene ? captioned(scene) : question()));
    body.scrollTop = 0;
    for (const [other, dot] of dots.entries()) dot.ariaPressed = String(other === place);
    before.ariaDisabled = String(place < 0);
    after.classList.toggle("primary", place >= 0);
    fill(after, place < 0 ? "Skip" : place + 1 < scenes.length ? "Next" : LESSONS[number] ? "Next lesson" : "Finish");
  });

  const heading = element("h2", { tabindex: -1 }, `${number}. ${lessonNamed(name).title}`);
  // The control that led here may have been removed with the previous card, which loses the focus.
  queueMicrotask(() => document.activeElement === document.body && takeFocus(heading));
  const head = element("div", { class: "lesson-head" }, heading, linkTo(session, undefined, "All lessons"));
  const navigation = element(
    "div",
    { class: "way", role: "group", "aria-label": "Scenes" },
    before,
    element("span", {}, ...dots),
    after,
  );
  return { parts: [head, body, navigation], stop };
}

/** Sliders are cached, because a slider's subscription is never disposed of. @type {Map<string, HTMLElement>} */
const sliders = new Map();

/** @param {Session} session @param {SceneSetup} sceneSetup */
function slidersFor(session, { sliders: ranges = {} }) {
  if (session.isLocked.value) return [];
  return Object.entries(ranges).map(([key, [min, max]]) => {
    const read = () => ({ value: Number(session.setup.value?.[key] ?? min), min, max });
    // The lesson's text is true only within the range, so clamp a typed value.
    const ask = (/** @type {string} */ text) =>
      session.change(key, Number(text) < min ? String(min) : Number(text) > max ? String(max) : text);
    const name = `${key} ${min} ${max}`;
    const made =
      sliders.get(name) ??
      untracked(() =>
        slider({ id: `try-${key}`, label: SLIDER_LABELS[key], step: key === "hop" ? 0.05 : 1 }, read, ask),
      );
    sliders.set(name, made);
    return made;
  });
}

/** @param {string[]} paragraphs @param {string} [heading] */
const words = (paragraphs, heading) =>
  element("div", { class: "words" }, heading ? element("h3", {}, heading) : null, ...paragraphs.map(paragraph));

/** @param {string} source */
function paragraph(source) {
  if (!source.startsWith("$")) return element("p", {}, ...typesetWithTerms(source));
  const formula = element("div", { class: "formula" });
  temml.render(source.slice(1), formula, { displayMode: true, throwOnError: true });
  return formula;
}
