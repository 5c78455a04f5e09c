import { ERR, OK } from "../constants/status.js";
import { type FormatArgument, formatPieces } from "../format/printf.js";
import { isLive, type MaybeWindow } from "../screen/window.js";
import { waddch } from "./addch.js";
import { waddstr } from "./addstr.js";
import { changed } from "./refresh.js";
import { afterMove, onStdscr, onStdscrAfterMove } from "./variants.js";

/** `wprintw`, with the values in an array. */
export function vw_printw(
  win: MaybeWindow,
  format: string,
  values: readonly FormatArgument[],
): number {
  if (typeof format !== "string" || !Array.isArray(values)) return ERR;
  const pieces = formatPieces(format, values);
  if (pieces === null || !isLive(win)) return ERR;
  for (const piece of pieces) {
    if (typeof piece === "string") {
      const status = waddstr(win, piece);
      if (status === ERR || piece.includes("\0")) return status;
    } else if (waddch(win, piece) === ERR) {
      // As in ncurses, text that fails part of the way is still a change.
      changed(win);
      return ERR;
    }
  }
  return OK;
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
