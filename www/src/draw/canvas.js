// Drawing on a canvas.

import { channelsOf } from "./colour.js";
import { FONT, SCRIPT, SHARE_BEFORE_ANCHOR } from "./text.js";

/** @import { TextSpan } from "../notation.js" */
/** @import { Box, Cells, FullTextStyle, Path, Style, Surface } from "./pen.js" */

/** Firefox refuses to give a worker the same context twice. @type {WeakMap<OffscreenCanvas, OffscreenCanvasRenderingContext2D>} */
const contexts = new WeakMap();

/** @param {OffscreenCanvas} canvas */
function contextOf(canvas) {
  const context = contexts.get(canvas) ?? canvas.getContext("2d", { alpha: false });
  if (!context) throw new Error("this browser cannot draw on a canvas");
  contexts.set(canvas, context);
  return context;
}

/** A canvas of one size and one ground. @implements {Surface} */
export class CanvasSurface {
  #context;
  #ground;
  #scale;
  /** Fills rectangles as they come, which is several times quicker than as one path. @type {Path} */
  #filler;
  #font = "";
  #family;
  /** Holds a picture of cells at one pixel to a cell, before it is scaled up. @type {OffscreenCanvas | null} */
  #scratch = null;
  /** @type {OffscreenCanvas | null} */
  #kept = null;

  /** @param {OffscreenCanvas} canvas @param {number} scale pixels to a unit of the drawing @param {string} ground @param {number} faces how many font faces this thread has been given */
  constructor(canvas, scale, ground, faces = 0) {
    // Chromium caches the fallback of a font list that it has met, so the list changes whenever a face is added.
    this.#family = `${FONT}, faces-${faces}`;
    const context = contextOf(canvas);
    this.#context = context;
    this.#filler = {
      rect: context.fillRect.bind(context),
      moveTo: context.moveTo.bind(context),
      lineTo: context.lineTo.bind(context),
      arc: context.arc.bind(context),
      closePath: context.closePath.bind(context),
    };
    this.#ground = ground;
    this.#scale = scale;
  }

  /** @param {number} headroom to leave above the drawing */
  clear(headroom = 0) {
    const context = this.#context;
    context.setTransform(this.#scale, 0, 0, this.#scale, 0, 0);
    // Round joins cost much on a jagged curve, and cannot be told from these.
    context.lineJoin = "bevel";
    context.lineCap = "round";
    context.globalAlpha = 1;
    context.fillStyle = this.#ground;
    context.fillRect(0, 0, context.canvas.width / this.#scale + 1, context.canvas.height / this.#scale + 1);
    context.translate(0, headroom);
  }

  /** @param {Style} style @param {(path: Path) => void} trace */
  shape({ fill, stroke, width = 1, dash = [], opacity = 1 }, trace) {
    const context = this.#context;
    context.globalAlpha = opacity;
    if (fill) context.fillStyle = fill;
    context.beginPath();
    trace(stroke ? context : this.#filler);
    if (fill) context.fill();
    if (stroke) this.#stroking(stroke, width, dash).stroke();
  }

  /** @param {TextSpan[]} spans @param {number} x @param {number} y @param {FullTextStyle} textStyle */
  write(spans, x, y, { size, scriptSize, colour, align, halo }) {
    const context = this.#context;
    const widths = spans.map(
      (span) => this.#inFontOf(span, span.shift ? scriptSize : size).measureText(span.text).width,
    );
    let left = x - SHARE_BEFORE_ANCHOR[align] * widths.reduce((sum, width) => sum + width, 0);
    context.globalAlpha = 1;
    context.fillStyle = colour;
    for (const [index, span] of spans.entries()) {
      const baseline = y + size * (span.shift ? (span.shift > 0 ? -SCRIPT.rise : SCRIPT.drop) : 0);
      this.#inFontOf(span, span.shift ? scriptSize : size);
      if (halo) this.#stroking(this.#ground, 3, []).strokeText(span.text, left, baseline);
      context.fillText(span.text, left, baseline);
      left += widths[index];
    }
  }

  /** @param {Box} box @param {Cells} cells */
  cells({ x, y, width, height }, { columns, values, colours }) {
    const image = new ImageData(columns, values.length / columns);
    const palette = new Uint32Array(Uint8Array.from(colours.flatMap((colour) => [...channelsOf(colour), 255])).buffer);
    const pixels = new Uint32Array(image.data.buffer);
    for (let at = 0; at < values.length; at++) pixels[at] = palette[values[at]];
    this.#scratch ??= new OffscreenCanvas(1, 1);
    const scratch = this.#scratch;
    if (scratch.width !== image.width || scratch.height !== image.height)
      Object.assign(scratch, { width: image.width, height: image.height });
    contextOf(scratch).putImageData(image, 0, 0);
    this.#context.globalAlpha = 1;
    this.#context.imageSmoothingEnabled = false;
    this.#context.drawImage(scratch, x, y, width, height);
  }

  /** @param {Box} box @param {() => void} draw */
  clip({ x, y, width, height }, draw) {
    const context = this.#context;
    context.save();
    context.beginPath();
    context.rect(x, y, width, height);
    context.clip();
    draw();
    context.restore();
    this.#font = "";
  }

  /** @template Result @param {unknown[]} _key @param {() => Result} draw */
  backdrop(_key, draw) {
    return draw();
  }

  pixels() {
    const { width, height } = this.#context.canvas;
    return this.#context.getImageData(0, 0, width, height);
  }

  /** Takes a copy of what has been drawn, for `restore` to begin a later drawing with. */
  keep() {
    const { canvas } = this.#context;
    this.#kept ??= new OffscreenCanvas(canvas.width, canvas.height);
    contextOf(this.#kept).drawImage(canvas, 0, 0);
  }

  restore() {
    const { width, height } = this.#context.canvas;
    this.#context.globalAlpha = 1;
    if (this.#kept) this.#context.drawImage(this.#kept, 0, 0, width / this.#scale, height / this.#scale);
  }

  /** @param {string} colour @param {number} width @param {number[]} dash */
  #stroking(colour, width, dash) {
    this.#context.strokeStyle = colour;
    this.#context.lineWidth = width;
    this.#context.setLineDash(dash);
    return this.#context;
  }

  /** Setting a font is slow, even to the one already set. @param {TextSpan} span @param {number} size */
  #inFontOf({ italic }, size) {
    const font = `${italic ? "italic " : ""}${size.toFixed(1)}px ${this.#family}`;
    if (font !== this.#font) this.#context.font = this.#font = font;
    return this.#context;
  }
}
