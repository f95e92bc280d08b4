// Computes the numbers that a lesson quotes, so that none has to be typed in. docs/lessons.md defines each.

import catalogue from "../../wasm/catalogue.js";
import {
  Census,
  Copies,
  chooseFreely,
  describeGraph,
  diameter,
  Ensemble,
  Exact,
  ExactDistance,
  profileOf,
} from "../../wasm/engine.js";

/** @import { Setup } from "../state/edits.js" */

/** `digits` gives a whole number that is too large for `number` to hold exactly. @typedef {{ number: number, isExact: boolean, digits?: string }} Value */

/** The tries from which the share without a collision is estimated. */
const FREE_TRIES = 10_000;
/** The search for a mixing time ends at this step. */
const MAX_MIXING_TIME = 100_000;

/** @template {{ free(): void }} Made @template Result @param {Made} made @param {(made: Made) => Result} use */
function using(made, use) {
  try {
    return use(made);
  } finally {
    made.free();
  }
}

/** @param {number | null | undefined} number @param {string} whyNot @returns {Value} */
function known(number, whyNot, isExact = true) {
  if (number === null || number === undefined) throw new Error(whyNot);
  return { number, isExact };
}

/** @param {Setup} setup */
function modesOf(setup) {
  const modes = using(new Exact(setup), (exact) => exact.modes());
  if (typeof modes === "string") throw new Error(modes);
  return modes;
}

/** @param {Setup} setup @param {number} steps */
function exactCurve(setup, steps) {
  return using(new Ensemble(setup, { steps, runs: 1, graphs: 1 }), (ensemble) => {
    const batch = ensemble.theoryBatch(0);
    if (typeof batch === "string") throw new Error(batch);
    ensemble.addTheory(0, batch);
    return ensemble.summary(catalogue.defaults.window);
  });
}

const GAP_TOO_SMALL = "the gap is too small to compute";

/** @type {Record<string, (setup: Setup, t: number) => Value>} */
const QUANTITIES = {
  edges: (setup) => ({ number: describeGraph(setup).edgeCount, isExact: true }),
  diameter: (setup) => known(diameter(setup), "some vertices cannot be reached from others"),
  permanent(setup) {
    const digits = using(new Exact(setup), (exact) => exact.permanent());
    return { ...known(digits === undefined ? null : Number(digits), "there are too many to count"), digits };
  },
  gap(setup) {
    const { reversible, gap, absoluteGap, draws } = modesOf(setup);
    return known(reversible ? gap : absoluteGap, GAP_TOO_SMALL, !draws);
  },
  relaxation(setup) {
    const { absoluteGap, draws } = modesOf(setup);
    return known(absoluteGap ? 1 / absoluteGap : null, GAP_TOO_SMALL, !draws);
  },
  current(setup) {
    const { exact, largeN } = using(new Exact(setup), (results) => results.current());
    return known(exact ?? largeN, "no value is known for this setup", exact !== null);
  },
  mean: (setup, t) => known(exactCurve(setup, t).theory?.at(-1), "there is no exact curve"),
  alpha: (setup) =>
    known(exactCurve(setup, catalogue.defaults.window.last * Number(setup.n)).theoryAlpha, "there is no exact curve"),
  forward(setup) {
    const { uniform, sis } = using(new Census(setup), (census) => census.advance(0, 0));
    const record = { uniform, sis }[setup.dynamics];
    return known(record?.moveLaw?.[1], "it is known only under Uniform and Algorithm S");
  },
  peak(setup, t) {
    const { exact, largeN } = using(new Copies(setup, 1), (copies) => {
      copies.advance(t);
      return profileOf(copies);
    });
    const density = exact ?? largeN;
    return known(density && Math.max(...density), "no density is known for this setup", exact !== null);
  },
  mixing: (setup) =>
    using(new ExactDistance(setup), (exact) => {
      while (exact.distance > catalogue.mixed && exact.t < MAX_MIXING_TIME) exact.step();
      return known(exact.distance <= catalogue.mixed ? exact.t : null, "it is too long to compute");
    }),
  clear: (setup) => ({ number: chooseFreely(setup, 0, FREE_TRIES).clear / FREE_TRIES, isExact: false }),
};

/** Throws an Error that says why, if the quantity is unknown. @param {string} name @param {Setup} setup @param {number} t */
export const quantity = (name, setup, t) => QUANTITIES[name](setup, t);
