// A lesson on paper: every scene with its words and pictures, and then the answers. Printing cannot wait for a worker,
// so the pictures are computed beforehand, once the lesson has been open for a moment.

import { element } from "../dom.js";
import { paintOf } from "../draw/paint.js";
import { WHOLE } from "../draw/zoom.js";
import { emptySeries, extend } from "../engine/frames.js";
import { Cancelled, engineWorker } from "../engine/remote.js";
import { printedFigure } from "../files/print.js";
import { whole } from "../notation.js";
import { PANELS } from "../panels/index.js";
import { differences } from "../state/differences.js";
import { DEFAULT_SPEED } from "../state/options.js";
import { isEnglish, languageOf, Renderer } from "./render.js";

/** @import { Setup } from "../state/edits.js" */
/** @import { LayoutName } from "../worker/layout.js" */
/** @import { Block } from "./format/blocks.js" */
/** @import { Display, Lesson, Scene } from "./lesson.js" */
/** @import { Numbers } from "./numbers.js" */

/** A scene that plays is printed as it is after this many seconds, within a limit on the steps. */
const SNAPSHOT = { seconds: 8, maxSteps: 10_000 };
/** Milliseconds to wait before starting, that a run may take to reach its step, and that a scene may take in all. */
const TIME = { delay: 2500, stepping: 1000, scene: 10_000 };
const SIZE = { width: 720, height: 230 };

export class Handout {
  #worker;
  #numbers;
  #lesson;
  /** For each scene that is ready, all that any panel needs to draw it. @type {Map<Scene, { frame: { t: number } }>} */
  #snapshots = new Map();
  #timer;
  #isCancelled = false;

  /** @param {WebAssembly.Module} engine @param {Numbers} numbers @param {Lesson} lesson */
  constructor(engine, numbers, lesson) {
    this.#worker = engineWorker(engine);
    this.#numbers = numbers;
    this.#lesson = lesson;
    this.#timer = setTimeout(() => this.prepare(), TIME.delay);
  }

  /** @type {Promise<void> | undefined} */
  #preparation;

  /** Resolves once every picture is ready. */
  prepare() {
    this.#preparation ??= this.#prepareScenes();
    return this.#preparation;
  }

  cancel() {
    this.#isCancelled = true;
    clearTimeout(this.#timer);
    this.#worker.stop();
  }

  /** The handout, with the pictures and numbers that are ready. */
  render() {
    const lesson = this.#lesson;
    const scenes = lesson.scenes.map((scene, index) => this.#renderScene(scene, index + 1));
    const answers = scenes.flatMap(({ answers }) => answers);
    const title = new Renderer(new Map(), () => undefined, false).render(lesson.title);
    return element(
      "div",
      { class: "handout", ...languageOf(lesson) },
      element("h1", {}, ...title),
      ...scenes.map(({ section }) => section),
      answers.length > 0 &&
        element(
          "section",
          { class: "answers" },
          element("h2", isEnglish(lesson) ? {} : { lang: "en" }, "Answers"),
          ...answers,
        ),
    );
  }

  /** @param {Scene} scene @param {number} number */
  #renderScene(scene, number) {
    const setup = scene.display?.link.setup;
    const renderer = new Renderer(
      scene.numbers,
      (expression) => setup && this.#numbers.outcomeOf(expression, setup),
      false,
    );
    const heading = (/** @type {"h2" | "h3"} */ tag) =>
      element(tag, {}, `${number}. `, ...renderer.render(scene.title));
    const section = element(
      "section",
      {},
      heading("h2"),
      this.#picturesOf(scene),
      ...scene.blocks.flatMap((block) => forStudents(block, renderer)),
    );
    const solutions = scene.blocks.flatMap((block) => solutionOf(block, renderer));
    const answers = solutions.length > 0 ? [heading("h3"), ...solutions] : [];
    renderer.stop();
    return { section, answers };
  }

  /** @param {Scene} scene */
  #picturesOf(scene) {
    const snapshot = this.#snapshots.get(scene);
    if (!snapshot || !scene.display)
      return element("p", { class: "hint", lang: "en" }, "Open the lesson to see this scene’s picture.");
    const { view, figures } = scene.display;
    const panels = PANELS.filter(({ name }) => (view === "explore" ? figures.includes(name) : name === "graph"));
    const shares = panels.map(({ view }) => view.exportWidthFactor?.(snapshot) ?? 1);
    const total = Math.max(
      2,
      shares.reduce((sum, share) => sum + share, 0),
    );
    const pictures = panels.map(({ title, view: { draw, drawForExport = draw } }, index) => {
      const size = { width: (SIZE.width * shares[index]) / total, height: SIZE.height };
      const picture = printedFigure(`${title}, at step ${whole(snapshot.frame.t)}`, size, (pen) =>
        drawForExport(pen, snapshot),
      );
      picture.style.width = `${(100 * shares[index]) / total}%`;
      return picture;
    });
    return element("div", { class: "row", dir: "ltr", lang: "en" }, ...pictures);
  }

