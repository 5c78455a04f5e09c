import { readdirSync } from "node:fs";
import * as curses from "react-curses/curses";
import { afterAll, expect, test, vi } from "vitest";
import { builtinEntry } from "../../../src/curses/terminfo/builtin.js";
import { standardNames } from "../../../src/curses/terminfo/capability-names.js";
import { findEntry } from "../../../src/curses/terminfo/database.js";
import { compileCapability, stripPadding } from "../../../src/curses/terminfo/tparm.js";
import { randomCapability } from "../../curses/terminfo/random-capability.js";
import { seeded } from "../../support/random.js";
import { bytes, Comparison, openLibrary } from "./library.js";

const library = openLibrary();
afterAll(library.close);
for (const name of ["TERMINFO", "TERMINFO_DIRS", "HOME", "LINES", "COLUMNS"]) vi.stubEnv(name, "");

const NAMES = ["/lib/terminfo", "/usr/share/terminfo"].flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).flatMap((path) =>
    path.split("/").slice(1),
  ),
);
const NO_SIZE = { write: () => true };
const PARAMETERS = [
  [0, 0, 0, 0, 0, 0, 0, 0, 0],
  [1, 2, 3, 4, 5, 6, 7, 8, 9],
  [23, 79, 1, 0, 1, 0, 1, 0, 1],
  [200, 1000, 500, 250, 0, 1, 0, 1, 0],
  [0x336699, -1, 0, 1, 1, 0, 0, 0, 1],
];

/** Extended names are asked of every entry, so that one which we fail to read is missed. */
const EXTENDED = {
  flags: ["AX", "XT", "RGB"],
  numbers: ["U8", "CO"],
  strings: ["E3", "kUP5", "Ss"],
};

function askCapabilities(comparison: Comparison, name: string): string[] {
  const entry = findEntry(name, {});
  const all = (kind: "flags" | "numbers" | "strings") =>
    new Set([...standardNames()[kind], ...EXTENDED[kind], ...(entry?.[kind].keys() ?? [])]);
  for (const flag of all("flags"))
    comparison.add(`i tigetflag ${bytes(flag)}`, curses.tigetflag(flag));
  for (const number of all("numbers")) {
    comparison.add(`i tigetnum ${bytes(number)}`, curses.tigetnum(number));
  }
  return [...all("strings")].flatMap((capability) => {
    const value = curses.tigetstr(capability);
    comparison.add(`s tigetstr ${bytes(capability)}`, value);
    return value?.includes("%") ? [value] : [];
  });
}

function askExpansions(comparison: Comparison, source: string): void {
  const takesText = (index: number) => new RegExp(`%p${index + 1}%[-:\\d.]*[sl]`).test(source);
  // With no %p to go by, ncurses would take a number for a pointer.
  if (/%[-:\d.]*[sl]/.test(source.replace(/%%|%p\d%[-:\d.]*[sl]/g, ""))) return;
  for (const numbers of PARAMETERS) {
    const params = numbers.map((value, index) => (takesText(index) ? `text${value}` : value));
    const words = params.map((value) => (typeof value === "string" ? bytes(value) : value));
    comparison.add(
      `s tiparm ${bytes(source)} ${words.join(" ")}`,
      curses.tiparm(source, ...params),
    );
  }
}

test("every entry of the database has the capabilities and expansions that ncurses finds", () => {
  expect(NAMES.length).toBeGreaterThan(2500);
  const expanded = new Set<string>();
  for (let start = 0; start < NAMES.length; start += 200) {
    const comparison = new Comparison();
    for (const name of NAMES.slice(start, start + 200)) {
      expect(findEntry(name, {})?.names.at(-1), name).toMatch(/^(?!.*built in)/);
      const before = curses.cur_term;
      comparison.add(`i setupterm ${bytes(name)} 1 E`, curses.setupterm(name, NO_SIZE));
      if (curses.cur_term === before) continue;
      comparison.add("s longname", curses.longname());
      comparison.add("b has_ic", curses.has_ic());
      comparison.add("b has_il", curses.has_il());
      for (const source of askCapabilities(comparison, name)) {
        if (!expanded.has(source)) askExpansions(comparison, source);
        expanded.add(source);
      }
    }
    expect(comparison.differences(library)).toEqual([]);
  }
  expect(expanded.size).toBeGreaterThan(500);
});

test("random parameterised strings expand as in ncurses, compiled or not", () => {
  const random = seeded(1);
  const comparison = new Comparison();
  comparison.add(`i setupterm ${bytes("xterm")} 1 E`, curses.setupterm("xterm", NO_SIZE));
  for (let round = 0; round < 20_000; round++) {
    const source = randomCapability(random);
    const params = Array.from({ length: 9 }, () => random.pick([0, 1, 2, 9, 65, 256, 70_000, -3]));
    const expansion = curses.tiparm(source, ...params);
    comparison.add(`s tiparm ${bytes(source)} ${params.join(" ")}`, expansion);
    if (/%[Pg][A-Z]/.test(source)) continue;
    const [compiled] = compileCapability(source)(...params).split("\0");
    expect(compiled, source).toBe(stripPadding(expansion ?? ""));
  }
  expect(comparison.differences(library)).toEqual([]);
});

test("termcap codes name the same capabilities as in ncurses", () => {
  const comparison = new Comparison();
  const characters = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index));
  const codes = characters.flatMap((first) => characters.map((second) => first + second));
  for (const name of ["xterm-256color", "linux", "wy350", "hp2621"]) {
    comparison.add(`i tgetent 0 ${bytes(name)}`, curses.tgetent(null, name));
    for (const code of codes) {
      comparison.add(`i tgetflag ${bytes(code)}`, curses.tgetflag(code));
      comparison.add(`i tgetnum ${bytes(code)}`, curses.tgetnum(code));
      // ncurses edits `me`, so that it leaves the character set alone.
      if (code !== "me") comparison.add(`s tgetstr ${bytes(code)} 0`, curses.tgetstr(code));
    }
  }
  expect(comparison.differences(library)).toEqual([]);
});

test.each([
  ...["dumb", "vt100", "vt102", "vt220", "linux", "screen", "screen-256color"],
  ...["tmux", "tmux-256color", "tmux-direct", "xterm", "xterm-256color", "xterm-direct"],
])("the built-in %s claims only what the database's entry does", (name) => {
  const [ours, theirs] = [builtinEntry(name), findEntry(name, {})];
  if (ours === null || theirs === null) throw new Error(`No entry for ${name}`);
  const differing = [
    ...[...ours.flags.keys()].filter((flag) => !theirs.flag(flag)),
    ...[...ours.numbers.keys()].filter(
      (key) => key !== "lines" && key !== "cols" && ours.number(key) !== theirs.number(key),
    ),
    ...[...ours.strings].flatMap(([key, value = ""]) => {
      // An `sgr` may list the same modes in another order.
      const meaning = (source: string) =>
        PARAMETERS.map((params) => compileCapability(source)(...params))
          .map((text) => (key === "sgr" ? text.replace("0;10", "0").split(/[;m]/).sort() : text))
          .join();
      return meaning(value) === meaning(theirs.string(key) ?? "absent") ? [] : [key];
    }),
  ];
  expect(differing).toEqual([]);
});
