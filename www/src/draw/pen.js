// What a view draws with. The same drawing serves the screen, a PNG and an SVG.

import { spans } from "../notation.js";
import { insetSurface } from "./inset.js";
import { LabelSpace } from "./label-space.js";
import { SCRIPT, SHARE_BEFORE_ANCHOR, widthOf } from "./text.js";

/** @import { TextSpan } from "../notation.js" */
/** @import { Theme } from "./theme.js" */

/** @typedef {Pick<CanvasPath, "moveTo" | "lineTo" | "arc" | "rect" | "closePath">} Path */
/** @typedef {{ fill?: string, stroke?: string, width?: number, dash?: number[], opacity?: number }} Style */
/** `halo` rings the letters with the ground, to part them from lines. @typedef {{ size?: number, colour?: string, align?: "start" | "middle" | "end", halo?: boolean }} TextStyle */
/** @typedef {Required<TextStyle> & { scriptSize: number }} FullTextStyle */
/** @typedef {{ x: number, y: number, width: number, height: number }} Box */
/** A line does not join a point to the one before if there is a `gap`. @typedef {{ x: number, y: number, gap?: boolean }} Point */

/** Rows of cells, each holding a place in `colours`, which are written as #rrggbb. @typedef {{ columns: number, values: Uint8Array, colours: string[] }} Cells */

/** A label that opens the glossary entry with this id. @typedef {{ id: string, box: Box }} TermLabel */
/** The values of a plot where the pointer is, as lines of notation. @typedef {{ at: Point, lines: string[] }} Reading */

/**
 * @typedef {object} Surface
 * @property {(style: Style, trace: (path: Path) => void) => void} shape
 * @property {(spans: TextSpan[], x: number, y: number, textStyle: FullTextStyle) => void} write y is the baseline
 * @property {(box: Box, cells: Cells) => void} cells
 * @property {(box: Box, draw: () => void) => void} clip
 * @property {<Result>(key: unknown[], draw: () => Result) => Result} backdrop may reuse the drawing and its result
 */

export class Pen {
  /** The labels drawn so far that are terms of the glossary. @type {TermLabel[]} */
  terms = [];
  /** Left undefined by a drawing that has no values to read off. @type {Reading | null | undefined} */
  reading;

  #surface;

  /**
   * @param {Surface} surface
   * @param {number} width
   * @param {number} height
   * @param {Theme} theme
   * @param {{ minTextSize?: number, pointer?: Point | null }} [screen] what only a drawing on screen has
   */
  constructor(surface, width, height, theme, { minTextSize = 0, pointer = null } = {}) {
    this.#surface = surface;
    this.width = width;
    this.height = height;
    this.theme = theme;
    this.minTextSize = minTextSize;
    this.pointer = pointer;
    this.space = new LabelSpace({ width, height });
  }

  /** @param {Style} style @param {(path: Path) => void} trace */
  shape(style, trace) {
    this.#surface.shape(style, trace);
  }

  /** @param {Style} style @param {Box} box */
  box(style, { x, y, width, height }) {
    this.shape(style, (path) => path.rect(x, y, width, height));
  }

  /** @param {Style} style @param {Point[]} points */
  line(style, points) {
    this.shape(style, (path) => through(path, points));
  }

  /** A line that later labels keep clear of. @param {Style} style @param {Point[]} points */
  curve(style, points) {
    this.line(style, points);
    this.space.addCurve(points);
  }

  /** A picture of more cells than could be drawn as shapes. @param {Box} box @param {Cells} cells */
  cells(box, cells) {
    this.#surface.cells(box, cells);
  }

  /** Text exactly as given, centred on y. @param {string} text @param {number} x @param {number} y @param {TextStyle} [textStyle] */
  text(text, x, y, textStyle) {
    this.#write([{ text }], { x, y }, this.#completed(textStyle));
  }

  /** Text in the notation of notation.js. @param {string} notation @param {number} x @param {number} y @param {TextStyle} [textStyle] */
  math(notation, x, y, textStyle) {
    this.#write(spans(notation), { x, y }, this.#completed(textStyle));
  }

