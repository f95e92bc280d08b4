// The worker's side of a Remote (engine/remote.js): it runs each job that is asked for, and posts the result.

/**
 * @param {Record<string, (...args: never[]) => unknown>} jobs
 * @param {(init: { module: WebAssembly.Module }) => unknown} [init] for jobs that need WebAssembly
 * @param {(result: unknown) => Transferable[]} [transferablesIn] the parts of a result to hand over without a copy
 */
export function serve(jobs, init, transferablesIn = () => []) {
  /** @param {MessageEvent} message */
  async function answer({ data }) {
    try {
      if (data.module) return void init?.(data);
      const result = await jobs[data.job](.../** @type {never[]} */ (data.args));
      self.postMessage({ result }, { transfer: transferablesIn(result) });
    } catch (thrown) {
      // Cloning an Error would drop its name and key.
      /** @type {Error & { key?: string }} */
      const { name, message, key } = thrown instanceof Error ? thrown : new Error(String(thrown));
      self.postMessage({ error: { name, message, key } });
    }
  }
  // Answers go in the order of the questions, even where a job has to wait.
  let queue = Promise.resolve();
  self.onmessage = (message) => {
    queue = queue.then(() => answer(message));
  };
}

/** Calls the `onAlert` of this worker's Remote. */
export const alertPage = () => self.postMessage({ isAlert: true });

/**
 * Holds one wasm object at a time, and frees the previous one. The garbage collector would free it too late.
 * @template {{ free(): void }} Held
 */
export class Slot {
  /** @type {Held | null} */
  #held = null;

  /** Frees the old object before making the new, so that two large ones never coexist. @param {() => Held} make */
  replace(make) {
    this.#held?.free();
    this.#held = null;
    this.#held = make();
    return this.#held;
  }

  get held() {
    if (!this.#held) throw new Error("nothing is open");
    return this.#held;
  }
}
