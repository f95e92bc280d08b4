// The Share dialog: links, pictures, data, the saved setup and the offline page.

import { button, byId, copyable, element, openDialog, table } from "../dom.js";
import { CanvasSurface } from "../draw/canvas.js";
import { figures } from "../draw/figure.js";
import { Pen } from "../draw/pen.js";
import { SvgSurface } from "../draw/svg.js";
import { theme } from "../draw/theme.js";
import { datasets, toCsv } from "./datasets.js";
import { writeSetup } from "./saved-setup.js";

/** @import { Exportable } from "../draw/figure.js" */
/** @import { Session } from "../state/session.js" */

/** Pixels of a PNG to a unit of the drawing: enough for a slide. */
const PNG_SCALE = 3;
/** Above an exported figure, which has no heading beside it. */
const TITLE_ROOM = 30;

/** @param {Session} session */
export function showSharing(session) {
  const view = session.liveView.value;
  const address = (/** @type {Record<string, string>} */ extra = {}) =>
    `${location.href.split("#")[0]}#${session.link(extra)}`;
  const frame = element("iframe", {
    src: address({ embed: "1" }),
    width: 960,
    height: 600,
    title: "Exclusion in discrete time",
  });
  const line = (/** @type {string} */ value) => element("input", { type: "text", readonly: true, value });
  const links = session.graphFitsLink.value
    ? [copyable("Link to this run", line(address())), copyable("To embed it in a page", line(frame.outerHTML))]
    : [element("p", {}, "This graph is too large for a link. Save the setup instead.")];

  const pictures = figures
    .filter((figure) => figure.hasScene && byId(view).contains(figure.host))
    .map((figure) => [
      [figure.title],
      [saver("PNG", figure.title, () => savePng(figure)), saver("SVG", figure.title, () => saveSvg(figure))],
    ]);
  const tables = datasets
    .filter((dataset) => dataset.view === view && dataset.rows())
    .map(({ name, title, rows }) => [
      [title],
      [saver("CSV", title, () => save(`${name}.csv`, new Blob(["\uFEFF", toCsv(rows() ?? [])], { type: "text/csv" })))],
    ]);

  openDialog(
    "Share",
    ...links,
    location.protocol === "file:" &&
      element(
        "p",
        { class: "hint" },
        "These links name a file on this computer. The part from # on works after any copy of the page.",
      ),
    element(
      "div",
      { class: "buttons" },
      button("Save the setup", () => save("setup.json", new Blob([writeSetup(session)], { type: "application/json" }))),
      !IS_OFFLINE_FILE &&
        element("a", { href: "dtsep-offline.html", download: true }, "Download this page, to use without a network"),
    ),
    pictures.length > 0 && table("Pictures and data", [["Pictures and data"], ["Save as"]], [...pictures, ...tables]),
  ).classList.add("sharing");
}

/** @param {string} format @param {string} title @param {() => void} act */
function saver(format, title, act) {
  return Object.assign(button(format, act), { ariaLabel: `${format} of ${title}` });
}

/** As on screen, unless it is hidden or small there. @param {Exportable} figure */
const sizeOf = ({ size }) => ({
  width: Math.round(Math.max(size.width, 480)),
  height: Math.round(Math.max(size.height, 220)),
});

/** A figure under its title. @param {Exportable} figure @param {import("../draw/pen.js").Surface} surface @param {{ width: number, height: number }} size */
function drawTitled(figure, surface, size) {
  figure.drawOn(surface, size);
  new Pen(surface, size.width, size.height, theme.value).text(figure.title, 10, -TITLE_ROOM / 2, {
    size: 16,
    align: "start",
    colour: theme.value.ink,
  });
}

/** @param {Exportable} figure */
function savePng(figure) {
  const size = sizeOf(figure);
  const canvas = new OffscreenCanvas(size.width * PNG_SCALE, (size.height + TITLE_ROOM) * PNG_SCALE);
  const surface = new CanvasSurface(canvas, PNG_SCALE, theme.value.ground);
  surface.clear(TITLE_ROOM);
  drawTitled(figure, surface, size);
  canvas.convertToBlob().then((blob) => save(`${figure.name}.png`, blob));
}

/** @param {Exportable} figure */
function saveSvg(figure) {
  const size = sizeOf(figure);
  const surface = new SvgSurface(
    { x: 0, y: -TITLE_ROOM, width: size.width, height: size.height + TITLE_ROOM },
    theme.value.ground,
    figure.title,
  );
  drawTitled(figure, surface, size);
  save(`${figure.name}.svg`, new Blob([String(surface)], { type: "image/svg+xml" }));
}

/** @param {string} name @param {Blob} blob */
function save(name, blob) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: `dtsep-${name}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
