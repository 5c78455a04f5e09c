import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as c from "react-curses/curses";
import { expect, onTestFinished, test } from "vitest";
import { closeScreen, openScreen } from "../../../src/curses/functions/initscr.js";
import { XTERM_ENV } from "../../support/emulator.js";
import { seeded } from "../../support/random.js";
import { filled, startScreen } from "../screen-fixture.js";

/** These open the process's own terminal, sleep, take a file or leave a wish for the next screen. */
const NOT_SWEPT =
  /^(initscr|newterm|napms|delay_output|(put|get)win|scr_.*|filter|ripoffline|slk_init|use_(env|tioctl|extended_names))$/;

const FUNCTIONS = Object.entries(c as Record<string, unknown>).flatMap(([name, value]) =>
  typeof value === "function" && !NOT_SWEPT.test(name) ? [{ name, call: value }] : [],
);
const NUMBERS = [
  0,
  0,
  0,
  1,
  1,
  2,
  -1,
  -0,
  0.5,
  2 ** 31,
  -(2 ** 31),
  2 ** 53,
  1e308,
  Number.NaN,
  Number.NEGATIVE_INFINITY,
];
const TEXTS = ["", "x", "中", "\u0301", "\ud800", "\0", "\x1b]0;", "%s%n%", "toString"];
const OTHERS = [
  null,
  undefined,
  true,
  {},
  [],
  [null],
  ["x", 0.5],
  { text: 1 },
  { text: "x" },
  () => {},
];

function deletedWindow(): c.WINDOW | null {
  const win = c.newwin(1, 1, 0, 0);
  c.delwin(win);
  return win;
}

function subjects(): unknown[] {
  const pad = filled(c.newpad(3, 5), "中文");
  const panel = c.new_panel(c.newwin(1, 1, 0, 0));
  c.delwin(c.panel_window(panel));
  const live = [c.stdscr, c.curscr, c.newscr, pad, c.subpad(pad, 1, 2, 0, 1)];
  return [...live, null, undefined, deletedWindow(), panel, c.new_panel(c.stdscr)];
}

test("no function throws, whatever its arguments, and the screen can still be updated", async () => {
  const random = seeded(1);
  const thrown = new Map<string, string>();
  for (const { name, call } of FUNCTIONS) {
    const output = { rows: 4, columns: 6, write: () => true };
    const screen = openScreen({ output, input: null, env: XTERM_ENV, query: false });
    c.start_color();
    const windows = subjects();
    const draw = (index: number): unknown => {
      if (random.chance(index === 0 ? 0.6 : 0.05)) return random.pick(windows);
      return random.pick(random.pick<unknown[]>([NUMBERS, NUMBERS, NUMBERS, TEXTS, OTHERS]));
    };
    const results: Promise<unknown>[] = [];
    const attempt = (act: () => unknown, args: unknown[]): void => {
      const note = (error: unknown) => thrown.set(name, `${error} for ${args.map(String)}`);
      results.push(new Promise((resolve) => resolve(act())).catch(note));
    };
    for (let round = 0; round < 150; round++) {
      const args = Array.from({ length: random.chance(0.9) ? 9 : round % 4 }, (_, at) => draw(at));
      attempt(() => call(...args), args);
    }
    attempt(() => screen.update(), []);
    closeScreen(screen);
    await Promise.all(results);
  }
  expect(Object.fromEntries(thrown)).toEqual({});
});

test("every function of a window fails for a deleted one as it does for null", async () => {
  startScreen();
  const takesWindow =
    /^(w(?!unctrl)|mvw|is_(?!raw|cbreak|echo|nl)|get(cur|beg|max|par|yx|attrs|bkgd)|box|p(echo|.*refresh))|((?<!end)win|ok|pad|line)$/;
  const calls = FUNCTIONS.filter(({ name }) => takesWindow.test(name));
  const results = (win: unknown) =>
    Promise.all(
      calls.map(async ({ name, call }) => [name, await call(win, 0, 0, 0, 0, 0, 0, 0, 0)]),
    );
  const forNull = await results(null);
  expect(await results(deletedWindow())).toEqual(forNull);
  expect(forNull.filter(([name, result]) => result === c.OK && !/get/.test(name))).toEqual([]);
});

test("putwin fails for a null or deleted window", () => {
  startScreen();
  const folder = mkdtempSync(join(tmpdir(), "react-curses-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "window");
  expect([c.putwin(null, file), c.putwin(deletedWindow(), file)]).toEqual([c.ERR, c.ERR]);
});
