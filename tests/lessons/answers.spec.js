// Checks every choice of every question in our lessons, by a closed form, by enumeration or by counting in a long run.

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { textOf } from "../../www/src/lessons/format/markdown.js";
import { readLesson } from "../../www/src/lessons/format/read.js";
import { dtsep, flagsOf, rowsOf } from "../browser/support.js";

const isNear = (value, claimed) => value > claimed / 1.4 && value < claimed * 1.4;

/** The permutations of 0 … n − 1 in which every i may go to its image. */
function countPermutations(n, mayGo, taken = []) {
  if (taken.length === n) return 1;
  const free = [...Array(n).keys()].filter((j) => !taken.includes(j) && mayGo(taken.length, j));
  return free.reduce((sum, j) => sum + countPermutations(n, mayGo, [...taken, j]), 0);
}

const fibonacci = (n) => Math.round(((1 + Math.sqrt(5)) / 2) ** n / Math.sqrt(5));
/** The matchings of a cycle, and its two rotations. */
const permanentOfCycle = (n) => fibonacci(n - 1) + fibonacci(n + 1) + 2;

/** P is circulant on a plain cycle, so its slowest mode is a cosine. */
function relaxationOfCycle(n) {
  const forward = (fibonacci(n - 1) + 1) / permanentOfCycle(n);
  return 1 / (2 * forward * (1 - Math.cos((2 * Math.PI) / n)));
}

const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);

/**
 * For `half` red cards on top of as many black ones, under swaps of two random cards. By symmetry only the number of
 * red cards in the bottom half matters, and that is a birth-and-death chain.
 */
function mixingTimeOfDeck(half) {
  const pairs = choose(2 * half, 2);
  const [up, down] = [(reds) => (half - reds) ** 2 / pairs, (reds) => reds ** 2 / pairs];
  const equilibrium = Array.from({ length: half + 1 }, (_, reds) => choose(half, reds) ** 2 / choose(2 * half, half));
  let law = equilibrium.map((_, reds) => Number(reds === 0));
  let t = 0;
  for (; law.reduce((sum, chance, reds) => sum + Math.abs(chance - equilibrium[reds]) / 2, 0) > 0.25; t++)
    law = law.map(
      (chance, reds, before) =>
        chance * (1 - up(reds) - down(reds)) +
        (before[reds - 1] ?? 0) * up(reds - 1) +
        (before[reds + 1] ?? 0) * down(reds + 1),
    );
  return t;
}

const positionsIn = (setup, steps) =>
  rowsOf(dtsep("run", "--steps", steps, flagsOf(setup)))
    .slice(1)
    .map((row) => row[2].split(" ").map(Number));

/** The share of the particles' steps that go one place clockwise. */
function shareForward(setup, steps) {
  const n = Number(setup.get("n"));
  const run = positionsIn(setup, steps);
  const moves = run.slice(1).flatMap((now, t) => now.map((vertex, particle) => vertex === (run[t][particle] % n) + 1));
  return moves.filter(Boolean).length / moves.length;
}

const changed = (setup, changes) => new URLSearchParams({ ...Object.fromEntries(setup), ...changes });

