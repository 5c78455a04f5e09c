import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as c from "react-curses/curses";
import { expect, test } from "vitest";
import { COLOR_RGB } from "../../../src/curses/cells/cell.js";
import { writeRecord } from "../../../src/curses/dump/record.js";
import { captureWindow } from "../../../src/curses/dump/snapshot.js";
import { seeded } from "../../support/random.js";
import { scratchFolder } from "../../support/scratch.js";
import { filled, made, rowsOf, startScreen } from "../screen-fixture.js";
import { put } from "../update/put.js";

const scratchFile = () => join(scratchFolder(), "dump");

/** The window that fixtures/window-v1.dump holds. */
function sampleWindow(): c.WINDOW {
  const win = filled(c.newwin(4, 10, 1, 2), "plain", "漢e\u0301👍🏽");
  c.wattr_set(win, c.A_BOLD, 300);
  c.mvwaddch(win, 2, 0, c.ACS_ULCORNER);
  put(win, 3, 0, "rgb", { foreground: COLOR_RGB | 0x336699 });
  c.wbkgdset(win, 0x2e | c.A_DIM);
  c.scrollok(win, true);
  c.wsetscrreg(win, 1, 2);
  return win;
}

test("a window comes back with its cells, place, cursor and options", () => {
  startScreen();
  const [file, win] = [scratchFile(), sampleWindow()];
  expect(c.putwin(win, file)).toBe(c.OK);
  expect(captureWindow(made(c.getwin(file)))).toEqual(captureWindow(win));
});

test("a screen comes back though the cursor was left beyond it", async () => {
  const { shown } = startScreen(2, 6);
  const [file, win] = [scratchFile(), filled(c.newwin(9, 9, 1, 1), "out")];
  c.wmove(win, 8, 8);
  c.wrefresh(win);
  c.scr_dump(file);
  c.clear();
  c.refresh();
  expect([c.scr_restore(file), c.getsyx()]).toEqual([c.OK, [1, 5]]);
  c.doupdate();
  expect(await shown()).toEqual(["", " out"]);
});

test("a dump in version 1 of the format opens whole", () => {
  startScreen();
  const win = made(c.getwin(new URL("../fixtures/window-v1.dump", import.meta.url)));
  expect(rowsOf(win).map((row) => row.trimEnd())).toEqual(["plain", "漢e\u0301👍🏽", "┌", "rgb"]);
  expect(captureWindow(win)).toEqual(captureWindow(sampleWindow()));
});

test("a descriptor takes several windows, and a huge empty pad takes little room", () => {
  startScreen();
  const file = scratchFile();
  const output = openSync(file, "w");
  c.putwin(filled(c.newpad(1_000_000, 5), "pad"), output);
  c.putwin(filled(c.newwin(1, 3, 0, 0), "wi"), output);
  closeSync(output);
  expect(readFileSync(file).length).toBeLessThan(2000);
  const input = openSync(file, "r");
  const [pad, win, end] = [c.getwin(input), c.getwin(input), c.getwin(input)];
  closeSync(input);
  expect([c.is_pad(pad), c.getmaxy(pad), rowsOf(made(win)), end]).toEqual([
    true,
    1e6,
    ["wi "],
    null,
  ]);
});

test("scr_restore shows what scr_dump saved", async () => {
  const { shown } = startScreen();
  const file = scratchFile();
  c.wrefresh(filled(c.stdscr, "before"));
  expect(c.scr_dump(file)).toBe(c.OK);
  c.wrefresh(filled(c.stdscr, "after!", "more"));
  expect(c.scr_restore(file)).toBe(c.OK);
  c.doupdate();
  expect(await shown()).toEqual(["before"]);
});

test("a file that is missing, cut short or changed gives null or ERR", () => {
  startScreen();
  const file = scratchFile();
  expect([c.getwin(file), c.scr_restore(file)]).toEqual([null, c.ERR]);
  expect(c.putwin(c.stdscr, join(file, "no-folder"))).toBe(c.ERR);
  c.putwin(sampleWindow(), file);
  const whole = readFileSync(file);
  const random = seeded(1);
  for (let round = 0; round < 500; round++) {
    const at = random.int(0, whole.length - 1);
    const changed = Buffer.from(whole).fill(whole[at] ^ random.int(1, 255), at, at + 1);
    writeFileSync(file, random.chance(0.3) ? whole.subarray(0, at) : changed);
    expect(c.getwin(file)).toBeNull();
  }
});

test("any content with a right checksum gives null or a window that can be shown", () => {
  const { emulator } = startScreen();
  const file = scratchFile();
  const sound = JSON.stringify(captureWindow(sampleWindow()));
  const values = [...sound.matchAll(/(?<=[:,[])(-?\d+|"[^"]*"(?!:)|null)/g)];
  const odd = ["-1", "0", "1", "3", "0.5", "1e9", "null", "[]", "{}", '""', '"\\u001b]0;x"'];
  const random = seeded(2);
  let opened = 0;
  for (let round = 0; round < 1500; round++) {
    const { index, 0: old } = random.pick(values);
    const text = sound.slice(0, index) + random.pick(odd) + sound.slice(index + old.length);
    writeRecord(file, JSON.parse(text));
    const win = c.getwin(file);
    if (win === null) continue;
    opened++;
    expect([c.wrefresh(win), c.delwin(win)]).toEqual([c.OK, c.OK]);
  }
  expect(opened).toBeGreaterThan(100);
  expect(emulator.writes.join("")).not.toContain("\x1b]0;");
});
