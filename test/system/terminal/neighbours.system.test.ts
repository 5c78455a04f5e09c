import { describe, expect, test } from "vitest";
import { commandToRun } from "../../support/shell.js";
import { APPS, CURSES, INLINE, openSession, REACT, start } from "./session.js";

const CLI = commandToRun(new URL("../../../examples/cli.ts", import.meta.url));
const NO_KEYS = /react-curses: no keys can be read: stdin is not a terminal/g;
const WAIT = "until [ -e go ]; do sleep 0.02; done";

describe.each(APPS)("%s", (_name, app) => {
  // Node gives the tty the settings that it found, whenever it exits.
  const node = `${process.execPath} -e 'child_process.execSync(">up; ${WAIT}")'`;

  test.each([
    ["a Node program that exits", `(${node}; >reset) | (${WAIT.replace("go", "up")}; ${app})`],
    ["stty", `(${WAIT}; stty icanon echo </dev/tty; >reset) | ${app}`],
  ])("takes raw mode again after %s, and wipes what was echoed", async (_what, command) => {
    const { shell, press, read, touch, expectShellBack } = await start(command);
    touch("go");
    await shell.waitFor(() => read("reset") !== undefined);
    await press("k", /(^|\n)size 24x80\nkey k$/);
    shell.type("q");
    await expectShellBack(0);
  });

  test("says once that it has no keys, with piped stdin and no controlling terminal", async () => {
    const { shell, expectShellBack } = await openSession();
    shell.type(`echo a | setsid -w ${app}\r`);
    expect((await expectShellBack(0)).match(NO_KEYS)).toHaveLength(1);
  });

  test("keeps a key that was typed straight after fg", async () => {
    const { shell } = await start(app);
    shell.type("\x1a");
    await shell.prompt();
    expect(await shell.run("fg\rx")).toBe(7);
  });
});

test("an inline app that has no keys says so while it is still running", async () => {
  const { press } = await openSession();
  await press(`echo a | setsid -w timeout 60 ${INLINE} key:a\r`, NO_KEYS.source);
});

test.each([`${INLINE} deaf`, `${REACT} > out`])("%s wants no keys, and is quiet", async (app) => {
  const { shell, expectShellBack } = await openSession();
  shell.type(`echo a | setsid -w ${app}\r`);
  expect(await expectShellBack(0)).not.toMatch(NO_KEYS);
});

test("with piped stdin, an editor gets every key", async () => {
  const { press, read } = await start(`echo a | ${CURSES}`);
  await press("e", "edit:");
  await press("first\r", "editor done");
  expect(read("edited")).toBe("first\n");
});

test("the pager ends when it has paged a pipe", async () => {
  const { shell, press, expectShellBack } = await openSession();
  await press(`seq 100 | ${CLI} pager\r`, "of 100");
  shell.type("q");
  await expectShellBack(0);
});
