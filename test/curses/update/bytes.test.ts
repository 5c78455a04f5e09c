import { describe, expect, it } from "vitest";
import { COLOR_INDEXED } from "../../../src/curses/cells/cell.js";
import { seeded } from "../../support/random.js";
import { type RigOptions, rig } from "./rig.js";

const random = seeded(1);
const letters = (count: number) =>
  Array.from({ length: count }, () => String.fromCharCode(random.int(97, 122))).join("");
const LOG = Array.from({ length: 40 }, () => letters(18));

/** A rig that already shows `lines`. */
function showing(lines: string[], options?: RigOptions) {
  const made = rig(options);
  made.show(lines);
  return made;
}

describe("an update", () => {
  it("writes nothing when cells are rewritten with what they held", () => {
    const { show, emulator } = showing(["hello"]);
    show(["hello"]);
    expect(emulator.writes).toHaveLength(1);
  });

  it("writes nothing for a blank that only changes its foreground", () => {
    const { put, frame } = showing(["a"]);
    put(0, 1, "    ", { foreground: COLOR_INDEXED | 1 });
    expect(frame()).toBe("");
  });

  it("repaints after clearok, invalidate and repaintCells", async () => {
    const { screen, frame, emulator, differences } = showing(["hello"]);
    const { curscr, newscr, updater } = screen;
    for (const ask of [
      () => Object.assign(curscr, { clearOk: true }),
      () => Object.assign(newscr, { clearOk: true }),
      () => updater.invalidate(),
      () => updater.repaintCells(0, -5, 500),
    ]) {
      emulator.xterm.write("\x1b7\x1b[Hnoise on the line\x1b8");
      ask();
      frame();
      expect(await differences()).toEqual([]);
      expect(frame()).toBe("");
    }
  });

  it("synchronizes only frames that could tear, and only once that is confirmed", () => {
    const full = () => Array.from({ length: 30 }, () => letters(40));
    const { show, put, frame, screen } = showing([], { rows: 30 });
    expect(show(full())).not.toContain("2026");
    screen.terminal.features.synchronizedOutput = true;
    expect(show(full())).toMatch(/^\x1b\[\?2026h.*\x1b\[\?2026l$/s);
    put(0, 0, "!");
    expect(frame()).not.toContain("2026");
  });
});

describe("cursor motion", () => {
  it.each([
    ["an address", 8, 30, "\x1b[9;31H"],
    ["backspaces", 5, 19, "\b\b"],
    ["what is already there", 5, 23, "  "],
    ["a step right", 5, 30, "\x1b[9C"],
    ["a column", 5, 6, "\x1b[7G"],
    ["a carriage return", 5, 0, "\r"],
    ["a line feed", 6, 0, "\n"],
    ["an index", 6, 21, "\x1bD"],
    ["a reverse index", 4, 21, "\x1bM"],
    ["home", 0, 0, "\x1b[H"],
  ])("takes %s where that is cheapest", (_, y, x, bytes) => {
    const { put, frame } = showing([]);
    put(5, 20, "a");
    frame();
    put(y, x, "b");
    expect(frame()).toBe(`${bytes}b`);
  });

  it.each([
    [true, "\n"],
    [false, "\n\r"],
    [undefined, "\n\r"],
  ])("minds whether a line feed returns (%s)", (lineFeedReturns, bytes) => {
    const { show } = showing(["", "text"], { features: { lineFeedReturns } });
    expect(show(["", "text", "more"])).toBe(`${bytes}more`);
  });

  it("lets a full row wrap", () => {
    expect(showing([], { columns: 4 }).show(["abcd", "efgh", "i"])).toBe("abcdefghi");
  });

  it("places the cursor unless leaveok is set, even from outside the screen", async () => {
    const { screen, frame, emulator } = showing(["a"]);
    Object.assign(screen.newscr, { cursorY: 99, cursorX: 7 });
    expect(frame()).toBe("");
    screen.newscr.leaveOk = false;
    frame();
    await emulator.settled();
    expect(emulator.cursor()).toEqual([9, 7]);
  });
});

describe("runs", () => {
  it.each([
    ["to the right", [LOG[0].slice(0, 5)], "\x1b[6G\x1b[K"],
    [
      "in the middle",
      [`${LOG[0][0]}${" ".repeat(15)}${LOG[0].slice(16)}`],
      `\r${LOG[0][0]}\x1b[15X`,
    ],
  ])("are erased %s", (_, lines, bytes) => {
    expect(showing([LOG[0]]).show(lines)).toBe(bytes);
  });

  it("are erased to the left", () => {
    const { show } = showing([LOG[0].padStart(24)]);
    expect(show([LOG[0].slice(17).padStart(24)])).toBe("\b\b\x1b[1K");
  });

  it("are erased to the end of the screen", () => {
    expect(showing(LOG).show([LOG[0]])).toBe("\x1b[2H\x1b[J");
  });

  it("are erased in colour only where the terminal can", () => {
    for (const [TERM, erases] of [
      ["xterm-256color", true],
      ["tmux-256color", false],
    ] as const) {
      const { put, frame } = showing([], { env: { TERM } });
      put(0, 0, " ".repeat(40), { background: COLOR_INDEXED | 4 });
      expect(frame()).toBe(`\x1b[44m${erases ? "\x1b[K" : " ".repeat(40)}`);
    }
  });

  it("are repeated only where that is known to work", () => {
    const line = ["─".repeat(20) + "=".repeat(10)];
    expect(showing([]).show(line)).toBe(line[0]);
    expect(showing([], { features: { repeat: true } }).show(line)).toBe("─\x1b[19b=\x1b[9b");
  });

  it("slide sideways", () => {
    const { show } = showing([LOG[0]]);
    expect(show([`>${LOG[0]}`])).toBe("\r\x1b[@>");
    expect(show([LOG[0]])).toBe("\b\x1b[P");
  });

  it("slide between neighbours that stay", () => {
    const { show } = showing([`${LOG[0]}${LOG[1]}  |`]);
    expect(show([`>${LOG[0]}${LOG[1]} |`])).toBe("\b\b\b\x1b[P\r\x1b[@>");
  });
});

describe("scrolling", () => {
  const view = (top: number) => ["header", ...LOG.slice(top, top + 8), "footer"];

  it("costs a line feed and the new line, once it is under way", async () => {
    const { show, differences } = showing(view(0));
    for (const top of [1, 2]) show(view(top));
    expect(show(view(3))).toBe(`\r\n${LOG[10]}`);
    expect(show(view(2))).toBe(`\x1b[2H\x1bM${LOG[2]}`);
    expect(await differences()).toEqual([]);
  });

  it("hands back the whole screen on leaving", () => {
    const { show, screen } = showing(view(0));
    for (const top of [1, 2]) show(view(top));
    expect(screen.updater.leave()).toBe("\x1b[m\x1b[r\x1b[10H");
  });

  it("finds two parts that move in opposite directions", async () => {
    const halves = (by: number) => [...LOG.slice(5 + by, 15 + by), ...LOG.slice(25 - by, 35 - by)];
    const { show, differences } = showing(halves(0), { rows: 20 });
    expect(show(halves(1)).length).toBeLessThan(2 * 18 + 30);
    expect(await differences()).toEqual([]);
  });

  const panes = (top: number) => LOG.slice(0, 10).map((_, y) => `${LOG[y + 25]} | ${LOG[top + y]}`);

  it.each([true, false])("moves one pane between margins (with a hint: %s)", async (hints) => {
    const { show, screen, differences } = showing(panes(0), {
      features: { leftRightMargins: true },
    });
    if (hints) screen.updater.hintScroll(0, 21, 10, 39, 1);
    expect(show(panes(1))).toBe(`\x1b[?69h\x1b[22;39s\x1b[S\x1b[?69l\x1b[10;22H${LOG[10]}`);
    expect(await differences()).toEqual([]);
  });

  it("sets no margins that the terminal has not confirmed", () => {
    const { show, screen } = showing(panes(0));
    screen.updater.hintScroll(0, 21, 10, 39, 1);
    expect(show(panes(1))).not.toContain("?69");
  });

  it("ignores a wrong hint", () => {
    const { show, screen } = showing(view(0));
    screen.updater.hintScroll(1, 0, 9, 40, 2);
    screen.updater.hintScroll(Number.NaN, 0, 9.5, 40, 1);
    expect(show(view(0))).toBe("");
  });
});
