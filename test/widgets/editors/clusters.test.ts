import { describe, expect, test } from "vitest";
import {
  advance,
  clusterStart,
  nextBoundary,
  retreat,
  showPlain,
  showStretch,
  snapForward,
  widthAt,
} from "../../../src/widgets/editors/clusters.js";
import { drawStretch } from "../../../src/widgets/editors/draw-stretch.js";
import { wordRight } from "../../../src/widgets/editors/words.js";
import { indexAt, placeOf, wrap } from "../../../src/widgets/editors/wrap.js";
import { counted, read } from "./notation.js";

test.each([
  [["a", "\r\n", "\n", "\r", "b"]],
  [["e\u0300", "\u02ff", "o\u0300\u0300", "x"]],
  [["\u0600a", "b"]],
  [["🇦🇿", "🇿🇦", "🇦🇦", "🇿🇿", "🇦"]],
  [["a", "e\u0301\u0301🏽", `o${"\u0301".repeat(40)}`, "b"]],
  [["a", ...Array(40).fill("🇿🇦")]],
  [["日", ...Array(40).fill("👍"), "日", ...Array(20).fill("🇦🇿")]],
])("each index of %j finds its cluster", (clusters) => {
  const text = clusters.join("");
  let start = 0;
  for (const { length } of clusters) {
    expect([nextBoundary(text, start), snapForward(text, start)]).toEqual([start + length, start]);
    for (let index = start + 1; index < start + length; index++) {
      const around = [clusterStart(text, index), snapForward(text, index)];
      expect(around).toEqual([start, start + length]);
    }
    start += length;
  }
  expect([-1, start, start + 1].map((index) => clusterStart(text, index))).toEqual([
    0,
    start,
    start,
  ]);
  expect(nextBoundary(text, start)).toBe(start);
});

test.each([
  ["a", 10],
  ["日", 1500],
  ["🇫🇷", 60_000],
])("among very many of %s, a cluster is found in %d reads", (cluster, most) => {
  const text = counted(cluster.repeat(200_000));
  expect(clusterStart(text, 160_000)).toBe(160_000);
  expect(text.reads).toBeLessThanOrEqual(most);
});

test("the dictionary is shown only the text near the caret", () => {
  const text = counted("我们今天".repeat(50_000));
  expect(wordRight(text, 100_000)).toBe(100_002);
  expect(text.reads).toBeLessThan(10_000);
});

test("printable ASCII is measured without being cut out", () => {
  const text = counted(" az~");
  expect([advance(text, 0, 4, 9, showPlain), text.slices]).toEqual([{ index: 4, width: 4 }, 0]);
});

test.each([
  ["a", "a", 1],
  ["\t", "    ", 4],
  ["\r\n", " ", 1],
  ["\u2028", " ", 1],
  ["\x1f", "\x1f", 2],
  ["\x7f", "\x7f", 2],
  ["日", "日", 2],
  ["1\ufe0f\u20e3", "1\ufe0f\u20e3", 2],
])("%j is drawn as %j, in %d columns", (cluster, drawn, width) => {
  const stretch = [`<${cluster}>`, 1, 1 + cluster.length] as const;
  expect([showStretch(...stretch, showPlain), widthAt(...stretch, showPlain)]).toEqual([
    drawn,
    width,
  ]);
  const mask = () => "***";
  expect([showStretch(...stretch, mask), widthAt(...stretch, mask)]).toEqual(["***", 3]);
});

test.each([
  [0, 0, 0, 3],
  [1, 1, 1, 2],
  [2, 1, 1, 2],
  [3, 2, 3, 1],
  [4, 3, 4, 0],
  [9, 3, 4, 0],
])("%d columns hold as much of a text as fits whole", (room, index, width, earliest) => {
  expect(advance("a日b", 0, 3, room, showPlain)).toEqual({ index, width });
  expect(retreat("a日b", 3, room, showPlain)).toBe(earliest);
});

test("a stretch with nothing selected in it is a plain string", () => {
  expect(drawStretch(read("^ab|cde"), 2, 4, showPlain, {})).toBe("cd");
});

describe("wrapping", () => {
  test.each([
    [5, [""]],
    [5, ["abcd"]],
    [5, ["abcd", "e"]],
    [5, ["abcd\n", ""]],
    [5, ["abcd ", "e"]],
    [5, ["abcd ", " e"]],
    [5, ["a b ", "cde"]],
    [5, ["a   ", "bc"]],
    [5, ["ab ", "cde"]],
    [7, ["a\t", "bcd"]],
    [5, ["a\t", "b"]],
    [5, ["ab", "\t", "c"]],
    [5, ["a日", "本"]],
    [2, ["日", "本", ""]],
    [3, ["\t", "a"]],
  ])("in %d columns gives %j", (width, rows) => {
    const text = rows.join("");
    const { starts } = wrap(text, width, null);
    expect(starts.map((start, row) => text.slice(start, starts[row + 1]))).toEqual(rows);
  });

  const wrapped = wrap("a日 bcd\n\nef", 5, null);

  test.each([
    [0, 0, 0],
    [2, 0, 3],
    [3, 1, 0],
    [6, 1, 3],
    [7, 2, 0],
    [10, 3, 2],
  ])("puts index %d in row %d, column %d", (index, y, x) => {
    expect([placeOf(wrapped, index), indexAt(wrapped, y, x)]).toEqual([{ y, x }, index]);
  });

  test.each([
    [-1, 3, 0],
    [0, 2, 1],
    [0, 9, 2],
    [1, 9, 6],
    [2, 9, 7],
    [3, 9, 10],
    [4, 0, 10],
  ])("takes row %d, column %d, for index %d", (y, x, index) => {
    expect(indexAt(wrapped, y, x)).toBe(index);
  });

  test("is done again only for another text or width", () => {
    expect(wrap(wrapped.text, 5, wrapped)).toBe(wrapped);
    expect(wrap(wrapped.text, 9, wrapped).starts).toEqual([0, 7, 8]);
  });

  test.each([0, 7000, 14_000])("after an edit at %d, reads only the rows near it", (at) => {
    const before = "one two three\n".repeat(1000);
    const value = `${before.slice(0, at)}and so on ${before.slice(at)}`;
    const text = counted(value);
    expect(wrap(text, 9, wrap(before, 9, null)).starts).toEqual(wrap(value, 9, null).starts);
    // Comparing the texts reads each once, and the strides that fail twice more.
    expect(text.reads).toBeLessThan(value.length + 2 * 8192 + 500);
    expect(text.slices).toBeLessThan(100);
  });
});
