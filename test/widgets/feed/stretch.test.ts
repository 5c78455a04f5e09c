import { expect, test } from "vitest";
import { cover, itemAt } from "../../../src/widgets/feed/stretch.js";
import { seeded } from "../../support/random.js";

/** With a notch of the wheel, a page is ten rows. */
const VIEW_HEIGHT = 7;

const itemsFrom = (start: number, tops: number[]) => ({
  start,
  end: start + tops.length - 1,
  topOf: (index: number) => tops[index - start],
});

/** How many one-row items are mounted above and below the view after `cover`. */
function margins([above, below]: number[], unmountedAbove = 100, unmountedBelow = 100) {
  const start = unmountedAbove;
  const end = start + above + VIEW_HEIGHT + below;
  const topOf = (index: number) => index - start;
  const survey = { start, end, topOf, viewTop: above, viewHeight: VIEW_HEIGHT };
  const next = cover(survey, end + unmountedBelow, (rows) => rows);
  return [start + above - next.start, next.end - (end - below)];
}

test("itemAt gives the item that a row passes through, or the nearest", () => {
  const survey = { ...itemsFrom(5, [0, 2, 2, 3, 5]), viewTop: 0, viewHeight: 1 };
  expect([-1, 0, 1, 2, 3, 4, 5].map((row) => itemAt(survey, row))).toEqual([5, 5, 5, 7, 8, 8, 8]);
});

test("itemAt finds the last item that starts at or above the row, as a scan does", () => {
  const { int } = seeded(1);
  for (let run = 0; run < 500; run++) {
    const tops = [0];
    for (let count = int(1, 12); count > 0; count--) tops.push(tops.at(-1) + int(0, 3));
    const row = int(-2, tops.at(-1) + 2);
    const scanned = tops.slice(0, -1).findLastIndex((top) => top <= row);
    expect(itemAt(itemsFrom(3, tops), row)).toBe(3 + Math.max(0, scanned));
  }
});

test.for<[string, number[], number[]]>([
  ["a page each way is enough", [10, 10], [10, 10]],
  ["less above grows to a page and a half", [9, 10], [15, 10]],
  ["less below does too", [10, 9], [10, 15]],
  ["two and a half pages may stay", [25, 25], [25, 25]],
  ["more above is trimmed", [26, 10], [15, 10]],
  ["more below is trimmed", [10, 26], [10, 16]],
  ["growing upwards trims below", [0, 20], [15, 16]],
  ["growing downwards trims above", [20, 0], [15, 15]],
  ["nothing is trimmed while the view is above the items", [-1, 30], [15, 30]],
  ["nor while it is below them", [30, -1], [30, 15]],
])("%s", ([, before, after]) => {
  expect(margins(before)).toEqual(after);
});

test("the ends of the feed stop the growth, and are no lack", () => {
  expect(margins([2, 3], 1, 1)).toEqual([3, 4]);
  expect(margins([2, 20], 0, 100)).toEqual([2, 20]);
  expect(margins([20, 2], 100, 0)).toEqual([20, 2]);
  expect(margins([30, -1], 100, 0)).toEqual([15, -1]);
});

test("items with no height stay while the rows above the view are not too many", () => {
  const survey = { ...itemsFrom(5, [0, 0, 15, 22]), viewTop: 15, viewHeight: VIEW_HEIGHT };
  expect(cover(survey, 99, () => 1)).toEqual({ start: 5, end: 9 });
});
