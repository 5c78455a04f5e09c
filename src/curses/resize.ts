import { CELL_WORDS, fillCells, WIDE_HEAD } from "./cells/cell.js";
import { copyCells, inkAt, touchLines } from "./cells/edit.js";
import { Grid } from "./cells/grid.js";
import { isWithin, MAX_COLUMNS, MAX_LINES, MAX_WINDOW_LINES } from "./limits.js";
import { currentScreen, updateBindings } from "./state/current.js";
import type { Screen } from "./state/screen.js";
import { type CursesWindow, isLive, type MaybeWindow } from "./state/window.js";
import { ERR, OK } from "./status.js";
import { viewParent } from "./window.js";

/** The cells of `win` in a grid of another size, with its background in the new ones. */
function resizedGrid(win: CursesWindow, height: number, width: number): Grid {
  const blank = inkAt(win.background, 0);
  const blankRow = new Int32Array(width * CELL_WORDS);
  fillCells(blankRow, 0, width, blank.glyph, blank);
  if (width === win.width) return win.grid.withHeight(height, blankRow);
  const grid = new Grid(height, width);
  grid.unwritten.set(blankRow);
  const kept = Math.min(width, win.width);
  grid.copyRows(win.grid, 0, Math.min(height, win.height), (from, to) =>
    copyCells(from, 0, to, 0, from[(kept - 1) * CELL_WORDS] & WIDE_HEAD ? kept - 1 : kept),
  );
  return grid;
}

/** Sets the size, and brings the changed spans, the region and the cursor within it. */
function setSize(win: CursesWindow, height: number, width: number): void {
  const { height: oldHeight, firstChanged, lastChanged } = win;
  if (height !== oldHeight) {
    win.firstChanged = new Int16Array(height);
    win.lastChanged = new Int16Array(height).fill(width - 1);
    win.firstChanged.set(firstChanged.subarray(0, height));
    win.lastChanged.set(lastChanged.subarray(0, height));
  }
  if (width < win.width) win.lastChanged = win.lastChanged.map((last) => Math.min(last, width - 1));
  win.height = height;
  win.width = width;
  win.regionTop = Math.min(win.regionTop, height - 1);
  if (win.regionBottom >= height || win.regionBottom === oldHeight - 1) {
    win.regionBottom = height - 1;
  }
  win.cursorY = Math.min(win.cursorY, height - 1);
  win.cursorX = Math.min(win.cursorX, width - 1);
  win.scrolled = null;
}

/** Points the descendants of `root` at its cells again, cutting those that now stick out. */
function refitSubwindows(root: CursesWindow): void {
  const parents = [root];
  for (const parent of parents) {
    for (const child of parent.subwindows) {
      const y = Math.min(child.parentY, parent.height - 1);
      const x = Math.min(child.parentX, parent.width - 1);
      const height = Math.min(child.height, parent.height - y);
      const width = Math.min(child.width, parent.width - x);
      if (height !== child.height || width !== child.width) setSize(child, height, width);
      viewParent(child, parent, y, x);
      parents.push(child);
    }
  }
}

/** As in ncurses, this replaces the changes that were waiting in the old columns. */
function touchNewColumns(win: CursesWindow, lines: number, first: number): void {
  win.firstChanged.fill(first, 0, lines);
  win.lastChanged.fill(win.width - 1, 0, lines);
}

function resizeWindow(win: CursesWindow, lines: number, columns: number): number {
  const { parent, height, width } = win;
  const maxLines = win.isPad ? MAX_LINES : MAX_WINDOW_LINES;
  if (!isWithin(lines, 1, parent === null ? maxLines : parent.height - win.parentY)) return ERR;
  if (!isWithin(columns, 1, parent === null ? MAX_COLUMNS : parent.width - win.parentX)) return ERR;
  if (lines === height && columns === width) return OK;

  if (parent === null) win.grid = resizedGrid(win, lines, columns);
  else viewParent(win, parent, win.parentY, win.parentX);
  setSize(win, lines, columns);
  if (columns < width || win.manager !== null) touchLines(win, 0, lines);
  else if (columns > width) touchNewColumns(win, Math.min(lines, height), width);
  refitSubwindows(win);
  return OK;
}

/** Changes the size of `win`, keeping what still fits. A subwindow must stay inside its parent. */
export function wresize(win: MaybeWindow, lines: number, columns: number): number {
  if (!isLive(win) || win === win.screen.curscr || win === win.screen.newscr) return ERR;
  return resizeWindow(win, lines, columns);
}

function depthOf(win: CursesWindow): number {
  let depth = 0;
  for (let { parent } = win; parent !== null; parent = parent.parent) depth++;
  return depth;
}

/** How far the line of youngest subwindows below `win` goes, by which ncurses orders shrinking. */
function generationsBelow(win: CursesWindow): number {
  const line = [win];
  for (const { subwindows } of line) line.push(...[...subwindows].slice(-1));
  return line.length;
}

/** A window as high or as wide as the screen stays so; any other is only cut to the new size. */
function followScreen(win: CursesWindow, from: Size, to: Size, ripped: number): void {
  let { height, width } = win;
  if (win.beginY + win.offsetY >= from.lines - ripped + win.screen.stdscr.offsetY) {
    win.beginY += to.lines - from.lines;
  } else if (height === from.lines - ripped) {
    height = to.lines - ripped;
  } else if (height === from.lines) {
    height = to.lines;
  }
  if (width === from.columns) width = to.columns;
  resizeWindow(win, Math.max(1, Math.min(height, to.lines)), Math.min(width, to.columns));
}

interface Size {
  readonly lines: number;
  readonly columns: number;
}

/** Gives `screen` a new size, and fits its windows to it, but for pads and managed windows. */
export function resizeScreen(screen: Screen, lines: number, columns: number): void {
  if (lines === screen.lines && columns === screen.columns) return;
  const ripped = screen.lines - screen.usableLines;
  const windows = [...screen.windows].filter(
    (win) => !win.isPad && (win.manager === null || win === screen.stdscr),
  );
  windows.reverse();
  let size: Size = { lines: screen.lines, columns: screen.columns };
  const step = (to: Size, rankOf: (win: CursesWindow) => number): void => {
    const order = windows.map((win) => ({ win, rank: rankOf(win) }));
    order.sort((a, b) => a.rank - b.rank);
    for (const { win } of order) followScreen(win, size, to, ripped);
    size = to;
  };
  // Parents grow before their subwindows, and shrink after them.
  if (lines > size.lines) step({ lines, columns: size.columns }, depthOf);
  if (columns > size.columns) step({ lines: size.lines, columns }, depthOf);
  if (lines < size.lines || columns < size.columns) step({ lines, columns }, generationsBelow);
  screen.lines = lines;
  screen.columns = columns;
  screen.ripped?.refit();
  updateBindings(screen);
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
