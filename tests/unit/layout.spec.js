import { expect, test } from "@playwright/test";
import { byForces } from "../../www/src/worker/forces.js";

const range = (length) => Array.from({ length }, (_, index) => index);
const ring = (n, first = 0) => range(n).map((v) => [first + v, first + ((v + 1) % n)]);
const grid = (side) =>
  range(side * side).flatMap((v) => [...(v % side > 0 ? [[v - 1, v]] : []), ...(v >= side ? [[v - side, v]] : [])]);

function crossings(edges) {
  const ends = Uint16Array.from(edges.flat());
  const places = byForces({ n: Math.max(...ends) + 1, ends });
  const turn = (...corners) => {
    const [a, b, c] = corners.map((vertex) => places[vertex]);
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  };
  const parts = ([a, b], [c, d]) => turn(a, b, c) * turn(a, b, d) < 0;
  return edges.flatMap((one) => edges.filter((other) => parts(one, other) && parts(other, one))).length / 2;
}

test("the force layout draws rings, grids and trees with no crossing", () => {
  const tree = range(30).map((v) => [v >> 1, v + 1]);
  const graphs = [...[4, 5, 6, 24, 60].map((n) => ring(n)), grid(4), grid(8), tree, [...ring(5), ...ring(6, 5)]];
  expect(graphs.map(crossings)).toEqual(graphs.map(() => 0));
});
