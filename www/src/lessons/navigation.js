// Going to a lesson, to one of its scenes, or to the list of lessons.

import { batch } from "@preact/signals-core";
import { element } from "../dom.js";
import { NO_LESSON } from "../state/options.js";

/** @import { Options } from "../state/options.js" */
/** @import { Session } from "../state/session.js" */

/** @param {Session} session @param {number} number counted from 1 @param {Options} [lessonKeys] if the lesson changes too */
export function goToScene(session, number, lessonKeys) {
  batch(() => {
    session.steer({
      ...(lessonKeys && NO_LESSON),
      ...lessonKeys,
      view: undefined,
      scene: undefined,
      "scene-number": String(number),
    });
    session.sceneRequest.value = "afresh";
  });
}

/** @param {Session} session @param {string | undefined} lesson one of ours, or undefined for the list of them */
export function goToLesson(session, lesson) {
  if (lesson) goToScene(session, 1, { lesson });
  else session.leaveLesson("lessons");
}

/** @param {Session} session @param {string | undefined} lesson @param {string} label */
export function linkTo(session, lesson, label) {
  const link = element("a", { href: `#v=1&${lesson ? `lesson=${lesson}` : "view=lessons"}` }, label);
  link.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    goToLesson(session, lesson);
  });
  return link;
}
