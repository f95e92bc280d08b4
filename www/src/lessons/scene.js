// Puts a lesson's scene on screen: its run, its figures and its tool.

import { batch, effect, untracked } from "@preact/signals-core";
import { writeLink } from "../../wasm/engine.js";
import { withPrefix } from "../state/changes.js";
import { SECOND_PREFIX } from "../state/comparison.js";
import { parseLink } from "../state/link.js";
import { selectTool } from "../tools/tools.js";
import { describes, MODE_KEYS, PLACE_KEYS } from "./lesson.js";

/** @import { ReadonlySignal } from "@preact/signals-core" */
/** @import { ParsedLink } from "../state/link.js" */
/** @import { Session } from "../state/session.js" */
/** @import { Scene } from "./lesson.js" */

/** @param {Session} session @param {ReadonlySignal<Scene | null>} scene @param {ReadonlySignal<number>} number */
export function bindScene(session, scene, number) {
  /** What the scene on screen was opened from. Editing its words changes none of this, so its run goes on. */
  let opened = "";
  /** The link's own `answers`, which a scene's link may override for that scene alone. @type {string | undefined} */
  let answers;

  effect(() => {
    const shown = scene.value;
    const request = session.sceneRequest.value;
    untracked(() => {
      if (!shown?.display) {
        opened = "";
        session.staging.value = null;
        return;
      }
      const { link, view, figures } = shown.display;
      const source = JSON.stringify([shown.link, shown.exhibit, shown.tool, shown.isPrediction]);
      if (!request && source === opened) return;
      if (opened === "" || request === "as-linked") answers = session.options.value.answers;
      opened = source;
      const kept = Object.entries(session.options.value).filter(([key]) => [...PLACE_KEYS, ...MODE_KEYS].includes(key));
      const place = {
        ...Object.fromEntries(kept),
        view: undefined,
        scene: undefined,
        "scene-number": String(number.value),
      };
      const run =
        request === "as-linked"
          ? asLinked(session, shown, link)
          : { ...link, t: shown.isPrediction || shown.tool ? (link.t ?? 0) : link.t };
      batch(() => {
        session.openScene({ ...run, options: { ...run.options, ...place, answers: answers ?? run.options.answers } });
        session.awaitsPrediction.value = shown.isPrediction && shown.blocks.some(({ kind }) => kind === "question");
        session.staging.value = { view, figures };
      });
    });
  });

  effect(() => {
    const tool =
      session.stage.value &&
      !session.sceneRequest.value &&
      !session.tool.value &&
      scene.value?.display &&
      scene.value.tool;
    if (tool) untracked(() => selectTool(session, tool));
  });
}

/**
 * A link that was made during a lesson keeps its own run, step and options. The scene supplies whatever that link lacks.
 * @param {Session} session @param {Scene} scene @param {ParsedLink} own the scene's link
 * @returns {ParsedLink}
 */
function asLinked(session, scene, own) {
  const { player, comparison } = session;
  const setup = session.setup.value ?? own.setup;
  const t = player.playing.value ? null : (player.target.value ?? player.run.value?.frame.t ?? 0);
  const linked = { ...own, setup, t, options: session.options.value, second: comparison.second.value, curves: [] };
  if (!describes(scene, setup)) return linked;
  const keys = writeLink({ ...setup, ...withPrefix(SECOND_PREFIX, own.second?.changes ?? {}) });
  try {
    return {
      ...linked,
      options: { ...own.options, ...linked.options },
      second: linked.second ?? parseLink(keys).second,
      curves: own.curves,
    };
  } catch {
    // The scene's second run does not suit the position of a slider in the link.
    return linked;
  }
}
