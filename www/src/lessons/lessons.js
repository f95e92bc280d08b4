// The Lessons view: a card beside the live views, which it drives.

import { batch, computed, effect, untracked } from "@preact/signals-core";
import temml from "temml";
import { button, byId, element, fill } from "../dom.js";
import { engineWorker, unlessCancelled } from "../engine/remote.js";
import { typeset } from "../notation.js";
import { LESSONS } from "../state/options.js";
import { takeUp } from "../tools/tools.js";
import { Oracle } from "./oracle.js";
import { lessonNamed } from "./topics.js";

/** @import { Session } from "../state/session.js" */
/** @import { Text } from "./topics.js" */

/** @param {Session} session */
export function mount(session) {
  const worker = engineWorker(session.engine);
  const open = computed(() => (session.view.value === "lessons" ? (session.options.value.lesson ?? "") : null));
  effect(() => {
    const [name, { withSetup }] = [open.value, session.arrival.value];
    untracked(() => {
      session.lessonView.value = "explore";
      if (!name) return fill(byId("lessons"), ...contents(session));
      const { scene } = session.options.value;
      // A link made during a lesson keeps the run that it was made from.
      if (!withSetup) show(session, name, scene);
      else if (scene) session.lessonView.value = lessonNamed(name).scenes[Number(scene) - 1].view ?? "explore";
      fill(byId("lessons"), element("p", { class: "hint" }, "Working out the numbers…"));
      unlessCancelled(lessonNamed(name).write(new Oracle(worker)), (text) => teach(session, name, text));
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
    batch(() => {
      session.arrival.value = { withSetup: false };
      session.steer({ view: lesson ? undefined : "lessons", lesson, scene: undefined });
    });
  });
  return link;
}

/** @param {Session} session */
const contents = (session) => [
  element("h2", {}, "Lessons"),
  element("p", {}, "Each takes a few minutes. Make a prediction, then watch what happens."),
  element("ol", {}, ...LESSONS.map((name) => element("li", {}, linkTo(session, name, lessonNamed(name).title)))),
];

/** @param {Session} session @param {string} lesson @param {string} [scene] from 1; without it, the first, waiting for the prediction */
function show(session, lesson, scene) {
  const { link, page = "", view = "explore", tool } = lessonNamed(lesson).scenes[Number(scene ?? 1) - 1];
  const { theme, present, embed } = session.options.value;
  batch(() => {
    session.takeOn(`${link}&${page}&lesson=${lesson}${!scene || tool ? "&t=0" : ""}`);
    session.steer({ scene, theme, present, embed });
    session.lessonView.value = view;
  });
  if (tool) takeUp(session, tool);
}

/** @param {Session} session @param {string} name @param {Text} text */
function teach(session, name, { before, question, choices, right, after }) {
  const { title, scenes } = lessonNamed(name);
  const index = LESSONS.indexOf(name);
  const outcome = element("div", { id: "outcome", tabindex: -1 });

  /** @param {number} shown */
  const markScene = (shown) => {
    for (const [place, made] of tries.entries()) made.ariaPressed = String(place + 1 === shown);
  };
  const tries = scenes.map(({ label }, place) =>
    button(label, () => {
      markScene(place + 1);
      show(session, name, String(place + 1));
      // On a phone the views are below the lesson.
      requestAnimationFrame(
        () =>
          session.tool.value ??
          document.querySelector(".view:not([hidden]) :is(.enlarged, .panel)")?.scrollIntoView({ block: "nearest" }),
      );
    }),
  );

  /** @param {number} chosen @param {string[]} verdict */
  function reveal(chosen, verdict) {
    for (const answer of answers) answer.disabled = true;
    answers[chosen].classList.add("chosen");
    fill(outcome, ...[...verdict, ...after].map(paragraph), element("div", { class: "buttons" }, ...tries));
    markScene(Number(session.options.value.scene));
  }
  const answers = choices.map((choice, chosen) =>
    button(typeset(choice), () => {
      show(session, name, "1");
      reveal(chosen, [chosen === right ? "*Right.*" : `*Not quite.* The answer is: ${choices[right].toLowerCase()}.`]);
      outcome.focus({ preventScroll: true });
    }),
  );
  if (!session.isHeld.value) reveal(right, []);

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
