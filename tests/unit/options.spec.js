import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { checkOptions, parametersOf } from "../../www/src/state/options.js";
import catalogue from "../../www/wasm/catalogue.js";
import { initSync } from "../../www/wasm/engine.js";

initSync({ module: readFileSync(new URL("../../www/wasm/engine_bg.wasm", import.meta.url)) });

const REFERENTS = { n: 24, k: 6, panels: ["graph", "chi2"] };
const optionsIn = (link) => Object.fromEntries(new URLSearchParams(link));

function refusalOf(link) {
  try {
    checkOptions(optionsIn(link), REFERENTS);
    return null;
  } catch ({ key, message }) {
    return { key, message };
  }
}

test("every page key accepts its default, and names itself when it refuses a value", () => {
  for (const key of catalogue.pageKeys) {
    if (key.default !== null) expect(refusalOf(`${key.name}=${key.default}`)).toBeNull();
    expect(refusalOf(`${key.name}=${key.rule.kind === "text" ? "" : "nonsense"}`)?.key).toBe(key.name);
  }
});

test("each rule accepts the ends of its range", () => {
  for (const link of [
    "speed=0.1",
    "speed=max",
    "follow=1",
    "follow=6",
    "scene=9",
    "fit=1-64",
    "panel=none",
    "zoom=1,0,1",
    "show=chi2,graph",
  ])
    expect(refusalOf(link), link).toBeNull();
});

for (const [link, key, message] of [
  ["speed=0.09", "speed", "speed: must be max, or steps a second from 0.1 up, not “0.09”"],
  ["show=graph,x", "show", "show: must be names of panels between commas, from graph, chi2, not “graph,x”"],
  ["board-at=25", "board-at", "board-at: must be a whole number from 1 to 24, not “25”"],
  ["board-zoom=0.5", "board-zoom", "board-zoom: must be a number from 1 to 1000, not “0.5”"],
  ["follow=7", "follow", "follow: must be a whole number from 1 to 6, not “7”"],
  ["scene=0", "scene", "scene: must be a whole number from 1 to 9, not “0”"],
  ["fit=3-3", "fit", "fit: must be two blocks from 1 to 64, such as 2-16, not “3-3”"],
  ["view=x", "view", "view: must be one of explore, samplers, experiment, lessons, not “x”"],
  ["layout=x", "layout", "layout: must be one of circle, arc, star, grid, figure1, force, torus, cube, not “x”"],
  ["against=n", "against", "against: must be one of l, p, diameter, not “n”"],
  ["plan=current&plan-k=3", "plan-k", "plan-k: belongs to another plan"],
  ["plan=current&plan-n=2", "plan-n", "n: must be a whole number from 3 to 4096, not “2”"],
]) {
  test(`${link} is refused`, () => expect(refusalOf(link)).toEqual({ key, message }));
}

test("a study takes its parameters from their page keys, and checks them by its own rules", () => {
  const link = "plan=gaps&against=n&compare=sis&plan-n=16";
  expect(refusalOf(link)).toBeNull();
  expect(parametersOf(optionsIn(link))).toMatchObject({ against: "n", dynamics: "sis", n: "16", runs: "20" });
});
