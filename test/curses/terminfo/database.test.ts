import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseCompiled } from "../../../src/curses/terminfo/compiled.js";
import { entryOrFallback, findEntry } from "../../../src/curses/terminfo/database.js";
import { seeded } from "../../support/random.js";
import { scratchFolder } from "../../support/scratch.js";

// Both were compiled by `tic -x`; `wide` has a number that needs the 32-bit format.
const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const [NARROW, WIDE] = [fixture("narrow"), fixture("wide")];

describe("a compiled entry", () => {
  test.each([
    ["16", NARROW, 8],
    ["32", WIDE, 2 ** 24],
  ])("with %s-bit numbers is read with its extended names", (_, bytes, colors) => {
    const entry = parseCompiled(bytes);
    expect([entry?.flag("am"), entry?.flag("bce"), entry?.flag("AX")]).toEqual([true, false, true]);
    expect([entry?.number("colors"), entry?.number("U8")]).toEqual([colors, 1]);
    expect(entry?.string("cup")).toBe("\x1b[%i%p1%d;%p2%dH$<5>");
    expect(entry?.string("kUP5")).toBe("\x1b[1;5A");
  });

  test("cut at any byte is refused, or is whole but for its extended names", () => {
    for (let length = 0; length < WIDE.length; length++) {
      const entry = parseCompiled(WIDE.subarray(0, length));
      if (entry === null) continue;
      expect([entry.string("bel"), entry.string("kUP5")]).toEqual(["\x07", undefined]);
    }
  });

  test("with random damage gives null, or no more than its bytes could hold", () => {
    const random = seeded(1);
    let refused = 0;
    for (let round = 0; round < 5000; round++) {
      const bytes = Buffer.from(random.pick([NARROW, WIDE]));
      for (let count = random.int(1, 6); count > 0; count--) {
        bytes[random.int(0, bytes.length - 1)] = random.pick([0, 0x7f, 0xff, random.int(0, 255)]);
      }
      const entry = parseCompiled(bytes);
      if (entry === null) refused++;
      else expect(entry.strings.size).toBeLessThan(bytes.length);
    }
    expect(refused).toBeGreaterThan(500);
  });
});

describe("the search for an entry", () => {
  const colorsOf = (name: string, env: Record<string, string>) =>
    findEntry(name, env)?.number("colors");

  test.each(["p/probe", "70/probe"])("finds %s", (path) => {
    expect(colorsOf("probe", { TERMINFO: scratchFolder({ [path]: NARROW }) })).toBe(8);
  });

  test("tries TERMINFO, then the home folder, then TERMINFO_DIRS", () => {
    const TERMINFO = scratchFolder({ "p/probe": NARROW });
    const HOME = scratchFolder({ ".terminfo/p/probe": WIDE });
    const TERMINFO_DIRS = `${scratchFolder()}:${TERMINFO}`;
    expect(colorsOf("probe", { TERMINFO, HOME })).toBe(8);
    expect(colorsOf("probe", { HOME, TERMINFO_DIRS })).toBe(2 ** 24);
    expect(colorsOf("probe", { TERMINFO_DIRS })).toBe(8);
  });

  test("passes over a damaged file", () => {
    const TERMINFO = scratchFolder({ "p/probe": NARROW.subarray(0, 40) });
    const TERMINFO_DIRS = scratchFolder({ "p/probe": WIDE });
    expect(colorsOf("probe", { TERMINFO, TERMINFO_DIRS })).toBe(2 ** 24);
  });

  test("stays inside its folders", () => {
    const TERMINFO = `${scratchFolder({ "inner/keep": "", probe: NARROW })}/inner`;
    expect(findEntry("../probe", { TERMINFO })).toBeNull();
  });

  test.each([
    [undefined, "xterm-256color"],
    ["no-such-terminal", "xterm-256color"],
    ["tmux-unheard-of-direct", "tmux-direct"],
    ["vt100-unheard-of", "vt100"],
  ])("falls back from %s to the built-in %s", (name, builtin) => {
    expect(entryOrFallback(name, {}).names).toEqual([builtin, `${builtin} (built in)`]);
  });
});
