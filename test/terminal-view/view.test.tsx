import { Activity, StrictMode } from "react";
import { Box, Column, Text, useInput } from "react-curses";
import { TerminalView } from "react-curses/terminal-view";
import { cleanup, render } from "react-curses/testing";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { MOST_WAITING } from "../../src/terminal-view/child/inbox.js";
import { renderOnEmulator, rows } from "../support/app.js";
import { Emulator } from "../support/emulator.js";
import { modesOf } from "../support/modes.js";
import { seeded } from "../support/random.js";
import { fakePty } from "./fake-pty.js";

afterEach(cleanup);

/** A view in a box, so that its cells start at row 1 and column 1. It has 4 rows of 10 columns. */
function open(props = {}, options = {}) {
  const pty = fakePty();
  const heard: string[] = [];
  const titles: string[] = [];
  function App() {
    useInput((_input, key) => void heard.push(key.name));
    return (
      <Box flexGrow={1}>
        <TerminalView
          pty={pty}
          autoFocus
          onTitleChange={(title) => titles.push(title)}
          {...props}
        />
      </Box>
    );
  }
  const app = render(<App />, { rows: 6, columns: 12, ...options });
  let prints = 0;
  /** A title follows the output, and is told of in the same report. */
  async function print(text: string) {
    const title = `print ${++prints}`;
    pty.print(`${text}\x1b]2;${title}\x07`);
    await vi.waitUntil(() => titles.includes(title), { interval: 2 });
    await app.settle();
  }
  const lines = () =>
    app
      .lastFrame()
      .split("\n")
      .slice(1, -1)
      .map((line) => line.slice(1, -1).trimEnd());
  return { app, pty, heard, print, lines };
}

const numbered = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, index) => `\r\nline ${from + index}`).join("");

describe("the screen", () => {
  test("has the child's text, looks and cursor", async () => {
    const { app, print, lines } = open();
    await print("\x1b[1;31ma\x1b[0;38;5;208;48;2;1;2;3mb\x1b[0;3;4:3;9mc\x1b[0;2;5;7md\x1b[m");
    await print("\r\n\x1b[44m\x1b[K\x1b[m\x1b[4;10Hz");
    expect(lines()).toEqual(["abcd", "", "", "         z"]);
    expect([1, 2, 3, 4].map((x) => app.cell(1, x))).toMatchObject([
      { color: "red", bold: true },
      { color: 208, backgroundColor: "#010203", bold: false },
      { color: undefined, italic: true, underline: true, strikethrough: true },
      { dim: true, blink: true, inverse: true },
    ]);
    expect(app.cell(2, 10).backgroundColor).toBe("blue");
    expect(app.cursor()).toEqual({ y: 4, x: 10 });
    await print("\x1b[?25l");
    expect(app.cursor()).toBe(null);
    await print("\x1bc\x1b[6 q");
    expect(app.cursor()).toEqual({ y: 1, x: 1 });
    expect(app.stdout.writes.at(-1)).toContain("\x1b[6 q");
  });

  test("keeps the shape of an underline", async () => {
    const { app, print } = open({}, { env: { TERM: "xterm-kitty" } });
    await print("\x1b[4:3ma");
    expect(app.stdout.writes.join("")).toContain("4:3ma");
  });

  test("takes its default colours from the props", async () => {
    const { app, print } = open({ color: "green", backgroundColor: "blue" });
    await print("a\x1b[31mb");
    expect([app.cell(1, 1), app.cell(1, 2), app.cell(4, 10)]).toMatchObject([
      { color: "green", backgroundColor: "blue" },
      { color: "red", backgroundColor: "blue" },
      { backgroundColor: "blue" },
    ]);
  });

  test.for([
    ["中", 2],
    ["e\u0301", 1],
    ["👍🏽", 2],
    ["❤️", 2],
    ["👨‍👩‍👧", 2],
    ["🇸🇪", 2],
  ] as const)("gives %s the %i columns that <Text> does", async ([glyph, width]) => {
    const { app, print } = open();
    await print(`${glyph}|`);
    expect([app.cell(1, 1).text, app.cell(1, 1 + width).text]).toEqual([glyph, "|"]);
  });

  test("reads bytes that are cut inside a character", async () => {
    const { pty, print, lines } = open();
    for (const byte of Buffer.from("é中")) pty.print(Uint8Array.of(byte));
    await print("");
    expect(lines()[0]).toBe("é中");
  });

  test("waits for the end of synchronized output, but not for ever", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    const { app, pty, lines } = open();
    pty.print("\x1b[?2026hhalf");
    await vi.advanceTimersByTimeAsync(100);
    await app.settle();
    expect(lines()[0]).toBe("");
    await vi.advanceTimersByTimeAsync(200);
    await app.settle();
    expect(lines()[0]).toBe("half");
  });

  test("follows the element's size, and rewraps", async () => {
    const { app, pty, print, lines } = open();
    await print("0123456789abc\r\n");
    await app.resize(5, 17);
    expect(pty.sizes).toEqual(["10x4", "15x3"]);
    expect(lines()).toContain("0123456789abc");
    await app.resize(2, 2);
    expect(pty.sizes).toHaveLength(2);
  });

  test("is read to a screen reader", async () => {
    const pty = fakePty();
    const app = render(<TerminalView pty={pty} autoFocus />, { screenReader: true });
    pty.print("one\r\n");
    await app.waitFor("one");
    pty.print("two\r\n");
    await app.waitFor("two");
    expect(app.lastFrame().match(/one/g)).toHaveLength(1);
    expect(pty.sizes).toEqual(["80x24"]);
  });
});

