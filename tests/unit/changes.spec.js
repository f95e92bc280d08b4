import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { changesBetween, withChanges } from "../../www/src/state/changes.js";
import { checkSetup, initSync } from "../../www/wasm/engine.js";

initSync({ module: readFileSync(new URL("../../www/wasm/engine_bg.wasm", import.meta.url)) });

const GRAPHS = [
  "l=2",
  "n=30&matches=1-19,3-20",
  "n=30&l=2",
  "graph=figure1",
  "graph=random&p=0.4",
  "graph=small-world",
  "graph=hypercube",
  "graph=custom&n=4&edges=1-2,2-3,3-4&names=a,b\\,c,d,e",
  "graph=custom&n=5&edges=1-2,2-3,3-4,4-5,5-1&directed=true",
];
const RESTS = [
  "k=3&seed=1",
  "start=1,2,4&seed=1",
  "k=3&start=block&dynamics=sis&order=degree&sampler=chain&seed=2",
  "k=2&dynamics=sis&seed=1",
  "k=3&dynamics=rooks&birds=1&seed=1",
  "k=3&dynamics=rooks&seed=1",
  "start=3,1&dynamics=parallel&hop=0.5&seed=1",
];
const SETUPS = GRAPHS.flatMap((graph) => RESTS.map((rest) => checkSetup(`${graph}&${rest}`)));

test("the changes between any two setups turn the first into the second", () => {
  const wrong = SETUPS.flatMap((setup) =>
    SETUPS.filter(
      (other) => JSON.stringify(withChanges(setup, changesBetween(setup, other))) !== JSON.stringify(other),
    ).map((other) => [setup, other]),
  );
  expect(wrong.slice(0, 1)).toEqual([]);
});

test("only what differs is stated", () => {
  const between = (first, second) => changesBetween(checkSetup(`${first}&seed=1`), checkSetup(`${second}&seed=1`));
  expect(between("l=2", "l=2")).toEqual({});
  expect(between("l=2", "l=7")).toEqual({ l: "7" });
  expect(between("start=block", "dynamics=sis")).toEqual({ dynamics: "sis", start: "random" });
  expect(between("dynamics=parallel", "graph=star")).toEqual({ graph: "star", dynamics: "uniform" });
});
