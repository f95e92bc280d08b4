// A canvas that redraws itself, at most once a frame, when its scene, size or theme changes.
// The drawing is recorded here, and painted by a worker.

import { effect } from "@preact/signals-core";
import { element } from "../dom.js";
import { throttle } from "../timing.js";
import { fontChanges, paint, painter } from "./painter.js";
import { Pen } from "./pen.js";
import { Recorder } from "./recording.js";
import { schedule } from "./scheduler.js";
import { theme } from "./theme.js";

/** @import { Point, Surface } from "./pen.js" */
/** @import { Theme } from "./theme.js" */

/**
 * A way to show a scene: as a picture, and in words for those who cannot see it. While it
 * is moving it is drawn in every frame; otherwise it may have to wait its turn.
 * @template Scene
 * @typedef {{ draw(pen: Pen, scene: Scene): void, describe(scene: Scene): string, isMoving?(scene: Scene): boolean }} View
 */

/** What exporting needs of a figure. @typedef {Pick<Figure<unknown>, "name" | "title" | "host" | "size" | "drawOn" | "hasScene" | "glides">} Exportable */

/** Every figure made so far. @type {Exportable[]} */
export const figures = [];

/** @template Scene */
export class Figure {
  canvas = element("canvas", { role: "img" });
  host = element("div", { class: "figure" }, this.canvas);
  /** In units of the drawing, which grow with the page's type. */
  size = { width: 0, height: 0 };

  #view;
  /** @type {Scene | null} */
  #scene = null;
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
  #relabel = throttle(500, (/** @type {Scene} */ scene) => {
    this.canvas.ariaLabel = `${this.title}. ${this.#view.describe(scene)}`;
  });

  /** @param {string} name for files @param {string} title @param {View<Scene>} view @param {() => Scene | null} sceneOf reads signals */
  constructor(name, title, view, sceneOf) {
    this.name = name;
    this.title = this.canvas.ariaLabel = title;
    this.#view = view;
    figures.push(this);
    painter.call("adopt", this.#number, this.canvas.transferControlToOffscreen());
    effect(() => {
      this.#scene = sceneOf();
      schedule(this.#redraw);
    });
    const rebuild = () => {
      this.#recorder = null;
      schedule(this.#redraw);
    };
    theme.subscribe(rebuild);
    fontChanges.subscribe(rebuild);
    // Zooming, or moving to another screen, changes the pixel ratio and not always the box.
    addEventListener("resize", rebuild);
    new ResizeObserver(rebuild).observe(this.host);
  }

  get hasScene() {
    return this.#scene !== null;
  }

  /** Whether the view has particles that glide from step to step. */
  get glides() {
    return this.#view.isMoving !== undefined;
  }

  /** @param {Surface} surface @param {{ width: number, height: number }} size @param {{ colours?: Theme, changes?: object }} [instead] of the theme in force, and of parts of the scene */
  drawOn(surface, { width, height }, { colours = theme.peek(), changes } = {}) {
    if (this.#scene !== null)
      this.#view.draw(new Pen(surface, width, height, colours), changes ? { ...this.#scene, ...changes } : this.#scene);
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
    if (this.#isBehind) return 0;
    const spec = this.#recorder ? null : this.#canvasSpec();
    this.#recorder ??= new Recorder();
    if (!(this.size.width >= 40 && this.size.height >= 40)) return 0;
    this.drawOn(this.#recorder, this.size);
    if (this.#scene !== null) this.#relabel(this.#scene);
    this.#unpainted++;
    const spent = await paint({ figure: this.#number, spec, recording: this.#recorder.take() });
    this.#unpainted--;
    if (this.#isBehind) schedule(this.#redraw);
    return spent;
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
    return { width: Math.round(width * scale), height: Math.round(height * scale), scale, ground: theme.peek().ground };
  }
}