describe("the pty", () => {
  test("keeps its screen from one view to the next, and is let go at the end", async () => {
    const [first, second] = [fakePty(), fakePty()];
    const app = render(<TerminalView pty={first} />, { rows: 3, columns: 9 });
    first.print("first");
    await app.waitFor("first");
    app.rerender(<TerminalView pty={second} />);
    expect([app.lastFrame(), second.sizes]).toEqual(["", ["9x3"]]);
    app.rerender(
      <StrictMode>
        <Box flexGrow={1}>
          <TerminalView pty={first} />
        </Box>
      </StrictMode>,
    );
    expect(app.lastFrame()).toBe(rows("┌───────┐", "│first  │", "└───────┘"));
    app.unmount();
    expect([...first.events.eventNames(), ...second.events.eventNames()]).toEqual([]);
  });

  test("is heard while the view is hidden", async () => {
    const pty = fakePty();
    const view = (mode) => (
      <Activity mode={mode}>
        <TerminalView pty={pty} />
      </Activity>
    );
    const app = render(view("visible"));
    app.rerender(view("hidden"));
    pty.print("meanwhile");
    app.rerender(view("visible"));
    await app.waitFor("meanwhile");
  });

  test("tells of the title, the bell and the end, after which keys are the app's", async () => {
    const [onTitleChange, onBell, onExit] = [vi.fn(), vi.fn(), vi.fn()];
    const pty = fakePty();
    const app = render(<TerminalView autoFocus {...{ pty, onTitleChange, onBell, onExit }} />);
    pty.print("\x1b]0;a\x7fb\x07\x07bye");
    pty.events.emit("exit", { exitCode: 3 });
    await app.waitFor(() => expect(onExit.mock.calls).toEqual([[{ exitCode: 3 }]]));
    expect([onTitleChange.mock.calls, onBell.mock.calls]).toEqual([[["ab"]], [[]]]);
    expect([app.lastFrame(), app.cursor()]).toEqual(["bye", null]);
    await app.press("a", "ctrl+c");
    await app.waitUntilExit();
    expect(pty.read()).toBe("");
  });

  test("gets answers to its queries", async () => {
    const { pty, print } = open({}, { colorScheme: "light" });
    await print("");
    await print("ab\x1b[6n\x1b]11;?\x07");
    expect(pty.read()).toBe("\x1b[1;3R\x1b]11;rgb:ffff/ffff/ffff\x1b\\");
  });

  test.for([
    [{ pty: undefined }, /its pty prop/],
    [{ pty: { write() {} } }, /write, resize, onData and onExit/],
    [{ reservedKeys: ["ctrl-b"] }, /its reservedKeys prop/],
    [{ scrollback: -1 }, /its scrollback prop/],
  ] as const)("%j is refused", ([props, message]) => {
    expect(() => open(props).app.lastFrame()).toThrow(message);
  });
});

