// How soon the page answers a change of setting, over the whole range of the sliders.

const CYCLES = [8, 24, 48, 64, 128, 192, 256].flatMap((n) =>
  [...new Set([0, 2, 8, 12, 16, 24, 32, 64, n / 2])].filter((l) => l <= n / 2).map((l) => [n, `l=${l}`]),
);
const FAMILIES = [24, 64, 128, 251, 256].flatMap((n) =>
  ["grid", "random", `random&p=${(8 / n).toFixed(2)}`, "small-world"].map((graph) => [n, `graph=${graph}`]),
);

export const SETTINGS = ["uniform", "sis"].flatMap((dynamics) =>
  [...CYCLES, ...FAMILIES].map(([n, graph]) => ({
    k: Math.round(n / 4),
    link: `n=${n}&${graph}&dynamics=${dynamics}`,
  })),
);

/** Runs before the page's own scripts, and passes each result from a worker to `window.onWorkerResult`. */
export function forwardWorkerResults() {
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener("message", ({ data }) => window.onWorkerResult?.(data.result));
    }
  };
}

/**
 * Runs in the page. It starts from a neighbouring setting at top speed, and then moves the slider of k.
 * That rebuilds the graph, its picture and its sampler. Times are in milliseconds.
 */
export async function responseTimes({ k, link }) {
  const until = (condition) =>
    new Promise((resolve) => {
      window.onWorkerResult = (result) => condition(result) && resolve(result);
    });
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  location.hash = `${link}&k=${k + 1}&sampler=chain&seed=1&speed=max`;
  await until((result) => result?.layout);
  await new Promise((resolve) => setTimeout(resolve, 150));

  const start = performance.now();
  Object.assign(document.getElementById("k"), { value: k }).dispatchEvent(new Event("input"));
  await until((result) => result?.layout && result.k === k);
  const graph = painted().then(() => performance.now() - start);
  const { frame } = await until((result) => result?.frame?.t > 0 && result.frame.positions.length === k);
  const first = performance.now();
  const last = await until((result) => result?.frame && performance.now() - first > 600);
  return {
    graph: await graph,
    firstStep: first - start,
    rate: (1000 * (last.frame.t - frame.t)) / (performance.now() - first),
    sampler: document.getElementById("sampler").value,
  };
}
