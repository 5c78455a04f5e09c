import { cropCells, touchLines } from "../cells/edit.js";
import {
  areIntegers,
  isWithin,
  MAX_COLUMNS,
  MAX_LINES,
  MAX_WINDOW_LINES,
} from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import { currentScreen } from "../screen/current.js";
import { layerAround } from "../screen/stack.js";
import {
  CursesWindow,
  createWindow,
  isLive,
  type MaybeWindow,
  viewParent,
} from "../screen/window.js";
import { wsyncup } from "./sync.js";

/** As in ncurses, the first refresh of a window as large as the screen clears the terminal. */
function isScreenSized({ height, width, screen }: CursesWindow): boolean {
  return height === screen.lines && width === screen.columns;
}

/**
 * Makes a window with its top left corner at line `y`, column `x` of the screen. A size of 0
 * reaches to the edge of the screen.
 */
export function newwin(lines: number, columns: number, y: number, x: number): CursesWindow | null {
  const screen = currentScreen;
  if (screen === null) return null;
  if (!isWithin(y, 0, MAX_WINDOW_LINES) || !isWithin(x, 0, MAX_COLUMNS)) return null;
  const height = lines === 0 ? screen.usableLines - y : lines;
  const width = columns === 0 ? screen.columns - x : columns;
  if (!isWithin(height, 1, MAX_WINDOW_LINES) || !isWithin(width, 1, MAX_COLUMNS)) return null;
  const win = createWindow(screen, height, width, y, x);
  win.clearOk = isScreenSized(win);
  return win;
}

/** Deletes a window, but not its image on the screen. Its subwindows must be deleted first. */
export function delwin(win: MaybeWindow): number {
  if (!isLive(win) || win.subwindows.size > 0) return ERR;
  const { parent, screen } = win;
  if (win === screen.curscr || win === screen.newscr) return ERR;
  parent?.subwindows.delete(win);
  if (parent !== null && !win.isPad) touchLines(parent, 0, parent.height);
  win.layer?.leave();
  screen.windows.delete(win);
  win.isDeleted = true;
  return OK;
}

/** A stacked window may go anywhere. A pad there still shows where `pnoutrefresh` puts it. */
function moveStacked(win: CursesWindow, y: number, x: number): number {
  if (!areIntegers(y, x)) return ERR;
  win.beginY = y;
  win.beginX = x;
  if (!win.isPad) win.layer?.moveTo(y, x);
  return OK;
}

/** Moves the top left corner of `win` to line `y`, column `x`, if it then fits on the screen. */
export function mvwin(win: MaybeWindow, y: number, x: number): number {
  if (!isLive(win)) return ERR;
  if (layerAround(win) !== null) return moveStacked(win, y, x);
  if (win.isPad) return ERR;
  const { screen } = win;
  if (!isWithin(y, 0, screen.usableLines - win.height)) return ERR;
  if (!isWithin(x, 0, screen.columns - win.width)) return ERR;
  win.beginY = y;
  win.beginX = x;
  touchLines(win, 0, win.height);
  return OK;
}

/**
 * Makes a window that shares the cells of `parent` from its line `y`, column `x` on. It must fit
 * inside; a size of 0 reaches to the parent's edge.
 */
export function derwin(
  parent: MaybeWindow,
  lines: number,
  columns: number,
  y: number,
  x: number,
): CursesWindow | null {
  if (!isLive(parent) || !isWithin(y, 0, MAX_LINES) || !isWithin(x, 0, MAX_COLUMNS)) return null;
  const height = lines === 0 ? parent.height - y : lines;
  const width = columns === 0 ? parent.width - x : columns;
  if (!isWithin(height, 1, parent.height - y) || !isWithin(width, 1, parent.width - x)) return null;
  const win = new CursesWindow(parent.screen, height, width, parent.grid);
  viewParent(win, parent, y, x);
  win.parent = parent;
  win.beginY = parent.beginY + y;
  win.beginX = parent.beginX + x;
  win.offsetY = parent.offsetY;
  win.isPad = parent.isPad;
  // As in ncurses, a pair is inherited only if it was set among the attributes.
  win.attrs = parent.attrs;
  win.clearOk = !win.isPad && isScreenSized(win);
  win.background.set(parent.background);
  parent.subwindows.add(win);
  return win;
}

/** `derwin`, with `y` and `x` counted from the corner of the screen. */
export function subwin(
  parent: MaybeWindow,
  lines: number,
  columns: number,
  y: number,
  x: number,
): CursesWindow | null {
  if (!isLive(parent) || !Number.isInteger(y) || !Number.isInteger(x)) return null;
  return derwin(parent, lines, columns, y - parent.beginY, x - parent.beginX);
}

/** Makes a subwindow show another part of its parent, at the same place on the screen. */
export function mvderwin(win: MaybeWindow, y: number, x: number): number {
  if (!isLive(win) || win.parent === null) return ERR;
  const { parent } = win;
  if (!isWithin(y, 0, parent.height - win.height)) return ERR;
  if (!isWithin(x, 0, parent.width - win.width)) return ERR;
  wsyncup(win);
  // As in ncurses, nothing is touched, and the window's own subwindows keep the cells they had.
  viewParent(win, parent, y, x);
  return OK;
}

/** Makes a copy of `win`, options and all, that shares nothing with it. */
export function dupwin(win: MaybeWindow): CursesWindow | null {
  if (!isLive(win)) return null;
  const copy = createWindow(win.screen, win.height, win.width, win.beginY, win.beginX);
  copy.grid.copyRows(win.grid, win.gridY, win.height, (from, to) =>
    cropCells(from, win.gridX, to, win.width),
  );
  copy.firstChanged.set(win.firstChanged);
  copy.lastChanged.set(win.lastChanged);
  copy.background.set(win.background);
  const { cursorY, cursorX, hasWrapped, offsetY, attrs, regionTop, regionBottom } = win;
  const { isPad, viewport, clearOk, leaveOk, scrollOk, idlOk, idcOk, immedOk, syncOk } = win;
  const { keypad, noTimeout, delay } = win;
  return Object.assign(
    copy,
    { cursorY, cursorX, hasWrapped, offsetY, attrs, regionTop, regionBottom },
    { isPad, viewport, clearOk, leaveOk, scrollOk, idlOk, idcOk, immedOk, syncOk },
    { keypad, noTimeout, delay, parentY: 0, parentX: 0 },
  );
}

/** `dupwin`, but the copy is a pad, which keeps its size when the screen changes its own. An extension. */
export function duppad(win: MaybeWindow): CursesWindow | null {
  const copy = dupwin(win);
  if (copy !== null) copy.isPad = true;
  return copy;
}
