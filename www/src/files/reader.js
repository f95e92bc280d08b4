// Reads a file as a saved setup, a lesson or a graph. Graphs are read in a worker that starts on first use.

import MAX_BYTES from "../../wasm/max-file-bytes.js";
import readersUrl from "../../wasm/readers_bg.wasm?url";
import { compile } from "../engine/load.js";
import { Cancelled, Remote } from "../engine/remote.js";
import ReadersWorker from "../worker/readers.js?worker&inline";
import { linkToLesson } from "./lesson-file.js";
import { readSetup } from "./saved-setup.js";

/** @import { ColumnChoice } from "../../wasm/readers.js" */
/** @import { Jobs, Readings } from "../worker/readers.js" */
/** @typedef {{ bytes: Uint8Array, readings: Readings }} Source */

/** @type {WebAssembly.Module | undefined} */
let readers;

export class Reader {
  /** @type {Remote<Jobs> | undefined} */
  #remote;
  /** The file of the latest call. Results for any earlier file are dropped. @type {Blob | null} */
  #file = null;

  /**
   * The link of a saved setup or a lesson, or else the graphs that a file may mean. An earlier call is cancelled.
   * @param {Blob} file
   * @returns {Promise<string | Source>}
   */
  async read(file) {
    this.#file = file;
    if (this.#remote?.busy) this.#remote.stop();
    // The readers check this too, but a huge file must not even be read into memory.
    if (file.size > MAX_BYTES) throw new Error(`the file is larger than the limit of ${MAX_BYTES / 2 ** 20} MB`);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const link = readSetup(bytes) ?? (await linkToLesson(bytes, file instanceof File ? file.name : ""));
    if (link === null) readers ??= await compile(readersUrl);
    if (this.#file !== file) throw new Cancelled();
    if (link !== null) return link;
    this.#remote ??= new Remote(ReadersWorker, readers);
    return { bytes, readings: await this.#remote.call("readGraph", bytes) };
  }

  /** Reads a table again, from the given columns. An earlier call is cancelled. @param {Uint8Array} bytes @param {ColumnChoice} columns */
  readColumns(bytes, columns) {
    if (this.#remote?.busy) this.#remote.stop();
    this.#remote ??= new Remote(ReadersWorker, readers);
    return this.#remote.call("readGraph", bytes, columns);
  }

  stop() {
    this.#file = null;
    this.#remote?.stop();
  }
}
