import { describe, expect, test, vi } from "vitest";
import * as curses from "../../../src/curses/index.js";
import { openSession } from "../input/session.js";

const { ERR, OK } = curses;

/** Everything that can be read without waiting. */
async function readAll() {
  curses.nodelay(curses.stdscr, true);
  const codes = [];
  for (let code = await curses.getch(); code !== ERR; code = await curses.getch()) codes.push(code);
  return codes;
}

describe("getch", () => {
  test("shows the window before it waits, and echoes", async () => {
    const { emulator, type } = openSession();
    curses.addstr("name: ");
    const key = curses.getch();
    await emulator.settled();
    expect(emulator.lines()).toEqual(["name:"]);
    type("x");
    await key;
    await emulator.settled();
    expect(emulator.lines()).toEqual(["name: x"]);
  });

  test("places the cursor after a move, and otherwise leaves it with another window", async () => {
    const { emulator, type } = openSession();
    curses.noecho();
    curses.refresh();
    type("ab");
    await curses.mvgetch(3, 4);
    await emulator.settled();
    expect(emulator.cursor()).toEqual([3, 4]);
    curses.wrefresh(curses.newwin(2, 2, 10, 10));
    await curses.getch();
    await emulator.settled();
    expect(emulator.cursor()).toEqual([10, 10]);
  });

  test("puts the terminal's keypad in the window's mode", async () => {
    const { emulator, type } = openSession();
    const win = curses.newwin(1, 1, 0, 0);
    curses.keypad(win, true);
    for (const [reader, isOn] of [
      [win, true],
      [curses.stdscr, false],
    ] as const) {
      type("a");
      await curses.wgetch(reader);
      await emulator.settled();
      expect(emulator.xterm.modes.applicationCursorKeysMode).toBe(isOn);
    }
  });

  test.each([
    [
      "keys that the entry lacks",
      "\x1b[A\x1b[[A\x1b[7~",
      [curses.KEY_UP, curses.KEY_F(1), curses.KEY_HOME],
    ],
    [
      "protocol keys as their usual bytes",
      "\x1b[97;5u\x1b[27u\x1b[98;3u\x1b[27;2;13~",
      [1, 27, 27, 98, 10],
    ],
    ["a paste as its text", "\x1b[200~é\r\x1b[201~", [0xc3, 0xa9, 10]],
    ["no reply, focus report or unwanted mouse report", "\x1b[?1;2c\x1b[I\x1b[<0;1;1Ma", [97]],
  ])("reads %s", async (_what, bytes, codes) => {
    const { type } = openSession();
    curses.keypad(curses.stdscr, true);
    type(bytes);
    expect(await readAll()).toEqual(codes);
  });

  test("a nodelay loop lets input in", async () => {
    const { emulator } = openSession();
    curses.nodelay(curses.stdscr, true);
    expect(await curses.getch()).toBe(ERR);
    setImmediate(() => emulator.stdin.write("q"));
    let code = ERR;
    while (code === ERR) code = await curses.getch();
    expect(code).toBe(113);
  });

  test("loses no key typed between two calls", async () => {
    const { emulator } = openSession();
    emulator.stdin.write("a");
    expect(await curses.getch()).toBe(97);
    await emulator.settled();
    emulator.stdin.write("b");
    await emulator.settled();
    expect(await curses.getch()).toBe(98);
  });

  test("reads made at once are answered in order", async () => {
    const { type } = openSession();
    const reads = Promise.all([curses.getch(), curses.getstr(), curses.get_wch()]);
    type("abc\ré");
    expect(await reads).toEqual([97, "bc", [OK, 0xe9]]);
  });

  test("is woken by ungetch and by a resize", async () => {
    const { emulator } = openSession();
    const reads = Promise.all([curses.getch(), curses.getch()]);
    curses.ungetch("x");
    await emulator.resize(10, 40);
    expect(await reads).toEqual([120, curses.KEY_RESIZE]);
  });

  test("gives what is left and then ERR at the end of input", async () => {
    const { type, keyboard } = openSession();
    const reads = Promise.all([curses.getch(), curses.getch(), curses.getch(), curses.getstr()]);
    type("a\x1b");
    keyboard.end();
    expect(await reads).toEqual([97, 27, ERR, null]);
  });

  test("gives ERR when its screen is deleted", async () => {
    const { screen } = openSession();
    const reads = Promise.all([curses.getstr(), curses.getch()]);
    curses.endwin();
    curses.delscreen(screen);
    expect(await reads).toEqual([null, ERR]);
  });

  test("takes the terminal again after endwin", async () => {
    const { emulator } = openSession();
    curses.refresh();
    curses.endwin();
    const key = curses.getch();
    emulator.stdin.write("a");
    expect([await key, curses.isendwin()]).toEqual([97, false]);
  });

  test("each screen has its own input", async () => {
    const [first, second] = [openSession(), openSession()];
    const reads = Promise.all([first, second].map(({ screen }) => curses.wgetch(screen.stdscr)));
    second.type("2");
    first.type("1");
    expect(await reads).toEqual([49, 50]);
  });

  test("get_wch follows the locale, and marks malformed text", async () => {
    openSession({ LANG: "de_DE.ISO-8859-1" }).type(Uint8Array.of(0xe9));
    expect(await curses.get_wch()).toEqual([OK, 0xe9]);
    openSession().type(Uint8Array.of(0xe9, 0x61));
    expect([await curses.get_wch(), await curses.get_wch()]).toEqual([
      [OK, 0xfffd],
      [OK, 0x61],
    ]);
  });
});

