import { expect, test } from "@playwright/test";
import { BLUR_INTERVAL, DEFAULT_BUDGET, Pace, StepCost } from "../../www/src/engine/pace.js";

/** A Pace on a clock that moves only when told to. */
function onManualClock() {
  let now = 5000;
  const pace = new Pace(() => now);
  const pass = (milliseconds) => {
    now += milliseconds;
  };
  const dueAfter = (milliseconds, speed) => {
    pass(milliseconds);
    return pace.takeDue(speed);
  };
  return { pace, pass, dueAfter };
}

function costOf(...records) {
  const cost = new StepCost();
  for (const [steps, milliseconds] of records) cost.record(steps, milliseconds);
  return cost;
}

test("steps fall due with time, and are handed out once", () => {
  const { dueAfter } = onManualClock();
  expect([0, 100, 0].map((milliseconds) => dueAfter(milliseconds, 50))).toEqual([0, 5, 0]);
});

test("a fraction of a step carries over", () => {
  const { dueAfter } = onManualClock();
  expect([30, 30, 30, 30, 30].map((milliseconds) => dueAfter(milliseconds, 20))).toEqual([0, 1, 0, 1, 1]);
});

test("ten seconds of uneven frames give ten seconds of steps", () => {
  for (const speed of [13, 60, 777, 100_000]) {
    const { dueAfter } = onManualClock();
    let steps = 0;
    for (let round = 0; round < 100; round++) for (const gap of [16, 17, 3, 64]) steps += dueAfter(gap, speed);
    // Rounding may leave the very last step for the next frame.
    expect([10 * speed - 1, 10 * speed]).toContain(steps);
  }
});

test("after a long gap, play makes up for only 150 ms", () => {
  const { dueAfter } = onManualClock();
  expect([60_000, 10].map((milliseconds) => dueAfter(milliseconds, 1000))).toEqual([150, 10]);
});

test("a restart forgets the time that has passed", () => {
  const { pace, pass, dueAfter } = onManualClock();
  pass(100);
  pace.restart();
  expect(dueAfter(20, 100)).toBe(2);
});

test("full speed asks for a large whole number of steps, and a lower speed works afterwards", () => {
  const { pace, dueAfter } = onManualClock();
  const due = pace.takeDue(Infinity);
  expect(Number.isSafeInteger(due)).toBe(true);
  expect(due).toBeGreaterThan(1e6);
  expect(dueAfter(100, 100)).toBe(10);
});

test("a run crawls only if its steps are slow and have been so for a while", () => {
  expect(costOf().isCrawling).toBe(false);
  expect(costOf([1, 400]).isCrawling).toBe(false);
  expect(costOf([1000, 5000]).isCrawling).toBe(false);
  expect(costOf([1, 400], [1, 400]).isCrawling).toBe(true);
  expect(costOf([0, 501]).isCrawling).toBe(true);
  expect(costOf([1, 800], [100, 1]).isCrawling).toBe(false);
});

test("costly steps get a larger budget in a blur, which still fits between two pictures", () => {
  expect(costOf().blurBudget).toBe(DEFAULT_BUDGET);
  expect(costOf([10_000, 14]).blurBudget).toBe(DEFAULT_BUDGET);
  const { blurBudget } = costOf([10, 14]);
  expect(blurBudget).toBeGreaterThan(DEFAULT_BUDGET);
  expect(blurBudget).toBeLessThan(BLUR_INTERVAL);
});
