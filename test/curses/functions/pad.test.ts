import * as c from "react-curses/curses";
import { describe, expect, test, vi } from "vitest";
import { filled, made, rowsOf, startScreen } from "../screen-fixture.js";

const alphabet = () => filled(c.newpad(4, 20), "abcdef", "ghijkl", "mnopqr", "stuvwx");

test("newpad makes a pad that may be larger than the screen, or gives null", () => {
  startScreen(2, 2);
  const pad = c.newpad(100, 300);
  expect([c.getmaxyx(pad), c.is_pad(pad)]).toEqual([[100, 300], true]);
  for (const bad of [0, -1, 1.5, Number.NaN, 10_000_001]) {
    expect([c.newpad(bad, 1), c.newpad(1, bad)]).toEqual([null, null]);
  }
});

test("a pad is never refreshed by itself, nor by wrefresh", async () => {
  const { shown } = startScreen();
  const pad = alphabet();
  c.prefresh(pad, 0, 0, 0, 0, 0, 5);
  c.scrollok(pad, true);
  c.immedok(pad, true);
  c.scroll(pad);
  expect([c.wrefresh(pad), c.wnoutrefresh(pad), c.wechochar(pad, "!")]).toEqual([
    c.ERR,
    c.ERR,
    c.OK,
  ]);
  c.doupdate();
  expect(await shown()).toEqual(["abcdef"]);
});

describe("subpad", () => {
  test("is placed on its parent, and changes to either affect both", () => {
    startScreen();
    const pad = alphabet();
    c.prefresh(pad, 0, 0, 2, 2, 3, 3);
    const sub = made(c.subpad(pad, 2, 2, 1, 3));
    c.waddch(sub, "1");
    c.mvwaddch(pad, 2, 4, "2");
    expect([rowsOf(sub), rowsOf(pad)[1].trim(), c.is_pad(sub)]).toEqual([
      ["1k", "p2"],
      "ghi1kl",
      true,
    ]);
  });

  test("must fit inside a pad, and be deleted before it", () => {
    startScreen();
    const pad = alphabet();
    const misfits = [
      c.subpad(pad, 4, 1, 1, 0),
      c.subpad(pad, 1, 20, 0, 1),
      c.subpad(pad, 1, 1, -1, 0),
      c.subpad(c.stdscr, 1, 1, 0, 0),
    ];
    expect(misfits).toEqual([null, null, null, null]);
    const sub = c.subpad(pad, 1, 1, 0, 0);
    expect([pad, sub, pad].map(c.delwin)).toEqual([c.ERR, c.OK, c.OK]);
  });

  test("its changes show with the parent after touchwin", async () => {
    const { shown } = startScreen();
    const pad = alphabet();
    c.prefresh(pad, 0, 0, 0, 0, 0, 5);
    c.waddch(c.subpad(pad, 1, 2, 0, 2), "!");
    c.touchwin(pad);
    c.prefresh(pad, 0, 0, 0, 0, 0, 5);
    expect(await shown()).toEqual(["ab!def"]);
  });
});