describe("keys", () => {
  test.for([
    ["", "a A space enter tab shift+tab backspace escape", "aA \r\t\x1b[Z\x7f\x1b"],
    ["", "ctrl+c ctrl+z ctrl+l ctrl+space ctrl+\\ ctrl+/", "\x03\x1a\x0c\0\x1c\x1f"],
    ["", "ctrl+i ctrl+m ctrl+[ ctrl+j ctrl+h shift+enter ctrl+shift+a", "\t\r\x1b\n\b\r\x01"],
    ["", "alt+b alt+B alt+[ ctrl+alt+a alt+backspace", "\x1bb\x1bB\x1b[\x1b\x01\x1b\x7f"],
    ["", "up home f1 f5 delete shift+f3", "\x1b[A\x1b[H\x1bOP\x1b[15~\x1b[3~\x1b[1;2R"],
    ["\x1b[?1h", "up end ctrl+left pageup", "\x1bOA\x1bOF\x1b[1;5D\x1b[5~"],
    ["\x1b[>4;2m", "shift+enter ctrl+i ctrl+c A", "\x1b[27;2;13~\x1b[27;5;105~\x03A"],
    ["\x1b[>4;2m\x1b[>4;m", "shift+enter", "\r"],
    ["\x1b[?1049h", "shift+pageup", "\x1b[5;2~"],
  ])("after %j, %s", async ([modes, keys, bytes]) => {
    const { app, pty, print, heard } = open();
    await print(modes);
    await app.press(...keys.split(" "));
    expect([pty.read(), heard]).toEqual([bytes, []]);
  });

  test("come as an xterm's, whatever the outer terminal sent", async () => {
    const { app, pty } = open();
    app.stdin.write("\x1b[7~\x1b[[A\x1bOq\n\b\x1b[97;2u\x1b[57414ué");
    await app.settle();
    expect(pty.read()).toBe("\x1b[H\x1bOP1\n\bA\r\xc3\xa9");
  });

  test("that are reserved, consumed or unknown to an xterm stay with the app", async () => {
    const onKey = (input: string) => input === "x";
    const { app, pty, heard } = open({ reservedKeys: ["Ctrl+B", "f10", "ctrl+c"], onKey });
    await app.press("ctrl+b", "x", "y", "f10", "super+k", "ctrl+c");
    await app.waitUntilExit();
    expect([pty.read(), heard]).toEqual(["y", ["b", "f10", "k", "c"]]);
  });

  test("go only to the view with the focus, which a child may ask to hear of", async () => {
    const [top, bottom] = [fakePty(), fakePty()];
    const app = render(
      <Column flexGrow={1}>
        <TerminalView pty={top} />
        <TerminalView pty={bottom} />
      </Column>,
    );
    top.print("\x1b[?1004h");
    await app.type("a");
    await app.click(0, 0);
    await app.type("b");
    await app.click(20, 0);
    await app.paste("c");
    expect([top.read(), bottom.read()]).toEqual(["\x1b[Ib\x1b[O", "c"]);
  });

  test("a paste is bracketed if the child asks", async () => {
    const { app, pty, print } = open();
    await app.paste("a\nb");
    await print("\x1b[?2004h");
    await app.paste("c\nd");
    expect(pty.read()).toBe("a\rb\x1b[200~c\rd\x1b[201~");
  });
});