describe("signals", () => {
  test.each([
    ["\x03", "SIGINT"],
    ["\x1b[99;5u", "SIGINT"],
    ["\x1c", "SIGQUIT"],
    ["\x1a", "SIGTSTP"],
  ])("%j raises %s, flushing what was typed ahead, but not in raw mode", async (key, signal) => {
    const { screen, type } = openSession();
    const interrupt = vi.spyOn(screen.terminal, "interrupt").mockReturnValue(true);
    type(`a${key}b`);
    expect(await readAll()).toEqual([98]);
    curses.noqiflush();
    type(`a${key}b`);
    expect(await readAll()).toEqual([97, 98]);
    curses.raw();
    type(key);
    expect(await readAll()).toHaveLength(1);
    expect(interrupt.mock.calls).toEqual([[signal], [signal]]);
  });

  test("on a terminal that is not the process's own, Ctrl-C is a key", async () => {
    openSession().type("\x03");
    expect(await readAll()).toEqual([3]);
  });
});

describe("getstr", () => {
  test.each(["e\u0301", "👨‍👩‍👧", "🇳🇴", "❤️", "中"])("erases %s whole", async (cluster) => {
    const { emulator, type } = openSession();
    type(`a${cluster}\x7fb${cluster}\x08\r`);
    expect(await curses.getstr()).toBe("ab");
    await emulator.settled();
    expect(emulator.lines()).toEqual(["ab"]);
  });

  test("keeps its line through a resize, which the next read reports", async () => {
    const { emulator, type } = openSession();
    const line = curses.getstr();
    type("ab");
    await emulator.resize(10, 40);
    type("c\r");
    expect([await line, await curses.getch()]).toEqual(["abc", curses.KEY_RESIZE]);
  });

  test("echoes a long paste in one frame, with one bell for what does not fit", async () => {
    const { emulator, type } = openSession();
    const line = curses.getnstr(500);
    await emulator.settled();
    const before = emulator.writes.length;
    type("x".repeat(600));
    await emulator.settled();
    expect(emulator.writes.slice(before).map((write) => write === "\x07")).toEqual([false, true]);
    type("\r");
    expect(await line).toHaveLength(500);
  });
});

