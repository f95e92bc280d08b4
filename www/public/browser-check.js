// Says so if the browser cannot run the page. An old browser cannot even read the page's modules, so this is a plain
// script in the syntax of 2016.

(() => {
  const isRecent =
    "groupBy" in Map &&
    "OffscreenCanvas" in window &&
    "checkVisibility" in Element.prototype &&
    CSS.supports("color", "light-dark(red, red)");
  if (isRecent && "WebAssembly" in window) return;
  const words = isRecent
    ? "The simulator needs WebAssembly, which is turned off in this browser. A strict security setting, such as Lockdown Mode, does that."
    : "This browser is too old for the simulator. It needs Chrome or Edge 123, Firefox 121, Safari 17.5, or a later version.";
  document.documentElement.setAttribute("data-unsupported", "");
  addEventListener("DOMContentLoaded", () => {
    const message = document.createElement("p");
    message.id = "status";
    message.textContent = words;
    message.style.margin = "2em";
    document.body.dataset.state = "failed";
    document.body.textContent = "";
    document.body.appendChild(message);
  });
})();
