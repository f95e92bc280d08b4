// The Lessons view. It shows the scene that the link's `lesson` and `scene` keys name.

import { batch, computed, effect, signal, untracked } from "@preact/signals-core";
import { checkSetup } from "../../wasm/engine.js";
import { byId, element, fill } from "../dom.js";
import { engineWorker, unlessCancelled } from "../engine/remote.js";
import { without } from "../state/edits.js";
import { LESSONS } from "../state/options.js";
import { selectTool } from "../tools/tools.js";
import { lessonCard, linkTo } from "./card.js";
import { EXHIBITS, mountExhibits } from "./exhibits.js";
import { Oracle } from "./oracle.js";
import { lessonNamed } from "./topics.js";

/** @import { Session } from "../state/session.js" */
/** @import { SceneSetup, Script } from "./topics.js" */

/** For each figure that is not in Explore, the view that it belongs to. @type {Record<string, string | undefined>} */
const VIEW_OF_FIGURE = { pass: "samplers", ensemble: "experiment", comparison: "experiment" };

/** @param {Session} session */
export function mount(session) {
  const name = computed(() => (session.view.value === "lessons" ? (session.options.value.lesson ?? "") : null));
  const script = scriptOf(session, name);
  const id = computed(() => Number(session.options.value.scene ?? 0));
  /** Undefined if the lesson has no such scene. */
  const sceneSetup = computed(() =>
    id.value ? script.value?.scenes.find((scene) => scene.id === id.value) : script.value?.opening,
  );
  /** False if the link's setup is not the scene's, as when the user changed the setup before sharing. */
  const isOwnSetup = computed(
    () => !sceneSetup.value || session.awaitsLesson.value || isSetupOf(sceneSetup.value, session.setup.value ?? {}),
  );

  effect(() => {
    const shown = sceneSetup.value;
    const isAwaited = session.awaitsLesson.value;
    untracked(() => {
      if (shown && isAwaited) openScene(session, shown);
      const [first = ""] = shown?.figures ?? [];
      const view = first in EXHIBITS ? "exhibit" : (VIEW_OF_FIGURE[first] ?? "explore");
      session.staging.value = shown ? { view, figures: shown.figures, kept: shown.kept ?? [] } : null;
    });
  });
  effect(() => {
    const tool = session.stage.value && !session.awaitsLesson.value && !session.tool.value && sceneSetup.value?.tool;
    if (tool) untracked(() => selectTool(session, tool));
  });
  mountExhibits(session);

  effect(() => {
    const lesson = name.value;
    const written = script.value;
    if (lesson && written) {
      const { parts, stop } = untracked(() => lessonCard(session, lesson, written, { id, isOwnSetup }));
      fill(byId("lessons"), ...parts);
      return stop;
    }
    fill(
      byId("lessons"),
      ...(lesson ? [element("p", { class: "hint" }, "Working out the numbers…")] : contents(session)),
    );
  });
}

/** The open lesson's script, once its numbers are worked out. @param {Session} session @param {import("@preact/signals-core").ReadonlySignal<string | null>} name */
function scriptOf(session, name) {
  const worker = engineWorker(session.engine);
  const written = signal(/** @type {Record<string, Script | undefined>} */ ({}));
  effect(() => {
    const lesson = name.value;
    if (!lesson || written.peek()[lesson]) return;
    unlessCancelled(lessonNamed(lesson).write(new Oracle(worker)), (script) => {
      worker.stop();
      written.value = { ...written.peek(), [lesson]: script };
    });
    return () => worker.stop();
  });
  return computed(() => written.value[name.value ?? ""]);
}

/** @param {SceneSetup} sceneSetup @param {import("../state/edits.js").Setup} setup */
function isSetupOf({ link, sliders = {}, tool }, setup) {
  const free = ["seed", "sampler", tool ? "start" : "", ...Object.keys(sliders)];
  const [own, shown] = [checkSetup(link), setup].map((keys) => JSON.stringify(without(keys, ...free)));
  return own === shown;
}

/** @param {Session} session @param {SceneSetup} sceneSetup */
function openScene(session, { link, page = "", tool }) {
  const { lesson, scene, theme, present, embed, lock, answers } = session.options.value;
  batch(() => {
    session.openLink(`${link}&${page}${!scene || tool ? "&t=0" : ""}`, { keepsCurves: true });
    session.steer({ lesson, scene, theme, present, embed, lock, answers });
  });
}

/** @param {Session} session */
const contents = (session) => [
  element("h2", {}, "Lessons"),
  element(
    "div",
    { class: "body" },
    element("p", {}, "Each takes a few minutes. Make a prediction, then watch what happens."),
    element("ol", {}, ...LESSONS.map((name) => element("li", {}, linkTo(session, name, lessonNamed(name).title)))),
  ),
];
