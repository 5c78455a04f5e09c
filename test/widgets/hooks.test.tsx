// The hooks that widgets are made of, called directly.
import { flushSync, useInput } from "react-curses";
import { render } from "react-curses/testing";
import { describe, expect, test, vi } from "vitest";
import { Drafts } from "../../src/widgets/editors/drafts.js";
import { useDraft } from "../../src/widgets/editors/use-draft.js";
import { GIVEN_ORDER } from "../../src/widgets/lists/order.js";
import { useItemCursor } from "../../src/widgets/lists/use-item-cursor.js";
import { useMarks } from "../../src/widgets/lists/use-marks.js";
import { isSameIndexes, useProposal } from "../../src/widgets/lists/use-proposal.js";
import { useRowFollower } from "../../src/widgets/lists/use-row-follower.js";
import { useControlled } from "../../src/widgets/shared/controlled.js";
import { useItemTracker } from "../../src/widgets/shared/item-tracker.js";
import { useScroll } from "../../src/widgets/shared/scroll.js";
import { useRoom } from "../../src/widgets/shared/size.js";
import { useValueCursor } from "../../src/widgets/shared/value-cursor.js";
import { read, write } from "./editors/notation.js";
import "./support.js";

function mountHook<Args extends unknown[], Result>(
  useHook: (...args: Args) => Result,
  ...first: Args
) {
  let keys = 0;
  const hook = {
    result: undefined as Result,
    renders: 0,
    update: (...args: Args) => app.rerender(<Probe args={args} />),
    act: (action: (result: Result) => unknown) => flushSync(() => action(hook.result)),
    settle: () => app.settle(),
    /** Whether a key that is pressed now has to wait. */
    holdsInput() {
      const before = keys;
      app.stdin.write("x");
      return keys === before;
    },
  };
  function Probe({ args }: { args: Args }) {
    useInput(() => void keys++);
    hook.result = useHook(...args);
    hook.renders++;
    return null;
  }
  const app = render(<Probe args={first} />, { rows: 1, columns: 1 });
  return hook;
}

/** Tracks a text's letters. */
const useLetters = (letters: string) => useItemTracker([...letters], undefined);

describe("a scrolled view", () => {
  const range = ({ result: { top, end } }) => [top, end];

  test("moves as little as shows its target, and stays within the rows", () => {
    const hook = mountHook(useScroll, 10, 2, 3, 9);
    const steps = [
      [10, 2],
      [10, 3],
      [10, 9],
      [10, 7],
      [10, 6],
      [8, 6],
      [2, 1],
    ];
    const ranges = steps.map(([count, target]) => {
      hook.update(count, target, 3, 9);
      return range(hook).join("-");
    });
    expect(ranges).toEqual(["0-3", "1-4", "7-10", "7-10", "6-9", "5-8", "0-2"]);
  });

  test("remembers nothing of a guess, and does not move with no room", () => {
    const hook = mountHook(useScroll, 10, 5, undefined, 2);
    expect(range(hook)).toEqual([4, 6]);
    hook.update(10, 5, 6, 2);
    expect(range(hook)).toEqual([0, 6]);
    hook.update(10, 8, 0, 2);
    expect([range(hook), hook.result.reveal()]).toEqual([[0, 0], false]);
  });

  test.each([
    [1, true],
    [2, false],
    [4, false],
    [5, true],
  ])("scrolled to %d, says %s of having to reveal row 4", (top, wasHidden) => {
    const hook = mountHook(useScroll, 10, 4, 3, 3);
    expect(hook.act(({ scrollTo }) => scrollTo(top))).toBe(top !== 2);
    const { renders } = hook;
    expect([hook.result.top, hook.act(({ reveal }) => reveal())]).toEqual([top, wasHidden]);
    expect([hook.renders - renders, hook.result.top]).toEqual([
      +wasHidden,
      Math.min(4, Math.max(2, top)),
    ]);
  });

  test.each([
    [4, 6],
    [0, 0],
  ])("scrolled to %d, follows row 6 through a shrink only if that was in view", (top, after) => {
    const hook = mountHook(useScroll, 10, 6, 4, 4);
    hook.act(({ scrollTo }) => scrollTo(top));
    hook.update(10, 6, 1, 4);
    expect(hook.result.top).toBe(after);
  });

  test("with no target has nothing to reveal", () => {
    const hook = mountHook(useScroll, 10, null, 3, 3);
    hook.act(({ scrollTo }) => scrollTo(99));
    expect([hook.act(({ reveal }) => reveal()), hook.result.top]).toEqual([false, 7]);
  });

  test.each([
    [[7, 8, 9], 7],
    [[undefined, 8, 9], 7],
    [[15, 5, 6], 4],
    [[8, 9, 1], 8],
    [[0, 1, 2], 0],
    [[0, 7, 8], 0],
    [[undefined, undefined, undefined], 5],
  ])("with its rows gone to %j, starts at %d", (rows, top) => {
    const hook = mountHook(useScroll, 20, null, 3, 3);
    hook.act(({ scrollTo }) => scrollTo(5));
    hook.update(20, null, 3, 3, (row) => rows[row - 5]);
    expect(hook.result.top).toBe(top);
  });

  test.each([
    [1, 0],
    [2, 2],
  ])("at the top, with %d new rows above its second, starts at %d", (added, top) => {
    const hook = mountHook(useScroll, 9, 1, 3, 3);
    hook.update(9 + added, 1 + added, 3, 3, (row) => row + added);
    expect(hook.result.top).toBe(top);
  });

  test.each([
    ["moved", 3, (row: number) => row + 1, 7],
    ["went", 2, (row: number) => (row === 2 ? undefined : row), 6],
  ])("scrolled away, stays away when its target has %s", (_, target, follow, top) => {
    const hook = mountHook(useScroll, 20, 2, 3, 3);
    hook.act(({ scrollTo }) => scrollTo(6));
    hook.update(20, target, 3, 3, follow);
    expect(hook.result.top).toBe(top);
  });
});