describe("prefresh", () => {
  test("shows as much of the pad as the screen rectangle holds", async () => {
    const { shown } = startScreen();
    expect(c.prefresh(alphabet(), 1, 2, 1, 4, 2, 6)).toBe(c.OK);
    expect(await shown()).toEqual(["", "    ijk", "    opq"]);
  });

  test("pnoutrefresh waits for doupdate", async () => {
    const { shown } = startScreen();
    expect(c.pnoutrefresh(alphabet(), 0, 0, 0, 0, 0, 1)).toBe(c.OK);
    expect(await shown()).toEqual([]);
    c.doupdate();
    expect(await shown()).toEqual(["ab"]);
  });

  test("takes negative minimums for zero", async () => {
    const { shown } = startScreen();
    expect(c.prefresh(alphabet(), -1, -2, -3, -4, 1, 1)).toBe(c.OK);
    expect(await shown()).toEqual(["ab", "gh"]);
  });

  test("fails for rectangles outside the screen or the pad, and for what is no pad", () => {
    startScreen(3, 12);
    const pad = alphabet();
    const results = [
      c.prefresh(pad, 0, 0, 0, 0, 3, 1),
      c.prefresh(pad, 0, 0, 0, 0, 1, 12),
      c.prefresh(pad, 4, 0, 0, 0, 1, 1),
      c.prefresh(pad, 0, 0, 2, 0, 1, 1),
      c.prefresh(c.stdscr, 0, 0, 0, 0, 1, 1),
      c.prefresh(null, 0, 0, 0, 0, 1, 1),
    ];
    expect(new Set(results)).toEqual(new Set([c.ERR]));
  });

  test("blanks a wide glyph that the viewport cuts", async () => {
    const { shown } = startScreen();
    filled(c.stdscr, "......");
    c.refresh();
    c.prefresh(filled(c.newpad(1, 8), "中文字"), 0, 1, 0, 1, 0, 4);
    expect(await shown()).toEqual([". 文 ."]);
  });

  test("reads only the rows in view", () => {
    startScreen();
    const pad = made(c.newpad(1_000_000, 10));
    const read = vi.spyOn(pad.grid, "read");
    c.pnoutrefresh(pad, 500_000, 0, 0, 0, 2, 9);
    expect(read.mock.calls.flat()).toEqual([500_000, 500_001, 500_002]);
  });

  test("tells the updater how far the same viewport scrolled, as does wscrl", () => {
    const { screen } = startScreen();
    const hint = vi.spyOn(screen.updater, "hintScroll");
    const pad = c.newpad(20, 10);
    c.prefresh(pad, 0, 0, 1, 2, 4, 7);
    c.prefresh(pad, 2, 0, 1, 2, 4, 7);
    c.prefresh(pad, 3, 0, 0, 2, 4, 7);
    const win = c.newwin(4, 5, 1, 3);
    c.scrollok(win, true);
    c.wscrl(win, -1);
    c.wscrl(win, -1);
    c.wrefresh(win);
    c.wrefresh(win);
    expect(hint.mock.calls).toEqual([
      [1, 2, 5, 8, 2],
      [1, 3, 5, 8, -2],
    ]);
  });
});

describe.each([
  ["pechochar", c.pechochar, "!"],
  ["pecho_wchar", c.pecho_wchar, "ж"],
  ["pechowchar", c.pechowchar, "é"],
])("%s", (_name, echo, text) => {
  test("adds, then refreshes the pad where it last showed", async () => {
    const { shown } = startScreen();
    const pad = alphabet();
    c.prefresh(pad, 1, 1, 1, 2, 1, 4);
    c.wmove(pad, 1, 2);
    expect(echo(pad, text)).toBe(c.OK);
    expect(await shown()).toEqual(["", `  h${text}j`]);
  });

  test("adds and refreshes a window, and fails for null", async () => {
    const { shown } = startScreen();
    expect([echo(c.stdscr, text), echo(null, text)]).toEqual([c.OK, c.ERR]);
    expect(await shown()).toEqual([text]);
  });
});

test("reading from a pad neither refreshes it nor echoes into it, as in ncurses", async () => {
  const { shown } = startScreen();
  const pad = alphabet();
  c.prefresh(pad, 0, 0, 0, 0, 0, 5);
  c.cbreak();
  c.echo();
  c.ungetch(0x21);
  expect(await c.wgetch(pad)).toBe(0x21);
  c.doupdate();
  expect([rowsOf(pad)[0].trim(), await shown()]).toEqual(["abcdef", ["abcdef"]]);
});

test("a pad in a panel shows where it last did, and keeps its place in the stack", async () => {
  const { shown } = startScreen(3, 8);
  const update = () => {
    c.update_panels();
    c.doupdate();
    return shown();
  };
  const pad = alphabet();
  const panel = c.new_panel(pad);
  expect(await update()).toEqual([]);
  c.prefresh(pad, 1, 1, 1, 2, 2, 5);
  c.new_panel(filled(c.newwin(1, 2, 2, 3), "**"));
  await update();
  c.mvwaddstr(pad, 1, 1, "H");
  expect(await update()).toEqual(["", "  Hijk", "  n**q"]);
  c.hide_panel(panel);
  expect(await update()).toEqual(["", "", "   **"]);
  c.show_panel(panel);
  expect(await update()).toEqual(["", "  Hijk", "  nopq"]);
  expect(c.wrefresh(pad)).toBe(c.ERR);
});
