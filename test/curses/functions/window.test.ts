import * as c from "react-curses/curses";
import { describe, expect, test } from "vitest";
import { filled, made, rowsOf, startScreen, touchedLines } from "../screen-fixture.js";

const placeOf = (win: c.WINDOW | null) => [...c.getmaxyx(win), ...c.getbegyx(win)];

/** A window, a subwindow and a subwindow of that, with nothing touched. */
function family() {
  const root = made(c.newwin(5, 8, 1, 2));
  const child = made(c.derwin(root, 3, 5, 1, 1));
  const grandchild = made(c.derwin(child, 2, 2, 1, 2));
  for (const win of [root, child, grandchild]) c.untouchwin(win);
  return { root, child, grandchild };
}

describe("newwin", () => {
  test("has the size and origin given, and 0 reaches to the edge of the screen", () => {
    startScreen(6, 12);
    expect(placeOf(c.newwin(2, 3, 4, 5))).toEqual([2, 3, 4, 5]);
    expect(placeOf(c.newwin(0, 3, 4, 5))).toEqual([2, 3, 4, 5]);
    expect(placeOf(c.newwin(1, 0, 4, 5))).toEqual([1, 7, 4, 5]);
    expect(placeOf(c.newwin(0, 0, 0, 0))).toEqual([6, 12, 0, 0]);
  });

  test.each([-1, 1.5, Number.NaN, Number.POSITIVE_INFINITY, 32_768])("gives null for %d", (bad) => {
    startScreen();
    const results = [
      c.newwin(bad, 1, 0, 0),
      c.newwin(1, bad, 0, 0),
      c.newwin(1, 1, bad, 0),
      c.newwin(1, 1, 0, bad),
    ];
    expect(results).toEqual([null, null, null, null]);
  });
});

describe("delwin", () => {
  test("frees the window and leaves its image", async () => {
    const { screen, shown } = startScreen();
    const win = filled(c.newwin(1, 5, 0, 0), "gone");
    c.wrefresh(win);
    expect(c.delwin(win)).toBe(c.OK);
    expect(screen.windows.has(win)).toBe(false);
    c.doupdate();
    expect(await shown()).toEqual(["gone"]);
  });

  test("wants subwindows deleted first", () => {
    startScreen();
    const { root, child, grandchild } = family();
    expect([root, child, grandchild, child, root].map(c.delwin)).toEqual([
      c.ERR,
      c.ERR,
      c.OK,
      c.OK,
      c.OK,
    ]);
  });

  test("fails for null, a deleted window and a look-alike", () => {
    startScreen();
    const win = made(c.newwin(1, 1, 0, 0));
    expect([null, { ...win } as c.WINDOW, win, win].map(c.delwin)).toEqual([
      c.ERR,
      c.ERR,
      c.OK,
      c.ERR,
    ]);
  });
});

describe("mvwin", () => {
  test("moves the corner, of a subwindow too", async () => {
    const { shown } = startScreen();
    const win = filled(c.newwin(1, 3, 0, 0), "abc");
    const sub = c.derwin(win, 1, 1, 0, 1);
    expect([c.mvwin(win, 1, 9), c.mvwin(sub, 0, 0)]).toEqual([c.OK, c.OK]);
    c.wrefresh(win);
    c.wrefresh(sub);
    expect(await shown()).toEqual(["b", "         abc"]);
  });

  test("fails, and stays, for a place off the screen, a pad or null", () => {
    startScreen(6, 12);
    const win = c.newwin(2, 3, 1, 1);
    const results = [
      c.mvwin(win, 5, 0),
      c.mvwin(win, 0, 10),
      c.mvwin(win, -1, 0),
      c.mvwin(c.newpad(1, 1), 0, 0),
      c.mvwin(null, 0, 0),
    ];
    expect(new Set(results)).toEqual(new Set([c.ERR]));
    expect(c.getbegyx(win)).toEqual([1, 1]);
  });
});

