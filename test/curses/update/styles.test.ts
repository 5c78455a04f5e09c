import { describe, expect, it } from "vitest";
import {
  type CellStyle,
  COLOR_DEFAULT,
  COLOR_INDEXED,
  COLOR_RGB,
  STRIKETHROUGH,
  UNDERLINE_SHAPE_SHIFT,
} from "../../../src/curses/cells/cell.js";
import * as c from "../../../src/curses/index.js";
import { nearestColor } from "../../../src/curses/update/nearest-color.js";
import { MAX_LINK_LENGTH } from "../../../src/curses/update/rendition.js";
import { type RigOptions, rig } from "./rig.js";

const RED = COLOR_INDEXED | 1;
const STEEL = COLOR_RGB | 0x336699;

/** The bytes for the letters a, b, c… side by side, each in its pen. */
function bytesFor(pens: Partial<CellStyle>[], options?: RigOptions): string {
  const { put, frame } = rig(options);
  frame();
  for (const [x, pen] of pens.entries()) put(0, x, String.fromCharCode(97 + x), pen);
  return frame();
}

describe("changes of style", () => {
  it("are one sequence, of the differences or from a reset", () => {
    const loud = { style: c.A_BOLD | c.A_UNDERLINE, foreground: RED };
    expect(bytesFor([loud, { ...loud, style: c.A_BOLD }, { style: c.A_DIM }, {}])).toBe(
      "\x1b[1;4;31ma\x1b[24mb\x1b[0;2mc\x1b[md",
    );
  });

  it("keep dim when bold ends", () => {
    const foreground = COLOR_INDEXED | 200;
    expect(
      bytesFor([
        { style: c.A_BOLD | c.A_DIM, foreground },
        { style: c.A_DIM, foreground },
      ]),
    ).toBe("\x1b[1;2;38;5;200ma\x1b[22;2mb");
  });

  it("start from a reset on a terminal that cannot end one mode", () => {
    expect(
      bytesFor([{ style: c.A_BOLD | c.A_REVERSE }, { style: c.A_BOLD }], {
        env: { TERM: "vt100" },
      }),
    ).toBe("\x1b[1;7ma\x1b[0;1mb");
  });

  it("leave out what the entry bars from colours", () => {
    const pens = [{ style: c.A_UNDERLINE }, { style: c.A_UNDERLINE, foreground: RED }];
    expect(bytesFor(pens, { env: { TERM: "linux" } })).toBe("\x1b[4ma\x1b[0;31mb");
  });

  it("shape and strike only where the terminal can", () => {
    const curly = {
      style: c.A_UNDERLINE,
      foreground: STRIKETHROUGH | (3 << UNDERLINE_SHAPE_SHIFT),
    };
    const pens = [curly, { style: c.A_UNDERLINE, foreground: STRIKETHROUGH }];
    const having = (on: boolean) => ({ features: { underlineShapes: on, strikethrough: on } });
    expect(bytesFor(pens, having(true))).toBe("\x1b[4:3;9ma\x1b[4mb");
    expect(bytesFor(pens, having(false))).toBe("\x1b[4mab");
  });

  it("use the entry's own strings when those are not SGR", () => {
    const strings = { sgr0: "<0>", bold: "<b>", smso: "<so>", op: "<op>", setf: "<f%p1%d>" };
    const editEntry: RigOptions["editEntry"] = (entry) => {
      entry.strings.delete("setaf");
      for (const [name, value] of Object.entries(strings)) entry.strings.set(name, value);
    };
    const pens = [
      { style: c.A_BOLD },
      { style: c.A_BOLD, foreground: RED },
      { style: c.A_STANDOUT },
    ];
    expect(bytesFor(pens, { editEntry })).toBe("<b>a<f4>b<0><op><so>c");
  });
});

describe("colours", () => {
  it.each([
    [2 ** 24, "\x1b[1;38;2;51;102;153ma"],
    [256, "\x1b[1;38;5;60ma"],
    [88, "\x1b[1;38;5;21ma"],
    [16, "\x1b[1;94ma"],
    [8, "\x1b[1;36ma"],
    [0, "\x1b[1ma"],
  ])("come down to the nearest of %i", (colors, bytes) => {
    expect(bytesFor([{ style: c.A_BOLD, foreground: STEEL }], { features: { colors } })).toBe(
      bytes,
    );
  });

  it.each([
    [COLOR_RGB | 0x5f87af, 256, 67],
    [COLOR_RGB | 0x777777, 256, 243],
    [COLOR_RGB | 0xffffff, 256, 231],
    [COLOR_RGB | 0x909090, 8, 7],
    [COLOR_INDEXED | 196, 16, 9],
    [COLOR_INDEXED | 196, 88, 64],
    [COLOR_INDEXED | 12, 8, 4],
    [COLOR_INDEXED | 8, 8, 7],
  ])("word %i among %i is colour %i", (color, colors, index) => {
    expect(nearestColor(color, colors)).toBe(COLOR_INDEXED | index);
  });

  it("leave the terminal's own alone", () => {
    expect(nearestColor(COLOR_DEFAULT, 256)).toBe(COLOR_DEFAULT);
  });

  it("take the colon form of a direct-colour entry", () => {
    const editEntry: RigOptions["editEntry"] = (entry) =>
      entry.strings.set("setaf", "\x1b[%?%p1%{8}%<%t3%p1%d%e38:2::%p1%d%;m");
    expect(bytesFor([{ foreground: STEEL }], { editEntry, features: { colors: 2 ** 24 } })).toBe(
      "\x1b[38:2::51:102:153ma",
    );
  });

  it("come out right 10,000 at a time, beside pairs", async () => {
    const { put, frame, differences, emulator } = rig({
      rows: 51,
      columns: 200,
      features: { colors: 2 ** 24 },
    });
    c.init_pair(1, c.COLOR_GREEN, -1);
    put(50, 0, "pair", { style: 1 });
    for (let i = 0; i < 10_000; i++) {
      put(Math.floor(i / 200), i % 200, "x", { foreground: COLOR_RGB | (i * 1601) });
    }
    frame();
    expect(await differences()).toEqual([]);
    expect(emulator.cell(49, 199)?.getFgColor()).toBe(9999 * 1601);
  });

  it("follow a pair that is redefined", () => {
    const { put, frame } = rig();
    c.init_pair(1, c.COLOR_GREEN, -1);
    put(0, 0, "ab", { style: 1 });
    put(0, 2, "cd");
    frame();
    c.init_pair(1, c.COLOR_RED, -1);
    expect(frame()).toBe("\r\x1b[31mab");
  });
});

describe("links", () => {
  const open = (url: string) => `\x1b]8;;${url}\x1b\\`;

  it("open once for a run, and never outlast the frame", () => {
    const link = "https://example.com/";
    expect(bytesFor([{ link }, { link }, {}, { link }])).toBe(
      `${open(link)}ab${open("")}c${open(link)}d${open("")}`,
    );
  });

  it("cannot end their own sequence", () => {
    expect(bytesFor([{ link: "a\x1b\\\x07\x9c é" }])).toBe(
      `${open("a%1B\\%07%C2%9C%20%C3%A9")}a${open("")}`,
    );
  });

  it("are plain text when too long, or unknown to the terminal", () => {
    expect(bytesFor([{ link: "x".repeat(MAX_LINK_LENGTH + 1) }])).not.toContain("xx");
    expect(bytesFor([{ link: "https://example.com/" }], { features: { links: false } })).toBe("a");
  });
});
