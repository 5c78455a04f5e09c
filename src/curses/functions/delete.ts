import { CELL_WORDS, fillCells, mendSeam } from "../cells/cell.js";
import { finishSpan, inkAt, shiftLines } from "../cells/edit.js";
import { hasCursorInside } from "../cells/typewriter.js";
import { ERR, OK } from "../constants/status.js";
import { isLive, type MaybeWindow } from "../screen/window.js";
import { changed } from "./refresh.js";
import { afterMove, onStdscr, onStdscrAfterMove } from "./variants.js";

/** Deletes the column under the cursor and closes the gap. Of a wide glyph, that leaves a blank. */
export function wdelch(win: MaybeWindow): number {
  if (!isLive(win) || !hasCursorInside(win)) return ERR;
  const { cursorY: y, cursorX: x, gridX } = win;
  const row = win.grid.write(win.gridY + y);
  const end = gridX + win.width;
  const blank = inkAt(win.background, 0);
  row.copyWithin((gridX + x) * CELL_WORDS, (gridX + x + 1) * CELL_WORDS, end * CELL_WORDS);
  fillCells(row, end - 1, end, blank.glyph, blank);
  if (x < win.width - 1) mendSeam(row, end - 1);
  finishSpan(win, y, x, win.width);
  return changed(win);
}

/** Inserts `n` blank lines at the cursor's line, or deletes `-n` lines from there. */
export function winsdelln(win: MaybeWindow, n: number): number {
  if (!isLive(win) || !Number.isInteger(n)) return ERR;
  if (n === 0) return OK;
  // As in ncurses, the scrolling region does not bound this.
  shiftLines(win, win.cursorY, win.height, -n);
  return changed(win);
}

/** Inserts a blank line at the cursor's line. The bottom line is lost. */
export function winsertln(win: MaybeWindow): number {
  return winsdelln(win, 1);
}

/** Deletes the cursor's line, and moves those below it up. */
export function wdeleteln(win: MaybeWindow): number {
  return winsdelln(win, -1);
}

/** `winsdelln` on `stdscr`. */
export const insdelln = onStdscr(winsdelln);
/** `winsertln` on `stdscr`. */
export const insertln = onStdscr(winsertln);
/** `wdeleteln` on `stdscr`. */
export const deleteln = onStdscr(wdeleteln);

/** `wdelch` on `stdscr`. */
export const delch = onStdscr(wdelch);
/** `wmove`, then `wdelch`. */
export const mvwdelch = afterMove(wdelch);
/** `move`, then `delch`. */
export const mvdelch = onStdscrAfterMove(wdelch);
