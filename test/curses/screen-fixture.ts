import { onTestFinished } from "vitest";
import { rowText } from "../../src/curses/cells/read-text.js";
import { closeScreen, openScreen } from "../../src/curses/functions/initscr.js";
import { mvwaddstr, type WINDOW, wmove } from "../../src/curses/index.js";
import { Emulator, XTERM_ENV } from "../support/emulator.js";

/** Opens a screen on an emulator, until the test ends. `shown` gives what the emulator shows. */
export function startScreen(lines = 6, columns = 12) {
  const emulator = new Emulator(lines, columns);
  const screen = openScreen({ output: emulator.stdout, input: null, env: XTERM_ENV, query: false });
  onTestFinished(() => closeScreen(screen));
  const shown = async () => {
    await emulator.settled();
    return emulator.lines();
  };
  return { screen, emulator, shown };
}

/** The result of a call that makes a window or a panel, which must have worked. */
export function made<T>(value: T | null): T {
  if (value === null) throw new Error("The call returned null");
  return value;
}

export const rowsOf = (win: WINDOW) =>
  Array.from({ length: win.height }, (_, y) => rowText(win, y));

/** Writes `rows` into `win`, and puts the cursor back in the corner. */
export function filled(win: WINDOW | null, ...rows: string[]): WINDOW {
  for (const [y, row] of rows.entries()) mvwaddstr(win, y, 0, row);
  wmove(win, 0, 0);
  return made(win);
}

export const touchedLines = (win: WINDOW) =>
  [...win.firstChanged.keys()].filter((y) => win.firstChanged[y] >= 0);
