import { expect, test } from "@playwright/test";
import { LabelSpace } from "../../www/src/draw/label-space.js";

const box = (x, y) => ({ x, y, width: 20, height: 10 });

test("a label must lie within the drawing, and clear of other labels", () => {
  const space = new LabelSpace({ width: 100, height: 100 });
  space.addBox(box(40, 40));
  const places = [box(0, 0), box(85, 0), box(0, -1), box(55, 45), box(60, 40), box(40, 50)];
  expect(places.map((place) => space.isFree(place))).toEqual([true, false, false, false, true, true]);
});

test("a long segment blocks the boxes that it crosses, though it has no point in them", () => {
  const space = new LabelSpace({ width: 100, height: 100 });
  space.addCurve([
    { x: 0, y: 0 },
    { x: 100, y: 100 },
    { x: 100, y: 0, gap: true },
  ]);
  expect([box(40, 45), box(60, 30), box(10, 50), box(80, 20)].map((place) => space.isFree(place))).toEqual([
    false,
    true,
    true,
    true,
  ]);
});
