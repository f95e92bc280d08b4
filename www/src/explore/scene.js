// What the graph and the board are given to draw, and the timing that keeps them together.

/**
 * @typedef {object} Scene
 * @property {import("../worker/stage.js").Stage} stage
 * @property {import("../worker/simulation.js").Frame} frame
 * @property {import("../engine/player.js").Motion | null} motion
 * @property {boolean} exact whether its steps are drawn exactly
 * @property {import("../draw/paint.js").Paint} paint
 * @property {import("../draw/zoom.js").Focus} focus
 * @property {boolean} byPosition whether the board's rows are in order of position
 * @property {boolean} shaded whether the graph shows the occupancy
 * @property {boolean} showsFlows whether it shows the net flow along the edges
 * @property {boolean} racing whether steps go by too fast to be followed
 * @property {number | null} marked the particle pointed at, or else followed
 * @property {number | null} followed
 * @property {import("../tools/tools.js").Marks | null} marks what the active tool adds to the picture
 */

/** The share of a step spent moving. In the rest, the board changes to that of the new positions. */
const MOVING = 0.72;

/** Where particles move in turn, each has at least this share of that time, so a crowd's turns overlap. */
const MIN_TURN = 0.1;

/** @param {number} share */
function eased(share) {
  const within = Math.max(0, Math.min(1, share));
  return within * within * (3 - 2 * within);
}

/** @param {Scene} scene */
export function progressOf(scene) {
  const { frame, motion } = scene;
  const phase = motion?.phase ?? 1;
  const travelled = new Float64Array(frame.positions.length).fill(eased(phase / MOVING));
  if (frame.order && phase < MOVING && isShowingItsStep(scene)) {
    const turn = Math.max(MIN_TURN, 1 / travelled.length);
    const between = (1 - turn) / Math.max(1, travelled.length - 1);
    for (const [rank, particle] of frame.order.entries())
      travelled[particle] = eased((phase / MOVING - rank * between) / turn);
  }
  return {
    from: motion?.from ?? frame.positions,
    /** How far each particle has come, as a share of its move. */
    travelled,
    haveArrived: phase >= MOVING,
    settled: Math.max(0, (phase - MOVING) / (1 - MOVING)),
  };
}

/** False while winding back, when the frame's σ is not the move being made. @param {Scene} scene */
export function isShowingItsStep({ frame: { previous }, motion }) {
  return previous !== null && (!motion || motion.from.every((vertex, particle) => vertex === previous[particle]));
}

/** The particle of each row of the board. @param {Uint16Array} positions @param {boolean} byPosition */
export function particlesOfRows(positions, byPosition) {
  const particles = Uint16Array.from(positions.keys());
  return byPosition ? particles.sort((a, b) => positions[a] - positions[b]) : particles;
}
