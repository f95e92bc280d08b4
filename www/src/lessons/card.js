// The card that plays a lesson: its title, the words of the present scene, and the buttons between scenes.

import { effect, untracked } from "@preact/signals-core";
import { button, element, fill } from "../dom.js";
import { LESSONS, OWN_LESSON } from "../state/options.js";
import { titleOf } from "./built-in.js";
import { textOf } from "./format/markdown.js";
import { goToLesson, goToScene, linkTo } from "./navigation.js";
import { languageOf, Renderer } from "./render.js";
import { mistakeNotices, sceneWords } from "./scene-words.js";

/** @import { ReadonlySignal } from "@preact/signals-core" */
/** @import { Session } from "../state/session.js" */
/** @import { Lesson } from "./lesson.js" */
/** @import { Numbers } from "./numbers.js" */

/** A lesson with more scenes than this has a menu of them, in place of a button for each. */
const MAX_SCENE_BUTTONS = 8;

/**
 * @param {Session} session
 * @param {{ name: string, lesson: Lesson, numbers: Numbers, onCopy: (() => void) | null }} open `onCopy` opens a copy in the editor
 * @param {{ number: ReadonlySignal<number>, isDescribed: ReadonlySignal<boolean> }} place `isDescribed` says whether the scene's words fit the setup on show
 */
export function lessonCard(session, { name, lesson, numbers, onCopy }, { number, isDescribed }) {
  const { scenes } = lesson;
  const body = element("div", { id: "outcome", class: "body", tabindex: 0, role: "group", "aria-label": "The lesson" });

  const stopWords = effect(() => {
    const scene = scenes[number.value - 1];
    body.scrollTop = 0;
    if (scene && isDescribed.value) {
      const { parts, stop } = untracked(() => sceneWords(session, numbers, lesson, scene));
      fill(body, ...mistakeNotices(number.value === 1 ? lesson.mistakes : []), ...parts);
      return stop;
    }
    if (scenes.length === 0) return fill(body, ...mistakeNotices(lesson.mistakes));
    const why = scene
      ? "This link has a setup of its own, which the lesson’s words do not describe."
      : "This lesson has no such scene.";
    const wayOut = button(scene ? "Show the lesson’s own setup" : "Go to the first scene", () =>
      goToScene(session, scene ? number.value : 1),
    );
    fill(body, element("p", {}, why), wayOut);
  });
  const { navigation, stop: stopNavigation } = navigationOf(session, name, lesson, number);

  const ordinal = name === OWN_LESSON ? "" : `${LESSONS.indexOf(name) + 1}. `;
  const title = new Renderer(new Map(), () => undefined, false).render(lesson.title, { isPlain: true });
  const links = element(
    "p",
    { class: "lesson-links" },
    linkTo(session, undefined, "All lessons"),
    onCopy && button("Edit a copy", onCopy, "link"),
  );
  const head = element(
    "div",
    { class: "lesson-head" },
    links,
    element("h2", { tabindex: -1, ...languageOf(lesson) }, ordinal, ...title),
    name === OWN_LESSON &&
      element("p", { id: "not-ours", class: "hint" }, "This lesson is not by the authors of dtsep."),
  );
  return {
    parts: [head, body, scenes.length > 0 && navigation],
    stop() {
      stopWords();
      stopNavigation();
    },
  };
}

/** @param {Session} session @param {string} name @param {Lesson} lesson @param {ReadonlySignal<number>} number */
function navigationOf(session, name, { scenes }, number) {
  const nextLesson = name === OWN_LESSON ? undefined : LESSONS[LESSONS.indexOf(name) + 1];
  const labels = scenes.map(({ title }, index) => `${index + 1}. ${textOf(title)}`);
  const dots = labels.map((label, index) =>
    Object.assign(
      button(String(index + 1), () => goToScene(session, index + 1), "dot"),
      { ariaLabel: label, title: label },
    ),
  );
  const menu = element("select", { "aria-label": "Scene" }, ...labels.map((label) => element("option", {}, label)));
  menu.addEventListener("change", () => goToScene(session, menu.selectedIndex + 1));

  const isLast = () => number.value >= scenes.length;
  const before = button(
    "Back",
    () => number.value > 1 && goToScene(session, Math.min(number.value - 1, scenes.length)),
  );
  const after = button(
    "",
    () => (isLast() ? name !== OWN_LESSON && goToLesson(session, nextLesson) : goToScene(session, number.value + 1)),
    "primary",
  );
  before.id = "scene-before";
  after.id = "scene-after";

  const stop = effect(() => {
    for (const [index, dot] of dots.entries()) dot.ariaPressed = String(index + 1 === number.value);
    menu.selectedIndex = number.value - 1;
    before.ariaDisabled = String(number.value <= 1);
    before.toggleAttribute("data-at-end", number.value <= 1);
    after.toggleAttribute("data-at-end", isLast());
    // A teacher's lesson stays open at its end: one click too many must not lose it.
    after.ariaDisabled = String(isLast() && name === OWN_LESSON);
    fill(after, !isLast() || name === OWN_LESSON ? "Next" : nextLesson ? "Next lesson" : "Finish");
    after.title = isLast() && nextLesson ? titleOf(nextLesson) : "";
  });
  const chooser = element("span", {}, ...(scenes.length > MAX_SCENE_BUTTONS ? [menu] : dots));
  return {
    navigation: element("div", { class: "way", role: "group", "aria-label": "Scenes" }, before, chooser, after),
    stop,
  };
}
