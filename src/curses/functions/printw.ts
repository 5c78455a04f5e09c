import { ERR } from "../constants/status.js";
import { type FormatArgument, sprintf } from "../format/printf.js";
import type { MaybeWindow } from "../screen/window.js";
import { waddstr } from "./addstr.js";
import { afterMove, onStdscr, onStdscrAfterMove } from "./variants.js";

/** `wprintw`, with the values in an array. */
export function vw_printw(
  win: MaybeWindow,
  format: string,
  values: readonly FormatArgument[],
): number {
  const text = typeof format === "string" && Array.isArray(values) ? sprintf(format, values) : null;
  return text === null ? ERR : waddstr(win, text);
}

/** `waddstr` of what C's `printf` would print. A format that does not fit its values is `ERR`. */
export function wprintw(win: MaybeWindow, format: string, ...values: FormatArgument[]): number {
  return vw_printw(win, format, values);
}

/** The same as `vw_printw`. */
export const vwprintw = vw_printw;
/** `wprintw` on `stdscr`. */
export const printw = onStdscr(wprintw);
/** `wmove`, then `wprintw`. */
export const mvwprintw = afterMove(wprintw);
/** `move`, then `printw`. */
export const mvprintw = onStdscrAfterMove(wprintw);
