// The theme, and the modes: presenting, embedded, locked.

import { computed, effect, signal } from "@preact/signals-core";
import { byId, element } from "../dom.js";
import { THEMES, theme } from "../draw/theme.js";
import { addressOf } from "../state/address.js";

/** @import { Session } from "../state/session.js" */

/** @param {Session} session */
export const toggleTheme = (session) => session.steer({ theme: theme.value === THEMES.dark ? "light" : "dark" });

/** @param {Session} session */
export function togglePresenting(session) {
  const presenting = session.options.value.present === "1";
  session.steer({ present: presenting ? undefined : "1" });
  if (presenting && document.fullscreenElement) document.exitFullscreen();
  if (!presenting) enterFullScreen();
}

/** Some apps darken a page even if it asks to stay light. They leave its canvases alone, so the figures have to follow. */
function isForcedDark() {
  const probe = document.head.appendChild(element("meta"));
  probe.style.color = "light-dark(rgb(0, 0, 0), rgb(1, 1, 1))";
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color === "rgb(1, 1, 1)";
}

/** Where it is refused, as in some frames and phones, presenting goes on in the window. */
const enterFullScreen = () => document.documentElement.requestFullscreen?.().catch(() => {});

/** @param {Session} session */
export function bindAppearance(session) {
  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const systemIsDark = signal(system.matches);
  system.addEventListener("change", () => {
    systemIsDark.value = system.matches;
  });
  computed(() => session.options.value.theme ?? (systemIsDark.value ? "dark" : "light")).subscribe((name) => {
    root.dataset.theme = name;
    theme.value = name === "dark" || isForcedDark() ? THEMES.dark : THEMES.light;
  });
  effect(() => {
    root.classList.toggle("presenting", session.options.value.present === "1");
    root.classList.toggle("embedded", session.options.value.embed === "1");
    // With `show=` alone, the page keeps its controls, and on a phone it scrolls as usual.
    const { present, embed } = session.options.value;
    const fillsWindow = session.view.value === "lessons" || present === "1" || embed === "1";
    root.classList.toggle("fitted", fillsWindow && session.only.value !== null);
    root.classList.toggle("locked", session.isLocked.value);
    root.classList.toggle("exercise", session.options.value.answers === "0");
    for (const part of document.querySelectorAll(".of-setup")) part.toggleAttribute("disabled", session.isLocked.value);
  });
  const cramped = matchMedia("(width < 52em) or (height < 26em)");
  const measure = () => {
    session.isCramped.value = cramped.matches;
  };
  cramped.addEventListener("change", measure);
  measure();

  byId("theme").addEventListener("click", () => toggleTheme(session));
  for (const id of ["present", "stop-presenting"]) byId(id).addEventListener("click", () => togglePresenting(session));
  byId("show-controls").addEventListener("click", () => {
    byId("show-controls").ariaPressed = String(root.classList.toggle("with-controls"));
  });
  // In full screen the browser keeps Esc for itself.
  document.addEventListener(
    "fullscreenchange",
    () => document.fullscreenElement || session.steer({ present: undefined }),
  );
  // A link can ask for presenter mode, but only a click can ask for the full screen.
  for (const id of ["full-screen", "fill-screen"]) {
    byId(id).hidden = !document.fullscreenEnabled;
    byId(id).addEventListener("click", () =>
      document.fullscreenElement ? document.exitFullscreen() : enterFullScreen(),
    );
  }

  const outside = byId("open-outside", HTMLAnchorElement);
  outside.hidden = !/^(https?|file):/.test(location.protocol);
  for (const type of ["pointerenter", "focus"]) {
    outside.addEventListener(type, () => {
      outside.href = addressOf(session.link({ embed: undefined, sliders: undefined }));
    });
  }
}
