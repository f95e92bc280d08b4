import { effect } from "@preact/signals-core";
import { byId } from "./dom.js";
import { loadEngine } from "./engine/load.js";
import { forbidden, whenInSight } from "./host.js";
import { messageOf } from "./notation.js";
import { startPage } from "./page.js";

byId("no-scripts").remove();
whenInSight()
  .then(loadEngine)
  .then(startPage)
  .catch((error) => {
    document.body.dataset.state = "failed";
    effect(() => {
      byId("status").textContent =
        forbidden.value ||
        `This browser could not start the simulator, which needs WebAssembly (${messageOf(error)}). ` +
          "Reload the page, or try a current Firefox, Chrome or Safari.";
    });
  });
