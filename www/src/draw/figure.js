// A canvas that redraws itself, at most once a frame, when its scene, size or theme changes.
// The drawing is recorded here, and painted by a worker.

import { effect, signal } from "@preact/signals-core";
import { element } from "../dom.js";
import { isAwake } from "../host.js";
import { throttle } from "../timing.js";
import { Annotations } from "./annotations.js";
import { handOver, paint, repaints } from "./painter.js";
import { Pen } from "./pen.js";
import { Recorder } from "./recording.js";
import { schedule } from "./scheduler.js";
import { theme } from "./theme.js";

/** @import { Point } from "./pen.js" */

/**
 * A way to show a scene: as a picture, and in words for those who cannot see it.
 * @template Scene
 * @template [Geometry=void] where things were drawn, so that pointers can find them
 * @typedef {{
 *   draw(pen: Pen, scene: Scene, previous?: Geometry): Geometry | void,
 *   describe(scene: Scene, geometry?: Geometry): string,
 *   isMoving?(scene: Scene): boolean,
 *   drawForExport?(pen: Pen, scene: Scene): void,
 *   exportWidthFactor?(scene: Scene): number,
 * }} View
 * A moving view is drawn in every frame; any other may have to wait its turn. An export has no page around it, so a
 * view may draw more for one, and ask for more width.
 */

/** What exporting needs of a figure. @typedef {Pick<Figure<unknown, unknown>, "name" | "title" | "host" | "exportSize" | "drawWith" | "hasScene" | "glides">} Exportable */

/** A figure with a shorter side than this is hidden or squeezed flat, and is not drawn. */
const MIN_SIDE = 40;
const MIN_EXPORT = { width: 480, height: 220 };

/** Every figure made so far. @type {Exportable[]} */
export const figures = [];

