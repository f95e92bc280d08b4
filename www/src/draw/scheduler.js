// Shares each frame among the figures. When they are too heavy to draw all at once, they take turns.

/** Milliseconds of script in a frame. Without a GPU, painting what it drew takes about thrice that again. */
const BUDGET = 1.2;

/** @typedef {{ paint(): void, isUrgent(): boolean, cost: number }} Job */

/** The longest waiting first. @type {Set<Job>} */
const waiting = new Set();

/** @param {Job} job */
export function schedule(job) {
  if (waiting.size === 0) requestAnimationFrame(paintFrame);
  waiting.add(job);
}

function paintFrame() {
  let spent = 0;
  const chosen = [...waiting].filter((job) => {
    if (job.isUrgent()) return true;
    const fits = spent === 0 || spent + job.cost <= BUDGET;
    if (fits) spent += job.cost + Number.EPSILON;
    return fits;
  });
  for (const job of chosen) waiting.delete(job);
  if (waiting.size > 0) requestAnimationFrame(paintFrame);
  for (const job of chosen) {
    const start = performance.now();
    job.paint();
    job.cost += (performance.now() - start - job.cost) / 4;
  }
}
