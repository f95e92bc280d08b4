// Shares each frame among the figures. When they are too heavy to draw all at once, they take turns.

/** Milliseconds of script in a frame, here and in the painter. Without a GPU, the pixels take about thrice that again. */
const BUDGET = 1;
/** A frame takes no further task once it has lasted this many milliseconds, as after a change of setup. */
const MAX_FRAME_TIME = 2;

/** `paint` may resolve to the milliseconds that it cost another thread. @typedef {{ paint(): Promise<number> | undefined, isUrgent(): boolean, cost: number }} PaintTask */

/** The redraws that are waiting, oldest first. @type {Set<PaintTask>} */
const waiting = new Set();
let isAwaited = false;

/** @param {PaintTask} task */
export function schedule(task) {
  if (!isAwaited) requestAnimationFrame(paintFrame);
  isAwaited = true;
  waiting.add(task);
}

function paintFrame() {
  isAwaited = false;
  const began = performance.now();
  let planned = 0;
  for (const task of [...waiting]) {
    const start = performance.now();
    if (!task.isUrgent()) {
      if (planned > 0 && (planned + task.cost > BUDGET || start - began > MAX_FRAME_TIME)) continue;
      planned += task.cost + Number.EPSILON;
    }
    waiting.delete(task);
    const [elsewhere, here] = [task.paint(), performance.now() - start];
    elsewhere?.then((spent) => {
      task.cost += (here + spent - task.cost) / 4;
    });
  }
  for (const task of waiting) schedule(task);
}

/** Text that is waiting to be written. @type {Map<unknown, () => void>} */
const texts = new Map();
const writing = {
  paint() {
    for (const write of texts.values()) write();
    texts.clear();
    return undefined;
  },
  isUrgent: () => false,
  cost: BUDGET,
};
let writtenAt = 0;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;

/**
 * For text that changes with every step. Laying it out is a frame's worth of work, so all of it is
 * written together: a dozen times a second, or, while it is a blur, slowly enough to be read.
 * @template Value
 * @param {(value: Value) => void} write
 * @returns {(value: Value, isBlur: boolean) => void}
 */
export function batchedText(write) {
  return (value, isBlur) => {
    texts.set(write, () => write(value));
    if (isBlur && timer !== undefined) return;
    clearTimeout(timer);
    const flush = () => {
      [writtenAt, timer] = [performance.now(), undefined];
      schedule(writing);
    };
    timer = setTimeout(flush, writtenAt + (isBlur ? 500 : 80) - performance.now());
  };
}
