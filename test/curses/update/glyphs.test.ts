import { describe, expect, it } from "vitest";
import { BLANK, CELL_WORDS } from "../../../src/curses/cells/cell.js";
import { textWidth } from "../../../src/curses/cells/width.js";
import { A_ALTCHARSET } from "../../../src/curses/constants/attributes.js";
import type { TerminfoEntry } from "../../../src/curses/terminfo/entry.js";
import { type RigOptions, rig } from "./rig.js";

const ASCII = { LANG: "en_GB.US-ASCII" };

const lacking =
  (...names: string[]) =>
  (entry: TerminfoEntry) => {
    for (const name of names) entry.strings.delete(name) || entry.flags.delete(name);
  };

function bytesFor(text: string, options: RigOptions, style = 0): string {
  const { put, frame } = rig(options);
  frame();
  put(0, 0, text, { style });
  return frame();
}

describe("line drawing", () => {
  it("is Unicode under UTF-8", () => {
    expect(bytesFor("lqk", {}, A_ALTCHARSET)).toBe("┌─┐");
  });

  it("uses the alternate character set under another charset", () => {
    expect(bytesFor("lqk", { env: ASCII }, A_ALTCHARSET)).toBe("\x1b(0lqk\x1b(B");
    expect(bytesFor("╭═┫a╴", { env: { ...ASCII, TERM: "vt100" } })).toBe(
      "\x1b(B\x1b)0\x0elqu\x0fa\x0eq\x0f",
    );
  });

  it("is ASCII on a terminal that has neither", () => {
    expect(bytesFor("┌─╮│", { env: ASCII, editEntry: lacking("acsc") })).toBe("+-+|");
  });
});

describe("characters", () => {
  it("follow an emoji directly only where the terminal has drawn one wide", () => {
    expect(bytesFor("😀|", {})).toBe("😀\x1b[3G|");
    expect(bytesFor("😀|🫠|", { features: { wideEmoji: true } })).toBe("😀|🫠\x1b[6G|");
  });

  it("keep their columns where the charset lacks them", () => {
    expect(bytesFor("é漢😀|", { env: ASCII })).toBe("?????|");
  });

  it("are single bytes in Latin-1", () => {
    const { put, frame, emulator } = rig({ env: { LANG: "en_GB.ISO-8859-1" } });
    frame();
    const sent: number[] = [];
    emulator.stdout.write = (data) => sent.push(...Buffer.from(data)) > 0;
    put(0, 0, "ée\u0301ж");
    frame();
    expect(sent).toEqual([0xe9, 0xe9, 0x3f]);
  });

  it("never command the terminal", () => {
    expect(bytesFor("a\x1b\x07\x9b\x7fb\ud800", {})).toBe("a    b\ufffd");
    const { screen, frame } = rig();
    frame();
    screen.newscr.grid.write(0)[0] = screen.glyphs.codeOf("a\x1b\x9b");
    screen.newscr.touch(0, 0, 0);
    expect(frame()).not.toMatch(/a\x1b\x9b|\x9b/);
  });

  it.each([0, 1])("show nothing of a wide glyph that has lost half %i", async (half) => {
    const { put, frame, screen, emulator } = rig();
    put(0, 0, "漢|");
    frame();
    screen.newscr.grid.write(0)[half * CELL_WORDS] = BLANK;
    screen.newscr.touch(0, half, half);
    frame();
    await emulator.settled();
    expect(emulator.lines()).toEqual(["  |"]);
  });
});

// Under Unicode 6 the emulator draws every emoji narrow, and under 11 it draws sequences part by part.
describe.each(["6", "11"])("on a terminal with the widths of Unicode %s", (version) => {
  const CLUSTERS = ["😀", "❤️", "🇬🇧", "👨‍👩‍👧‍👦", "👍🏽", "🫠", "e\u0301", "कि", "\u00ad"];

  it.each(CLUSTERS)("the neighbours of %s stay in place", async (cluster) => {
    const { show, emulator } = rig({ rows: 2, columns: 14 });
    emulator.xterm.unicode.activeVersion = version;
    const width = textWidth(cluster);
    const after = "abcdefghijklm".slice(width);
    const before = "ABCDEFGHIJKLMN".slice(width);
    show([`|${"#".repeat(width)}${after}`, before + "#".repeat(width)]);
    show([`|${cluster}${after}`, before + cluster]);
    await emulator.settled();

    const text = (y: number, from: number, to: number) =>
      emulator.xterm.buffer.active.getLine(y)?.translateToString(false, from, to);
    expect([text(0, 0, 1), text(0, 1 + width, 14), text(1, 0, 14 - width)]).toEqual([
      "|",
      after,
      before,
    ]);
    expect(emulator.lines().join("")).not.toContain("#");
  });
});

describe("the last cell of the screen", () => {
  const corner = (editEntry: RigOptions["editEntry"]) => {
    const made = rig({ rows: 2, columns: 4, editEntry });
    made.frame();
    return { ...made, bytes: made.show(["abcd", "efgh"]) };
  };

  it("is simply written where wrapping is late", () => {
    expect(corner(undefined).bytes).toBe("abcdefgh");
  });

  it.each([
    ["a mode", ["xenl"], "abcdefg\x1b[?7lh\x1b[?7h"],
    ["insertion", ["xenl", "rmam"], "abcdefg\bh\b\x1b[@g"],
    ["insert mode", ["xenl", "rmam", "ich"], "abcdefg\bh\b\x1b[4h \x1b[4l\bg"],
  ])("is reached by %s where wrapping is immediate", async (_, missing, expected) => {
    const { bytes, differences } = corner(lacking(...missing));
    expect(bytes).toBe(expected);
    expect(await differences()).toEqual([]);
  });

  it("stays blank rather than scroll", () => {
    expect(corner(lacking("xenl", "rmam", "ich", "smir", "ich1")).bytes).toBe("abcdefg");
  });
});

it("prints its text on a terminal that can do nothing else", () => {
  const { show } = rig({ rows: 2, columns: 8, editEntry: (entry) => entry.strings.clear() });
  const bytes = show(["one", "two"]) + show(["one", "three"]);
  expect(bytes).toMatch(/one.*two.*hree/s);
});
