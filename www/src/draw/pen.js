// What a view draws with. The same drawing serves the screen, a PNG and an SVG.

import { spans } from "../notation.js";

/** @import { TextSpan } from "../notation.js" */
/** @import { Theme } from "./theme.js" */

/** @typedef {Pick<CanvasPath, "moveTo" | "lineTo" | "arc" | "rect" | "closePath">} Path */
/** @typedef {{ fill?: string, stroke?: string, width?: number, dash?: number[], opacity?: number }} Style */
/** `halo` rings the letters with the ground, to part them from lines. @typedef {{ size?: number, colour?: string, align?: "start" | "middle" | "end", halo?: boolean }} TextStyle */
/** @typedef {{ x: number, y: number, width: number, height: number }} Box */
/** A line does not join a point to the one before if there is a `gap`. @typedef {{ x: number, y: number, gap?: boolean }} Point */

/** Rows of cells, each holding a place in `colours`, which are written as #rrggbb. @typedef {{ columns: number, values: Uint8Array, colours: string[] }} Cells */

/**
 * @typedef {object} Surface
 * @property {(style: Style, trace: (path: Path) => void) => void} shape
 * @property {(spans: TextSpan[], x: number, y: number, textStyle: Required<TextStyle>) => void} write y is the baseline
 * @property {(box: Box, cells: Cells) => void} cells
 * @property {(box: Box, draw: () => void) => void} clip
 * @property {(key: unknown[], draw: () => void) => void} backdrop
 */

export const FONT = '"STIX Two Text", "Times New Roman", serif';
/** The size of raised and lowered letters, and how far they move, in ems. */
export const SCRIPT = { size: 0.72, rise: 0.38, drop: 0.2 };

export class Pen {
  #surface;

  /** @param {Surface} surface @param {number} width @param {number} height @param {Theme} theme */
  constructor(surface, width, height, theme) {
    this.#surface = surface;
    this.width = width;
    this.height = height;
    this.theme = theme;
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

  /** A picture of more cells than could be drawn as shapes. @param {Box} box @param {Cells} cells */
  cells(box, cells) {
    this.#surface.cells(box, cells);
  }

  /** Text exactly as given, centred on y. @param {string} text @param {number} x @param {number} y @param {TextStyle} [textStyle] */
  text(text, x, y, textStyle) {
    this.#write([{ text }], x, y, textStyle);
  }

  /** Text in the notation of notation.js. @param {string} notation @param {number} x @param {number} y @param {TextStyle} [textStyle] */
  math(notation, x, y, textStyle) {
    this.#write(spans(notation), x, y, textStyle);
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

  /** What is drawn first and stays the same while the parts of `key` do, so that a screen can keep it. @param {unknown[]} key @param {() => void} draw */
  backdrop(key, draw) {
    this.#surface.backdrop(key, draw);
  }

  /** @param {TextSpan[]} parts @param {number} x @param {number} y @param {TextStyle} [textStyle] */
  #write(parts, x, y, { size = 14, colour = this.theme.muted, align = "middle", halo = false } = {}) {
    this.#surface.write(parts, x, y + 0.32 * size, { size, colour, align, halo });
  }
}

/** Breaks words into lines. @param {string} text @param {number} letters in a line, where the words allow */
export const wrapped = (text, letters) =>
  text.match(new RegExp(`\\S.{0,${Math.max(1, Math.floor(letters) - 1)}}(?= |$)|\\S+`, "g")) ?? [];

/** @param {Path} path @param {Point[]} points */
export function through(path, points) {
  for (const [index, { x, y, gap }] of points.entries()) {
    if (index === 0 || gap) path.moveTo(x, y);
    else path.lineTo(x, y);
  }
}

/** @param {Path} path @param {Point} centre @param {number} radius */
export function circle(path, { x, y }, radius) {
  path.moveTo(x + radius, y);
  path.arc(x, y, radius, 0, 2 * Math.PI);
}
