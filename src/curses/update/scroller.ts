import { CELL_WORDS } from "../cells/cell.js";
import { copyCells } from "../cells/edit.js";
import { UNCHANGED } from "../cells/sheet.js";
import { UNKNOWN } from "./cursor.js";
import { type FrameWriter, PAIR_0_BLANK } from "./frame-writer.js";
import { IMPOSSIBLE } from "./output-capabilities.js";
import {
  fillWith,
  firstDifference,
  HOP_COST,
  markStale,
  repaintCost,
  sameCells,
  splitsGlyph,
} from "./rows.js";
import type { Scroll } from "./scroll-finder.js";
import { ScrollSequences } from "./scroll-sequences.js";

const MARGINS_ON = "\x1b[?69h";
/** Leaving the mode also clears the margins. */
const MARGINS_OFF = "\x1b[?69l";
/** The two sequences above, the margins themselves, and finding the cursor afterwards. */
const MARGINS_COST = 28;
/** Beside so many bytes of other text, a pane is unlikely to be worth a scroll of whole rows. */
const MUCH_HARM = 200;
/** How often such a scroll is then turned down unweighed. Weighing costs as much as painting. */
const PATIENCE = 30;

/** Scrolls the terminal and `curscr` alike, where that takes fewer bytes than painting. */
export class Scroller {
  private readonly sequences: ScrollSequences;
  /** For each row of the scroll being weighed, what would be left to paint. */
  private remaining = new Int32Array(0);
  private blankRow = new Int32Array(0);
  /** The last scroll of whole rows that did not pay, and how often it has been asked for since. */
  private refused = { top: 0, bottom: 0, lines: 0, repeats: 0 };

  constructor(private readonly writer: FrameWriter) {
    this.sequences = new ScrollSequences(writer);
  }

  /** Does the scroll, within its columns or across the screen, if either pays. */
  attempt(scroll: Scroll): boolean {
    const { columns, terminal } = this.writer.screen;
    if (this.writer.pictures?.pinsCells) return false;
    // Inline, row 0 may be the terminal's first, and xterm saves a line deleted there as scrollback.
    if (terminal.inline) scroll.top = Math.max(scroll.top, 1);
    const { top, bottom, lines } = scroll;
    if (lines === 0 || Math.abs(lines) >= bottom - top) return false;
    if (this.remaining.length < bottom) this.remaining = new Int32Array(bottom);
    if (this.blankRow.length !== columns * CELL_WORDS) {
      this.blankRow = new Int32Array(columns * CELL_WORDS);
      fillWith(this.blankRow, 0, columns, PAIR_0_BLANK, 0);
    }
    this.widenToWholeGlyphs(scroll);
    const { left, right } = scroll;

    const hasMargins = terminal.features.leftRightMargins && !terminal.inline && right - left > 1;
    if (
      hasMargins &&
      right - left < columns &&
      this.harmOutside(scroll, MARGINS_COST) > MARGINS_COST
    ) {
      return this.attemptPane(scroll);
    }
    const cost = this.sequences.cost(top, bottom, lines);
    if (cost >= IMPOSSIBLE || this.isStillRefused(scroll)) return false;
    if (!this.pays(scroll, 0, columns, cost)) {
      this.refused = { top, bottom, lines, repeats: 0 };
      return false;
    }
    this.refused.lines = 0;
    this.scrollRows(scroll);
    this.markRemaining(scroll, 0, columns);
    return true;
  }

  private isStillRefused(scroll: Scroll): boolean {
    const { top, bottom, lines } = this.refused;
    if (top !== scroll.top || bottom !== scroll.bottom || lines !== scroll.lines) return false;
    return this.refused.repeats++ < PATIENCE && this.harmOutside(scroll, MUCH_HARM) > MUCH_HARM;
  }

  private attemptPane(scroll: Scroll): boolean {
    this.skipUnchangedColumns(scroll);
    const { top, left, bottom, right } = scroll;
    const cost = MARGINS_COST + this.writer.regionCost(top, bottom);
    if (cost >= IMPOSSIBLE || !this.pays(scroll, left, right, cost)) return false;
    this.scrollPane(scroll);
    this.markRemaining(scroll, left, right);
    if (this.writer.screen.terminal.features.traits.cutsBeyondMargins)
      this.repaintCutBeyond(scroll);
    return true;
  }

  /** What all the rows start with, such as a line number's first digits, need not be sent again. */
  private skipUnchangedColumns(scroll: Scroll): void {
    const { curscr, newscr } = this.writer.screen;
    const { top, left, bottom, right } = scroll;
    scroll.left = right - 2;
    for (let y = top; y < bottom; y++) {
      scroll.left = firstDifference(newscr.grid.read(y), curscr.grid.read(y), left, scroll.left);
    }
    this.widenToWholeGlyphs(scroll);
    for (let y = top; y < bottom; y++) {
      if (newscr.firstChanged[y] < left) continue;
      newscr.firstChanged[y] = Math.max(newscr.firstChanged[y], scroll.left);
    }
  }

  private widenToWholeGlyphs(scroll: Scroll): void {
    while (scroll.left > 0 && this.cutsGlyph(scroll, scroll.left)) scroll.left--;
    const { columns } = this.writer.screen;
    while (scroll.right < columns && this.cutsGlyph(scroll, scroll.right)) scroll.right++;
  }

  private cutsGlyph({ top, bottom }: Scroll, x: number): boolean {
    const { grid } = this.writer.screen.curscr;
    for (let y = top; y < bottom; y++) if (splitsGlyph(grid.read(y), x)) return true;
    return false;
  }

