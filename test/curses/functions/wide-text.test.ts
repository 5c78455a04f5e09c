import * as c from "react-curses/curses";
import { describe, expect, test } from "vitest";
import { mendSeam } from "../../../src/curses/cells/cell.js";
import { ArgumentSource } from "../../oracle/arguments.js";
import { WEIGHTED_CALLS } from "../../oracle/calls.js";
import { Machine } from "../../oracle/machine.js";
import { seeded } from "../../support/random.js";
import { filled, made, rowsOf, startScreen } from "../screen-fixture.js";

type Act = (win: c.WINDOW, glyph: string) => unknown;

const WIDE = ["中", "か\u3099", "👩‍👩‍👧", "👍🏽", "🇬🇧", "❤\ufe0f"];
const NARROW = ["e\u0301", "ก\u0e48", `a${"\u0301".repeat(9)}`];

/** Each operation starts from `aWWbb` in six columns, where `W` is the glyph and takes two. */
const EDITS: [name: string, act: Act, expected: string][] = [
  ["waddch on the left half", (win) => c.mvwaddch(win, 0, 1, "x"), "ax bb "],
  ["waddch on the right half", (win) => c.mvwaddch(win, 0, 2, "x"), "a xbb "],
  ["waddstr one column on", (win, glyph) => c.mvwaddstr(win, 0, 2, glyph), "a Wb "],
  ["wadd_wch one column back", (win, glyph) => c.mvwadd_wch(win, 0, 0, glyph), "W bb "],
  ["waddchstr", (win) => c.mvwaddchstr(win, 0, 0, ["x", "y"]), "xy bb "],
  ["wadd_wchstr at the edge", (win, glyph) => c.mvwadd_wchstr(win, 0, 3, [glyph, glyph]), "aWW "],
  ["winsch before it", (win) => c.winsch(win, "x"), "xaWbb"],
  ["winsch inside it", (win) => c.mvwinsch(win, 0, 2, "x"), "a x bb"],
  ["winsstr of it", (win, glyph) => c.winsstr(win, glyph), "WaWb"],
  ["winsstr that pushes half off", (win) => c.winsstr(win, "1234"), "1234a "],
  ["wins_wch in the last column", (win, glyph) => c.mvwins_wch(win, 0, 5, glyph), "aWbb "],
  ["wdelch before it", (win) => c.wdelch(win), "Wbb  "],
  ["wdelch of a half", (win) => c.mvwdelch(win, 0, 2), "a bb  "],
  ["wclrtoeol", (win) => [c.wmove(win, 0, 2), c.wclrtoeol(win)], "a     "],
  ["wclrtobot", (win) => [c.wmove(win, 0, 2), c.wclrtobot(win)], "a     "],
  ["whline", (win) => c.whline(win, "-", 2), "-- bb "],
  ["wvline_set", (win) => c.mvwvline_set(win, 0, 2, "|", 1), "a |bb "],
  ["whline_set of it", (win, glyph) => c.mvwhline_set(win, 0, 3, glyph, 1), "aW b "],
  ["wchgat of a half", (win) => c.wchgat(win, 2, c.A_BOLD, 0), "aWbb "],
  ["wbkgd", (win) => c.wbkgd(win, "."), "aWbb."],
  ["wresize", (win) => c.wresize(win, 1, 2), "a "],
  ["werase of a subwindow", (win) => c.werase(c.derwin(win, 1, 2, 0, 2)), "a   b "],
  ["copywin of a half", (win) => c.copywin(c.dupwin(win), win, 0, 2, 0, 4, 0, 5, false), "aWb b"],
  ["copywin of the whole", (win) => c.copywin(c.dupwin(win), win, 0, 1, 0, 4, 0, 5, true), "aWbW"],
];

describe.each(WIDE)("the wide glyph %s", (glyph) => {
  test.each(EDITS)("%s", (_name, act, expected) => {
    startScreen();
    const win = filled(c.newwin(1, 6, 0, 0), `a${glyph}bb`);
    act(win, glyph);
    expect(rowsOf(win)).toEqual([expected.replaceAll("W", glyph)]);
  });

  test.each([
    ["xy", "xyW."],
    ["x", "xW ."],
    ["xyz", "xyz ."],
  ])("across a subwindow's edge is judged once %s is inserted", (text, expected) => {
    startScreen();
    const win = filled(c.newwin(1, 5, 0, 0), `${glyph}${glyph}.`);
    c.winsstr(c.derwin(win, 1, 3, 0, 0), text);
    expect(rowsOf(win)).toEqual([expected.replace("W", glyph)]);
  });

  test("wraps whole, and does not fit one column", () => {
    startScreen();
    expect(rowsOf(filled(c.newwin(2, 3, 0, 0), `ab${glyph}`))).toEqual(["ab ", `${glyph} `]);
    expect(c.waddstr(c.newwin(3, 1, 0, 0), glyph)).toBe(c.ERR);
  });
});

