import { describe, expect, test } from "vitest";
import { mergeAria } from "../../src/widgets/shared/aria.js";
import { allShiftedBy, findMoves } from "../../src/widgets/shared/find-moves.js";
import { type Items, ItemTracker } from "../../src/widgets/shared/item-tracker.js";
import { typedBy } from "../../src/widgets/shared/keys.js";
import { someOptions } from "../../src/widgets/shared/options.js";
import { filling, fillingWidth } from "../../src/widgets/shared/size.js";
import { defaultLabel } from "../../src/widgets/shared/text.js";
import { countedItems } from "./support.js";

describe("finding moved items", () => {
  const keysOf = (old: string) =>
    new Map([...old].flatMap((key, index) => (key === "." ? [] : [[index, key] as const])));
  function haystackOf(now: string) {
    const reads: number[] = [];
    const keyAt = (index: number) => now[reads[reads.push(index) - 1]];
    return { length: now.length, start: 0, end: now.length, keyAt, reads };
  }

  // A dot is an item that nobody watches.
  test.each([
    ["ab", "xab", [1, 2]],
    ["abc", "cb", [undefined, 1, 0]],
    ["aa", "xaa", [1, 2]],
    [".aab", "xaaabxx", [2, 3, 4]],
    ["aa", "ax", [0, undefined]],
    ["aa", "xxaaxx", [2, 3]],
    ["aa", "xaxa", [3, 1]],
    ["...a", "axxxxax", [5]],
    ["..a", "axxxax", [0]],
    ["b.a", "xxxabaxxa", [4, 5]],
    ["b.a", "axxxbxxax", [4, 7]],
  ])("of %s in %s gives %j", (old, now, places) => {
    const moves = findMoves(keysOf(old), haystackOf(now), now.length - old.length);
    expect([...keysOf(old).keys()].map((index) => moves.get(index))).toEqual(places);
  });

  test("needs no search for items that came at the start", () => {
    const haystack = haystackOf("xyzab");
    findMoves(keysOf("ab"), haystack, 3);
    expect(haystack.reads).toEqual([3, 4]);
  });

  test("reads nothing beyond the ends", () => {
    const haystack = haystackOf("xy");
    expect([-1, 2].map((shift) => allShiftedBy(keysOf("a"), haystack, shift))).toEqual([
      false,
      false,
    ]);
    findMoves(keysOf("a"), haystack, 2);
    expect(new Set(haystack.reads)).toEqual(new Set([0, 1]));
  });
});

describe("an item tracker", () => {
  function change<Item>(old: Items<Item>, now: Items<Item>, watched = [0], itemKey?) {
    const last = new ItemTracker(old, itemKey, null);
    const rowKeys = watched.map((index) => last.rowKey(index));
    return { tracker: new ItemTracker(now, itemKey, last), rowKeys };
  }
  const [a, b, c] = ["a", "b", "c"].map((name) => ({ name, size: name, tags: [] }));

  test.each([
    ["the same items", [a, b], [false, false, false], 0],
    ["a swap", [b, a], [true, false, false], 1],
    ["copies", [{ ...a }, { ...b }], [true, true, true], 0],
    ["more copies", [{ ...a }, { ...b }, c], [true, true, false], 0],
    ["one copy", [{ ...a }, b], [true, false, true], undefined],
    ["a removal", [b], [true, false, false], undefined],
    ["none", [], [true, true, false], undefined],
  ])("tells what %s did to the first of two", (_, now, flags, index) => {
    const { tracker } = change([a, b], now);
    expect([tracker.hasChanged, tracker.isRefreshed, tracker.isPartlyRefreshed]).toEqual(flags);
    expect(tracker.follow(0)).toBe(index);
  });

  test("takes nothing for a refresh with an itemKey, nor a text for a copy", () => {
    const { tracker } = change([a], [b], [0], (item) => item.tags);
    expect([tracker.isRefreshed, tracker.isPartlyRefreshed]).toEqual([false, false]);
    expect(change(["a", "b"], ["x", "b"]).tracker.isPartlyRefreshed).toBe(false);
  });

  test.each([
    [[a], [{ ...a, tags: [] }], false],
    [[a], [{ ...a, size: "x" }], true],
    [[a], [null], true],
    [["a"], ["b"], true],
    [[a, b], [c, b], false],
  ])("from %j to %j, says %s of a replacement by a refresh", (old, now, isReplaced) => {
    expect(change<unknown>(old, now).tracker.isReplaced(0)).toBe(isReplaced);
  });

  const twin = { ...a, size: "x" };
  test.each([
    ["an edited copy", [a, b], [twin, b], [0], true],
    ["something else", [a, b], [c, b], [0], false],
    ["a copy among more items", [a, b], [twin, b, c], [0], false],
    ["its like that was there", [a, twin], [twin, b], [0], false],
  ])("knows whether %s inherits a row", (_, old, now, watched, inherits) => {
    const { tracker, rowKeys } = change(old, now, watched);
    expect(tracker.rowKey(0) === rowKeys[0]).toBe(inherits);
  });

  test("gives a row one key, which no earlier row had", () => {
    const { tracker, rowKeys } = change([a], [b, a]);
    expect([rowKeys, [0, 0, 1].map((index) => tracker.rowKey(index))]).toEqual([[0], [1, 1, 0]]);
  });

  test.each([
    [999, 5999],
    [-1000, 4000],
    [1000, 5000],
    [-1001, 5000],
  ])("looks a thousand items each way in an endless source: moved by %d", (shift, index) => {
    const source = (by: number) => countedItems(1e9, (at) => at - by);
    const now = source(shift);
    expect(change(source(0), now, [5000]).tracker.follow(5000)).toBe(index);
    expect(now.reads).toBeLessThan(2010);
  });

  test("looks through the whole of an array, or of a source with keys", () => {
    const old = Array.from({ length: 3000 }, (_, index) => index);
    const reversed = countedItems(3000, (index) => 2999 - index);
    expect(change(old, old.toReversed()).tracker.follow(0)).toBe(2999);
    expect(change(old, reversed, [0], String).tracker.follow(0)).toBe(2999);
  });

  test("does not search a source that makes new objects, and sees a change in place", () => {
    const fresh = () => countedItems(5000, (index) => ({ index }));
    const [same, other] = [fresh(), fresh()];
    expect([same, other].map((now) => change(same, now).tracker.hasChanged)).toEqual([false, true]);
    expect(other.reads).toBeLessThan(10);
    const items = [a, b];
    const last = new ItemTracker(items, undefined, null);
    last.watch(0);
    items.reverse();
    expect(new ItemTracker(items, undefined, last).follow(0)).toBe(1);
  });

  test("reads a group once, and only as far as there are items", () => {
    const items = countedItems(3, String);
    const first = new ItemTracker(items, undefined, null);
    first.watchGroup([-1, 0, 2, 3]);
    const second = new ItemTracker(items, undefined, first);
    second.watchGroup([0, 1, 2]);
    expect(items.reads).toBe(3);
    expect(new ItemTracker(["2", "1", "0"], undefined, second).follow(0)).toBe(2);
  });
});

