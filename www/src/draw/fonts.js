// The font files of the figures, for places that the style sheets do not reach: the painter, and an exported SVG.

import { FONT } from "./text.js";

/** @typedef {{ family: string, style: string, unicodeRange: string }} Face */

/** Every face that the style sheets declare for the figures' font, less any that cannot be fetched. @returns {Promise<{ face: Face, file: Blob }[]>} */
export async function fontFiles() {
  // A browser's extension may add a sheet of its own, which cannot be read.
  const own = [...document.styleSheets].filter(({ href }) => !href || href.startsWith(location.origin));
  const rules = own.flatMap((sheet) => [...sheet.cssRules]).filter((rule) => rule instanceof CSSFontFaceRule);
  const outcomes = await Promise.allSettled(rules.map(fileOf));
  return outcomes.flatMap((outcome) => (outcome.status === "fulfilled" && outcome.value) || []);
}

/** @param {CSSFontFaceRule} rule */
async function fileOf(rule) {
  const read = (/** @type {string} */ property) => rule.style.getPropertyValue(property);
  const family = read("font-family").replaceAll('"', "");
  const path = read("src").match(/url\("?([^")]+)/)?.[1];
  if (!path || !FONT.includes(family)) return null;
  const response = await fetch(new URL(path, rule.parentStyleSheet?.href ?? document.baseURI));
  const face = { family, style: read("font-style"), unicodeRange: read("unicode-range") };
  return response.ok ? { face, file: await response.blob() } : null;
}

/** A CSS rule that holds the whole file. @param {{ face: Face, file: Blob }} font */
export async function fontFaceRule({ face: { family, style, unicodeRange }, file }) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `@font-face{font-family:"${family}";font-style:${style};unicode-range:${unicodeRange};src:url(data:font/woff2;base64,${base64})}`;
}
