import { constants } from "node:os";
import { describe, expect, test } from "vitest";
import { modesOf } from "../../support/modes.js";
import { RUNTIME } from "../runtimes/runtimes.js";
import { APPS, CURSES, FULL_SCREEN_APPS, INLINE, openSession, REACT, start } from "./session.js";

const killedBy = (signal: NodeJS.Signals) => 128 + constants.signals[signal];
/** How the runtime heads an error that nothing has caught. */
const ERROR_HEADING =
  { bun: "error:", deno: "error: Uncaught (?:\\(in promise\\) )?Error:" }[RUNTIME ?? ""] ??
  "Error:";
const SOURCE_LINE = RUNTIME === "deno" ? "(.*\n){2}" : "";
const MOUSE_MOVE = "\x1b[<35;10;5M";

describe.each(APPS)("%s", (_name, app) => {
  test("takes the terminal, and gives it back on quitting", async () => {
    const { shell, expectShellBack } = await start(app);
    expect(modesOf(shell.emulator).mouseTrackingMode).toBe("any");
    expect(modesOf(shell.emulator).screen).toBe(app === INLINE ? "normal" : "alternate");
    shell.type("q");
    const text = await expectShellBack(0);
    expect(text).toContain("$ ulimit");
    expect(text.endsWith("size 24x80\nready\n$")).toBe(app === INLINE);
  });

  test.each([
    ["a throw in a handler", "h"],
    ["a throw in a timer", "t"],
    ["a rejection", "r"],
  ])("after %s, shows the error on the normal screen", async (_what, key) => {
    const { shell, expectShellBack } = await start(app);
    shell.type(key);
    expect(await expectShellBack(1)).toMatch(
      new RegExp(`^${ERROR_HEADING} It broke\n${SOURCE_LINE} {4,6}at `, "m"),
    );
  });

  test("keeps the status of process.exit", async () => {
    const { shell, expectShellBack } = await start(app);
    shell.type("x");
    await expectShellBack(7);
  });

  test("leaves no reply for the shell when it exits at once", async () => {
    const { shell, expectShellBack } = await openSession();
    shell.type(`${app} key:x\r`);
    expect(await expectShellBack(7)).not.toContain("^[");
  });

  test("lets no mouse report reach the shell", async () => {
    const { shell, expectShellBack } = await start(app);
    // The pointer moves for as long as the terminal has not heard otherwise.
    const timer = setInterval(() => {
      if (modesOf(shell.emulator).mouseTrackingMode !== "none") shell.type(MOUSE_MOVE.repeat(5));
    });
    shell.type(`${MOUSE_MOVE}q${MOUSE_MOVE.repeat(100)}`);
    const text = await expectShellBack(0).finally(() => clearInterval(timer));
    expect(text).not.toContain("35;10");
  });
});

describe.each(FULL_SCREEN_APPS)("%s", (_name, app) => {
  test.each(["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const)("dies of %s", async (signal) => {
    const { pid, expectShellBack } = await start(app);
    process.kill(await pid(), signal);
    await expectShellBack(killedBy(signal));
  });

  test("runs its own signal and exit handlers", async () => {
    const { shell, pid, expectShellBack } = await start(`${app} handlers`);
    const id = await pid();
    for (const signal of ["SIGINT", "SIGTSTP", "SIGTERM"]) {
      process.kill(id, signal);
      await shell.waitFor(`heard ${signal}`);
      expect(modesOf(shell.emulator).screen).toBe("alternate");
    }
    process.kill(id, "SIGHUP");
    expect(await expectShellBack(9)).toContain("heard exit");
  });

  test("ends on a terminal that answers no query", async () => {
    const { shell, expectShellBack } = await start(app, { answers: false });
    shell.type("q");
    await expectShellBack(0);
  });

  // The outer shell ignores SIGHUP and passes none on, so only the tty says that it has gone.
  test.each([
    ["idle", "p", "", 129],
    ["animating", "s", "", 129],
    ["animating, with a handler for it", "s", "handlers", 9],
  ])("ends when the terminal closes while %s", async (_state, key, flag, status) => {
    const { shell, press, read } = await start(
      `exec sh -c 'trap "" HUP; ${app} ${flag} 2> errors; echo $? > status'`,
    );
    await press(key, /pid|tick/);
    shell.hangUp();
    await shell.waitFor(() => read("status"));
    expect(read("status"), read("errors")).toBe(`${status}\n`);
    expect(read("errors")).toMatch(/^(Hangup\n)?$/);
  });
});

