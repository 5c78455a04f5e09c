import { BACKGROUND, COLOR_BITS, FOREGROUND } from "../cells/cell.js";
import { Pen, type PenOptions } from "../cells/pen.js";
import { ERR, OK } from "../constants/status.js";
import { isLive, type MaybeWindow } from "../screen/window.js";

/** Makes a pen, or returns null if an option is of no known form. An extension. */
export function newpen(options: PenOptions): Pen | null {
  return typeof options === "object" && options !== null ? Pen.from(options) : null;
}

/** Has `win` write, draw lines and erase in `pen`, or with null in none. An extension. */
export function wsetpen(win: MaybeWindow, pen: Pen | null): number {
  if (!isLive(win) || !(pen === null || pen instanceof Pen)) return ERR;
  win.pen = pen;
  return OK;
}

/** The pen of `win`, or null. An extension. */
export function wgetpen(win: MaybeWindow): Pen | null {
  return isLive(win) ? win.pen : null;
}

/** Gives the background the two colours of `pen`, for later output that has no pair. An extension. */
export function wbkgdset_pen(win: MaybeWindow, pen: Pen): number {
  if (!isLive(win) || !(pen instanceof Pen)) return ERR;
  win.background[FOREGROUND] = pen.foreground & COLOR_BITS;
  win.background[BACKGROUND] = pen.background;
  return OK;
}
