import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import type { PtyOptions } from "../../support/pty.js";
import { commandToRun, Shell } from "../../support/shell.js";
import { runtimeEnv } from "../runtimes/runtimes.js";

export const commandFor = (file: string) =>
  commandToRun(new URL(`programs/${file}`, import.meta.url));

export const CURSES = commandFor("curses-program.ts");
export const REACT = commandFor("react-app.tsx");
export const INLINE = `${REACT} inline`;

export const FULL_SCREEN_APPS = [
  ["a curses program", CURSES],
  ["a React app", REACT],
];
export const APPS = [...FULL_SCREEN_APPS, ["an inline React app", INLINE]];

/** A shell in an empty folder, with a note of the state that its terminal started in. */
export async function openSession(options: PtyOptions = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "terminal-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const shell = await Shell.open({ cwd, ...options, env: { ...runtimeEnv(), ...options.env } });
  await shell.run("ulimit -c 0");
  const before = await shell.state();
  const read = (name: string) =>
    existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), "utf8") : undefined;

  return {
    shell,
    before,
    read,
    touch: (name: string) => writeFileSync(join(cwd, name), ""),
    /** Types `keys`, and waits for the screen to show `text`. */
    async press(keys: string, text: string | RegExp) {
      shell.type(keys);
      await shell.waitFor(text);
    },
    async pid() {
      shell.type("p");
      await shell.waitFor(/pid \d+ \./);
      return Number(/pid (\d+)/.exec(shell.text)?.[1]);
    },
    /** Waits for the prompt, checks the status and the terminal, and gives the text on show. */
    async expectShellBack(status: number) {
      expect(await shell.prompt(), shell.text).toBe(status);
      const text = shell.emulator.lines({ scrollback: true }).join("\n");
      expect(await shell.state()).toEqual(before);
      return text;
    },
  };
}

/** A session in which `command` is running and has drawn its first frame. */
export async function start(command: string, options?: PtyOptions) {
  const session = await openSession(options);
  await session.press(`${command}\r`, "ready");
  return session;
}
