import { describe, expect, test } from "vitest";
import { layOut } from "../../../src/reconciler/layout/layout.js";
import type { LayoutNode } from "../../../src/reconciler/layout/node.js";
import {
  arranged,
  box,
  IGNORE,
  type Rectangle,
  rectangleOf,
  row,
  type Style,
  text,
} from "./trees.js";

const long = (length: number, style?: Style) => text("x".repeat(length), style);

// What the comparison with Yoga leaves out or blurs, worked by hand from the CSS specification.
describe("in 20 columns by 10 rows", () => {
  test.each<[string, LayoutNode, ...Rectangle[]]>([
    [
      "a column's items do not shrink",
      box({}, box({ height: 8 }), box({ height: 8 })),
      [0, 0, 20, 8],
      [0, 8, 20, 8],
    ],
    [
      "an item that grows also shrinks",
      box({}, long(400, { flexGrow: 1 }), text("a")),
      [0, 0, 20, 9],
      [0, 9, 20, 1],
    ],
    [
      "a row's items shrink by their size",
      row({}, box({ width: 30 }), box({ width: 10 })),
      [0, 0, 15, 10],
      [15, 0, 5, 10],
    ],
    [
      "a maximum passes space on",
      row({}, box({ flexGrow: 1, maxWidth: 4 }), box({ flexGrow: 1 })),
      [0, 0, 4, 10],
      [4, 0, 16, 10],
    ],
    [
      "a minimum passes shrinking on",
      row({}, box({ width: 20, minWidth: 15 }), box({ width: 20 })),
      [0, 0, 15, 10],
      [15, 0, 5, 10],
    ],
    [
      "a minimum that flexing clears has no say",
      row({}, box({ flexGrow: 1, minWidth: 8 }), box({ flexGrow: 1 })),
      [0, 0, 10, 10],
      [10, 0, 10, 10],
    ],
    [
      "opposite limits settle in turn",
      row(
        {},
        box({ flexGrow: 1, minWidth: 14 }),
        box({ flexGrow: 1, maxWidth: 5 }),
        box({ flexGrow: 1 }),
      ),
      [0, 0, 14, 10],
      [14, 0, 3, 10],
      [17, 0, 3, 10],
    ],
    ["a minimum beats a maximum", box({}, box({ minHeight: 4, maxHeight: 2 })), [0, 0, 20, 4]],
    [
      "text wraps at its limits",
      box({}, long(12, { width: 2, minWidth: 6 }), long(12, { width: 18, maxWidth: "20%" })),
      [0, 0, 6, 2],
      [0, 2, 4, 3],
    ],
    [
      "a box is never smaller than its frame",
      box({}, box({ height: 0, borderTop: 1, borderBottom: 1 })),
      [0, 0, 20, 2],
    ],
    [
      "half a shrink factor gives up half the excess",
      row({}, box({ width: 30, flexShrink: 0.5 })),
      [0, 0, 25, 10],
    ],
    [
      "the odd cell goes after what is centred",
      box({ alignItems: "center", justifyContent: "center" }, text("abc")),
      [8, 4, 3, 1],
    ],
    [
      "what is too large starts at the start",
      box(
        { alignItems: "flex-end", justifyContent: "space-around" },
        box({ width: 30, height: 12 }),
      ),
      [0, 0, 30, 12],
    ],
    [
      "a reversed column overflows upwards",
      box({ flexDirection: "column-reverse" }, box({ height: 6 }), box({ height: 6 })),
      [0, 4, 20, 6],
      [0, -2, 20, 6],
    ],
    [
      "auto margins overrule alignment",
      row(
        { justifyContent: "center" },
        text("ab"),
        text("cd", { marginLeft: "auto", marginTop: "auto" }),
      ),
      [0, 0, 2, 10],
      [18, 9, 2, 1],
    ],
    [
      "auto margins share out their own line",
      row(
        { flexWrap: "wrap" },
        long(12, { marginLeft: "auto" }),
        long(12, { marginRight: "auto" }),
      ),
      [8, 0, 12, 1],
      [0, 1, 12, 1],
    ],
    [
      "lines are spread without being stretched",
      row({ flexWrap: "wrap", alignContent: "space-between" }, long(12), long(12)),
      [0, 0, 12, 1],
      [0, 9, 12, 1],
    ],
    [
      "stretched lines share the odd cells",
      row({ flexWrap: "wrap", alignContent: "stretch" }, long(12), long(12), long(12)),
      [0, 0, 12, 3],
      [0, 3, 12, 4],
      [0, 7, 12, 3],
    ],
    [
      "margins count in a wrapping column",
      box(
        { flexWrap: "wrap" },
        text("ab", { height: 6, marginRight: 3, marginTop: 1 }),
        text("c", { height: 4 }),
      ),
      [0, 1, 2, 6],
      [5, 0, 1, 4],
    ],
    [
      "a lone grower wraps by its own size",
      row({ flexWrap: "wrap" }, long(15, { flexShrink: 0 }), long(10, { flexGrow: 1 })),
      [0, 0, 15, 1],
      [0, 1, 20, 1],
    ],
    [
      "a row sized by its content shrinks to the room",
      box({ alignItems: "flex-start" }, row({}, long(20), long(20))),
      [0, 0, 20, 2],
    ],
    [
      "a column sized by its content wraps at its maximum",
      row(
        { alignItems: "flex-start" },
        box({ flexWrap: "wrap", maxHeight: 2 }, text("ab"), text("c"), text("def")),
      ),
      [0, 0, 5, 2],
    ],
    [
      "a basis counts in a column sized by its content",
      box({}, box({}, box({ flexBasis: 3 }), text("a", { flexBasis: 0, flexGrow: 1 }))),
      [0, 0, 20, 4],
    ],
    [
      "offsets shift an item and not its siblings",
      row({ flexWrap: "wrap" }, text("ab", { left: 3, bottom: -2 }), text("c")),
      [3, 2, 2, 1],
      [2, 0, 1, 1],
    ],
    [
      "a hidden item is a point and takes no gap",
      box({ rowGap: 1 }, text("a"), text("b", { display: "none" }), text("c")),
      [0, 0, 20, 1],
      [0, 1, 0, 0],
      [0, 2, 20, 1],
    ],
    [
      "opposite offsets size an absolute box",
      box(
        { borderLeft: 1, paddingLeft: 3 },
        box({ position: "absolute", left: 1, right: 2, top: 1, bottom: 1, maxHeight: 5 }),
      ),
      [2, 1, 16, 5],
    ],
  ])("%s", (_name, root, ...expected) => {
    expect(arranged(root, 20, 10)).toEqual(expected);
  });
});

