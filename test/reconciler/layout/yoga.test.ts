import { describe, expect, test } from "vitest";
import { frameWidth } from "../../../src/reconciler/layout/box.js";
import type { LayoutNode } from "../../../src/reconciler/layout/node.js";
import { seeded } from "../../support/random.js";
import { randomTree } from "./random-trees.js";
import {
  arranged,
  box,
  build,
  measureText,
  type Rectangle,
  rectangleOf,
  row,
  shownNodes,
  TextLeaf,
  text,
} from "./trees.js";
import { DIFFERENCES } from "./yoga-differences.js";
import { yogaRectangles } from "./yoga-twin.js";

const TREES = Number(process.env.LAYOUT_TREES ?? 600);
const [COLUMNS, LINES] = [60, 40];
/** Yoga works in single precision. */
const NOISE = 0.001;

type Rectangles = Map<LayoutNode, Rectangle>;

function distance(a: readonly number[], b: readonly number[]): number {
  return Math.max(...a.map((value, index) => Math.abs(value - b[index])));
}

function exactOf(node: LayoutNode, exact: Rectangles): Rectangle {
  return exact.get(node) ?? [Number.NaN, Number.NaN, Number.NaN, Number.NaN];
}

/** Lays a tree out, cutting nodes until none is left that a chosen difference touches. */
function cutDifferences(root: LayoutNode): void {
  for (;;) {
    arranged(root, COLUMNS, LINES);
    const node = shownNodes(root).find((each) => differencesAt(each).length > 0);
    if (node === undefined) return;
    node.layoutParent?.removeLayoutChild(node);
  }
}

function differencesAt(node: LayoutNode): string[] {
  const parent = node.layoutParent;
  if (parent === null || node.style.display === "none") return [];
  return Object.entries(DIFFERENCES).flatMap(([name, applies]) =>
    applies(node, parent) ? [name] : [],
  );
}

/** Whether a width that is right within a cell wraps some text to another height. */
function roundingMovesABreak(root: LayoutNode, exact: Rectangles): boolean {
  const hasFractions = [...exact.values()].some(([, , width]) => width % 1 !== 0);
  return (
    hasFractions &&
    shownNodes(root).some((node) => {
      if (!(node instanceof TextLeaf)) return false;
      const [, , width] = exactOf(node, exact);
      const heightAt = (outer: number) =>
        measureText(node.text, Math.round(outer) - frameWidth(node.style)).height;
      return Math.abs(width - node.width) <= 1 && heightAt(width) !== heightAt(node.width);
    })
  );
}

/** The nodes that lie over a cell from where Yoga has them. */
function disagreements(parent: LayoutNode, exact: Rectangles): string[] {
  return parent.layoutChildren.flatMap((node) => {
    if (node.style.display === "none") return [];
    const [ours, theirs] = [rectangleOf(node), exactOf(node, exact)];
    if (!(distance(ours, theirs) <= 1 + NOISE)) return [`${ours} against ${theirs}`];
    // Our children divide up their parent's rounded size, so Yoga is given that size too.
    const wasRounded = distance(ours.slice(2), theirs.slice(2)) > NOISE;
    return disagreements(node, wasRounded ? yogaRectangles(node) : exact);
  });
}

test("random trees lay out as in Yoga, within a cell", () => {
  let made = 0;
  let compared = 0;
  let skipped = 0;
  for (let seed = 0; seed < TREES; seed++) {
    const root = build(randomTree(seeded(seed), 1 + (seed % 4)));
    made += shownNodes(root).length;
    cutDifferences(root);
    const exact = yogaRectangles(root);
    if (roundingMovesABreak(root, exact)) {
      skipped++;
      continue;
    }
    expect(disagreements(root, exact), `seed ${seed}`).toEqual([]);
    compared += shownNodes(root).length;
  }
  // The rules must not grow until they hide everything.
  expect(compared / made).toBeGreaterThan(0.45);
  expect(skipped / TREES).toBeLessThan(0.02);
});

describe("a chosen difference", () => {
  const examples: Record<keyof typeof DIFFERENCES, [root: LayoutNode, last: Rectangle]> = {
    overflow: [box({ justifyContent: "center" }, box({ height: 50 })), [0, 0, 60, 50]],
    contentSizedContainer: [box({}, box({}, text("abc", { height: "50%" }))), [0, 0, 60, 1]],
    room: [box({}, text("x".repeat(30), { position: "absolute", left: 50 })), [50, 0, 10, 3]],
    limits: [row({}, box({ flexGrow: 1, minWidth: 10 }), box({ flexGrow: 3 })), [15, 0, 45, 40]],
    fractionalFactors: [row({}, box({ flexGrow: 0.5, width: 20 })), [0, 0, 40, 40]],
    relativeOffsets: [
      row({ flexDirection: "row-reverse" }, box({ width: 5, right: 4 })),
      [51, 0, 5, 40],
    ],
    wrappedLines: [row({ flexWrap: "wrap-reverse", paddingBottom: 2 }, text("abc")), [0, 37, 3, 1]],
  };

  test.each(Object.entries(examples))("%s is real, and its rule finds it", (name, [root, last]) => {
    arranged(root, COLUMNS, LINES);
    expect(shownNodes(root).map(rectangleOf).at(-1)).toEqual(last);
    expect(disagreements(root, yogaRectangles(root))).not.toEqual([]);
    expect(shownNodes(root).flatMap(differencesAt)).toContain(name);
  });
});
