import { Box, Column, type MouseEvent, Pad, Row, Text, Window } from "react-curses";
import { cleanup, render } from "react-curses/testing";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { renderOnEmulator } from "../../support/app.js";

let log: string[];
beforeEach(() => {
  log = [];
});
afterEach(cleanup);

const note =
  (name: string, consumes = false) =>
  ({ y, x }: MouseEvent) => {
    log.push(`${name} ${y},${x}`);
    return consumes;
  };

test("a click bubbles with each element's own coordinates, until it is consumed", async () => {
  const app = render(
    <Column onClick={note("root")}>
      <Box onClick={note("box", true)}>
        <Text onClick={note("text")}>
          one <Text onClick={note("word")}>two</Text>
        </Text>
      </Box>
    </Column>,
  );
  await app.click("two");
  await app.click("one");
  expect(log).toEqual(["word 0,4", "text 0,4", "box 1,5", "text 0,0", "box 1,1"]);
});

test("hits go through stacking, clipping and scroll offsets", async () => {
  const app = render(
    <>
      <Pad height={2} scrollY={3} scrollX={1} contentWidth={100}>
        {[0, 1, 2, 3, 4, 5].map((row) => (
          <Text key={row} onClick={note(`row${row}`)}>
            row
          </Text>
        ))}
      </Pad>
      <Window y={1} x={4} onClick={note("float")}>
        top
      </Window>
    </>,
  );
  for (const [y, x] of [
    [0, 0],
    [1, 3],
    [1, 5],
    [2, 0],
  ])
    await app.click(y, x);
  expect(log).toEqual(["row3 0,1", "row4 0,4", "float 0,1"]);
});

test("a double click follows two clicks, and another button makes none", async () => {
  const app = render(
    <Text
      onClick={note("click")}
      onDoubleClick={note("double")}
      onMouseDown={({ button }) => void log.push(button)}
    >
      a
    </Text>,
  );
  await app.doubleClick("a");
  await app.click("a", { button: "right" });
  expect(log).toEqual(["left", "click 0,0", "left", "click 0,0", "double 0,0", "right"]);
});

test("a drag stays with the element where it began, and is no click", async () => {
  const app = render(
    <Text
      width={2}
      onClick={note("click")}
      onMouseUp={note("up")}
      onDrag={({ deltaY, deltaX }) => log.push(`by ${deltaY},${deltaX}`)}
    >
      ab
    </Text>,
  );
  await app.drag("b", { y: 3, x: 5 });
  expect(log).toEqual(["by 3,4", "up 3,5"]);
});

test("hovering enters and leaves", async () => {
  const app = render(
    <Row>
      {["a", "b"].map((name) => (
        <Text key={name} onMouseEnter={note(`+${name}`)} onMouseLeave={note(`-${name}`)}>
          {name}
        </Text>
      ))}
    </Row>,
  );
  await app.hover("a");
  await app.hover("a");
  await app.hover("b");
  expect(log).toEqual(["+a 0,0", "-a 0,1", "+b 0,0"]);
});

test("a wheel handler that consumes keeps the pad still", async () => {
  const onWheel = ({ deltaY }: MouseEvent) => log.push(`${deltaY}`) > 0;
  const app = render(
    <Pad height={1}>
      <Text onWheel={onWheel}>{"a\nb"}</Text>
    </Pad>,
  );
  await app.wheel("a", "down");
  await app.wheel("a", "up");
  expect([log, app.lastFrame()]).toEqual([["1", "-1"], "a"]);
});

test("a click focuses, and a trap keeps clicks from what is outside it", async () => {
  const tree = (isTrapped: boolean) => (
    <>
      <Text focusable onFocus={() => log.push("focus")} onClick={note("click")}>
        a
      </Text>
      {isTrapped && (
        <Window y={2} x={0} trapFocus onClickOutside={() => log.push("outside")}>
          b
        </Window>
      )}
    </>
  );
  const app = render(tree(false));
  await app.click("a");
  app.rerender(tree(true));
  await app.click("a");
  expect(log).toEqual(["focus", "click 0,0", "outside"]);
});

test("the mouse is captured only while something listens, and only as far as it needs", async () => {
  const { emulator, rerender } = renderOnEmulator(null);
  const modes = [];
  for (const name of ["onKey", "onClick", "onDrag", "onMouseMove", "onKey"]) {
    rerender(<Text {...{ [name]: () => {} }} />);
    await emulator.settled();
    modes.push(emulator.xterm.modes.mouseTrackingMode);
  }
  expect(modes).toEqual(["none", "vt200", "drag", "any", "none"]);
});

test.each([
  [true, "drag"],
  [false, "none"],
])("the mouse option overrides that: %s", async (mouse, mode) => {
  const { emulator } = renderOnEmulator(<Text onClick={mouse ? undefined : () => {}} />, { mouse });
  await emulator.settled();
  expect(emulator.xterm.modes.mouseTrackingMode).toBe(mode);
});

test("two clicks are a double click only on one cell and within 400 ms", async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => void vi.useRealTimers());
  const app = render(<Text onDoubleClick={note("double")}>{"ab\ncd"}</Text>);
  for (const [text, pause] of [
    ["a", 0],
    ["a", 400],
    ["b", 0],
    ["d", 0],
    ["d", 399],
    ["d", 0],
  ] as const) {
    vi.advanceTimersByTime(pause);
    await app.click(text);
    log.push(text);
  }
  expect(log).toEqual(["a", "a", "b", "d", "double 1,1", "d", "d"]);
});
