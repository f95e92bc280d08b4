// The Lessons view: a card beside the live views, which it drives.

import { batch, computed, effect, untracked } from "@preact/signals-core";
import temml from "temml";
import { button, byId, element, fill } from "../dom.js";
import { engineWorker, unlessCancelled } from "../engine/remote.js";
import { typeset } from "../notation.js";
import { LESSONS } from "../state/options.js";
import { takeUp } from "../tools/tools.js";
import { Oracle } from "./oracle.js";
import { LESSON_TEXTS } from "./texts.js";

/** @import { Session } from "../state/session.js" */
/** @import { Scene, Text } from "./texts.js" */

/** @param {Session} session */
export function mount(session) {
  const worker = engineWorker(session.engine);
  const open = computed(() => (session.view.value === "lessons" ? (session.options.value.lesson ?? "") : null));
  effect(() => {
    const name = open.value;
    untracked(() => {
      session.lessonScene.value = { view: "explore", held: Boolean(name) };
      if (!name) return fill(byId("lessons"), ...contents(session));
      // A link made during a lesson keeps the run that it was made from.
      if (!session.linkHadSetup) show(session, name, LESSON_TEXTS[name].scenes[0], true);
      else if (session.player.playing.value) session.player.seek(0);
      fill(byId("lessons"), element("p", { class: "hint" }, "Working out the numbers…"));
      unlessCancelled(LESSON_TEXTS[name].write(new Oracle(worker)), (text) => teach(session, name, text));
    });
    return () => worker.stop();
  });
}

/** @param {Session} session @param {string | undefined} lesson @param {string} label */
function linkTo(session, lesson, label) {
  const link = element("a", { href: `#v=1&${lesson ? `lesson=${lesson}` : "view=lessons"}` }, label);
  link.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    session.linkHadSetup = false;
    session.steer({ view: lesson ? undefined : "lessons", lesson });
  });
  return link;
}

/** @param {Session} session */
const contents = (session) => [
  element("h2", {}, "Lessons"),
  element("p", {}, "Each takes a few minutes. Make a prediction, then watch what happens."),
  element("ol", {}, ...LESSONS.map((name) => element("li", {}, linkTo(session, name, LESSON_TEXTS[name].title)))),
];

/** @param {Session} session @param {string} lesson @param {Scene} scene @param {boolean} held */
function show(session, lesson, { link, page = "", view = "explore", tool }, held) {
  const { theme, present, embed } = session.options.value;
  batch(() => {
    session.openLink(`${link}&${page}&lesson=${lesson}${held || tool ? "&t=0" : ""}`);
    session.steer({ theme, present, embed });
    session.lessonScene.value = { view, held };
  });
  if (tool) takeUp(session, tool);
}

/** @param {Session} session @param {string} name @param {Text} text */
function teach(session, name, { before, question, choices, right, after }) {
  const { title, scenes } = LESSON_TEXTS[name];
  const index = LESSONS.indexOf(name);
  const outcome = element("div", { id: "outcome", tabindex: -1 });

  const tries = scenes.map((scene, place) =>
    button(scene.label, () => {
      for (const [other, made] of tries.entries()) made.ariaPressed = String(other === place);
      show(session, name, scene, false);
    }),
  );
  const answers = choices.map((choice, chosen) =>
    button(typeset(choice), () => {
      for (const answer of answers) answer.disabled = true;
      answers[chosen].classList.add("chosen");
      const verdict = chosen === right ? "*Right.*" : `*Not quite.* The answer is: ${choices[right].toLowerCase()}.`;
      fill(outcome, ...[verdict, ...after].map(paragraph), element("div", { class: "buttons" }, ...tries));
      tries[0].click();
      outcome.focus();
    }),
  );

  const next = LESSONS[index + 1];
  const heading = element("h2", { tabindex: -1 }, `${index + 1}. ${title}`);
  fill(
    byId("lessons"),
    heading,
    ...before.map(paragraph),
    element("fieldset", {}, element("legend", {}, ...typeset(`Predict: ${question}`)), ...answers),
    outcome,
    element(
      "p",
      { class: "onward" },
      linkTo(session, undefined, "All lessons"),
      next ? linkTo(session, next, "Next lesson") : null,
    ),
  );
  heading.focus();
}

/** @param {string} source */
function paragraph(source) {
  if (!source.startsWith("$")) return element("p", {}, ...typeset(source));
  const formula = element("div", { class: "formula" });
  temml.render(source.slice(1), formula, { displayMode: true, throwOnError: true });
  return formula;
}
