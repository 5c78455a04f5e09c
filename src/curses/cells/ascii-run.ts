import {
  BACKGROUND,
  CELL_WORDS,
  type CellStyle,
  FOREGROUND,
  fillCells,
  GLYPH,
  hasStyle,
  STYLE,
} from "./cell.js";

/** From this many characters on, storing only glyphs in `staged` and copying it beats storing whole cells. */
const LONG_RUN = 24;
const STAGED_CELLS = 256;
/** Cells in the style of the last long run. */
const staged = new Int32Array(STAGED_CELLS * CELL_WORDS);
/** Its start, by the count of cells. Making a view costs as much as the copy. */
const stagedRuns: Int32Array[] = new Array(STAGED_CELLS + 1);

/**
 * Stores the ASCII that `text` has from `start`, short of `end`, at word `at` of `row`. Returns
 * where it stopped, which for a very long run may be before the ASCII ends.
 */
export function storeAscii(
  row: Int32Array,
  at: number,
  text: string,
  start: number,
  end: number,
  cellStyle: CellStyle,
): number {
  let index = start;
  if (end - start >= LONG_RUN && text.charCodeAt(start + 1) < 0x7f) {
    if (!hasStyle(staged, cellStyle)) fillCells(staged, 0, STAGED_CELLS, 0, cellStyle);
    const limit = Math.min(end, start + STAGED_CELLS);
    let words = 0;
    for (; index < limit; index++, words += CELL_WORDS) {
      const code = text.charCodeAt(index);
      if (code >= 0x7f) break;
      staged[words + GLYPH] = code;
    }
    stagedRuns[index - start] ??= staged.subarray(0, words);
    row.set(stagedRuns[index - start], at);
    return index;
  }
  const { style, foreground, background } = cellStyle;
  for (let word = at; index < end; index++, word += CELL_WORDS) {
    const code = text.charCodeAt(index);
    if (code >= 0x7f) break;
    row[word + GLYPH] = code;
    row[word + STYLE] = style;
    row[word + FOREGROUND] = foreground;
    row[word + BACKGROUND] = background;
  }
  return index;
}
