import {
  BACKGROUND,
  BLANK,
  CELL_WORDS,
  FOREGROUND,
  JOINABLE,
  STYLE,
  WIDE_HEAD,
} from "../cells/cell.js";
import { A_ALTCHARSET } from "../constants/attributes.js";
import type { FrameWriter } from "./frame-writer.js";
import { GlyphWriter } from "./glyph-writer.js";
import { costOf } from "./output-capabilities.js";
import { endOfRun, firstDifference, HOP_COST, markStale, splitsGlyph } from "./rows.js";

function isPlainAscii(row: Int32Array, at: number): boolean {
  return row[at] >= BLANK && row[at] < 0x7f && (row[at + STYLE] & A_ALTCHARSET) === 0;
}

function hasNewGlyph(wanted: Int32Array, shown: Int32Array, at: number): boolean {
  return ((wanted[at] ^ shown[at]) & ~JOINABLE) !== 0;
}

/** Brings one row up to date, by writing, repeating or erasing, whichever takes fewest bytes. */
export class RowPainter {
  private readonly glyphs: GlyphWriter;
  /** Inline, erased cells would leave it unclear how long a row is when the terminal rewraps. */
  private readonly erases: boolean;

  private y = 0;
  private wanted: Int32Array = new Int32Array(0);
  private shown: Int32Array = this.wanted;
  /** Where the cells that may differ end. */
  private to = 0;
  /** The cells before this column are known to be cheapest written one by one. */
  private writesUntil = 0;

  constructor(private readonly writer: FrameWriter) {
    this.glyphs = new GlyphWriter(writer);
    this.erases = !writer.isInline;
  }

  /** Makes row `y` of the terminal, and `shown`, equal `wanted`. They differ only `from` `to`. */
  paint(y: number, wanted: Int32Array, shown: Int32Array, from: number, to: number): void {
    this.y = y;
    this.wanted = wanted;
    this.shown = shown;
    this.to = to;
    this.writesUntil = 0;
    let done = 0;
    for (let x = this.nextChange(from, to); x < this.to; x = this.nextChange(done, this.to)) {
      if (x > done && wanted[(x - 1) * CELL_WORDS] & WIDE_HEAD) x--;
      done = this.paintFrom(x);
      // Terminals differ in what they leave of a wide glyph that is half overwritten.
      if (splitsGlyph(shown, done)) {
        markStale(shown, done, done + 1);
        this.to = Math.max(this.to, done + 1);
      }
    }
    shown.set(wanted);
  }

  /** The first column from `from` that does not look right, or `to`. */
  private nextChange(from: number, to: number): number {
    const { wanted, shown } = this;
    let x = firstDifference(wanted, shown, from, to);
    while (x < to && this.looksRight(x * CELL_WORDS)) x = firstDifference(wanted, shown, x + 1, to);
    return x;
  }

  /** Cells can differ in ways that do not show. */
  private looksRight(at: number): boolean {
    const { wanted, shown } = this;
    if (hasNewGlyph(wanted, shown, at)) return false;
    if (wanted[at] === BLANK) return this.writer.rendition.blanksMatch(wanted, shown, at);
    return (
      wanted[at + 1] === shown[at + 1] &&
      wanted[at + 2] === shown[at + 2] &&
      wanted[at + 3] === shown[at + 3]
    );
  }

  /** Paints the cell at `x` and perhaps more, and returns the column after them. */
  private paintFrom(x: number): number {
    const { wanted, writer } = this;
    const at = x * CELL_WORDS;
    const isLast = x + 1 === writer.screen.columns;
    if (x >= this.writesUntil && !isLast && wanted[at] === wanted[at + CELL_WORDS]) {
      const end = this.paintRun(x);
      if (end > x) return end;
    }
    if (isLast || !isPlainAscii(wanted, at)) {
      const end = this.glyphs.write(this.y, x, wanted, this.shown);
      this.to = Math.max(this.to, this.glyphs.reach);
      return end;
    }
    this.writeAscii(x);
    return this.writeFollowing(x);
  }

  /** Goes on after the ASCII at `x` for as long as `paintFrom` would only send the next byte. */
  private writeFollowing(x: number): number {
    const { cursor, out, screen } = this.writer;
    const { wanted, shown } = this;
    const start = x * CELL_WORDS;
    const limit = Math.min(this.to, screen.columns - 1) * CELL_WORDS;
    const style = wanted[start + STYLE];
    const foreground = wanted[start + FOREGROUND];
    const background = wanted[start + BACKGROUND];
    // A blank suits more looks than its own.
    if (wanted[start] === BLANK) return x + 1;
    let at = start + CELL_WORDS;
    for (; at < limit; at += CELL_WORDS) {
      const glyph = wanted[at];
      // One cell between two changes is written again, which is the shortest way past it.
      const isDue =
        hasNewGlyph(wanted, shown, at) ||
        (at + CELL_WORDS < limit && hasNewGlyph(wanted, shown, at + CELL_WORDS));
      const isAlike = wanted[at + STYLE] === style && wanted[at + FOREGROUND] === foreground;
      if (
        !isDue ||
        glyph < BLANK ||
        glyph >= 0x7f ||
        !isAlike ||
        wanted[at + BACKGROUND] !== background
      )
        break;
      // Three alike may be worth a repeat or an erasure.
      const isDoubled = glyph === wanted[at + CELL_WORDS] && at + CELL_WORDS < limit;
      if (isDoubled && glyph === wanted[at + 2 * CELL_WORDS]) break;
    }
    cursor.x = at / CELL_WORDS;
    out.ascii(wanted, x + 1, cursor.x);
    return cursor.x;
  }

