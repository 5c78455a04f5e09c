import { expect, onTestFinished, test, vi } from "vitest";
import * as c from "../../../src/curses/index.js";
import { Emulator } from "../../support/emulator.js";
import { modesOf } from "../../support/modes.js";
import { made } from "../screen-fixture.js";

function open(rows = 5, columns = 20, type = "xterm-256color") {
  const emulator = new Emulator(rows, columns);
  const screen = made(c.newterm(type, emulator.stdout, emulator.stdin));
  onTestFinished(() => c.delscreen(screen));
  const shown = () => emulator.settled().then(() => emulator.lines());
  return { emulator, screen, shown };
}

test("endwin gives the shell's screen back, and a refresh takes the terminal again", async () => {
  const { emulator, shown } = open();
  emulator.stdout.write("$ app");
  const before = modesOf(emulator);
  c.keypad(c.stdscr, true);
  c.attron(c.A_BOLD);
  c.addstr("hello");
  c.refresh();
  expect([await shown(), c.isendwin(), emulator.stdin.isRaw]).toEqual([["hello"], false, true]);
  expect([c.endwin(), c.endwin()]).toEqual([c.OK, c.OK]);
  expect([await shown(), c.isendwin(), emulator.stdin.isRaw]).toEqual([["$ app"], true, false]);
  expect(modesOf(emulator)).toEqual(before);
  c.refresh();
  expect([await shown(), c.isendwin(), emulator.stdin.isRaw]).toEqual([["hello"], false, true]);
});

test("set_term moves the live bindings and the functions to another screen", async () => {
  const first = open(5, 20);
  const second = open(7, 30, "vt100");
  expect([c.LINES, c.COLS, c.termname()]).toEqual([7, 30, "vt100"]);
  expect(c.set_term(first.screen)).toBe(second.screen);
  expect([c.LINES, c.COLS, c.termname()]).toEqual([5, 20, "xterm-256color"]);
  c.addstr("first");
  c.refresh();
  expect([await first.shown(), await second.shown()]).toEqual([["first"], []]);
});

test("delscreen deletes the windows, and lets go of the streams", async () => {
  const { emulator, screen } = open();
  const win = c.newwin(1, 1, 0, 0);
  c.refresh();
  c.delscreen(screen);
  await emulator.settled();
  expect([c.stdscr, c.waddstr(win, "a"), c.refresh()]).toEqual([null, c.ERR, c.ERR]);
  expect(modesOf(emulator).screen).toBe("normal");
  expect([emulator.stdout.eventNames(), emulator.stdin.listenerCount("data")]).toEqual([[], 0]);
  c.set_term(screen);
  expect(c.stdscr).toBeNull();
});

test("newterm gives null for what is not a stream or a name", () => {
  const { stdout } = new Emulator();
  const bad = {} as never;
  const screens = [
    c.newterm("xterm", bad),
    c.newterm(bad, stdout),
    c.newterm("xterm", stdout, bad),
  ];
  expect(screens).toEqual([null, null, null]);
});

test.each([
  [0, 0, {}, [24, 80]],
  [0, 0, { LINES: "30", COLUMNS: "100" }, [30, 100]],
  [5, 20, { LINES: "30", COLUMNS: "100" }, [5, 20]],
  [-1, Number.NaN, { LINES: "many" }, [24, 80]],
  [1, 1e9, {}, [1, 4096]],
])("a stream of %d by %d, with %j, makes a screen of %j", (rows, columns, env, size) => {
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const [name, value] of Object.entries({ LINES: "", COLUMNS: "", ...env })) {
    vi.stubEnv(name, value);
  }
  const screen = c.newterm("xterm", { write: () => true, rows, columns });
  expect([c.LINES, c.COLS]).toEqual(size);
  c.delscreen(screen);
});

test("without use_env, the size is the entry's", () => {
  c.use_env(false);
  open();
  c.use_env(true);
  expect([c.LINES, c.COLS]).toEqual([24, 80]);
});

test("after filter, the screen is the line below the prompt", async () => {
  c.filter();
  const { emulator, shown } = open();
  c.nofilter();
  emulator.stdout.write("$ app\n");
  c.addstr("one line");
  c.refresh();
  c.endwin();
  expect([c.LINES, await shown()]).toEqual([1, ["$ app", "one line"]]);
});

test("a dumb terminal gets the last screen as text", () => {
  const { emulator } = open(5, 20, "dumb");
  c.mvaddstr(1, 2, "hello");
  c.refresh();
  c.endwin();
  expect(emulator.writes).toEqual(["\n  hello\n"]);
});
