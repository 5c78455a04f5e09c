import * as c from "react-curses/curses";
import { expect, test } from "vitest";
import { openSession } from "../input/session.js";
import { made, rowsOf, startScreen } from "../screen-fixture.js";

const TEXT = "Zoë ж 中 😀";
const firstRow = (win = c.stdscr) => rowsOf(win)[0].trimEnd();

test.each<[string, (byte: number) => number]>([
  ["addch", c.addch],
  ["echochar", c.echochar],
  ["printw", (byte) => c.printw("%c", byte)],
])("%s joins the bytes of UTF-8", (_, write) => {
  startScreen();
  for (const byte of Buffer.from(TEXT)) expect(write(byte)).toBe(c.OK);
  expect([firstRow(), c.getcurx(c.stdscr)]).toEqual([TEXT, 11]);
});

test("addch gives back what getch read, in UTF-8 and in Latin-1", async () => {
  for (const encoding of ["utf8", "latin1"] as const) {
    const { type } = openSession(encoding === "latin1" ? { LC_ALL: "de_DE.ISO-8859-1" } : {});
    c.cbreak();
    c.noecho();
    const bytes = Buffer.from("Zoë Ã©", encoding);
    type(bytes);
    for (const _byte of bytes) c.addch(await c.getch());
    expect(firstRow()).toBe("Zoë Ã©");
  }
});

test("insch and pechochar join them too, and each window has its own", () => {
  startScreen();
  const pad = made(c.newpad(1, 5));
  c.mvaddstr(0, 0, "x");
  c.move(0, 0);
  for (const byte of Buffer.from("中")) {
    c.insch(byte | c.A_BOLD);
    c.pechochar(pad, byte);
  }
  expect([firstRow(), firstRow(pad)]).toEqual(["中x", "中"]);
  expect(c.in_wch()).toEqual({ text: "中", attrs: c.A_BOLD, pair: 0 });
});

test("printw pads a byte, stops at a NUL, and takes %lc, a string or a larger number whole", () => {
  startScreen(1, 20);
  c.printw("[%2c%-2c]%lc%c%c", 0xc3, 0xa9, 0xe9, "é", 0x436);
  c.printw("%c%c", 0, 0xff);
  expect(firstRow()).toBe("[ é ]ééж");
});

test("a move drops an unfinished character, and a string after one loses nothing", () => {
  startScreen();
  c.addch(0xc3);
  c.mvaddch(0, 1, 0xa9);
  c.addch(0xe9);
  c.addstr("ab");
  c.addch("é");
  expect(firstRow()).toBe(" M-)abé");
});