test.each(FULL_SCREEN_APPS)("%s hears one SIGHUP when its terminal closes", async (_name, app) => {
  const { shell } = await start(`exec ${app} counts-hang-ups`);
  shell.hangUp();
  expect(await shell.exited()).toBe(1);
});

describe("a curses program", () => {
  test.each([
    ["\x03", "SIGINT"],
    ["\x1c", "SIGQUIT"],
  ] as const)("takes %j for %s", async (key, signal) => {
    const { shell, expectShellBack } = await start(CURSES);
    shell.type(key);
    await expectShellBack(killedBy(signal));
  });

  test("gives Ctrl-C to its handler, and in raw mode to getch", async () => {
    await (await start(`${CURSES} handlers`)).press("\x03", "heard SIGINT");
    await (await start(`${CURSES} raw`)).press("\x03", "key ^C");
  });

  test("that forgets endwin still gives the terminal back", async () => {
    const { shell, expectShellBack } = await start(`${CURSES} no-endwin`);
    shell.type("q");
    await expectShellBack(0);
  });

  test("hears Ctrl-C during napms", async () => {
    const { shell, press, expectShellBack } = await start(CURSES);
    await press("w", "asleep");
    shell.type("\x03");
    await expectShellBack(killedBy("SIGINT"));
  });

  test("ends when the terminal closes, in a loop that never yields", async () => {
    const { shell, press } = await start(`exec ${CURSES}`);
    await press("n", "tick");
    shell.hangUp();
    expect(await shell.exited()).toBe(killedBy("SIGHUP"));
  });

  test("follows a resize and Ctrl-C in a loop that never yields", async () => {
    const { shell, press, expectShellBack } = await start(CURSES);
    await press("n", "tick");
    await shell.resize(20, 90);
    await shell.waitFor("size 20x90");
    shell.type("\x03");
    await expectShellBack(killedBy("SIGINT"));
  });

  test("has the shell's tty settings between reset_shell_mode and reset_prog_mode", async () => {
    const { before, press, read } = await start(CURSES);
    await press("m", "back");
    expect(read("stty")).toBe(`${before.stty}\n`);
    await press("k", "key k");
  });
});

describe("a React app", () => {
  test.each(["", "awaits", "inline"])("shows a throw in render once (%s)", async (flag) => {
    const { shell, expectShellBack } = await start(`${REACT} ${flag}`);
    shell.type("R");
    const text = await expectShellBack(1);
    expect(text.match(new RegExp(`^${ERROR_HEADING} It broke$`, "gm"))).toHaveLength(1);
    expect(text).toContain("at App");
  });

  test.each([
    ["Ctrl-C", "\x03"],
    ["unmount()", "u"],
  ])("ends by itself after %s", async (_what, key) => {
    const { shell, expectShellBack } = await start(`${REACT} awaits`);
    shell.type(key);
    await expectShellBack(0);
  });
});

test.each([
  ["Ctrl-C", "\x03", 0],
  ["process.exit", "x", 7],
  ["a throw in a timer", "t", 1],
  ["a throw in render", "R", 1],
])("an inline frame taller than the screen is left whole after %s", async (_how, key, status) => {
  const { shell, expectShellBack } = await start(`${INLINE} tall`);
  shell.type(key);
  const rows = (await expectShellBack(status)).match(/^row \d+$/gm);
  expect(rows).toEqual(Array.from({ length: 50 }, (_, y) => `row ${y}`));
});