/** @template Scene @template [Geometry=void] */
export class Figure {
  #annotations = new Annotations();
  canvas = element("canvas", { role: "img" });
  host = element("div", { class: "figure" }, this.canvas, this.#annotations.element);
  /** In units of the drawing, which grow with the page's type. */
  size = { width: 0, height: 0 };
  /** What the latest drawing returned. */
  geometry = signal(/** @type {Geometry | undefined} */ (undefined));

  #view;
  /** @type {Scene | null} */
  #scene = null;
  #minTextSize = 0;
  /** Where the pointer is, if it is on the canvas. @type {Point | null} */
  #pointer = null;
  #hasReadings = false;
  #number = figures.length;
  /** Null when the canvas has to be set up anew. @type {Recorder | null} */
  #recorder = null;
  #redraw = {
    paint: () => this.#paint(),
    isUrgent: () => this.#scene !== null && Boolean(this.#view.isMoving?.(this.#scene)),
    cost: 0,
  };
  /** Drawings that the painter has yet to finish, and whether a newer one is waiting for it. */
  #unpainted = 0;
  #isBehind = false;
  #relabel = throttle(500, (/** @type {[Scene, Geometry | undefined]} */ [scene, geometry]) => {
    this.canvas.ariaLabel = `${this.title}. ${this.#view.describe(scene, geometry)}`;
  });

  /** @param {string} name for files @param {string} title @param {View<Scene, Geometry>} view @param {() => Scene | null} sceneOf reads signals */
  constructor(name, title, view, sceneOf) {
    this.name = name;
    this.title = this.canvas.ariaLabel = title;
    this.#view = view;
    figures.push(this);
    handOver(this.#number, this.canvas);
    effect(() => {
      this.#scene = sceneOf();
      if (this.#isVisible) schedule(this.#redraw);
    });
    const rebuild = () => {
      this.#recorder = null;
      schedule(this.#redraw);
    };
    theme.subscribe(rebuild);
    repaints.subscribe(rebuild);
    // Zooming, or moving to another screen, changes the pixel ratio and not always the box.
    addEventListener("resize", rebuild);
    new ResizeObserver(rebuild).observe(this.host);
    this.#followPointer();
  }

  get #isVisible() {
    return this.size.width >= MIN_SIDE && this.size.height >= MIN_SIDE;
  }

  get hasScene() {
    return this.#scene !== null;
  }

  /** The size on screen, with a minimum for a figure that is hidden or small. */
  get exportSize() {
    const factor = (this.#scene !== null && this.#view.exportWidthFactor?.(this.#scene)) || 1;
    return {
      width: Math.round(Math.max(this.size.width, MIN_EXPORT.width) * factor),
      height: Math.round(Math.max(this.size.height, MIN_EXPORT.height)),
    };
  }

  /** Whether the view has particles that glide from step to step. */
  get glides() {
    return this.#view.isMoving !== undefined;
  }

  /** Draws the figure for an export. @param {Pen} pen @param {<Own>(scene: Own) => Own} [change] turns the scene on screen into the one to draw */
  drawWith(pen, change) {
    if (this.#scene === null) return;
    const scene = change ? change(this.#scene) : this.#scene;
    if (this.#view.drawForExport) this.#view.drawForExport(pen, scene);
    else this.#view.draw(pen, scene, this.geometry.peek());
  }

  /** Where a pointer is, in units of the drawing. @param {MouseEvent} event @returns {Point} */
  locate({ clientX, clientY }) {
    const { left, top, width } = this.canvas.getBoundingClientRect();
    const scale = this.size.width / width;
    return { x: (clientX - left) * scale, y: (clientY - top) * scale };
  }

  /** Resolves to the painter's milliseconds. */
  async #paint() {
    this.#isBehind = this.#unpainted > (this.#redraw.isUrgent() ? 1 : 0);
    if (this.#isBehind || !isAwake.peek()) return 0;
    const spec = this.#recorder ? null : this.#canvasSpec();
    this.#recorder ??= new Recorder();
    if (!this.#isVisible) return 0;
    this.#record(this.#recorder);
    this.#unpainted++;
    const spent = await paint(this.canvas, { figure: this.#number, spec, recording: this.#recorder.take() });
    this.#unpainted--;
    if (this.#isBehind) schedule(this.#redraw);
    return spent;
  }

  /** @param {Recorder} recorder */
  #record(recorder) {
    const screen = { minTextSize: this.#minTextSize, pointer: this.#pointer };
    const pen = new Pen(recorder, this.size.width, this.size.height, theme.peek(), screen);
    if (this.#scene !== null) {
      this.geometry.value = this.#view.draw(pen, this.#scene, this.geometry.peek()) ?? undefined;
      this.#relabel([this.#scene, this.geometry.peek()]);
    }
    this.#hasReadings = pen.reading !== undefined;
    this.#annotations.update(pen);
  }

  #followPointer() {
    /** @param {Point | null} pointer */
    const pointAt = (pointer) => {
      this.#pointer = pointer;
      if (this.#hasReadings) schedule(this.#redraw);
    };
    this.canvas.addEventListener("pointermove", (event) => pointAt(this.locate(event)));
    this.canvas.addEventListener("pointerdown", (event) => pointAt(this.locate(event)));
    // A finger hides what it points at, so its reading stays until the next touch elsewhere.
    this.canvas.addEventListener("pointerleave", (event) => event.pointerType === "touch" || pointAt(null));
    addEventListener("pointerdown", (event) => this.#pointer && event.target !== this.canvas && pointAt(null));
  }

  /** Its room as the page is laid out now, and how many CSS pixels make a unit of the drawing. */
  measure() {
    const zoom = Number.parseFloat(getComputedStyle(this.host).fontSize) / 16;
    return { width: this.host.clientWidth / zoom, height: this.host.clientHeight / zoom, zoom };
  }

  #canvasSpec() {
    const { width, height, zoom } = this.measure();
    const scale = zoom * devicePixelRatio;
    this.size = { width, height };
    // The style sheet gives the smallest text in pixels, and presenter mode raises it.
    this.#minTextSize = Number.parseFloat(getComputedStyle(this.host).getPropertyValue("--min-text")) / zoom;
    return { width: Math.round(width * scale), height: Math.round(height * scale), scale, ground: theme.peek().ground };
  }
}
