// A drawing written down, so that another thread can paint it.

/** @import { TextSpan } from "../notation.js" */
/** @import { CanvasSurface } from "./canvas.js" */
/** @import { Box, Cells, FullTextStyle, Path, Style, Surface } from "./pen.js" */

/**
 * `points` holds the paths: a verb, then its numbers. A shape owns those up to its `end`.
 * @typedef {{ steps: Step[], points: Float32Array }} Recording
 * @typedef {["shape", Style, end: number] | ["write", TextSpan[], number, number, FullTextStyle] | ["cells", Box, Cells]
 *   | ["clip", Box, Step[]] | ["keep"] | ["restore"]} Step
 */

const [MOVE, LINE, ARC, RECT, CLOSE] = [0, 1, 2, 3, 4];

/** @implements {Surface} */
export class Recorder {
  /** @type {Step[]} */
  #steps = [];
  #points = new Float32Array(1024);
  #length = 0;
  /** The backdrop that the painter has cached: its key, and what drawing it returned. @type {{ key: unknown[], result: unknown } | null} */
  #backdrop = null;

  /** @type {Path} */
  #path = {
    moveTo: (x, y) => this.#add(3, MOVE, x, y),
    lineTo: (x, y) => this.#add(3, LINE, x, y),
    arc: (x, y, radius, start, end) => this.#add(6, ARC, x, y, radius, start, end),
    rect: (x, y, width, height) => this.#add(5, RECT, x, y, width, height),
    closePath: () => this.#add(1, CLOSE),
  };

  /** What has been drawn since the last call. @returns {Recording} */
  take() {
    const recording = { steps: this.#steps, points: this.#points.slice(0, this.#length) };
    [this.#steps, this.#length] = [[], 0];
    return recording;
  }

  /** @param {Style} style @param {(path: Path) => void} trace */
  shape(style, trace) {
    const start = this.#length;
    trace(this.#path);
    if (this.#length > start) this.#steps.push(["shape", style, this.#length]);
  }

  /** @param {TextSpan[]} spans @param {number} x @param {number} y @param {FullTextStyle} textStyle */
  write(spans, x, y, textStyle) {
    this.#steps.push(["write", spans, x, y, textStyle]);
  }

  /** @param {Box} box @param {Cells} cells */
  cells(box, cells) {
    this.#steps.push(["cells", box, cells]);
  }

  /** @param {Box} box @param {() => void} draw */
  clip(box, draw) {
    const outer = this.#steps;
    this.#steps = [];
    draw();
    outer.push(["clip", box, this.#steps]);
    this.#steps = outer;
  }

  /** @template Result @param {unknown[]} key @param {() => Result} draw */
  backdrop(key, draw) {
    const cached = this.#backdrop;
    if (cached?.key.length === key.length && key.every((part, index) => part === cached.key[index])) {
      this.#steps.push(["restore"]);
      return /** @type {Result} */ (cached.result);
    }
    const result = draw();
    this.#steps.push(["keep"]);
    this.#backdrop = { key, result };
    return result;
  }

  /** Takes the first `count` of the numbers. @param {number} count @param {number} verb */
  #add(count, verb, a = 0, b = 0, c = 0, d = 0, e = 0) {
    const at = this.#length;
    if (at + 6 > this.#points.length) {
      const full = this.#points;
      this.#points = new Float32Array(2 * full.length);
      this.#points.set(full);
    }
    const points = this.#points;
    points[at] = verb;
    points[at + 1] = a;
    points[at + 2] = b;
    points[at + 3] = c;
    points[at + 4] = d;
    points[at + 5] = e;
    this.#length += count;
  }
}

/** @param {Recording} recording @param {CanvasSurface} surface */
export function replay({ steps, points }, surface) {
  let at = 0;
  const next = () => points[at++];
  /** @param {Path} path @param {number} end */
  function trace(path, end) {
    while (at < end) {
      const verb = next();
      if (verb === MOVE) path.moveTo(next(), next());
      else if (verb === LINE) path.lineTo(next(), next());
      else if (verb === ARC) path.arc(next(), next(), next(), next(), next());
      else if (verb === RECT) path.rect(next(), next(), next(), next());
      else path.closePath();
    }
  }
  /** @param {Step} step */
  function play(step) {
    if (step[0] === "shape") surface.shape(step[1], (path) => trace(path, step[2]));
    else if (step[0] === "write") surface.write(step[1], step[2], step[3], step[4]);
    else if (step[0] === "cells") surface.cells(step[1], step[2]);
    else if (step[0] === "clip") surface.clip(step[1], () => step[2].forEach(play));
    else surface[step[0]]();
  }
  if (steps[0]?.[0] !== "restore") surface.clear();
  steps.forEach(play);
}
