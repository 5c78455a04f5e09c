import { createRef } from "react";
import { Box, Column, type ElementHandle, Pad, Row, Scrollbar, Text, Window } from "react-curses";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { handleOf, nodeOfHandle } from "../../../src/reconciler/events/handle.js";
import { hitTest } from "../../../src/reconciler/events/hit-test.js";
import { Mouse } from "../../../src/reconciler/events/mouse.js";
import { labelOf, numberedRows, openScene } from "../scene/open-scene.js";

let log: string[];
beforeEach(() => {
  log = [];
});

/** Handlers that log their names: `hears("a", "Click")` gives an `onClick` that logs "aClick". */
const hears = (label: string, ...names: string[]) =>
  Object.fromEntries(names.map((name) => [`on${name}`, () => void log.push(label + name)]));

function openMouse(tree) {
  const app = openScene(tree);
  const mouse = new Mouse(app.scene);
  /** Takes reports such as "press 1 2": an action, a row, a column and perhaps a button. */
  async function send(...reports: string[]) {
    for (const report of reports) {
      const [action, y, x, button = "1", shift] = report.split(" ");
      mouse.dispatch({ action, y: +y, x: +x, button: +button, shift: !!shift } as never);
      app.scene.commit();
    }
    await app.settle();
    return log.splice(0).join(" ");
  }
  return { ...app, mouse, send };
}

const cell = (label: string, props = {}) => (
  <Text key={label} aria-label={label} height={1} width={2} flexShrink={0} {...props} />
);

test.each([
  ["stacked rows", [cell("a"), cell("b", { marginLeft: 1 }), cell("c")], ["aa..", ".bb.", "cc.."]],
  ["the later of two", [cell("a"), cell("b", { marginTop: -1, marginLeft: 1 })], ["abb."]],
  [
    "children out of order",
    [cell("a", { position: "absolute", top: 1 }), cell("b", { position: "absolute", top: 0 })],
    ["bb..", "aa.."],
  ],
  [
    "a border over what it clips",
    <Box aria-label="o" width={3} height={3}>
      {cell("a")}
    </Box>,
    ["ooo.", "oao.", "ooo."],
  ],
  [
    "what spills",
    <Row aria-label="o" width={1} height={1} overflow="visible">
      {cell("a", { marginLeft: 1, height: 2 })}
    </Row>,
    ["oaa.", ".aa."],
  ],
  [
    "nested text, but not the blanks after it",
    <Text aria-label="o" width={4}>
      o<Text aria-label="a">日</Text>
    </Text>,
    ["oaao"],
  ],
  [
    "a float and what is in it",
    <Window aria-label="o" y={1} x={1} height={2} width={3}>
      {cell("a")}
    </Window>,
    ["....", ".aao", ".ooo"],
  ],
])("the mouse finds %s", (_, tree, expected) => {
  const { stage } = openScene(tree).scene;
  const rowAt = (y: number) =>
    [0, 1, 2, 3].map((x) => labelOf(hitTest(stage, y, x)) ?? ".").join("");
  expect(expected.map((_, y) => rowAt(y))).toEqual(expected);
  expect(hitTest(stage, 6, 0)).toBeNull();
});

test("a hit in a long column looks at no row but its own", () => {
  const { scene, node } = openScene(numberedRows(6, (row) => ({ "aria-label": `${row}` })));
  const reads = ["1", "4"].map((label) => vi.spyOn(node(label), "x", "get"));
  expect(labelOf(hitTest(scene.stage, 3, 0))).toBe("3");
  for (const read of reads) expect(read).not.toHaveBeenCalled();
});

test("an element has one handle, which leads back to it and can focus it", async () => {
  const ref = createRef<ElementHandle>();
  const app = openScene(cell("a", { ref, margin: 1, focusable: true, ...hears("a", "Focus") }));
  expect(handleOf(app.node("a"))).toBe(ref.current);
  expect(labelOf(nodeOfHandle(ref.current))).toBe("a");
  expect(ref.current.bounds()).toEqual({ y: 1, x: 1, height: 1, width: 2 });
  ref.current.focus();
  await app.settle();
  expect(log).toEqual(["aFocus"]);
});