describe("the mouse", () => {
  const sgr = (...reports: string[]) => reports.map((report) => `\x1b[<${report}`).join("");

  test.for([
    ["1006", ""],
    ["9", "\x1b[M #!"],
    ["1000", "\x1b[M #!\x1b[M#*$\x1b[Ma!!"],
    ["1000;1006", sgr("0;3;1M", "0;10;4m", "65;1;1M")],
    ["1002;1006", sgr("0;3;1M", "32;10;4M", "0;10;4m", "65;1;1M")],
    ["1003;1006", sgr("0;3;1M", "32;10;4M", "0;10;4m", "65;1;1M", "35;2;2M")],
  ])("is reported in mode %s", async ([modes, bytes]) => {
    const { app, pty, print } = open();
    await print(`\x1b[?${modes}h`);
    await app.drag({ y: 1, x: 3 }, { y: 5, x: 11 });
    await app.wheel({ y: 1, x: 1 }, "down");
    await app.hover(2, 2);
    expect(pty.read()).toBe(bytes);
  });

  test("is reported in single bytes far to the right", async () => {
    const { app, pty, print } = open({}, { columns: 150 });
    await print("\x1b[?9h");
    await app.click(1, 120, { button: "right" });
    expect(pty.read()).toBe('\x1b[M"\x98!');
  });

  test("turns the wheel into arrows on the alternate screen", async () => {
    const { app, pty, print } = open();
    await print("\x1b[?1049;1h");
    await app.wheel({ y: 1, x: 1 }, "up");
    expect(pty.read()).toBe("\x1bOA".repeat(3));
  });
});

describe("the scrollback", () => {
  test("stays put while output comes, until a key is typed", async () => {
    const { app, print, lines } = open({ scrollback: 12 });
    await print(numbered(1, 20));
    await app.wheel({ y: 1, x: 1 }, "up");
    await print(numbered(21, 23));
    expect([lines()[0], app.cursor()]).toEqual(["line 14", null]);
    await app.press("shift+pageup");
    expect(lines()[0]).toBe("line 11");
    await app.press("shift+pageup", "shift+pageup");
    expect(lines()[0]).toBe("line 8");
    await app.type("a");
    expect(lines()[3]).toBe("line 23");
  });
});

describe("a selection", () => {
  test("joins wrapped rows and keeps line breaks", async () => {
    const { app, print } = open();
    await print("go to /a/中文/b.txt  \r\nnext");
    await app.drag(app.find("next"), { y: 1, x: 4 });
    expect(app.clipboard()).toBe("to /a/中文/b.txt\nn");
    expect([app.cell(1, 3).inverse, app.cell(1, 4).inverse]).toEqual([false, true]);
  });

  test("takes a word on a double click, and a line on a triple one", async () => {
    const { app, print } = open();
    await print("go to /usr/b.txt now\r\nnext");
    await app.doubleClick("txt");
    expect(app.clipboard()).toBe("/usr/b.txt");
    await app.tripleClick("now");
    expect(app.clipboard()).toBe("go to /usr/b.txt now");
  });

  test("takes Shift while the child has the mouse", async () => {
    const { app, pty, print } = open();
    await print("\x1b[?1002htext");
    await app.drag({ y: 1, x: 1 }, { y: 1, x: 3 }, { shift: true });
    expect([app.clipboard(), pty.read()]).toEqual(["tex", ""]);
  });

  test("moves with its text as old rows are dropped, and ends when that is written over", async () => {
    const { app, print } = open({ scrollback: 2 });
    await print(numbered(1, 9));
    await app.tripleClick("line 9");
    await print(numbered(10, 11));
    expect([1, 2, 3].map((y) => app.cell(y, 1).inverse)).toEqual([false, true, false]);
    await print("\x1b[2;1HL");
    expect(app.cell(2, 2).inverse).toBe(false);
  });

  test("scrolls on while the pointer rests above the view", async () => {
    const { app, print } = open();
    await print(numbered(1, 6).slice(2));
    app.stdin.write("\x1b[<0;11;2M\x1b[<32;5;1M");
    await app.waitFor("line 1");
    app.stdin.write("\x1b[<0;5;1m");
    await app.settle();
    expect(app.clipboard()).toBe(rows("line 1", "line 2", "line 3"));
  });
});

