import * as c from "react-curses/curses";
import { describe, expect, test } from "vitest";
import { memoryInUse } from "../../support/memory.js";
import { filled, made, rowsOf, startScreen } from "../screen-fixture.js";

const BAD_SIZES = [-1, 1.5, Number.NaN, Number.POSITIVE_INFINITY, 10_000_001, 2 ** 32 + 1];

test.each(BAD_SIZES)("a size of %d is refused, and changes nothing", (bad) => {
  startScreen(6, 12);
  const pad = c.newpad(4, 5);
  for (const [lines, columns] of [
    [bad, 1],
    [1, bad],
  ]) {
    const subs = [c.derwin, c.subwin, c.subpad].map((make) => make(pad, lines, columns, 0, 0));
    const windows = [c.newwin(lines, columns, 0, 0), c.newpad(lines, columns), ...subs];
    expect(new Set(windows)).toEqual(new Set([null]));
    const resized = [
      c.wresize(pad, lines, columns),
      c.resize_term(lines, columns),
      c.resizeterm(lines, columns),
    ];
    expect(resized).toEqual([c.ERR, c.ERR, c.ERR]);
  }
  expect([c.getmaxyx(pad), c.getmaxyx(c.stdscr)]).toEqual([
    [4, 5],
    [6, 12],
  ]);
});

test("the caps are 32,767 for windows and columns, and 10,000,000 for a pad's lines", () => {
  startScreen();
  expect(c.getmaxyx(c.newwin(32_767, 32_767, 0, 0))).toEqual([32_767, 32_767]);
  expect(c.getmaxyx(c.newpad(10_000_000, 32_767))).toEqual([10_000_000, 32_767]);
  expect([c.newpad(1, 32_768), c.wresize(c.stdscr, 32_768, 1)]).toEqual([null, c.ERR]);
});

describe("a pad of 1,000,000 by 200 with 1,000 rows written", () => {
  const fill = (pad: c.WINDOW): void => {
    for (let y = 0; y < 1_000_000; y += 1000) c.mvwaddstr(pad, y, 0, `row ${y}`.padEnd(200, "."));
  };

  test.each<[string, (pad: c.WINDOW) => unknown]>([
    ["as it is", () => {}],
    ["given a background", (pad) => c.wbkgd(pad, 46 | c.A_DIM)],
    ["boxed", (pad) => c.box(pad, 0, 0)],
    ["erased and written again", (pad) => [c.werase(pad), fill(pad)]],
    ["scrolled", (pad) => [c.scrollok(pad, true), c.wscrl(pad, 1000)]],
    ["widened", (pad) => c.wresize(pad, 1_000_000, 201)],
  ])("takes under 50 MiB %s", (_name, act) => {
    startScreen();
    const before = memoryInUse();
    const pad = made(c.newpad(1_000_000, 200));
    fill(pad);
    act(pad);
    expect(memoryInUse() - before).toBeLessThan(50 * 2 ** 20);
    expect(c.mvwinnstr(pad, 500_000, 4, 2)).toBe("50");
  });
});

describe("wresize to the same width", () => {
  test("keeps the very rows", () => {
    startScreen();
    const pad = filled(c.newpad(2, 3), "abc");
    const row = pad.grid.read(0);
    c.wresize(pad, 1000, 3);
    expect(pad.grid.read(0)).toBe(row);
  });

  test("gives only the new lines the background, and keeps lines apart", () => {
    startScreen();
    const pad = filled(c.newpad(3, 2), "a");
    c.wbkgdset(pad, ".");
    c.wresize(pad, 5, 2);
    c.mvwaddch(pad, 1, 0, "b");
    c.mvwaddch(pad, 3, 0, "c");
    expect(rowsOf(pad)).toEqual(["a ", "b ", "  ", "c.", ".."]);
  });
});
