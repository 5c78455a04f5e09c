import { constants } from "node:os";
import { describe, expect, test } from "vitest";
import { modesOf } from "../../support/modes.js";
import { RUNTIME } from "../runtimes/runtimes.js";
import { APPS, FULL_SCREEN_APPS, INLINE, openSession, REACT, start } from "./session.js";

// Deno cannot give SIGTSTP its default back, so other signals stand in for it there.
const STOPPED = 128 + constants.signals[RUNTIME === "deno" ? "SIGTTOU" : "SIGTSTP"];
const STOPPED_BY_THE_TTY = 128 + constants.signals[RUNTIME === "deno" ? "SIGSTOP" : "SIGTSTP"];
const UNTIL_STOPPED_AGAIN = "bg; until jobs > jobs; grep -q Stop jobs; do :; done";

describe.each(APPS)("%s", (_name, app) => {
  test("stops on Ctrl-Z, and repaints at the new size after fg", async () => {
    const { shell, press, expectShellBack } = await start(app);
    const { pen: _, ...running } = modesOf(shell.emulator);
    shell.type("\x1a");
    await expectShellBack(STOPPED);
    await shell.resize(20, 90);
    await press("fg\r", /size 20x90\nready$/);
    expect(modesOf(shell.emulator)).toMatchObject(running);
    await press("k", "key k");
    shell.type("q");
    await expectShellBack(0);
  });

  test.each([
    ["some text", "editor done"],
    ["fail", "editor failed"],
  ])("leaves an editor alone while it reads %j, then repaints", async (line, status) => {
    const { shell, before, press, read, expectShellBack } = await start(app);
    const { pen: _, ...running } = modesOf(shell.emulator);
    await press("e", "edit:");
    expect(before).toMatchObject(modesOf(shell.emulator));
    for (const [index, key] of [...line].entries()) {
      await press(key, `edit: ${line.slice(0, index + 1)}`.trimEnd());
    }
    expect(shell.output.endsWith(`edit: ${line}`)).toBe(true);
    await press("\r", new RegExp(`size 24x80\n${status}$`));
    expect(read("edited")).toBe(`${line}\n`);
    expect(modesOf(shell.emulator)).toMatchObject(running);
    shell.type("q");
    await expectShellBack(0);
  });
});

describe.each(FULL_SCREEN_APPS)("%s", (_name, app) => {
  test("stops with its whole job when a script started it", async () => {
    const { shell, press, expectShellBack } = await start(`sh -c '${app}; exit 3'`);
    shell.type("\x1a");
    await expectShellBack(STOPPED);
    await press("fg\r", "ready");
    shell.type("q");
    await expectShellBack(3);
  });

  test("hands the terminal back for a SIGTSTP from outside", async () => {
    const { press, pid, expectShellBack } = await start(app);
    process.kill(await pid(), "SIGTSTP");
    await expectShellBack(STOPPED);
    await press("fg\r", /^size 24x80\npid/);
  });

  test("recovers from SIGSTOP, which gives no warning", async () => {
    const { shell, before, press, pid } = await start(app);
    process.kill(await pid(), "SIGSTOP");
    await shell.prompt();
    // What bash does for a stopped job.
    shell.type(`stty ${before.stty}; fg\n`);
    await shell.waitFor(/^size 24x80\npid \d+ \.$/);
    await press("k", "key k");
  });

  test("keeps off the terminal in the background, where kill still ends it", async () => {
    const { shell, before, pid, expectShellBack } = await start(app);
    const id = await pid();
    shell.type("\x1a");
    await expectShellBack(STOPPED);
    await shell.run(UNTIL_STOPPED_AGAIN);
    expect(await shell.state()).toEqual(before);
    await shell.run(`kill ${id}; bg; while jobs > jobs; grep -q -e Run -e Stop jobs; do :; done`);
    expect(await shell.state()).toEqual(before);
  });

  test("comes back after bg and then fg", async () => {
    const { shell, press, expectShellBack } = await start(app);
    shell.type("\x1a");
    await expectShellBack(STOPPED);
    await shell.run(UNTIL_STOPPED_AGAIN);
    await press("fg\r", /^size 24x80\nready$/);
    await press("k", "key k");
  });
});

test("Ctrl-C in a suspended app is for the child", async () => {
  const { shell, press, expectShellBack } = await start(REACT);
  await press("e", "edit:");
  await press("\x03", "editor failed");
  shell.type("q");
  await expectShellBack(0);
});

test("Ctrl-Z in a suspended app stops it with the child", async () => {
  const { shell, press, expectShellBack } = await start(REACT);
  await press("e", "edit:");
  shell.type("\x1a");
  await expectShellBack(STOPPED_BY_THE_TTY);
  await press("fg\rtext\r", "editor done");
});

describe("an inline app that reads no keys", () => {
  test("runs to its end in the background", async () => {
    const { shell, expectShellBack } = await openSession();
    shell.type(`${INLINE} deaf key:p & wait $!\r`);
    expect(await expectShellBack(0)).toMatch(/size 24x80\npid/);
  });

  test("echoes nothing, and dies of Ctrl-C with its last frame on show", async () => {
    const { shell, expectShellBack } = await start(`${INLINE} deaf endless`);
    shell.type("zzz\r\x03");
    const text = await expectShellBack(128 + constants.signals.SIGINT);
    expect(text).not.toContain("zzz");
    expect(text.match(/size 24x80\nready/g)).toHaveLength(1);
  });
});
