import { effect } from "@preact/signals-core";

/** @returns {Promise<number>} */
export const nextFrame = () => new Promise(requestAnimationFrame);

/** @param {number} milliseconds @returns {Promise<void>} */
export const delay = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Resolves once a condition holds. @param {() => unknown} holds reads signals @returns {Promise<void>} */
export const until = (holds) =>
  new Promise((resolve) => {
    const stop = effect(() => {
      if (!holds()) return;
      resolve();
      queueMicrotask(() => stop());
    });
  });

/**
 * Acts on the first value at once, then on the latest at most once an interval.
 * @template Value
 * @param {number} interval in milliseconds
 * @param {(value: Value) => void} act
 * @returns {(value: Value) => void}
 */
export function throttle(interval, act) {
  let resting = false;
  /** @type {[Value] | null} */
  let waiting = null;
  const run = () => {
    resting = waiting !== null;
    if (!waiting) return;
    const [value] = waiting;
    waiting = null;
    setTimeout(run, interval);
    act(value);
  };
  return (value) => {
    waiting = [value];
    if (!resting) run();
  };
}
