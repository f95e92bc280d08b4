// How far a step has got. The graph and the board share this timing, so that they move together.

/** @typedef {Pick<import("./scenes.js").MovingParticles, "frame" | "motion">} Scene */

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
