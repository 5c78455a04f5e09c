import {
  BACKGROUND,
  CELL_WORDS,
  type CellStyle,
  FOREGROUND,
  fillCells,
  GLYPH,
  GLYPH_CODE,
  mendSeam,
  STYLE,
  WIDE_HEAD,
  WIDE_TAIL,
} from "./cell.js";
import type { GlyphTable } from "./glyph-table.js";
import { type Rect, rectAt } from "./rect.js";
import type { Sheet } from "./sheet.js";

const FEW_CELLS = 12;

/** A glyph word and its style: what one cell holds. */
export interface Ink extends CellStyle {
  readonly glyph: number;
}

/** The cell that starts at word `at` of `row`. */
export function inkAt(row: Int32Array, at: number): Ink {
  return {
    glyph: row[at + GLYPH],
    style: row[at + STYLE],
    foreground: row[at + FOREGROUND],
    background: row[at + BACKGROUND],
    link: "",
  };
}

/** Halves of one character that differ in their marks both take the longer cluster. */
function matchHalves(row: Int32Array, head: number, glyphs: GlyphTable): void {
  const tail = head + CELL_WORDS;
  if (!(row[head] & WIDE_HEAD && row[tail] & WIDE_TAIL)) return;
  if (((row[head] ^ row[tail]) & GLYPH_CODE) === 0) return;
  const [left, right] = [glyphs.textOf(row[head]), glyphs.textOf(row[tail])];
  if (left.codePointAt(0) !== right.codePointAt(0)) return;
  const code = row[right.length > left.length ? tail : head] & GLYPH_CODE;
  row[head] = code | WIDE_HEAD;
  row[tail] = code | WIDE_TAIL;
}

/** `mendSeam`, and a glyph that stays whole takes the look of its left half. */
export function sealSeam(win: Sheet, row: Int32Array, x: number): number {
  const at = x * CELL_WORDS;
  if (at > 0 && at < row.length) matchHalves(row, at - CELL_WORDS, win.screen.glyphs);
  const blanked = mendSeam(row, x);
  if (at < row.length && row[at] & WIDE_TAIL)
    row.copyWithin(at + STYLE, at - CELL_WORDS + STYLE, at);
  return blanked;
}

/** Whether no wide glyph opens or closes at the seam left of column `x`. */
function isNarrowSeam(row: Int32Array, x: number): boolean {
  const at = x * CELL_WORDS;
  if (at > 0 && row[at - CELL_WORDS] & WIDE_HEAD) return false;
  return at >= row.length || (row[at] & WIDE_TAIL) === 0;
}

/** Ends a write to columns `from` up to `to`: blanks the glyphs it cut, and touches it all. */
export function finishSpan(win: Sheet, y: number, from: number, to: number): void {
  const row = win.grid.write(win.gridY + y);
  if (isNarrowSeam(row, win.gridX + from) && isNarrowSeam(row, win.gridX + to)) {
    win.touch(y, from, to - 1);
    return;
  }
  const cutBefore = from > 0 && isChangedBySeal(win, row, win.gridX + from, -1);
  const cutAfter = to < win.width && isChangedBySeal(win, row, win.gridX + to, 0);
  if (from === 0) sealSeam(win, row, win.gridX);
  if (to === win.width) sealSeam(win, row, win.gridX + to);
  win.touch(y, cutBefore ? from - 1 : from, cutAfter ? to : to - 1);
}

/** Seals the seam left of column `x`, and says whether that changed column `x + side`. */
function isChangedBySeal(win: Sheet, row: Int32Array, x: number, side: -1 | 0): boolean {
  const at = (x + side) * CELL_WORDS;
  const glyph = row[at + GLYPH];
  const style = row[at + STYLE];
  sealSeam(win, row, x);
  return row[at + GLYPH] !== glyph || row[at + STYLE] !== style;
}

/** Fills columns `from` up to `to` of row `y` with a one-column `ink`. */
export function fillSpan(win: Sheet, y: number, from: number, to: number, ink: Ink): void {
  fillCells(win.grid.write(win.gridY + y), win.gridX + from, win.gridX + to, ink.glyph, ink);
  finishSpan(win, y, from, to);
}

