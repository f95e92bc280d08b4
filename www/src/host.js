// The page that holds ours in a frame, if there is one: what it shows of us, and what it forbids.

import { signal } from "@preact/signals-core";

export const isFramed = window !== parent;

/** False while the frame is scrolled away or hidden. Work waits for it. */
export const isInSight = signal(!isFramed);
if (isFramed) {
  new IntersectionObserver((entries) => {
    isInSight.value = entries[entries.length - 1].isIntersecting;
  }).observe(document.documentElement);
}

/** @returns {Promise<void>} */
export const whenInSight = () =>
  new Promise((resolve) => {
    const stop = isInSight.subscribe((isNow) => {
      if (!isNow) return;
      resolve();
      queueMicrotask(() => stop());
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
