import { beforeEach, describe, expect, test, vi } from "vitest";
import { aSurface, aTree, change } from "./support.js";

let tree: ReturnType<typeof aTree>;
const onScroll = vi.fn();
beforeEach(() => {
  tree = aTree();
  onScroll.mockClear();
});

const block = (height: number, width?: number) => tree.node("Column", { height, width });
const reports = () => onScroll.mock.calls.map(([{ scrollY, scrollX }]) => `${scrollY},${scrollX}`);

/** Lays a pad out, and gives its position. */
function settle(pad) {
  tree.commit();
  pad.layOutContent();
  return `${pad.position.scrollY},${pad.position.scrollX}`;
}

/** A viewport of 4 by 5, by default over 10 rows and 8 columns. */
function aPad(props = {}, ...children) {
  const content = children.length > 0 ? children : [block(10, 8)];
  const pad = tree.show(tree.node("Pad", { height: 4, width: 5, ...props }, ...content));
  settle(pad);
  return pad;
}

test.for<[object, number[]]>([
  [{}, [6, 3]],
  [{ scrollbar: true }, [6, 4]],
  [{ padding: 1 }, [8, 5]],
  [{ maxHeight: 4, maxWidth: 5, minHeight: 1 }, [6, 3]],
  [{ contentHeight: 7, contentWidth: 6 }, [3, 1]],
  [{ contentHeight: 1, contentWidth: 1 }, [0, 0]],
  [{ contentHeight: "200%", contentWidth: "150%" }, [4, 3]],
  [{ rowsAbove: 100, rowsBelow: 20 }, [126, 3]],
])("with %j, it can scroll as far as %j", ([props, wanted]) => {
  const { maxScrollY, maxScrollX } = aPad(props).position;
  expect([maxScrollY, maxScrollX]).toEqual(wanted);
});

test("the body is never smaller than the viewport", () => {
  expect(aPad({}, block(1, 1)).body.placement).toMatchObject({ height: 4, width: 5 });
});

test.for<[object, number, number]>([
  [{}, 2, 7],
  [{ scrollbar: true }, 2, 8],
  [{ padding: 1 }, 4, 9],
  [{ contentWidth: 3 }, 4, 3],
  [{ contentWidth: 99 }, 2, 20],
  [{ contentWidth: "100%", width: 7, scrollbar: true }, 4, 7],
  [{ rowsAbove: 3, rowsBelow: 4 }, 9, 7],
  [{ rowsBelow: 99 }, 24, 7],
])("with %j, its own size is %i by %i", ([props, height, width]) => {
  const text = tree.text("abc def\nghi jkl");
  const pad = tree.show(tree.node("Pad", { alignSelf: "flex-start", ...props }, text));
  expect(pad.placement).toMatchObject({ height, width });
});

test("it gives way to its siblings only if it has no height", () => {
  const pads = [{}, { height: 6 }].map((props) => tree.node("Pad", props, block(6)));
  tree.show(tree.node("Column", { height: 8 }, ...pads));
  expect(pads.map(({ height }) => height)).toEqual([2, 6]);
});

test("one that is printed wraps its text and shows every row", () => {
  const pad = tree.node("Pad", {}, tree.text("ab ".repeat(30).trim()));
  tree.node("Static", {}, pad);
  expect(pad.measureHeight(2)).toBe(30);
});

test.for<[object, string]>([
  [{}, "down sideways itself"],
  [{ contentHeight: 4 }, "sideways itself"],
  [{ contentWidth: 5 }, "down itself"],
  [{ contentHeight: 4, contentWidth: 5, onScroll }, ""],
  [{ focusable: false }, "down sideways"],
  [{ scrollY: 0 }, ""],
  [{ scrollX: 0 }, "down itself"],
  [{ scrollY: 0, onScroll }, "down sideways"],
])("with %o, it scrolls: %s", ([props, wanted]) => {
  const pad = aPad(props);
  const ways = [
    pad.scrollsVertically && "down",
    pad.scrollsSideways && "sideways",
    pad.scrollsItself && "itself",
  ];
  expect(ways.filter(Boolean).join(" ")).toBe(wanted);
});

