import { Column, Pad, Scrollbar, Text } from "react-curses";
import { describe, expect, test, vi } from "vitest";
import { isSameBounds } from "../../../src/reconciler/listeners/listeners.js";
import { labelOf, numberedRows, openScene } from "../scene/open-scene.js";

const handler = () => {};
const pad = (props = {}, rows = 3) => (
  <Pad height={2} {...props}>
    {numberedRows(rows)}
  </Pad>
);
const needsOf = ({ mouseMode, needsMouse, wantsKeys }) => [mouseMode, needsMouse, wantsKeys];
const NO_NEEDS = ["off", false, false];

describe("the mouse mode, the need for a mouse, and the wish for keys", () => {
  test.each([
    ["onClick", "click", true, false],
    ["onDoubleClick", "click", true, false],
    ["onMouseDown", "click", true, false],
    ["onMouseUp", "click", true, false],
    ["onWheel", "click", true, false],
    ["onClickOutside", "click", true, false],
    ["onDrag", "drag", true, false],
    ["onMouseMove", "motion", true, false],
    ["onMouseEnter", "motion", true, false],
    ["onMouseLeave", "motion", true, false],
    ["onKey", "off", false, true],
    ["onPaste", "off", false, true],
    ["onLayout", "off", false, false],
  ])("come and go with %s", (name, ...needs) => {
    const app = openScene(<Text {...{ [name]: handler }} />);
    expect(needsOf(app.scene.listeners)).toEqual(needs);
    app.rerender(<Text />);
    expect(needsOf(app.scene.listeners)).toEqual(NO_NEEDS);
  });

  const bar = { scrollY: 0, maxScrollY: 3 };
  test.each([
    ["an optional handler", <Text onClick={handler} optionalMouse />, ["click", false, false]],
    ["a click and a drag", <Text onClick={handler} onDrag={handler} />, ["drag", true, false]],
    ["a drag and a move", <Text onDrag={handler} onMouseMove={handler} />, ["motion", true, false]],
    ["a focusable element", <Text focusable />, ["off", false, true]],
    ["a disabled one", <Text focusable={false} autoFocus />, NO_NEEDS],
    ["a pad that scrolls", pad(), ["click", false, true]],
    ["one that takes no focus", pad({ focusable: false }), ["click", false, true]],
    ["one that scrolls sideways", pad({ contentWidth: 21 }, 1), ["click", false, true]],
    ["one with a bar", pad({ scrollbar: true }), ["drag", false, true]],
    ["one with a bar and room for all", pad({ scrollbar: true }, 2), NO_NEEDS],
    ["a live scrollbar", <Scrollbar {...bar} onScroll={handler} />, ["drag", false, false]],
    ["a scrollbar for show", <Scrollbar {...bar} onLayout={handler} />, NO_NEEDS],
  ])("of %s end when it unmounts", (_, tree, needs) => {
    const app = openScene(tree);
    expect(needsOf(app.scene.listeners)).toEqual(needs);
    app.rerender(null);
    expect(needsOf(app.scene.listeners)).toEqual(NO_NEEDS);
  });
});

test.each([
  ["a text", <Text onKey={handler} />, false, false],
  ["a selectable text", <Text selectable />, true, true],
  ["a pad", pad(), true, false],
  ["a selectable pad", pad({ selectable: true }), true, true],
  ["a pad that refuses", pad({ selectable: false }), false, false],
  ["a pad in a column that refuses", <Column selectable={false}>{pad()}</Column>, false, false],
])("whether %s can be selected, and has asked to be", (_, tree, can, asks) => {
  const app = openScene(tree);
  const answers = () => [false, true].map((isAsked) => app.scene.listeners.hasSelectable(isAsked));
  expect(answers()).toEqual([can, asks]);
  app.rerender(null);
  expect(answers()).toEqual([false, false]);
});

test.each([
  ["is the last to be marked", {}, {}, "second"],
  ["is not a hidden one", {}, { display: "none" }, "first"],
  ["is inside the trap", { trapFocus: true }, {}, "first"],
  ["is not an unmarked one", {}, { "aria-state": { focused: false } }, "first"],
  ["may be none", { display: "none" }, { display: "none" }, undefined],
])("the focused item %s", (_, first, second, expected) => {
  const item = (label, props) => (
    <Text key={label} aria-label={label} aria-state={{ focused: true }} {...props} />
  );
  const { scene } = openScene([item("first", first), item("second", second)]);
  expect(labelOf(scene.listeners.focusedItem)).toBe(expected);
});

test.each(["y", "x", "height", "width"])("bounds differ if just %s does", (side) => {
  const bounds = { y: 1, x: 2, height: 3, width: 4 };
  expect(isSameBounds(bounds, { ...bounds })).toBe(true);
  expect(isSameBounds(bounds, { ...bounds, [side]: 9 })).toBe(false);
});

describe("onLayout", () => {
  function open() {
    const onLayout = vi.fn();
    const app = openScene(
      <>
        <Column aria-label="around">
          <Text aria-label="text" height={1} onLayout={onLayout} />
        </Column>
        <Text aria-label="beside" onKey={handler} />
      </>,
    );
    const { listeners } = app.scene;
    const text = app.node("text");
    const moveTo = (y: number) => {
      text.y = y;
      listeners.noteLayout(text);
    };
    const heardRows = async () => {
      await app.settle();
      return onLayout.mock.calls.map(([{ y }]) => y);
    };
    const owes = (label: string) => listeners.owesLayoutIn(app.node(label));
    return { app, text, moveTo, heardRows, owes };
  }

  test("is owed within the element's ancestors, until it is called", async () => {
    const { moveTo, heardRows, owes } = open();
    moveTo(1);
    expect([owes("around"), owes("beside")]).toEqual([true, false]);
    expect(await heardRows()).toEqual([0, 1]);
    expect(owes("around")).toBe(false);
  });

  test("is not owed for the same place, or with no handler", () => {
    const { app, moveTo, owes } = open();
    moveTo(0);
    app.scene.listeners.noteLayout(app.node("beside"));
    expect([owes("around"), owes("beside")]).toEqual([false, false]);
  });

  test.each([
    ["only the last of two moves", [1, 2], [0, 2]],
    ["nothing of a move that is undone", [1, 0], [0]],
  ])("hears %s", async (_, moves, heard) => {
    const { moveTo, heardRows } = open();
    moves.forEach(moveTo);
    expect(await heardRows()).toEqual(heard);
  });

  test("hears nothing once its element has unmounted", async () => {
    const { text, moveTo, heardRows } = open();
    moveTo(1);
    text.unmount();
    expect(await heardRows()).toEqual([0]);
  });

  test("that is given later hears where the element already is", () => {
    const onLayout = vi.fn();
    openScene(<Text height={2} />).rerender(<Text height={2} onLayout={onLayout} />);
    expect(onLayout.mock.calls).toEqual([[{ y: 0, x: 0, height: 2, width: 20 }]]);
  });
});