describe("subwindows", () => {
  test("subwin counts from the screen and derwin from the parent, to the same effect", () => {
    startScreen();
    const parent = c.newwin(4, 6, 1, 2);
    for (const win of [c.subwin(parent, 2, 3, 2, 4), c.derwin(parent, 2, 3, 1, 2)]) {
      expect([...placeOf(win), ...c.getparyx(win)]).toEqual([2, 3, 2, 4, 1, 2]);
      expect(c.wgetparent(win)).toBe(parent);
    }
    expect([
      c.subwin(parent, 1, 1, 0, 0),
      c.derwin(parent, 4, 1, 1, 0),
      c.derwin(null, 1, 1, 0, 0),
    ]).toEqual([null, null, null]);
  });

  test("share their cells both ways", () => {
    startScreen();
    const { root, grandchild } = family();
    c.waddstr(grandchild, "a");
    c.mvwaddstr(root, 2, 4, "b");
    expect([rowsOf(root)[2], rowsOf(grandchild)[0]]).toEqual(["   ab   ", "ab"]);
  });

  test("a change in one shows through its parent only after touchwin", async () => {
    const { shown } = startScreen();
    c.refresh();
    c.waddstr(c.subwin(c.stdscr, 1, 4, 0, 0), "sub");
    c.refresh();
    expect(await shown()).toEqual([]);
    c.touchwin(c.stdscr);
    c.refresh();
    expect(await shown()).toEqual(["sub"]);
  });

  test("mvderwin shows another part of the parent at the same place", () => {
    startScreen();
    const parent = filled(c.newwin(2, 4, 1, 1), "abcd", "efgh");
    const win = made(c.derwin(parent, 1, 2, 0, 0));
    expect(c.mvderwin(win, 1, 2)).toBe(c.OK);
    expect([rowsOf(win), c.getbegyx(win), c.getparyx(win)]).toEqual([["gh"], [1, 1], [1, 2]]);
    const results = [
      c.mvderwin(win, 2, 0),
      c.mvderwin(win, 0, 3),
      c.mvderwin(win, -1, 0),
      c.mvderwin(parent, 0, 0),
      c.mvderwin(null, 0, 0),
    ];
    expect(new Set(results)).toEqual(new Set([c.ERR]));
  });
});

test("dupwin makes an exact copy that shares nothing", () => {
  startScreen();
  const win = filled(c.newwin(2, 3, 1, 2), "a中");
  c.wattrset(win, c.A_BOLD);
  c.scrollok(win, true);
  c.wmove(win, 1, 1);
  const copy = made(c.dupwin(win));
  const traits = (each: c.WINDOW) => [
    placeOf(each),
    rowsOf(each),
    c.getyx(each),
    c.getattrs(each),
    c.is_scrollok(each),
  ];
  expect(traits(copy)).toEqual(traits(win));
  c.werase(win);
  expect(rowsOf(copy)).toEqual(["a中", "   "]);
  expect(c.dupwin(null)).toBeNull();
});

describe("sync", () => {
  test("wsyncup touches the changed places in every ancestor", () => {
    startScreen();
    const { root, child, grandchild } = family();
    c.mvwaddch(grandchild, 1, 0, "x");
    expect(touchedLines(root)).toEqual([]);
    c.wsyncup(grandchild);
    expect([touchedLines(child), touchedLines(root)]).toEqual([[2], [3]]);
    expect([root.firstChanged[3], root.lastChanged[3]]).toEqual([3, 3]);
  });

  test("syncok does so at every change, and fails for null", () => {
    startScreen();
    const { root, grandchild } = family();
    expect([c.syncok(grandchild, true), c.syncok(null, true)]).toEqual([c.OK, c.ERR]);
    c.waddch(grandchild, "x");
    expect(touchedLines(root)).toEqual([2]);
  });

  test("wsyncdown touches what any ancestor touched, and wrefresh calls it", async () => {
    const { shown } = startScreen();
    const { root, grandchild } = family();
    c.mvwaddch(root, 2, 3, "x");
    c.wsyncdown(grandchild);
    expect(touchedLines(grandchild)).toEqual([0]);
    c.untouchwin(grandchild);
    c.wrefresh(grandchild);
    expect(await shown()).toEqual(["", "", "", "     x"]);
  });

  test("wcursyncup moves the cursor of every ancestor", () => {
    startScreen();
    const { root, child, grandchild } = family();
    c.wmove(grandchild, 1, 1);
    c.wcursyncup(grandchild);
    expect([c.getyx(child), c.getyx(root)]).toEqual([
      [2, 3],
      [3, 4],
    ]);
  });
});

test("with syncok, an echo that scrolls touches the parent, though it also refreshes", () => {
  startScreen(5, 4);
  c.refresh();
  const cell = c.derwin(c.stdscr, 1, 1, 4, 2);
  c.scrollok(cell, true);
  c.syncok(cell, true);
  c.wecho_wchar(cell, "c");
  expect([3, 4].map((y) => c.is_linetouched(c.stdscr, y))).toEqual([false, true]);
});

test("with syncok, an echoed newline touches the parent too", () => {
  startScreen();
  const parent = c.newwin(2, 4, 0, 0);
  const child = c.derwin(parent, 2, 2, 0, 0);
  c.untouchwin(parent);
  c.syncok(child, true);
  c.wechochar(child, "\n");
  expect(c.is_wintouched(parent)).toBe(true);
});

test("with immedok, a string is refreshed at each of its line breaks", () => {
  const { emulator } = startScreen();
  c.refresh();
  c.immedok(c.stdscr, true);
  const before = emulator.writes.length;
  c.addstr("a\nb\nc");
  expect(emulator.writes.length - before).toBe(3);
});