  /** What row `y` would show after the scroll. */
  private rowAfter({ top, bottom, lines }: Scroll, y: number): Int32Array {
    const source = y + lines;
    if (source < top || source >= bottom) return this.blankRow;
    return this.writer.screen.curscr.grid.read(source);
  }

  /** Whether the scroll brings to row `y` just what is wanted in columns `left` to `right`. */
  private isPutRight(
    { top, bottom, lines }: Scroll,
    y: number,
    left: number,
    right: number,
  ): boolean {
    const { columns, curscr, newscr } = this.writer.screen;
    const source = y + lines;
    if (source < top || source >= bottom) return false;
    if (curscr.grid.isCopy(source, newscr.grid, y)) return true;
    const isSame = sameCells(newscr.grid.read(y), curscr.grid.read(source), left, right);
    if (isSame && right - left === columns) curscr.grid.noteCopy(source, newscr.grid, y);
    return isSame;
  }

  /** The extra painting beside the pane if whole rows scrolled, counted until it passes `limit`. */
  private harmOutside(scroll: Scroll, limit: number): number {
    const { columns, curscr, newscr } = this.writer.screen;
    const { left, right } = scroll;
    let harm = 0;
    for (let y = scroll.top; y < scroll.bottom && harm <= limit; y++) {
      const wanted = newscr.grid.read(y);
      const after = this.rowAfter(scroll, y);
      const cost = repaintCost(wanted, after, 0, left) + repaintCost(wanted, after, right, columns);
      if (cost === 0) continue;
      const shown = curscr.grid.read(y);
      harm +=
        cost - repaintCost(wanted, shown, 0, left) - repaintCost(wanted, shown, right, columns);
    }
    return harm;
  }

  private pays(scroll: Scroll, left: number, right: number, scrollCost: number): boolean {
    const { curscr, newscr } = this.writer.screen;
    const { top, bottom } = scroll;
    let balance = scrollCost;
    for (let y = top; y < bottom; y++) {
      const cost = this.isPutRight(scroll, y, left, right)
        ? 0
        : repaintCost(newscr.grid.read(y), this.rowAfter(scroll, y), left, right);
      this.remaining[y] = cost;
      if (cost > 0) balance += cost + HOP_COST;
    }
    // A few rows usually settle it, so the rest are never counted.
    for (let y = top; y < bottom && balance >= 0; y++) {
      if (newscr.firstChanged[y] === UNCHANGED) continue;
      const from = Math.max(left, newscr.firstChanged[y]);
      const to = Math.min(right, newscr.lastChanged[y] + 1);
      const cost = repaintCost(newscr.grid.read(y), curscr.grid.read(y), from, to, balance);
      if (cost > 0) balance -= cost + HOP_COST;
    }
    return balance < 0;
  }

  private scrollRows({ top, bottom, lines }: Scroll): void {
    const { capabilities, erased, screen } = this.writer;
    const { grid } = screen.curscr;
    const first = lines > 0 ? bottom - lines : top;
    this.sequences.put(top, bottom, lines, screen.newscr.grid.read(first));
    grid.rotateRows(top, bottom, lines);
    for (let y = first; y < first + Math.abs(lines); y++) {
      fillWith(grid.write(y), 0, screen.columns, erased, 0);
      if (capabilities.retainsRows) markStale(grid.write(y), 0, screen.columns);
    }
  }

  private scrollPane({ top, left, bottom, right, lines }: Scroll): void {
    const { writer } = this;
    const { out, screen } = writer;
    const entering = screen.newscr.grid.read(lines > 0 ? bottom - 1 : top);
    writer.setRegion(top, bottom);
    writer.prepareToErase(entering, (right - 1) * CELL_WORDS);
    out.sequence(`${MARGINS_ON}\x1b[${left + 1};${right}s`);
    out.sequence(`\x1b[${Math.abs(lines) > 1 ? Math.abs(lines) : ""}${lines > 0 ? "S" : "T"}`);
    out.sequence(MARGINS_OFF);
    writer.cursor.assume(UNKNOWN, UNKNOWN);

    const { grid } = screen.curscr;
    const step = Math.sign(lines);
    for (let y = lines > 0 ? top : bottom - 1; y >= top && y < bottom; y += step) {
      const source = y + lines;
      const row = grid.write(y);
      if (source < top || source >= bottom) fillWith(row, left, right, writer.erased, 0);
      else copyCells(grid.read(source), left, row, left, right - left);
    }
  }

  /** Marks the wide glyphs that lie across a margin, in as many rows round the pane as it scrolled. */
  private repaintCutBeyond({ top, left, bottom, right, lines }: Scroll): void {
    const { curscr, newscr } = this.writer.screen;
    const count = Math.abs(lines);
    for (let y = Math.max(top - count, 0); y < Math.min(bottom + count, this.writer.rows); y++) {
      for (const x of [left, right]) {
        if (!splitsGlyph(curscr.grid.read(y), x)) continue;
        markStale(curscr.grid.write(y), x - 1, x + 1);
        newscr.touch(y, x - 1, x);
      }
    }
  }

  /** Leaves touched only the rows that the scroll did not put right. */
  private markRemaining({ top, bottom, lines }: Scroll, left: number, right: number): void {
    const { newscr } = this.writer.screen;
    for (let y = top; y < bottom; y++) {
      const hasEntered = y + lines < top || y + lines >= bottom;
      if (hasEntered || this.remaining[y] > 0) newscr.touch(y, left, right - 1);
      else if (newscr.firstChanged[y] >= left && newscr.lastChanged[y] < right) newscr.untouch(y);
    }
  }
}
