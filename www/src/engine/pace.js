// How fast play goes: the steps that are due, and the time that a worker gets for them.

/** Faster than this many steps a second, gliding would only flicker. */
export const FASTEST_GLIDE = 12;
/** Faster than this, no two pictures in a row are alike, and one every `REST` milliseconds shows as much. */
export const FASTEST_FILM = 60;
export const REST = 45;
/** Milliseconds of work in one request. */
export const SLICE = 14;

/** More steps than any machine takes in one slice. */
const MOST_AT_ONCE = 2e6;
/** Steps that take longer than this many milliseconds get the whole of the rest. Quicker ones leave a core to the picture. */
const QUICK_STEP = 0.02;
/** A run crawls if its steps have taken this many milliseconds each, and this many in all. */
const CRAWL = { step: 20, all: 500 };

/** Of one run. */
export class Pace {
  /** The time up to which play has been paid in steps. */
  #paidUntil = performance.now();
  #steps = 0;
  #spent = 0;

  /** Owes nothing for the time so far. */
  restart() {
    this.#paidUntil = performance.now();
  }

  /** Steps that the machine cannot keep up with are not owed later. @param {number} speed in steps a second */
  takeDue(speed) {
    const now = performance.now();
    const since = Math.max(this.#paidUntil, now - 150);
    const due = speed < Infinity ? Math.floor(((now - since) * speed) / 1000) : MOST_AT_ONCE;
    this.#paidUntil = since + (1000 * due) / speed;
    return due;
  }

  /** @param {number} steps @param {number} milliseconds that they took */
  record(steps, milliseconds) {
    this.#steps += steps;
    this.#spent += milliseconds;
  }

  /** The slice between two pictures that are `REST` apart. */
  get restingSlice() {
    return this.#spent > QUICK_STEP * this.#steps ? REST - 5 : SLICE;
  }

  get crawls() {
    return this.#spent > Math.max(CRAWL.all, CRAWL.step * this.#steps);
  }
}