/** For each lesson, a function from its question's setup to the truth of each choice. */
const TRUTH = {
  "at-once"(setup) {
    const n = Number(setup.get("n"));
    const share = permanentOfCycle(n) / 3 ** n;
    return {
      "About half the time": isNear(share, 0.5),
      "About once in a hundred tries": isNear(share, 0.01),
      "Less than once in a million tries": share < 1e-6,
    };
  },
  rooks(setup) {
    const edges = setup.get("edges").split(",");
    const count = countPermutations(4, (i, j) => i === j || edges.includes([i + 1, j + 1].sort().join("-")));
    return { 12: count === 12, 14: count === 14, 22: count === 22 };
  },
  relaxation(setup) {
    const rows = rowsOf(dtsep("ensemble", "--steps=5000", "--runs=200", flagsOf(setup))).slice(1);
    const meanNear = (t) => Number(rows.findLast((row) => Number(row[0]) <= t)[1]);
    const fall = meanNear(500) / meanNear(5000);
    return {
      "It stays the same": isNear(fall, 1),
      "It becomes ten times smaller": isNear(fall, 10),
      "It becomes a hundred times smaller": isNear(fall, 100),
    };
  },
  matches(setup) {
    const gap = Number(dtsep("info", flagsOf(setup)).match(/^absolute_gap +(\S+)/m)[1]);
    const factor = gap * relaxationOfCycle(Number(setup.get("n")));
    return {
      "Hardly any sooner": isNear(factor, 1),
      "About twice as soon": isNear(factor, 2),
      "About twenty times as soon": isNear(factor, 20),
    };
  },
  beats(setup) {
    const share = shareForward(setup, 300);
    return {
      "Just as often": isNear(share, shareForward(changed(setup, { dynamics: "uniform" }), 300)),
      "About half the time": isNear(share, 0.5),
      "Almost always": share > 0.99,
    };
  },
  traffic(setup) {
    const n = Number(setup.get("n"));
    const count = countPermutations(n, (i, j) => j === i || j === (i + 1) % n);
    return { 2: count === 2, 48: count === 48, "2^{48}": count === 2 ** 48 };
  },
  turns(setup) {
    const ratio = shareForward(changed(setup, { dynamics: "frozen" }), 300) / shareForward(setup, 300);
    return {
      "The one where all move at once": ratio < 0.9,
      "They carry the same": ratio >= 0.9 && ratio <= 1.1,
      "The one where they take turns": ratio > 1.1,
    };
  },
  crowd(setup) {
    const pathIn = (own) =>
      positionsIn(own, 300)
        .map(([first]) => first)
        .join();
    const isSame = pathIn(setup) === pathIn(changed(setup, { k: 1 }));
    return { "More slowly than alone": !isSame, "Exactly as fast as alone": isSame, "Faster than alone": !isSame };
  },
  mixing(setup) {
    const n = Number(setup.get("n"));
    const factor = relaxationOfCycle(2 * n) / relaxationOfCycle(n);
    return {
      "Twice as long": isNear(factor, 2),
      "Four times as long": isNear(factor, 4),
      "Eight times as long": isNear(factor, 8),
    };
  },
  spreading(setup) {
    const rows = rowsOf(dtsep("density", "--steps=200", "--copies=4000", flagsOf(setup))).slice(1);
    const density = rows.map(([, share]) => Number(share));
    const hasSharpEdge = density.some((share, vertex) => Math.abs(share - density.at(vertex - 1)) > 0.1);
    const isStillFull = Math.max(...density) > 0.9;
    return {
      "The same block, in another place": hasSharpEdge && isStillFull,
      "A wider block with sharp edges": hasSharpEdge && !isStillFull,
      "A smooth hill": !hasSharpEdge && Math.max(...density) > 2 * Math.min(...density),
    };
  },
  deck(setup) {
    const steps = mixingTimeOfDeck(Number(setup.get("k")));
    return { "About 15": isNear(steps, 15), "About 60": isNear(steps, 60), "About 1,000": isNear(steps, 1000) };
  },
};

const PAGE_KEYS = /^(v|t|speed|show|follow|vs-.*)$/;

for (const file of readdirSync("www/lessons")) {
  const name = file.replace(".md", "");
  const { scenes } = readLesson(readFileSync(`www/lessons/${file}`, "utf8"));

  test(`in lesson ${name}, the choice marked as right is the true one, and each has a reply of its own`, () => {
    const questions = scenes.flatMap(({ link, blocks }) =>
      blocks.filter(({ kind }) => kind === "question").map((question) => ({ link, ...question })),
    );
    expect(questions).toHaveLength(1);
    const [{ link, choices }] = questions;
    const setup = new URLSearchParams([...new URLSearchParams(link.slice(1))].filter(([key]) => !PAGE_KEYS.test(key)));
    expect(Object.fromEntries(choices.map(({ label, isRight }) => [textOf(label), isRight]))).toEqual(
      TRUTH[name](setup),
    );
    expect(new Set(choices.map(({ reply }) => textOf(reply)).filter(Boolean)).size).toBe(choices.length);
  });

  test(`lesson ${name} has a task with a goal, a hint and an answer, and ends with what was learnt`, () => {
    const tasks = scenes.filter(({ title }) => textOf(title) === "Try it");
    expect(tasks).toEqual(scenes.filter(({ goal }) => goal));
    expect(tasks).toHaveLength(1);
    expect(tasks[0].blocks.map(({ kind }) => kind)).toEqual(expect.arrayContaining(["hint", "answer"]));
    expect(textOf(scenes.at(-1).title)).toBe("What you have learnt");
  });
}
