import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { bundle } from "../../support/pty.js";
import { numberedLines, scratchFolder } from "../../support/scratch.js";

const CLI = bundle(new URL("../../../examples/cli.ts", import.meta.url));
const MODES = "#{alternate_on} #{cursor_flag} #{mouse_any_flag} #{keypad_cursor_flag} #{wrap_flag}";

/** A shell in a tmux server of its own, in which `pager` is the command. */
async function openTmux() {
  const cwd = scratchFolder({ "a.log": numberedLines(10_000) });
  const env = { PATH: process.env.PATH, LANG: "C.UTF-8", NODE: process.execPath, CLI };
  const tmux = (...args: string[]) =>
    execFileSync("tmux", ["-u", "-S", join(cwd, "socket"), "-f", "/dev/null", ...args], {
      cwd,
      env,
      encoding: "utf8",
    });
  tmux("new-session", "-d", "-x", "80", "-y", "24", "sh");
  onTestFinished(() => void tmux("kill-server"));
  const screen = () => tmux("capture-pane", "-p");
  const shows = (pattern: RegExp) =>
    vi.waitFor(() => expect(screen()).toMatch(pattern), { timeout: 60_000, interval: 20 });
  const press = (...keys: string[]) => tmux("send-keys", ...keys);
  const enter = (line: string) => press("-l", `${line}\r`);
  enter('pager() { "$NODE" "$CLI" pager "$@"; }; stty -g > before; echo "ready $?"');
  await shows(/ready 0/);
  const modes = tmux("display-message", "-p", MODES);

  async function expectShellIntact() {
    await shows(/ready 0.*ended 0/s);
    enter('stty -g > after; echo "saved $?"');
    await shows(/saved 0/);
    expect(readFileSync(join(cwd, "after"))).toEqual(readFileSync(join(cwd, "before")));
    expect(tmux("display-message", "-p", MODES)).toBe(modes);
    expect(screen()).not.toMatch(/line \d|│/);
  }
  return { tmux, shows, press, enter, expectShellIntact };
}

/** The whole frame, from the line at the top. */
function frame(top: number, rows: number, columns: number) {
  const lines = Array.from({ length: rows - 3 }, (_, row) => `line ${top + row}`);
  const page = lines.map((line) => `│${line.padEnd(columns - 2)}│\n`).join("");
  return new RegExp(`^┌.{${columns - 2}}┐\n${page}└─{${columns - 2}}┘\n.*q quit.*\n$`);
}

test("scrolls through 10,000 lines, survives resizes, and gives the shell back", async () => {
  const { tmux, shows, press, enter, expectShellIntact } = await openTmux();
  enter('pager a.log; echo "ended $?"');
  await shows(frame(1, 24, 80));
  press("j", "Down", "Space", "NPage", "PPage");
  await shows(frame(24, 24, 80));
  tmux("resize-window", "-x", "20", "-y", "5");
  await shows(frame(24, 5, 20));
  tmux("resize-window", "-x", "100", "-y", "40");
  await shows(frame(24, 40, 100));
  press("End");
  await shows(frame(9964, 40, 100));
  await shows(/9,964-10,000 of 10,000 {2}END/);
  press("?");
  await shows(/Half a page/);
  press("q", "k");
  await shows(frame(9963, 40, 100));
  press("q");
  await expectShellIntact();
});

test("pages a pipe with keys from the terminal, and leaves one that never ends", async () => {
  const { shows, press, enter, expectShellIntact } = await openTmux();
  enter('(cat a.log; yes) | pager; echo "ended $?"');
  await shows(frame(1, 24, 80));
  enter("/line 5000");
  await shows(frame(5000, 24, 80));
  press("C-c");
  await expectShellIntact();
});

test("prints into a pipe, and gives a missing file one line and a failing status", async () => {
  const { shows, enter } = await openTmux();
  enter(
    'pager a.log | cmp - a.log; echo "same $?"; pager a.log | head -1; pager no; echo "got $?"',
  );
  await shows(/same 0\nline 1\nreact-curses pager: no: no such file or directory\ngot 1\n/);
});
