import { storeAscii } from "./ascii-run.js";
import { BLANK, CELL_WORDS, fillCells, GLYPH, WIDE_HEAD, WIDE_TAIL } from "./cell.js";
import { finishSpan } from "./edit.js";
import { styleIn } from "./ink.js";
import type { Pen } from "./pen.js";
import type { Rect } from "./rect.js";
import type { Sheet } from "./sheet.js";
import { clusterEnd, glyphEnd, glyphWidthAt, letterEnd } from "./width.js";

/** From here up, a character may join the one before it. */
const FIRST_MARK = 0x300;

/**
 * The routine beneath `waddnstr` and `waddch`. It stores `text` from `start` to `end`, which has no
 * controls, at (y, x), and neither wraps nor moves the cursor. Only the cells inside `clip` change;
 * a wide glyph that it cuts leaves a blank. Returns the column after the text, or any column past
 * the clip once it gets there.
 */
export function writeRun(
  win: Sheet,
  y: number,
  x: number,
  text: string,
  start: number,
  end: number,
  pen: Pen,
  clip: Rect,
  ownStyle = 0,
): number {
  const left = Math.max(clip.left, 0);
  const right = Math.min(clip.right, win.width);
  if (start >= end || x >= right || left >= right) return x;
  if (y < clip.top || y >= clip.bottom || y < 0 || y >= win.height) return right;
  const { gridX } = win;
  const row = win.grid.write(win.gridY + y);
  const styled = styleIn(win, pen, ownStyle);
  const { link } = styled;
  const blank = ownStyle === 0 ? win.background[GLYPH] : BLANK;
  const isPlain = link === "" && blank === BLANK;
  let column = x;
  let index = start;
  while (index < end && column < right) {
    const isMarked = index + 1 < end && text.charCodeAt(index + 1) >= FIRST_MARK;
    if (isPlain && column >= left && !isMarked) {
      const limit = Math.min(end, index + right - column);
      let stop = storeAscii(row, (gridX + column) * CELL_WORDS, text, index, limit, styled);
      // The last character may be the start of a cluster.
      if (stop > index && stop < end && text.charCodeAt(stop) >= FIRST_MARK) stop--;
      column += stop - index;
      index = stop;
      if (index === end || column === right) break;
    }
    let next = Math.min(letterEnd(text, index), end);
    const isLetter = next > index;
    if (!isLetter) next = glyphEnd(text, index, Math.min(clusterEnd(text, index), end));
    const width = isLetter ? 1 : glyphWidthAt(text, index, next);
    let glyph = text.charCodeAt(index);
    if (next > index + 1 || link !== "") glyph = win.screen.glyphs.codeAt(text, index, next, link);
    else if (glyph === BLANK) glyph = blank;
    index = next;
    if (width === 0) continue;
    if (width === 2) {
      const isWhole = column >= left && column + 1 < right;
      const head = isWhole ? glyph | WIDE_HEAD : BLANK;
      if (column >= left) fillCells(row, gridX + column, gridX + column + 1, head, styled);
      glyph = isWhole ? glyph | WIDE_TAIL : BLANK;
      if (++column === right) break;
    }
    if (column >= left) fillCells(row, gridX + column, gridX + column + 1, glyph, styled);
    column++;
  }
  const first = Math.max(x, left);
  if (column > first) finishSpan(win, y, first, column);
  return column;
}
