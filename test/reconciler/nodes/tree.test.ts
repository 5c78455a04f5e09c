import { beforeEach, describe, expect, test, vi } from "vitest";
import { isInside, isShown, pathFrom } from "../../../src/reconciler/nodes/host-node.js";
import { isSelectable, refuses } from "../../../src/reconciler/nodes/selectable.js";
import { Sequence } from "../../../src/reconciler/nodes/sequence.js";
import { seeded } from "../../support/random.js";
import { aSurface, aTree, change } from "./support.js";

let tree: ReturnType<typeof aTree>;
beforeEach(() => {
  tree = aTree();
});

const reported = () => ({
  layout: tree.scene.needsLayout,
  paint: tree.surface.damage.mock.calls.length + tree.surface.damageCells.mock.calls.length > 0,
  listeners: tree.scene.listeners.review.mock.calls.length > 0,
});
const NOTHING = { layout: false, paint: false, listeners: false };

describe("a node", () => {
  test.for<[object, object]>([
    [{}, {}],
    [{ bold: true }, { paint: true }],
    [{ title: "a" }, { paint: true }],
    [{ width: 5 }, { paint: true, layout: true }],
    [{ onClick() {} }, { listeners: true }],
  ])("reports no more than a change of %o needs", ([props, wanted]) => {
    const box = tree.show(tree.node("Box"));
    change(box, props);
    expect(reported()).toEqual({ ...NOTHING, ...wanted });
    expect(box.listens).toBe("listeners" in wanted);
  });

  test("has the windows inside it arranged when its look changes", () => {
    change(tree.show(tree.node("Box", {}, tree.node("Window"))), { bold: true });
    expect(reported().layout).toBe(true);
  });

  test("leaves the scene alone until it is mounted", () => {
    const text = tree.text("a", { wrap: "wrap", onClick() {} });
    const pad = tree.node("Pad", { follow: true, scrollbar: true }, text, tree.bare("b"));
    const box = tree.node("Box", { width: 3 }, pad);
    text.measureWidth(9);
    change(text, { children: "c", wrap: undefined });
    text.setHighlight(null);
    pad.pauseFollow(true);
    box.remove(pad);
    expect(reported()).toEqual(NOTHING);
    expect([text.isMounted, tree.scene.changedTexts, tree.bareTextHolders.size]).toEqual([
      false,
      [],
      0,
    ]);
  });

  test("is reviewed as it mounts and unmounts, if it listens", () => {
    const piece = tree.text("a", { onClick() {} });
    const box = tree.node("Box", {}, tree.node("Text", {}, piece));
    const reviews = [];
    tree.scene.listeners.review = vi.fn((node) => reviews.push([node === piece, node.isMounted]));
    tree.root.insert(box, null);
    tree.root.remove(box);
    expect(reviews.flat()).toEqual([true, true, true, false]);
    expect([box.parent, box.layoutParent, box.isMounted]).toEqual([null, null, false]);
  });

  test("is not mounted again when it moves", () => {
    const [first, second] = [0, 1].map(() => tree.show(tree.node("Box", { onClick() {} })));
    tree.root.insert(second, first);
    expect(reported()).toEqual({ layout: true, paint: true, listeners: false });
  });

  test("is shown while it is mounted and nothing around it is hidden", () => {
    const text = tree.text("a");
    const box = tree.node("Box", {}, text);
    const steps = [
      () => {},
      () => tree.show(box),
      () => box.setSuspended(true),
      () => box.setSuspended(false),
      () => change(box, { display: "none" }),
    ];
    const seen = steps.map((step) => {
      step();
      return isShown(text);
    });
    expect(seen).toEqual([false, true, false, true, false]);
  });

  test("knows what is around it", () => {
    const text = tree.text("a");
    const box = tree.node("Box", {}, text);
    expect(pathFrom(text).map(({ type }) => type)).toEqual(["Text", "Box"]);
    const answers = [isInside(text, box), isInside(box, box), isInside(box, text)];
    expect([...answers, isInside(null, box)]).toEqual([true, true, false, false]);
  });

  test.for(["HLine", "VLine", "Scrollbar"])("of type %s refuses children", (type) => {
    expect(() => tree.node(type, {}, tree.text("a"))).toThrow(`<${type}> cannot take children.`);
  });
});

