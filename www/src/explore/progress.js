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
  const together = eased(phase / MOVING);
  const inTurn =
    frame.order && phase < MOVING && isShowingItsStep(scene) ? sharesInTurn(frame.order, phase / MOVING) : null;
  return {
    from: motion?.from ?? frame.positions,
    /** How far a particle has come, as a share of its move. @param {number} particle */
    travelled: (particle) => inTurn?.[particle] ?? together,
    haveArrived: phase >= MOVING,
    settled: Math.max(0, (phase - MOVING) / (1 - MOVING)),
  };
}

/** How far each particle has come, when they move in this order. @param {Uint16Array} order @param {number} elapsed as a share of the time for all */
function sharesInTurn(order, elapsed) {
  const turn = Math.max(MIN_TURN, 1 / order.length);
  const between = (1 - turn) / Math.max(1, order.length - 1);
  const shares = new Float64Array(order.length);
  for (const [rank, particle] of order.entries()) shares[particle] = eased((elapsed - rank * between) / turn);
  return shares;
}

/** False while winding back, when the frame's σ is not the move being made. @param {Scene} scene */
export function isShowingItsStep({ frame: { previous }, motion }) {
  return previous !== null && (!motion || motion.from.every((vertex, particle) => vertex === previous[particle]));
}
