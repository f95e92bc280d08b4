// The Lessons view. It loads the lesson that the link names, and puts its present scene on screen.

import { computed, effect, signal, untracked } from "@preact/signals-core";
import { button, byId, element, fill } from "../dom.js";
import { handouts } from "../files/print.js";
import { takeFocus } from "../host.js";
import { messageOf } from "../notation.js";
import { LESSONS, OWN_LESSON } from "../state/options.js";
import { throttle } from "../timing.js";
import { titleOf } from "./built-in.js";
import { lessonCard } from "./card.js";
import { draft, isEditing } from "./draft.js";
import { editDraft, startDraftFrom } from "./editing.js";
import { mountEditor } from "./editor.js";
import { mountExhibits } from "./exhibits.js";
import { mountExperimentPanel } from "./experiment-panel.js";
import { textOf } from "./format/markdown.js";
import { isTooLarge, pack } from "./format/text.js";
import { Handout } from "./handout.js";
import { describes, openLesson } from "./lesson.js";
import { linkTo } from "./navigation.js";
import { Numbers } from "./numbers.js";
import RELEASED_SCENES from "./released-scenes.js";
import { bindScene } from "./scene.js";
import { textOfLesson } from "./source.js";

/** @import { ReadonlySignal } from "@preact/signals-core" */
/** @import { Session } from "../state/session.js" */
/** @import { Lesson } from "./lesson.js" */

/** The lesson that the link names, once it has loaded or failed to. @typedef {{ name: string, text: string, lesson: Lesson } | { error: unknown } | null} Loaded */

/** Milliseconds between previews while someone types. */
const PREVIEW_INTERVAL = 250;

/** @param {Session} session */
export function mount(session) {
  const loaded = loadedLesson(session);
  const lesson = computed(() => (loaded.value && "lesson" in loaded.value ? loaded.value.lesson : null));
  const number = computed(() => sceneNumberIn(session, lesson.value));
  const scene = computed(() => lesson.value?.scenes[number.value - 1] ?? null);
  const isDescribed = computed(
    () => !scene.value || session.sceneRequest.value !== null || describes(scene.value, session.setup.value ?? {}),
  );
  const numbers = new Numbers(session.engine);

  bindScene(session, scene, number);
  mountExhibits(session);
  mountExperimentPanel(session, scene);
  mountEditor(session, lesson, number);
  effect(() => {
    byId("editor").hidden = !(isEditing.value && session.view.value === "lessons");
  });

  effect(() => {
    const open = loaded.value;
    if (!open || "error" in open) {
      numbers.cancel();
      session.lessonText.value = null;
      return fill(byId("lessons"), ...withoutLesson(session, open));
    }
    const mayCopy = !isEditing.value && !session.isLocked.value;
    const onCopy = mayCopy ? () => startDraftFrom(session, open.text, number.peek()) : null;
    const card = untracked(() => lessonCard(session, { ...open, numbers, onCopy }, { number, isDescribed }));
    fill(byId("lessons"), ...card.parts);
    // The control that led here may have gone with the previous card, and dropped the focus.
    const heading = byId("lessons").querySelector("h2");
    if (heading && document.activeElement === document.body) takeFocus(heading);

    const handout = new Handout(session.engine, numbers, open.lesson);
    handouts.lessons = handout;
    session.lessonText.value = open.text;
    return () => {
      card.stop();
      handout.cancel();
      handouts.lessons = undefined;
    };
  });
}

/** Released links name a scene by an id, and new ones by the number on its button. It is 0 for an unknown id. @param {Session} session @param {Lesson | null} lesson */
function sceneNumberIn({ options }, lesson) {
  const { lesson: name = "", scene: id, "scene-number": number } = options.value;
  if (number || !id) return Number(number ?? 1);
  return (lesson?.scenes.findIndex(({ title }) => textOf(title) === RELEASED_SCENES[name]?.[Number(id)]) ?? -1) + 1;
}

/** While the editor is open the lesson is the draft, and the link follows it. Otherwise the link says which lesson. @param {Session} session @returns {ReadonlySignal<Loaded>} */
function loadedLesson(session) {
  const loaded = signal(/** @type {Loaded} */ (null));
  const named = computed(() => {
    const { lesson, "lesson-text": packed, "lesson-file": path } = session.options.value;
    return session.view.value === "lessons" && lesson
      ? JSON.stringify({ lesson, "lesson-text": packed, "lesson-file": path })
      : null;
  });
  const isOwn = computed(() => session.view.value === "lessons" && session.options.value.lesson === OWN_LESSON);

  /** @param {string} name @param {string} text */
  function open(name, text) {
    try {
      loaded.value = { name, text, lesson: openLesson(text) };
    } catch (error) {
      loaded.value = { error };
    }
  }

  const preview = throttle(PREVIEW_INTERVAL, async (/** @type {string} */ text) => {
    if (!isEditing.peek()) return;
    open(OWN_LESSON, text);
    const packed = isTooLarge(text) ? undefined : await pack(text);
    if (text === draft.peek() && isOwn.peek()) session.steer({ "lesson-text": packed });
  });
  // A link or a file that the user opens takes the place of the draft's preview. The draft itself stays stored.
  const linksAtFirst = session.linksOpened.peek();
  session.linksOpened.subscribe((count) => {
    if (count > linksAtFirst) isEditing.value = false;
  });

  effect(() => {
    if (isEditing.value && !isOwn.value) isEditing.value = false;
    if (isEditing.value) return untracked(() => draft.subscribe(preview));
    const keys = named.value && JSON.parse(named.value);
    let isCurrent = true;
    loaded.value = null;
    if (keys)
      textOfLesson(keys).then(
        (text) => isCurrent && open(keys.lesson, text),
        (error) => {
          if (isCurrent) loaded.value = { error };
        },
      );
    return () => {
      isCurrent = false;
    };
  });
  return loaded;
}

/** What the card shows in place of a lesson: why it failed, that it is loading, or else the list of lessons. @param {Session} session @param {{ error: unknown } | null} failure */
function withoutLesson(session, failure) {
  if (failure) {
    const notice = element(
      "p",
      { class: "notice error", role: "alert" },
      `This lesson cannot be opened: ${messageOf(failure.error)}.`,
    );
    return [notice, element("p", {}, linkTo(session, undefined, "All lessons"))];
  }
  if (session.options.value.lesson) return [element("p", { class: "hint" }, "Opening the lesson…")];
  const openFile = async () => (await import("../files/picker.js")).askForFile(session);
  return [
    element("h2", {}, "Lessons"),
    element(
      "div",
      { class: "body" },
      element("p", {}, "Each takes a few minutes. Make a prediction, then watch what happens."),
      element("ol", {}, ...LESSONS.map((name) => element("li", {}, linkTo(session, name, titleOf(name))))),
      element("h3", { class: "for-teachers" }, "For teachers"),
      element(
        "div",
        { class: "buttons for-teachers" },
        button(draft.value.trim() === "" ? "Write a lesson" : "Edit your draft", () => editDraft(session)),
        button("Open a lesson file", openFile),
      ),
    ),
  ];
}
