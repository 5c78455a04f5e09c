import { BLANK, CELL_WORDS, GLYPH_CODE, WIDE_HEAD } from "../cells/cell.js";
import { FIRST_INTERNED } from "../cells/glyph-table.js";
import { isEmojiSequence } from "./doubtful-width.js";
import type { FrameWriter } from "./frame-writer.js";
import {
  endOfRun,
  fillWith,
  HOP_COST,
  markStale,
  repaintCost,
  sameCell,
  splitsGlyph,
} from "./rows.js";

/** How far sideways a run is looked for. */
const MAX_SHIFT = 16;
/** Shorter runs are never worth two sequences. */
const MIN_RUN = 6;

/** How many cells of `a` from column `i` equal those of `b` from column `j`, at most `limit`. */
function matchLength(a: Int32Array, i: number, b: Int32Array, j: number, limit: number): number {
  let length = 0;
  while (length < limit && sameCell(a, (i + length) * CELL_WORDS, b, (j + length) * CELL_WORDS)) {
    length++;
  }
  return length;
}

/** Slides text that has moved sideways, by inserting and deleting cells. */
export class RowShifter {
  /** After a shift: the column where the cells that it touched end. */
  end = 0;

  constructor(private readonly writer: FrameWriter) {}

  /** Shifts the run that starts the changes `from` `to`, if that saves bytes. */
  shift(y: number, wanted: Int32Array, shown: Int32Array, from: number, to: number): boolean {
    if (this.writer.pictures?.pinsCells) return false;
    const { columns } = this.writer.screen;
    if (to - from <= MIN_RUN) return false;
    const mayBeOpen = to === columns || endOfRun(shown, to, columns) === columns;
    const leastCost = Math.min(this.cost(1, mayBeOpen), this.cost(-1, mayBeOpen));
    if (repaintCost(wanted, shown, from, to, leastCost) <= leastCost) return false;
    let best = 0;
    let bestRun = MIN_RUN - 1;
    for (let by = 1; by <= MAX_SHIFT && from + by + bestRun < to; by++) {
      const limit = to - from - by;
      const rightwards = matchLength(wanted, from + by, shown, from, limit);
      const leftwards = matchLength(wanted, from, shown, from + by, limit);
      if (Math.max(rightwards, leftwards) <= bestRun) continue;
      best = rightwards >= leftwards ? by : -by;
      bestRun = Math.max(rightwards, leftwards);
    }
    if (best === 0) return false;

    const by = Math.abs(best);
    const runEnd = from + by + bestRun;
    // Blanks to the end of the row can slide along, which saves the second sequence.
    const lastAt = (columns - 1) * CELL_WORDS;
    const isOpen =
      runEnd === columns ||
      (shown[lastAt] === BLANK &&
        endOfRun(shown, runEnd - (best > 0 ? by : 0), columns) === columns);
    const end = isOpen ? columns : runEnd;
    const cut = best > 0 ? end - by : from + by;
    if (splitsGlyph(shown, from) || splitsGlyph(shown, cut) || splitsGlyph(shown, end))
      return false;

    const start = best > 0 ? from + by : from;
    const cost = this.cost(best, isOpen);
    if (repaintCost(wanted, shown, start, start + bestRun, cost) <= cost) return false;
    if (this.holdsEmojiSequence(shown, from, end)) return false;
    this.slide(y, wanted, shown, from, end, best);
    return true;
  }

  /** How much of one the terminal has been sent depends on how near to the edge it is. */
  private holdsEmojiSequence(shown: Int32Array, from: number, end: number): boolean {
    const { glyphs, terminal } = this.writer.screen;
    if (terminal.features.joinsEmoji) return false;
    for (let at = from * CELL_WORDS; at < end * CELL_WORDS; at += CELL_WORDS) {
      const isInterned = (shown[at] & GLYPH_CODE) >= FIRST_INTERNED;
      if (isInterned && isEmojiSequence(glyphs.textOf(shown[at]))) return true;
    }
    return false;
  }

  private cost(by: number, isOpen: boolean): number {
    const { insertCells, deleteCells } = this.writer.capabilities;
    const count = Math.abs(by);
    if (isOpen) return (by > 0 ? insertCells : deleteCells).cost(count) + HOP_COST;
    return insertCells.cost(count) + deleteCells.cost(count) + 2 * HOP_COST;
  }

  /** Moves columns `from` to `end` by `by`. Deleting first keeps the rest of the row on it. */
  private slide(
    y: number,
    wanted: Int32Array,
    shown: Int32Array,
    from: number,
    end: number,
    by: number,
  ): void {
    const { writer } = this;
    const { capabilities, cursor, out } = writer;
    const count = Math.abs(by);
    const gap = by > 0 ? from : end - count;
    const isOpen = end === writer.screen.columns;
    if (by < 0 || !isOpen) {
      cursor.moveTo(y, by > 0 ? end - count : from);
      writer.prepareToErase(wanted, gap * CELL_WORDS);
      capabilities.deleteCells.put(out, count);
    }
    if (by > 0 || !isOpen) {
      cursor.moveTo(y, gap);
      writer.prepareToErase(wanted, gap * CELL_WORDS);
      capabilities.insertCells.put(out, count);
    }
    const source = by > 0 ? from : from + count;
    const length = end - from - count;
    shown.copyWithin(
      (source + by) * CELL_WORDS,
      source * CELL_WORDS,
      (source + length) * CELL_WORDS,
    );
    fillWith(shown, gap, gap + count, writer.erased, 0);
    // What came under the cursor: the run, or else what followed it, now back in its place.
    const pulled = by < 0 ? from : end;
    const isWide = pulled < writer.screen.columns && (shown[pulled * CELL_WORDS] & WIDE_HEAD) !== 0;
    const isLost = isWide && writer.screen.terminal.features.traits.losesWideOnDelete === true;
    if (isLost) markStale(shown, pulled, pulled + 2);
    this.end = isLost ? Math.max(end, pulled + 2) : end;
  }
}
