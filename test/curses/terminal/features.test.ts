import { describe, expect, onTestFinished, test, vi } from "vitest";
import { openScreen } from "../../../src/curses/functions/initscr.js";
import * as c from "../../../src/curses/index.js";
import { Emulator, XTERM_ENV } from "../../support/emulator.js";
import { modesOf } from "../../support/modes.js";
import { openSession } from "../input/session.js";

const DIRECT = 2 ** 24;

test.each([
  [{ TERM: "xterm-256color" }, 256],
  [{ TERM: "xterm" }, 8],
  [{ TERM: "vt100" }, 0],
  [{ TERM: "xterm-kitty" }, DIRECT],
  [{ COLORTERM: "truecolor" }, DIRECT],
  [{ TERM: "vt100", COLORTERM: "truecolor" }, 0],
  [{ TERM: "screen-256color", COLORTERM: "24bit" }, 256],
  [{ TERM: "screen-256color", COLORTERM: "24bit", TMUX: "yes" }, DIRECT],
  [{ NO_COLOR: "1", COLORTERM: "truecolor" }, 0],
  [{ NODE_DISABLE_COLORS: "1" }, 0],
  [{ NO_COLOR: "" }, 256],
  [{ FORCE_COLOR: "0" }, 0],
  [{ FORCE_COLOR: "1" }, 16],
  [{ FORCE_COLOR: "2", NO_COLOR: "1" }, 256],
  [{ FORCE_COLOR: "3", TERM: "vt100" }, DIRECT],
  [{ FORCE_COLOR: "true", TERM: "vt100" }, 16],
])("%j has %d colours", (env, colors) => {
  expect(openSession(env).screen.terminal.features.colors).toBe(colors);
});

test.each([
  [{ LANG: "" }, "utf-8"],
  [{ LANG: "C" }, "utf-8"],
  [{ LANG: "de_DE.ISO-8859-1@euro" }, "latin1"],
  [{ LC_ALL: "ru_RU.KOI8-R", LC_CTYPE: "en_GB.utf8" }, "ascii"],
])("%j is %s", (env, charset) => {
  expect(openSession(env).screen.terminal.features.charset).toBe(charset);
});

describe("queries", () => {
  function ask(env = {}, answers = false) {
    const emulator = new Emulator(24, 80, { answers });
    const { stdout: output, stdin: input } = emulator;
    const screen = openScreen({ output, input, env: { ...XTERM_ENV, ...env } });
    onTestFinished(() => c.delscreen(screen));
    c.addstr("hello");
    c.refresh();
    const written = (act: () => unknown) => {
      emulator.writes.length = 0;
      act();
      return emulator.writes.join("");
    };
    const reply = (text: string) => written(() => screen.keyboard.feed(text));
    return { emulator, terminal: screen.terminal, written, reply };
  }

  test("go out with the first frame, and leave no mark and no key", async () => {
    const { emulator, terminal } = ask({}, true);
    expect(emulator.writes).toHaveLength(1);
    await vi.waitUntil(() => terminal.features.synchronizedOutput && terminal.features.repeat);
    await vi.waitUntil(() => terminal.features.wideEmoji);
    expect(emulator.lines()).toEqual(["hello"]);
    c.nodelay(c.stdscr, true);
    expect(await c.getch()).toBe(c.ERR);
  });

  test.each(["vt100", "linux", "screen"])("are not put to %s", (TERM) => {
    expect(ask({ TERM }).emulator.writes.join("")).not.toMatch(/\$p|\[c|\[6n/);
  });

  test.each([
    ["2", true],
    ["0", false],
    ["4", false],
  ])("after a reply of %s for synchronized output, a large frame uses it: %s", (state, uses) => {
    const { written, reply } = ask();
    reply(`\x1b[?2026;${state}$y`);
    c.addstr("!");
    expect(written(c.refresh)).toBe("!");
    c.addstr("abcdefg".repeat(200));
    expect(/^\x1b\[\?2026h.*\x1b\[\?2026l$/s.test(written(c.refresh))).toBe(uses);
  });

  test("kitty's flags are pushed and popped on the alternate screen, whose stack it is", () => {
    const { terminal, written, reply } = ask();
    terminal.setKeyProtocol(true);
    expect(reply("\x1b[?0u\x1bP>|kitty\x1b\\")).toBe("\x1b[>5u");
    expect(written(c.endwin)).toMatch(/\[<u.*\[\?1049l/s);
    expect(written(c.refresh)).toMatch(/\[\?1049h.*\[>5u/s);
  });

  test("a terminal that only gives its version gets modifyOtherKeys", () => {
    const { terminal, written, reply } = ask();
    terminal.setKeyProtocol(true);
    expect(reply("\x1bP>|XTerm(379)\x1b\\")).toBe("\x1b[>4;2m");
    expect(written(c.endwin)).toContain("\x1b[>4m");
  });
});

describe("the title and the cursor's shape", () => {
  test("are set with the next frame, and put back", async () => {
    const { emulator, screen } = openSession();
    emulator.xterm.options.windowOptions = { pushTitle: true, popTitle: true };
    emulator.stdout.write("\x1b]2;shell\x07");
    for (const title of ["first", "é\x07\x1b[2J\x9c"]) {
      screen.terminal.setTitle(title);
      screen.terminal.setCursorShape(title === "first" ? "underline" : "bar");
      c.refresh();
    }
    await emulator.settled();
    expect(modesOf(emulator)).toMatchObject({ title: "é  [2J ", cursorShape: "bar" });
    c.endwin();
    await emulator.settled();
    expect(modesOf(emulator)).toMatchObject({ title: "shell", cursorShape: undefined });
  });

  test("are not sent to a terminal that would print them", () => {
    const { emulator, screen } = openSession({ TERM: "vt100" });
    screen.terminal.setTitle("title");
    screen.terminal.setCursorShape("bar");
    c.refresh();
    expect(emulator.writes.join("")).not.toMatch(/title| q/);
  });
});
