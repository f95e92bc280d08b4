// The editor: the draft's text, beside the lesson that it makes. The preview is the player itself.

import { computed, effect } from "@preact/signals-core";
import { button, byId, element, fill } from "../dom.js";
import { saveLesson } from "../files/lesson-file.js";
import { counted } from "../notation.js";
import { PANEL_NAMES } from "../panels/index.js";
import { draft, isEditing, isStored, replaced, setDraft, swapDrafts } from "./draft.js";
import { startDraftFrom } from "./editing.js";
import { mistakesOf } from "./lesson.js";
import { goToScene } from "./navigation.js";
import { mistakeText } from "./render.js";

/** @import { ReadonlySignal } from "@preact/signals-core" */
/** @import { Session } from "../state/session.js" */
/** @import { Lesson } from "./lesson.js" */

const MAX_MISTAKES = 20;
/** The pixels of text that stay in sight above a scene's heading. */
const SCROLL_MARGIN = 24;

/** What to type, and what it gives. */
const REMINDERS = [
  ["## Title", "A scene. Its next line is a link. In Explore, More → Add this as a scene writes both for you."],
  ["&show=graph,board", `In that link: the panels to show, from ${PANEL_NAMES.join(", ")}.`],
  ["&vs-l=0", "A second run, which differs in that setting."],
  ["&view=experiment&plan=gaps", "An experiment beside the run. Set one up in Experiment, and copy the address."],
  ["$x^2$", "Mathematics."],
  [
    "{k}  {gap}  {gap(l=0)}",
    "A number for this setup, or for a changed setup. Others are n, l, edges, diameter, permanent, relaxation (the time), current and mean (of χ²).",
  ],
  ["- [x] Right\n- [ ] Wrong", "Choices. An indented line under one is its reply."],
  ["{predict}", "The run waits for the student’s choice."],
  ["{slider k 1 12}", "A slider."],
  ["{goal gap > 0.1}", "Tells students when they have got there."],
  ["> [!HINT] …\n\n> [!ANSWER] …", "Text that opens on request."],
];

/** @param {Session} session @param {ReadonlySignal<Lesson | null>} lesson what the draft makes @param {ReadonlySignal<number>} sceneNumber */
export function mountEditor(session, lesson, sceneNumber) {
  const box = element("textarea", { id: "lesson-source", "aria-label": "The lesson’s text", spellcheck: "false" });
  box.addEventListener("input", () => setDraft(box.value));
  effect(() => {
    if (box.value !== draft.value) box.value = draft.value;
  });

  /** The preview shows the scene that the cursor is in. */
  function followCursor() {
    if (document.activeElement !== box || !lesson.peek()) return;
    const line = box.value.slice(0, box.selectionStart).split("\n").length;
    const number = Math.max(1, lesson.peek()?.scenes.filter((scene) => scene.line <= line).length ?? 1);
    if (number !== sceneNumber.peek()) goToScene(session, number);
  }
  for (const type of ["keyup", "click"]) box.addEventListener(type, followCursor);
  lesson.subscribe(() => queueMicrotask(followCursor));

  // The text follows the card too, unless it is being typed in.
  const sceneLine = computed(() => (isEditing.value ? lesson.value?.scenes[sceneNumber.value - 1]?.line : undefined));
  sceneLine.subscribe((line) =>
    requestAnimationFrame(() => {
      if (line && document.activeElement !== box) scrollToLine(box, sceneNumber.peek() === 1 ? 1 : line);
    }),
  );

  /** @param {number} line */
  function selectLine(line) {
    const lines = box.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    // A text box scrolls to its cursor when it takes the focus, but not to a selection.
    box.setSelectionRange(start, start);
    box.focus();
    box.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    followCursor();
  }
  const mistakeCount = element("p", { class: "hint" });
  const mistakes = element("ul", { id: "lesson-mistakes", "aria-label": "Mistakes" });
  effect(() => {
    const all = lesson.value ? mistakesOf(lesson.value) : [];
    const shown = all.slice(0, MAX_MISTAKES);
    fill(mistakeCount, all.length > 0 && `${counted(all.length, "mistake")}. Click one to go to its line.`);
    fill(
      mistakes,
      ...shown.map((mistake) =>
        element(
          "li",
          {},
          button(mistakeText(mistake), () => selectLine(mistake.line), "link"),
        ),
      ),
    );
  });

  const status = element("p", { class: "hint", role: "status" });
  effect(() =>
    fill(
      status,
      isStored.value
        ? "This browser keeps your draft. "
        : "This browser cannot store your draft, so save it before you leave. ",
      replaced.value !== "" && button("Switch to the previous draft", swapDrafts, "link"),
    ),
  );
  const close = () => {
    isEditing.value = false;
  };
  const reminders = REMINDERS.flatMap(([code, meaning]) => [
    element("dt", {}, element("code", {}, code)),
    element("dd", {}, meaning),
  ]);
  fill(
    byId("editor"),
    element(
      "div",
      { class: "buttons" },
      button("Save", () => saveLesson(draft.value), "primary"),
      button("Close the editor", close),
      button("Start again", () => startDraftFrom(session, "")),
    ),
    box,
    mistakeCount,
    mistakes,
    element("details", {}, element("summary", {}, "How to write a lesson"), element("dl", {}, ...reminders)),
    status,
  );
}

/** Lines wrap, so the distance to a line is measured in a copy of the box that ends just before it. @param {HTMLTextAreaElement} box @param {number} line */
function scrollToLine(box, line) {
  const copy = element("textarea", { class: "measuring" });
  copy.value = box.value.split("\n", line - 1).join("\n");
  copy.style.width = `${box.clientWidth}px`;
  box.after(copy);
  box.scrollTop = line === 1 ? 0 : copy.scrollHeight - SCROLL_MARGIN;
  copy.remove();
}
