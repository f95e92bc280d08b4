// A question: its choices stay in view, and each gets its own reply.

import { signal } from "@preact/signals-core";
import { button, element, fill } from "../dom.js";

/** @import { Block } from "./format/blocks.js" */
/** @import { Renderer } from "./render.js" */

/**
 * In a prediction the run starts when the student has chosen, and the reply waits until they ask for it.
 * @param {Extract<Block, { kind: "question" }>} question
 * @param {Renderer} renderer
 * @param {(() => void) | null} startRun given if the question is a prediction
 */
export function questionElement({ prompt, choices }, renderer, startRun) {
  const chosen = signal(-1);
  const showsReply = signal(startRun === null);
  const hasRightChoice = choices.some(({ isRight }) => isRight);
  const legend = element("legend", {}, ...renderer.render(prompt));

  const buttons = choices.map(({ label }, index) =>
    button(renderer.render(label, { isPlain: true }), () => {
      if (chosen.value < 0) startRun?.();
      chosen.value = index;
      requestAnimationFrame(() => scrollWithinCard(reply));
    }),
  );
  const replies = choices.map(({ reply, isRight }) =>
    reply.length > 0 || !hasRightChoice
      ? renderer.render(reply)
      : [element("p", { lang: "en" }, isRight ? "Right." : "Not quite.")],
  );
  const check = button("Check my prediction", () => {
    showsReply.value = true;
    requestAnimationFrame(() => scrollWithinCard(reply));
  });
  check.id = "check-prediction";
  const watchFirst = element("p", { lang: "en" }, "Now watch the run. ", check);
  const reply = element("div", { class: "reply", role: "status" });
  const fieldset = element("fieldset", { class: "question" }, legend, ...buttons, reply);

  renderer.watch(() => {
    const isJudged = chosen.value >= 0 && showsReply.value && hasRightChoice;
    const verdict = isJudged ? (choices[chosen.value].isRight ? "right" : "wrong") : "";
    for (const [index, own] of buttons.entries()) {
      own.ariaPressed = String(index === chosen.value);
      own.className = index === chosen.value ? verdict : "";
    }
    fieldset.classList.toggle("unanswered", chosen.value < 0);
    fill(reply, ...(chosen.value < 0 ? [] : showsReply.value ? replies[chosen.value] : [watchFirst]));
  });
  return fieldset;
}

/** `scrollIntoView` would also scroll the page that embeds ours. @param {HTMLElement} target */
export function scrollWithinCard(target) {
  const card = target.closest(".body");
  if (card) card.scrollTop += Math.max(0, target.getBoundingClientRect().bottom - card.getBoundingClientRect().bottom);
}
