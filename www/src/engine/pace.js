// How fast play goes: the steps that are due, and the time that a worker gets for them.

/** Above this many steps a second, particles jump, because gliding would only flicker. */
export const FASTEST_GLIDE = 12;
/** Above this many steps a second, a screen cannot show every step, and play is a blur. */
export const SCREEN_RATE = 60;
/** Milliseconds between pictures during a blur. More pictures would show no more. */
export const BLUR_INTERVAL = 45;
/** Milliseconds for which a worker may take steps before it must answer with a frame. */
export const DEFAULT_BUDGET = 14;

/** More steps than any machine takes within one budget. */
const MAX_STEPS_DUE = 2e6;
/** Play that falls behind makes up for at most this many milliseconds. */
const MAX_BACKLOG = 150;
/** A step is cheap if it takes at most this many milliseconds. */
const CHEAP_STEP = 0.02;
/** A run crawls once its steps have taken more than this many milliseconds, both on average and in total. */
const CRAWL = { average: 20, total: 500 };

/** Turns the time that passes into a number of steps to take. */
export class Pace {
  #now;
  /** The time up to which steps have been handed out. */
  #countedUntil;

  /** @param {() => number} now gives the time in milliseconds */
  constructor(now) {
    this.#now = now;
    this.#countedUntil = now();
  }

  /** Makes no steps due for the time that has passed so far. */
  restart() {
    this.#countedUntil = this.#now();
  }

  /** The whole steps due since the last call. A fraction of a step carries over. @param {number} speed in steps a second */
  takeDue(speed) {
    const now = this.#now();
    const since = Math.max(this.#countedUntil, now - MAX_BACKLOG);
    const due = speed < Infinity ? Math.floor(((now - since) * speed) / 1000) : MAX_STEPS_DUE;
    this.#countedUntil = since + (1000 * due) / speed;
    return due;
  }
}

/** Measures how long the steps of one run take. */
export class StepCost {
  #steps = 0;
  #milliseconds = 0;

  /** @param {number} steps @param {number} milliseconds that they took */
  record(steps, milliseconds) {
    this.#steps += steps;
    this.#milliseconds += milliseconds;
  }

  /** The budget during a blur. Costly steps get nearly the whole interval; cheap ones leave the processor free to draw. */
  get blurBudget() {
    return this.#milliseconds > CHEAP_STEP * this.#steps ? BLUR_INTERVAL - 5 : DEFAULT_BUDGET;
  }

  /** The mean time of a step, in milliseconds. */
  get average() {
    return this.#milliseconds / Math.max(1, this.#steps);
  }

  get isCrawling() {
    return this.#milliseconds > Math.max(CRAWL.total, CRAWL.average * this.#steps);
  }
}
