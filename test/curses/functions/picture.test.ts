import * as curses from "react-curses/curses";
import { expect, test } from "vitest";
import { pixelsOf } from "../../support/pictures.js";
import { filled, made, rowsOf, startScreen } from "../screen-fixture.js";

const { ERR, OK, newpicture, waddpicture } = curses;
const STRIPES = pixelsOf("R", "B", "R", "B");

test("a picture is cut by the edges and the clip, and leaves the cursor", () => {
  startScreen();
  const win = filled(curses.newwin(3, 5, 0, 0), "a中bc", "defgh", "ijkl");
  const picture = newpicture(STRIPES, 2, 4);
  expect(waddpicture(win, -1, 2, picture)).toBe(OK);
  curses.wsetclip(win, 1, 1, 2, 1);
  waddpicture(win, 1, 0, picture);
  expect(rowsOf(win)).toEqual(["a ▀▀▀", "d▀fgh", "i▀kl "]);
  expect(curses.getyx(win)).toEqual([0, 0]);
});

test("its cells are copied and read as any others, and the pair shows through", async () => {
  const { emulator } = startScreen();
  curses.start_color();
  curses.init_pair(1, 7, 2);
  const pad = made(curses.newpad(1, 2));
  curses.wbkgd(pad, curses.COLOR_PAIR(1));
  waddpicture(pad, 0, 0, newpicture(pixelsOf("R.", ".."), 1, 2));
  curses.copywin(pad, curses.stdscr, 0, 0, 1, 1, 1, 2, false);
  curses.refresh();
  await emulator.settled();
  expect(emulator.lines()).toEqual(["", " ▀"]);
  expect([1, 2].map((x) => emulator.cell(1, x)?.getBgColor())).toEqual([2, 2]);
});

test("immedok shows a picture at once", async () => {
  const { shown } = startScreen();
  curses.immedok(curses.stdscr, true);
  waddpicture(curses.stdscr, 0, 0, newpicture(STRIPES, 2, 1));
  expect(await shown()).toEqual(["▀", "▀"]);
});

test("the tiles of pictures that have gone are reclaimed", () => {
  const { screen } = startScreen(10, 10);
  for (let count = 0; count < 200; count++) {
    waddpicture(curses.stdscr, 0, 0, newpicture(STRIPES, 10, 10));
  }
  expect(screen.glyphs.size).toBeLessThan(4500);
  expect(rowsOf(curses.stdscr)[0]).toHaveLength(10);
});

test("bad arguments get null or ERR", () => {
  startScreen();
  for (const pixels of [
    null,
    {},
    { ...STRIPES, width: 2 },
    { ...STRIPES, data: [...STRIPES.data] },
  ]) {
    expect(newpicture(pixels as never, 1, 1)).toBeNull();
  }
  for (const side of [0, 1.5, 5000, Number.NaN]) expect(newpicture(STRIPES, side, 1)).toBeNull();
  expect(waddpicture(curses.stdscr, 0, 0, null)).toBe(ERR);
  expect(waddpicture(curses.stdscr, 0.5, 0, newpicture(STRIPES, 1, 1))).toBe(ERR);
  expect(waddpicture(null, 0, 0, newpicture(STRIPES, 1, 1))).toBe(ERR);
  expect(curses.getgraphics(null)).toBeNull();
});
