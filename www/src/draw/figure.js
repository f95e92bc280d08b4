// A canvas that redraws itself, at most once a frame, when its scene, size or theme changes.

import { effect } from "@preact/signals-core";
import { element } from "../dom.js";
import { throttle } from "../timing.js";
import { CanvasSurface } from "./canvas.js";
import { Pen } from "./pen.js";
import { schedule } from "./scheduler.js";
import { theme } from "./theme.js";

/** @import { Point, Surface } from "./pen.js" */

/**
 * A way to show a scene: as a picture, and in words for those who cannot see it. While it
 * is moving it is drawn in every frame; otherwise it may have to wait its turn.
 * @template Scene
 * @typedef {{ draw(pen: Pen, scene: Scene): void, describe(scene: Scene): string, isMoving?(scene: Scene): boolean }} View
 */

/** What exporting needs of a figure. @typedef {Pick<Figure<unknown>, "name" | "title" | "host" | "size" | "drawOn" | "hasScene">} Exportable */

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
  /** Null when it has to be made anew. @type {CanvasSurface | null} */
  #surface = null;
  #job = {
    paint: () => this.#paint(),
    // A canvas that has just been resized is stretched until it is drawn again.
    isUrgent: () => !this.#surface || (this.#scene !== null && Boolean(this.#view.isMoving?.(this.#scene))),
    cost: 0,
  };
  #relabel = throttle(500, (/** @type {Scene} */ scene) => {
    this.canvas.ariaLabel = `${this.title}. ${this.#view.describe(scene)}`;
  });

  /** @param {string} name for files @param {string} title @param {View<Scene>} view @param {() => Scene | null} sceneOf reads signals */
  constructor(name, title, view, sceneOf) {
    this.name = name;
    this.title = this.canvas.ariaLabel = title;
    this.#view = view;
    figures.push(this);
    effect(() => {
      this.#scene = sceneOf();
      schedule(this.#job);
    });
    const rebuild = () => {
      this.#surface = null;
      schedule(this.#job);
    };
    theme.subscribe(rebuild);
    document.fonts.addEventListener("loadingdone", rebuild);
    // Zooming, or moving to another screen, changes the pixel ratio and not always the box.
    addEventListener("resize", rebuild);
    new ResizeObserver(rebuild).observe(this.host);
  }

  get hasScene() {
    return this.#scene !== null;
  }

  /** @param {Surface} surface @param {{ width: number, height: number }} size */
  drawOn(surface, { width, height }) {
    if (this.#scene !== null) this.#view.draw(new Pen(surface, width, height, theme.peek()), this.#scene);
  }

  /** Where a pointer is, in units of the drawing. @param {MouseEvent} event @returns {Point} */
  locate({ clientX, clientY }) {
    const { left, top, width } = this.canvas.getBoundingClientRect();
    const scale = this.size.width / width;
    return { x: (clientX - left) * scale, y: (clientY - top) * scale };
  }

  #paint() {
    this.#surface ??= this.#makeSurface();
    if (!(this.size.width >= 40 && this.size.height >= 40)) return;
    this.#surface.clear();
    this.drawOn(this.#surface, this.size);
    if (this.#scene !== null) this.#relabel(this.#scene);
  }

  /** Its room as the page is laid out now, and how many CSS pixels make a unit of the drawing. */
  measure() {
    const zoom = Number.parseFloat(getComputedStyle(this.host).fontSize) / 16;
    return { width: this.host.clientWidth / zoom, height: this.host.clientHeight / zoom, zoom };
  }

  #makeSurface() {
    const { width, height, zoom } = this.measure();
    this.size = { width, height };
    this.canvas.width = Math.round(width * zoom * devicePixelRatio);
    this.canvas.height = Math.round(height * zoom * devicePixelRatio);
    return new CanvasSurface(this.canvas, zoom * devicePixelRatio, theme.peek().ground);
  }
}
