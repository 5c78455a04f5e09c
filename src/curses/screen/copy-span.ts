import { BLANK, CELL_WORDS, WIDE_HEAD, WIDE_TAIL } from "../cells/cell.js";
import { copyCells, finishSpan, isSameCell } from "../cells/edit.js";
import type { CursesWindow } from "./window.js";

/**
 * The copy of every refresh. It takes columns `from` up to `to` of row `y` of `win` to `target`,
 * where column 0 of the window is column `originX`, and touches what may differ there.
 */
export function copySpan(
  win: CursesWindow,
  y: number,
  from: number,
  to: number,
  target: CursesWindow,
  targetY: number,
  originX: number,
): void {
  const source = win.grid.read(win.gridY + y);
  const old = target.grid.read(target.gridY + targetY);
  const sourceX = win.gridX;
  const targetX = target.gridX + originX;
  const firstAt = (sourceX + from) * CELL_WORDS;
  const lastAt = (sourceX + to - 1) * CELL_WORDS;
  let cutsFirst = (source[firstAt] & WIDE_TAIL) !== 0;
  let cutsLast = (source[lastAt] & WIDE_HEAD) !== 0;
  let first = from;
  let last = to - 1;
  // A stack leaves the comparing to `doupdate`, and never keeps half a wide glyph.
  if (win.layer === null) {
    // As in ncurses, half a wide glyph stays if the target has the same, but not at a pad's left.
    cutsFirst &&=
      (win.isPad && from > 0) || source[firstAt] !== old[(targetX + first) * CELL_WORDS];
    cutsLast &&= source[lastAt] !== old[(targetX + last) * CELL_WORDS];
    const isSame = (x: number): boolean => isSameCell(source, sourceX + x, old, targetX + x);
    if (!cutsFirst) while (first < to && isSame(first) && !(cutsLast && first === last)) first++;
    if (first === to) return;
    if (!cutsLast) while (last > first && isSame(last)) last--;
  }

  const row = target.grid.write(target.gridY + targetY);
  copyCells(source, sourceX + first, row, targetX + first, last + 1 - first);
  if (cutsFirst) row[(targetX + first) * CELL_WORDS] = BLANK;
  if (cutsLast) row[(targetX + last) * CELL_WORDS] = BLANK;
  finishSpan(target, targetY, originX + first, originX + last + 1);
  const isWholeRow = last + 1 - first === win.grid.width && row.length === source.length;
  if (isWholeRow && win.layer !== null && !cutsFirst && !cutsLast) {
    target.grid.noteCopy(target.gridY + targetY, win.grid, y);
  }
}

/** Copies the changed part of columns `left` up to `right` of row `y`, widened to whole glyphs. */
export function copyChanges(
  win: CursesWindow,
  y: number,
  left: number,
  right: number,
  target: CursesWindow,
  targetY: number,
  originX: number,
): void {
  if (win.firstChanged[y] < 0) return;
  let from = Math.max(win.firstChanged[y], left);
  let to = Math.min(win.lastChanged[y] + 1, right);
  if (from >= to) return;
  const row = win.grid.read(win.gridY + y);
  if (from > left && row[(win.gridX + from) * CELL_WORDS] & WIDE_TAIL) from--;
  // As in ncurses, a span that ends in a wide glyph runs on to the next one.
  if (row[(win.gridX + to - 1) * CELL_WORDS] & (WIDE_HEAD | WIDE_TAIL)) {
    while (to < right && !(row[(win.gridX + to) * CELL_WORDS] & WIDE_HEAD)) to++;
  }
  copySpan(win, y, from, to, target, targetY, originX);
}
