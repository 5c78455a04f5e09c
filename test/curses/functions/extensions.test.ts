import * as c from "react-curses/curses";
import { describe, expect, test } from "vitest";
import { readCell } from "../../../src/curses/host.js";
import { filled, made, rowsOf, startScreen } from "../screen-fixture.js";

describe("a clip", () => {
  test.each([
    ["waddstr", (win) => c.mvwaddstr(win, 0, 0, "abcdefghij"), [".....", ".ghi.", "....."]],
    ["whline", (win) => c.mvwhline(win, 1, 0, "-", 5), [".....", ".---.", "....."]],
    ["wvline", (win) => c.mvwvline(win, 0, 2, "|", 3), [".....", "..|..", "....."]],
    ["wborder", (win) => c.box(win, "|", "-"), [".....", ".....", "....."]],
    ["werase", (win) => c.werase(win), [".....", ".   .", "....."]],
    ["wclrtobot", (win) => c.wmove(win, 1, 2) + c.wclrtobot(win), [".....", "..  .", "....."]],
  ])("keeps %s to its rectangle", (_, draw, rows) => {
    startScreen();
    const win = filled(c.newwin(3, 5, 0, 0), ".....", ".....", ".....");
    expect(c.wsetclip(win, 1, 1, 1, 3)).toBe(c.OK);
    draw(win);
    expect(rowsOf(win)).toEqual(rows);
  });

  test("moves the cursor as without, shows no half of a wide character, and can be undone", () => {
    startScreen();
    const win = filled(c.newwin(1, 8, 0, 0), ".......");
    c.wsetclip(win, 0, 1, 1, 4);
    c.waddstr(win, "中文字");
    expect([rowsOf(win), c.getyx(win)]).toEqual([[". 文 .. "], [0, 6]]);
    c.wnoclip(win);
    c.waddstr(win, "x");
    expect(rowsOf(win)).toEqual([". 文 .x "]);
  });
});

describe("a pen", () => {
  test("adds what a pair and the attributes cannot say, until it is put down", () => {
    const { screen } = startScreen();
    const pen = c.newpen({ color: "#102030", strikethrough: true, href: "https://example.com/" });
    c.attron(c.A_BOLD);
    c.wsetpen(c.stdscr, pen);
    expect(c.wgetpen(c.stdscr)).toBe(pen);
    c.addstr("a");
    c.wsetpen(c.stdscr, null);
    c.addstr("b");
    c.refresh();
    expect(readCell(screen, 0, 0)).toMatchObject({
      bold: true,
      color: "#102030",
      strikethrough: true,
      href: "https://example.com/",
    });
    expect(readCell(screen, 0, 1)).toMatchObject({ bold: true, strikethrough: false });
  });

  test("gives the background its colours with wbkgdset_pen", () => {
    const { screen } = startScreen();
    c.wbkgdset_pen(c.stdscr, made(c.newpen({ backgroundColor: "#000080" })));
    c.erase();
    c.addstr("a");
    c.refresh();
    const colors = [0, 1].map((x) => readCell(screen, 0, x).backgroundColor);
    expect(colors).toEqual(["#000080", "#000080"]);
  });

  test.each([{ color: "plaid" }, { underline: "wavy" }, { href: 1 }, null])(
    "is not made of %o",
    (options) => expect(c.newpen(options as c.PenOptions)).toBeNull(),
  );
});

test("wisolate draws with nothing set, and puts all back even after an error", () => {
  startScreen();
  const win = made(c.newwin(1, 4, 0, 0));
  c.wattron(win, c.A_BOLD);
  c.wsetclip(win, 0, 0, 1, 1);
  const draw = () => {
    c.waddstr(win, "ab");
    throw new Error("stop");
  };
  expect(() => c.wisolate(win, draw)).toThrow("stop");
  c.waddstr(win, "xy");
  expect([0, 1].map((x) => c.mvwinch(win, 0, x))).toEqual([0x78 | c.A_BOLD, 0x62]);
});

describe("lines", () => {
  test.each([
    [false, ["┌─│─┐", "─────", "└─│─┘"]],
    [true, ["┌─┬─┐", "├─┼─┤", "└─┴─┘"]],
  ])("join where they meet only under joinok: %s", (joins, rows) => {
    startScreen();
    const win = made(c.newwin(3, 5, 0, 0));
    c.joinok(win, joins);
    c.box(win);
    c.mvwvline(win, 0, 2, 0, 3);
    c.mvwhline(win, 1, 0, 0, 5);
    expect(rowsOf(win)).toEqual(rows);
  });

  test("wjoin gives a line an arm, and leaves text alone", () => {
    startScreen();
    const win = filled(c.newwin(3, 5, 0, 0), "", "  │");
    c.joinok(win, true);
    c.box(win);
    for (const x of [0, 2]) c.wjoin(win, 1, x, "right", c.WACS_HLINE);
    expect(rowsOf(win)[1]).toBe("├ │ │");
  });

  test("wborder_rect may stick out of the window, and leave sides out", () => {
    startScreen();
    const win = made(c.newwin(3, 7, 0, 0));
    c.wborder_rect(win, -1, -1, 3, 3);
    c.wborder_rect(win, 0, 3, 3, 3, false, false);
    expect(rowsOf(win)).toEqual([" │ ─── ", "─┘     ", "   ─── "]);
  });
});

