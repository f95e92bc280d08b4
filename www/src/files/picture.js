// A figure as an exported picture, with its title above and a caption below.

import { CanvasSurface } from "../draw/canvas.js";
import { FONT, Pen, wrapped } from "../draw/pen.js";
import { SvgSurface } from "../draw/svg.js";
import { theme } from "../draw/theme.js";

/** @import { Exportable } from "../draw/figure.js" */

/** Pixels of a PNG for each unit of the drawing. Three is sharp enough for a slide. */
const PNG_SCALE = 3;
const TITLE_ROOM = 30;
/** The height of a line of the caption, and the width of a letter. */
const CAPTION = { line: 16, letter: 5.8 };

/** A canvas draws text in a fallback font until the real font has loaded, so load it first. */
export const loadFonts = () =>
  Promise.allSettled(["", "italic"].map((style) => document.fonts.load(`${style} 16px ${FONT}`, "aχ")));

export class Picture {
  #figure;
  #size;

  /** @param {Exportable} figure @param {string} caption the longest caption that the picture will be given */
  constructor(figure, caption) {
    this.#figure = figure;
    // Use the figure's size on screen, with a minimum for figures that are hidden or small.
    this.#size = {
      width: Math.round(Math.max(figure.size.width, 480)),
      height: Math.round(Math.max(figure.size.height, 220)),
    };
    this.width = this.#size.width;
    this.height = TITLE_ROOM + this.#size.height + 8 + CAPTION.line * this.#lines(caption).length;
  }

  /** @param {string} caption */
  async png(caption) {
    await loadFonts();
    const canvas = new OffscreenCanvas(this.width * PNG_SCALE, this.height * PNG_SCALE);
    this.paint(new CanvasSurface(canvas, PNG_SCALE, theme.value.ground), caption);
    return canvas.convertToBlob();
  }

  /** @param {string} caption */
  svg(caption) {
    const box = { x: 0, y: -TITLE_ROOM, width: this.width, height: this.height };
    const surface = new SvgSurface(box, theme.value.ground, this.#figure.title);
    this.#draw(surface, caption);
    return new Blob([String(surface)], { type: "image/svg+xml" });
  }

  /** @param {CanvasSurface} surface @param {string} caption @param {object} [changes] overrides for the figure's scene */
  paint(surface, caption, changes) {
    surface.clear(TITLE_ROOM);
    this.#draw(surface, caption, changes);
  }

  /** @param {string} caption */
  #lines(caption) {
    return wrapped(caption, (this.#size.width - 20) / CAPTION.letter);
  }

  /** @param {import("../draw/pen.js").Surface} surface @param {string} caption @param {object} [changes] */
  #draw(surface, caption, changes) {
    const { width, height } = this.#size;
    this.#figure.drawOn(surface, this.#size, { changes });
    const pen = new Pen(surface, width, height, theme.value);
    pen.text(this.#figure.title, 10, -TITLE_ROOM / 2, { size: 16, align: "start", colour: theme.value.ink });
    for (const [index, line] of this.#lines(caption).entries())
      pen.math(line, 10, height + 12 + CAPTION.line * index, { size: 12, align: "start" });
  }
}

/** @param {string} name @param {Blob} blob */
export function save(name, blob) {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(blob),
    download: `dtsep-${name}`,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