test("a room renders again only for another size", () => {
  const hook = mountHook(useRoom);
  const renders = [
    [1, 1],
    [1, 1],
    [2, 1],
    [2, 2],
  ].map(([height, width]) => {
    hook.act(([, onLayout]) => onLayout({ y: 0, x: 0, height, width }));
    return hook.renders;
  });
  expect(renders).toEqual([2, 2, 3, 4]);
});

test.each([
  [1, 2, true],
  [1, 1, false],
  [null, [], true],
  [[1], null, true],
  [[1], [1], false],
  [[1], [2], true],
  [[1, 2], [1], true],
  [[1], [1, 2], true],
])("a parent that keeps %j for %j has the next key wait: %s", async (value, next, waits) => {
  const hook = mountHook(useControlled<unknown>, value, 0);
  hook.act(([, keep]) => keep(next));
  expect([hook.result[0], hook.holdsInput()]).toEqual([value, waits]);
  await hook.settle();
  hook.update(value, 0);
  expect(hook.holdsInput()).toBe(false);
});

describe("a draft", () => {
  function mountDraft() {
    const drafts = new Drafts("a", () => {});
    const hook = mountHook((value: string) => useDraft(drafts, value, undefined), "a");
    const edit = (marked: string, answer?: string) =>
      hook.act(({ commit }) => {
        commit(read(marked));
        if (answer !== undefined) hook.update(answer);
      });
    const awaitsParent = () => {
      hook.result.awaitParent();
      return hook.holdsInput();
    };
    return { hook, drafts, edit, awaitsParent };
  }

  test("holds no key for a move, or for an edit that is answered at once", () => {
    const { hook, edit, awaitsParent } = mountDraft();
    edit("|a");
    expect(hook.holdsInput()).toBe(false);
    edit("b|a", "ba");
    expect([hook.holdsInput(), awaitsParent()]).toEqual([false, false]);
  });

  test("waits for each edit that is refused, which does not make the parent a late one", async () => {
    const { hook, drafts, edit, awaitsParent } = mountDraft();
    for (const marked of ["ab|", "ac|"]) {
      edit(marked);
      expect([hook.holdsInput(), write(drafts.latest)]).toEqual([true, marked]);
      await hook.settle();
      expect([write(drafts.latest), awaitsParent()]).toEqual(["a|", false]);
    }
  });

  test("knows a parent that was late once", async () => {
    const { hook, edit, awaitsParent } = mountDraft();
    edit("ab|");
    hook.update("ab");
    await hook.settle();
    expect([hook.holdsInput(), awaitsParent()]).toEqual([false, true]);
  });

  test("shows the caret of edits that undo each other, once the wait is over", async () => {
    const { hook, edit } = mountDraft();
    edit("b|a");
    edit("|a");
    await hook.settle();
    expect(write(hook.result.draft)).toBe("|a");
  });
});

