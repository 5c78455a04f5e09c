import { isWithin } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import { currentScreen } from "../screen/current.js";
import type { Screen } from "../screen/screen.js";
import { sleep } from "../terminal/device.js";
import type { CursorVisibility } from "../terminal/wishes.js";
import { wmove } from "./move.js";

/** How often a nap looks at the terminal. */
const NAP_SLICE_MS = 10;

function onScreen(act?: (screen: Screen) => void): number {
  if (currentScreen === null) return ERR;
  act?.(currentScreen);
  return OK;
}

/** The program's modes are always kept, so this only checks that there is a screen. */
export const def_prog_mode = (): number => onScreen();
/** The shell's modes are noted whenever the terminal is taken, so this is like `def_prog_mode`. */
export const def_shell_mode = (): number => onScreen();

/** Gives the tty the shell's settings and stops reading it. Unlike `endwin`, it keeps the screen. */
export const reset_shell_mode = (): number => onScreen(({ terminal }) => terminal.releaseInput());
/** Undoes `reset_shell_mode`. After `endwin`, it is the next refresh that takes the terminal. */
export const reset_prog_mode = (): number => onScreen(({ terminal }) => terminal.holdInput());

/** Saves the input mode (cooked, cbreak or raw) for `resetty`. */
export function savetty(): number {
  return onScreen(({ keyboard }) => {
    const { mode, flushesOnInterrupt } = keyboard;
    keyboard.saved = { mode, flushesOnInterrupt };
  });
}

/** Goes back to the input mode that `savetty` saved. */
export function resetty(): number {
  return onScreen(({ keyboard }) => Object.assign(keyboard, keyboard.saved));
}

/** Where the next update leaves the cursor, as `[y, x]`; `[-1, -1]` if that is anywhere. */
export function getsyx(): [y: number, x: number] {
  const newscr = currentScreen?.newscr;
  return newscr === undefined || newscr.leaveOk ? [-1, -1] : [newscr.cursorY, newscr.cursorX];
}

/** Sets where the next update leaves the cursor. It takes what `getsyx` gave. */
export function setsyx(y: number, x: number): void {
  if (currentScreen === null) return;
  const { newscr } = currentScreen;
  newscr.leaveOk = y === -1 && x === -1;
  wmove(newscr, y, x);
}

/** Makes the cursor hidden (0), normal (1) or very visible (2). Returns what it was, or `ERR`. */
export function curs_set(state: number | boolean): number {
  // C programs often say `curs_set(FALSE)`.
  const visibility = typeof state === "boolean" ? Number(state) : state;
  if (currentScreen === null || !isWithin(visibility, 0, 2)) return ERR;
  const { terminal } = currentScreen;
  const previous = terminal.cursorVisibility;
  const isSupported = terminal.setCursorVisibility(visibility as CursorVisibility);
  if (!isSupported) terminal.setCursorVisibility(previous);
  terminal.flushModes();
  return isSupported ? previous : ERR;
}

/** Blocks the whole process for `milliseconds`. Ctrl-C and Ctrl-Z still work meanwhile. */
export function napms(milliseconds: number): number {
  if (!Number.isFinite(milliseconds)) return ERR;
  const end = performance.now() + milliseconds;
  for (;;) {
    currentScreen?.terminal.poll();
    const left = end - performance.now();
    if (left <= 0) return OK;
    sleep(Math.min(left, NAP_SLICE_MS));
  }
}

/** `napms`, but `ERR` with no screen. It sends no padding. */
export function delay_output(milliseconds: number): number {
  return currentScreen === null ? ERR : napms(milliseconds);
}
