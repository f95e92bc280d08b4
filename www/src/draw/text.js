// The font of the figures, and the room that text takes in it.

/** @import { TextSpan } from "../notation.js" */

export const FONT = '"STIX Two Text", "Times New Roman", serif';
/** The size of superscripts and subscripts, and how far they rise and drop, in ems. */
export const SCRIPT = { size: 0.72, rise: 0.38, drop: 0.2 };

/** Characters are measured once, at this size. Their widths scale. */
const MEASURED_SIZE = 100;

/** Widths in ems, by character. An italic character is entered with a * before it. @type {Map<string, number>} */
const widths = new Map();
/** @type {OffscreenCanvasRenderingContext2D | null} */
let context = null;

/** A canvas uses a fallback font until the real font has loaded, so load it before measuring or exporting. */
export async function loadFonts() {
  await Promise.allSettled(["", "italic"].map((style) => document.fonts.load(`${style} 16px ${FONT}`, "aχ")));
  widths.clear();
  context = null;
}

/** @param {string} character @param {boolean} italic */
function widthInEms(character, italic) {
  const key = italic ? `*${character}` : character;
  const known = widths.get(key);
  if (known !== undefined) return known;
  context ??= new OffscreenCanvas(1, 1).getContext("2d");
  if (!context) throw new Error("this browser cannot draw on a canvas");
  context.font = `${italic ? "italic " : ""}${MEASURED_SIZE}px ${FONT}`;
  const width = context.measureText(character).width / MEASURED_SIZE;
  widths.set(key, width);
  return width;
}

/** The width of a line of text, without kerning. @param {TextSpan[]} spans @param {{ size: number, scriptSize: number }} sizes */
export function widthOf(spans, { size, scriptSize }) {
  let width = 0;
  for (const { text, italic = false, shift } of spans)
    for (const character of text) width += widthInEms(character, italic) * (shift ? scriptSize : size);
  return width;
}

/** The share of a text's width that lies to the left of its anchor. */
export const SHARE_BEFORE_ANCHOR = { start: 0, middle: 0.5, end: 1 };
