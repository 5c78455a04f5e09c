import { expect, test } from "vitest";
import { Ruler } from "../../../src/widgets/feed/ruler.js";
import { seeded } from "../../support/random.js";

function measured(heights: Record<number, number>) {
  const ruler = new Ruler();
  for (const [index, height] of Object.entries(heights)) ruler.note(Number(index), height);
  return ruler;
}

test("counts an item by its last height, and others by the average as last calibrated", () => {
  const ruler = measured({ 2: 9, 3: 5 });
  ruler.note(2, 3);
  expect([ruler.average, ruler.measuredAverage, ruler.rowsOf(0, 5)]).toEqual([1, 4, 11]);
  ruler.calibrate();
  expect([ruler.rowsOf(0, 2), ruler.rowsOf(2, 3), ruler.rowsOf(3, 5)]).toEqual([8, 3, 9]);
});

test("items with no height do not make the average zero", () => {
  expect(measured({ 0: 0, 1: 0 }).measuredAverage).toBe(1);
});

test("forgets the heights, and keeps the average until there are new ones", () => {
  const ruler = measured({ 0: 2, 1: 6 });
  ruler.calibrate();
  ruler.forget();
  expect([ruler.rowsOf(0, 1), ruler.measuredAverage]).toEqual([4, 4]);
  ruler.note(5, 3);
  expect(ruler.measuredAverage).toBe(3);
});

test.for([
  [13, true],
  [14, false],
  [18, false],
  [19, true],
] as const)("is off by more than an eighth: 16 rows that measure %i, %s", ([height, isOff]) => {
  const ruler = measured({ 0: 16 });
  ruler.calibrate();
  ruler.note(0, height);
  expect(ruler.isOff).toBe(isOff);
});

test("keeps only the last thousand heights", () => {
  const ruler = measured({ 0: 50 });
  for (let index = 1; index < 1000; index++) ruler.note(index, 2);
  expect(ruler.rowsOf(0, 2)).toBe(52);
  ruler.note(1000, 2);
  expect([ruler.rowsOf(0, 2), ruler.measuredAverage]).toEqual([3, 2]);
});

test("heights move with their items, before and after the move is committed", () => {
  const ruler = measured({ 1: 5 });
  const heights = (shift?: number) => [0, 1, 2, 3, 4].map((n) => ruler.rowsOf(n, n + 1, shift));
  expect(heights(2)).toEqual([1, 1, 1, 5, 1]);
  ruler.shift(2);
  expect(heights()).toEqual([1, 1, 1, 5, 1]);
  ruler.note(3, 7);
  expect([heights(-3), ruler.measuredAverage]).toEqual([[7, 1, 1, 1, 1], 7]);
});

test("finds the item and the offset of every row, as counting them does", () => {
  const random = seeded(1);
  const heights = Array.from({ length: 20 }, () => random.int(1, 4));
  const ruler = measured(heights);
  const rows = heights.flatMap((length, index) =>
    Array.from({ length }, (_, offset) => ({ index, offset })),
  );
  const wanted = rows.filter(({ index }) => index >= 3 && index < 17);
  expect(wanted.map((_, row) => ruler.placeAt(row, 3, 17))).toEqual(wanted);
  expect(ruler.placeAt(wanted.length + 9, 3, 17)).toEqual({ index: 16, offset: heights[16] + 9 });
});