  /**
   * Writes a label at the first of the places where it overlaps no curve and no other label. If there is no such
   * place, the label is left out.
   * @param {string | TextSpan[]} words notation, or spans for text that must not be parsed
   * @param {Point[]} places in order of preference
   * @param {TextStyle & { term?: string }} [textStyle] `term` is the id of the glossary entry that the label opens
   * @returns {boolean} whether the label was written
   */
  label(words, places, textStyle = {}) {
    const parts = typeof words === "string" ? spans(words) : words;
    const style = this.#completed(textStyle);
    const width = widthOf(parts, style);
    const rise = parts.some(({ shift }) => shift === 1) ? 0.2 * style.size : 0;
    for (const place of places) {
      const x = place.x - SHARE_BEFORE_ANCHOR[style.align] * width;
      const box = { x, y: place.y - style.size / 2 - rise, width, height: style.size + rise };
      if (!this.space.isFree(box)) continue;
      // Side by side, two labels need a gap, or they read as one.
      this.space.addBox({ ...box, x: x - 2, width: width + 4 });
      if (textStyle.term) this.terms.push({ id: textStyle.term, box });
      this.#write(parts, place, style);
      return true;
    }
    return false;
  }

  /** @param {string} notation @param {number} [size] */
  widthOf(notation, size) {
    return widthOf(spans(notation), this.#completed({ size }));
  }

  /** A sentence in place of a picture. @param {string} notation */
  message(notation) {
    const lines = wrapped(notation, this.width / 7);
    for (const [index, line] of lines.entries())
      this.math(line, this.width / 2, this.height / 2 + 19 * (index - (lines.length - 1) / 2), { size: 15 });
  }

  /** @param {Box} box @param {() => void} draw */
  clip(box, draw) {
    this.#surface.clip(box, draw);
  }

  /** Draws within a box, with a pen whose origin is the box's corner. @param {Box} box @param {(pen: Pen) => void} draw */
  inset(box, draw) {
    const { theme, minTextSize } = this;
    const pointer = this.pointer && { x: this.pointer.x - box.x, y: this.pointer.y - box.y };
    const inner = new Pen(insetSurface(this.#surface, box), box.width, box.height, theme, { minTextSize, pointer });
    this.clip(box, () => draw(inner));
    for (const { id, box: own } of inner.terms)
      this.terms.push({ id, box: { ...own, x: own.x + box.x, y: own.y + box.y } });
    if (inner.reading && this.pointer) this.reading = { ...inner.reading, at: this.pointer };
    else this.reading ??= inner.reading;
  }

  /** Draws the bottom layer. The screen reuses it for as long as the parts of `key` stay the same. @param {unknown[]} key @param {() => void} draw */
  backdrop(key, draw) {
    const { space, terms } = this.#surface.backdrop(key, () => {
      draw();
      return { space: this.space, terms: this.terms };
    });
    this.space = space.copy();
    this.terms = [...terms];
  }

  /** @param {TextStyle} [textStyle] @returns {FullTextStyle} */
  #completed({ size = 14, colour = this.theme.muted, align = "middle", halo = false } = {}) {
    const { minTextSize } = this;
    return {
      size: Math.max(size, minTextSize),
      scriptSize: Math.max(SCRIPT.size * size, minTextSize),
      colour,
      align,
      halo,
    };
  }

  /** @param {TextSpan[]} parts @param {Point} place @param {FullTextStyle} style */
  #write(parts, { x, y }, style) {
    this.#surface.write(parts, x, y + 0.32 * style.size, style);
  }
}

/** Breaks words into lines. @param {string} text @param {number} letters in a line, where the words allow */
export const wrapped = (text, letters) =>
  text.match(new RegExp(`\\S.{0,${Math.max(1, Math.floor(letters) - 1)}}(?= |$)|\\S+`, "g")) ?? [];

/** @param {Path} path @param {Point[]} points */
export function through(path, points) {
  // Unlike `entries()`, an index makes no garbage, and this runs for every point of every curve.
  for (let index = 0; index < points.length; index++) {
    const { x, y, gap } = points[index];
    if (index === 0 || gap) path.moveTo(x, y);
    else path.lineTo(x, y);
  }
}

/** @param {Path} path @param {Point} centre @param {number} radius */
export function circle(path, { x, y }, radius) {
  path.moveTo(x + radius, y);
  path.arc(x, y, radius, 0, 2 * Math.PI);
}
