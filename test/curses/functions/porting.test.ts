import * as c from "react-curses/curses";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Emulator } from "../../support/emulator.js";
import { openSession } from "../input/session.js";
import { rowsOf, startScreen } from "../screen-fixture.js";

test("ESCDELAY follows the current screen and set_escdelay", () => {
  const { screen } = openSession({ ESCDELAY: "300" });
  expect(c.ESCDELAY).toBe(300);
  openSession();
  c.set_escdelay(25);
  expect(c.ESCDELAY).toBe(25);
  c.set_term(screen);
  expect(c.ESCDELAY).toBe(300);
});

test("acs_map and the version are those of ncursesw 6.4 on xterm", () => {
  expect([c.acs_map.length, c.acs_map[0], c.acs_map[0x41]]).toEqual([128, 0, 0x400041]);
  const lines = [c.acs_map[0x71], c.NCURSES_ACS("q"), c.NCURSES_ACS(0x71), c.ACS_HLINE];
  expect(lines).toEqual(lines.map(() => 0x400071));
  expect([c.NCURSES_VERSION, c.NCURSES_VERSION_PATCH]).toEqual(["6.4", 20221231]);
});

test("a number does for a bool, and FALSE for a hidden cursor", () => {
  openSession();
  c.keypad(c.stdscr, 2);
  c.nodelay(c.stdscr, 0);
  expect([c.is_keypad(c.stdscr), c.is_nodelay(c.stdscr)]).toEqual([true, false]);
  expect([c.FALSE, c.TRUE, 0].map(c.curs_set)).toEqual([1, 0, 1]);
});

test("%p gives each object an address of its own, and keeps it", () => {
  startScreen(1, 60);
  c.printw("%p %p %p %p", c.stdscr, c.curscr, c.stdscr, null);
  expect(rowsOf(c.stdscr)[0]).toMatch(/^(0x[\da-f]+) (?!\1)0x[\da-f]+ \1 \(nil\) +$/);
  const misfits = [c.printw("%p", "text"), c.printw("%p", 0.5), c.printw("%s", c.stdscr)];
  expect(misfits).toEqual([c.ERR, c.ERR, c.ERR]);
});

describe("wrapper", () => {
  function ownTerminal() {
    const emulator = new Emulator();
    vi.stubGlobal(
      "process",
      Object.create(process, {
        stdin: { value: emulator.stdin },
        stdout: { value: emulator.stdout },
        env: { value: { TERM: "xterm-256color" } },
      }),
    );
    c.wrapper(({ screen }) => onTestFinished(() => c.delscreen(screen)));
    vi.unstubAllGlobals();
    return emulator;
  }

  test("sets the modes, passes the arguments on, and gives the result", () => {
    ownTerminal();
    const main = (win: c.WINDOW, word: string) => {
      c.refresh();
      return [word, c.is_cbreak(), c.is_echo(), c.is_keypad(win), c.COLORS, c.isendwin()];
    };
    expect(c.wrapper(main, "word")).toEqual(["word", 1, 0, true, 256, false]);
    expect(c.isendwin()).toBe(true);
  });

  test("keeps the terminal until a promise has settled", async () => {
    const { stdin } = ownTerminal();
    const key = c.wrapper((win) => c.refresh() === c.OK && c.wgetch(win));
    expect(stdin.isRaw).toBe(true);
    stdin.write("\x1bOA");
    expect([await key, stdin.isRaw]).toEqual([c.KEY_UP, false]);
  });

  test("hands the terminal back before an error goes on", async () => {
    const { stdin } = ownTerminal();
    const fail = () => {
      c.refresh();
      throw new Error("It broke");
    };
    expect(() => c.wrapper(fail)).toThrow("It broke");
    expect(stdin.isRaw).toBe(false);
    await expect(c.wrapper(() => Promise.resolve().then(fail))).rejects.toThrow("It broke");
    expect(stdin.isRaw).toBe(false);
  });
});