describe("a root", () => {
  function sizeOf(root: LayoutNode, width?: number, height?: number, ...room: number[]): number[] {
    layOut(root, width, height, IGNORE, ...room);
    return [root.width, root.height];
  }

  test("takes a given size exactly", () => {
    expect(sizeOf(box({ width: 3, minHeight: 9, borderLeft: 1, borderRight: 1 }), 1, 2)).toEqual([
      1, 2,
    ]);
  });

  test("is otherwise as large as its content, within its limits", () => {
    expect(sizeOf(box({ paddingTop: 1 }, long(500)))).toEqual([500, 2]);
    expect(sizeOf(box({ minWidth: 30, minHeight: 8 }, long(5)))).toEqual([30, 8]);
    expect(sizeOf(box({ maxWidth: 10, maxHeight: 3 }, long(25)))).toEqual([10, 3]);
  });

  test("wraps in its room, and takes percentages of it", () => {
    expect(sizeOf(box({}, long(100)), undefined, undefined, 40, 20)).toEqual([40, 3]);
    expect(sizeOf(box({ width: "50%", height: "25%" }), undefined, undefined, 40, 20)).toEqual([
      20, 5,
    ]);
  });

  test("ignores percentages when it has no room to take them of", () => {
    expect(sizeOf(box({ width: "50%", maxHeight: "10%" }, long(7)))).toEqual([7, 1]);
  });

  test("hands the room from its minimum to what grows", () => {
    const root = box({ minHeight: 8 }, box({ flexGrow: 1 }), text("end"));
    expect(arranged(root, 5, undefined)).toEqual([
      [0, 0, 5, 7],
      [0, 7, 5, 1],
    ]);
  });

  test("keeps the position that its owner gave it", () => {
    const root = box({ marginLeft: 2 });
    [root.x, root.y] = [7, -3];
    arranged(root, 4, 5);
    expect(rectangleOf(root)).toEqual([7, -3, 4, 5]);
  });

  test("has no size while hidden", () => {
    expect(sizeOf(box({ display: "none" }, long(5)), 10, 10)).toEqual([0, 0]);
  });
});

describe("children", () => {
  test("are inserted, moved and removed", () => {
    const nodes = [box({}), box({}), box({})];
    const [a, b, c] = nodes;
    const [parent, other] = [box({}, a, b, c), box({})];
    const order = (node: LayoutNode) => node.layoutChildren.map((child) => nodes.indexOf(child));
    parent.insertLayoutChild(c, a);
    expect(order(parent)).toEqual([2, 0, 1]);
    parent.insertLayoutChild(c, null);
    parent.insertLayoutChild(b, b);
    expect(order(parent)).toEqual([0, 1, 2]);
    other.insertLayoutChild(b, null);
    parent.removeLayoutChild(b);
    parent.removeLayoutChild(a);
    expect([order(parent), order(other)]).toEqual([[2], [1]]);
    expect(a.layoutParent).toBeNull();
    expect(b.layoutParent).toBe(other);
  });

  test("stay stacked around hidden ones", () => {
    const children = () => [
      text("a", { display: "none" }),
      text("b"),
      text("c", { display: "none" }),
      text("d"),
    ];
    const [down, right] = [
      box({ paddingTop: 1 }, ...children()),
      row({ columnGap: 1 }, ...children()),
    ];
    arranged(box({}, down, right), 10, 10);
    expect([down.stacking, right.stacking]).toEqual(["down", "right"]);
  });
});