describe("buttons", () => {
  const pair = (...more: string[]) => (
    <Column {...hears("all", "Click")}>
      {cell("a", hears("a", "MouseDown", "MouseUp", "Click", ...more))}
      {cell("b", hears("b", "Click"))}
    </Column>
  );

  test.each([
    ["press 0 0,release 0 0 0", "aMouseDown aMouseUp aClick allClick"],
    ["press 0 0 3,release 0 0 0", "aMouseDown aMouseUp"],
    ["press 0 0,release 1 0", "aMouseDown aMouseUp allClick"],
    ["press 0 0,move 0 1,release 0 1", "aMouseDown aMouseUp aClick allClick"],
    ["press 0 0 2,release 0 0,release 0 0", "aMouseDown aMouseUp"],
    ["move 0 0,release 0 0", ""],
    ["press 9 0,release 0 0", ""],
  ])("%s gives %j", async (reports, expected) => {
    expect(await openMouse(pair()).send(...reports.split(","))).toBe(expected);
  });

  test("a move within one cell is no drag", async () => {
    const { send } = openMouse(pair("Drag"));
    expect(await send("press 0 0", "move 0 0", "release 0 0")).toBe(
      "aMouseDown aMouseUp aClick allClick",
    );
  });

  test("a drag tells how far it has come since the last", async () => {
    const onDrag = ({ deltaY, deltaX }) => log.push(`${deltaY},${deltaX}`);
    const { send } = openMouse(cell("a", { margin: 1, onDrag }));
    expect(await send("press 1 1", "move 3 1", "move 3 4", "move 2 2")).toBe("2,0 0,3 -1,-2");
  });

  test("a click goes to what has replaced the element that was pressed", async () => {
    const { send, rerender } = openMouse(cell("a", hears("a", "MouseUp", "Click")));
    await send("press 0 0");
    rerender(cell("b", hears("b", "MouseUp", "Click")));
    expect(await send("release 0 0")).toBe("bClick");
  });

  test("every second quick click on one cell is a double click", async () => {
    const now = vi.spyOn(performance, "now");
    onTestFinished(() => now.mockRestore());
    const { send } = openMouse(cell("a", { height: 2, ...hears("", "DoubleClick") }));
    const counts = [];
    for (const [time, place] of [
      [1000, "0 0"],
      [1399, "0 0"],
      [1400, "0 0"],
      [1401, "0 0"],
      [2000, "0 0"],
      [2400, "0 0"],
      [2401, "0 1"],
      [2402, "1 1"],
    ] as const) {
      now.mockReturnValue(time);
      counts.push(Number((await send(`press ${place}`, `release ${place}`)) !== ""));
    }
    expect(counts).toEqual([0, 1, 0, 1, 0, 0, 0, 0]);
  });

  test("only a press outside a trap is a click outside", async () => {
    const { send } = openMouse(cell("a", { trapFocus: true, ...hears("", "ClickOutside") }));
    expect(await send("press 0 0", "release 3 0", "move 3 0 0", "wheel 3 0 5")).toBe("");
    expect(await send("press 3 0")).toBe("ClickOutside");
  });

  test("a report is dropped while the frame's place on the terminal is unknown", async () => {
    const { send, scene } = openMouse(pair());
    await send("press 0 0");
    vi.spyOn(scene.display, "terminalTop", "get").mockReturnValue(undefined);
    expect(await send("release 0 0")).toBe("");
  });

  test("a report counts from the root's corner", async () => {
    const { send, scene } = openMouse(cell("a", hears("a", "MouseDown")));
    vi.spyOn(scene.display, "terminalTop", "get").mockReturnValue(2);
    vi.spyOn(scene, "left", "get").mockReturnValue(3);
    expect(await send("press 2 3")).toBe("aMouseDown");
  });
});

test("hovering enters from the outside, leaves from the inside, and tells of each move", async () => {
  const names = ["MouseEnter", "MouseLeave"];
  const { send } = openMouse(
    <Column {...hears("all", ...names, "MouseMove")}>{cell("a", hears("a", ...names))}</Column>,
  );
  expect(await send("move 0 0 0")).toBe("allMouseEnter aMouseEnter allMouseMove");
  expect(await send("move 0 1 0")).toBe("allMouseMove");
  expect(await send("move 3 0 0")).toBe("aMouseLeave allMouseLeave");
});