test("indexes are the same only one for one", () => {
  const others = [[1, 2], [2, 1], [1], [1, 2, 3]];
  expect(others.map((other) => isSameIndexes([1, 2], other))).toEqual([true, false, false, false]);
});

describe("a proposal of c, in place of a", () => {
  function proposing(value: number[] | undefined, indexes = [2]) {
    const again = vi.fn();
    function useIt(letters: string, value: number[] | undefined) {
      const tracker = useLetters(letters);
      for (let index = 0; index < letters.length; index++) tracker.watch(index);
      return useProposal(tracker, value, again);
    }
    const hook = mountHook(useIt, "abc", value);
    hook.result[0](indexes);
    return { hook, again };
  }

  test.each<[string, [string, number[]][], number[][]]>([
    ["taken up at once", [["xabc", [2]]], []],
    [
      "taken up late",
      [
        ["abc", [0]],
        ["abc", [2]],
      ],
      [],
    ],
    [
      "taken up late, as the items move",
      [
        ["abc", [0]],
        ["xabc", [2]],
      ],
      [[3]],
    ],
    [
      "changed late, as the items move",
      [
        ["abc", [0]],
        ["xabc", [1]],
      ],
      [],
    ],
    ["unanswered, as c moves", [["acb", [0]]], [[1]]],
    ["unanswered, as c goes", [["ab", [0]]], [[]]],
    ["unanswered, as a moves", [["bac", [0]]], []],
    [
      "late, as a moves",
      [
        ["abc", [0]],
        ["bac", [0]],
      ],
      [[2]],
    ],
    [
      "late, as b is replaced",
      [
        ["abc", [0]],
        ["axc", [0]],
      ],
      [],
    ],
    ["unanswered, as all items go", [["", [0]]], []],
  ])("%s, after %j, is made again as %j", (_, steps, expected) => {
    const { hook, again } = proposing([0]);
    for (const step of steps) hook.update(...step);
    expect(again.mock.calls.map(([indexes]) => indexes)).toEqual(expected);
  });

  test("holds the keys until it counts as refused", async () => {
    const { hook } = proposing([0]);
    hook.update("abc", [0]);
    expect([hook.result[1], hook.holdsInput()]).toEqual([[2], true]);
    await hook.settle();
    expect([hook.result[1], hook.holdsInput()]).toEqual([undefined, false]);
  });

  test.each([[undefined], [[2]]])("is none to a parent that holds %j", (value) => {
    const { hook } = proposing(value);
    hook.update("abc", value);
    expect([hook.result[1], hook.holdsInput()]).toEqual([undefined, false]);
  });
});

describe("marks", () => {
  function marking(letters: string, defaultMarked: number[]) {
    const onMarkedChange = vi.fn();
    const useIt = (now: string) =>
      useMarks(useLetters(now), { marked: undefined, defaultMarked, onMarkedChange });
    const told = () => onMarkedChange.mock.calls.map(([indexes]) => indexes);
    return { hook: mountHook(useIt, letters), told };
  }

  test.each([
    [[0, 2], ["abcd"], [0, 2], []],
    [[0, 2], ["cba"], [0, 2], []],
    [[0, 1], ["cba"], [1, 2], [[1, 2]]],
    [[0, 2], ["bc"], [1], [[1]]],
    [[0, 3], ["abcd"], [0, 3], []],
    [[0, 3], ["bacd"], [1, 3], [[1, 3]]],
    [
      [0, 1],
      ["", "cba"],
      [1, 2],
      [[], [1, 2]],
    ],
    [[0], ["", "xyz", "abc"], [], [[]]],
  ])("%j of abc, after %j, are %j", (first, steps, marks, reports) => {
    const { hook, told } = marking("abc", first);
    for (const letters of steps) hook.update(letters);
    expect([[...hook.result[0]], told()]).toEqual([marks, reports]);
  });

  test("are told in rising order, less any beyond the end", () => {
    const { hook, told } = marking("abc", [2, 3]);
    for (const index of [0, 2]) hook.act(([, toggle]) => toggle(index));
    expect(told()).toEqual([[0, 2], [0]]);
  });
});