describe("a container", () => {
  test("counts the windows inside it, but not those that are to be printed", () => {
    const window = tree.node("Window", {}, tree.node("Pad"));
    const printed = tree.node("Static", {}, tree.node("Window"));
    const box = tree.show(tree.node("Box", {}, window, printed));
    printed.insert(tree.node("Window"), null);
    box.insert(window, null);
    expect([tree.root.windowCount, printed.windowCount]).toEqual([2, 2]);
    box.remove(printed);
    box.remove(window);
    expect(tree.root.windowCount).toBe(0);
  });

  test.for([
    ["Column", true],
    ["Window", false],
    ["Pad", false],
  ] as const)("of type %s can let its content spill: %s", ([type, spills]) => {
    const { style } = tree.node(type, { overflow: "visible" });
    expect([style.spillsX, style.spillsY]).toEqual([spills, spills]);
  });

  test("has its strings joined again only if it has some", () => {
    const [plain, holder] = [tree.text("a"), tree.bare("a")].map((child) =>
      tree.show(tree.node("Box", {}, child)),
    );
    for (const box of [plain, holder]) box.insert(tree.node("Column"), null);
    expect([plain, holder].map((box) => tree.bareTextHolders.has(box))).toEqual([false, true]);
  });
});

describe("a line", () => {
  const ABSOLUTE = { position: "absolute" };

  test.for<[string, string, object, number[]]>([
    ["HLine", "column", {}, [0, 0, 1, 10]],
    ["HLine", "row", {}, [0, 0, 1, 10]],
    ["VLine", "column", {}, [0, 0, 6, 1]],
    ["VLine", "row", {}, [0, 0, 6, 1]],
    ["HLine", "row", { length: 4 }, [0, 0, 1, 4]],
    ["HLine", "row", { length: 14 }, [0, 0, 1, 10]],
    ["VLine", "row", { height: 4 }, [0, 0, 4, 1]],
    ["HLine", "row", { flexGrow: 0 }, [0, 0, 1, 0]],
    ["HLine", "column", { alignSelf: "flex-end" }, [0, 10, 1, 0]],
    ["HLine", "column", { ...ABSOLUTE, top: 2, left: 3 }, [2, 3, 1, 7]],
    ["VLine", "column", { ...ABSOLUTE, top: 2, left: 3 }, [2, 3, 4, 1]],
  ])("%s in a %s with %j", ([type, flexDirection, props, [y, x, height, width]]) => {
    const line = tree.node(type, props);
    const size = { height: 6, width: 10, alignItems: "flex-start" };
    tree.show(tree.node("Column", { flexDirection, ...size }, line));
    expect(line.placement).toEqual({ y, x, height, width });
  });

  test("follows a container that turns, and does not give way across the flow", () => {
    const line = tree.node("VLine");
    const box = tree.show(tree.node("Column", { height: 6, width: 10 }, line));
    change(box, { flexDirection: "row" });
    tree.commit();
    expect([line.height, line.width, line.style.flexShrink]).toEqual([6, 1, 0]);
  });

  test("is not styled again while its container keeps its direction", () => {
    const line = tree.node("VLine");
    const box = tree.show(tree.node("Column", {}, line));
    const { style } = line;
    change(box, { height: 3 });
    expect(line.style).toBe(style);
  });
});

