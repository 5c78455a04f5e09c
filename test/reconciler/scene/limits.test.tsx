import { createRef, type ReactNode } from "react";
import { Box, Column, createPortal, Pad, Text, Window } from "react-curses";
import { stdscr, type WINDOW } from "react-curses/curses";
import { cleanup, render } from "react-curses/testing";
import { afterEach, expect, test } from "vitest";
import { memoryInUse } from "../../support/memory.js";

afterEach(cleanup);

function megabytesOf(node: ReactNode) {
  const before = memoryInUse();
  render(node);
  return (memoryInUse() - before) / 2 ** 20;
}

const HUGE = { y: 0, x: 0, width: 4000, height: 4000 };
const filling = (child: ReactNode) => <Box flexGrow={1}>{child}</Box>;

test.each([
  ["a derived window", <Window {...HUGE}>{filling(<Window derived>x</Window>)}</Window>],
  [
    "a ref",
    <Window {...HUGE} ref={createRef<WINDOW>()}>
      {filling("x")}
    </Window>,
  ],
  [
    "a draw",
    <Window {...HUGE} draw={() => {}}>
      {filling("x")}
    </Window>,
  ],
  [
    "a derived canvas",
    <Window {...HUGE}>{filling(<Window derived flexGrow={1} ref={createRef<WINDOW>()} />)}</Window>,
  ],
  [
    "a derived window in a pad",
    <Pad contentHeight={4000} contentWidth={4000}>
      {filling(<Window derived>x</Window>)}
    </Pad>,
  ],
])("%s does not make a huge window paint the rows that are out of view", (_, node) => {
  expect(megabytesOf(node)).toBeLessThan(64);
});

test("ten million line breaks take a few bytes each", () => {
  expect(megabytesOf(<Text>{"\n".repeat(10_000_000)}</Text>)).toBeLessThan(300);
});

test("depth through portals gets the same error as any other", () => {
  const Nest = ({ depth }: { depth: number }): ReactNode =>
    depth === 0
      ? "a"
      : createPortal(
          <Column>
            <Nest depth={depth - 1} />
          </Column>,
          stdscr,
        );
  expect(render(<Nest depth={20} />).lastFrame()).toBe("a");
  expect(() => render(<Nest depth={5000} />)).toThrow("nested more than 500 elements deep");
});
