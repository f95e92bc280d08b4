// Puts the page together. Whatever the first view does not need is loaded when it is asked for.

import { computed, effect } from "@preact/signals-core";
import { bindAppearance } from "./controls/appearance.js";
import { mountCompareControls } from "./controls/compare-controls.js";
import { bindNotices } from "./controls/notices.js";
import { mountPictureControls } from "./controls/picture-controls.js";
import { mountSetupControls } from "./controls/setup-controls.js";
import { bindShortcuts } from "./controls/shortcuts.js";
import { bindTransport } from "./controls/transport.js";
import { byId } from "./dom.js";
import { startPainter } from "./draw/painter.js";
import { mountEmbedSliders } from "./embed/sliders.js";
import { WorkerFailure } from "./engine/remote.js";
import { mountExplore } from "./explore/explore.js";
import { bindPrinting } from "./files/print.js";
import { bindDefinitions } from "./glossary/links.js";
import { forbidden, isInSight } from "./host.js";
import { messageOf } from "./notation.js";
import { bindAddress } from "./state/address.js";
import { VIEWS } from "./state/options.js";
import { Session } from "./state/session.js";

/** @type {Record<string, () => Promise<{ mount(session: Session): void }>>} */
const LATER_VIEWS = {
  samplers: () => import("./samplers/samplers.js"),
  experiment: () => import("./experiment/experiment.js"),
  lessons: () => import("./lessons/lessons.js"),
};

/** @param {WebAssembly.Module} engine */
export function startPage(engine) {
  const session = new Session(engine);
  // A failed download of a later part ends up here.
  addEventListener("unhandledrejection", (event) => {
    const { reason } = event;
    // The run's own worker fails as well, and that is explained.
    if (reason instanceof WorkerFailure && (forbidden.value || !session.stage.value)) return event.preventDefault();
    session.notice.value = {
      text: `Something went wrong: ${messageOf(reason)}. Reloading the page keeps your setup.`,
      error: true,
    };
  });
  startPainter();
  bindDefinitions();
  bindAddress(session);
  bindAppearance(session);
  bindNotices(session);
  mountSetupControls(session);
  mountEmbedSliders(session);
  mountCompareControls(session);
  mountPictureControls(session);
  mountExplore(session);
  bindTransport(session);
  bindShortcuts(session);
  bindViews(session);
  bindTools(session);
  bindFiles(session);
  bindPrinting(session);
  effect(() => {
    document.body.dataset.state = session.setup.value ? "ready" : "refused";
  });
  return session;
}

/** @param {Session} session */
function bindViews(session) {
  const { view, liveView, player } = session;
  for (const name of VIEWS) {
    const tab = byId(`to-${name}`);
    tab.addEventListener("click", () => {
      session.leaveLesson(name);
      session.pressedTab.value = name;
    });
    const isShown = computed(() => view.value === name || liveView.value === name);
    let isMounted = name === "explore";
    effect(() => {
      tab.ariaCurrent = view.value === name ? "page" : null;
      byId(name).hidden = name === "lessons" ? view.value !== name : liveView.value !== name;
      if (!isShown.value || isMounted) return;
      isMounted = true;
      LATER_VIEWS[name]().then(({ mount }) => mount(session));
    });
  }
  effect(() => {
    document.body.dataset.view = view.value;
    document.body.dataset.live = liveView.value;
    player.suspend(liveView.value !== "explore" || !isInSight.value);
    byId("exhibit").hidden = liveView.value !== "exhibit";
  });
}

/** @param {Session} session */
function bindTools(session) {
  for (const name of /** @type {const} */ (["place", "move", "edges"])) {
    byId(`tool-${name}`).addEventListener("click", async () =>
      (await import("./tools/tools.js")).selectTool(session, name),
    );
  }
}

/** @param {Session} session */
function bindFiles(session) {
  const open = async (/** @type {Blob} */ file) => (await import("./files/open.js")).openFile(session, file);
  byId("share").addEventListener("click", async () => (await import("./files/share.js")).showSharing(session));
  byId("add-scene").addEventListener("click", async () =>
    (await import("./lessons/editing.js")).addThisAsScene(session),
  );
  for (const id of ["open", "open-instead"])
    byId(id).addEventListener("click", async () => (await import("./files/picker.js")).askForFile(session));

  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    open(file);
  });
  addEventListener("paste", ({ target, clipboardData }) => {
    if (
      !clipboardData ||
      (target instanceof Element && target.closest("textarea, input[type=text], input[type=number]"))
    )
      return;
    const [file, text] = [clipboardData.files[0], clipboardData.getData("text").trim()];
    // A few stray words would pass for an edge list.
    if (file || /[\n{[<>]/.test(text)) open(file ?? new Blob([text]));
  });
}
