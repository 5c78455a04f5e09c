import { describe, expect, test } from "vitest";
import { layOut, naturalWidth } from "../../../src/reconciler/layout/layout.js";
import { LayoutNode } from "../../../src/reconciler/layout/node.js";
import { DEFAULT_STYLE } from "../../../src/reconciler/layout/style.js";
import { type Random, seeded } from "../../support/random.js";
import { randomSketch, randomStyle, randomText, randomTree } from "./random-trees.js";
import {
  allNodes,
  arranged,
  box,
  build,
  IGNORE,
  type Rectangle,
  rectangleOf,
  row,
  type Style,
  shownNodes,
  styled,
  TextLeaf,
  text,
} from "./trees.js";

const TREES = Number(process.env.LAYOUT_TREES ?? 500);

/** A copy that has never been laid out, and whose styles are all distinct objects. */
function freshCopy(node: LayoutNode): LayoutNode {
  if (node instanceof TextLeaf) return text(node.text, node.style);
  return box(node.style, ...node.layoutChildren.map(freshCopy));
}

function snapshot(root: LayoutNode): string {
  return shownNodes(root)
    .map((node) => `${rectangleOf(node)} ${node.stacking}`)
    .join("\n");
}

function mutate(root: LayoutNode, random: Random): void {
  const nodes = allNodes(root);
  const node = random.pick(nodes);
  const leaves = nodes.filter((each) => each instanceof TextLeaf);
  const insertSomewhere = (child: LayoutNode): void => {
    const inside = allNodes(child);
    const parent = random.pick(nodes.filter((each) => !each.isMeasured && !inside.includes(each)));
    parent.insertLayoutChild(child, random.pick([...parent.layoutChildren, null]));
  };
  const display = node.style.display === "none" ? "flex" : "none";
  random.pick([
    () => leaves.length > 0 && random.pick(leaves).setText(randomText(random)),
    () => node instanceof TextLeaf && node.setText(`${node.text}x`),
    () => node instanceof TextLeaf && node.setText(node.text.slice(1)),
    () => node.setStyle(styled({ ...node.style, ...randomStyle(random, 0.2) })),
    () => node.setStyle(random.chance(0.5) ? DEFAULT_STYLE : styled(randomStyle(random, 0.5))),
    () => node.setStyle(node.previousLayoutSibling?.style ?? node.style),
    () => node.setStyle(styled({ ...node.style, display })),
    () => insertSomewhere(build(randomSketch(random, 2, 0.3))),
    () => insertSomewhere(text(randomText(random))),
    () => node !== root && insertSomewhere(node),
    () => node.layoutParent?.removeLayoutChild(node),
  ])();
}

function placements(root: LayoutNode, width?: number, height?: number): [LayoutNode, Rectangle][] {
  const calls: [LayoutNode, Rectangle][] = [];
  layOut(root, width, height, { placed: (node, ...old) => calls.push([node, old]) });
  return calls;
}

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

/** Counts the times that layout looks at a node's style. */
function watchStyle(node: LayoutNode): { reads: number } {
  const watch = { reads: 0 };
  node.style = new Proxy(node.style, {
    get(style, key) {
      watch.reads++;
      return Reflect.get(style, key);
    },
  });
  return watch;
}

test("after any changes, the layout equals a fresh one and each change is reported once", () => {
  for (let seed = 0; seed < TREES; seed++) {
    const random = seeded(seed);
    const root = build(randomTree(random, 3));
    let [width, height]: (number | undefined)[] = [40, 20];
    for (let step = 0; step < 20; step++) {
      const label = `seed ${seed}, step ${step}`;
      for (let count = random.int(0, 2); count > 0; count--) mutate(root, random);
      if (random.chance(0.25)) width = random.pick([undefined, 7, 40, random.int(0, 60)]);
      if (random.chance(0.25)) height = random.pick([undefined, 20, random.int(0, 30)]);
      if (random.chance(0.2)) expect(naturalWidth(root), label).toBe(naturalWidth(freshCopy(root)));
      if (random.chance(0.1)) continue;

      const nodes = allNodes(root);
      const before = nodes.map((node) => `${rectangleOf(node)}`);
      const reports = placements(root, width, height).map(
        ([node, old]) => `${nodes.indexOf(node)} ${old}`,
      );
      const changes = nodes.flatMap((node, index) =>
        `${rectangleOf(node)}` === before[index] ? [] : [`${index} ${before[index]}`],
      );
      expect(reports.join("\n"), label).toBe(changes.join("\n"));

      const fresh = freshCopy(root);
      arranged(fresh, width, height);
      expect(snapshot(root), label).toBe(snapshot(fresh));
      expect(root.isLayoutDirty).toBe(false);
    }
  }
});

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

  test("naturalWidth places nothing", () => {
    const root = row({ paddingLeft: 1, columnGap: 2 }, text("abc"), text("x".repeat(200)));
    expect(naturalWidth(root)).toBe(206);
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

describe("scale", () => {
  test.each<[string, Style[]]>([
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
        { flexDirection: "row", flexWrap: "wrap", paddingLeft: 1, maxWidth: "99%" },
      ],
    ],
  ])("500 nested %s are at worst quadratic", (_name, styles) => {
    const depth = 500;
    const leaf = text("x".repeat(5000));
    let root: LayoutNode = leaf;
    for (let level = 0; level < depth; level++)
      root = box(styles[level % styles.length], root, text("y"));
    layOut(root, 2000, undefined, IGNORE);
    expect(leaf.height).toBeGreaterThan(1);
    expect(leaf.widthCalls + leaf.heightCalls).toBeLessThan(3 * depth);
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
});
