import { touchLines } from "../cells/edit.js";
import { UNCHANGED } from "../cells/sheet.js";
import { isWithin } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import { isLive, type MaybeWindow } from "../screen/window.js";

/** Marks `n` lines from line `y` on as changed since the last refresh, or as unchanged. */
export function wtouchln(
  win: MaybeWindow,
  y: number,
  n: number,
  changed: boolean | number,
): number {
  if (!isLive(win) || !isWithin(y, 0, win.height - 1) || !Number.isInteger(n) || n < 0) return ERR;
  const bottom = Math.min(y + n, win.height);
  if (changed) touchLines(win, y, bottom);
  else for (let line = y; line < bottom; line++) win.untouch(line);
  return OK;
}

/** Has the next refresh copy `count` lines from line `start` on, changed or not. */
export function touchline(win: MaybeWindow, start: number, count: number): number {
  return wtouchln(win, start, count, true);
}

/** Has the next refresh copy all of `win`, changed or not. */
export function touchwin(win: MaybeWindow): number {
  return isLive(win) ? wtouchln(win, 0, win.height, true) : ERR;
}

/** Forgets the changes to `win` since its last refresh. */
export function untouchwin(win: MaybeWindow): number {
  return isLive(win) ? wtouchln(win, 0, win.height, false) : ERR;
}

/** Whether line `y` has changed since the last refresh; false if there is no such line. */
export function is_linetouched(win: MaybeWindow, y: number): boolean {
  return isLive(win) && isWithin(y, 0, win.height - 1) && win.firstChanged[y] !== UNCHANGED;
}

/** Whether any line of `win` has changed since its last refresh. */
export function is_wintouched(win: MaybeWindow): boolean {
  return isLive(win) && win.firstChanged.some((first) => first !== UNCHANGED);
}

/** Says that `count` lines from line `start` on are garbled on the terminal, and must be sent again. */
export function wredrawln(win: MaybeWindow, start: number, count: number): number {
  if (!isLive(win) || !Number.isInteger(start)) return ERR;
  const first = Math.max(start, 0);
  if (touchline(win, first, count) === ERR) return ERR;
  const { lines, updater } = win.screen;
  const top = win.beginY + win.offsetY + first;
  if (top >= lines) return ERR;
  const bottom = Math.min(top + Math.min(count, win.height - first), lines);
  for (let y = top; y < bottom; y++) updater.repaintCells(y, win.beginX, win.beginX + win.width);
  return OK;
}

/** `wredrawln` for every line of `win`. */
export function redrawwin(win: MaybeWindow): number {
  return isLive(win) ? wredrawln(win, 0, win.height) : ERR;
}
