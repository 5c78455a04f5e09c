import * as curses from "react-curses/curses";
import { afterAll, expect, test, vi } from "vitest";
import { type Random, seeded } from "../../support/random.js";
import { bytes, Comparison, openLibrary, utf8 } from "./library.js";

const library = openLibrary();
afterAll(library.close);
for (const name of ["NO_COLOR", "FORCE_COLOR", "COLORTERM", "LINES", "COLUMNS"])
  vi.stubEnv(name, undefined);
vi.stubEnv("LC_ALL", "C.UTF-8");

type Functions = Record<string, (...args: unknown[]) => unknown>;
const FUNCTIONS = curses as unknown as Functions;

/** Makes each call of a program here, and notes it for ncurses. */
class Program extends Comparison {
  readonly windows: (curses.WINDOW | null)[] = [null];
  private screen: curses.SCREEN | null = null;

  call(kind: string, name: string, ...args: (number | string)[]): void {
    const words = args.map((arg) => (typeof arg === "string" ? utf8(arg) : arg));
    const result = FUNCTIONS[name](...args) ?? (kind === "v" ? 0 : null);
    const answer = typeof result === "string" ? Buffer.from(result).toString("latin1") : result;
    this.add(`${kind} ${name} ${words.join(" ")}`, answer as number);
  }

  /** A call that fills `places` in C, and returns an array or null here. */
  read(name: string, argument: number, places: string): void {
    const values = FUNCTIONS[name](argument) as number[] | null;
    this.add(
      `i ${name} ${argument} ${places}`,
      ...(values ? [curses.OK, ...values] : [curses.ERR]),
    );
  }

  open(type: string, rows = 24, columns = 80): void {
    this.screen = curses.newterm(type, { write: () => true, isTTY: true, rows, columns }, null);
    this.add(`i newterm ${bytes(type)} N N`);
  }

  finish(rows = 24, columns = 80): string[] {
    curses.endwin();
    curses.delscreen(this.screen);
    return this.differences(library, { LINES: String(rows), COLUMNS: String(columns) });
  }
}

function colorStep(program: Program, random: Random, taken: Set<string>): void {
  const top = curses.COLORS;
  const color = () =>
    random.pick([-2, -1, top - 1, top, random.int(0, Math.max(top - 1, 0)), random.int(0, 7)]);
  const pair = () => random.pick([-1, random.int(1, 6), random.int(1, 63), curses.COLOR_PAIRS - 1]);
  const channel = () => random.pick([-1, 0, 1000, 1001, random.int(0, 1000), random.int(0, 1000)]);
  const [foreground, background] = [color(), color()];
  const key = `${Math.max(foreground, -1)},${Math.max(background, -1)}`;
  random.pick([
    () => {
      // ncurses loses track of two pairs with the same colours.
      if (!taken.has(key)) program.call("i", "init_extended_pair", pair(), foreground, background);
      taken.add(key);
    },
    () => program.read("extended_pair_content", random.pick([0, pair(), pair()]), "I I"),
    () => program.call("i", "init_extended_color", color(), channel(), channel(), channel()),
    () => program.read("extended_color_content", color(), "I I I"),
    () => program.call("i", "find_pair", random.int(0, 7), random.int(0, 7)),
    () => {
      const colors = [random.int(0, 7), random.int(0, 6)];
      // ncurses takes every pair that was never defined for a second black on black.
      if (top > 0 && colors.some(Boolean)) program.call("i", "alloc_pair", ...colors);
      taken.add(colors.join());
    },
    () => {
      // Freeing a pair twice makes ncurses lose whichever pair has its colours by then.
      const freed = random.int(0, 6);
      if (!taken.has(`freed ${freed}`)) program.call("i", "free_pair", freed);
      taken.add(`freed ${freed}`);
    },
  ])();
}

test("random colour programs agree with ncurses", () => {
  const types = ["xterm", "xterm-256color", "xterm-direct", "linux", "screen-256color", "vt100"];
  for (let seed = 0; seed < 300; seed++) {
    const random = seeded(seed);
    const program = new Program();
    program.open(types[seed % types.length]);
    program.call("b", "has_colors");
    program.call("b", "can_change_color");
    program.call("i", "init_pair", 1, 1, 1);
    program.call("i", "start_color");
    program.add("g COLORS", curses.COLORS);
    program.add("g COLOR_PAIRS", curses.COLOR_PAIRS);
    program.call("i", "termattrs");
    program.call("i", "term_attrs");
    if (random.chance(0.3)) program.call("i", "use_default_colors");
    if (random.chance(0.3))
      program.call("i", "assume_default_colors", random.int(-1, 7), random.int(-1, 7));
    const taken = new Set<string>();
    for (let step = 0; step < 100; step++) colorStep(program, random, taken);
    expect(program.finish(), `seed ${seed}`).toEqual([]);
  }
});

function labelStep(program: Program, random: Random): void {
  const attrs = () =>
    random.pick([0, curses.A_BOLD, curses.A_REVERSE, curses.A_DIM | curses.COLOR_PAIR(2)]);
  const text = () =>
    random.pick(["", "a", "  Help", "Save as", "much too long", "a\tb", "x  ", "é"]);
  const set = () => program.call("i", "slk_set", random.int(0, 13), text(), random.int(0, 3));
  random.pick([
    set,
    set,
    set,
    () => program.call("s", "slk_label", random.int(0, 13)),
    () => program.call("i", random.pick(["slk_attron", "slk_attroff", "slk_attrset"]), attrs()),
    () => program.call("i", "slk_attr_set", attrs(), random.int(-1, 3)),
    () => program.call("i", "slk_attr"),
    () => program.call("i", random.pick(["slk_refresh", "slk_noutrefresh", "slk_touch"])),
    () => program.call("i", random.pick(["slk_clear", "slk_restore", "slk_restore"])),
  ])();
}

function compareWindows(program: Program): void {
  program.add("g LINES", curses.LINES);
  for (const [index, win] of [...program.windows, curses.stdscr].entries()) {
    const word = win === curses.stdscr ? "$stdscr" : `#${index}`;
    for (const name of ["getbegy", "getmaxy", "getmaxx"]) {
      program.add(`i ${name} ${word}`, FUNCTIONS[name](win) as number);
    }
    program.add(`i mvwaddstr ${word} 0 0 ${bytes(word)}`, curses.mvwaddstr(win, 0, 0, word));
    program.add(`i wnoutrefresh ${word}`, curses.wnoutrefresh(win));
  }
  program.call("i", "slk_noutrefresh");
  for (let y = 0; y < curses.getmaxy(curses.newscr); y++) {
    for (let x = 0; x < curses.COLS; x++) {
      program.add(`i mvwinch $newscr ${y} ${x}`, curses.mvwinch(curses.newscr, y, x));
    }
  }
}

test("random programs with ripped-off lines and soft labels agree with ncurses", () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = seeded(seed);
    const program = new Program();
    const [rows, columns] = [random.int(10, 14), random.int(72, 100)];
    const labelsAt = random.int(0, 3);
    for (let request = 0; request < 3; request++) {
      if (request === labelsAt) program.call("i", "slk_init", random.int(-1, 4));
      const line = random.int(-1, 1);
      program.add(
        `i ripoffline ${line} R`,
        curses.ripoffline(line, (win) => program.windows.push(win)),
      );
    }
    program.open(random.pick(["xterm", "linux"]), rows, columns);
    if (random.chance(0.7)) program.call("i", "start_color");
    for (let step = 0; step < 30; step++) labelStep(program, random);
    compareWindows(program);
    expect(program.finish(rows, columns), `seed ${seed}`).toEqual([]);
  }
});
