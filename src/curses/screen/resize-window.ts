import { CELL_WORDS, fillCells, WIDE_HEAD } from "../cells/cell.js";
import { copyCells, inkAt, touchLines } from "../cells/edit.js";
import { Grid } from "../cells/grid.js";
import { isWithin, MAX_COLUMNS, MAX_LINES, MAX_WINDOW_LINES } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import { layerAround } from "./stack.js";
import { type CursesWindow, viewParent } from "./window.js";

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

/** Adds to the changes that were waiting in the old columns, which ncurses forgets. */
function touchNewColumns(win: CursesWindow, lines: number, first: number): void {
  for (let y = 0; y < lines; y++) win.touch(y, first, win.width - 1);
}

/** `wresize`, for any live window. */
export function resizeWindow(win: CursesWindow, lines: number, columns: number): number {
  const { parent, height, width } = win;
  const maxLines = win.isPad ? MAX_LINES : MAX_WINDOW_LINES;
  if (!isWithin(lines, 1, parent === null ? maxLines : parent.height - win.parentY)) return ERR;
  if (!isWithin(columns, 1, parent === null ? MAX_COLUMNS : parent.width - win.parentX)) return ERR;
  if (lines === height && columns === width) return OK;

  if (parent === null) win.grid = resizedGrid(win, lines, columns);
  else viewParent(win, parent, win.parentY, win.parentX);
  setSize(win, lines, columns);
  if (columns < width || layerAround(win) !== null) touchLines(win, 0, lines);
  else if (columns > width) touchNewColumns(win, Math.min(lines, height), width);
  refitSubwindows(win);
  win.layer?.review();
  return OK;
}
