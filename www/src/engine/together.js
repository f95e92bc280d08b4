// Brings runs that share a clock to the same step, though their steps may differ greatly in cost.

/** @import { Fetched, Runner } from "./runner.js" */
/** @typedef {Parameters<Runner["fetchTowards"]>[1]} Pace */

/** If the follower has not caught up within this many time budgets, the leader comes back to it. */
const MAX_BUDGETS_TO_CATCH_UP = 4;

/**
 * Goes towards step `t` for a short while. The slower run leads, so that neither has to wind back.
 * @param {Runner[]} runners one or two
 * @param {number} t
 * @param {Pace} pace
 * @returns {Promise<Map<Runner, Fetched>>} a frame of the same step for each runner, or none if a setup has changed
 */
export async function fetchTogether(runners, t, pace) {
  const [leader, follower] = runners.toSorted((a, b) => b.stepCost - a.stepCost);
  let ofLeader = await leader.fetchTowards(t, pace);
  if (!ofLeader || !follower) return new Map(ofLeader ? [[leader, ofLeader]] : []);

  const ofFollower = await reach(follower, ofLeader.frame.t, pace, MAX_BUDGETS_TO_CATCH_UP);
  if (ofFollower && ofFollower.frame.t !== ofLeader.frame.t)
    ofLeader = await reach(leader, ofFollower.frame.t, pace, Infinity);
  if (!ofLeader || !ofFollower) return new Map();
  return new Map([
    [leader, ofLeader],
    [follower, ofFollower],
  ]);
}

/** @param {Runner} runner @param {number} t @param {Pace} pace @param {number} maxBudgets */
async function reach(runner, t, pace, maxBudgets) {
  for (let budgets = 1; ; budgets++) {
    const fetched = runner.hasSampler ? await runner.fetchTowards(t, pace) : null;
    if (!fetched || fetched.frame.t === t || budgets >= maxBudgets) return fetched;
  }
}
