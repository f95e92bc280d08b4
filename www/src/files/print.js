// Printing. The screen's canvases are painted too late and have the wrong shape, so the figures are redrawn as SVG.

import { byId, element, fill } from "../dom.js";
import { figures } from "../draw/figure.js";
import { Pen } from "../draw/pen.js";
import { SvgSurface } from "../draw/svg.js";
import { THEMES } from "../draw/theme.js";
import { typeset } from "../notation.js";
import { addressOf } from "../state/address.js";
import { captionOf } from "./caption.js";

/** The page's width in drawing units, and a figure's height by the number of figures on the page. */
const WIDTH = 720;
const HEIGHTS = [0, 520, 400, 270, 320];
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

/** @param {import("../state/session.js").Session} session */
export function bindPrinting(session) {
  addEventListener("afterprint", () => fill(byId("paper")));
  addEventListener("beforeprint", () => {
    const handout = handouts[session.view.value];
    if (handout) return fill(byId("paper"), handout.render());
    const shown = figures.filter(
      ({ hasScene, host, name }) => hasScene && host.checkVisibility() && name !== "second-graph",
    );
    const size = { width: shown.length > 1 ? WIDTH / 2 : WIDTH, height: HEIGHTS[Math.min(shown.length, 4)] };
    const pictures = shown.map((figure) => printedFigure(figure.title, size, (pen) => figure.drawWith(pen)));
    const words = [...document.querySelectorAll("#facts p, #finding, #bias, #lessons :is(h2, ol), .view table")]
      .filter((part) => part.checkVisibility() && part.querySelectorAll("tr").length <= MAX.rows)
      .map((part) => part.cloneNode(true));
    const t = session.liveView.value === "explore" ? String(session.player.run.value?.frame.t ?? 0) : undefined;
    const address = addressOf(session.link({ t }));
    const fits = session.graphFitsLink.value && address.length <= MAX.letters;
    fill(
      byId("paper"),
      element("h1", {}, "Exclusion in discrete time"),
      element("p", {}, ...typeset(captionOf(session))),
      element("div", { class: "pictures" }, ...pictures),
      ...words,
      element("a", { href: address }, fits ? address : "The link is too long to print."),
    );
  });
}
