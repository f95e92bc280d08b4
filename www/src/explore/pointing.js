// Pointing at a particle in any figure: it is marked in all of them, and a click follows it.

import { effect } from "@preact/signals-core";
import { isFramed, takeFocus } from "../host.js";

/** @import { Session } from "../state/session.js" */

/** @param {Session} session @param {HTMLCanvasElement} canvas @param {(event: MouseEvent) => number | null} particleAt */
export function bindParticles(session, canvas, particleAt) {
  const { tool, pointed } = session;
  canvas.addEventListener("pointermove", (event) => {
    pointed.value = particleAt(event);
    canvas.style.cursor = tool.value || pointed.value !== null ? "pointer" : "";
  });
  canvas.addEventListener("pointerleave", () => {
    pointed.value = null;
  });
  canvas.addEventListener("click", (event) => {
    const particle = particleAt(event);
    // A second run may have more particles than the first, and the link can follow only those that both have.
    if (tool.value || particle === null || particle >= Number(session.setup.value?.k)) return;
    session.steer({
      follow: particle === session.followed.value ? undefined : String(particle + 1),
      "board-at": undefined,
    });
  });
}

/** While a tool works on a figure, that figure has the focus and hands the tool its keys. @param {Session} session @param {{ canvas: HTMLCanvasElement, name: string }} figure */
export function bindToolKeys({ tool }, { canvas, name }) {
  canvas.addEventListener("keydown", (event) => {
    if (tool.value?.press(event.key)) event.preventDefault();
  });
  effect(() => {
    const inUse = tool.value?.figure === name;
    canvas.role = inUse ? "application" : "img";
    canvas.classList.toggle("in-use", inUse);
    if (!inUse) return;
    takeFocus(canvas);
    // On a phone, wait until the tool's bar is laid out, and then scroll the figure clear of it.
    if (!isFramed) requestAnimationFrame(() => canvas.scrollIntoView({ block: "center" }));
  });
}
