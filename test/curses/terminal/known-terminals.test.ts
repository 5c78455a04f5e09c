import { describe, expect, onTestFinished, test } from "vitest";
import { openScreen } from "../../../src/curses/functions/initscr.js";
import * as c from "../../../src/curses/index.js";
import { Emulator, XTERM_ENV } from "../../support/emulator.js";

const DIRECT = 2 ** 24;
// As these terminals answered.
const XTERM = "\x1bP>|XTerm(379)\x1b\\\x1b[>41;379;0c";
const KITTY = "\x1b[?0u\x1bP>|kitty(0.26.5)\x1b\\\x1b[>1;4000;26c";
const VTE = "\x1b[>65;7006;1c";
const TMUX = "\x1bP>|tmux 3.3a\x1b\\\x1b[>84;0;0c";
const XTERM_JS = "\x1b[>0;276;0c";

function open(env: Record<string, string>, answers = "") {
  const emulator = new Emulator(5, 20);
  const { stdout: output, stdin: input } = emulator;
  const screen = openScreen({ output, input, env: { ...XTERM_ENV, ...env } });
  onTestFinished(() => c.delscreen(screen));
  c.refresh();
  screen.keyboard.feed(answers);
  return { emulator, screen, terminal: screen.terminal, features: screen.terminal.features };
}

describe("a terminal is known by its answer, then by TERM, then by its variables", () => {
  test.each([
    [{}, "", undefined],
    [{}, XTERM, "cuts"],
    [{}, XTERM_JS, "rewraps-around-cursor"],
    [{ XTERM_VERSION: "XTerm(379)" }, "", "cuts"],
    [{ XTERM_VERSION: "XTerm(379)" }, VTE, "rewraps"],
    [{ XTERM_VERSION: "XTerm(379)", TERM: "screen" }, "", "rewraps"],
    [{ VTE_VERSION: "7006", TERM: "st-256color" }, "", "cuts"],
    [{ TERM: "xterm-kitty" }, XTERM, "cuts"],
    [{ TERM: "xterm-kitty" }, "\x1bP>|new 1.0\x1b\\", "rewraps"],
    [{ TERM: "linux" }, "", "cuts"],
  ])("%j answering %j: %s", (env, answers, onResize) => {
    expect(open(env, answers).features.traits.onResize).toBe(onResize);
  });
});

test.each([
  [{}, KITTY, DIRECT],
  [{}, VTE, DIRECT],
  [{}, XTERM, 256],
  [{ VTE_VERSION: "7006" }, XTERM, 256],
  [{ NO_COLOR: "1" }, KITTY, 0],
  [{ FORCE_COLOR: "2" }, KITTY, 256],
])("%j answering %j has %d colours", (env, answers, colors) => {
  expect(open(env, answers).features.colors).toBe(colors);
});

test.each([
  [KITTY, true],
  [XTERM, true],
  [TMUX, false],
  [VTE, false],
])("after %j, Shift+Enter can be told from Enter: %s", (answers, expected) => {
  expect(open({}, answers).terminal.hasKeyModifiers).toBe(expected);
});

test.each([
  ["screen", true],
  ["rxvt-unicode-256color", true],
  ["vt100", false],
])("%s is asked to bracket pastes: %s", (TERM, expected) => {
  const { emulator, terminal } = open({ TERM });
  terminal.setPaste(true);
  terminal.flushModes();
  expect(emulator.writes.join("").includes("\x1b[?2004h")).toBe(expected);
});
