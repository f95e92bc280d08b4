// What the card shows of one scene: its text, questions, sliders, goal, hints and mistakes.

import { untracked } from "@preact/signals-core";
import { slider } from "../controls/fields.js";
import { element, setText } from "../dom.js";
import { countKeysOf, countOf } from "../state/entries.js";
import { OWN_LESSON } from "../state/options.js";
import { SLIDERS } from "./format/directives.js";
import { questionElement, scrollWithinCard } from "./question.js";
import { isEnglish, languageOf, mistakeText, Renderer } from "./render.js";

/** @import { Session } from "../state/session.js" */
/** @import { Slider } from "./format/directives.js" */
/** @import { Expression } from "./format/expression.js" */
/** @import { Mistake } from "./format/read.js" */
/** @import { Lesson, Scene } from "./lesson.js" */
/** @import { Numbers, Outcome } from "./numbers.js" */

/** The card lists no more mistakes than this. */
const MAX_MISTAKES = 5;

/** @param {Mistake[]} mistakes */
export const mistakeNotices = (mistakes) =>
  mistakes.slice(0, MAX_MISTAKES).map((mistake) => element("p", { class: "notice error" }, mistakeText(mistake)));

/** @param {Session} session @param {Numbers} numbers @param {Lesson} lesson @param {Scene} scene */
export function sceneWords(session, numbers, lesson, scene) {
  /** @param {Expression} expression @returns {Outcome} */
  function outcomeOf(expression) {
    if (!scene.display) return { whyNot: "the scene’s link has a mistake" };
    return session.sceneRequest.value || !session.setup.value
      ? undefined
      : numbers.outcomeOf(expression, session.setup.value);
  }
  const renderer = new Renderer(
    scene.numbers,
    outcomeOf,
    isEnglish(lesson),
    session.options.value.lesson !== OWN_LESSON,
  );
  const startRun = () => {
    session.awaitsPrediction.value = false;
    session.player.play();
  };

  const words = element(
    "div",
    { class: "words", ...languageOf(lesson) },
    element("h3", {}, ...renderer.render(scene.title, { isPlain: true })),
  );
  const help = [];
  for (const block of scene.blocks) {
    if (block.kind === "question") words.append(questionElement(block, renderer, scene.isPrediction ? startRun : null));
    else if (block.kind === "text") words.append(...renderer.render(block.parts));
    else help.push(disclosure(block.kind, element("div", languageOf(lesson), ...renderer.render(block.parts))));
  }
  const sliders = session.isLocked.value ? [] : scene.sliders.map((range) => sliderFor(session, range));
  const goal = scene.goal && goalStatus(scene.goal, outcomeOf, renderer);
  return { parts: [...mistakeNotices(scene.mistakes), words, ...sliders, goal, ...help], stop: () => renderer.stop() };
}

/** @param {"hint" | "answer"} kind @param {HTMLElement} content */
function disclosure(kind, content) {
  const details = element(
    "details",
    { class: `help-${kind}` },
    element("summary", {}, kind === "hint" ? "Hint" : "Answer"),
    content,
  );
  details.addEventListener("toggle", () => details.open && scrollWithinCard(details));
  return details;
}

/** @param {Expression} goal @param {(expression: Expression) => Outcome} outcomeOf @param {Renderer} renderer */
function goalStatus(goal, outcomeOf, renderer) {
  const status = element("p", { id: "goal", role: "status" });
  renderer.watch(() => {
    const outcome = outcomeOf(goal);
    const isReached = Boolean(outcome && "number" in outcome && outcome.number);
    status.classList.toggle("reached", isReached);
    setText(status, isReached ? "You have found it." : outcome ? "Not there yet." : "Checking…");
  });
  return status;
}

/** Sliders are cached, because a slider's subscription is never disposed of. @type {Map<string, HTMLElement>} */
const sliders = new Map();

/** @param {Session} session @param {Slider} range */
function sliderFor(session, { key, min, max }) {
  function read() {
    const setup = session.setup.value ?? {};
    const count = countKeysOf(setup).find(({ name }) => name === key);
    return { value: count ? countOf(setup, count) : Number(setup[key] ?? min), min, max };
  }
  /** @param {string} text */
  function ask(text) {
    const { player } = session;
    const pausedAt = player.playing.peek() ? 0 : (player.target.peek() ?? player.run.peek()?.frame.t ?? 0);
    // The scene's words are true only within the range, so a typed value keeps to it.
    session.change(key, Number(text) < min ? String(min) : Number(text) > max ? String(max) : text);
    // They may also speak of the step at which the scene is paused.
    if (pausedAt > 0) player.seek(pausedAt);
  }
  const name = `${key} ${min} ${max}`;
  const look = { id: `try-${key}`, ...SLIDERS[/** @type {keyof typeof SLIDERS} */ (key)] };
  const made = sliders.get(name) ?? untracked(() => slider(look, read, ask));
  sliders.set(name, made);
  return made;
}