  private writeAscii(x: number): void {
    const { cursor, out, rendition } = this.writer;
    const { wanted, y } = this;
    const at = x * CELL_WORDS;
    if (cursor.x !== x || cursor.y !== y) cursor.moveToWrite(y, x, wanted);
    if (!rendition.suits(wanted, at)) {
      rendition.settle();
      rendition.adopt(wanted, at);
    }
    out.byte(wanted[at]);
    cursor.x++;
  }

  /** Paints the run of like cells at `x` in one go and returns its end, or `x` if that is dearer. */
  private paintRun(x: number): number {
    const { capabilities, rendition, screen } = this.writer;
    const { wanted } = this;
    const at = x * CELL_WORDS;
    const size = isPlainAscii(wanted, at) ? 1 : this.glyphs.repeatableSize(wanted, at);
    if (size === 0) return x;
    const isErasable = this.erases && rendition.isErasable(wanted, at);
    const runEnd = isErasable ? this.endOfBlanks(x) : endOfRun(wanted, x, screen.columns - 1);
    this.writesUntil = runEnd;
    if (runEnd - x <= 2) return x;

    const limit = Math.min(runEnd, this.to);
    let writeCost = 0;
    let end = x;
    for (let next = x; next < limit; next = this.nextChange(end, limit)) {
      writeCost += size + Math.min(next - end, HOP_COST);
      end = next + 1;
    }
    const count = end - x;
    const repeats = screen.terminal.features.repeat && count > 1 && end < screen.columns;
    const repeatCost = repeats ? size + capabilities.repeat.cost(count - 1) : writeCost;
    if (isErasable && this.erase(x, end, runEnd, Math.min(writeCost, repeatCost))) return end;
    if (repeatCost >= writeCost) return x;
    this.glyphs.write(this.y, x, wanted, this.shown);
    capabilities.repeat.put(this.writer.out, count - 1);
    this.writer.cursor.advance(count - 1);
    return end;
  }

  /** Where the blanks that one erasure would make end; their foregrounds may differ. */
  private endOfBlanks(x: number): number {
    const { rendition, screen } = this.writer;
    const { wanted } = this;
    let end = endOfRun(wanted, x, screen.columns);
    while (
      end < screen.columns &&
      rendition.erasesAlike(wanted, x * CELL_WORDS, end * CELL_WORDS)
    ) {
      end = endOfRun(wanted, end, screen.columns);
    }
    return end;
  }

  /** Erases columns `x` to `end`, of blanks that go on to `runEnd`, unless that costs `budget`. */
  private erase(x: number, end: number, runEnd: number, budget: number): boolean {
    const { writer, wanted, y } = this;
    const { capabilities, cursor, out } = writer;
    if (runEnd === writer.screen.columns && costOf(capabilities.eraseRight) <= budget) {
      cursor.moveTo(y, x, wanted);
      writer.prepareToErase(wanted, x * CELL_WORDS);
      out.sequence(capabilities.eraseRight);
      return true;
    }
    // Erasing leaves the cursor behind, which matters when the next change is close by.
    const next = this.nextChange(end, this.to);
    const catchUp = next < this.to ? Math.max(0, HOP_COST - (next - end)) : 0;
    const cellsCost = capabilities.eraseCells.cost(end - x) + catchUp;
    const startsRow = writer.rendition.isErasable(wanted, 0) && this.endOfBlanks(0) > x;
    const detour = startsRow ? cursor.costTo(y, end - 1) - cursor.costTo(y, x, wanted) : 0;
    const leftCost = startsRow ? costOf(capabilities.eraseLeft) + detour + 1 : budget;
    if (Math.min(cellsCost, leftCost) >= budget) return false;
    const erasesLeft = leftCost < cellsCost;
    cursor.moveTo(y, erasesLeft ? end - 1 : x, erasesLeft ? undefined : wanted);
    writer.prepareToErase(wanted, x * CELL_WORDS);
    if (erasesLeft) out.sequence(capabilities.eraseLeft);
    else capabilities.eraseCells.put(out, end - x);
    return true;
  }
}