test.each([...WIDE, ...NARROW])(
  "%s stays one glyph as lines move and windows are copied",
  (glyph) => {
    startScreen();
    const win = filled(c.newwin(3, 6, 0, 0), "", `a${glyph}`);
    c.scrollok(win, true);
    c.wscrl(win, -1);
    c.wdeleteln(c.derwin(win, 3, 4, 0, 0));
    c.wresize(win, 4, 8);
    c.overlay(c.dupwin(win), c.stdscr);
    expect(c.mvin_wch(1, 1)?.text).toBe(glyph);
    expect(c.mvinstr(1, 0)?.trimEnd()).toBe(`a${glyph}`);
  },
);

test("a mark joins the glyph before the cursor, across a wrap, and is shown", async () => {
  const { shown } = startScreen(3, 2);
  c.addstr("ae");
  c.refresh();
  c.add_wch("\u0301");
  c.refresh();
  expect(await shown()).toEqual(["ae\u0301"]);
});

test("a cluster in the last cell keeps its marks, and an inserted one takes one cell", () => {
  startScreen(1, 3);
  expect(c.addstr("abe\u0301")).toBe(c.ERR);
  expect(rowsOf(c.stdscr)).toEqual(["abe\u0301"]);
  c.mvinsstr(0, 0, "o\u0323");
  expect(rowsOf(c.stdscr)).toEqual(["o\u0323ab"]);
});

test("a window or the screen's edge that cuts a wide glyph shows a blank", async () => {
  const { shown } = startScreen(2, 7);
  c.wnoutrefresh(filled(c.newwin(1, 9, 0, 0), "中文字画"));
  c.wnoutrefresh(filled(c.newwin(1, 2, 0, 1), "xy"));
  const cut = c.derwin(filled(c.newwin(1, 7, 1, 0), "中文字"), 1, 4, 0, 1);
  c.wrefresh(made(cut));
  expect(await shown()).toEqual([" xy 字", "  文"]);
});

function holdsHalf({ grid }: c.WINDOW): boolean {
  return grid.rows.some((row) => {
    const seams = Array.from({ length: grid.width + 1 }, (_, x) => x);
    const copy = row?.slice();
    return copy !== undefined && seams.some((x) => mendSeam(copy, x) >= 0);
  });
}

test("no random program, not even one that ncurses cannot run, leaves half a glyph", () => {
  for (let seed = 0; seed < 100; seed++) {
    const random = seeded(seed);
    const machine = new Machine({ lines: 4, columns: 7, hasColors: true, hasWideText: true });
    const source = new ArgumentSource(random, machine, true);
    for (let step = 0; step < 100; step++) {
      const call = random.pick(WEIGHTED_CALLS);
      if (machine.hasRoomFor(call)) machine.run({ call, args: source.argumentsFor(call) });
      if ([...machine.screen.windows].some(holdsHalf)) expect.fail(`Seed ${seed}: ${call.name}`);
    }
    machine.close();
  }
});

test("add_wchnstr of nothing on the right half of a wide character touches as ncurses does", () => {
  startScreen(1, 6);
  c.mvaddstr(0, 0, "文文");
  c.refresh();
  c.mvadd_wchnstr(0, 1, [], 1);
  expect(rowsOf(c.stdscr)).toEqual(["  文  "]);
  expect([c.stdscr.firstChanged[0], c.stdscr.lastChanged[0]]).toEqual([0, 2]);
});

test("the half that copywin blanks joins the changes, also from a rectangle above the window", () => {
  startScreen();
  const win = filled(c.newwin(1, 6, 0, 0), "a中bb");
  c.wnoutrefresh(win);
  c.mvwaddch(win, 0, 4, "c");
  c.copywin(c.newwin(2, 1, 0, 0), win, 0, 0, -1, 2, 0, 2, false);
  c.wnoutrefresh(win);
  expect(rowsOf(c.newscr)[0].trimEnd()).toBe("a  bc");
});

test("a viewport that starts inside a wide glyph blanks it, even if the screen has it whole", () => {
  startScreen();
  const pad = filled(c.newpad(1, 4), "中ab");
  c.pnoutrefresh(pad, 0, 0, 0, 0, 0, 3);
  c.pnoutrefresh(pad, 0, 1, 0, 1, 0, 3);
  expect(rowsOf(c.newscr)[0].trimEnd()).toBe("  ab");
});
