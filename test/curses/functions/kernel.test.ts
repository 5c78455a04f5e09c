import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as c from "../../../src/curses/index.js";
import { modesOf } from "../../support/modes.js";
import { openSession } from "../input/session.js";

// The values are those of ncursesw 6.4.

test("with no screen, all but napms give ERR", () => {
  const calls = [
    ...[c.def_prog_mode, c.def_shell_mode, c.reset_prog_mode, c.reset_shell_mode, c.savetty],
    ...[c.resetty, c.beep, c.flash, c.erasechar, c.killchar, c.endwin, c.curs_set, c.delay_output],
  ];
  expect(calls.map((call) => call(1))).toEqual(calls.map(() => c.ERR));
  expect(c.napms(-1)).toBe(c.OK);
  c.setsyx(1, 1);
  expect(c.getsyx()).toEqual([-1, -1]);
});

describe("curs_set", () => {
  test("gives the previous state, and refuses any other", () => {
    openSession();
    expect([1, 0, 0, 2, 3, -1, 0.5, 1].map(c.curs_set)).toEqual([1, 1, 0, 0, -1, -1, -1, 2]);
  });

  test("acts at once, is undone by endwin and redone by a refresh", async () => {
    const { emulator } = openSession();
    const hidden = [];
    for (const step of [c.refresh, () => c.curs_set(0), c.endwin, c.refresh]) {
      step();
      await emulator.settled();
      hidden.push(modesOf(emulator).isCursorHidden);
    }
    expect(hidden).toEqual([false, true, false, true]);
  });

  test("gives ERR where the terminal cannot, and changes nothing", () => {
    const { screen } = openSession({ TERM: "vt100" });
    expect(c.curs_set(0)).toBe(c.ERR);
    expect(screen.terminal.cursorVisibility).toBe(1);
  });
});

test("reset_shell_mode frees the tty until reset_prog_mode or a read", async () => {
  const { emulator } = openSession();
  c.mvaddstr(0, 0, "still here");
  c.refresh();
  expect([c.def_prog_mode(), c.def_shell_mode(), c.reset_shell_mode()]).toEqual([0, 0, 0]);
  expect([emulator.stdin.isRaw, c.isendwin()]).toEqual([false, false]);
  c.reset_prog_mode();
  expect(emulator.stdin.isRaw).toBe(true);
  c.reset_shell_mode();
  emulator.stdin.write("a");
  c.noecho();
  expect(await c.getch()).toBe(97);
  await emulator.settled();
  expect(emulator.lines()).toEqual(["still here"]);
});

test("reset_prog_mode does not undo endwin", () => {
  const { emulator } = openSession();
  c.endwin();
  c.reset_prog_mode();
  expect([emulator.stdin.isRaw, c.isendwin()]).toEqual([false, true]);
});

test("resetty brings back the input mode, and not the echo", () => {
  openSession();
  c.resetty();
  expect(c.is_cbreak()).toBe(1);
  c.nocbreak();
  c.savetty();
  c.raw();
  c.noecho();
  c.resetty();
  expect([c.is_raw(), c.is_cbreak(), c.is_echo()]).toEqual([0, 0, 0]);
  expect([c.erasechar(), c.killchar()]).toEqual([127, 21]);
});

test("setsyx places the cursor of the next update", async () => {
  const { emulator } = openSession();
  c.setsyx(3, 4);
  c.doupdate();
  await emulator.settled();
  expect(emulator.cursor()).toEqual([3, 4]);
  c.setsyx(-1, -1);
  expect(c.getsyx()).toEqual([-1, -1]);
  c.setsyx(300, 4);
  expect(c.getsyx()).toEqual([3, 4]);
});

test("napms sleeps at least as long as it is told, and never for ever", () => {
  const start = performance.now();
  expect(c.napms(25)).toBe(c.OK);
  expect(performance.now() - start).toBeGreaterThanOrEqual(25);
  expect([Number.NaN, Number.POSITIVE_INFINITY].map(c.napms)).toEqual([c.ERR, c.ERR]);
});

describe("alerts", () => {
  test("beep rings the bell, and so does flash where there is no flash", () => {
    const { emulator } = openSession({ TERM: "vt100" });
    expect([c.beep(), c.flash()]).toEqual([c.OK, c.OK]);
    expect(emulator.writes).toEqual(["\x07", "\x07"]);
  });

  test.each([
    ["its pause", () => vi.advanceTimersByTime(100)],
    ["endwin", c.endwin],
  ])("a flash ends with %s", (_what, finish) => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const { emulator } = openSession();
    c.flash();
    expect(emulator.writes).toEqual(["\x1b[?5h"]);
    finish();
    expect(emulator.writes).toEqual(["\x1b[?5h", "\x1b[?5l"]);
    vi.runAllTimers();
    expect(emulator.writes).toHaveLength(2);
  });
});
