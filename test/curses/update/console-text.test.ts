import { describe, expect, it } from "vitest";
import { seeded } from "../../support/random.js";
import { type RigOptions, rig } from "./rig.js";

/** An inline screen of one row, below a prompt. */
function belowPrompt(options: RigOptions = {}) {
  const { emulator, screen, show } = rig({ rows: 8, columns: 20, inline: true, ...options });
  emulator.xterm.write("$ app\r\n");
  show(["frame"]);
  /** Prints each of `writes` with a frame of its own, and gives every row after the prompt's. */
  async function print(...writes: string[]) {
    for (const text of writes) {
      screen.updater.printAbove(text);
      show(["frame"]);
    }
    await emulator.settled();
    const [prompt, ...rest] = emulator.lines({ scrollback: true });
    expect([prompt, rest.pop()]).toEqual(["$ app", "frame"]);
    return rest;
  }
  return { emulator, screen, print };
}

const ERASE_LINE_AND_GO_UP = "\x1b[2K\x1b[1A";
const CONSOLE_CLEAR = ["\x1b[1;1H", "\x1b[0J"];

describe("console text above an inline frame", () => {
  it.each<[string, string[], string[]]>([
    ["a line with no newline", ["wait", "..."], ["wait..."]],
    ["a progress line", ["\r\x1b[K100 left", "\r\x1b[K9 left"], ["9 left"]],
    ["a return alone", ["abcdef", "\rxy", "\n"], ["xycdef"]],
    ["a spinner", ["\x1b[?25l- go", "\x1b[1G", "\x1b[0K", "\\ go", "\x1b[2K\x1b[G"], []],
    ["backspaces", ["10%\b\b\b", "99%"], ["99%"]],
    ["tabs", ["a\tb\n"], ["a       b"]],
    ["half a wide character", ["漢字\rx"], ["x 字"]],
    ["blank lines", ["a\n\n", "\nb\n"], ["a", "", "", "b"]],
    ["a sequence in pieces", ["ab\x1b", "[1", "Dc\x1b]0;ti", "tle\x1b", "\\d"], ["acd"]],
    [
      "a block that is drawn again",
      ["log\n", "a 1\nb 1\n", `${ERASE_LINE_AND_GO_UP.repeat(2)}\x1b[2K\x1b[Ga 2\n`],
      ["log", "a 2"],
    ],
    ["one bar of several", ["a 1\nb 1\n", "\x1b[2Aa 2\x1b[2E"], ["a 2", "b 1"]],
    [
      "a spinner that wraps",
      ["log\n", "=".repeat(30), `\r${ERASE_LINE_AND_GO_UP}\x1b[2Kdone\n`],
      ["log", "done"],
    ],
    ["a line that fills its row", ["=".repeat(20), "\r+\n", "x\n"], [`+${"=".repeat(19)}`, "x"]],
    ["console.clear()", ["old\n", "50%", ...CONSOLE_CLEAR, "new\n"], ["new"]],
    ["clearing the scrollback too", ["old\n", "\x1b[2J\x1b[3J\x1b[H", "new\n"], ["new"]],
    ["going up too far", ["a\n", "\x1b[99A\x1b[Jb\n"], ["b"]],
  ])("shows %s as it was meant", async (_what, writes, expected) => {
    expect(await belowPrompt().print(...writes)).toEqual(expected);
    expect(await belowPrompt().print(writes.join(""))).toEqual(expected);
  });

  it("keeps a colour from one write to the next, and off the frame", async () => {
    const { print, emulator } = belowPrompt();
    await print("\x1b[1;38;5;200ma", "b\n\x1b[39mc\x1b[md");
    const places = [1, 2, 3].flatMap((y) => [emulator.cell(y, 0), emulator.cell(y, 1)]);
    expect(places.map((cell) => `${cell?.getFgColor()}${cell?.isBold() ? " bold" : ""}`)).toEqual([
      ...["200 bold", "200 bold", "-1 bold"],
      ...["-1", "-1", "-1"],
    ]);
  });

  it("leaves alone what has scrolled out of reach", async () => {
    const lines = Array.from({ length: 12 }, (_, index) => `line ${index}`);
    const shown = await belowPrompt().print(`${lines.join("\n")}\n`, ...CONSOLE_CLEAR, "new\n");
    expect(shown).toEqual([...lines.slice(0, 5), "new"]);
  });

  it("holds a progress line back while the frame fills the screen", async () => {
    const { print } = belowPrompt({ rows: 1 });
    expect(await print("10%", "\r50%")).toEqual([]);
    expect(await print("\r100%\n")).toEqual(["100%"]);
  });

  it("passes on no command, and never reaches earlier output", async () => {
    const pieces = [
      ..."\x1b\x1b\x1b[[[]P\\\x07\r\n\b\t\x0e\x9b;?>019ABCGHJKLMchlmnrtx漢😀",
      "\x1b[9A",
    ];
    const random = seeded(1);
    const { print, emulator } = belowPrompt();
    const before = emulator.writes.length;
    const text = () => Array.from({ length: 12 }, () => random.pick(pieces)).join("");
    await print(...Array.from({ length: 500 }, text));
    const sent = emulator.writes.slice(before).join("");
    expect(sent.replace(/\x1b\[([\d;]*m|\d*[ABCDG]|[JK])|[\r\n\b]/g, "")).not.toMatch(/\p{Cc}/u);
  });
});
