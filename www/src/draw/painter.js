// The main thread's side of the worker that paints the figures.

import { signal } from "@preact/signals-core";
import { Remote } from "../engine/remote.js";
import PainterWorker from "../worker/painter.js?worker&inline";
import { FONT, loadFonts } from "./text.js";

/** @import { PaintRequest } from "../worker/painter.js" */

/** @type {Remote<import("../worker/painter.js").Jobs>} */
export const painter = new Remote(PainterWorker);

/** @type {PaintRequest[]} */
const requests = [];
/** @type {Promise<number[]>} */
let batch;

/** A frame's drawings go in one message. Resolves to the painter's milliseconds. @param {PaintRequest} request */
export async function paint(request) {
  if (requests.length === 0) batch = Promise.resolve().then(() => painter.call("paint", requests.splice(0)));
  const place = requests.push(request) - 1;
  return (await batch)[place];
}

/** How often the painter has been given fonts. Until the first time, figures are lettered in a fallback. */
export const fontChanges = signal(0);

/** Hands the painter every face that the style sheets declare for the figures' font. */
export async function shareFonts() {
  // A browser's extension may add a sheet of its own, which cannot be read.
  const own = [...document.styleSheets].filter(({ href }) => !href || href.startsWith(location.origin));
  const rules = own.flatMap((sheet) => [...sheet.cssRules]);
  const shared = rules.map(async (rule) => {
    if (!(rule instanceof CSSFontFaceRule)) return;
    const read = (/** @type {string} */ property) => rule.style.getPropertyValue(property);
    const family = read("font-family").replaceAll('"', "");
    const path = read("src").match(/url\("?([^")]+)/)?.[1];
    const face = { family, style: read("font-style"), unicodeRange: read("unicode-range") };
    if (!path || !FONT.includes(family)) return;
    const response = await fetch(new URL(path, rule.parentStyleSheet?.href ?? location.href));
    await painter.call("addFont", face, await response.arrayBuffer());
  });
  await Promise.allSettled([...shared, loadFonts()]);
  fontChanges.value++;
}
