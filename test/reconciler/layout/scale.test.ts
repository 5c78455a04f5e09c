// Work is counted as looks at styles, which is the same on every machine.

import { describe, expect, test } from "vitest";
import { layOut, naturalHeight, naturalWidth } from "../../../src/reconciler/layout/layout.js";
import { LayoutNode } from "../../../src/reconciler/layout/node.js";
import {
  allNodes,
  box,
  freshCopy,
  IGNORE,
  row,
  type Style,
  snapshot,
  text,
  watchStyle,
} from "./trees.js";

/** Counts the work done on a tree from now on. */
function watchTree(root: LayoutNode): { reads: number } {
  const watch = { reads: 0 };
  for (const node of allNodes(root)) watchStyle(node, watch);
  return watch;
}

function workOnNest(styles: Style[], depth: number, content: string, width?: number): number {
  let root: LayoutNode = text(content);
  for (let level = 0; level < depth; level++) {
    root = box(styles[level % styles.length], root, text("y"));
  }
  const watch = watchTree(root);
  layOut(root, width, undefined, IGNORE);
  return watch.reads;
}

describe.each<[string, Style[]]>([
  ["columns", [{}]],
  ["rows", [{ flexDirection: "row", paddingLeft: 1 }]],
  [
    "centred boxes",
    [
      { alignItems: "center", paddingLeft: 1 },
      { flexDirection: "row", alignItems: "center" },
    ],
  ],
  [
    "wrapping boxes",
    [
      { flexWrap: "wrap", alignContent: "stretch", flexGrow: 1 },
      { flexDirection: "row", flexWrap: "wrap", paddingLeft: 1, maxWidth: "100%" },
    ],
  ],
  ["columns that wrap at a height", [{ flexWrap: "wrap", maxHeight: 3, paddingLeft: 1 }]],
])("nested %s take linear work", (_name, styles) => {
  test.each([
    ["at their natural size", "x", undefined],
    ["around text that overflows", "x".repeat(5000), 40],
  ])("%s", (_case, content, width) => {
    expect(workOnNest(styles, 500, content, width)).toBeLessThan(
      2.2 * workOnNest(styles, 250, content, width),
    );
  });
});

test("content squeezed to a new width at every level takes at worst quadratic work", () => {
  const styles: Style[] = [
    { flexWrap: "wrap", alignContent: "stretch", flexGrow: 1 },
    { flexDirection: "row", flexWrap: "wrap", paddingLeft: 1, maxWidth: "99%" },
  ];
  const workAt = (depth: number): number => workOnNest(styles, depth, "x".repeat(5000), 2000);
  expect(workAt(32)).toBeLessThan(4.4 * workAt(16));
});

test.each(["front", "back"])("100,000 children come and go at the %s", (end) => {
  const count = 100_000;
  const root = new LayoutNode();
  const children = Array.from({ length: count }, () => text("a"));
  for (const child of children)
    root.insertLayoutChild(child, end === "front" ? root.firstLayoutChild : null);
  layOut(root, 10, undefined, IGNORE);
  expect([root.height, children[0].y]).toEqual([count, end === "front" ? count - 1 : 0]);
  for (const child of children.reverse()) root.removeLayoutChild(child);
  expect(root.layoutChildren).toEqual([]);
});

test("a column takes linear work, whether or not its children flex", () => {
  for (const style of [{}, { flexGrow: 1, maxHeight: 2 }]) {
    const workAt = (count: number): number => {
      const root = box({}, ...Array.from({ length: count }, () => text("a", style)));
      const watch = watchTree(root);
      layOut(root, 10, 3 * count, IGNORE);
      return watch.reads;
    };
    expect(workAt(2000)).toBeLessThan(10.5 * workAt(200));
  }
});

test("in a column of 10,000 rows, a change looks only at the rows it moves", () => {
  const leaves = Array.from({ length: 10_000 }, () => text("value"));
  const root = box({}, ...leaves.map((leaf) => row({}, text("label"), leaf)));
  const layOutAsPad = (node: LayoutNode): void => {
    const width = Math.max(80, naturalWidth(node));
    layOut(node, width, naturalHeight(node, width), IGNORE);
  };
  const fixed = text("a");
  const watch = { reads: 0 };
  const changes = [
    () => root.insertLayoutChild(box({ height: 1 }, fixed), null),
    () => leaves[5000].setText("a longer value"),
    () => fixed.setText("x".repeat(20)),
    () => root.insertLayoutChild(text("near the end"), root.layoutChildren[9998]),
    () => root.removeLayoutChild(root.layoutChildren[9998]),
  ];
  for (const node of root.layoutChildren) watchStyle(node, watch);
  layOutAsPad(root);
  // The first search for the widest row since the rows were recorded looks at them all.
  root.markDirty();
  layOutAsPad(root);
  for (const change of changes) {
    watch.reads = 0;
    change();
    layOutAsPad(root);
    expect(watch.reads, `${change}`).toBeLessThan(1000);
  }
  const fresh = freshCopy(root);
  layOutAsPad(fresh);
  expect(snapshot(root)).toBe(snapshot(fresh));
});
