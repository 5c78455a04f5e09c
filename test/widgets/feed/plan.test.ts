import { describe, expect, test } from "vitest";
import {
  END,
  followItems,
  indexesOf,
  jumpTo,
  type Plan,
  reachEnd,
} from "../../../src/widgets/feed/plan.js";

const at = (index: number, offset = 0) => ({ index, offset });
const PLAN: Plan = { start: 2, end: 6, top: at(3, 1), isJumping: false, held: [] };

/** `plan` once the items, a letter each, have changed from "abcdefgh" to `after`. */
function changedTo(after: string, plan: Partial<Plan> = {}) {
  const before = "abcdefgh";
  const find = (index: number) =>
    after.includes(before[index]) ? after.indexOf(before[index]) : undefined;
  const moves = { oldCount: before.length, follow: find, search: find };
  return followItems({ ...PLAN, ...plan }, after.length, moves);
}

test.for([
  ["the first mounted item", at(2, 1), 9, { start: 2, end: 6, top: at(2, 1) }],
  ["the last mounted item", at(5), 9, { start: 2, end: 6, top: at(5) }],
  ["the item before them", at(1), 9, { start: 1, end: 2, top: at(1) }],
  ["the item after them", at(6, 2), 9, { start: 6, end: 7, top: at(6, 2) }],
  ["before the first item", at(-4), 9, { start: 0, end: 1, top: at(0) }],
  ["the last item", at(8), 9, { start: 8, end: 9, top: at(8) }],
  ["past the last item", at(9), 9, { start: 8, end: 9, top: END }],
  ["the end of fewer items", END, 4, { start: 2, end: 4, top: END }],
] as const)("jumps to %s", ([, top, count, wanted]) => {
  expect(jumpTo(PLAN, top, count)).toEqual({ ...wanted, isJumping: true, held: [] });
});

describe("followItems", () => {
  test.for([
    ["nothing changes", "abcdefgh", 2, 6, 3],
    ["items come in above", "XYabcdefgh", 4, 8, 5],
    ["all above go", "defgh", 0, 3, 0],
    ["all below go", "abcd", 2, 4, 3],
    ["all others go", "d", 0, 1, 0],
  ] as const)("stays with the top item when %s", ([, after, start, end, index]) => {
    expect(changedTo(after)).toEqual({ ...PLAN, start, end, top: at(index, 1) });
  });

  test.for([
    ["goes", "abcefgh", at(3)],
    ["moves away", "abcefghd", at(3)],
    ["is replaced", "abcXefgh", at(3, 1)],
    ["is replaced as others come in above", "YZabcXefgh", at(5, 1)],
    ["is replaced with its neighbours", "YabVWXfgh", at(4, 1)],
    ["goes with its neighbours", "abgh", at(2)],
    ["goes with all but the first and the last", "XYah", at(3)],
    ["is replaced with all but the first", "XYaSTUVW", at(5, 1)],
    ["is replaced with all others", "STUVWXYZ", at(3, 1)],
    ["goes with all below", "abc", END],
  ] as const)("shows what took the place of a top item that %s", ([, after, top]) => {
    expect(changedTo(after)).toMatchObject({ top, isJumping: true });
  });

  test("stays with the very first item, unless that moves away", () => {
    const first = { start: 0, top: at(0) };
    expect(changedTo("Xabcdefgh", first)).toMatchObject({ top: at(1), isJumping: false });
    expect(changedTo("bcdefgha", first)).toMatchObject({ top: at(0), isJumping: true });
  });

  test("a jump goes to its index, whatever has moved, and held items are followed", () => {
    const plan = changedTo("XYbcdefgh", { isJumping: true, held: [0, 1, 7] });
    expect(plan).toEqual({ ...PLAN, isJumping: true, held: [2, 8] });
  });
});

test.for([
  [6, 2],
  [10, 2],
  [11, 7],
])("reaching the end of %i items from four that are mounted starts at %i", ([count, start]) => {
  expect(reachEnd(PLAN, count)).toEqual({ ...PLAN, start, end: count });
});

test("mounts the stretch and the held items, once each and in order", () => {
  expect(indexesOf({ ...PLAN, held: [10, 3, 0] })).toEqual([0, 2, 3, 4, 5, 10]);
});
