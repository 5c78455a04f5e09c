import * as c from "react-curses/curses";
import { expect, test } from "vitest";
import { filled, made, startScreen } from "../screen-fixture.js";

test.each([
  [4, 16],
  [6, 16],
  [3, 16],
  [6, 10],
])("what was drawn shows after the terminal becomes %i by %i", async (lines, columns) => {
  const { emulator, shown } = startScreen(4, 12);
  const bar = made(c.newwin(1, 0, 1, 0));
  const inner = made(c.derwin(c.stdscr, 1, 0, 2, 0));
  const windows = [c.stdscr, bar, inner];
  windows.forEach(c.wrefresh);
  for (const [index, win] of windows.entries()) filled(win, `text ${index}`);
  await shown();
  await emulator.resize(lines, columns);
  windows.forEach(c.wrefresh);
  expect([c.COLS, ...(await shown()).slice(0, 3)]).toEqual([columns, "text 0", "text 1", "text 2"]);
});

test("wresize and resizeterm keep what is waiting for a refresh", async () => {
  const { shown } = startScreen(2, 12);
  const win = made(c.newwin(1, 4, 1, 0));
  c.resizeterm(2, 8);
  [c.stdscr, win].forEach(c.wrefresh);
  c.addstr("one");
  c.waddstr(win, "two");
  c.resizeterm(2, 12);
  c.wresize(win, 1, 6);
  [c.stdscr, win].forEach(c.wrefresh);
  expect(await shown()).toEqual(["one", "two"]);
});
