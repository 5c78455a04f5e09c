import { describe, expect, it } from "vitest";
import { COLOR_INDEXED } from "../../../src/curses/cells/cell.js";
import { newpad } from "../../../src/curses/functions/pad.js";
import { resizeScreen } from "../../../src/curses/screen/resize-screen.js";
import { seeded } from "../../support/random.js";
import { put } from "./put.js";
import { randomProgram } from "./random-program.js";
import { type RigOptions, rig } from "./rig.js";

function inline(prompt: string, options: RigOptions = {}) {
  const made = rig({ rows: 8, columns: 20, inline: true, ...options });
  const { emulator, screen } = made;
  emulator.xterm.write(prompt);
  return {
    ...made,
    show(lines: string[]): string {
      resizeScreen(screen, lines.length, screen.columns);
      return made.show(lines);
    },
    async transcript() {
      await emulator.settled();
      return emulator.lines({ scrollback: true });
    },
  };
}

describe("an inline screen", () => {
  it.each(["$ app\r\n", "$ app"])("starts on the line after %j", async (prompt) => {
    const { show, transcript } = inline(prompt);
    show(["one", "two"]);
    expect(await transcript()).toEqual(["$ app", "one", "two"]);
  });

  it("sends only what changed", () => {
    const { show } = inline("");
    show(["count 1", "footer"]);
    expect(show(["count 2", "footer"])).toBe("\x1b[A\x1b[6C2\n");
    expect(show(["count 2", "footer"])).toBe("");
  });

  it("grows past the bottom and shrinks, and the scrollback keeps what was there", async () => {
    const history = ["1", "2", "3", "4", "5", "6"];
    const { show, transcript } = inline(`${history.join("\r\n")}\r\n`);
    for (const lines of [["a"], [..."abcde"], [..."xy"], [..."abcdefgh"], ["z"]]) {
      show(lines);
      expect(await transcript()).toEqual([...history, ...lines]);
    }
  });

  it("shows the top of a screen taller than the terminal", async () => {
    const { show, transcript } = inline("");
    show([..."abcdefghijk"]);
    show([..."Abcdefghijk"]);
    expect(await transcript()).toEqual([..."Abcdefgh"]);
  });

  it("erases rows that were dropped and added back between frames", async () => {
    const { show, transcript, screen } = inline("");
    show(["a", "b", "c"]);
    resizeScreen(screen, 1, 20);
    show(["a", "", ""]);
    expect(await transcript()).toEqual(["a"]);
  });

  it("prints pads and console text above itself, in order", async () => {
    const { show, transcript, screen, emulator } = inline("$ app\r\n");
    show(["live 1", "live 2"]);
    const pad = newpad(2, 20);
    put(pad, 0, 0, "done 漢", { foreground: COLOR_INDEXED | 2 });
    put(pad, 1, 0, "=".repeat(20));
    screen.updater.printAbove(pad);
    screen.updater.printAbove("\x1b[31mred\n\x1b[3J\x07x");
    show(["live 3"]);
    expect(await transcript()).toEqual(["$ app", "done 漢", "=".repeat(20), "red", "x", "live 3"]);
    expect([1, 2, 3, 5].map((y) => emulator.cell(y, 0)?.getFgColor())).toEqual([2, -1, 1, -1]);
  });

  it("leaves its last frame, and what was still to print, above a fresh line", async () => {
    const { show, transcript, screen, emulator } = inline("");
    show(["one", "two"]);
    screen.updater.printAbove("late");
    screen.terminal.leave();
    expect(await transcript()).toEqual(["one", "two", "late"]);
    expect(emulator.cursor()).toEqual([3, 0]);
  });

  it("leaves no copy behind when the terminal rewraps it", async () => {
    const { show, transcript, emulator, screen } = inline("$ app\r\n", { rows: 12 });
    const frameFor = (columns: number) => [
      "#".repeat(columns),
      "short",
      "=".repeat(columns),
      "end",
    ];
    show(["#".repeat(20), "a longer row here", "=".repeat(20), "end"]);
    show(frameFor(20));
    for (const columns of [12, 7, 30, 11]) {
      await emulator.resize(12, columns);
      expect(screen.columns).toBe(columns);
      show(frameFor(columns));
      expect(await transcript()).toEqual(["$ app", ...frameFor(columns)]);
    }
  });

  it("finds its top row when asked to, and follows it", async () => {
    const { show, screen, emulator } = inline("1\r\n2\r\n3\r\n");
    const { updater } = screen;
    let reports = 0;
    emulator.xterm.onData((reply) => {
      reports++;
      updater.reportCursorRow(Number.parseInt(reply.slice(2), 10) - 1);
    });
    const topAfter = async (...frames: string[][]) => {
      for (const lines of frames) show(lines);
      do await emulator.settled();
      while (updater.awaitsCursorReport);
      return [updater.inlineTop, reports];
    };
    expect(await topAfter(["a"])).toEqual([undefined, 0]);
    updater.tracksInlineTop = true;
    expect(await topAfter(["a", "b"])).toEqual([3, 1]);
    expect(await topAfter([..."abcdef"])).toEqual([2, 1]);
    updater.printAbove("text");
    // The first answer is out of date when it comes.
    expect(await topAfter(["a"], [..."abcdefg"])).toEqual([1, 3]);
  });

  it.each(["xterm-256color", "tmux-256color", "vt100"])(
    "runs random programs on %s",
    async (TERM) => {
      for (let seed = 0; seed < Number(process.env.UPDATER_PROGRAMS ?? 6); seed++) {
        const options = { rows: 12, columns: 30, env: { TERM }, onlcr: seed % 2 === 0 };
        const { screen, frame, differences, transcript } = inline("$ app\r\n", options);
        resizeScreen(screen, 8, 30);
        const step = randomProgram(screen, seeded(seed));
        for (let index = 0; index < 25; index++) {
          step();
          const bytes = frame();
          const context = `seed ${seed}, frame ${index}: ${JSON.stringify(bytes)}`;
          expect(bytes, context).not.toMatch(/\x1b\[[\d;]*[Hdr]|\x1b\[[23]J/);
          expect(await differences(1), context).toEqual([]);
        }
        const lines = await transcript();
        expect([lines[0], ...lines.slice(9)]).toEqual(["$ app"]);
      }
    },
  );
});
