import { describe, expect, test } from "vitest";
import { A_DIM, A_INVIS, A_ITALIC, A_STANDOUT } from "../../../src/curses/constants/attributes.js";
import { type RigOptions, rig } from "./rig.js";

// The system tests judge these on the terminals themselves. Here their bytes stand in.

describe("a wide glyph that deleting cells pulls under the cursor", () => {
  const RUN = "and enough text to make sliding pay";
  const slid = (TERM: string, before: string, after: string) => {
    const { show } = rig({ columns: 60, env: { TERM } });
    show([before]);
    return show([after]);
  };

  test.each([
    ["heads the run", `ab日本${RUN}`, `日本${RUN}`],
    ["follows the run", `${RUN}ab日本 end`, `xy${RUN}日本 end`],
  ])("is painted again in kitty if it %s", (_, before, after) => {
    expect(slid("xterm-kitty", before, after)).toMatch(/\[2P[^本]*日[^本]*$/);
    expect(slid("tmux-256color", before, after)).toMatch(/\[2P[^日]*$/);
  });
});

test.each([1, -1])(
  "scrolling a pane by %d repaints glyphs across its margin in xterm",
  async (by) => {
    const { show, differences } = rig({ rows: 12, features: { leftRightMargins: true } });
    const pane = (name: string, n: number) => `${n * 7919}${name} `.repeat(9).slice(0, 19);
    const rows = (top: number) =>
      Array.from({ length: 10 }, (_, y) => pane("L", top + y) + pane("R", y));
    const wide = "漢".repeat(20);
    show([wide, ...rows(5), wide]);
    const bytes = show([wide, ...rows(5 + by), wide]);
    expect(bytes).toMatch(/\[1;19s/);
    expect(bytes.match(/漢/g)).toHaveLength(2);
    expect(await differences()).toEqual([]);
  },
);

test("a concealed wide glyph is written over blanks in xterm", () => {
  const { put, frame, show } = rig();
  show(["ab"]);
  put(0, 0, "漢", { style: A_INVIS });
  expect(frame()).toMatch(/8m {2}\r漢$/);
});

describe("a sequence of emoji", () => {
  const FAMILY = "👨‍👩‍👧";
  const sent = (x: number, options?: RigOptions) => {
    const { put, frame } = rig({ columns: 20, ...options });
    put(0, x, FAMILY);
    return frame().match(/👨[^\x1b]*/)?.[0];
  };

  test("never reaches past the edge of a terminal that may draw it part by part", () => {
    expect([sent(0), sent(15), sent(18)]).toEqual([FAMILY, "👨‍👩", "👨"]);
    expect(sent(18, { features: { joinsEmoji: true } })).toBe(FAMILY);
  });

  test.each(["tmux-256color", "st-256color"])("is cut to its first in %s", (TERM) => {
    expect(sent(0, { env: { TERM } })).toBe("👨");
  });

  test("is made whole once the terminal is found to join it", () => {
    const { put, frame, screen } = rig({ columns: 20 });
    put(0, 18, FAMILY);
    frame();
    screen.terminal.features.joinsEmoji = true;
    expect(frame()).toContain(FAMILY);
    expect(frame()).toBe("");
  });
});

test.each([false, true])(
  "with no TERM, wrapping at once does no harm; inline %s",
  async (inline) => {
    const { show, screen } = rig({ rows: 3, columns: 6, env: { TERM: "" }, inline });
    if (inline) screen.setLines(3);
    const rows = ["abcdef", "ghij漢", "mnop😀"];
    const bytes = show(rows);
    for (const wrapsAtOnce of [true, false]) {
      const { emulator } = rig({ rows: 3, columns: 6 });
      const { xterm } = emulator;
      for (const character of bytes) {
        await new Promise<void>((resolve) => xterm.write(character, resolve));
        const isPending = xterm.buffer.active.cursorX === 6 && xterm.modes.wraparoundMode;
        if (wrapsAtOnce && isPending) xterm.write("\r\n");
      }
      expect(emulator.lines()).toEqual(rows);
    }
  },
);

test.each([
  [{ TERM: "xterm-256color" }, "\x1b[2;3m"],
  [{ TERM: "tmux-256color" }, "\x1b[2;3m"],
  [{ TERM: "screen-256color", TMUX: "yes" }, "\x1b[2m"],
  [{ TERM: "vt100" }, ""],
])("with an entry that lacks dim and italic, %j gets %j", (env, expected) => {
  const { put, frame } = rig({
    env,
    editEntry: (entry) => ["dim", "sitm", "ritm"].map((name) => entry.strings.delete(name)),
  });
  frame();
  put(0, 0, "hint", { style: A_DIM | A_ITALIC });
  expect(frame()).toBe(`${expected}hint`);
});

test("standout ends before plain blanks in GNU screen, whose entry makes it of italics", () => {
  const { put, frame, show } = rig({ env: { TERM: "screen" } });
  show(["abcd"]);
  put(0, 0, "x", { style: A_STANDOUT });
  put(0, 1, " y");
  expect(frame()).toMatch(/7mx\x1b\[m y$/);
});

test("Hangul in parts is sent as syllables", () => {
  expect(rig().show(["한글".normalize("NFD")])).toMatch(/한.*글/);
});

test("the cursor is placed afresh after a spacing mark that stands alone", () => {
  expect(rig().show(["မာ."])).toMatch(/ာ\x1b\[3G\./);
});

test.for(["\u0378", "\u2427"])("the cursor is placed afresh after %j, which tmux drops", (text) => {
  expect(rig().show([`a${text}.`])).toContain(`${text}\x1b[3G.`);
});

test("st gets a letter and its accent as one character, and no mark that it cannot place", () => {
  const bytes = rig({ env: { TERM: "st-256color" } }).show(["e\u0301 x\u0301"]);
  expect(bytes.match(/\P{ASCII}/gu)).toEqual(["\u00e9"]);
});

test("in st, the cursor is placed afresh after an emoji that only its mark made wide", () => {
  const { show } = rig({ env: { TERM: "st-256color" }, features: { wideEmoji: true } });
  expect(show(["❤️."])).toContain("❤\x1b[3G.");
});
