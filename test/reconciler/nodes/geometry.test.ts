import { beforeEach, describe, expect, test, vi } from "vitest";
import { contains, isEmpty, rectAt } from "../../../src/reconciler/layout/rect.js";
import { damageNode, damageRows, damageText } from "../../../src/reconciler/nodes/damage.js";
import {
  firstChildReaching,
  innerClip,
  locate,
  reachOf,
} from "../../../src/reconciler/nodes/geometry.js";
import { paintChildren } from "../../../src/reconciler/nodes/paint-children.js";
import { aSurface, aTree } from "./support.js";

let tree: ReturnType<typeof aTree>;
beforeEach(() => {
  tree = aTree();
});

const ALL = { top: -50, left: -50, bottom: 50, right: 50 };
const block = (height: number, props = {}) => tree.node("Column", { height, ...props });

test("a node reaches its own cells, and as far as its content spills", () => {
  const node = tree.show(block(2, { width: 3 }));
  expect(reachOf(node, 5, 7)).toEqual(rectAt(5, 7, 2, 3));
  const spilling = tree.show(block(2, { width: 3, overflow: "visible" }));
  const reach = reachOf(Object.assign(spilling, { spillUp: 1, spillDown: 4 }), 5, 7);
  expect(reach).toMatchObject({ top: 4, bottom: 11 });
  expect([contains(reach, 5, -9999), contains(reach, 5, 9999)]).toEqual([true, true]);
});

test.for<[object, object]>([
  [{}, rectAt(6, 8, 2, 4)],
  [{ borderStyle: "none" }, ALL],
  [{ borderTop: false, borderLeft: false }, rectAt(5, 7, 3, 5)],
  [{ borderBottom: false, borderLeft: false }, rectAt(6, 7, 3, 5)],
  [{ borderBottom: false, borderRight: false }, rectAt(6, 8, 3, 5)],
  [{ borderTop: false, borderRight: false }, rectAt(5, 8, 3, 5)],
  [{ overflowX: "visible" }, { ...ALL, top: 6, bottom: 8 }],
  [{ overflowY: "visible" }, { ...ALL, left: 8, right: 12 }],
])("the children of a box with %j are clipped by its border", ([props, wanted]) => {
  const box = tree.show(tree.node("Box", { height: 4, width: 6, ...props }));
  expect(innerClip(box, 5, 7, ALL)).toEqual(wanted);
});

test("finds the first child that reaches a row", () => {
  const children = [0, 2, 1, 0, 3].map((height) => block(height));
  const parent = tree.show(tree.node("Column", {}, ...children));
  const found = [-1, 0, 1, 2, 3, 5, 6].map((y) => children.indexOf(firstChildReaching(parent, y)));
  expect(found).toEqual([0, 0, 1, 2, 4, 4, -1]);
  expect(firstChildReaching(parent, 6)).toBeNull();
});

describe("locate", () => {
  test("gives a place on the stage, and the part that borders and the window leave", () => {
    const piece = tree.text("a");
    const text = tree.node("Text", { height: 5, width: 9, flexShrink: 0 }, piece);
    const box = tree.node("Box", { height: 4, width: 8, marginTop: 1, marginLeft: 2 }, text);
    const window = tree.show(tree.node("Window", { marginTop: 3 }, box));
    const surface = aSurface(10, 20, rectAt(0, 0, 99, 27));
    window.surface = surface;
    const wanted = { y: 12, x: 23, height: 5, width: 9, view: rectAt(12, 23, 2, 4), surface };
    expect([locate(text), locate(piece)]).toEqual([wanted, wanted]);
  });

  test("gives the body of a float, and no view of what is in no window", () => {
    const window = tree.show(tree.node("Window", { y: 1, height: 2, width: 3 }));
    window.float(9, 9);
    const location = locate(window);
    expect(location).toMatchObject({ height: 2, width: 3, surface: null });
    expect(isEmpty(location.view)).toBe(true);
  });
});

