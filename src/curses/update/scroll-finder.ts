import { CELL_WORDS } from "../cells/cell.js";
import { type Sheet, UNCHANGED } from "../cells/sheet.js";

/** A rectangle, bottom and right excluded, whose content has moved up by `lines`. */
export interface Scroll {
  top: number;
  left: number;
  bottom: number;
  right: number;
  lines: number;
}

/** Rows are told apart by this many cells, which is quicker and also works within one pane. */
const PROBE_WIDTH = 32;
const MAX_DISTANCE = 256;
/** A run of moved rows may skip this many rows that changed in some other way. */
const MAX_GAP = 3;

function hashGlyphs(row: Int32Array, from: number, to: number): number {
  let hash = 0;
  for (let at = from * CELL_WORDS; at < to * CELL_WORDS; at += CELL_WORDS) {
    hash = (Math.imul(hash, 31) + row[at]) | 0;
  }
  return hash;
}

/** Guesses, by hashing rows, which of them have moved. The scroller decides whether to scroll. */
export class ScrollFinder {
  private wanted = new Int32Array(0);
  private shown = new Int32Array(0);
  private top = 0;
  private bottom = 0;
  private readonly found: Scroll = { top: 0, left: 0, bottom: 0, right: 0, lines: 0 };

  constructor(
    private readonly newscr: Sheet,
    private readonly curscr: Sheet,
  ) {}

  /** The longest run of rows between `top` and `bottom` that moved together, or null. */
  find(top: number, bottom: number): Scroll | null {
    this.top = top;
    this.bottom = bottom;
    if (!this.hashRows()) return null;
    const { found } = this;
    let mostMoved = 0;
    for (let y = top; y < bottom; y++) {
      const lines = this.wanted[y] === this.shown[y] ? 0 : this.distanceToSource(y);
      if (lines === 0) continue;
      const first = this.lastOfRun(y, lines, -1);
      const last = this.lastOfRun(y, lines, 1);
      const moved = this.countMoved(first, last, lines);
      if (moved > mostMoved) {
        mostMoved = moved;
        found.top = Math.min(first, first + lines);
        found.bottom = Math.max(last, last + lines) + 1;
        found.lines = lines;
      }
      y = last;
    }
    if (mostMoved === 0) return null;
    this.findColumns(found);
    return found;
  }

  /** Hashes the columns where a row in the middle of the changes begins to differ. */
  private hashRows(): boolean {
    const { newscr, curscr, top, bottom } = this;
    let middle = (top + bottom) >> 1;
    while (middle < bottom && newscr.firstChanged[middle] === UNCHANGED) middle++;
    if (middle === bottom) return false;
    const from = newscr.firstChanged[middle];
    const to = Math.min(from + PROBE_WIDTH, newscr.lastChanged[middle] + 1);
    if (this.wanted.length < bottom) {
      this.wanted = new Int32Array(bottom);
      this.shown = new Int32Array(bottom);
    }
    for (let y = top; y < bottom; y++) {
      const isChanged = newscr.firstChanged[y] !== UNCHANGED;
      this.shown[y] = hashGlyphs(curscr.grid.read(y), from, to);
      this.wanted[y] = isChanged ? hashGlyphs(newscr.grid.read(y), from, to) : this.shown[y];
    }
    return true;
  }

  private cameFrom(y: number, lines: number): boolean {
    const source = y + lines;
    return source >= this.top && source < this.bottom && this.wanted[y] === this.shown[source];
  }

  private distanceToSource(y: number): number {
    const farthest = Math.min(MAX_DISTANCE, Math.max(y - this.top, this.bottom - y));
    for (let lines = 1; lines <= farthest; lines++) {
      if (this.cameFrom(y, lines)) return lines;
      if (this.cameFrom(y, -lines)) return -lines;
    }
    return 0;
  }

  /** The farthest row from `start`, going by `step`, that moved by `lines` along with it. */
  private lastOfRun(start: number, lines: number, step: number): number {
    let last = start;
    for (let y = start + step; y >= this.top && y < this.bottom; y += step) {
      if (this.cameFrom(y, lines)) last = y;
      else if (this.wanted[y] === this.shown[y] || Math.abs(y - last) > MAX_GAP) break;
    }
    return last;
  }

  private countMoved(first: number, last: number, lines: number): number {
    let moved = 0;
    for (let y = first; y <= last; y++) {
      if (this.wanted[y] !== this.shown[y] && this.cameFrom(y, lines)) moved++;
    }
    return moved;
  }

  /** Whatever did not change in these rows can stay out of the scroll. */
  private findColumns(scroll: Scroll): void {
    const { firstChanged, lastChanged, width } = this.newscr;
    scroll.left = width;
    scroll.right = 0;
    for (let y = scroll.top; y < scroll.bottom; y++) {
      if (firstChanged[y] === UNCHANGED) continue;
      scroll.left = Math.min(scroll.left, firstChanged[y]);
      scroll.right = Math.max(scroll.right, lastChanged[y] + 1);
    }
  }
}
