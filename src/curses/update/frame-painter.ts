import { CELL_WORDS } from "../cells/cell.js";
import { UNCHANGED } from "../cells/sheet.js";
import { UNKNOWN } from "./cursor.js";
import type { FrameWriter } from "./frame-writer.js";
import { RowPainter } from "./row-painter.js";
import { RowShifter } from "./row-shifter.js";
import {
  endOfDifference,
  endOfRun,
  fillWith,
  firstDifference,
  markStale,
  sameCell,
  sameCells,
} from "./rows.js";
import { type Scroll, ScrollFinder } from "./scroll-finder.js";
import { Scroller } from "./scroller.js";

/** Each search hashes the changed rows again, so a shuffled screen must not ask for many. */
const MAX_SEARCHES = 4;
const MAX_HINTS = 16;

/** Turns the difference between `curscr` and `newscr` into bytes, largest moves first. */
export class FramePainter {
  readonly rows: RowPainter;
  private readonly shifter: RowShifter;
  private readonly finder: ScrollFinder;
  private readonly scroller: Scroller;
  private readonly hints: Scroll[] = [];
  /** The last frame's scroll, and how many rows that left to paint. */
  private habit: (Scroll & { readonly rowsLeft: number }) | null = null;

  /** The rows that have changes lie from `top` to `bottom`, and there are `count` of them. */
  private top = 0;
  private bottom = 0;
  private count = 0;

  constructor(private readonly writer: FrameWriter) {
    this.rows = new RowPainter(writer);
    this.shifter = new RowShifter(writer);
    this.finder = new ScrollFinder(writer.screen.newscr, writer.screen.curscr);
    this.scroller = new Scroller(writer);
  }

  hint(scroll: Scroll): void {
    const { top, left, bottom, right } = scroll;
    const same = this.hints.find(
      (hint) =>
        hint.top === top && hint.left === left && hint.bottom === bottom && hint.right === right,
    );
    if (same !== undefined) same.lines += scroll.lines;
    else if (this.hints.length < MAX_HINTS) this.hints.push(scroll);
  }

  /** Blanks the whole terminal, whatever state it is in. */
  clear(): void {
    const { writer } = this;
    const { capabilities, cursor, out, screen } = writer;
    const lastRow = screen.newscr.grid.read(screen.lines - 1);
    writer.resetRegion();
    writer.prepareToErase(lastRow, lastRow.length - CELL_WORDS);
    out.sequence(capabilities.clear);
    if (capabilities.clear !== "") cursor.assume(0, 0);
    else cursor.assume(UNKNOWN, UNKNOWN);
    this.assumeErased(0);
    for (let y = 0; y < screen.lines && capabilities.clear === ""; y++) {
      markStale(screen.curscr.grid.write(y), 0, screen.columns);
    }
  }

  /** Records that the rows from `top` down have been erased. */
  assumeErased(top: number): void {
    const { erased, screen } = this.writer;
    for (let y = top; y < screen.lines; y++) {
      fillWith(screen.curscr.grid.write(y), 0, screen.columns, erased, 0);
      screen.newscr.touch(y, 0, screen.columns - 1);
    }
    this.hints.length = 0;
  }

  /** Moves what can be moved. After this, `newscr`'s spans hold what is left to paint. */
  scroll(): void {
    const isHinted = this.hints.length > 0;
    if (isHinted) this.followHints();
    const hasScrolled = isHinted || this.repeatHabit();
    this.narrowSpans(false);
    // If the last frame's scroll now leaves more rows to paint, a search may find a better one.
    if (!hasScrolled || this.count > (this.habit?.rowsLeft ?? 0)) this.habit = null;
    for (let search = 0; search < MAX_SEARCHES && this.count >= 2; search++) {
      const scroll = this.finder.find(this.top, this.bottom);
      if (scroll === null || !this.scroller.attempt(scroll)) break;
      this.narrowSpans(true);
      this.habit = search === 0 && !hasScrolled ? { ...scroll, rowsLeft: this.count } : null;
    }
  }