describe("damage", () => {
  test.for<[string, number, number, number[][]]>([
    ["hidden", 1, 2, [[5, 8]]],
    ["hidden", -2, 9, [[4, 9]]],
    ["hidden", 3, 9, []],
    ["hidden", -2, 0, []],
    ["visible", -2, 9, [[2, 15]]],
    ["visible", -9, -4, [[-1, 2]]],
    ["visible", -9, -5, []],
  ])("in three rows with overflow %s, from %i to %i", ([overflow, top, bottom, wanted]) => {
    damageRows(tree.show(block(3, { marginTop: 5, overflow })), top, bottom, 1);
    expect(tree.surface.damage.mock.calls).toEqual(wanted);
  });

  test("of a node covers its spill and, unless it is a text, the rows beside it", () => {
    const box = tree.show(block(2, { marginTop: 5 }));
    const text = tree.show(tree.text("a"));
    damageNode(Object.assign(box, { spillUp: 2, spillDown: 3 }));
    damageNode(text);
    expect(tree.surface.damage.mock.calls.flat()).toEqual([2, 11, 7, 8]);
  });

  function damageOf(textProps: object, boxProps: object = {}, ...siblings) {
    const text = tree.text("a", { height: 2, width: 4, flexShrink: 0, ...textProps });
    const props = { height: 4, width: 6, marginTop: 2, marginLeft: 3, ...boxProps };
    tree.show(tree.node("Box", props, text, ...siblings));
    damageText(text);
    const { damage, damageCells } = tree.surface;
    return { cells: damageCells.mock.calls.flat(), hasRows: damage.mock.calls.length > 0 };
  }
  const JUST_CELLS = { cells: [rectAt(3, 4, 2, 4)], hasRows: false };
  const ROWS = { cells: [], hasRows: true };
  const ROW = { flexDirection: "row", width: 9 };

  test.for<[string, object, object, object]>([
    ["fills a border", {}, {}, JUST_CELLS],
    ["reaches the top border", { marginTop: -1 }, {}, ROWS],
    ["reaches the left border", { marginLeft: -1 }, {}, ROWS],
    ["reaches the bottom border", { marginTop: 1 }, {}, ROWS],
    ["reaches the right border", { marginLeft: 1 }, {}, ROWS],
    ["is in a box that spills sideways", {}, { overflowX: "visible" }, ROWS],
    ["is in a box that spills downwards", {}, { overflowY: "visible" }, ROWS],
  ])("of a text that %s", ([, textProps, boxProps, wanted]) => {
    expect(damageOf(textProps, boxProps)).toEqual(wanted);
  });

  test.for<[string, object, object, object]>([
    ["beside it", ROW, {}, JUST_CELLS],
    ["beside it that spills", ROW, { overflowX: "visible" }, ROWS],
    ["below it that spills", { height: 5 }, { overflowX: "visible" }, JUST_CELLS],
    ["over it", {}, { position: "absolute", top: 0 }, ROWS],
  ])("of a text with a sibling %s", ([, boxProps, sibling, wanted]) => {
    expect(damageOf({}, boxProps, block(1, { width: 1, ...sibling }))).toEqual(wanted);
  });
});

describe("paintChildren", () => {
  /** The children that are painted for the rows from `top` up to `bottom`, with the parent at (10, 5). */
  function painted(children, props: object, top: number, bottom: number, clip = ALL) {
    const parent = tree.show(tree.node("Column", props, ...children));
    for (const child of children) child.paint = vi.fn();
    paintChildren({ top, bottom }, parent, 10, 5, null, clip);
    return children.flatMap((child, index) => (child.paint.mock.calls.length > 0 ? [index] : []));
  }
  const rows = (length: number, props = {}) => Array.from({ length }, () => block(1, props));

  test("paints those on the painter's rows and on one more each way, within the clip", () => {
    expect(painted(rows(9), {}, 13, 15)).toEqual([2, 3, 4, 5]);
    expect(painted(rows(9), { flexDirection: "column-reverse" }, 13, 15)).toEqual([3, 4, 5, 6]);
    expect(painted(rows(9), {}, 13, 15, rectAt(13, 0, 1, 50))).toEqual([3]);
    expect(painted([block(9)], {}, 13, 15, rectAt(16, 0, 1, 50))).toEqual([]);
  });

  test("paints each where it is, and none beside the clip", () => {
    const children = rows(3, { width: 2, marginTop: 1 });
    expect(painted(children, { flexDirection: "row" }, 0, 50, rectAt(0, 7, 50, 1))).toEqual([1]);
    expect(children[1].paint.mock.calls[0].slice(1)).toEqual([11, 7, null, rectAt(11, 7, 1, 1)]);
  });

  test("paints those whose content spills onto the rows", () => {
    const spilling = (top: number) =>
      tree.node(
        "Column",
        { height: 1, overflow: "visible" },
        block(1, { position: "absolute", top, width: 1 }),
      );
    const children = [spilling(3), spilling(1), ...rows(4), spilling(-1), spilling(-3)];
    expect(painted(children, {}, 14, 14)).toEqual([0, 3, 4, 7]);
  });

  test("looks at only a few of many stacked children", () => {
    const children = rows(200);
    const parent = tree.show(tree.node("Column", {}, ...children));
    const seen = new Set();
    for (const [y, child] of children.entries()) {
      child.paint = () => {};
      Object.defineProperty(child, "y", { get: () => seen.add(child) && y });
    }
    paintChildren({ top: 100, bottom: 101 }, parent, 0, 0, null, rectAt(0, 0, 200, 9));
    expect(seen.size).toBeLessThan(15);
  });
});
