import { describe, expect, test } from "vitest";
import { layOut, naturalHeight, naturalWidth } from "../../../src/reconciler/layout/layout.js";
import type { LayoutNode } from "../../../src/reconciler/layout/node.js";
import { DEFAULT_STYLE } from "../../../src/reconciler/layout/style.js";
import {
  allNodes,
  arranged,
  box,
  freshCopy,
  placements,
  rectangleOf,
  row,
  type Style,
  snapshot,
  styled,
  TextLeaf,
  text,
  watchStyle,
} from "./trees.js";

/** How often the leaves of a tree were measured since this was last asked. */
function takeMeasureCount(root: LayoutNode): number {
  let count = 0;
  for (const node of allNodes(root)) {
    if (!(node instanceof TextLeaf)) continue;
    count += node.widthCalls + node.heightCalls;
    node.widthCalls = node.heightCalls = 0;
  }
  return count;
}

function settled(root: LayoutNode, width?: number, height?: number): LayoutNode {
  arranged(root, width, height);
  takeMeasureCount(root);
  return root;
}

describe("measuring", () => {
  const lines = (count: number) => Array.from({ length: count }, () => text("a line"));

  test("a stretched leaf is asked its height once, and never its width", () => {
    const leaf = text("hello");
    arranged(box({}, box({}, leaf)), 20, undefined);
    expect([leaf.widthCalls, leaf.heightCalls]).toEqual([0, 1]);
  });

  test("a leaf whose size is decided is asked nothing, and its changes dirty nothing", () => {
    const leaf = text("hello", { width: 8 });
    const root = row({}, leaf);
    arranged(root, 20, 5);
    leaf.setText("x".repeat(100));
    expect([takeMeasureCount(root), root.isLayoutDirty]).toEqual([0, false]);
  });

  test("a scroll step measures only the new line", () => {
    const root = settled(box({}, ...lines(49)), 80, 50);
    root.removeLayoutChild(root.layoutChildren[0]);
    root.insertLayoutChild(text("new"), null);
    expect(placements(root, 80, 50)).toHaveLength(49);
    expect(takeMeasureCount(root)).toBe(1);
  });

  test("a change of height measures nothing", () => {
    const root = settled(box({}, row({ flexGrow: 1 }, ...lines(3)), ...lines(3)), 80, 50);
    arranged(root, 80, 30);
    expect(takeMeasureCount(root)).toBe(0);
  });

  test("text that keeps its size dirties nothing", () => {
    const [value, line] = [text("123456"), text("short")];
    const root = settled(box({}, row({}, text("label"), value), line), 40, 10);
    value.setText("654321");
    line.setText("longer, but still one line");
    expect(root.isLayoutDirty).toBe(false);
    value.setText("1234567");
    expect(root.isLayoutDirty).toBe(true);
  });

  test("text is not let off by an answer that a later one replaced", () => {
    const leaf = text("x".repeat(10));
    const inner = box({}, leaf);
    const root = settled(box({}, inner), 10, undefined);
    arranged(root, 40, 5);
    leaf.setText("x".repeat(11));
    arranged(root, 10, undefined);
    expect(root.height).toBe(2);
  });

  test("an equal style dirties nothing", () => {
    const leaf = text("a", { paddingLeft: 1 });
    const root = settled(box({}, leaf), 10, 10);
    leaf.setStyle(styled({ paddingLeft: 1 }));
    expect(root.isLayoutDirty).toBe(false);
  });

  test("natural sizes place nothing", () => {
    const root = row({ paddingLeft: 1, columnGap: 2 }, text("abc"), text("x".repeat(200)));
    expect(naturalWidth(root)).toBe(206);
    expect([naturalHeight(root, 206), naturalHeight(root, 106)]).toEqual([1, 2]);
    expect(allNodes(root).flatMap(rectangleOf)).toEqual(Array(12).fill(0));
    expect(root.isLayoutDirty).toBe(true);
  });
});

describe("dirtiness", () => {
  test.each<[string, Style]>([
    ["a set height", { height: 5 }],
    ["a percentage", { height: "50%" }],
    ["a basis", { flexBasis: 5 }],
    ["the only flexible item", { flexGrow: 1 }],
  ])("stops at %s", (_name, style) => {
    const [leaf, below, sibling] = [text("a"), text("b"), text("c")];
    const root = settled(box({}, box(style, leaf, below), sibling), 10, 20);
    const watch = watchStyle(sibling);
    leaf.setText("x".repeat(15));
    expect(placements(root, 10, 20).map(([node]) => node)).toEqual([leaf, below]);
    expect(watch.reads).toBe(0);
  });

  test("a clean subtree that moves is not entered", () => {
    const [first, deep] = [text("a"), text("b")];
    const moved = box({}, row({}, deep));
    const root = settled(box({}, first, moved), 10, 20);
    const watch = watchStyle(deep);
    first.setText("x".repeat(15));
    expect(placements(root, 10, 20)).toEqual([
      [first, [0, 0, 10, 1]],
      [moved, [0, 1, 10, 1]],
    ]);
    expect(watch.reads).toBe(0);
  });

  test("what changed while hidden is laid out when shown", () => {
    const leaf = text("a");
    const panel = box({}, box({ height: 4 }, leaf));
    const root = settled(box({}, panel), 10, 20);
    panel.setStyle(styled({ display: "none" }));
    arranged(root, 10, 20);
    leaf.setText("x".repeat(25));
    arranged(root, 10, 20);
    panel.setStyle(DEFAULT_STYLE);
    arranged(root, 10, 20);
    expect(leaf.height).toBe(3);
  });

  test("a long column that was emptied lists the next child it gets", () => {
    const root = settled(box({}, ...Array.from({ length: 200 }, () => text("a"))), 10, 10);
    for (const child of [...root.layoutChildren]) root.removeLayoutChild(child);
    arranged(root, 10, 10);
    root.insertLayoutChild(text("b"), null);
    expect(root.layoutChildren).toHaveLength(1);
  });

  test("a layout cut short by a throw is finished by the next", () => {
    const root = box({}, box({}, text("a"), text("b")), text("c"));
    let calls = 0;
    const placed = (): void => {
      if (++calls === 3) throw new Error("stop");
    };
    expect(() => layOut(root, 10, 10, { placed })).toThrow("stop");
    arranged(root, 10, 10);
    expect(snapshot(root)).toBe(snapshot(settled(freshCopy(root), 10, 10)));
  });
});