describe("a child's output", () => {
  const COMMANDS = [
    ...["]52;c;c2VjcmV0\x07", "]0;secret\x07", "]8;;http://secret\x07", "]4;1;#123456\x07"],
    ...["Ptmux;secret\x1b\\", "_Gsecret\x1b\\", "[?5h", "[?7l", "[?1049l", "[?2004l", "[8;9;9t"],
    ...["[3J", "[2;3r", "[4h", "(0", "c", "#8", "[6n", "[>1u", "[21t", "[99;99H", "[2147483647S"],
  ].map((command) => `\x1b${command}`);
  const TEXTS = [
    "\x07",
    "\x9b",
    "\x9d",
    "\x0e",
    "\x7f",
    "\x1b",
    "\r\n",
    "中",
    "\u0301",
    "👍",
    "ab",
  ];

  test.for([1, 2, 3])("never commands the outer terminal: seed %i", async (seed) => {
    const random = seeded(seed);
    const pty = fakePty();
    const onExit = vi.fn();
    const { emulator } = renderOnEmulator(
      <Box flexGrow={1}>
        <TerminalView pty={pty} onExit={onExit} />
        <Text>outside</Text>
      </Box>,
      {},
      new Emulator(8, 20),
    );
    await emulator.settled();
    const [modes, before] = [modesOf(emulator), emulator.writes.length];
    for (let step = 0; step < 30; step++) {
      for (let i = 0; i < 20; i++) pty.print(random.pick(random.chance(0.4) ? COMMANDS : TEXTS));
      await emulator.settled();
    }
    // Cancels any open sequence and resets, so that the word shows whatever came before.
    pty.print("\x18\x1bclast");
    pty.events.emit("exit", { exitCode: 0 });
    await vi.waitUntil(() => onExit.mock.calls.length > 0, { interval: 2 });
    await emulator.settled();
    const sent = emulator.writes.slice(before).join("");
    expect(emulator.lines()[1]).toContain("last");
    expect(sent).not.toMatch(/[\x07\x0e\x7f-\x9f]|\x1b[\]P_c#]|\x1b\[[\d;>]*[ntu]/);
    expect(modesOf(emulator)).toEqual(modes);
    expect(emulator.lines().join("\n")).toMatch(/^┌─+┐\n(│.*│\n){5}│outside +│\n└─+┘$/);
  });

  test("pauses the pty while it waits, and is all shown before the end is told", async () => {
    const pty = { ...fakePty(), pause: vi.fn(), resume: vi.fn() };
    const onExit = vi.fn();
    const app = render(<TerminalView pty={pty} autoFocus onExit={onExit} />);
    pty.print(`${"y\r\n".repeat(100_000)}last`);
    expect([pty.pause.mock.calls.length, pty.resume.mock.calls.length]).toEqual([1, 0]);
    app.stdin.write("q");
    expect(pty.read()).toBe("q");
    pty.events.emit("exit", { exitCode: 0 });
    await vi.waitUntil(() => onExit.mock.calls.length > 0, { timeout: 60_000 });
    await app.settle();
    expect(app.lastFrame()).toMatch(/y\nlast$/);
    expect([pty.pause.mock.calls.length, pty.resume.mock.calls.length]).toEqual([1, 1]);
  });

  test("does not pile up behind a pty that cannot be paused", () => {
    const { pty } = open();
    const ignored = (length: number) => `\x1b_${" ".repeat(length)}\x1b\\`;
    pty.print(`${"y\r\n".repeat(100_000)}\x1b[5n`);
    expect(pty.read()).toBe("");
    pty.print(ignored(MOST_WAITING));
    expect(pty.read()).toBe("\x1b[0n");
  });

  test("is not collected for a title that goes on and on", async () => {
    const pty = fakePty();
    const onTitleChange = vi.fn();
    const app = render(<TerminalView pty={pty} onTitleChange={onTitleChange} />);
    pty.print(`\x1b]2;${"t".repeat(70_000)}\x07after`);
    await app.waitFor("after");
    expect([app.lastFrame(), onTitleChange.mock.calls]).toEqual(["after", []]);
  });

  test("cannot grow one cell without end", async () => {
    const { app, print } = open();
    await print(`a${"\u0301".repeat(40)}`);
    expect(app.cell(1, 1).text.length).toBeLessThanOrEqual(32);
  });
});
