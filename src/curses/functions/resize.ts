import { isWithin, MAX_COLUMNS, MAX_WINDOW_LINES } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import { currentScreen } from "../screen/current.js";
import { resizeScreen } from "../screen/resize-screen.js";
import { resizeWindow } from "../screen/resize-window.js";
import { isLive, type MaybeWindow } from "../screen/window.js";

/** Changes the size of `win`, keeping what still fits. A subwindow must stay inside its parent. */
export function wresize(win: MaybeWindow, lines: number, columns: number): number {
  if (!isLive(win) || win === win.screen.curscr || win === win.screen.newscr) return ERR;
  return resizeWindow(win, lines, columns);
}

function isScreenSize(lines: number, columns: number): boolean {
  return isWithin(lines, 1, MAX_WINDOW_LINES) && isWithin(columns, 1, MAX_COLUMNS);
}

/** Whether `resize_term` with this size would change the screen. */
export function is_term_resized(lines: number, columns: number): boolean {
  if (currentScreen === null || !isScreenSize(lines, columns)) return false;
  return lines !== currentScreen.lines || columns !== currentScreen.columns;
}

/** Tells curses the terminal's new size. Windows that spanned the screen still do. */
export function resize_term(lines: number, columns: number): number {
  if (currentScreen === null || !isScreenSize(lines, columns)) return ERR;
  if (is_term_resized(lines, columns)) {
    resizeScreen(currentScreen, lines, columns);
    currentScreen.updater.invalidate();
  }
  return OK;
}

/** `resize_term`, and the next read gives `KEY_RESIZE`. */
export function resizeterm(lines: number, columns: number): number {
  if (resize_term(lines, columns) === ERR) return ERR;
  currentScreen?.keyboard.pushResize();
  return OK;
}
