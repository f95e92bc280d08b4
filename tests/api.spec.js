import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { Copies, Simulation } from "dtsep";
import { dtsep, expect, rowsOf, test } from "./browser/support.js";

const boardOf = (simulation) =>
  simulation
    .board()
    .join("")
    .match(new RegExp(`.{${simulation.n}}`, "g"));

test("the example in the docs runs", () => {
  const [, example] = readFileSync("docs/api.md", "utf8").match(/```js\n(.*?)```/s);
  const printed = execFileSync("node", ["--input-type=module", "--eval", example], { encoding: "utf8" });
  const [, chi2, xi] = rowsOf(dtsep("run --n 64 --k 16 --l 2 --dynamics sis --seed 7 --steps 100".split(" "))).at(-1);
  expect(printed).toContain(`${xi}\n${chi2}\n`);
});

test("σ = 362541 takes (1, 2, 5) to (3, 6, 4), with both boards as printed", () => {
  const simulation = Array.from(
    { length: 1000 },
    (_, seed) => new Simulation({ graph: "figure1", start: [1, 2, 5], seed }),
  ).find((run) => run.advance(1) && run.sigma().join("") === "362541");
  expect([[...simulation.positions()], boardOf(simulation)]).toEqual([
    [3, 6, 4],
    ["111111", "111011", "001110"],
  ]);
  expect([...simulation.occupancy()]).toEqual([0, 0, 1, 1, 0, 1]);
  simulation.reset();
  expect([simulation.t, simulation.sigma(), simulation.chi2]).toEqual([0, undefined, undefined]);
  expect(boardOf(simulation)).toEqual(["111001", "111001", "001111"]);
});

test("a setup is an object or a link, and a bird's row is all lit", () => {
  const simulation = new Simulation({
    graph: "custom",
    n: 3,
    edges: [[1, 2]],
    names: ["a,b", "c", "d"],
    start: [1, 3],
    birds: 1,
    dynamics: "rooks",
    seed: 2n ** 63n,
  });
  expect(simulation.setup).toMatchObject({ edges: "1-2", names: "a\\,b,c,d", seed: "9223372036854775808" });
  expect(boardOf(simulation)).toEqual(["111", "001"]);
  expect(new Simulation(`#v=1&${new URLSearchParams(simulation.setup)}&t=5`).setup).toEqual(simulation.setup);
  expect(new Simulation().n).toBe(24);
});

test("a budget cuts the work short and leaves the trajectory alone", () => {
  const [hurried, whole] = [new Simulation({ seed: 1 }), new Simulation({ seed: 1 })];
  const taken = hurried.advance(1e9, 0);
  expect(taken).toBeGreaterThan(0);
  expect(hurried.seek(1e9, 0)).toBe(false);
  hurried.seek(5000);
  expect(whole.advance(5000)).toBe(5000);
  expect([hurried.positions(), hurried.series()]).toEqual([whole.positions(), whole.series()]);
  expect([...whole.series(2).t.slice(0, 2)]).toEqual([3, 4]);
});

test("bad arguments throw an Error with the cause, and the module stays usable", () => {
  const simulation = new Simulation({ seed: 1 });
  for (const [call, cause] of [
    [() => new Simulation({ n: 2 }), "n: must be"],
    [() => new Simulation({ n: 6.5 }), "“6.5”"],
    [() => new Simulation({ n: null }), "“null”"],
    [() => new Simulation({ n: Object.create(null) }), "n: must be"],
    [() => new Simulation({ particles: 3 }), "particles: is not a setting"],
    [() => new Simulation({ seed: 2 ** 60 }), "pass a string or a BigInt"],
    [() => new Simulation(null), "plain object or a link"],
    [() => new Simulation([]), "plain object or a link"],
    [() => simulation.advance(-1), "steps: must be"],
    [() => simulation.advance("9"), "steps: must be"],
    [() => simulation.advance(1, Number.NaN), "budget: must be"],
    [() => simulation.seek(0.5), "t: must be"],
    [() => simulation.seek(), "t: must be"],
    [() => simulation.series(-1), "skip: must be"],
  ]) {
    expect(call).toThrow(Error);
    expect(call).toThrow(cause);
  }
  simulation.step();
  expect([simulation.t, simulation.chi2]).toEqual([1, 18]);
});

test("current and displacements follow the run, forwards and back", () => {
  const simulation = new Simulation({ graph: "one-way-ring", n: 10, start: [1, 4], dynamics: "parallel", hop: 1 });
  expect([simulation.current, simulation.currentAlong(1, 2)]).toEqual([undefined, undefined]);
  for (const t of [3000, 20]) {
    simulation.seek(t);
    expect([simulation.current, ...simulation.displacements()]).toEqual([0.2, t, t]);
    expect([simulation.currentAlong(10, 1), simulation.currentAlong(1, 10)]).toEqual([0.2, -0.2]);
  }
  expect(() => simulation.currentAlong(1, 11)).toThrow("to: “11” is not one of the vertices 1 to 10");
  const grid = new Simulation({ graph: "grid" });
  expect([grid.advance(5), grid.current, grid.displacements()]).toEqual([5, undefined, undefined]);
});

test("the example of Copies in the docs gives the command line's density", () => {
  const [, example] = readFileSync("docs/api.md", "utf8").match(/### Many copies.*?```js\n(.*?)```/s);
  const printed = execFileSync("node", ["--input-type=module", "--eval", example], { encoding: "utf8" });
  const rows = rowsOf(dtsep("density --n 64 --k 16 --start block --seed 7 --steps 100 --copies 1000".split(" ")));
  expect(printed.split(" ").map(Number)).toEqual(rows.slice(1).map(([, density]) => Number(density)));
});

test("a budget leaves the copies alone, and bad arguments name their cause", () => {
  const [hurried, whole] = [new Copies({ seed: 1 }, 300), new Copies("#v=1&seed=1", 300)];
  expect(hurried.advance(1e9, 0)).toBe(hurried.t);
  for (const [call, cause] of [
    [() => new Copies({}, 0), "copies: must be"],
    [() => new Copies({}, 2.5), "copies: must be"],
    [() => new Copies({ n: 4096, k: 2048 }, 1e6), "limit of 256 MB"],
    [() => hurried.advance(-1), "steps: must be"],
  ])
    expect(call).toThrow(cause);
  hurried.advance(400 - hurried.t);
  expect([whole.advance(400), whole.t, whole.count, whole.exact]).toEqual([400, 400, 300, true]);
  expect(hurried.density()).toEqual(whole.density());
});
