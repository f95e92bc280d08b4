// The Share dialog: links, pictures, data, the saved setup and the offline page.

import { button, copyable, element, fill, openDialog } from "../dom.js";
import { figures } from "../draw/figure.js";
import { datasetsOfRuns } from "../explore/data.js";
import { PANELS } from "../panels/index.js";
import { addressOf } from "../state/address.js";
import { captionOf, captions } from "./caption.js";
import { csvFile, datasets, toCsv } from "./datasets.js";
import { embedding } from "./embed-code.js";
import { saveLesson } from "./lesson-file.js";
import { offlinePageLink } from "./offline-page.js";
import { Picture } from "./picture.js";
import { showPositionsDialog } from "./positions.js";
import { handouts } from "./print.js";
import { fileNamePart, save } from "./save.js";
import { writeSetup } from "./saved-setup.js";

/** @import { Exportable } from "../draw/figure.js" */
/** @import { Session } from "../state/session.js" */
/** @import { Dataset } from "./datasets.js" */

/** The most characters that a lesson may take up in a link that is handed out. */
const MAX_LESSON_IN_LINK = 8000;
/** The figures with which the particles' positions are offered. */
const FIGURES_OF_POSITIONS = ["graph", "board", "spacetime"];

/** @param {Session} session */
export function showSharing(session) {
  const line = (/** @type {string} */ value) => element("input", { type: "text", readonly: true, value });
  const lesson = session.lessonText.value;
  const isLessonTooLong = (session.options.value["lesson-text"]?.length ?? 0) > MAX_LESSON_IN_LINK;
  const whyNoLink = isLessonTooLong
    ? "This lesson is too long for a link that mail and chat programs can be trusted with. Save it, and hand out the file instead."
    : !session.graphFitsLink.value && "This graph is too large for a link. Save the setup instead.";
  const links = whyNoLink
    ? [element("p", { id: "no-link" }, whyNoLink)]
    : [
        lesson && copyable("Link to this lesson", line(addressOf(session.linkToLessonStart()))),
        copyable(lesson ? "Link to this scene" : "Link to this run", line(addressOf(session.link()))),
        embedding(session),
      ];
  const saveSetup = () => save("setup.json", new Blob([writeSetup(session)], { type: "application/json" }));
  const files = lesson
    ? [button("Save the lesson", () => saveLesson(lesson)), handoutButton()]
    : [button("Save the setup", saveSetup)];

  openDialog(
    "Share",
    ...links,
    location.protocol === "file:" &&
      element(
        "p",
        { class: "hint" },
        "These links point to a file on this computer. To open the same run elsewhere, put the part from # onwards after the address of any copy of the page.",
      ),
    element("div", { class: "buttons" }, ...files, import.meta.env.MODE !== "offline" && offlinePageLink(session)),
    ...panelExports(session),
  );
}

function handoutButton() {
  const label = "Print a handout";
  const own = button(label, async () => {
    if (own.textContent !== label) return;
    own.textContent = "Drawing the pictures…";
    await handouts.lessons?.prepare();
    own.textContent = label;
    // The user may have given up waiting.
    if (own.checkVisibility()) print();
  });
  return own;
}

/** A menu of the view's panels, and the formats in which the chosen one can be saved. @param {Session} session */
function panelExports(session) {
  // The export of the graph panel has both runs of a comparison in it.
  const offered = figures.filter(
    ({ name, host, hasScene }) =>
      hasScene && name !== "second-graph" && document.getElementById(session.liveView.value)?.contains(host),
  );
  if (offered.length === 0) return [];
  const menu = element(
    "select",
    { id: "shared-panel" },
    ...offered.map(({ name, title }) => element("option", { value: name }, title)),
  );
  const formats = element("div", { class: "buttons" });
  const showFormats = () => fill(formats, ...saversOf(session, offered[menu.selectedIndex]));
  menu.addEventListener("change", showFormats);
  const enlarged = offered.findIndex(({ host }) => host.closest(".enlarged"));
  menu.selectedIndex = Math.max(0, enlarged >= 0 ? enlarged : offered.findIndex(({ host }) => host.checkVisibility()));
  showFormats();
  return [
    element("h3", {}, "Save a picture, or its data"),
    element("label", { class: "buttons" }, "Panel", menu),
    formats,
  ];
}

/** @param {Session} session @param {Exportable} figure */
function saversOf(session, figure) {
  const { name, title } = figure;
  /** @param {"png" | "svg"} kind */
  const saveAs = (kind) => async () => {
    const caption = captions[name]?.() ?? captionOf(session);
    save(`${name}.${kind}`, await new Picture(figure, caption)[kind](caption));
  };
  const tables = [...datasetsOfRuns(session), ...datasets].filter(
    (table) => table.figures.includes(name) && table.rows(),
  );
  const saveGif = async () => (await import("./film.js")).showGifDialog(session, figure);
  return [
    saver("PNG", title, saveAs("png")),
    saver("SVG", title, saveAs("svg")),
    PANELS.some((panel) => panel.name === name && !panel.hasNoGif) && saver("GIF", title, saveGif),
    ...tables.map((table) => csvSaver(session, table)),
    ...(FIGURES_OF_POSITIONS.includes(name) ? positionSavers(session) : []),
  ];
}

/** @param {Session} session @param {Dataset} dataset */
const csvSaver = (session, { name, title, rows }) =>
  button(`CSV of ${title}`, () =>
    save(`${name}-${fileNamePart(captionOf(session))}.csv`, csvFile([toCsv(rows() ?? [])])),
  );

/** @param {Session} session */
function positionSavers({ engine, player }) {
  const runs = [
    { title: "Positions", run: player.run, exact: player.exact },
    { title: "Positions, second run", run: player.secondRun, exact: player.secondExact },
  ];
  return runs.map(
    ({ title, run, exact }) =>
      run.value && button(`CSV of ${title}`, () => run.value && showPositionsDialog(engine, run.value, exact.value)),
  );
}

/** @param {string} format @param {string} title @param {() => void} act */
function saver(format, title, act) {
  return Object.assign(button(format, act), { ariaLabel: `${format} of ${title}` });
}
