// Puts an embed to sleep once it has been out of sight for a while. Whatever owns a worker watches `isAwake`.

import { idleTime } from "../engine/remote.js";
import { isAwake, isInSight } from "../host.js";

/** In milliseconds. An embed stays awake this long after it was last seen or steered, in case it is wanted again. */
const GRACE = 10_000;
/** Then it sleeps as soon as its workers have been idle this long. Work that goes on past the limit is cut short. */
const IDLE = 1500;
const OVERTIME_LIMIT = 10_000;

/** Returns a function that wakes the page, or keeps it awake for longer. */
export function sleepWhenUnseen() {
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;

  /** @param {number} grace */
  function stayAwake(grace) {
    isAwake.value = true;
    clearTimeout(timer);
    if (isInSight.peek()) return;
    const limit = performance.now() + grace + OVERTIME_LIMIT;
    const sleepIfIdle = () => {
      if (idleTime() >= IDLE || performance.now() > limit) isAwake.value = false;
      else timer = setTimeout(sleepIfIdle, IDLE - idleTime());
    };
    timer = setTimeout(sleepIfIdle, grace);
  }

  let hasBeenSeen = false;
  isInSight.subscribe((isNow) => {
    hasBeenSeen ||= isNow;
    stayAwake(hasBeenSeen ? GRACE : IDLE);
  });
  return () => stayAwake(GRACE);
}
