import * as c from "react-curses/curses";
import { expect, test } from "vitest";
import { filled, startScreen } from "../screen-fixture.js";

test("winch gives the character, attributes and pair at the cursor", () => {
  startScreen();
  const ch = 65 | c.A_ITALIC | c.A_BOLD | c.COLOR_PAIR(3);
  c.mvaddch(1, 2, ch);
  c.move(1, 2);
  expect([c.inch(), c.winch(c.stdscr)]).toEqual([ch, ch]);
  expect([c.inch() & c.A_CHARTEXT, c.PAIR_NUMBER(c.inch())]).toEqual([65, 3]);
});

test("the mv forms move first, and fail outside the window", () => {
  startScreen(2, 3);
  filled(c.stdscr, "abc", "de");
  expect([c.mvinch(0, 2), c.mvwinch(c.stdscr, 1, 1)]).toEqual([0x63, 0x65]);
  expect([c.mvinch(2, 0), c.mvwinch(c.stdscr, 0, 3)]).toEqual([c.ERR, c.ERR]);
  expect(c.getyx(c.stdscr)).toEqual([1, 1]);
});

test("a null window gives ERR", () => {
  expect([c.winch(null), c.mvwinch(null, 0, 0), c.inch()]).toEqual([c.ERR, c.ERR, c.ERR]);
});

test("of a code over 255, only the low eight bits come back", () => {
  startScreen();
  c.attron(c.A_BOLD);
  filled(c.stdscr, "中ж😀");
  const lowBytes = [0x2d, 0x2d, 0x36, 0x00].map((low) => low | c.A_BOLD);
  expect([0, 1, 2, 3].map((x) => c.mvinch(0, x))).toEqual(lowBytes);
});

test("strings read back whole clusters, and n counts code points, or for cells columns", () => {
  startScreen(1, 8);
  filled(c.stdscr, "e\u0301中👍🏽x");
  expect(c.instr()).toBe("e\u0301中👍🏽x  ");
  expect([1, 2, 4, 5].map((n) => c.innstr(n))).toEqual([
    "",
    "e\u0301",
    "e\u0301中",
    "e\u0301中👍🏽",
  ]);
  expect(c.in_wchnstr(5)?.map(({ text }) => text)).toEqual(["e\u0301", "中", "👍🏽"]);
  expect(c.mvin_wch(0, 2)).toEqual(c.setcchar("中"));
});

test("a complex character comes apart as it was made", () => {
  expect(c.getcchar(c.setcchar("👩‍👩‍👧 more", c.A_BOLD, 2))).toEqual([
    "👩‍👩‍👧",
    c.A_BOLD | c.COLOR_PAIR(2),
    2,
  ]);
  expect([c.setcchar("a", 0, -1), c.setcchar("\na", 0, 0), c.getcchar(null)]).toEqual([
    null,
    null,
    null,
  ]);
});
