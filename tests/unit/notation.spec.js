import { expect, test } from "@playwright/test";
import {
  counted,
  cycleNotation,
  fromLog,
  fromOne,
  hugeCount,
  percent,
  rounded,
  signed,
  spans,
} from "../../www/src/notation.js";

/** The permutation of n vertices with these cycles. The cycles count from 1, and the result from 0. */
function permutation(n, ...cycles) {
  const sigma = Uint16Array.from({ length: n }, (_, vertex) => vertex);
  for (const cycle of cycles)
    for (const [index, vertex] of cycle.entries()) sigma[vertex - 1] = cycle[(index + 1) % cycle.length] - 1;
  return sigma;
}

const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1);

test("notation splits into italic, raised and lowered spans", () => {
  expect(spans("a *t*^{−1} b_{*i*+1}")).toEqual([
    { text: "a " },
    { text: "t", italic: true },
    { text: "−1", shift: 1 },
    { text: " b" },
    { text: "i", italic: true, shift: -1 },
    { text: "+1", shift: -1 },
  ]);
});

test("marks that are not closed stay as text", () => {
  expect(spans("")).toEqual([]);
  for (const text of ["2 * 3", "x^2", "a_b", "x^{2"]) expect(spans(text)).toEqual([{ text }]);
});

test("counts are grouped in thousands, and only one is singular", () => {
  expect([0, 1, 1234].map((count) => counted(count, "step"))).toEqual(["0 steps", "1 step", "1,234 steps"]);
  expect(counted(2, "vertex", "vertices")).toBe("2 vertices");
});

test("numbers get three significant digits, and a power of ten when very large or small", () => {
  for (const [value, text] of [
    [0, "0"],
    [1, "1.00"],
    [0.012345, "0.0123"],
    [0.001, "0.00100"],
    [0.000456, "4.56 × 10^{−4}"],
    [999.4, "999"],
    [999.6, "1,000"],
    [123456, "123,456"],
    [2.5e6, "2.50 × 10^{6}"],
    [9.999e8, "1.00 × 10^{9}"],
  ])
    expect(rounded(value)).toBe(text);
  expect(rounded(Math.PI, 5)).toBe("3.1416");
});

test("a negative number has a true minus sign, and zero has none", () => {
  expect([-0.25, 0.25, -0].map((value) => signed(value))).toEqual(["−0.250", "0.250", "0"]);
});

test("a number beyond the range of a double is written from its logarithm", () => {
  expect(fromLog(2000 * Math.log10(2))).toBe("1.15 × 10^{602}");
  expect(fromLog(-2000 * Math.log10(2))).toBe("8.71 × 10^{−603}");
});

test("a percentage is told apart from none and from all", () => {
  for (const [share, text] of [
    [0, "0%"],
    [1, "100%"],
    [1 / 3, "33.3%"],
    [0.0004, "0.040%"],
    [0.9996, "99.960%"],
    [2e-9, "2.0 × 10^{−7}%"],
  ])
    expect(percent(share)).toBe(text);
});

test("a huge count keeps every digit, and gets an estimate beyond twenty", () => {
  expect(hugeCount("0")).toBe("0");
  expect(hugeCount(String(2n ** 64n))).toBe("18,446,744,073,709,551,616");
  expect(hugeCount(String(2n ** 70n))).toBe("about 1.18 × 10^{21}, exactly 1,180,591,620,717,411,303,424");
  expect(hugeCount(String(10n ** 402n))).toBe(`about 1.00 × 10^{402}, exactly 1${",000".repeat(134)}`);
});

test("cycles start at their least vertex, and leave out fixed points", () => {
  expect(cycleNotation(permutation(7, [6, 4], [5, 1, 3]), false)).toBe("(1 3 5)(4 6)");
  expect([0, 3].map((n) => cycleNotation(permutation(n), false))).toEqual(["identity", "identity"]);
});

test("the short form elides seven or more consecutive vertices, in either direction", () => {
  expect(cycleNotation(permutation(6, upTo(6)), true)).toBe("(1 2 3 4 5 6)");
  expect(cycleNotation(permutation(7, upTo(7)), true)).toBe("(1 2 … 7)");
  expect(cycleNotation(permutation(7, upTo(7)), false)).toBe("(1 2 3 4 5 6 7)");
  expect(cycleNotation(permutation(64, upTo(64).reverse()), true)).toBe("(1 64 63 … 2)");
  expect(cycleNotation(permutation(20, [...upTo(8), 20, 10]), true)).toBe("(1 2 … 8 20 10)");
});

test("users count vertices from 1", () => {
  expect(fromOne(Uint16Array.of(0, 4, 65535))).toEqual([1, 5, 65536]);
});
