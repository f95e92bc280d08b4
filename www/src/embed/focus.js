// A click in a frame gives that frame the keyboard, and a lecturer's clicker would stop turning the host's slides.
// So the keyboard goes back to the host after every click or tap. Someone who tabs into the frame keeps it.

/** @import { Session } from "../state/session.js" */

/** The controls that are of no use without the keyboard, or that close when they lose it. */
const TYPED_INTO = "textarea, select, input[type=text], input[type=number]";

/** @param {Session} session */
export function leaveKeysToHost(session) {
  let cameByPointer = false;

  /** @param {boolean} isFinished whether the user has finished with the focused control */
  function giveBack(isFinished) {
    // The browser moves the focus after the event, and a click may yet open a dialog or the full screen.
    setTimeout(() => {
      const isTyping = !isFinished && document.activeElement?.matches(TYPED_INTO);
      const needsKeys =
        isTyping || session.tool.value || document.fullscreenElement || document.querySelector("dialog");
      if (cameByPointer && document.hasFocus() && !needsKeys) parent.focus();
    });
  }

  /** @template {keyof DocumentEventMap} Type @param {Type} type @param {(event: DocumentEventMap[Type]) => void} listener */
  const listen = (type, listener) => document.addEventListener(type, listener, { capture: true });
  listen("pointerdown", () => {
    cameByPointer = true;
  });
  addEventListener("blur", () => {
    cameByPointer = false;
  });
  for (const type of /** @type {const} */ (["pointerup", "pointercancel", "click", "close", "fullscreenchange"]))
    listen(type, () => giveBack(false));
  listen("change", ({ target }) => target instanceof HTMLSelectElement && giveBack(true));
  listen("keydown", ({ key, target }) => {
    if (key === "Tab") cameByPointer = false;
    if (target instanceof HTMLInputElement && (key === "Enter" || key.startsWith("Page"))) giveBack(true);
  });
}

/** Hands the keyboard to the host, however this frame came by it. */
export async function releaseKeys() {
  if (document.fullscreenElement) await document.exitFullscreen();
  parent.focus();
}
