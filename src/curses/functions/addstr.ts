import { firstCodePoints, glyphsOf, terminated } from "../cells/printable.js";
import { typeAscii, typeCharacter } from "../cells/typewriter.js";
import { isPrintableAscii } from "../cells/width.js";
import { ERR, OK } from "../constants/status.js";
import { type CursesWindow, isLive, type MaybeWindow } from "../screen/window.js";
import { changed } from "./refresh.js";
import { afterMove, onStdscr, onStdscrAfterMove } from "./variants.js";

/** Splits around C0 controls, which never join a cluster, so that the text between can go fast. */
const AROUND_CONTROLS = /([\0-\x1f])/;

function typeRun(win: CursesWindow, run: string): boolean {
  if (isPrintableAscii(run)) return typeAscii(win, run);
  return glyphsOf(run).every((text) => {
    if (!typeCharacter(win, { text, style: 0 })) return false;
    // ncurses types marks on their own, which touches the next cell.
    const hasMarks = firstCodePoints(text, 1) !== text;
    if (hasMarks && win.cursorX > 0) win.touch(win.cursorY, win.cursorX, win.cursorX);
    return true;
  });
}

function typeText(win: CursesWindow, text: string): boolean {
  if (isPrintableAscii(text)) return typeAscii(win, text);
  return text.split(AROUND_CONTROLS).every((run) => {
    const { sweepCount } = win;
    const typed = typeRun(win, run);
    // As in ncurses, `immedok` refreshes at each line's end, and not only at the string's.
    if (win.immedOk && win.sweepCount !== sweepCount) changed(win);
    return typed;
  });
}

/** `waddstr` of at most `n` code points; all of them if `n` is negative. */
export function waddnstr(win: MaybeWindow, text: string, n: number): number {
  if (!isLive(win) || typeof text !== "string" || !Number.isInteger(n)) return ERR;
  const typed = typeText(win, terminated(text, n));
  const status = changed(win);
  return typed ? status : ERR;
}

/** Writes `text` as `waddch` would each of its characters, and stops at the first that fails. */
export function waddstr(win: MaybeWindow, text: string): number {
  return waddnstr(win, text, -1);
}

/** `waddnstr`, except that, as in ncurses, `immedok` refreshes after each character. */
export function waddnwstr(win: MaybeWindow, text: string, n: number): number {
  if (!isLive(win) || typeof text !== "string" || !Number.isInteger(n)) return ERR;
  const whole = terminated(text, n);
  if (!win.immedOk || whole === "") return waddstr(win, whole);
  return glyphsOf(whole).every((glyph) => waddstr(win, glyph) === OK) ? OK : ERR;
}

/** `waddstr`, except that, as in ncurses, `immedok` refreshes after each character. */
export function waddwstr(win: MaybeWindow, text: string): number {
  return waddnwstr(win, text, -1);
}

/** `waddstr` on `stdscr`. */
export const addstr = onStdscr(waddstr);
/** `wmove`, then `waddstr`. */
export const mvwaddstr = afterMove(waddstr);
/** `move`, then `addstr`. */
export const mvaddstr = onStdscrAfterMove(waddstr);

/** `waddnstr` on `stdscr`. */
export const addnstr = onStdscr(waddnstr);
/** `wmove`, then `waddnstr`. */
export const mvwaddnstr = afterMove(waddnstr);
/** `move`, then `addnstr`. */
export const mvaddnstr = onStdscrAfterMove(waddnstr);

/** `waddwstr` on `stdscr`. */
export const addwstr = onStdscr(waddwstr);
/** `wmove`, then `waddwstr`. */
export const mvwaddwstr = afterMove(waddwstr);
/** `move`, then `addwstr`. */
export const mvaddwstr = onStdscrAfterMove(waddwstr);

/** `waddnwstr` on `stdscr`. */
export const addnwstr = onStdscr(waddnwstr);
/** `wmove`, then `waddnwstr`. */
export const mvwaddnwstr = afterMove(waddnwstr);
/** `move`, then `addnwstr`. */
export const mvaddnwstr = onStdscrAfterMove(waddnwstr);
