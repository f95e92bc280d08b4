// What the graph and the board are given to draw, and the timing that keeps them together.

/**
 * @typedef {object} Scene
 * @property {import("../worker/simulation.js").Stage} stage
 * @property {import("../worker/simulation.js").Frame} frame
 * @property {import("../engine/player.js").Motion | null} motion
 * @property {boolean} racing whether steps go by too fast to be followed
 * @property {number | null} marked the particle pointed at, or else followed
 * @property {number | null} followed
 * @property {import("../tools/tools.js").Marks | null} marks of the tool in hand
 */

/** The share of a step spent moving. In the rest, the board changes to that of the new positions. */
const MOVING = 0.72;

/** @param {Scene} scene */
export function progressOf({ frame, motion }) {
  const phase = motion?.phase ?? 1;
  const moved = Math.min(1, phase / MOVING);
  return {
    from: motion?.from ?? frame.positions,
    travelled: moved * moved * (3 - 2 * moved),
    settled: Math.max(0, (phase - MOVING) / (1 - MOVING)),
  };
}
