import { expect, test } from "@playwright/test";
import { rowsOf, windowOf } from "../../www/src/panels/board/window.js";

const SIZE = { width: 612, height: 169 };

/** A cycle with these matches, counted from 0. */
const cycle = (n, k, ...matches) => ({
  n,
  k,
  ends: Uint16Array.from([...Array.from({ length: n }, (_, vertex) => [vertex, (vertex + 1) % n]), ...matches].flat()),
});

test("the board is whole exactly while a square has 9 units, and a window's squares have 12", () => {
  for (let n = 3; n <= 300; n += 1)
    for (const k of [1, Math.ceil(n / 4), n]) {
      const { side, map, columns } = windowOf(SIZE, cycle(n, k), { zoom: 1, centre: 0 });
      expect(map === null, `${k} × ${n}`).toBe(Math.min(582 / n, 148 / k) >= 9);
      expect(side).toBeGreaterThanOrEqual(map ? 12 : 9);
      expect(side * columns.length).toBeLessThanOrEqual((map ? map.x - 26 : 582) + 1e-9);
    }
});

test("rooks that compete across a match, or across vertex 1, are in the window together", () => {
  const window = windowOf(SIZE, cycle(256, 64, [1, 130]), { zoom: 1, centre: 0 });
  const positions = Uint16Array.of(60, 131, 255, 1, 200);
  // Particles 1 and 3 can both go to vertex 130, and particles 2 and 3 can both go to vertex 0.
  expect(rowsOf(window, positions, undefined, 3)).toEqual([2, 3, 1]);
  expect(rowsOf(window, positions, "number", 3)).toEqual([1, 2, 3]);
  expect(window.columns.join()).toContain("254,255,0,1,2");
});

test("the window stays until its particle nears the edge", () => {
  const centreFor = (vertex) =>
    windowOf(SIZE, cycle(256, 64), { zoom: 1, centre: 100, follows: { vertex, mayBeAtEdge: false } }).centre;
  expect([103, 95, 116, 200].map(centreFor)).toEqual([100, 100, 116, 200]);
});

test("in a crowd, the chosen particle keeps its row", () => {
  const window = windowOf(SIZE, cycle(256, 256), { zoom: 1, centre: 100 });
  const rows = rowsOf(window, Uint16Array.from(Array(256).keys()), undefined, 115);
  expect(rows).toHaveLength(12);
  expect(rows).toEqual(expect.arrayContaining([99, 100, 101, 115]));
});