describe("a stack", () => {
  function startStack() {
    const { shown } = startScreen(1, 8);
    const low = filled(c.newwin(1, 8, 0, 0), "aaaaaaa");
    const high = filled(c.newwin(1, 3, 0, 2), "bbb");
    const stack = made(c.newstack(c.newscr));
    expect(c.setstack(stack, [low, high])).toBe(c.OK);
    const refreshed = async (win: c.WINDOW) => {
      c.wrefresh(win);
      return (await shown())[0].trimEnd();
    };
    return { low, high, stack, refreshed };
  }

  test("shows what is echoed to a pad where the pad is", async () => {
    const { low, stack, refreshed } = startStack();
    const pad = filled(c.newpad(1, 3), "ppp");
    c.setstack(stack, [low, pad]);
    c.prefresh(pad, 0, 0, 0, 2, 0, 4);
    c.pechochar(pad, "x");
    expect(await refreshed(low)).toBe("aaxppaa");
  });

  test("keeps its order whichever window is refreshed", async () => {
    const { low, high, stack, refreshed } = startStack();
    expect(await refreshed(low)).toBe("aabbbaa");
    c.mvwaddstr(low, 0, 0, "ccccccc");
    expect(await refreshed(low)).toBe("ccbbbcc");
    c.setstack(stack, [high, low]);
    expect(await refreshed(high)).toBe("ccccccc");
  });

  test("uncovers what lay under a window that moves, even off the screen, or goes", async () => {
    const { low, high, refreshed } = startStack();
    await refreshed(low);
    expect(c.mvwin(high, 0, -1)).toBe(c.OK);
    expect(await refreshed(low)).toBe("bbaaaaa");
    c.delwin(high);
    expect(await refreshed(low)).toBe("aaaaaaa");
  });

  test("shows only the view of a window", async () => {
    const { low, high, refreshed } = startStack();
    c.wsetview(high, 0, 3, 1, 1);
    expect(await refreshed(low)).toBe("aaabaaa");
  });

  test("refuses a subwindow, a window twice, and a window of another stack", async () => {
    const { low, high, stack, refreshed } = startStack();
    expect([
      c.setstack(stack, [low, c.derwin(high, 1, 1, 0, 0)]),
      c.setstack(stack, [low, low]),
      c.setstack(c.newstack(c.newscr), [low]),
    ]).toEqual([c.ERR, c.ERR, c.ERR]);
    expect(await refreshed(low)).toBe("aabbbaa");
  });
});

test("duppad copies a window into a pad, which a resize of the screen leaves alone", () => {
  startScreen(2, 4);
  const copy = made(c.duppad(filled(c.stdscr, "abc")));
  c.resizeterm(1, 2);
  expect([c.is_pad(copy), rowsOf(copy)]).toEqual([true, ["abc ", "    "]]);
});

describe("wscrl_rect", () => {
  test.each([
    [
      [1, 1, 2, 2, 1],
      ["abcd ", "ejkh ", "i  l "],
    ],
    [
      [0, 2, 3, 1, -2],
      ["ab d ", "ef h ", "ijcl "],
    ],
    [
      [-5, -5, 7, 50, 1],
      ["efgh ", "     ", "ijkl "],
    ],
    [
      [0, 0, 2, 1, 9],
      [" bcd ", " fgh ", "ijkl "],
    ],
    [
      [7, 7, 2, 2, 1],
      ["abcd ", "efgh ", "ijkl "],
    ],
  ])("scrolls only its rectangle: %j", ([y, x, lines, columns, n], rows) => {
    startScreen();
    const win = filled(c.newwin(3, 5, 0, 0), "abcd", "efgh", "ijkl");
    c.wrefresh(win);
    expect(c.wscrl_rect(win, y, x, lines, columns, n)).toBe(c.OK);
    c.wrefresh(win);
    expect(rowsOf(win)).toEqual(rows);
    expect(
      rowsOf(c.curscr)
        .slice(0, 3)
        .map((row) => row.slice(0, 5)),
    ).toEqual(rows);
  });

  test("leaves no half of a wide character on either side of an edge", () => {
    startScreen();
    const win = filled(c.newwin(2, 5, 0, 0), "中文", "ab字");
    c.wrefresh(win);
    c.wscrl_rect(win, 0, 1, 2, 2, 1);
    c.wrefresh(win);
    expect(rowsOf(win)).toEqual([" b   ", "a    "]);
    expect(
      rowsOf(c.curscr)
        .slice(0, 2)
        .map((row) => row.slice(0, 5)),
    ).toEqual(rowsOf(win));
  });

  test("refuses what is no rectangle or no count", () => {
    startScreen();
    expect(c.wscrl_rect(c.stdscr, 0, 0, -1, 2, 1)).toBe(c.ERR);
    expect(c.wscrl_rect(c.stdscr, 0, 0, 2, 2, 0.5)).toBe(c.ERR);
  });
});
