import { beforeEach, describe, expect, test } from "vitest";
import { Bookmark } from "../../../src/reconciler/nodes/bookmark.js";
import { aTree, change } from "./support.js";

let tree: ReturnType<typeof aTree>;
beforeEach(() => {
  tree = aTree();
});

const block = (height: number, props = {}) => tree.node("Column", { height, ...props });
const bodyOf = (children, props = {}) => tree.show(tree.node("Column", props, ...children));

/** Where what is on `row` of `body` is after `edit`. */
function rowAfter(body, row: number, edit: () => void, columns?: number) {
  const bookmark = new Bookmark(body, row, null);
  edit();
  return bookmark.findAfter(() => tree.commit(columns));
}

describe("among blocks of 2, 4 and 3 rows", () => {
  type Edit = (blocks, body) => void;
  const grow = (index: number, height: number) => (blocks) => change(blocks[index], { height });
  const swapMiddle = (height: number) => (blocks, body) => {
    body.remove(blocks[1]);
    body.insert(block(height), blocks[2]);
  };
  const both =
    (...edits: Edit[]): Edit =>
    (blocks, body) => {
      for (const edit of edits) edit(blocks, body);
    };
  const drop = (index: number) => (blocks, body) => body.remove(blocks[index]);
  const hide = (index: number) => (blocks) => change(blocks[index], { display: "none" });
  const prepend = (blocks, body) => body.insert(block(10), blocks[0]);

  test.for<[string, number, Edit, number | null]>([
    ["a block's first row moves with it", 2, grow(0, 5), 5],
    ["a block's last row is not moved by its growth", 5, grow(1, 9), 5],
    ["a row that is cut off becomes the last", 5, grow(1, 2), 3],
    ["a block that collapses leaves its top", 5, grow(1, 0), 2],
    ["a row above them all keeps its distance", -3, prepend, 7],
    ["a row just below them all keeps its distance", 9, grow(2, 5), 11],
    ["a block that goes leaves the next", 4, drop(1), 2],
    ["so does one that is hidden", 4, hide(1), 2],
    ["and one that moves away", 4, (blocks, body) => body.insert(blocks[1], null), 2],
    ["a neighbour that is being hidden is passed over", 4, both(drop(1), hide(0)), 0],
    ["so is one that is new", 4, both(swapMiddle(5), prepend), 14],
    ["a replacement keeps the row", 4, both(swapMiddle(5), grow(0, 3)), 5],
    ["a short one does not reach it", 5, swapMiddle(1), 3],
    ["the first block that goes leaves the top", 0, drop(0), 0],
    ["the last leaves the end", 8, drop(2), 6],
    ["a row above a block that goes is lost", -1, drop(0), null],
    ["so is a row below one", 9, drop(2), null],
  ])("%s", ([, row, edit, wanted]) => {
    const blocks = [2, 4, 3].map((height) => block(height));
    const body = bodyOf(blocks);
    expect(rowAfter(body, row, () => edit(blocks, body))).toBe(wanted);
  });
});

test.for(["column", "column-reverse"])(
  "a gap in a %s lies between its nearest",
  (flexDirection) => {
    const setUp = () => {
      const blocks = [1, 1, 3, 1, 1].map((height) => block(height));
      const body = bodyOf(flexDirection === "column" ? blocks : blocks.toReversed(), {
        flexDirection,
      });
      return { blocks, body };
    };
    const removed = setUp();
    expect(rowAfter(removed.body, 4, () => removed.body.remove(removed.blocks[2]))).toBe(2);
    const { blocks, body } = setUp();
    const replace = () => {
      body.insert(block(6), blocks[2]);
      body.remove(blocks[2]);
      change(blocks[1], { height: 5 });
    };
    expect(rowAfter(body, 3, replace)).toBe(7);
  },
);

test("a row in the space above a block that goes is as far above the next", () => {
  const blocks = [1, 1, 1].map((height) => block(height));
  const body = bodyOf(blocks, { gap: 2 });
  const edit = () => {
    body.remove(blocks[1]);
    change(body, { gap: 1 });
  };
  expect(rowAfter(body, 2, edit)).toBe(1);
});

test("a row in a block that goes is counted from the block around it", () => {
  const [first, inner] = [block(2), block(2)];
  const outer = tree.node("Column", {}, block(1), inner, block(1));
  const edit = () => {
    outer.remove(inner);
    change(first, { height: 5 });
  };
  expect(rowAfter(bodyOf([first, outer]), 4, edit)).toBe(6);
});

test("a row below the last child that goes stays in the body's padding", () => {
  const [first, last] = [block(2), block(1)];
  const body = bodyOf([first, last], { paddingBottom: 4 });
  expect(rowAfter(body, 5, () => body.remove(last))).toBe(5);
});

test("a child that loses its neighbours has not gone", () => {
  const blocks = [2, 4, 3].map((height) => block(height));
  const body = bodyOf(blocks);
  const edit = () => {
    body.remove(blocks[0]);
    body.remove(blocks[2]);
    body.insert(block(7), blocks[1]);
  };
  expect(rowAfter(body, 3, edit)).toBe(8);
});

test("a sibling that was beside a child that goes is neither above nor below it", () => {
  const [wide, narrow] = [block(5, { width: 9 }), block(5, { width: 1 })];
  const body = bodyOf([wide, narrow], { flexDirection: "row" });
  const edit = () => {
    body.remove(wide);
    change(narrow, { height: 9 });
  };
  expect(rowAfter(body, 2, edit)).toBe(2);
});