describe("the wheel", () => {
  const pad = (props, children = null) => (
    <Pad aria-label="pad" height={4} contentHeight={40} contentWidth={60} {...props}>
      {children}
    </Pad>
  );

  test.each([
    ["4", "-1,0", 7, 10],
    ["5", "1,0", 13, 10],
    ["6", "0,-1", 10, 7],
    ["7", "0,1", 10, 13],
    ["5 shift", "1,0", 10, 13],
    ["7 shift", "0,1", 10, 13],
  ])(
    "as button %s has the deltas %s, and goes from 10,10 to %d,%d",
    async (button, deltas, scrollY, scrollX) => {
      const app = openMouse(
        pad({ onWheel: ({ deltaY, deltaX }) => log.push(`${deltaY},${deltaX}`) }),
      );
      app.node("pad").scrollTo(10, 10);
      app.scene.commit();
      expect(await app.send(`wheel 0 0 ${button}`)).toBe(deltas);
      expect(app.node("pad").position).toMatchObject({ scrollY, scrollX });
    },
  );

  const window = (props) => <Window height={1} width={1} {...props} />;
  test.each([
    ["a window in the flow", window({}), 3],
    ["a derived float", window({ y: 0, x: 0, derived: true }), 3],
    ["a float", window({ y: 0, x: 0 }), 0],
    ["a pad that scrolls", <Pad height={1} contentHeight={9} />, 0],
    ["a pad that cannot", <Pad height={1} />, 3],
  ])("over %s scrolls the pad around it so far", async (_, inner, scrollY) => {
    const app = openMouse(pad({}, inner));
    await app.send("wheel 0 0 5");
    expect(app.node("pad").position.scrollY).toBe(scrollY);
  });
});

describe("a scrollbar", () => {
  const handlers = hears("", "MouseDown", "MouseUp", "Click", "Drag");

  test("of a pad is its last column, and takes the buttons for itself", async () => {
    const app = openMouse(
      <Pad
        aria-label="pad"
        margin={1}
        height={4}
        width={5}
        contentHeight={40}
        scrollbar
        {...handlers}
      />,
    );
    const scrollY = () => app.node("pad").position.scrollY;
    expect([await app.send("press 4 4", "release 4 4"), scrollY()]).toEqual([
      "MouseDown MouseUp Click",
      0,
    ]);
    expect([await app.send("press 4 5"), scrollY()]).toEqual(["", 36]);
    expect([await app.send("move 1 0", "release 1 5"), scrollY()]).toEqual(["", 0]);
  });

  const bar = (props = {}) => (
    <Scrollbar height={4} scrollY={0} maxScrollY={9} {...handlers} {...props} />
  );
  const live = bar({ onScroll: () => {} });

  test.each([
    ["for show leaves a drag to its handlers", bar(), ["move 1 0"], "MouseDown Drag MouseUp"],
    ["that is live can be clicked", live, [], "MouseUp Click"],
    ["that is dragged is not clicked", live, ["move 1 0"], "MouseUp"],
  ])("%s", async (_, tree, moves, expected) => {
    expect(await openMouse(tree).send("press 0 0", ...moves, "release 0 0")).toBe(expected);
  });

  test("that unmounts in a drag scrolls no more", async () => {
    const { send, rerender } = openMouse(bar(hears("", "Scroll")));
    await send("press 0 0");
    rerender(null);
    expect(await send("move 3 0")).toBe("");
  });
});

test.each([
  ["the left button", "1", false, "abc"],
  ["the right button", "3", false, ""],
  ["a press that is consumed", "1", true, ""],
])("a drag with %s copies so much", async (_, button, consumes, expected) => {
  const app = openMouse(
    <Text selectable onMouseDown={() => consumes}>
      abcdef
    </Text>,
  );
  await app.send(`press 0 0 ${button}`, `move 0 2 ${button}`, `release 0 2 ${button}`);
  expect(app.clipboard()).toBe(expected);
});

describe("a selection", () => {
  const selected = (isOn: boolean) => log.push(isOn ? "selected" : "cleared");
  const open = () =>
    openMouse(
      <>
        <Pad height={2} selectable onSelectionWithin={selected} {...hears("", "Click")}>
          {numberedRows(9)}
        </Pad>
        <Text onMouseDown={() => true}>button</Text>
      </>,
    );

  test("is no click, and only the left button clears it", async () => {
    const { send } = open();
    expect(await send("press 0 0", "move 1 0", "release 1 0")).toBe("selected");
    expect(await send("press 2 0 3", "release 2 0 3")).toBe("");
    expect(await send("press 2 0", "release 2 0")).toBe("cleared");
  });

  test("grows with the wheel while the button is held", async () => {
    const { send, mouse, clipboard } = open();
    await send("press 0 0", "move 1 0", "wheel 1 0 5");
    mouse.endSelecting();
    expect(clipboard()).toBe("0\n1\n2\n3\n4");
  });
});
