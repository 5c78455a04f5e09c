import type { MaybeWindow } from "../screen/window.js";
import { editLine, MAX_LINE_LENGTH } from "./line-editor.js";
import { readFrom } from "./reading.js";
import { afterMove, onStdscr, onStdscrAfterMove } from "./variants.js";

/** `wgetstr` of at most `n` code points, or 65,536 if `n` is negative. More ring the bell. */
export function wgetnstr(win: MaybeWindow, n: number): Promise<string | null> {
  return readFrom(Number.isInteger(n) ? win : null, null, async (live) => {
    const { text, isEntered } = await editLine(live, n < 0 ? MAX_LINE_LENGTH : n);
    return isEntered ? text : null;
  });
}

/**
 * Reads a line up to Enter. Backspace erases a character and Ctrl-U the whole line. Gives null
 * after a timeout or at the end of input.
 */
export function wgetstr(win: MaybeWindow): Promise<string | null> {
  return wgetnstr(win, -1);
}

/** The same as `wgetnstr`: every JavaScript string is wide. */
export const wgetn_wstr = wgetnstr;
/** The same as `wgetstr`: every JavaScript string is wide. */
export const wget_wstr = wgetstr;

/** `wgetstr` on `stdscr`. */
export const getstr = onStdscr(wgetstr);
/** `wmove`, then `wgetstr`. */
export const mvwgetstr = afterMove(wgetstr);
/** `move`, then `getstr`. */
export const mvgetstr = onStdscrAfterMove(wgetstr);

/** `wgetnstr` on `stdscr`. */
export const getnstr = onStdscr(wgetnstr);
/** `wmove`, then `wgetnstr`. */
export const mvwgetnstr = afterMove(wgetnstr);
/** `move`, then `getnstr`. */
export const mvgetnstr = onStdscrAfterMove(wgetnstr);

/** `wget_wstr` on `stdscr`. */
export const get_wstr = onStdscr(wget_wstr);
/** `wmove`, then `wget_wstr`. */
export const mvwget_wstr = afterMove(wget_wstr);
/** `move`, then `get_wstr`. */
export const mvget_wstr = onStdscrAfterMove(wget_wstr);

/** `wgetn_wstr` on `stdscr`. */
export const getn_wstr = onStdscr(wgetn_wstr);
/** `wmove`, then `wgetn_wstr`. */
export const mvwgetn_wstr = afterMove(wgetn_wstr);
/** `move`, then `getn_wstr`. */
export const mvgetn_wstr = onStdscrAfterMove(wgetn_wstr);
