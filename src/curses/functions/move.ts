import { isWithin } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import { stdscr } from "../screen/current.js";
import { isLive, type MaybeWindow } from "../screen/window.js";

/** Moves the cursor of `win` to line `y`, column `x`, which must be inside it. */
export function wmove(win: MaybeWindow, y: number, x: number): number {
  if (!isLive(win) || !isWithin(y, 0, win.height - 1) || !isWithin(x, 0, win.width - 1)) return ERR;
  // Adding zero turns -0 into 0.
  win.cursorY = y + 0;
  win.cursorX = x + 0;
  win.hasWrapped = false;
  win.hasMoved = true;
  return OK;
}

/** `wmove` on `stdscr`. */
export function move(y: number, x: number): number {
  return wmove(stdscr, y, x);
}
