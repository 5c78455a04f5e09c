import { limits } from "../../curses/host.js";
import type { Rect } from "../layout/rect.js";

const EVERY_COLUMN: number = limits.MAX_COLUMNS;

/** The rows of a window that need painting. */
export class StaleRows {
  /** The columns that need it: all of them, unless one rectangle is all that is stale. */
  left = 0;
  right = EVERY_COLUMN;
  private flags = new Uint8Array(0);
  private height = 0;
  /** Every stale row lies from `first` up to `end`. */
  private first = 0;
  private end = 0;

  get isEmpty(): boolean {
    return this.first >= this.end;
  }

  /** Rows that are added are stale. */
  resize(height: number): void {
    const old = this.height;
    if (height > this.flags.length) {
      const flags = new Uint8Array(Math.max(height, old * 2));
      flags.set(this.flags);
      this.flags = flags;
    }
    this.height = height;
    this.end = Math.min(this.end, height);
    this.add(old, height);
  }

  add(top: number, bottom: number): void {
    const from = Math.max(top, 0);
    const to = Math.min(bottom, this.height);
    if (from >= to) return;
    if (to - from === 1) this.flags[from] = 1;
    else this.flags.fill(1, from, to);
    this.first = this.isEmpty ? from : Math.min(this.first, from);
    this.end = Math.max(this.end, to);
    this.left = 0;
    this.right = EVERY_COLUMN;
  }

  addCells({ top, left, bottom, right }: Rect): void {
    const isAlone = this.isEmpty;
    this.add(top, bottom);
    if (!isAlone) return;
    this.left = left;
    this.right = right;
  }

  /**
   * Rows `top` to `bottom` have moved up by `lines`. A row was marked either where it was or where
   * it is now, so it stays marked in both places.
   */
  slide(top: number, bottom: number, lines: number): void {
    const { flags } = this;
    const step = Math.sign(lines);
    for (let y = step > 0 ? top : bottom - 1; y >= top && y < bottom; y += step) {
      const source = y + lines;
      if (source < top || source >= bottom || flags[source] === 1) this.add(y, y + 1);
    }
  }

  /** Hands `paint` each run of stale rows from `top` to `bottom`, which are then fresh. */
  take(top: number, bottom: number, paint: (top: number, bottom: number) => void): void {
    const { flags } = this;
    const to = Math.min(bottom, this.end);
    for (let y = Math.max(top, this.first); y < to; y++) {
      const start = y;
      while (y < to && flags[y] === 1) flags[y++] = 0;
      if (y > start) paint(start, y);
    }
    if (top <= this.first && bottom >= this.end) this.end = this.first = 0;
  }
}