/** Fills `area` with a one-column `ink`. Rows that were alike still share their memory. */
export function fillArea(win: Sheet, area: Rect, ink: Ink): void {
  const { top, left, bottom, right } = area;
  if (top >= bottom || left >= right) return;
  const { grid, gridY, gridX } = win;
  for (let y = top; y < bottom; y++) {
    const row = grid.read(gridY + y);
    const cutsBefore = left > 0 && row[(gridX + left) * CELL_WORDS] & WIDE_TAIL;
    const cutsAfter = right < win.width && row[(gridX + right) * CELL_WORDS] & WIDE_TAIL;
    win.touch(y, cutsBefore ? left - 1 : left, cutsAfter ? right : right - 1);
  }
  if (right - left === grid.width) grid.discardRows(gridY + top, gridY + bottom);
  grid.editRows(gridY + top, gridY + bottom, (row) => {
    fillCells(row, gridX + left, gridX + right, ink.glyph, ink);
    mendSeam(row, gridX + left);
    mendSeam(row, gridX + right);
  });
}

/** If a wide glyph lies across columns `x - 1` and `x`, puts `ink` in both. Touches nothing. */
export function replaceStraddler(win: Sheet, y: number, x: number, ink: Ink): boolean {
  const gridX = win.gridX + x;
  const straddles =
    x > 0 && x < win.width && win.grid.read(win.gridY + y)[gridX * CELL_WORDS] & WIDE_TAIL;
  if (straddles) fillCells(win.grid.write(win.gridY + y), gridX - 1, gridX + 1, ink.glyph, ink);
  return Boolean(straddles);
}

/** Marks whole lines, from `top` up to `bottom`, as changed. */
export function touchLines(win: Sheet, top: number, bottom: number): void {
  win.firstChanged.fill(0, top, bottom);
  win.lastChanged.fill(win.width - 1, top, bottom);
}

/** Whether column `fromX` of one row and column `toX` of another hold the same. */
export function isSameCell(from: Int32Array, fromX: number, to: Int32Array, toX: number): boolean {
  const at = fromX * CELL_WORDS;
  const into = toX * CELL_WORDS;
  return (
    from[at + GLYPH] === to[into + GLYPH] &&
    from[at + STYLE] === to[into + STYLE] &&
    from[at + FOREGROUND] === to[into + FOREGROUND] &&
    from[at + BACKGROUND] === to[into + BACKGROUND]
  );
}

/** Copies `count` cells between rows, with no thought for wide glyphs. */
export function copyCells(
  from: Int32Array,
  fromX: number,
  to: Int32Array,
  toX: number,
  count: number,
): void {
  const start = fromX * CELL_WORDS;
  const words = count * CELL_WORDS;
  const into = toX * CELL_WORDS;
  // Making a view costs more than copying a few cells. Only `set` allows for an overlap.
  if (words === from.length) to.set(from, into);
  else if (count > FEW_CELLS || from === to) to.set(from.subarray(start, start + words), into);
  else for (let word = 0; word < words; word++) to[into + word] = from[start + word];
}

/** Copies `count` cells to the start of `to`, blanking a wide glyph that either end cuts. */
export function cropCells(from: Int32Array, fromX: number, to: Int32Array, count: number): void {
  copyCells(from, fromX, to, 0, count);
  mendSeam(to, 0);
  mendSeam(to, count);
}

/** Moves the cells of `area` up by `lines`, or down if that is negative. */
export function shiftArea(win: Sheet, area: Rect, lines: number): void {
  const { grid, gridY, gridX } = win;
  const { top, left, bottom, right } = area;
  const count = Math.min(Math.abs(lines), bottom - top);
  if (count <= 0) return;
  const step = Math.sign(lines);
  if (right - left === grid.width) {
    grid.rotateRows(gridY + top, gridY + bottom, step * count);
  } else {
    let y = step > 0 ? top : bottom - 1;
    for (let rest = bottom - top - count; rest > 0; rest--, y += step) {
      const source = grid.read(gridY + y + step * count);
      if (source === grid.read(gridY + y)) continue;
      copyCells(source, gridX + left, grid.write(gridY + y), gridX + left, right - left);
      finishSpan(win, y, left, right);
    }
  }
  const entering = rectAt(step > 0 ? bottom - count : top, left, count, right - left);
  fillArea(win, entering, inkAt(win.background, 0));
  if (right - left === win.width) touchLines(win, top, bottom);
  else for (let y = top; y < bottom; y++) win.touch(y, left, right - 1);
  win.noteScroll(area, lines);
}

/** `shiftArea` for whole lines, from `top` up to `bottom`. */
export function shiftLines(win: Sheet, top: number, bottom: number, lines: number): void {
  shiftArea(win, { top, left: 0, bottom, right: win.width }, lines);
}
