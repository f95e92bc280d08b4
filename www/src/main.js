import { byId } from "./dom.js";
import { loadEngine } from "./engine/load.js";
import { messageOf } from "./notation.js";
import { startPage } from "./page.js";

loadEngine().then(startPage, (error) => {
  document.body.dataset.state = "failed";
  byId("status").textContent =
    `This browser could not load the simulator, which needs WebAssembly (${messageOf(error)}). ` +
    "Reload the page, or try a current Firefox, Chrome or Safari.";
});
