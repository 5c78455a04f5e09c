import { createRef, useState } from "react";
import { Box, Pad, type PadProps, Row, Text } from "react-curses";
import { getmaxyx, is_pad, mvwinnstr, type WINDOW } from "react-curses/curses";
import { cleanup, render } from "react-curses/testing";
import { afterEach, expect, test, vi } from "vitest";
import { TextNode } from "../../../src/reconciler/nodes/text-node.js";
import { rows } from "../../support/app.js";

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
});

const lines = (count: number) =>
  Array.from({ length: count }, (_, index) => <Text key={index}>line {index}</Text>);
const list = (count: number, props: PadProps = {}) => (
  <Pad flexGrow={1} {...props}>
    {lines(count)}
  </Pad>
);
const SIZE = { rows: 3, columns: 10 };
const top = (app: { lastFrame(): string }) => app.lastFrame().split("\n")[0];

test("the pad is as large as its content, and at least the viewport", () => {
  const ref = createRef<WINDOW>();
  const app = render(list(20, { ref }), SIZE);
  expect([is_pad(ref.current), getmaxyx(ref.current)]).toEqual([true, [20, 10]]);
  expect(mvwinnstr(ref.current, 19, 0, 7)).toBe("line 19");
  app.rerender(list(1, { ref }));
  expect(getmaxyx(ref.current)).toEqual([3, 10]);
  app.rerender(list(1, { ref, contentHeight: 50, contentWidth: 30 }));
  expect(getmaxyx(ref.current)).toEqual([50, 30]);
});

test("scrollY and scrollX control it, clamped", async () => {
  const app = render(list(20, { scrollY: 5 }), SIZE);
  await app.press("down");
  await app.wheel(0, 0);
  expect(app.lastFrame()).toBe(rows("line 5", "line 6", "line 7"));
  app.rerender(list(20, { scrollY: 1000 }));
  expect(top(app)).toBe("line 17");
  app.rerender(list(20, { scrollY: -3, scrollX: 1000, contentWidth: 13 }));
  expect(top(app)).toBe("e 0");
});

test("a scroll offset that cuts a wide character blanks the other half", () => {
  expect(render(<Pad scrollX={1}>日本語版です</Pad>, { columns: 6 }).lastFrame()).toBe(" 本語");
});

test("left to itself it scrolls by keys and wheel, and reports it", async () => {
  const onScroll = vi.fn();
  const app = render(list(20, { onScroll, contentWidth: 15 }), SIZE);
  const tops = [];
  for (const key of ["down", "pagedown", "up", "end", "pageup", "home", "right", "left"]) {
    await app.press(key);
    tops.push(top(app));
  }
  expect(tops).toEqual([
    "line 1",
    "line 4",
    "line 3",
    "line 17",
    "line 14",
    "line 0",
    "ine 0",
    "line 0",
  ]);
  await app.wheel(0, 0, 2);
  expect(top(app)).toBe("line 6");
  expect(onScroll).toHaveBeenLastCalledWith({
    scrollY: 6,
    scrollX: 0,
    maxScrollY: 17,
    maxScrollX: 5,
  });
});

test("a controlled pad asks through onScroll", async () => {
  function Controlled() {
    const [scrollY, setScrollY] = useState(0);
    return list(20, { scrollY, onScroll: (position) => setScrollY(position.scrollY) });
  }
  const app = render(<Controlled />, SIZE);
  await app.wheel(0, 0, 2);
  expect(top(app)).toBe("line 6");
});

test("follow stays put from scrolling up until the user returns to the end", async () => {
  const app = render(list(10, { follow: true }), SIZE);
  app.rerender(list(11, { follow: true }));
  expect(top(app)).toBe("line 8");
  await app.press("up");
  await app.resize(4, 12);
  app.rerender(list(15, { follow: true }));
  expect(top(app)).toBe("line 7");
  await app.press("end");
  app.rerender(list(16, { follow: true }));
  expect(top(app)).toBe("line 12");
});

test("the scrollbar shows the position, and can be dragged", async () => {
  const app = render(list(9, { scrollbar: true }), SIZE);
  expect(app.lastFrame()).toBe(rows("line 0   █", "line 1   │", "line 2   │"));
  await app.drag({ y: 0, x: 9 }, { y: 2, x: 9 });
  expect(app.lastFrame()).toBe(rows("line 6   │", "line 7   │", "line 8   █"));
});

test("the wheel scrolls the innermost pad that can move", async () => {
  const app = render(
    <Pad flexGrow={1}>
      <Pad height={2}>{lines(3)}</Pad>
      {"a\nb"}
    </Pad>,
    SIZE,
  );
  await app.wheel(0, 0);
  expect(app.lastFrame()).toBe(rows("line 1", "line 2", "a"));
  await app.wheel(0, 0);
  expect(app.lastFrame()).toBe(rows("line 2", "a", "b"));
});

test("pads side by side scroll apart, and Tab chooses which gets the keys", async () => {
  const app = render(
    <Row flexGrow={1}>
      {list(9)}
      {list(9)}
    </Row>,
    { rows: 1, columns: 14 },
  );
  await app.press("tab", "tab", "down");
  expect(app.lastFrame()).toBe("line 0 line 1");
});

test("the focused element is scrolled into view, through nested pads", async () => {
  const app = render(
    <Pad flexGrow={1}>
      <Text focusable>first</Text>
      {lines(5)}
      <Pad height={2}>
        {lines(5)}
        <Text focusable>second</Text>
      </Pad>
    </Pad>,
    SIZE,
  );
  await app.press("tab", "tab");
  expect(app.find("second")).not.toBeNull();
  await app.press("tab");
  expect(top(app)).toBe("first");
});

test("text wraps at the viewport if asked to", () => {
  const frame = (props: PadProps) => render(<Pad {...props}>one two three</Pad>, SIZE).lastFrame();
  expect(frame({})).toBe("one two th");
  expect(frame({ contentWidth: "100%" })).toBe(rows("one two", "three"));
});

test("a pad with no height gives way to what is around it", () => {
  const app = render(
    <Box flexGrow={1}>
      <Pad>{lines(9)}</Pad>end
    </Box>,
    { rows: 4, columns: 8 },
  );
  expect(app.lastFrame()).toBe(rows("┌──────┐", "│line 0│", "│end   │", "└──────┘"));
});

test("scrolling measures nothing, and paints no child a second time", () => {
  const children = lines(1000);
  const tree = (scrollY: number) => (
    <Pad flexGrow={1} scrollY={scrollY}>
      {children}
    </Pad>
  );
  const app = render(tree(0), SIZE);
  const spies = (["paint", "measureHeight", "measureWidth"] as const).map((name) =>
    vi.spyOn(TextNode.prototype, name),
  );
  app.rerender(tree(1));
  expect(spies[0].mock.calls.length).toBeLessThanOrEqual(3);
  spies[0].mockClear();
  app.rerender(tree(0));
  app.rerender(tree(1));
  expect(spies.map((spy) => spy.mock.calls.length)).toEqual([0, 0, 0]);
  expect(top(app)).toBe("line 1");
});
