import { render } from "react-curses/testing";
import { describe, expect, test, vi } from "vitest";
import { useArrivals } from "../../../src/widgets/feed/arrivals.js";
import { type Moves, useMoves } from "../../../src/widgets/feed/moves.js";
import { countedItems } from "../support.js";

/** What a hook returns in each of a series of renders. */
function resultsOf(useHook: (...args: never[]) => unknown, ...renders: unknown[][]) {
  const results = [];
  function Probe({ args }) {
    results.push(useHook(...args));
    return null;
  }
  const app = render(null, { rows: 1, columns: 1 });
  for (const args of renders) app.rerender(<Probe args={args} />);
  return results;
}

describe("useMoves", () => {
  const KNOWS_NONE = { follow: () => undefined };
  const movesAfter = (sources: unknown[], itemKey?: unknown, tracker: object = KNOWS_NONE): Moves =>
    resultsOf(useMoves, ...sources.map((items) => [items, itemKey, tracker])).at(-1);
  const onDemand = (text: string) => countedItems(text.length, (index) => text[index]);

  test("follows only indexes that there were, before any spell with no items", () => {
    const moves = movesAfter([[..."ab"], [], [..."abc"]], undefined, { follow: (n) => n + 10 });
    expect(moves.oldCount).toBe(2);
    expect([-1, 0, 1, 2].map(moves.follow)).toEqual([undefined, 10, 11, undefined]);
    expect([0, 1].map(moves.search)).toEqual([10, 11]);
  });

  test("searches a new array for items that were not mounted", () => {
    const { search } = movesAfter([[..."abc"], ["c", undefined, "a"]]);
    expect([-1, 0, 1, 2, 3].map(search)).toEqual([undefined, 2, undefined, 0, undefined]);
  });

  test("searches by itemKey, and reads the new items only once", () => {
    const itemKey = vi.fn((item: string) => item.toLowerCase());
    const { search } = movesAfter([[..."ab"], [..."XBA"]], itemKey);
    expect([0, 1].map(search)).toEqual([2, 1]);
    expect(itemKey).toHaveBeenCalledTimes(3 + 2);
  });

  const same = [..."ab"];
  test.for([
    ["the same array", same, same],
    ["items that are made on demand", same, onDemand("ab")],
    ["an array that follows those", onDemand("ab"), same],
  ])("does not search %s", ([, before, after]) => {
    expect(movesAfter([before, after]).search(0)).toBeUndefined();
  });
});

describe("useArrivals", () => {
  /** A render of `count` items, among which the last of `oldCount` is now at `last`. */
  const step = (oldCount: number, count: number, last?: number, isOn = true) => [
    count,
    { oldCount, follow: (index: number) => (index === oldCount - 1 ? last : undefined) },
    isOn,
  ];

  test.for<[string, unknown[][], number[]]>([
    ["adds up the items that come at the end", [step(10, 12, 9), step(12, 15, 11)], [2, 5]],
    ["leaves out those that come above", [step(10, 15, 13)], [1]],
    ["counts those that push others out", [step(10, 10, 6)], [3]],
    ["goes by the count if the last has gone", [step(10, 13), step(13, 11)], [3, 3]],
    ["is never more than there are", [step(10, 18, 9), step(18, 4, 3)], [8, 4]],
    ["keeps to the end of a large burst", [step(10, 2000, 9)], [500]],
    ["is none while it is off", [step(10, 12, 9, false), step(12, 13, 11)], [0, 1]],
  ])("%s", ([, steps, wanted]) => {
    expect(resultsOf(useArrivals, step(0, 10), ...steps)).toEqual([0, ...wanted]);
  });
});