  paint(): void {
    const { columns, curscr, newscr, terminal } = this.writer.screen;
    const blankFrom = terminal.inline ? this.bottom : this.startOfBlankRows();
    for (let y = this.top; y < blankFrom; y++) {
      const from = newscr.firstChanged[y];
      if (from === UNCHANGED) continue;
      let to = Math.min(newscr.lastChanged[y] + 1, columns);
      const wanted = newscr.grid.read(y);
      const shown = curscr.grid.write(y);
      if (!terminal.inline && this.shifter.shift(y, wanted, shown, from, to)) {
        to = Math.max(to, this.shifter.end);
      }
      this.rows.paint(y, wanted, shown, from, to);
      curscr.grid.noteCopy(y, newscr.grid, y);
      newscr.untouch(y);
    }
    if (blankFrom < this.bottom) this.eraseBelow(blankFrom);
  }

  private followHints(): void {
    for (const hint of this.hints) {
      hint.bottom = Math.min(hint.bottom, this.writer.rows);
      hint.right = Math.min(hint.right, this.writer.screen.columns);
      if (hint.left < hint.right) this.scroller.attempt(hint);
    }
    this.hints.length = 0;
    this.habit = null;
  }

  /** Whole rows that scrolled tend to do so again, and trying that is cheaper than searching. */
  private repeatHabit(): boolean {
    const { habit, writer } = this;
    if (habit === null || habit.bottom > writer.rows) return false;
    const { columns, curscr, newscr } = writer.screen;
    const y = (habit.top + habit.bottom - habit.lines) >> 1;
    if (newscr.firstChanged[y] === UNCHANGED) return false;
    if (!sameCells(newscr.grid.read(y), curscr.grid.read(y + habit.lines), 0, columns))
      return false;
    habit.left = 0;
    habit.right = columns;
    return this.scroller.attempt(habit);
  }

  /** Cuts each changed span down to the cells that really differ. */
  private narrowSpans(areMostRight: boolean): void {
    const { columns, curscr, newscr } = this.writer.screen;
    const { firstChanged, lastChanged } = newscr;
    this.top = this.bottom = this.count = 0;
    for (let y = 0; y < this.writer.rows; y++) {
      if (firstChanged[y] === UNCHANGED) continue;
      const wanted = newscr.grid.read(y);
      const shown = curscr.grid.read(y);
      const to = Math.min(lastChanged[y] + 1, columns);
      const isRight = areMostRight && sameCells(wanted, shown, firstChanged[y], to);
      const from = isRight ? to : firstDifference(wanted, shown, firstChanged[y], to);
      if (from >= to) {
        newscr.untouch(y);
        continue;
      }
      firstChanged[y] = from;
      lastChanged[y] = endOfDifference(wanted, shown, from, to) - 1;
      if (this.count++ === 0) this.top = y;
      this.bottom = y + 1;
    }
  }

  /** Where one erasure to the end of the screen should start; `bottom` if it would not pay. */
  private startOfBlankRows(): number {
    const { capabilities, rendition, rows, screen } = this.writer;
    const { grid, firstChanged } = screen.newscr;
    if (this.count < 2 || capabilities.eraseBelow === "") return this.bottom;
    const blank = grid.read(this.bottom - 1);
    if (!rendition.isErasable(blank, 0)) return this.bottom;
    const isBlank = (y: number): boolean =>
      sameCell(grid.read(y), 0, blank, 0) &&
      endOfRun(grid.read(y), 0, screen.columns) === screen.columns;

    let start = this.bottom;
    let changed = 0;
    for (let y = this.bottom - 1; y >= this.top && isBlank(y); y--) {
      if (firstChanged[y] === UNCHANGED) continue;
      start = y;
      changed++;
    }
    if (changed < 2) return this.bottom;
    for (let y = this.bottom; y < rows; y++) if (!isBlank(y)) return this.bottom;
    return start;
  }

  private eraseBelow(top: number): void {
    const { writer } = this;
    const { newscr } = writer.screen;
    writer.cursor.moveTo(top, 0);
    writer.prepareToErase(newscr.grid.read(top), 0);
    writer.out.sequence(writer.capabilities.eraseBelow);
    this.assumeErased(top);
    newscr.untouchAll();
  }
}