  async #prepareScenes() {
    for (const scene of this.#lesson.scenes) {
      const { display } = scene;
      if (!display || this.#isCancelled) continue;
      for (const expression of scene.numbers.values()) this.#numbers.outcomeOf(expression, display.link.setup);
      if (display.view === "experiment") continue;
      const timer = setTimeout(() => this.#worker.stop(new Error("too slow")), TIME.scene);
      // A scene that cannot run, or is too slow, is printed without its picture.
      const snapshot = await this.#snapshotOf(scene, display).catch(() => null);
      clearTimeout(timer);
      if (snapshot) this.#snapshots.set(scene, snapshot);
    }
    this.#worker.stop();
  }

  /** @param {Scene} scene @param {Display} display */
  async #snapshotOf({ isPrediction }, { link, view }) {
    const { options, setup } = link;
    const speed = options.speed === "max" ? Infinity : Number(options.speed ?? DEFAULT_SPEED);
    const playsTo = Math.min(SNAPSHOT.maxSteps, Math.ceil(SNAPSHOT.seconds * speed));
    const showsAnswers = !isPrediction && options.answers !== "0";
    const first = await this.#runOf(
      setup,
      isPrediction || view !== "explore" ? 0 : link.t || playsTo,
      link,
      showsAnswers,
    );
    const second = link.second && (await this.#runOf(link.second.setup, first.frame.t, link, showsAnswers));
    if (second && second.frame.t !== first.frame.t) return null;
    const labels = second
      ? differences([first, second].map(({ stage, exact }) => ({ setup: stage.setup, exact })))
      : [""];
    const followed = options.follow ? Number(options.follow) - 1 : null;
    const still = {
      motion: null,
      racing: false,
      marks: null,
      cycle: null,
      focus: WHOLE,
      zoom: 1,
      pinnedAt: null,
      kept: [],
      isStale: false,
    };
    const chosen = {
      followed,
      marked: followed,
      shaded: options.shade === "1",
      showsFlows: options.flow === "1",
      rowOrder: options.rows,
    };
    return { ...still, ...chosen, ...first, label: labels[0], second: second && { ...second, label: labels[1] } };
  }

  /** @param {Setup} setup @param {number} t @param {Display["link"]} link @param {boolean} showsAnswers */
  async #runOf(setup, t, { options }, showsAnswers) {
    if (this.#isCancelled) throw new Cancelled();
    const worker = this.#worker;
    const stage = await worker.call("sketch", setup, /** @type {LayoutName | undefined} */ (options.layout) ?? null);
    const exact = await worker.call("open", setup);
    const followed = showsAnswers && options.follow ? Number(options.follow) - 1 : null;
    const needs = {
      followed,
      flows: options.flow === "1" && stage.countsFlows,
      meanOccupancy: showsAnswers && setup.start !== undefined,
    };
    const { frame } = await worker.call("seek", t, TIME.stepping, needs);
    const series = emptySeries();
    extend(series, frame);
    const paint = paintOf(stage, (options.paint ?? (stage.k > 32 ? "start" : "number")) === "start");
    const run = { stage, frame, series, exact, paint };
    if (!showsAnswers) return { ...run, modes: "they would give the answer away" };
    await worker.call("openExact", setup);
    const [theory, current, stationary, modes] = await Promise.all([
      worker.call("theory"),
      worker.call("current"),
      worker.call("stationary"),
      worker.call("modes"),
    ]);
    return { ...run, theory, current, stationary, modes };
  }
}

/** A block as students get it: choices have empty boxes, and answers are left out. @param {Block} block @param {Renderer} renderer */
function forStudents(block, renderer) {
  if (block.kind === "answer") return [];
  if (block.kind === "hint")
    return element("div", { class: "hint" }, element("i", { lang: "en" }, "Hint"), ...renderer.render(block.parts));
  if (block.kind !== "question") return renderer.render(block.parts);
  const choices = block.choices.map(({ label }) => element("li", {}, ...renderer.render(label)));
  return [element("p", {}, ...renderer.render(block.prompt)), element("ul", { class: "choices" }, ...choices)];
}

/** @param {Block} block @param {Renderer} renderer */
function solutionOf(block, renderer) {
  if (block.kind !== "question") return block.kind === "answer" ? renderer.render(block.parts) : [];
  return block.choices
    .filter(({ isRight }) => isRight)
    .flatMap(({ label, reply }) => [
      element("p", {}, element("strong", {}, ...renderer.render(label))),
      ...renderer.render(reply),
    ]);
}
