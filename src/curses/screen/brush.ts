import {
  BACKGROUND,
  BLANK,
  CELL_WORDS,
  FOREGROUND,
  fillCells,
  GLYPH,
  mendSeam,
  type Pen,
  STYLE,
  WIDE_HEAD,
  WIDE_TAIL,
} from "../cells/cell.js";
import type { GlyphTable } from "../cells/glyph-table.js";
import type { Rect } from "../cells/rect.js";
import { clusterEnd, clusterWidthAt, glyphEnd } from "../cells/width.js";
import type { CursesWindow } from "./window.js";

const isSameLook = (a: Pen, b: Pen): boolean =>
  a.style === b.style && a.foreground === b.foreground && a.background === b.background;

/**
 * Clipped drawing in a pen, on some rows of a window that has cells of its own. Unlike `waddstr`
 * it neither wraps nor moves the cursor, and it can give cells direct colours and links.
 */
export class Brush {
  /** From `top` on: whether a row may have a cell that has lost the erasing pen's look. */
  private readonly styledRows: boolean[];

  /** Erases rows `top` to `bottom` in `pen`, touches them, and draws on no others. */
  constructor(
    private readonly win: CursesWindow,
    readonly top: number,
    readonly bottom: number,
    private readonly pen: Pen,
  ) {
    this.styledRows = new Array(Math.max(bottom - top, 0)).fill(false);
    const { grid, width } = win;
    const { unwritten } = grid;
    const matchesUnwritten =
      unwritten[GLYPH] === BLANK &&
      unwritten[STYLE] === pen.style &&
      unwritten[FOREGROUND] === pen.foreground &&
      unwritten[BACKGROUND] === pen.background;
    for (let y = top; y < bottom; y++) {
      if (!matchesUnwritten) fillCells(grid.write(y), 0, width, BLANK, pen);
      else if (grid.rows[y] !== undefined) grid.write(y).set(unwritten);
      win.touch(y, 0, width - 1);
    }
  }

  get glyphs(): GlyphTable {
    return this.win.screen.glyphs;
  }

  /** One word of the cell at (y, x); 0 outside the brush's rows. */
  wordAt(y: number, x: number, word: number): number {
    return this.reaches(y, x) ? this.win.grid.read(y)[x * CELL_WORDS + word] : 0;
  }

  /** Swaps the narrow glyph in a cell of the brush's rows for another. Its colours stay. */
  replace(y: number, x: number, glyph: number, style: number): void {
    const row = this.rowToStyle(y);
    row[x * CELL_WORDS + GLYPH] = glyph;
    row[x * CELL_WORDS + STYLE] = style;
  }

  /** Fills the part of `area` inside `clip` with one narrow glyph. */
  fill(area: Rect, glyph: number, pen: Pen, clip: Rect): void {
    const left = Math.max(area.left, clip.left);
    const right = Math.min(area.right, clip.right);
    if (left >= right) return;
    const bottom = Math.min(area.bottom, clip.bottom, this.bottom);
    for (let y = Math.max(area.top, clip.top, this.top); y < bottom; y++) {
      const row = this.rowToStyle(y);
      fillCells(row, left, right, glyph, pen);
      mendSeam(row, left);
      mendSeam(row, right);
    }
  }

