// What the graph and the board are given to draw, and the timing that keeps them together.

/**
 * @typedef {object} Scene
 * @property {import("../worker/stage.js").Stage} stage
 * @property {import("../worker/simulation.js").Frame} frame
 * @property {import("../engine/player.js").Motion | null} motion
 * @property {boolean} exact whether its draws are
 * @property {import("../draw/paint.js").Paint} paint
 * @property {import("../draw/zoom.js").Focus} focus
 * @property {boolean} byPosition whether the board's rows are in order of position
 * @property {boolean} shaded whether the graph shows the occupancy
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

/** False while winding back, when the frame's σ is not the move being made. @param {Scene} scene */
export function isShowingItsStep({ frame: { previous }, motion }) {
  return previous !== null && (!motion || motion.from.every((vertex, particle) => vertex === previous[particle]));
}
