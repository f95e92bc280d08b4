// A lesson that is ready to play: its text is read, and the engine has checked each scene.

import { messageOf } from "../notation.js";
import { PANEL_NAMES } from "../panels/index.js";
import { withChanges } from "../state/changes.js";
import { edit, without } from "../state/edits.js";
import { parseLink } from "../state/link.js";
import { repairsOf } from "../state/mend.js";
import { NO_LESSON } from "../state/options.js";
import { partsOf } from "./format/blocks.js";
import { leavesOf } from "./format/markdown.js";
import { readLesson } from "./format/read.js";
import { renderMath } from "./math.js";
import { requestFor } from "./quantities.js";

/** @import { Setup } from "../state/edits.js" */
/** @import { ParsedLink } from "../state/link.js" */
/** @import { LessonText, Mistake, SceneText } from "./format/read.js" */

/** What a scene puts on screen. @typedef {{ link: ParsedLink, view: string, figures: string[] }} Display */
/** A scene whose link is missing or invalid has no display. @typedef {SceneText & { display: Display | null }} Scene */
/** @typedef {Omit<LessonText, "scenes"> & { scenes: Scene[] }} Lesson */

/** The page keys that say which lesson is open, and where. */
export const PLACE_KEYS = Object.keys(NO_LESSON);
/** The page keys that belong to whoever shows the lesson. A scene's link has no say in them. */
export const MODE_KEYS = ["theme", "present", "embed", "lock"];

/** The panel that a scene with `view=experiment` has, besides those of its run. */
export const EXPERIMENT_PANEL = "scene-experiment";

/** A scene whose link has no seed takes this one, so that every student sees the run that its words describe. */
const DEFAULT_SEED = "1";
const DEFAULT_PANELS = "graph,chi2";

/** Throws only if the lesson is over a limit or of another version. @param {string} text @returns {Lesson} */
export function openLesson(text) {
  const lesson = readLesson(text);
  return { ...lesson, scenes: lesson.scenes.map(checked) };
}

/** Every mistake of a lesson, in the order of its lines. @param {Lesson} lesson */
export const mistakesOf = ({ mistakes, scenes }) =>
  [...mistakes, ...scenes.flatMap((scene) => scene.mistakes)].sort((a, b) => a.line - b.line);

/** @param {SceneText} scene @returns {Scene} */
function checked(scene) {
  const mistakes = [...scene.mistakes];
  /** @template Result @param {number} line @param {string} where @param {() => Result} check */
  function attempt(line, where, check) {
    try {
      return check();
    } catch (error) {
      // A study names its parameter as its form does, such as n for the link's plan-n.
      const { key = "" } = /** @type {{ key?: string }} */ (error);
      const [cause] = messageOf(error).trim().split("\n");
      mistakes.push({ line, text: `${where}, ${key.startsWith("plan-") ? cause.replace(/^\w+/, key) : cause}` });
      return null;
    }
  }

  const text = scene.link;
  const link = text === null ? null : attempt(scene.linkLine, "in the link", () => parseSceneLink(text));
  for (const leaf of leavesOf([...scene.title, ...scene.blocks.flatMap(partsOf)])) {
    if (leaf.type === "math") attempt(leaf.line, "in a formula", () => renderMath(leaf.tex, leaf.isDisplay));
    const quantities = (link && leaf.type === "braces" && scene.numbers.get(leaf.source)?.quantities) || [];
    if (link && leaf.type === "braces")
      attempt(leaf.line, `in {${leaf.source.slice(0, 60)}}`, () =>
        quantities.map((quantity) => requestFor(quantity, link.setup)),
      );
  }
  if (!link) return { ...scene, mistakes, display: null };
  const { setup } = link;
  attempt(scene.line, "in this scene’s goal", () =>
    scene.goal?.quantities.map((quantity) => requestFor(quantity, setup)),
  );
  const sliders = scene.sliders.filter(({ key, min, max, line }) =>
    attempt(line, `in the slider for ${key}`, () =>
      [min, max].map((end) => withChanges(edit(setup, key, String(end), setup), {})),
    ),
  );
  return { ...scene, sliders, mistakes, display: { link, ...figuresOf(scene, link) } };
}

/** Repairs what mail or an editor has done to the link, if it does not open as it stands. @param {string} text @returns {ParsedLink} */
function parseSceneLink(text) {
  const candidates = repairsOf(text.slice(1));
  const opens = (/** @type {string} */ candidate) => {
    try {
      return Boolean(parseLink(`#${candidate}`));
    } catch {
      return false;
    }
  };
  const repaired = `#${candidates.find(opens) ?? candidates.at(-1)}`;
  const link = parseLink(
    new URLSearchParams(repaired.slice(1)).has("seed") ? repaired : `${repaired}&seed=${DEFAULT_SEED}`,
  );
  return { ...link, options: without(/** @type {Setup} */ (link.options), ...PLACE_KEYS, ...MODE_KEYS) };
}

/** @param {SceneText} scene @param {ParsedLink} link */
function figuresOf({ exhibit }, { options }) {
  if (exhibit) return { view: "exhibit", figures: [exhibit] };
  if (options.view === "samplers") return { view: "samplers", figures: ["pass"] };
  const { show, panel = "none" } = options;
  const inOrder = (/** @type {string} */ names) => PANEL_NAMES.filter((name) => names.split(",").includes(name));
  if (options.view === "experiment")
    return { view: "explore", figures: [...inOrder(show ?? "graph"), EXPERIMENT_PANEL] };
  return { view: "explore", figures: inOrder(show ?? (panel === "none" ? DEFAULT_PANELS : panel)) };
}

/** Whether a scene's words describe a setup: it may differ only in the seed, and in what the scene lets students change. @param {Scene} scene @param {Setup} setup */
export function describes({ display, sliders, tool }, setup) {
  if (!display || tool === "place" || tool === "edges") return true;
  let own = display.link.setup;
  try {
    // Moving one slider can move other keys, as a small n lowers k.
    for (const { key } of sliders)
      if (setup[key] !== undefined && setup[key] !== own[key]) own = edit(own, key, setup[key], own);
    const free = ["seed", "sampler", tool ? "start" : "", ...sliders.map(({ key }) => key)];
    return JSON.stringify(without(withChanges(own, {}), ...free)) === JSON.stringify(without(setup, ...free));
  } catch {
    return false;
  }
}