test("rows are the body's own, wherever the body is", () => {
  const body = bodyOf([block(2), tree.text("a\nb")], { marginTop: 3 });
  expect([new Bookmark(body, 3, null).row, rowAfter(body, 3, () => {})]).toEqual([3, 3]);
});

test("a row of an empty body stays as it is", () => {
  const body = bodyOf([]);
  expect(rowAfter(body, 3, () => body.insert(block(9), null))).toBe(3);
});

test.for([{ height: 0 }, { position: "absolute", top: 3 }, { display: "none" }])(
  "a child with %j is not what marks a row",
  (props) => {
    const [marker, last] = [block(2, props), block(2, { marginTop: 1 })];
    const body = bodyOf([block(2, { marginBottom: 1 }), marker, last]);
    expect(rowAfter(body, 2, () => change(last, { marginTop: 5 }))).toBe(6);
  },
);

describe("among children side by side", () => {
  type Child = [top: number, height: number, width: number];

  test.for<[string, Child, Child, number]>([
    ["the wider, if first", [0, 5, 3], [1, 5, 2], 0],
    ["the wider, if second", [1, 5, 2], [0, 5, 3], 1],
    ["the first of two as wide", [0, 5, 2], [0, 5, 2], 0],
    ["not one that ends above the row", [0, 2, 9], [0, 5, 2], 1],
    ["not one that starts below it, if first", [3, 5, 9], [0, 5, 2], 1],
    ["not one that starts below it, if second", [0, 5, 2], [3, 5, 9], 0],
    ["the nearer of two below", [4, 5, 9], [3, 5, 2], 1],
    ["the last of two above", [0, 1, 9], [0, 2, 2], 1],
  ])("row 2 is marked by %s", ([, first, second, marking]) => {
    const children = [first, second].map(([marginTop, height, width]) =>
      block(height, { marginTop, width }),
    );
    const moved = children[marking];
    const edit = () => change(moved, { marginTop: moved.props.marginTop + 10 });
    expect(rowAfter(bodyOf(children, { flexDirection: "row" }), 2, edit)).toBe(12);
  });
});

test("looks at only a few of many stacked children", () => {
  const blocks = Array.from({ length: 200 }, () => block(1));
  const body = bodyOf(blocks);
  const seen = new Set();
  for (const child of blocks) {
    Object.defineProperty(child, "height", { get: () => seen.add(child) && 1 });
  }
  expect(new Bookmark(body, 100, null).row).toBe(100);
  expect(seen.size).toBeLessThan(12);
});

describe("in a text", () => {
  const WORDS = "aaaa bbbb cccc dddd eeee ffff gggg hhhh iiii jjjj kkkk llll";

  test("keeps to one character through many rewraps", () => {
    const body = bodyOf([tree.text(WORDS)]);
    tree.commit(4);
    let bookmark = new Bookmark(body, 7, null);
    const rows = [14, 19, 29, 4].map((columns) => {
      const row = bookmark.findAfter(() => tree.commit(columns));
      bookmark = new Bookmark(body, row, bookmark);
      return row;
    });
    expect(rows).toEqual([2, 1, 1, 7]);
  });

  test("takes a new character on another row, or in another text", () => {
    const body = bodyOf([tree.text(WORDS), tree.text(WORDS)]);
    const rewrapped = (oldRow: number, row: number) => {
      tree.commit(4);
      const old = new Bookmark(body, oldRow, null);
      tree.commit(19);
      return new Bookmark(body, row, old).findAfter(() => tree.commit(4));
    };
    expect([rewrapped(7, 2), rewrapped(7, 3 + 1)]).toEqual([8, 12 + 4]);
  });

  test.for([
    ["its first row, as lines come above", "a\nb\nc", 0, "x\ny\na\nb\nc", 2],
    ["the top of a text that had one row", "a", 0, "x\ny\na", 0],
    ["its row, if the words have gone", "a\nb\nc", 1, "w\nx\ny\nz", 1],
    ["the last row, if that has gone too", "a\nb\nc", 2, "x\ny", 1],
  ] as const)("keeps to %s", ([, before, row, children, wanted]) => {
    const text = tree.text(before);
    expect(rowAfter(bodyOf([text]), row, () => change(text, { children }))).toBe(wanted);
  });

  test("keeps its distance from a text below it", () => {
    const text = tree.text("a\nb", { marginTop: 2 });
    expect(rowAfter(bodyOf([text]), 1, () => change(text, { children: "x\na\nb" }))).toBe(1);
  });

  test("keeps to a row of its padding", () => {
    const text = tree.text("a\nb", { paddingTop: 2 });
    expect(rowAfter(bodyOf([text]), 1, () => change(text, { children: "x\na\nb" }))).toBe(1);
  });
});

test("is suspended while React hides what it marks, and not once that is removed", () => {
  const child = block(2);
  const body = bodyOf([child]);
  const bookmark = new Bookmark(body, 1, null);
  const seen = [bookmark.isSuspended];
  child.setSuspended(true);
  seen.push(bookmark.isSuspended);
  body.remove(child);
  expect([...seen, bookmark.isSuspended]).toEqual([false, true, false]);
});
