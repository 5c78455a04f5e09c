import { expect, test } from "vitest";
import { naturalHeight, naturalWidth } from "../../../src/reconciler/layout/layout.js";
import type { LayoutNode } from "../../../src/reconciler/layout/node.js";
import { DEFAULT_STYLE } from "../../../src/reconciler/layout/style.js";
import { type Random, seeded } from "../../support/random.js";
import { randomSketch, randomStyle, randomText, randomTree } from "./random-trees.js";
import {
  allNodes,
  arranged,
  box,
  build,
  freshCopy,
  placements,
  rectangleOf,
  row,
  snapshot,
  styled,
  TextLeaf,
  text,
} from "./trees.js";

const TREES = Number(process.env.LAYOUT_TREES ?? 80);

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

/** Changes and resizes a tree again and again. Each layout must equal a fresh one. */
function checkChanges(root: LayoutNode, random: Random, seed: number, change: () => void): void {
  let [width, height]: (number | undefined)[] = [40, 20];
  for (let step = 0; step < 20; step++) {
    const label = `seed ${seed}, step ${step}`;
    for (let count = random.int(0, 3); count > 0; count--) change();
    if (random.chance(0.2)) width = random.pick([undefined, 7, 40, random.int(0, 60)]);
    if (random.chance(0.25)) height = random.pick([undefined, 20, random.int(0, 30)]);
    if (random.chance(0.4)) expect(naturalWidth(root), label).toBe(naturalWidth(freshCopy(root)));
    if (random.chance(0.2)) {
      expect(naturalHeight(root, 40), label).toBe(naturalHeight(freshCopy(root), 40));
    }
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

test("after any changes, the layout equals a fresh one and each change is reported once", () => {
  for (let seed = 0; seed < TREES; seed++) {
    const random = seeded(seed);
    const root = build(randomTree(random, 3));
    checkChanges(root, random, seed, () => mutate(root, random));
  }
});

test("the same holds for columns long enough to remember their rows", () => {
  let recorded = 0;
  for (let seed = 0; seed < TREES; seed++) {
    const random = seeded(seed);
    const { int, pick } = random;
    const leaf = () => text(randomText(random));
    const anyRow = (): LayoutNode =>
      pick([
        leaf,
        () => text(""),
        () => row({ marginTop: int(0, 2), marginBottom: int(0, 2) }, leaf(), leaf()),
        () => box({ height: int(0, 40), width: pick([undefined, 9]) }, leaf()),
      ])();
    // The padding makes a few rows reach far enough down to count as long.
    const style = { paddingTop: 130, rowGap: int(0, 1) };
    const column = box(style, ...Array.from({ length: 8 }, anyRow));
    const root = box({}, column, leaf());
    checkChanges(root, random, seed, () => {
      if (column.rowRecord !== null) recorded++;
      const linked: LayoutNode[] = [];
      for (let each = column.firstLayoutChild; each; each = each.nextLayoutSibling)
        linked.push(each);
      expect(column.layoutChildren.map((each) => linked.indexOf(each))).toEqual([...linked.keys()]);
      const child = pick([...column.layoutChildren, null]);
      pick([
        () => column.insertLayoutChild(anyRow(), child),
        () => column.insertLayoutChild(anyRow(), null),
        () => column.insertLayoutChild(pick([...column.layoutChildren, anyRow()]), child),
        () => child && column.removeLayoutChild(child),
        () =>
          child &&
          allNodes(child)
            .find((node) => node instanceof TextLeaf)
            ?.setText(randomText(random)),
        () => random.chance(0.3) && mutate(root, random),
      ])();
    });
  }
  expect(recorded).toBeGreaterThan(10 * TREES);
});
