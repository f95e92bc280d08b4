// The Share dialog: links, pictures, data, the saved setup and the offline page.

import { button, byId, copyable, element, openDialog, table } from "../dom.js";
import { figures } from "../draw/figure.js";
import { datasetsOfRun } from "../explore/data.js";
import { PANELS } from "../panels/index.js";
import { addressOf } from "../state/address.js";
import { captionOf } from "./caption.js";
import { datasets, toCsv } from "./datasets.js";
import { Picture, save } from "./picture.js";
import { writeSetup } from "./saved-setup.js";

/** @import { Exportable } from "../draw/figure.js" */
/** @import { Session } from "../state/session.js" */

/** @param {Session} session */
export function showSharing(session) {
  const view = session.liveView.value;
  const address = (/** @type {Record<string, string>} */ extra = {}) => addressOf(session.link(extra));
  const frame = element("iframe", {
    src: address({ embed: "1" }),
    width: 960,
    height: 600,
    title: "Exclusion in discrete time",
    allow: "fullscreen",
    allowfullscreen: true,
    loading: "lazy",
  });
  const line = (/** @type {string} */ value) => element("input", { type: "text", readonly: true, value });
  const links = session.graphFitsLink.value
    ? [copyable("Link to this run", line(address())), copyable("To embed it in a page", line(frame.outerHTML))]
    : [element("p", {}, "This graph is too large for a link. Save the setup instead.")];

  const pictures = figures
    .filter((figure) => figure.hasScene && byId(view).contains(figure.host))
    .map((figure) => [[figure.title], saversOf(session, figure)]);
  const tables = [...datasetsOfRun(session), ...datasets]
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
      import.meta.env.MODE !== "offline" &&
        element("a", { href: "dtsep-offline.html", download: true }, "Download this page, to use without a network"),
    ),
    pictures.length > 0 && table("Pictures and data", [["Pictures and data"], ["Save as"]], [...pictures, ...tables]),
  ).classList.add("sharing");
}

/** @param {Session} session @param {Exportable} figure */
function saversOf(session, figure) {
  const { name, title } = figure;
  /** @param {"png" | "svg"} kind */
  const saveAs = (kind) => async () => {
    const caption = captionOf(session);
    save(`${name}.${kind}`, await new Picture(figure, caption)[kind](caption));
  };
  const saveGif = async () => (await import("./film.js")).showGifDialog(session, figure);
  return [
    saver("PNG", title, saveAs("png")),
    saver("SVG", title, saveAs("svg")),
    PANELS.some((panel) => panel.name === name && !panel.isStill) && saver("GIF", title, saveGif),
  ];
}

/** @param {string} format @param {string} title @param {() => void} act */
function saver(format, title, act) {
  return Object.assign(button(format, act), { ariaLabel: `${format} of ${title}` });
}
