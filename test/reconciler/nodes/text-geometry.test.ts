import { expect, test } from "vitest";
import { columnOf, lineAt, rangeAt, rowOf } from "../../../src/reconciler/nodes/text-geometry.js";
import { aTree } from "./support.js";

function shown(string: string, props: object) {
  const tree = aTree();
  return tree.show(tree.text(string, props));
}
const upTo = (length: number) => Array.from({ length }, (_, index) => index);

/** What is at each column of a row: its characters, or the index of a place between two. */
const cellsOf = (node, y: number, columns: number) =>
  upTo(columns).map((x) => {
    const { start, end } = rangeAt(node, y, x);
    return start === end ? start : node.block.text.slice(start, end);
  });

const padded = () => shown("abc d日 ef", { width: 6, paddingTop: 2, paddingLeft: 2 });
const cut = () => shown("abcdefghij", { width: 5, wrap: "truncate-middle" });

test("rows are counted from the top of the padding", () => {
  const node = padded();
  expect(upTo(6).map((y) => lineAt(node, y)?.start)).toEqual([
    undefined,
    undefined,
    0,
    4,
    7,
    undefined,
  ]);
  expect(upTo(8).map((index) => rowOf(node, index))).toEqual([2, 2, 2, 2, 3, 3, 3, 4]);
});

test("a cell gives its character, or the nearest place between two", () => {
  const node = padded();
  expect(cellsOf(node, 3, 7)).toEqual([4, 4, "d", "日", "日", 6, 6]);
  expect([cellsOf(node, 1, 3), cellsOf(node, 5, 3)].flat()).toEqual([0, 0, 0, 9, 9, 9]);
});

test("an ellipsis stands for all that was cut", () => {
  expect(cellsOf(cut(), 0, 6)).toEqual(["a", "b", "cdefgh", "i", "j", 10]);
});

test("a character's column stays within its line, and counts an ellipsis as one", () => {
  const columns = (node, y: number, length: number) =>
    upTo(length).map((index) => columnOf(node, lineAt(node, y), index));
  expect(columns(padded(), 3, 8)).toEqual([2, 2, 2, 2, 2, 3, 5, 5]);
  expect(columns(cut(), 0, 11)).toEqual([0, 1, 2, 3, 3, 3, 3, 3, 3, 4, 5]);
});
