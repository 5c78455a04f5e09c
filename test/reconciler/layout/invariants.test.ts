import { expect, test } from "vitest";
import type { LayoutNode } from "../../../src/reconciler/layout/node.js";
import { isPlainColumn } from "../../../src/reconciler/layout/plain-column.js";
import { isInFlow } from "../../../src/reconciler/layout/style.js";
import { type Random, seeded } from "../../support/random.js";
import { randomText, randomTree } from "./random-trees.js";
import {
  allNodes,
  arranged,
  box,
  build,
  rectangleOf,
  row,
  type Style,
  shownNodes,
  styled,
  text,
} from "./trees.js";

function eachRandomTree(check: (root: LayoutNode, random: Random, label: string) => void): void {
  for (let seed = 0; seed < 1000; seed++) {
    const random = seeded(seed);
    check(build(randomTree(random, 3)), random, `seed ${seed}`);
  }
}

function randomSize(random: Random): number | undefined {
  return random.pick([undefined, 0, 1, random.int(2, 12), random.int(13, 90)]);
}

function isSound(node: LayoutNode): boolean {
  return rectangleOf(node).every(Number.isSafeInteger) && node.width >= 0 && node.height >= 0;
}

function overlap(a: LayoutNode, b: LayoutNode): boolean {
  const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return across > 0 && down > 0;
}

/** Takes away the two ways of asking for an overlap. */
function forbidOverlap(node: LayoutNode): void {
  const style: Style = {
    ...node.style,
    top: undefined,
    left: undefined,
    bottom: undefined,
    right: undefined,
  };
  for (const side of ["marginTop", "marginRight", "marginBottom", "marginLeft"] as const) {
    if (style[side] === -1) style[side] = 0;
  }
  node.setStyle(styled(style));
}

test("at any size, rectangles are whole and siblings in flow never overlap", () => {
  eachRandomTree((root, random, label) => {
    allNodes(root).forEach(forbidOverlap);
    arranged(root, randomSize(random), randomSize(random));
    const nodes = shownNodes(root).filter((node) => node.style.display !== "none");
    const overlapping = nodes.filter((parent) => {
      const items = parent.layoutChildren.filter((child) => isInFlow(child.style));
      return items.some((a) => items.some((b) => a !== b && overlap(a, b)));
    });
    expect(nodes.every(isSound), label).toBe(true);
    expect(overlapping.length, label).toBe(0);
  });
});

test("numbers that make no sense still give whole rectangles", () => {
  const keys = [
    "width",
    "height",
    "minWidth",
    "maxHeight",
    "flexGrow",
    "flexShrink",
    "flexBasis",
    "rowGap",
    "columnGap",
    "marginLeft",
    "marginTop",
    "paddingLeft",
    "paddingBottom",
    "top",
  ] as const;
  const values = [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, -3, 0.3, 1e300];
  eachRandomTree((root, random, label) => {
    for (const node of allNodes(root)) {
      if (random.chance(0.3))
        node.setStyle({ ...node.style, [random.pick(keys)]: random.pick(values) });
    }
    arranged(root, random.pick([undefined, 30, ...values]), randomSize(random));
    expect(shownNodes(root).every(isSound), label).toBe(true);
  });
});

test("stacking is set exactly when the children are in order and disjoint", () => {
  eachRandomTree((root, random, label) => {
    arranged(root, randomSize(random), randomSize(random));
    for (const node of shownNodes(root)) {
      const children = node.layoutChildren;
      if (children.length === 0 || node.style.display === "none") continue;
      const holds = (isPast: (a: LayoutNode, b: LayoutNode) => boolean) =>
        children.every((a, index) => children.slice(index + 1).every((b) => isPast(a, b)));
      const down = holds((a, b) => b.y >= a.y + a.height);
      const right = holds((a, b) => b.x >= a.x + a.width);
      expect(node.stacking ? { down, right }[node.stacking] : !down && !right, label).toBe(true);
    }
  });
});

test("flexed items tile their line with no gap", () => {
  for (let seed = 0; seed < 1000; seed++) {
    const random = seeded(seed);
    const width = random.int(0, 200);
    const items = Array.from({ length: random.int(1, 12) }, () =>
      text(randomText(random), {
        flexGrow: random.int(1, 7),
        flexBasis: random.pick([undefined, 0, `${random.int(1, 999) / 10}%` as const]),
      }),
    );
    const rectangles = arranged(row({}, ...items), width, 1);
    const starts = rectangles.map(([x]) => x);
    const ends = rectangles.map(([x, , size]) => x + size);
    expect([...starts, width], `seed ${seed}`).toEqual([0, ...ends]);
  }
});

test("equal percentages fill a line and differ by a cell at most", () => {
  for (let count = 1; count <= 12; count++) {
    for (let width = 0; width <= 100; width++) {
      const items = Array.from({ length: count }, () =>
        box({ width: `${100 / count}%`, height: 1 }),
      );
      const root = row({ flexWrap: "wrap" }, ...items);
      const widths = arranged(root, width, undefined).map(([, , size]) => size);
      expect([root.height, widths.reduce((sum, size) => sum + size)]).toEqual([1, width]);
      expect(Math.max(...widths) - Math.min(...widths)).toBeLessThanOrEqual(1);
    }
  }
});

test("a plain column lays out as the full algorithm would", () => {
  let columns = 0;
  eachRandomTree((root, random, label) => {
    const size = [randomSize(random), randomSize(random)];
    arranged(root, ...size);
    const expected = shownNodes(root).map(rectangleOf).join(" ");
    // A zero offset moves nothing, but sends its parent the long way.
    for (const node of allNodes(root).filter(isPlainColumn)) {
      const child = node.layoutChildren.find((each) => isInFlow(each.style));
      if (child === undefined) continue;
      child.setStyle({ ...child.style, top: 0 });
      if (!isPlainColumn(node)) columns++;
    }
    arranged(root, ...size);
    expect(shownNodes(root).map(rectangleOf).join(" "), label).toBe(expected);
  });
  expect(columns).toBeGreaterThan(500);
});
