// Choosing a vertex by keyboard.

import { signal } from "@preact/signals-core";

/** @import { Signal } from "@preact/signals-core" */

/** @type {Record<string, number | undefined>} */
const MOVES = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

/**
 * A keyboard cursor over the vertices. It appears at the first key press.
 * @param {() => number} countOf how many vertices there are
 * @param {(vertex: number) => void} arrive
 * @param {(vertex: number) => void} choose
 */
export function vertexCursor(countOf, arrive, choose) {
  /** @type {Signal<number | null>} */
  const vertex = signal(null);
  return {
    vertex,
    /** @param {string} key */
    press(key) {
      const move = MOVES[key];
      const n = countOf();
      if (move === undefined && key !== "Enter" && key !== " ") return false;
      vertex.value = vertex.value === null ? 0 : (vertex.value + (move ?? 0) + 10 * n) % n;
      (move === undefined ? choose : arrive)(vertex.value);
      return true;
    },
  };
}