test.each([
  [{}, ["xabc"], 1, ["1a"]],
  [{}, ["xyz"], 0, ["0x"]],
  [{ defaultValue: 1 }, ["abcd"], 1, []],
  [{ defaultValue: 1 }, ["ac"], 1, ["1c"]],
  [{ defaultValue: 2 }, ["ab"], 1, ["1b"]],
  [{ defaultValue: 1 }, ["", "bac"], 0, ["0b"]],
  [{ defaultValue: 0 }, ["xabc"], 1, ["1a"]],
  [{ defaultValue: 4 }, ["abcdef"], 4, ["4e"]],
  [{ value: 4 }, ["abcdef"], 4, []],
  [{ value: 4 }, ["abd"], 2, ["2d"]],
  [{ value: 0 }, ["xabc"], 0, ["0x"]],
  [{ value: -1 }, [], 0, []],
  [{ value: 2 }, [""], 0, []],
])("a cursor in abc with %j, after %j, is at %d and has told %j", (props, steps, index, told) => {
  const heard: string[] = [];
  const all = {
    value: undefined,
    defaultValue: undefined,
    hasItemKey: false,
    onChange: (at: number, letter: string) => heard.push(at + letter),
    ...props,
  };
  const hook = mountHook((now: string) => useItemCursor(useLetters(now), GIVEN_ORDER, all), "abc");
  for (const letters of steps) hook.update(letters);
  expect([hook.result[0], heard]).toEqual([index, told]);
});

test.each<[[string, string][], number, number[]]>([
  [[["bac", "b"]], 0, []],
  [[["ac", "b"]], 1, [1]],
  [
    [
      ["ac", "b"],
      ["xac", "b"],
    ],
    2,
    [1],
  ],
  [
    [
      ["", "b"],
      ["ac", "b"],
    ],
    1,
    [1],
  ],
  [[["abc", "c"]], 2, []],
  [[["xabc", "z"]], 1, []],
])(
  "a cursor on the b of abc, after %j, is at %d and has landed on %j",
  (steps, index, landings) => {
    const onLand = vi.fn();
    const useIt = (letters: string, wanted: string) =>
      useValueCursor(useLetters(letters), {
        wanted,
        found: letters.indexOf(wanted),
        fallback: (last) => last,
        onLand,
      });
    const hook = mountHook(useIt, "abc", "b");
    for (const step of steps) hook.update(...step);
    expect([hook.result, onLand.mock.calls.flat()]).toEqual([index, landings]);
  },
);

test.each([
  ["abc", GIVEN_ORDER, undefined],
  ["xyz", GIVEN_ORDER, undefined],
  ["cb", GIVEN_ORDER, [undefined, 1]],
  ["cb", { ...GIVEN_ORDER, name: "other" }, undefined],
  ["abc", { ...GIVEN_ORDER, rowOf: (index: number) => 2 - index }, [2, 1]],
])("the first rows of abc, in %s by %j, are followed to %j", (letters, order, rows) => {
  function useIt(now: string, by: typeof order) {
    const tracker = useLetters(now);
    for (const index of [0, 1]) tracker.watch(index);
    return useRowFollower(tracker, by);
  }
  const hook = mountHook(useIt, "abc", GIVEN_ORDER);
  hook.update(letters, order);
  expect(hook.result && [0, 1].map(hook.result)).toEqual(rows);
  hook.update(letters, order);
  expect(hook.result).toBeUndefined();
});
