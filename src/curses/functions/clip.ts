import { isRectangle, rectAt } from "../cells/rect.js";
import { ERR, OK } from "../constants/status.js";
import { isLive, type MaybeWindow } from "../screen/window.js";

/**
 * Keeps writing, lines, borders and erasing to a rectangle of `win`, which may stick out of it.
 * The cursor moves as it would without. An extension.
 */
export function wsetclip(
  win: MaybeWindow,
  y: number,
  x: number,
  lines: number,
  columns: number,
): number {
  if (!isLive(win) || !isRectangle(y, x, lines, columns)) return ERR;
  win.clip = rectAt(y, x, lines, columns);
  return OK;
}

/** Undoes `wsetclip`. An extension. */
export function wnoclip(win: MaybeWindow): number {
  if (!isLive(win)) return ERR;
  win.clip = null;
  return OK;
}

/**
 * Runs `draw` on `win` with no attributes, pen, clip, `joinok` or `immedok`, and then puts those
 * and the cursor back as they were, even if it throws. An extension.
 */
export function wisolate(win: MaybeWindow, draw: () => void): number {
  if (!isLive(win) || typeof draw !== "function") return ERR;
  const { attrs, pair, pen, clip, joinOk, immedOk, cursorY, cursorX, hasWrapped, hasMoved } = win;
  win.style = 0;
  win.pen = win.clip = null;
  win.joinOk = win.immedOk = false;
  try {
    draw();
  } finally {
    win.attrs = attrs;
    win.pair = pair;
    win.pen = pen;
    win.clip = clip;
    win.joinOk = joinOk;
    win.immedOk = immedOk;
    win.cursorY = Math.min(cursorY, win.height - 1);
    win.cursorX = Math.min(cursorX, win.width - 1);
    win.hasWrapped = hasWrapped;
    win.hasMoved = hasMoved;
  }
  return OK;
}