describe("the mouse", () => {
  test("is captured only while the mask asks for it", async () => {
    const { emulator } = openSession();
    const modes = [];
    for (const mask of [0, curses.BUTTON1_CLICKED, curses.REPORT_MOUSE_POSITION, 0]) {
      curses.mousemask(mask);
      await readAll();
      await emulator.settled();
      modes.push(emulator.xterm.modes.mouseTrackingMode);
    }
    expect(modes).toEqual(["none", "vt200", "any", "none"]);
  });

  test("gives each event its own KEY_MOUSE, in order among the keys", async () => {
    const { type } = openSession();
    const old: number[] = [];
    curses.keypad(curses.stdscr, true);
    curses.mousemask(curses.ALL_MOUSE_EVENTS);
    curses.mousemask(curses.ALL_MOUSE_EVENTS, old);
    expect(old).toEqual([curses.ALL_MOUSE_EVENTS]);
    type("\x1b[<0;1;1M\x1b[<0;1;1m\x1b[<0;1;1M\x1b[<0;5;1ma");
    for (const bstate of [
      curses.BUTTON1_CLICKED,
      curses.BUTTON1_PRESSED,
      curses.BUTTON1_RELEASED,
    ]) {
      expect([await curses.getch(), curses.getmouse()?.bstate]).toEqual([curses.KEY_MOUSE, bstate]);
    }
    expect(await curses.getch()).toBe(97);
  });

  test("is absent on a vt100", () => {
    openSession({ TERM: "vt100" });
    expect([curses.has_mouse(), curses.mousemask(-1)]).toEqual([false, 0]);
  });

  test("places are tested against windows and pads, and converted", () => {
    openSession();
    const win = curses.newwin(2, 3, 5, 10);
    const inside = [
      [5, 10],
      [6, 12],
      [4, 10],
      [7, 10],
      [5, 13],
    ].map(([y, x]) => curses.wenclose(win, y, x));
    expect(inside).toEqual([true, true, false, false, false]);
    expect(curses.wmouse_trafo(win, 6, 12, false)).toEqual([1, 2]);
    expect(curses.wmouse_trafo(win, 1, 2, true)).toEqual([6, 12]);
    expect(curses.wmouse_trafo(win, 2, 2, true)).toBeNull();
    const pad = curses.newpad(100, 100);
    curses.prefresh(pad, 50, 20, 1, 1, 3, 3);
    expect(curses.wmouse_trafo(pad, 2, 2, false)).toEqual([51, 21]);
    expect(curses.wenclose(pad, 4, 2)).toBe(false);
  });
});

test("the getters follow the modes", () => {
  openSession();
  const modes = () => [curses.is_cbreak(), curses.is_raw(), curses.is_echo(), curses.is_nl()];
  expect(modes()).toEqual([1, 0, 1, 1]);
  for (const set of [curses.raw, curses.noecho, curses.nonl]) set();
  expect(modes()).toEqual([1, 1, 0, 0]);
  curses.noraw();
  expect(modes()).toEqual([0, 0, 0, 0]);
});

test.each([null, undefined, Number.NaN, 1.5, 1e99, "ab", {}])("%s is refused", async (value) => {
  openSession();
  const bad = value as never;
  const statuses = [
    await curses.wgetch(bad),
    await curses.mvgetch(bad, 0),
    (await curses.wget_wch(bad))[0],
    ...[curses.ungetch, curses.unget_wch, curses.halfdelay, curses.ungetmouse].map((f) => f(bad)),
    ...[curses.keypad, curses.nodelay, curses.notimeout, curses.keyok].map((f) => f(bad, true)),
    curses.define_key("zz", bad),
  ];
  expect(statuses).toEqual(statuses.map(() => ERR));
  const nulls = [
    await curses.wgetstr(bad),
    curses.keyname(bad),
    curses.key_name(bad),
    curses.keybound(bad, 0),
    curses.mouse_trafo(bad, 0, true),
  ];
  expect(nulls).toEqual(nulls.map(() => null));
});
