// Printing. The screen's canvases are painted too late and have the wrong shape, so the figures are redrawn as SVG.

import { byId, element, fill } from "../dom.js";
import { figures } from "../draw/figure.js";
import { Pen } from "../draw/pen.js";
import { SvgSurface } from "../draw/svg.js";
import { THEMES } from "../draw/theme.js";
import { isFramed } from "../host.js";
import { typeset } from "../notation.js";
import { addressOf } from "../state/address.js";
import { captionOf } from "./caption.js";

/** @import { Exportable } from "../draw/figure.js" */
/** @import { Session } from "../state/session.js" */

/** The page's width in drawing units, and a figure's height by the number of figures on the page. */
const WIDTH = 720;
const HEIGHTS = [0, 520, 400, 270, 320];
/** In a frame, a figure is drawn at least this large, and leaves this much height to its title and caption. */
const MIN_IN_FRAME = { width: 320, height: 220 };
const ROOM_FOR_WORDS = 45;
/** The share of a frame's width that a lesson's words leave to the pictures. */
const SHARE_BESIDE_WORDS = 2 / 3;
/** Longer tables and links would not fit on the page. */
const MAX = { rows: 12, letters: 400 };

/** For a view that prints more than what is on screen. @type {Record<string, { prepare(): Promise<void>, render(): HTMLElement } | undefined>} */
export const handouts = {};

const ON_PAPER = { ...THEMES.light, ground: THEMES.light.square };

/** @param {string} title @param {{ width: number, height: number }} size @param {(pen: Pen) => void} draw */
export function printedFigure(title, size, draw) {
  const surface = new SvgSurface({ x: 0, y: 0, ...size }, ON_PAPER.ground, title);
  draw(new Pen(surface, size.width, size.height, ON_PAPER));
  return element("figure", {}, element("figcaption", {}, title), surface.element);
}

/** @param {Session} session */
export function bindPrinting(session) {
  addEventListener("afterprint", () => fill(byId("paper")));
  addEventListener("beforeprint", () => {
    const handout = handouts[session.view.value];
    fill(byId("paper"), ...(isFramed ? printedFrame(session) : handout ? [handout.render()] : printedPage(session)));
  });
}

/** A frame on a hidden slide has no layout, so this goes by what the page has hidden and not by what has a box. */
const figuresOnShow = () =>
  figures.filter(
    ({ hasScene, host, name }) =>
      hasScene && name !== "second-graph" && (innerWidth > 0 ? host.checkVisibility() : !host.closest("[hidden]")),
  );

/** @param {Exportable[]} shown @param {{ width: number, height: number }} size of each */
const printedFigures = (shown, size) =>
  element(
    "div",
    { class: "pictures" },
    ...shown.map((figure) => printedFigure(figure.title, size, (pen) => figure.drawWith(pen))),
  );

/** @param {Session} session */
function printedPage(session) {
  const shown = figuresOnShow();
  const size = { width: shown.length > 1 ? WIDTH / 2 : WIDTH, height: HEIGHTS[Math.min(shown.length, 4)] };
  const words = [...document.querySelectorAll("#facts p, #finding, #bias, #lessons :is(h2, ol), .view table")]
    .filter((part) => part.checkVisibility() && part.querySelectorAll("tr").length <= MAX.rows)
    .map((part) => part.cloneNode(true));
  const t = session.liveView.value === "explore" ? String(session.player.run.value?.frame.t ?? 0) : undefined;
  const address = addressOf(session.link({ t }));
  const fits = session.graphFitsLink.value && address.length <= MAX.letters;
  return [
    element("h1", {}, "Exclusion in discrete time"),
    element("p", {}, ...typeset(captionOf(session))),
    printedFigures(shown, size),
    ...words,
    element("a", { href: address }, fits ? address : "The link is too long to print."),
  ];
}

/** The pictures fill the frame, above their caption and beside the words of a lesson's scene. @param {Session} session */
function printedFrame(session) {
  const shown = figuresOnShow();
  const sceneWords = [...document.querySelectorAll("#lessons:not([hidden]) :is(h2, .words)")];
  const widthOfPictures = (innerWidth || WIDTH) * (sceneWords.length > 0 ? SHARE_BESIDE_WORDS : 1);
  const columns = shown.length <= 3 ? Math.max(1, shown.length) : Math.ceil(shown.length / 2);
  const rows = Math.max(1, Math.ceil(shown.length / columns));
  const pictures = printedFigures(shown, {
    width: Math.max(MIN_IN_FRAME.width, widthOfPictures / columns),
    height: Math.max(MIN_IN_FRAME.height, (innerHeight || HEIGHTS[2]) / rows - ROOM_FOR_WORDS),
  });
  pictures.style.setProperty("--columns", String(columns));
  const words = element("div", { class: "scene-words" }, ...sceneWords.map((part) => part.cloneNode(true)));
  return [words, pictures, element("p", {}, ...typeset(captionOf(session)))];
}