describe("scrollTo", () => {
  test.for<[object, number, number, string, string[]]>([
    [{}, 2.4, 0, "2,0", ["2,0"]],
    [{}, 0, 2, "0,2", ["0,2"]],
    [{}, 99, 99, "6,3", ["6,3"]],
    [{ scrollY: 0 }, 2, 0, "0,0", ["2,0"]],
    [{ scrollY: 0 }, 0, 2, "0,2", ["0,2"]],
    [{ scrollX: 0 }, 0, 2, "0,0", ["0,2"]],
    [{ scrollX: 0 }, 2, 0, "2,0", ["2,0"]],
  ])("with %j, to (%d, %d), ends at %s and reports once", ([props, y, x, position, wanted]) => {
    const pad = aPad({ ...props, onScroll });
    expect([pad.scrollTo(y, x), tree.scene.needsLayout]).toEqual([true, true]);
    expect([settle(pad), reports()]).toEqual([position, wanted]);
  });

  test("does nothing where there is no room", () => {
    expect([aPad().scrollTo(-1, -1), tree.scene.needsLayout]).toEqual([false, false]);
  });

  test("queues no call with no onScroll, and has the listeners look at the pad", () => {
    const pad = aPad();
    pad.scrollTo(1, 0);
    settle(pad);
    expect(tree.scene.later).not.toHaveBeenCalled();
    expect(tree.scene.listeners.review).toHaveBeenCalledOnce();
  });
});

test("a position that the program gives is clamped and not reported", () => {
  const pad = aPad({ scrollY: 1, scrollX: 1, onScroll });
  change(pad, { scrollY: 99, scrollX: 2 });
  expect([settle(pad), reports()]).toEqual(["6,2", []]);
  change(pad, { scrollY: undefined, scrollX: undefined });
  expect(settle(pad)).toBe("6,2");
});

test("the bar scrolls only up and down, and only a pad that can be", () => {
  const pad = aPad({ scrollbar: true });
  pad.scrollTo(0, 2);
  settle(pad);
  pad.scrollToBar(2);
  expect(settle(pad)).toBe("4,2");
  aPad({ scrollY: 0 }).scrollToBar(2);
  expect(tree.scene.needsLayout).toBe(false);
});

test("the first row in view stays within the body", () => {
  const pad = aPad({ rowsAbove: 10, rowsBelow: 10 });
  const rows = [5, 12, 20].map((scrollY) => {
    change(pad, { scrollY });
    settle(pad);
    return pad.firstRow;
  });
  expect(rows).toEqual([0, 2, 6]);
});

describe("follow", () => {
  test("goes on through a sideways scroll and other props, and stops on the way up", () => {
    const pad = aPad({ follow: true });
    pad.scrollTo(6, 1);
    expect([settle(pad), pad.isFollowing]).toEqual(["6,1", true]);
    pad.scrollTo(5, 1);
    change(pad, { bold: true });
    expect([settle(pad), pad.isFollowing]).toEqual(["5,1", false]);
  });

  test("is restarted by a push at the end, not by the end coming up", () => {
    const pad = aPad({ follow: true });
    pad.scrollTo(5, 0);
    settle(pad);
    change(pad, { height: 5 });
    settle(pad);
    pad.scrollTo(5, 1);
    expect(pad.isFollowing).toBe(false);
    pad.scrollTo(6, 1);
    expect(pad.isFollowing).toBe(true);
  });

  test("can be paused, and then catches up", () => {
    const pad = aPad({ follow: true });
    pad.pauseFollow(true);
    pad.insert(block(3), null);
    expect(settle(pad)).toBe("6,0");
    pad.pauseFollow(false);
    expect([tree.scene.needsLayout, settle(pad)]).toEqual([true, "9,0"]);
    aPad().pauseFollow(false);
    expect(tree.scene.needsLayout).toBe(false);
  });
});

