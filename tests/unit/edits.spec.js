import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import {
  edit,
  graphKeysOf,
  hasGivenStart,
  indexOfNearest,
  onGraph,
  withQuickSampler,
} from "../../www/src/state/edits.js";
import catalogue from "../../www/wasm/catalogue.js";
import { checkSetup, initSync } from "../../www/wasm/engine.js";

initSync({ module: readFileSync(new URL("../../www/wasm/engine_bg.wasm", import.meta.url)) });

const RING = Object.freeze({ graph: "cycle", n: "24", k: "10", l: "6", dynamics: "uniform", seed: "1" });
const edited = (setup, key, value) => edit(setup, key, value, RING);

test("an edit changes its own key and no other", () => {
  expect(edited(RING, "seed", "9")).toEqual({ ...RING, seed: "9" });
  expect(edited(RING, "k", "3")).toEqual({ ...RING, k: "3" });
  expect(edited(RING, "n", "30")).toEqual({ ...RING, n: "30" });
});

test("k and l shrink to fit a small n, and come back with a larger one", () => {
  const small = edited(RING, "n", "6");
  expect(small).toEqual({ ...RING, n: "6", k: "6", l: "3" });
  expect(edited(small, "n", "24")).toEqual(RING);
});

test("a triangle has no room for a match", () => {
  expect(edited(RING, "n", "3")).toMatchObject({ k: "3", l: "0" });
});

test("an invalid value is kept as typed, for the engine to explain", () => {
  for (const n of ["", "0", "-4", "2.5", "many"]) expect(edited(RING, "n", n)).toEqual({ ...RING, n });
  expect(edited(RING, "k", "few")).toEqual({ ...RING, k: "few" });
});

test("a list of vertices sets k, and a new k drops the list", () => {
  const placed = edited(RING, "start", "1,2,5");
  expect(placed).toEqual({ ...RING, start: "1,2,5", k: "3" });
  expect(edited(placed, "k", "4")).toEqual({ ...RING, k: "4" });
  expect(edited(RING, "start", "").k).toBe("0");
});

test("a named start neither sets k nor is dropped with it", () => {
  expect(edited(edited(RING, "start", "block"), "k", "4")).toEqual({ ...RING, start: "block", k: "4" });
  expect([undefined, "block", "3,1", ""].map((start) => hasGivenStart({ start }))).toEqual([false, false, true, true]);
});

test("there are never more birds than particles", () => {
  const flock = { ...RING, birds: "5" };
  expect(edited(flock, "k", "2").birds).toBe("2");
  expect(edited(flock, "k", "12").birds).toBe("5");
  expect(edited(flock, "start", "4").birds).toBe("1");
});

test("a count of matches replaces their list", () => {
  const { l, ...listed } = { ...RING, matches: "1-5,2-9" };
  expect(edited(listed, "l", l)).toEqual(RING);
});

test("a key of a dynamics selects it, and goes when another is chosen", () => {
  const ordered = edited(RING, "order", "degree");
  expect(ordered).toEqual({ ...RING, dynamics: "sis", order: "degree" });
  expect(edited(ordered, "sampler", "chain").dynamics).toBe("sis");
  expect(edited(ordered, "dynamics", "uniform")).toEqual(RING);
});

test("another family takes the nearest size that it has, and drops the old family's keys", () => {
  const cube = edited({ ...RING, n: "30" }, "graph", "hypercube");
  expect(cube).toEqual({ graph: "hypercube", n: "32", k: "10", dynamics: "uniform", seed: "1" });
});

test("Figure 1 brings its own size and start, and leaving it restores the user's", () => {
  const figure = edited(RING, "graph", "figure1");
  expect(figure).toMatchObject({ n: "6", k: "3", start: "1,2,5" });
  expect(edited(figure, "graph", "cycle")).toEqual(RING);
});

test("the engine accepts every change from one built-in family to another", () => {
  const families = catalogue.families.map(({ name }) => name).filter((name) => name !== "custom");
  for (const from of families) {
    const setup = checkSetup(edited(RING, "graph", from));
    // A checked setup leaves out the default family.
    for (const to of families) expect(checkSetup(edited(setup, "graph", to)).graph ?? "cycle").toBe(to);
  }
});

test("on a graph too small for them, the particles fill half of it", () => {
  const kOn = (n) => onGraph(RING, { graph: "path", n }).k;
  expect(["11", "10", "7", "1"].map(kOn)).toEqual(["10", "5", "3", "0"]);
});

test("a graph of the same size keeps the start", () => {
  const placed = { ...RING, k: "2", start: "3,4" };
  expect(onGraph(placed, { graph: "path", n: "24" }).start).toBe("3,4");
  expect(onGraph(placed, { graph: "path", n: "25" }).start).toBeUndefined();
});

test("the graph's keys leave out the particles and the dynamics", () => {
  expect(graphKeysOf(RING)).toEqual({ graph: "cycle", n: "24", l: "6" });
});

test("the quick sampler is asked for only where there is a choice", () => {
  expect(withQuickSampler({ ...RING, sampler: "exact" })).toEqual({ ...RING, sampler: "quick" });
  expect(withQuickSampler({ ...RING, dynamics: "swap", sampler: "exact" })).toEqual({ ...RING, dynamics: "swap" });
});

test("the nearest value is the first of two equally near", () => {
  const sizes = Uint16Array.of(4, 8, 16);
  expect([0, 6, 7, 12, 99].map((wanted) => indexOfNearest(sizes, wanted))).toEqual([0, 0, 1, 1, 2]);
});
