// The part of Share that sets up an embed: its sliders and size, a live preview, and the code.

import { copyable, element } from "../dom.js";
import { addressOf } from "../state/address.js";
import { dynamicsOf, familyOf } from "../state/entries.js";
import { SLIDER_KEYS } from "../state/options.js";

/** @import { Setup } from "../state/edits.js" */
/** @import { Session } from "../state/session.js" */

const SIZES = [
  { label: "Large, 960 × 600", width: 960, height: 600 },
  { label: "A slide, 800 × 450", width: 800, height: 450 },
  { label: "Small, 480 × 360", width: 480, height: 360 },
];

/** It is folded at first, and loads its preview only when it is opened. @param {Session} session */
export function embedding(session) {
  const hasSliders = session.view.value !== "lessons" && !session.isLocked.value;
  const boxes = (hasSliders ? sliderKeysOf(session.setup.value ?? {}) : []).map((key) =>
    element("input", { type: "checkbox", value: key, checked: true }),
  );
  const size = element("select", {}, ...SIZES.map(({ label }) => element("option", {}, label)));
  const preview = element("div", { id: "embed-preview" });
  const code = element("input", { type: "text", readonly: true });
  const details = element(
    "details",
    { id: "embedding" },
    element("summary", {}, "Embed it in a page or a slide"),
    element(
      "div",
      { class: "buttons" },
      element("label", {}, "Size ", size),
      boxes.length > 0 && "Sliders for",
      ...boxes.map((box) => element("label", {}, box, " ", element("i", {}, box.value))),
    ),
    preview,
    copyable("To embed it in a page", code),
    element(
      "p",
      { class: "hint" },
      "To have it start, and print, at a certain step, pause there before you open Share.",
    ),
  );

  const link = session.link({ embed: "1", sliders: undefined, present: undefined });
  function update() {
    const sliders = boxes.flatMap(({ checked, value }) => (checked ? value : [])).join(",");
    const { width, height } = SIZES[size.selectedIndex];
    const frame = element("iframe", {
      src: addressOf(sliders ? `${link}&sliders=${sliders}` : link),
      width,
      height,
      title: "Exclusion in discrete time",
      allow: "fullscreen",
      style: "max-width: 100%; border: 0",
      // Without this, `pandoc --embed-resources` would put a copy of the page in place of its address.
      "data-external": 1,
    });
    code.value = frame.outerHTML;
    if (!details.open || location.protocol === "about:") return preview.replaceChildren();
    const scale = Math.min(1, preview.clientWidth / width);
    preview.style.height = `${scale * height}px`;
    frame.style.cssText = `scale: ${scale}`;
    preview.replaceChildren(frame);
  }
  details.addEventListener("toggle", update);
  details.addEventListener("change", update);
  update();
  return details;
}

/** The keys whose sliders apply to a setup. @param {Setup} setup */
function sliderKeysOf(setup) {
  const [family, dynamics] = [familyOf(setup), dynamicsOf(setup)];
  const own = [...family.keys, ...dynamics.keys].map(({ name }) => name);
  const keys = [family.defaultN !== null && "n", "k", ...own, dynamics.hasBirds && "birds"];
  return SLIDER_KEYS.filter((key) => keys.includes(key));
}
