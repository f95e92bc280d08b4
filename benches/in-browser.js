// Measurements of the engine. These functions are sent to the browser, so none may refer to anything outside itself.

/** Nanoseconds a step in wasm, and a draw by Algorithm S in JavaScript, as native/main.rs measures them. */
export async function stepTimes(seed) {
  const { Simulation } = await import(new URL("api/index.js", location.href));

  /** Algorithm S as the paper prints it. Each workload returns how many draws or steps it made. */
  function asPrinted() {
    const n = 64;
    const board = new Simulation({ n, k: n, l: 4, start: "block", seed }).board();
    const rows = Array.from({ length: n }, (_, row) =>
      Uint8Array.from([...Array(n).keys()].filter((column) => board[row * n + column])),
    );
    const takenInPass = new Int32Array(n);
    const free = new Uint8Array(n);
    const sigma = new Uint8Array(n);
    let pass = 0;
    const succeeds = () => {
      pass++;
      for (let row = 0; row < n; row++) {
        const allowed = rows[row];
        let count = 0;
        for (let at = 0; at < allowed.length; at++) {
          free[count] = allowed[at];
          count += +(takenInPass[allowed[at]] !== pass);
        }
        if (count === 0) return false;
        sigma[row] = free[(Math.random() * count) | 0];
        takenInPass[sigma[row]] = pass;
      }
      return true;
    };
    return () => {
      for (let draw = 0; draw < 20; draw++) while (!succeeds());
      return 20;
    };
  }

  function stepping(dynamics) {
    const simulation = new Simulation({ n: 64, k: 16, l: 4, dynamics, seed });
    return () => simulation.advance(1e9, 5);
  }

  const workloads = { uniformInWasm: stepping("uniform"), sisInWasm: stepping("sis"), printedInJs: asPrinted() };
  const best = {};
  for (let round = 0; round < 15; round++) {
    for (const [name, work] of Object.entries(workloads)) {
      const start = performance.now();
      let done = 0;
      while (performance.now() - start < 20) done += work();
      best[name] = Math.min(best[name] ?? Infinity, ((performance.now() - start) * 1e6) / done);
    }
  }
  return best;
}

/** On how many of 40 graphs `uniform` is exact for each l, and the most memory that any of them took. */
export async function exactCounts() {
  const { Simulation } = await import(new URL("api/index.js", location.href));
  const { memory } = await (await import(new URL("wasm/engine.js", location.href))).default();
  const exact = {};
  for (const l of [16, 20, 22, 24, 26, 28, 30, 32]) {
    exact[l] = 0;
    for (let seed = 1; seed <= 40; seed++) {
      const simulation = new Simulation({ n: 64, l, seed });
      simulation.advance(100_000, 50);
      exact[l] += simulation.exact;
      simulation.free();
    }
  }
  return { exact, megabytes: memory.buffer.byteLength / 1e6 };
}

/** Nanoseconds a step of one copy, against a step of `Simulation` on the same problem. The two alternate. */
export async function copyTimes() {
  const { Copies, Simulation } = await import(new URL("api/index.js", location.href));
  const timeOf = (run, steps) => {
    const start = performance.now();
    run.advance(steps);
    const nanoseconds = ((performance.now() - start) * 1e6) / steps / (run.count ?? 1);
    run.free();
    return nanoseconds;
  };
  const bestOf = (rounds, ...workloads) => {
    const times = Array.from({ length: rounds }, () => workloads.map((work) => work()));
    return workloads.map((_, index) => Math.min(...times.map((round) => round[index])));
  };
  const onFan = (hop) => {
    const setup = { graph: "one-way-ring", n: 4096, k: 2000, start: "block", dynamics: "parallel", hop, seed: 1 };
    return bestOf(
      9,
      () => timeOf(new Copies(setup, 1024), 2000),
      () => timeOf(new Simulation(setup), 2000),
    );
  };
  const cycle = (seed) => ({ n: 64, k: 16, l: 4, seed });
  const onCycles = [1, 2, 3, 4].map((seed) =>
    bestOf(
      9,
      () => timeOf(new Copies(cycle(seed), 1000), 300),
      () => timeOf(new Simulation(cycle(seed)), 300_000),
    ),
  );
  const meanOf = (side) => onCycles.reduce((sum, pair) => sum + pair[side], 0) / onCycles.length;
  const inAll = (count) => () => count * timeOf(new Copies(cycle(1), count), 50);
  return {
    fan75: onFan(0.75),
    fan60: onFan(0.6),
    general: [meanOf(0), meanOf(1)],
    tenfold: bestOf(7, inAll(100_000), inAll(10_000)),
  };
}

/** The kilobytes by which a fresh engine's memory grows when it makes that many copies of C(64, 4). */
export async function copyMemory(count) {
  const { Copies } = await import(new URL("api/index.js", location.href));
  const { memory } = await (await import(new URL("wasm/engine.js", location.href))).default();
  const setup = { n: 64, k: 16, l: 4, seed: 1 };
  new Copies(setup, 1).free();
  const before = memory.buffer.byteLength;
  new Copies(setup, count).advance(1);
  return (memory.buffer.byteLength - before) / 1000;
}

/** Seconds until the exact distance from a block is down to ¼, or the reason why there is none. */
export async function exactMixingTime(link) {
  await import(new URL("api/index.js", location.href));
  const { ExactDistance } = await import(new URL("wasm/engine.js", location.href));
  const start = performance.now();
  try {
    const exact = new ExactDistance(`${link}&start=block&seed=1`);
    while (exact.distance > 0.25 && exact.t < 100_000) exact.step();
    const { t } = exact;
    exact.free();
    return { t, seconds: (performance.now() - start) / 1000 };
  } catch (reason) {
    return String(reason);
  }
}
