import { CELL_WORDS, GLYPH, STYLE, WIDE_TAIL } from "../cells/cell.js";
import { type cchar_t, toCchar, toChtype } from "../cells/character.js";
import { hasCursorInside } from "../cells/typewriter.js";
import type { chtype } from "../constants/attributes.js";
import { ERR } from "../constants/status.js";
import { type CursesWindow, isLive, type MaybeWindow } from "../screen/window.js";
import { afterMove, onStdscr, onStdscrAfterMove } from "./variants.js";

const canRead = (win: MaybeWindow, n = 0): win is CursesWindow =>
  isLive(win) && hasCursorInside(win) && Number.isInteger(n);

/** The cell in column `x` of the cursor's line. */
function cellAt(win: CursesWindow, x: number): cchar_t {
  const row = win.grid.read(win.gridY + win.cursorY);
  const at = (win.gridX + x) * CELL_WORDS;
  return toCchar(win.screen.glyphs.textOf(row[at + GLYPH]), row[at + STYLE]);
}

/** The glyphs that begin in columns `start` up to `end` of the cursor's line. */
function* glyphsBetween(win: CursesWindow, start: number, end: number): Generator<cchar_t> {
  const row = win.grid.read(win.gridY + win.cursorY);
  for (let x = start; x < end; x++) {
    if ((row[(win.gridX + x) * CELL_WORDS] & WIDE_TAIL) === 0) yield cellAt(win, x);
  }
}

/** The character at the cursor with its attributes and pair. Of a code over 255, the low byte. */
export function winch(win: MaybeWindow): chtype {
  return canRead(win) ? toChtype(cellAt(win, win.cursorX)) : ERR;
}

/** The complex character at the cursor. Either half of a wide one gives the whole. */
export function win_wch(win: MaybeWindow): cchar_t | null {
  return canRead(win) ? cellAt(win, win.cursorX) : null;
}

/** `winchstr` of at most `n` columns; all of them if `n` is negative. */
export function winchnstr(win: MaybeWindow, n: number): chtype[] | null {
  if (!canRead(win, n)) return null;
  const length = Math.min(n < 0 ? win.width : n, win.width - win.cursorX);
  return Array.from({ length }, (_, index) => toChtype(cellAt(win, win.cursorX + index)));
}

/** What `winch` gives for each column from the cursor to the right edge. */
export function winchstr(win: MaybeWindow): chtype[] | null {
  return winchnstr(win, -1);
}

/** `win_wchstr` of at most `n` columns; all of them if `n` is negative. */
export function win_wchnstr(win: MaybeWindow, n: number): cchar_t[] | null {
  if (!canRead(win, n)) return null;
  if (n === 0) return [];
  const end = n < 0 ? win.width : Math.min(win.cursorX + n, win.width);
  // As in ncurses, the glyph under the cursor counts even from its right half.
  return [cellAt(win, win.cursorX), ...glyphsBetween(win, win.cursorX + 1, end)];
}

/** The complex characters from the cursor to the right edge, a wide one only once. */
export function win_wchstr(win: MaybeWindow): cchar_t[] | null {
  return win_wchnstr(win, -1);
}

/** `winstr` of at most `n` code points, ending on a whole cluster; all if `n` is negative. */
export function winnstr(win: MaybeWindow, n: number): string | null {
  if (!canRead(win, n)) return null;
  let line = "";
  let room = n < 0 ? Number.POSITIVE_INFINITY : n;
  for (const { text } of glyphsBetween(win, win.cursorX, win.width)) {
    room -= [...text].length;
    if (room < 0) break;
    line += text;
  }
  return line;
}

/** The text from the cursor to the right edge. An `ACS_` symbol reads as its letter. */
export function winstr(win: MaybeWindow): string | null {
  return winnstr(win, -1);
}

/** `winnstr`, except that, as in ncurses, a negative `n` reads nothing and too small a one fails. */
export function winnwstr(win: MaybeWindow, n: number): string | null {
  const text = winnstr(win, Math.max(n, 0));
  return text === "" && n > 0 && winstr(win) !== "" ? null : text;
}

/** The same as `winstr`: every JavaScript string is wide. */
export const winwstr = winstr;

/** `winch` on `stdscr`. */
export const inch = onStdscr(winch);
/** `wmove`, then `winch`. */
export const mvwinch = afterMove(winch);
/** `move`, then `inch`. */
export const mvinch = onStdscrAfterMove(winch);

/** `win_wch` on `stdscr`. */
export const in_wch = onStdscr(win_wch);
/** `wmove`, then `win_wch`. */
export const mvwin_wch = afterMove(win_wch);
/** `move`, then `in_wch`. */
export const mvin_wch = onStdscrAfterMove(win_wch);

/** `winchstr` on `stdscr`. */
export const inchstr = onStdscr(winchstr);
/** `wmove`, then `winchstr`. */
export const mvwinchstr = afterMove(winchstr);
/** `move`, then `inchstr`. */
export const mvinchstr = onStdscrAfterMove(winchstr);

/** `winchnstr` on `stdscr`. */
export const inchnstr = onStdscr(winchnstr);
/** `wmove`, then `winchnstr`. */
export const mvwinchnstr = afterMove(winchnstr);
/** `move`, then `inchnstr`. */
export const mvinchnstr = onStdscrAfterMove(winchnstr);

/** `win_wchstr` on `stdscr`. */
export const in_wchstr = onStdscr(win_wchstr);
/** `wmove`, then `win_wchstr`. */
export const mvwin_wchstr = afterMove(win_wchstr);
/** `move`, then `in_wchstr`. */
export const mvin_wchstr = onStdscrAfterMove(win_wchstr);

/** `win_wchnstr` on `stdscr`. */
export const in_wchnstr = onStdscr(win_wchnstr);
/** `wmove`, then `win_wchnstr`. */
export const mvwin_wchnstr = afterMove(win_wchnstr);
/** `move`, then `in_wchnstr`. */
export const mvin_wchnstr = onStdscrAfterMove(win_wchnstr);

/** `winstr` on `stdscr`. */
export const instr = onStdscr(winstr);
/** `wmove`, then `winstr`. */
export const mvwinstr = afterMove(winstr);
/** `move`, then `instr`. */
export const mvinstr = onStdscrAfterMove(winstr);

/** `winnstr` on `stdscr`. */
export const innstr = onStdscr(winnstr);
/** `wmove`, then `winnstr`. */
export const mvwinnstr = afterMove(winnstr);
/** `move`, then `innstr`. */
export const mvinnstr = onStdscrAfterMove(winnstr);

/** `winwstr` on `stdscr`. */
export const inwstr = onStdscr(winwstr);
/** `wmove`, then `winwstr`. */
export const mvwinwstr = afterMove(winwstr);
/** `move`, then `inwstr`. */
export const mvinwstr = onStdscrAfterMove(winwstr);

/** `winnwstr` on `stdscr`. */
export const innwstr = onStdscr(winnwstr);
/** `wmove`, then `winnwstr`. */
export const mvwinnwstr = afterMove(winnwstr);
/** `move`, then `innwstr`. */
export const mvinnwstr = onStdscrAfterMove(winnwstr);
