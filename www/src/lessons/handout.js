// A lesson on paper: every scene with its words and pictures, and then the answers. Printing cannot wait for a worker,
// so the pictures are computed beforehand, once the lesson has been open for a moment.

import { element } from "../dom.js";
import { engineWorker } from "../engine/remote.js";
import { printedFigure } from "../files/print.js";
import { isFramed } from "../host.js";
import { EXPERIMENT_PANEL } from "./lesson.js";
import { pictureOfExperiment } from "./printed-experiment.js";
import { picturesOf } from "./printed-pictures.js";
import { isEnglish, languageOf, Renderer } from "./render.js";

/** @import { Block } from "./format/blocks.js" */
/** @import { Lesson, Scene } from "./lesson.js" */
/** @import { Numbers } from "./numbers.js" */
/** @import { Picture } from "./printed-pictures.js" */

/** Milliseconds to wait before starting, that a scene's run may take, and that its experiment may take. */
const TIME = { delay: 2500, scene: 10_000, experiment: 30_000 };
const SIZE = { width: 720, height: 230 };

export class Handout {
  #engine;
  #worker;
  #numbers;
  #lesson;
  /** The pictures of each scene that is ready. @type {Map<Scene, Picture[]>} */
  #pictures = new Map();
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #isCancelled = false;
  /** Stops the experiment that is running. @type {AbortController | undefined} */
  #experiment;

  /** @param {WebAssembly.Module} engine @param {Numbers} numbers @param {Lesson} lesson */
  constructor(engine, numbers, lesson) {
    this.#engine = engine;
    this.#worker = engineWorker(engine);
    this.#numbers = numbers;
    this.#lesson = lesson;
    // A frame prints only the scene that it shows.
    if (!isFramed) this.#timer = setTimeout(() => this.prepare(), TIME.delay);
  }

  /** @type {Promise<void> | undefined} */
  #preparation;

  /** Resolves once every picture and number is ready. */
  prepare() {
    this.#preparation ??= this.#prepareScenes();
    return this.#preparation;
  }

  cancel() {
    this.#isCancelled = true;
    this.#experiment?.abort();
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
      this.#rowOf(scene),
      ...scene.blocks.flatMap((block) => forStudents(block, renderer)),
    );
    const solutions = scene.blocks.flatMap((block) => solutionOf(block, renderer));
    const answers = solutions.length > 0 ? [heading("h3"), ...solutions] : [];
    renderer.stop();
    return { section, answers };
  }

  /** @param {Scene} scene */
  #rowOf(scene) {
    const pictures = this.#pictures.get(scene) ?? [];
    if (pictures.length === 0)
      return element("p", { class: "hint", lang: "en" }, "Open the lesson to see this scene’s picture.");
    const total = Math.max(
      2,
      pictures.reduce((sum, { share }) => sum + share, 0),
    );
    const figures = pictures.map(({ title, share, draw }) => {
      const figure = printedFigure(title, { width: (SIZE.width * share) / total, height: SIZE.height }, draw);
      figure.style.width = `${(100 * share) / total}%`;
      return figure;
    });
    return element("div", { class: "row", dir: "ltr", lang: "en" }, ...figures);
  }

  async #prepareScenes() {
    for (const scene of this.#lesson.scenes) {
      const { display } = scene;
      if (!display || this.#isCancelled) continue;
      for (const expression of scene.numbers.values()) this.#numbers.outcomeOf(expression, display.link.setup);
      const timer = setTimeout(() => this.#worker.stop(new Error("too slow")), TIME.scene);
      // A scene that cannot run, or is too slow, is printed without its pictures.
      this.#pictures.set(scene, await picturesOf(this.#worker, display, scene.isPrediction).catch(() => []));
      clearTimeout(timer);
    }
    this.#worker.stop();
    // Experiments take the longest, so they come last.
    for (const scene of this.#lesson.scenes) await this.#addExperiment(scene);
    await this.#numbers.done;
  }

  /** @param {Scene} scene */
  async #addExperiment(scene) {
    const { display, isPrediction } = scene;
    if (!display?.figures.includes(EXPERIMENT_PANEL) || this.#isCancelled) return;
    this.#experiment = new AbortController();
    const timer = setTimeout(() => this.#experiment?.abort(), TIME.experiment);
    const stop = this.#experiment.signal;
    const plots = await pictureOfExperiment(this.#engine, display.link, isPrediction, stop).catch(() => []);
    clearTimeout(timer);
    this.#pictures.get(scene)?.push(...plots);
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