  /**
   * Draws `text` from `start` to `end` at (y, x), on a row inside `clip` and the brush's rows.
   * Returns the column after it, or any column past the clip once it gets there.
   */
  text(
    y: number,
    x: number,
    text: string,
    start: number,
    end: number,
    pen: Pen,
    clip: Rect,
  ): number {
    if (start >= end || x >= clip.right) return x;
    const row = this.rowToStyle(y);
    const { style, foreground, background, link } = pen;
    const { left, right } = clip;
    let column = x;
    let index = start;
    while (index < end && column < right) {
      let glyph = text.charCodeAt(index);
      const isLoneAscii =
        glyph >= 0x20 && glyph < 0x7f && (index + 1 === end || text.charCodeAt(index + 1) < 0x300);
      if (isLoneAscii && link === "") {
        index++;
      } else {
        const next = glyphEnd(text, index, Math.min(clusterEnd(text, index), end));
        const width = clusterWidthAt(text, index, next);
        const isOneUnit = next === index + 1 && link === "";
        if (!isOneUnit) glyph = this.glyphs.codeOf(text.slice(index, next), link);
        index = next;
        if (width === 0) continue;
        if (width === 2) {
          const isWhole = column >= left && column + 1 < right;
          if (column >= left)
            fillCells(row, column, column + 1, isWhole ? glyph | WIDE_HEAD : BLANK, pen);
          glyph = isWhole ? glyph | WIDE_TAIL : BLANK;
          if (++column === right) break;
        }
      }
      if (column >= left) {
        const at = column * CELL_WORDS;
        row[at + GLYPH] = glyph;
        row[at + STYLE] = style;
        row[at + FOREGROUND] = foreground;
        row[at + BACKGROUND] = background;
      }
      column++;
    }
    if (column > left) {
      mendSeam(row, Math.max(x, left));
      mendSeam(row, column);
    }
    return column;
  }

  /** `text` for a string of printable ASCII, where each unit is one cell. */
  ascii(
    y: number,
    x: number,
    text: string,
    start: number,
    end: number,
    pen: Pen,
    clip: Rect,
  ): number {
    if (pen.link !== "") return this.text(y, x, text, start, end, pen, clip);
    const left = Math.max(x, clip.left);
    const right = Math.min(x + end - start, clip.right);
    if (left < right) {
      const hasLook = !this.styledRows[y - this.top] && isSameLook(pen, this.pen);
      const row = hasLook ? this.win.grid.write(y) : this.rowToStyle(y);
      if (!hasLook) fillCells(row, left, right, BLANK, pen);
      let index = start + left - x;
      for (let at = left * CELL_WORDS; at < right * CELL_WORDS; at += CELL_WORDS) {
        row[at + GLYPH] = text.charCodeAt(index++);
      }
      mendSeam(row, left);
      mendSeam(row, right);
    }
    return x + end - start;
  }

  /** Copies `source`, with its first cell at (y, x), to the cells inside `clip`. */
  copy(source: CursesWindow, y: number, x: number, clip: Rect): void {
    const bottom = Math.min(clip.bottom, y + source.height, this.bottom);
    const left = Math.max(clip.left, x);
    const right = Math.min(clip.right, x + source.width);
    for (let row = Math.max(clip.top, y, this.top); row < bottom; row++) {
      this.rowToStyle(row);
      copyRun(source, row - y, left - x, this.win, row, left, right - left);
    }
  }

  private rowToStyle(y: number): Int32Array {
    this.styledRows[y - this.top] = true;
    return this.win.grid.write(y);
  }

  private reaches(y: number, x: number): boolean {
    return y >= this.top && y < this.bottom && x >= 0 && x < this.win.width;
  }
}

/** Copies `count` cells of one row between windows of a screen. A wide glyph that is cut goes blank. */
export function copyRun(
  source: CursesWindow,
  sourceY: number,
  sourceX: number,
  target: CursesWindow,
  targetY: number,
  targetX: number,
  count: number,
): void {
  if (count <= 0) return;
  const from = source.grid.read(source.gridY + sourceY);
  const to = target.grid.write(target.gridY + targetY);
  const start = (source.gridX + sourceX) * CELL_WORDS;
  const words = count * CELL_WORDS;
  const left = target.gridX + targetX;
  const first = left * CELL_WORDS;
  const last = first + words - CELL_WORDS;
  to.set(words === from.length ? from : from.subarray(start, start + words), first);
  if ((to[first] & WIDE_TAIL) !== 0) to[first] = BLANK;
  if ((to[last] & WIDE_HEAD) !== 0) to[last] = BLANK;
  mendSeam(to, left);
  mendSeam(to, left + count);
}
