import { Column, Text, useInput } from "react-curses";
import { render } from "react-curses/testing";
import { Button, Dialog, type Placement, Popup, ThemeProvider } from "react-curses/widgets";
import { expect, test, vi } from "vitest";
import { anAnchor, boundsOf, place } from "../../../src/widgets/popups/anchor.js";
import { findMatches } from "../../../src/widgets/popups/matches.js";
import { numbered, rowsOf } from "../support.js";

test.each<[Placement, number, number]>([
  ["bottom", 14, 20],
  ["bottom-start", 14, 20],
  ["bottom-center", 14, 23],
  ["bottom-end", 14, 26],
  ["top", 8, 20],
  ["right", 10, 30],
  ["right-center", 11, 30],
  ["left-end", 12, 16],
])("with room all round, %s is at %d, %d", (placement, y, x) => {
  const anchor = { y: 10, x: 20, height: 4, width: 10 };
  const screen = { rows: 40, columns: 80 };
  expect(place(anchor, { height: 2, width: 4 }, screen, placement)).toEqual({ y, x });
});

test.each<[Placement, number, number, number]>([
  ["bottom", 7, 3, 8],
  ["bottom", 7, 4, 3],
  ["bottom", 5, 6, 5],
  ["bottom", 4, 7, 4],
  ["bottom", 6, 7, 0],
  ["top", 3, 3, 0],
  ["top", 3, 4, 4],
  ["top", 5, 6, 0],
  ["top", 4, 7, 4],
])("on 11 rows, %s of row %d, a popup of %d starts at %d", (placement, y, height, top) => {
  const anchor = { y, x: 0, height: 1, width: 1 };
  expect(place(anchor, { height, width: 1 }, { rows: 11, columns: 9 }, placement).y).toBe(top);
});

const BOUNDS = { y: 1, x: 2, height: 3, width: 4 };
const ELEMENT = { bounds: () => BOUNDS };

test.each([
  [
    { y: 1, x: 2 },
    { y: 1, x: 2, height: 1, width: 1 },
  ],
  [BOUNDS, BOUNDS],
  [ELEMENT, BOUNDS],
  [{ current: ELEMENT }, BOUNDS],
  [() => ELEMENT, BOUNDS],
  [{ current: null }, null],
  [() => undefined, null],
])("%o is an anchor at %j", (anchor, bounds) => {
  expect([anAnchor.accepts(anchor), boundsOf(anchor)]).toEqual([true, bounds]);
});

test.each([1, {}, { y: 1 }, { ...BOUNDS, height: "1" }, { ...BOUNDS, width: "1" }, { bounds: 1 }])(
  "%j is no anchor, nor is a ref to it or a function that gives it",
  (anchor) => {
    expect([anchor, { current: anchor }].map(anAnchor.accepts)).toEqual([false, false]);
    expect(() => boundsOf(() => anchor as never)).toThrow("A popup's anchor must be { y, x }");
  },
);

test("matches come best first, and else in their order; a blank query finds all", () => {
  const options = ["a-x-b", "ab", "no", "ab", "ab"].map((label, value) => ({ label, value }));
  expect(findMatches(options, " ")).toBe(options);
  expect(findMatches(options, "ab").map(({ value, matched }) => [value, matched])).toEqual([
    [1, [0, 1]],
    [3, [0, 1]],
    [4, [0, 1]],
    [0, [0, 4]],
  ]);
});

test.each([
  [{}, ["╭───╮", "│ a │", "╰───╯"]],
  [{ title: "Hi" }, ["╭─ Hi ─╮", "│ a    │", "╰──────╯"]],
  [{ minWidth: 6, borderStyle: "double" }, ["╔════╗", "║ a  ║", "╚════╝"]],
  [{ padding: 0 }, ["╭─╮", "│a│", "╰─╯"]],
  [{ paddingX: 2, onClose: () => {} }, ["╭─────╮", "│  a  │", "╰─────╯"]],
  [{ paddingX: 0, onClose: () => {} }, ["╭─╮", "│a│", "╰─╯"]],
  [{ isOpen: false }, [""]],
] as const)("with %j it is %j", (props, rows) => {
  const app = render(
    <Popup anchor={{ y: -1, x: 0 }} {...props}>
      a
    </Popup>,
  );
  expect(rowsOf(app)).toEqual(rows);
});

test.each([
  [{}, 64],
  [{ width: 70 }, 70],
  [{ width: 90 }, 80],
  [{ maxWidth: 30 }, 30],
  [{ title: "t".repeat(70) }, 64],
  [{ title: "t".repeat(70), width: 20 }, 20],
])("around a long text, a dialog with %j is %d columns wide", (props, width) => {
  const app = render(<Dialog {...props}>{"x".repeat(100)}</Dialog>);
  expect(app.lastFrame().match(/╰─*╯/)?.[0].length).toBe(width);
});

test.each([
  [{ trapFocus: true }, true],
  [{}, false],
  [{ trapFocus: true, height: 4 }, false],
  [{ trapFocus: true, maxHeight: 4 }, false],
  [{ trapFocus: true, paddingRight: 0 }, false],
])("with %j, whether tall content has a scrollbar is %s", (props, hasBar) => {
  const app = render(<Popup {...props}>{numbered(9).join("\n")}</Popup>, { rows: 4 });
  expect(app.lastFrame().includes("█")).toBe(hasBar);
});

test("its border has the accent, or the colour that it is given", () => {
  const colors = [undefined, "blue" as const].map((borderColor) => {
    const popup = <Popup anchor={{ y: -1, x: 0 }} borderColor={borderColor} />;
    return render(<ThemeProvider theme={{ accent: "red" }}>{popup}</ThemeProvider>).cell(0, 0)
      .color;
  });
  expect(colors).toEqual(["red", "blue"]);
});

test.each([
  [undefined, "b"],
  [1, "a"],
])("with zIndex %s, a later popup leaves %s on top", (zIndex, top) => {
  const bare = { anchor: { y: -1, x: 0 }, borderStyle: "none", padding: 0 } as const;
  const app = render(
    <>
      <Popup {...bare}>a</Popup>
      <Popup {...bare} zIndex={zIndex}>
        b
      </Popup>
    </>,
  );
  expect(app.lastFrame()).toBe(top);
});

test.each([
  ["a trap and onClose", true, true, [1, 2], ["x"]],
  ["onClose alone", false, true, [1, 1], ["x"]],
  ["a trap alone", true, false, [0, 0], ["x", "escape"]],
  ["neither", false, false, [0, 0], ["x", "escape"]],
])("with %s, Esc and a click outside do as promised", async (_, trapFocus, closes, ...expected) => {
  const onClose = vi.fn();
  const heard: string[] = [];
  const app = render(
    <Column onKey={(_input, key) => void heard.push(key.name)}>
      <Popup trapFocus={trapFocus} onClose={closes ? onClose : undefined}>
        <Button autoFocus label="in" />
      </Popup>
    </Column>,
  );
  await app.press("x", "escape");
  const afterKeys = onClose.mock.calls.length;
  await app.click(0, 0);
  expect([[afterKeys, onClose.mock.calls.length], heard]).toEqual(expected);
});

test("a key that its onKey consumes neither closes it nor goes on", async () => {
  const [onClose, onInput] = [vi.fn(), vi.fn()];
  function App() {
    useInput(onInput);
    return (
      <Popup onClose={onClose} onKey={() => true}>
        <Text>a</Text>
      </Popup>
    );
  }
  await render(<App />).press("escape", "x");
  expect([onClose.mock.calls, onInput.mock.calls]).toEqual([[], []]);
});
