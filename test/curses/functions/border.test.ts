import * as c from "react-curses/curses";
import { describe, expect, test } from "vitest";
import { filled, made, rowsOf, startScreen } from "../screen-fixture.js";

describe("borders", () => {
  test("each argument draws its own part, inside the edges of the window", () => {
    startScreen();
    const win = made(c.newwin(3, 4, 1, 1));
    expect(c.wborder(win, "l", "r", "t", "b", "1", "2", "3", "4")).toBe(c.OK);
    expect(rowsOf(win)).toEqual(["1tt2", "l  r", "3bb4"]);
  });

  test("0 stands for the line-drawing character of that part", async () => {
    const { shown } = startScreen(3, 4);
    expect(c.border(0, 0, 0, 0, 0, 0, 0, 0)).toBe(c.OK);
    expect([c.mvinch(1, 0), c.mvinch(1, 3), c.mvinch(0, 1), c.mvinch(2, 1)]).toEqual([
      c.ACS_VLINE,
      c.ACS_VLINE,
      c.ACS_HLINE,
      c.ACS_HLINE,
    ]);
    expect([c.mvinch(0, 0), c.mvinch(0, 3), c.mvinch(2, 0), c.mvinch(2, 3)]).toEqual([
      c.ACS_ULCORNER,
      c.ACS_URCORNER,
      c.ACS_LLCORNER,
      c.ACS_LRCORNER,
    ]);
    c.refresh();
    expect(await shown()).toEqual(["┌──┐", "│  │", "└──┘"]);
  });

  test("box is wborder with the usual corners", () => {
    startScreen(3, 4);
    expect(c.box(c.stdscr, "v", "h")).toBe(c.OK);
    expect(rowsOf(c.stdscr)).toEqual(["┌hh┐", "v  v", "└hh┘"]);
  });

  test("box_set takes complex characters", () => {
    startScreen(3, 4);
    c.box_set(c.stdscr, c.WACS_D_VLINE, null);
    expect(rowsOf(c.stdscr)).toEqual(["┌──┐", "║  ║", "└──┘"]);
  });

  test("a border blanks the other half of a wide glyph that it cuts", () => {
    startScreen(3, 6);
    c.box(filled(c.stdscr, "", "中文字"), 0, 0);
    expect(rowsOf(c.stdscr)[1]).toBe("│ 文 │");
  });
});

describe("lines", () => {
  test("run right or down from the cursor for n cells, and leave the cursor", () => {
    startScreen(4, 5);
    c.move(1, 1);
    expect([c.hline("h", 3), c.vline("v", 2)]).toEqual([c.OK, c.OK]);
    expect(rowsOf(c.stdscr)).toEqual(["     ", " vhh ", " v   ", "     "]);
    expect(c.getyx(c.stdscr)).toEqual([1, 1]);
  });

  test("stop at the edge, and the mv forms move the cursor first", () => {
    startScreen();
    const win = made(c.newwin(3, 4, 0, 0));
    c.mvwhline(win, 0, 2, 0, 1e9);
    c.mvwvline(win, 1, 0, 0, 1e9);
    expect(rowsOf(win)).toEqual(["  ──", "│   ", "│   "]);
    expect(c.getyx(win)).toEqual([1, 0]);
  });

  test("the mv forms fail outside the window, and draw nothing", () => {
    startScreen(1, 2);
    const results = [
      c.mvhline(1, 0, 0, 1),
      c.mvvline(0, 2, 0, 1),
      c.mvwhline(c.stdscr, -1, 0, 0, 1),
      c.mvwvline(c.stdscr, 0, -1, 0, 1),
    ];
    expect(results).toEqual([c.ERR, c.ERR, c.ERR, c.ERR]);
    expect(rowsOf(c.stdscr)).toEqual(["  "]);
  });
});

test("all fail before the screen is initialised", () => {
  const results = [
    c.border(0, 0, 0, 0, 0, 0, 0, 0),
    c.hline(0, 1),
    c.vline(0, 1),
    c.mvhline(0, 0, 0, 1),
    c.mvvline(0, 0, 0, 1),
  ];
  expect(new Set(results)).toEqual(new Set([c.ERR]));
});

test("all fail for a null window", () => {
  startScreen();
  const results = [
    c.wborder(null, 0, 0, 0, 0, 0, 0, 0, 0),
    c.box(null, 0, 0),
    c.whline(null, 0, 1),
    c.wvline(null, 0, 1),
    c.mvwhline(null, 0, 0, 0, 1),
    c.mvwvline(null, 0, 0, 0, 1),
  ];
  expect(new Set(results)).toEqual(new Set([c.ERR]));
});