test.for<[object, string, string[]]>([
  [{}, "0,0", []],
  [{ rowsAbove: 0 }, "3,0", ["3,0"]],
  [{ scrollY: 2 }, "2,0", ["5,0"]],
  [{ scrollY: 6 }, "6,0", []],
])("with %j, three rows that come in above leave it at %s", ([props, position, wanted]) => {
  const pad = aPad({ ...props, onScroll });
  settle(pad);
  pad.insert(block(3), pad.body.firstLayoutChild);
  expect([settle(pad), reports()]).toEqual([position, wanted]);
});

test("a scroll while the content is suspended gives up the old place", () => {
  const content = block(10);
  const pad = aPad({}, content, block(20));
  pad.scrollTo(5, 0);
  settle(pad);
  content.setSuspended(true);
  settle(pad);
  pad.scrollTo(2, 0);
  settle(pad);
  content.setSuspended(false);
  expect(settle(pad)).toBe("12,0");
});

describe("the bar is painted again", () => {
  const isDamaged = () => tree.surface.damage.mock.calls.length > 0;

  test.for<[boolean, number, boolean]>([
    [true, 1, false],
    [true, 50, true],
    [false, 50, false],
  ])("with scrollbar %s, after a scroll to row %i: %s", ([scrollbar, y, wanted]) => {
    const pad = aPad({ scrollbar }, block(100));
    pad.scrollTo(y, 0);
    settle(pad);
    expect(isDamaged()).toBe(wanted);
  });

  test.for<[boolean, object, boolean]>([
    [true, { color: "red" }, true],
    [true, { scrollbar: false }, true],
    [false, { scrollbar: true }, true],
    [true, { onScroll }, false],
    [false, { color: "red" }, false],
  ])("with scrollbar %s, after a change of %o: %s", ([scrollbar, props, wanted]) => {
    const pad = aPad({ scrollbar });
    tree.commit();
    change(pad, props);
    expect(isDamaged()).toBe(wanted);
  });
});

test("it is drawn again for a new draw, and hands itself over while it is mounted", () => {
  const onPad = vi.fn();
  const pad = aPad({ onPad });
  const surface = aSurface();
  pad.body.surface = surface;
  change(pad, { draw() {} });
  tree.root.remove(pad);
  expect(onPad.mock.calls.map(([given]) => given && given === pad)).toEqual([true, null]);
  expect([surface.redraw.mock.calls.length, surface.dispose.mock.calls.length]).toEqual([1, 1]);
});

describe("texts that ask to be wrapped", () => {
  test("count for the nearest pad, for as long as they ask", () => {
    const text = tree.text("a");
    const inner = tree.node("Pad", {}, tree.node("Box", {}, text));
    const outer = aPad({}, inner);
    const seen = ["wrap", "truncate", undefined, "wrap"].map((wrap) => {
      change(text, { wrap });
      return inner.wrappingTexts.anyInFlow;
    });
    expect([seen, outer.wrappingTexts.anyInFlow]).toEqual([[true, true, false, true], false]);
    expect(tree.scene.needsLayout).toBe(true);
  });

  test("are not gone through again while the one that was found still shows", () => {
    const hidden = tree.text("a", { wrap: "wrap", display: "none" });
    const pad = aPad({}, hidden, tree.text("b", { wrap: "wrap" }));
    const { style } = hidden;
    const get = vi.fn(() => style);
    pad.insert(tree.text("c", { wrap: "wrap" }), null);
    Object.defineProperty(hidden, "style", { get });
    expect([pad.wrappingTexts.anyInFlow, get.mock.calls.length]).toEqual([true, 0]);
  });
});
