// A figure as an exported picture, with its title above and a caption below.

import { CanvasSurface } from "../draw/canvas.js";
import { fontFaceRule, fontFiles } from "../draw/fonts.js";
import { Pen, wrapped } from "../draw/pen.js";
import { SvgSurface } from "../draw/svg.js";
import { loadFonts } from "../draw/text.js";
import { theme } from "../draw/theme.js";

/** @import { Exportable } from "../draw/figure.js" */

/** Turns the figure's scene into the one to draw. @typedef {<Scene>(scene: Scene) => Scene} SceneChange */

/** Pixels of a PNG for each unit of the drawing. Three is sharp enough for a slide. */
const PNG_SCALE = 3;
const TITLE_ROOM = 30;
/** The height of a line of the caption, and the width of a letter. */
const CAPTION = { line: 16, letter: 5.8 };

export class Picture {
  #figure;
  #size;

  /** @param {Exportable} figure @param {string} caption the longest caption that the picture will be given */
  constructor(figure, caption) {
    this.#figure = figure;
    this.#size = figure.exportSize;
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
  async svg(caption) {
    const faces = await Promise.all((await fontFiles()).map(fontFaceRule));
    const box = { x: 0, y: -TITLE_ROOM, width: this.width, height: this.height };
    const surface = new SvgSurface(box, theme.value.ground, this.#figure.title);
    surface.addStyle(faces.join(""));
    this.#draw(surface, caption);
    return new Blob([String(surface)], { type: "image/svg+xml" });
  }

  /** @param {CanvasSurface} surface @param {string} caption @param {SceneChange} [change] */
  paint(surface, caption, change) {
    surface.clear(TITLE_ROOM);
    this.#draw(surface, caption, change);
  }

  /** @param {string} caption */
  #lines(caption) {
    return wrapped(caption, (this.#size.width - 20) / CAPTION.letter);
  }

  /** @param {import("../draw/pen.js").Surface} surface @param {string} caption @param {SceneChange} [change] */
  #draw(surface, caption, change) {
    const { width, height } = this.#size;
    this.#figure.drawWith(new Pen(surface, width, height, theme.value), change);
    const pen = new Pen(surface, width, height, theme.value);
    pen.text(this.#figure.title, 10, -TITLE_ROOM / 2, { size: 16, align: "start", colour: theme.value.ink });
    for (const [index, line] of this.#lines(caption).entries())
      pen.math(line, 10, height + 12 + CAPTION.line * index, { size: 12, align: "start" });
  }
}
