import { intersect, rectAt, shift } from "../cells/rect.js";
import { ERR, OK } from "../constants/status.js";
import { copyChanges } from "../screen/copy-span.js";
import { currentScreen } from "../screen/current.js";
import { type Layer, layerAround } from "../screen/stack.js";
import { type CursesWindow, isLive, type MaybeWindow } from "../screen/window.js";
import { wsyncdown, wsyncup } from "./sync.js";
import { onStdscr } from "./variants.js";

/** Hands the window's wishes for the next update over to `target`. */
export function passOnOptions(win: CursesWindow, target: CursesWindow): void {
  if (win.clearOk) {
    win.clearOk = false;
    target.clearOk = true;
  }
  if (target === win.screen.newscr) target.leaveOk = win.leaveOk;
}

/** Passes on how far `win` has scrolled since it was last shown with its origin at this place. */
function hintScrolled(win: CursesWindow, originY: number, originX: number): void {
  const { scrolled, screen } = win;
  if (scrolled === null) return;
  win.scrolled = null;
  const whole = rectAt(0, 0, screen.lines, screen.columns);
  const { top, left, bottom, right } = intersect(shift(scrolled.area, originY, originX), whole);
  if (scrolled.lines !== 0 && Math.abs(scrolled.lines) < bottom - top) {
    screen.updater.hintScroll(top, left, bottom, right, scrolled.lines);
  }
}

/** Refreshes `win`, which is the window of `layer` or a subwindow of it. `place` moves a pad first. */
export function refreshStacked(win: CursesWindow, layer: Layer, place?: () => void): number {
  const { intercept, layers, target } = layer.stack;
  if (win !== layer.win) {
    wsyncup(win);
    win.untouchAll();
  }
  passOnOptions(win, target);
  if (intercept?.(win) || target.isDeleted) return OK;
  place?.();
  if (intercept === null) for (const each of layers) each.copy();
  else layer.copy();
  if (target === win.screen.newscr && !win.leaveOk) {
    target.cursorY = layer.y + win.gridY + win.cursorY;
    target.cursorX = layer.x + win.gridX + win.cursorX;
  }
  return OK;
}

/** Copies what has changed in `win` to `newscr`, for the next `doupdate`. A pad gives `ERR`. */
export function wnoutrefresh(win: MaybeWindow): number {
  if (!isLive(win)) return ERR;
  win.hasMoved = false;
  const layer = layerAround(win);
  if (layer !== null) return refreshStacked(win, layer);
  if (win.isPad) return ERR;
  const { newscr } = win.screen;
  // As in ncurses, a screen that grows is filled with the background refreshed last.
  newscr.background.set(win.background);
  wsyncdown(win);
  const top = win.beginY + win.offsetY;
  const height = Math.min(win.height, newscr.height - top);
  const width = Math.min(win.width, newscr.width - win.beginX);
  for (let y = 0; y < height; y++) {
    copyChanges(win, y, 0, width, newscr, top + y, win.beginX);
    win.untouch(y);
  }
  hintScrolled(win, top, win.beginX);
  passOnOptions(win, newscr);
  if (!win.leaveOk) {
    newscr.cursorY = top + win.cursorY;
    newscr.cursorX = win.beginX + win.cursorX;
  }
  return OK;
}

/** Makes the terminal show `newscr`, sending only what differs, in one write. */
export function doupdate(): number {
  if (currentScreen === null) return ERR;
  currentScreen.update();
  return OK;
}

/** `wnoutrefresh`, then `doupdate`. On `curscr`, clears the terminal and paints it all again. */
export function wrefresh(win: MaybeWindow): number {
  if (!isLive(win)) return ERR;
  if (win === win.screen.curscr) win.clearOk = true;
  else if (wnoutrefresh(win) === ERR) return ERR;
  win.screen.update();
  return OK;
}

/** `wrefresh` on `stdscr`. */
export const refresh = onStdscr(wrefresh);

/** Ends a change to `win`: does what `immedok` and `syncok` ask for, and returns `OK`. */
export function changed(win: CursesWindow): number {
  if (win.immedOk) wrefresh(win);
  if (win.syncOk) wsyncup(win);
  return OK;
}