describe("a window", () => {
  test.for<[object, number, number]>([
    [{ y: "center", x: "center" }, 3, 8],
    [{ y: 2 }, 2, 0],
    [{ x: -2 }, 0, -2],
    [{ y: "center", height: 14 }, 0, 0],
  ])("with %j floats at (%i, %i)", ([props, y, x]) => {
    const window = tree.show(tree.node("Window", { height: 3, width: 4, ...props }));
    expect(window.float(10, 20)).toEqual({ y, x, height: window.props.height, width: 4 });
    expect(tree.scene.listeners.noteLayout).toHaveBeenCalledOnce();
    expect(tree.root.height).toBe(0);
  });

  test("takes its children and its surface along as it floats and lands", () => {
    const text = tree.text("a");
    const window = tree.show(tree.node("Window", { marginTop: 2 }, text));
    const surface = aSurface();
    window.surface = surface;
    change(window, { y: 1 });
    expect([window.surface, window.ownSurface, window.floatsOverStage]).toEqual([
      null,
      surface,
      true,
    ]);
    expect(text.layoutParent).toBe(window.body);
    change(window, { y: 2, derived: true });
    expect(window.floatsOverStage).toBe(false);
    change(window, { y: undefined, derived: false });
    tree.commit();
    expect(window.placement).toEqual({ y: 2, x: 0, height: 1, width: 20 });
    expect([window.floatsOverStage, surface.redraw.mock.calls.length]).toEqual([false, 2]);
  });

  test("is drawn again for a new draw only, and disposed of as it unmounts", () => {
    const window = tree.show(tree.node("Window", { draw() {} }));
    const surface = aSurface();
    window.surface = surface;
    change(window, { bold: true });
    expect([reported().layout, surface.redraw.mock.calls.length]).toEqual([true, 0]);
    change(window, { draw() {} });
    tree.root.remove(window);
    expect([surface.redraw.mock.calls.length, surface.dispose.mock.calls.length]).toEqual([1, 1]);
  });

  test("has no content only with neither children nor draw", () => {
    const windows = [{}, { children: null }, { draw() {} }].map((props) =>
      tree.node("Window", props),
    );
    windows.push(tree.node("Window", {}, tree.text("a")));
    expect(windows.map(({ hasNoContent }) => hasNoContent)).toEqual([true, false, false, false]);
  });

  test("that covers the screen lies under those that mount after it, while it shows", () => {
    const { covers } = tree.scene;
    const windows = [false, true, false, true].map((coversScreen) =>
      tree.show(tree.node("Window", { y: 0, coversScreen })),
    );
    const state = () => [covers.isUp, ...windows.map(({ turn }) => covers.countUnder(turn))];
    expect(state()).toEqual([true, 0, 1, 1, 2]);
    tree.root.remove(windows[1]);
    expect(state()).toEqual([true, 0, 0, 0, 1]);
    covers.hideAll();
    expect(state()).toEqual([false, 0, 0, 0, 0]);
    expect(windows.map(({ isSuspended }) => isSuspended)).toEqual([false, false, false, true]);
  });
});

test("a static batch takes no room, styles its body, and is with the printer while mounted", () => {
  const batch = tree.show(tree.node("Static", { paddingLeft: 2 }, tree.text("a")));
  expect([tree.root.height, batch.body.style.paddingLeft]).toEqual([0, 2]);
  expect(tree.node("Static").style.display).toBe("none");
  tree.root.remove(batch);
  const { add, remove } = tree.scene.printer;
  expect([add.mock.calls.length, remove.mock.calls.length, batch.isMounted]).toEqual([1, 1, false]);
});

test("a scrollbar can be dragged if it has onScroll and somewhere to go, and keeps its column", () => {
  const onScroll = vi.fn();
  const bars = [{ maxScrollY: 1, onScroll }, { onScroll }, { maxScrollY: 1 }].map((props) =>
    tree.node("Scrollbar", props),
  );
  expect(bars.map(({ canBeDragged }) => canBeDragged)).toEqual([true, false, false]);
  expect(tree.node("Scrollbar").style).toMatchObject({ width: 1, flexShrink: 0 });
});

test.for<[string, unknown, unknown[], boolean]>([
  ["Text", undefined, [true], false],
  ["Text", true, [false], true],
  ["Text", "auto", [], true],
  ["Pad", undefined, [undefined], true],
  ["Pad", false, [true], false],
  ["Pad", undefined, [undefined, "auto", false], false],
  ["Pad", "auto", [true, false], true],
])(
  "a %s with selectable %s inside %j offers its text: %s",
  ([type, selectable, around, wanted]) => {
    const node = tree.node(type, { selectable });
    around.reduce((child, value) => tree.node("Box", { selectable: value }, child), node);
    expect([isSelectable(node), refuses(node)]).toEqual([wanted, selectable === false]);
  },
);

test("a sequence agrees with an array", () => {
  const random = seeded(3);
  const sequence = new Sequence();
  const model = [];
  for (let id = 0; id < 200; id++) {
    if (model.length > 0 && random.chance(0.5)) {
      const [item] = model.splice(random.int(0, model.length - 1), 1);
      sequence.remove(item);
      expect(item).toMatchObject({ previous: null, next: null });
    } else {
      const [item, index] = [{ id, previous: null, next: null }, random.int(0, model.length)];
      sequence.insert(item, model[index] ?? null);
      model.splice(index, 0, item);
    }
    const ids = [];
    for (let item = sequence.first; item !== null; item = item.next) ids.push(item.id);
    expect(ids).toEqual(model.map((item) => item.id));
  }
});
