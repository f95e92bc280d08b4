// A run's first frame, and the series that its later frames add to.

/** @import { Frame } from "../worker/simulation.js" */
/** @import { Stage } from "../worker/stage.js" */

/** @typedef {Record<"t" | "chi2" | "current", number[]>} Series */

/** @returns {Series} */
export const emptySeries = () => ({ t: [], chi2: [], current: [] });

/** Appends a frame's new points to the series. A worker that replays the run sends the old ones again. @param {Series} series @param {Frame} frame */
export function extend(series, { added }) {
  const firstNew = added.t.findIndex((t) => t > (series.t.at(-1) ?? 0));
  if (firstNew < 0) return;
  for (const column of /** @type {const} */ (["t", "chi2", "current"]))
    for (const value of added[column].subarray(firstNew)) series[column].push(value);
}

/** Step 0, which needs no sampler. @param {Stage} stage @returns {Frame} */
export const firstFrame = ({ n, start }) => ({
  t: 0,
  positions: start,
  previous: null,
  sigma: null,
  recent: start,
  aims: null,
  order: null,
  drift: null,
  flows: null,
  current: null,
  cloud: null,
  meanOccupancy: null,
  occupancy: new Float64Array(n),
  chi2: null,
  added: { t: new Float64Array(), chi2: new Float64Array(), current: new Float64Array() },
});
