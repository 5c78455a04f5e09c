import { clipped, drawableArea, fillToLineEnd } from "../cells/clip.js";
import { fillArea } from "../cells/edit.js";
import { erasingInk } from "../cells/ink.js";
import { eraseToLineEnd, hasCursorInside } from "../cells/typewriter.js";
import { ERR } from "../constants/status.js";
import { isLive, type MaybeWindow } from "../screen/window.js";
import { wmove } from "./move.js";
import { changed } from "./refresh.js";
import { onStdscr } from "./variants.js";

/** Fills `win` with its background, and moves the cursor to the top left corner. */
export function werase(win: MaybeWindow): number {
  if (!isLive(win)) return ERR;
  fillArea(win, drawableArea(win), erasingInk(win));
  wmove(win, 0, 0);
  return changed(win);
}

/** `werase`, and the next refresh of `win` clears the terminal and paints it all again. */
export function wclear(win: MaybeWindow): number {
  if (!isLive(win)) return ERR;
  const status = werase(win);
  win.clearOk = true;
  return status;
}

/** Erases from the cursor to the end of its line. */
export function wclrtoeol(win: MaybeWindow): number {
  return isLive(win) && eraseToLineEnd(win) ? changed(win) : ERR;
}

/** Erases from the cursor to the end of its line, and every line below. */
export function wclrtobot(win: MaybeWindow): number {
  if (!isLive(win) || !hasCursorInside(win)) return ERR;
  const ink = erasingInk(win);
  const below = { top: win.cursorY + 1, left: 0, bottom: win.height, right: win.width };
  fillToLineEnd(win, win.cursorY, win.cursorX, ink);
  fillArea(win, clipped(win, below), ink);
  return changed(win);
}

/** `werase` on `stdscr`. */
export const erase = onStdscr(werase);
/** `wclear` on `stdscr`. */
export const clear = onStdscr(wclear);
/** `wclrtoeol` on `stdscr`. */
export const clrtoeol = onStdscr(wclrtoeol);
/** `wclrtobot` on `stdscr`. */
export const clrtobot = onStdscr(wclrtobot);
