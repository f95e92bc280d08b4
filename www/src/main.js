import { effect } from "@preact/signals-core";
import { byId } from "./dom.js";
import { runInFrame } from "./embed/frame.js";
import { loadEngine } from "./engine/load.js";
import { forbidden, isFramed } from "./host.js";
import { messageOf } from "./notation.js";
import { startPage } from "./page.js";

/** Resolves to null if the page cannot start. */
const start = () => loadEngine().then(startPage).catch(explainFailure);

/** @param {unknown} error */
function explainFailure(error) {
  document.body.dataset.state = "failed";
  effect(() => {
    byId("status").textContent =
      forbidden.value || `The simulator could not start (${messageOf(error)}). Reload the page to try again.`;
  });
  return null;
}

// public/browser-check.js has already said why, if this browser will not do.
if (!document.documentElement.hasAttribute("data-unsupported")) {
  byId("no-scripts").remove();
  if (isFramed) runInFrame(start);
  else start();
}
