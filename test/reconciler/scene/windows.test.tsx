import { createRef } from "react";
import { Box, Column, Pad, Text, Window, type WindowProps } from "react-curses";
import {
  getbegyx,
  getmaxyx,
  getparyx,
  mvwinnstr,
  type WINDOW,
  wgetparent,
} from "react-curses/curses";
import { cleanup, render } from "react-curses/testing";
import { afterEach, expect, test } from "vitest";
import { rows } from "../../support/app.js";

afterEach(cleanup);

const SIZE = { rows: 4, columns: 8 };
const DOTS = Array(4).fill("........").join("\n");
const over = (...floats: WindowProps[]) => (
  <>
    <Text>{DOTS}</Text>
    {floats.map((props, index) => (
      <Window key={index} {...props} />
    ))}
  </>
);

test("a window in the flow has the size and place that layout gives it", () => {
  const ref = createRef<WINDOW>();
  render(
    <Box>
      <Text>a</Text>
      <Window ref={ref} height={2} marginLeft={1} />
    </Box>,
    { rows: 6, columns: 8 },
  );
  expect([getbegyx(ref.current), getmaxyx(ref.current)]).toEqual([
    [2, 2],
    [2, 5],
  ]);
});

test("a float is opaque, and moving or closing it uncovers what lay beneath", () => {
  const app = render(over({ y: 1, x: 1, width: 3, height: 2, children: "a" }), SIZE);
  expect(app.lastFrame()).toBe(rows("........", ".a  ....", ".   ....", "........"));
  app.rerender(over({ y: 2, x: 4, width: 3, height: 2, children: "a" }));
  expect(app.lastFrame()).toBe(rows("........", "........", "....a  .", "....   ."));
  app.rerender(over());
  expect(app.lastFrame()).toBe(DOTS);
});

test("a centred float is as large as its content, and stays centred", async () => {
  const app = render(over({ y: "center", x: "center", children: "ab\ncd" }), SIZE);
  expect(app.find("ab")).toEqual({ y: 1, x: 3 });
  await app.resize(10, 20);
  expect(app.find("ab")).toEqual({ y: 4, x: 9 });
});

test("floats stack by zIndex, then by tree order", () => {
  const floats = (zIndex?: number) =>
    over({ y: 0, x: 0, zIndex, children: "aaa" }, { y: 0, x: 1, children: "bbb" });
  const app = render(floats(), SIZE);
  expect(app.lastFrame()).toMatch(/^abbb\./);
  app.rerender(floats(1));
  expect(app.lastFrame()).toMatch(/^aaab\./);
});

test("a float may lie partly or wholly off the screen", () => {
  const at = (y: number, x: number) => over({ y, x, children: "abc\ndef" });
  const app = render(at(-1, -1), SIZE);
  expect(app.lastFrame()).toBe(rows("ef......", "........", "........", "........"));
  app.rerender(at(3, 6));
  expect(app.lastFrame()).toBe(rows("........", "........", "........", "......ab"));
  app.rerender(at(50, 50));
  expect(app.lastFrame()).toBe(DOTS);
});

test("an edge that cuts a wide character blanks the other half", () => {
  const tree = (x: number) => (
    <>
      <Text>日本語版</Text>
      <Window y={0} x={x}>
        ab
      </Window>
    </>
  );
  const app = render(tree(1), SIZE);
  expect(app.lastFrame()).toBe(" ab 語版");
  app.rerender(tree(4));
  expect(app.lastFrame()).toBe("日本ab版");
});

test("a derived window shares its parent's cells, and is placed within it", () => {
  const [parent, child] = [createRef<WINDOW>(), createRef<WINDOW>()];
  const tree = (x: number) => (
    <Window ref={parent} y={1} x={1} height={3} width={6}>
      <Window ref={child} derived y={1} x={x}>
        ab
      </Window>
    </Window>
  );
  const app = render(tree(2), SIZE);
  const first = child.current;
  expect(wgetparent(child.current)).toBe(parent.current);
  expect([getparyx(child.current), getbegyx(child.current)]).toEqual([
    [1, 2],
    [2, 3],
  ]);
  expect(mvwinnstr(parent.current, 1, 0, 6)).toBe("  ab  ");
  app.rerender(tree(5));
  expect(child.current).toBe(first);
  expect(app.lastFrame()).toBe(rows("", "", "      a"));
});

test.each([false, true])(
  "a window in a pad scrolls and is clipped with it (derived: %s)",
  (derived) => {
    const tree = (scrollY: number) => (
      <>
        <Pad height={2} scrollY={scrollY}>
          <Text>a</Text>
          <Window derived={derived}>{"b\nc"}</Window>
          <Text>d</Text>
        </Pad>
        <Text>end</Text>
      </>
    );
    const app = render(tree(0), SIZE);
    expect(app.lastFrame()).toBe(rows("a", "b", "end"));
    app.rerender(tree(2));
    expect(app.lastFrame()).toBe(rows("c", "d", "end"));
  },
);

test("a hidden container hides the floats inside it", () => {
  const app = render(
    <Column display="none">
      <Window y={0} x={0}>
        a
      </Window>
    </Column>,
  );
  expect(app.lastFrame()).toBe("");
});

test("mounting and unmounting 10,000 windows leaves none alive in the core", () => {
  const app = render(null);
  const before = app.screen.windows.size;
  const kinds = [
    <Window key="flow" draw={() => {}}>
      a
    </Window>,
    <Window key="float" y={1} x={1}>
      <Window derived draw={() => {}} height={1} />
    </Window>,
    <Pad key="pad">
      <Window derived height={1} />
    </Pad>,
  ];
  for (let round = 0; round < 4; round++) {
    app.rerender(
      Array.from({ length: 500 }, (_, index) => <Column key={`${round} ${index}`}>{kinds}</Column>),
    );
    expect(app.screen.windows.size).toBeGreaterThanOrEqual(before + 2500);
  }
  app.rerender(null);
  expect(app.screen.windows.size).toBe(before);
});