test.each([
  [{}, { flexGrow: 1 }],
  [
    { width: 5, height: 3 },
    { flexGrow: 1, maxWidth: 5, minHeight: 3, maxHeight: 3 },
  ],
  [{ width: "auto", height: "auto" }, { flexGrow: 1 }],
  [
    { height: 3, flexShrink: 1 },
    { flexGrow: 1, maxHeight: 3 },
  ],
  [{ height: 3, flexGrow: 0 }, {}],
  [{ height: 3, flexBasis: 2 }, {}],
] as const)("a widget with %j fills by %j", (props, layout) => {
  expect(filling(props)).toEqual(layout);
});

const GROWS = { flexGrow: 1, flexBasis: 0 };
test.each([
  [{}, { ...GROWS, minHeight: 2, maxHeight: 2 }],
  [{ flexShrink: 1 }, { ...GROWS, minHeight: 1, maxHeight: 2 }],
  [{ height: "auto" }, GROWS],
  [{ flexGrow: 0 }, {}],
  [{ width: 5, height: 9 }, { height: 9 }],
  [{ width: 5, padding: 1 }, { height: 4 }],
  [{ width: 5, paddingY: 1, paddingBottom: 3 }, { height: 6 }],
] as const)("two rows with %j fill the width by %j", (props, layout) => {
  expect(fillingWidth(props, 2)).toEqual(layout);
});

test.each([
  [null, ""],
  [undefined, ""],
  [0, "0"],
  ["a\r\nb\tc", "a b c"],
  [{ label: 1 }, "1"],
  [["a"], "a"],
  [<b key="" />, <b key="" />],
])("%j is labelled %j", (item, label) => expect(defaultLabel(item)).toEqual(label));

test("a key types nothing with Ctrl, Alt or Cmd, nor does a control character", () => {
  const typed = ["shift", "ctrl", "meta", "super"].map((held) =>
    typedBy("a", { [held]: true } as never),
  );
  expect([typed, typedBy("\x7f", {} as never)]).toEqual([["a", "", "", ""], ""]);
});

test("an option is a string, or has a label and a value", () => {
  const options = ["a", { label: "a", value: 1 }, { label: "a" }, { value: 1 }, null];
  const verdicts = options.map((option) => someOptions.accepts([option]));
  expect(verdicts).toEqual([true, true, false, false, false]);
});

test("a user's role and label replace a widget's, and states and descriptions add up", () => {
  const aria = (name: string) => ({
    "aria-role": name,
    "aria-label": name,
    "aria-state": { [name]: true },
    "aria-description": name,
  });
  expect(mergeAria(aria("own"), {})).toEqual(aria("own"));
  expect(mergeAria(aria("own"), aria("given"))).toEqual({
    ...aria("given"),
    "aria-state": { own: true, given: true },
    "aria-description": "given, own",
  });
});
