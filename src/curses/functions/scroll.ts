import { shiftArea, shiftLines } from "../cells/edit.js";
import { intersect, isRectangle, rectAt } from "../cells/rect.js";
import { isWithin } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import { isLive, type MaybeWindow } from "../screen/window.js";
import { changed } from "./refresh.js";
import { onStdscr } from "./variants.js";

/** Moves the scrolling region up `n` lines, or down if `n` is negative. Needs `scrollok`. */
export function wscrl(win: MaybeWindow, n: number): number {
  if (!isLive(win) || !win.scrollOk || !Number.isInteger(n)) return ERR;
  if (n === 0) return OK;
  shiftLines(win, win.regionTop, win.regionBottom + 1, n);
  return changed(win);
}

/** `wscrl` for any rectangle, which may stick out of `win`. It needs no `scrollok`. An extension. */
export function wscrl_rect(
  win: MaybeWindow,
  y: number,
  x: number,
  lines: number,
  columns: number,
  n: number,
): number {
  if (!isLive(win) || !isRectangle(y, x, lines, columns) || !Number.isInteger(n)) return ERR;
  if (n === 0) return OK;
  shiftArea(win, intersect(rectAt(y, x, lines, columns), rectAt(0, 0, win.height, win.width)), n);
  return changed(win);
}

/** `wscrl` by one line. */
export function scroll(win: MaybeWindow): number {
  return wscrl(win, 1);
}

/** Confines scrolling to lines `top` to `bottom`, both included, which must be two or more. */
export function wsetscrreg(win: MaybeWindow, top: number, bottom: number): number {
  if (!isLive(win) || !isWithin(top, 0, win.height - 1)) return ERR;
  if (!isWithin(bottom, top + 1, win.height - 1)) return ERR;
  win.regionTop = top;
  win.regionBottom = bottom;
  return OK;
}

/** The first and last line of the scrolling region. */
export function wgetscrreg(win: MaybeWindow): [top: number, bottom: number] | null {
  return isLive(win) ? [win.regionTop, win.regionBottom] : null;
}

/** `wscrl` on `stdscr`. */
export const scrl = onStdscr(wscrl);
/** `wsetscrreg` on `stdscr`. */
export const setscrreg = onStdscr(wsetscrreg);
