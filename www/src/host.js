// The page that holds ours in a frame, if there is one: what it shows of us, and what it forbids.

import { signal } from "@preact/signals-core";
import { until } from "./timing.js";

export const isFramed = window !== parent;

/** False while the frame is scrolled away or hidden. Play, and other work without an end, waits for it. */
export const isInSight = signal(!isFramed);
if (isFramed) {
  new IntersectionObserver((entries) => {
    isInSight.value = entries[entries.length - 1].isIntersecting;
  }).observe(document.documentElement);
}

/** False once the frame has been out of sight for a while. It then keeps its pictures, but no workers. embed/sleep.js sets this. */
export const isAwake = signal(true);

export const whenInSight = () => until(() => isInSight.value);
export const whenAwake = () => until(() => isAwake.value);

/** The time of the next animation frame. Out of sight a browser may send none, so there it is Infinity, at once. @returns {Promise<number>} */
export const nextFrameInSight = () =>
  new Promise((resolve) => {
    const stop = isInSight.subscribe((isNow) => isNow || resolve(Infinity));
    requestAnimationFrame((time) => {
      stop();
      resolve(time);
    });
  });

/** Never takes the focus from the host, nor scrolls it. @param {HTMLElement} target */
export function takeFocus(target) {
  if (!isFramed || document.hasFocus()) target.focus({ preventScroll: true });
}

/** What the page needs of a content security policy, by the directive that refused it. @type {Record<string, string | undefined>} */
const NEEDS = {
  "worker-src": "worker-src blob:",
  "script-src": "script-src 'wasm-unsafe-eval'",
  "connect-src": "connect-src 'self' data:",
};

/** What the host's policy has been seen to forbid, as a sentence. */
export const forbidden = signal("");
addEventListener("securitypolicyviolation", ({ effectiveDirective, disposition }) => {
  const need = NEEDS[effectiveDirective];
  if (need && disposition === "enforce")
    forbidden.value = `The website that hosts this page blocks part of the simulator. Its owner needs to add “${need}” to the site’s content security policy.`;
});
