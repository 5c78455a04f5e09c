import { BLANK, CELL_WORDS, fillCells, WIDE_TAIL } from "../cells/cell.js";
import { inkAt } from "../cells/edit.js";
import { IMPOSSIBLE } from "./output-capabilities.js";

/** In a glyph word of `curscr`: the terminal may show something else there. */
export const STALE = 1 << 30;

/** Whether the cell at word `i` of `a` equals the one at word `j` of `b`. */
export function sameCell(a: Int32Array, i: number, b: Int32Array, j: number): boolean {
  return a[i] === b[j] && a[i + 1] === b[j + 1] && a[i + 2] === b[j + 2] && a[i + 3] === b[j + 3];
}

/** From this many cells on, comparing natively beats a loop. */
const LONG_RUN = 48;
const CELL_BYTES = CELL_WORDS * Int32Array.BYTES_PER_ELEMENT;
const rowBytes = new WeakMap<Int32Array, Buffer>();

function bytesOf(row: Int32Array): Buffer {
  let bytes = rowBytes.get(row);
  if (bytes === undefined) {
    bytes = Buffer.from(row.buffer, row.byteOffset, row.byteLength);
    rowBytes.set(row, bytes);
  }
  return bytes;
}

/** Whether the rows agree in columns `from` to `to`. */
export function sameCells(a: Int32Array, b: Int32Array, from: number, to: number): boolean {
  if (to - from < LONG_RUN) return firstDifference(a, b, from, to) >= to;
  if (to - from === a.length / CELL_WORDS) return Buffer.compare(bytesOf(a), bytesOf(b)) === 0;
  const [start, end] = [from * CELL_BYTES, to * CELL_BYTES];
  return bytesOf(a).compare(bytesOf(b), start, end, start, end) === 0;
}

/** The first column from `from` where the rows differ, or `to`. */
export function firstDifference(a: Int32Array, b: Int32Array, from: number, to: number): number {
  const end = to * CELL_WORDS;
  let at = from * CELL_WORDS;
  while (at < end && sameCell(a, at, b, at)) at += CELL_WORDS;
  return at >> 2;
}

/** The column after the last one before `to` where the rows differ, or `from`. */
export function endOfDifference(a: Int32Array, b: Int32Array, from: number, to: number): number {
  const start = from * CELL_WORDS;
  let at = (to - 1) * CELL_WORDS;
  while (at >= start && sameCell(a, at, b, at)) at -= CELL_WORDS;
  return (at >> 2) + 1;
}

/** The column where the run of cells equal to the one at `x` ends, at most `to`. */
export function endOfRun(row: Int32Array, x: number, to: number): number {
  const start = x * CELL_WORDS;
  const end = to * CELL_WORDS;
  let at = start + CELL_WORDS;
  while (at < end && sameCell(row, at, row, start)) at += CELL_WORDS;
  return at >> 2;
}

/** What a move between two changes on one row costs, at most. */
export const HOP_COST = 5;

/** Roughly the bytes that turn columns `from` to `to` of `shown` into `wanted`, counted up to `limit`. */
export function repaintCost(
  wanted: Int32Array,
  shown: Int32Array,
  from: number,
  to: number,
  limit: number = IMPOSSIBLE,
): number {
  let cost = 0;
  let blanks = 0;
  /** How many more cells that are right already would be passed over at a byte each. */
  let hop = 0;
  for (let at = from * CELL_WORDS; at < to * CELL_WORDS; at += CELL_WORDS) {
    if (sameCell(wanted, at, shown, at)) {
      if (hop-- > 0) cost++;
      continue;
    }
    blanks = wanted[at] === BLANK ? blanks + 1 : 0;
    // A long run of blanks is erased, at a fixed price.
    hop = blanks <= HOP_COST ? HOP_COST : 0;
    if (hop > 0) cost += wanted[at] < 0x80 ? 1 : 2;
    if (cost > limit) break;
  }
  return cost;
}

/** Whether the seam left of column `x` runs through a wide glyph. */
export function splitsGlyph(row: Int32Array, x: number): boolean {
  return x * CELL_WORDS < row.length && (row[x * CELL_WORDS] & WIDE_TAIL) !== 0;
}

/** Fills columns `from` to `to` with the cell at word `at` of `source`. */
export function fillWith(
  row: Int32Array,
  from: number,
  to: number,
  source: Int32Array,
  at: number,
): void {
  fillCells(row, from, to, source[at], inkAt(source, at));
}

/** Marks columns `from` to `to` as in need of painting, whatever is wanted there. */
export function markStale(shown: Int32Array, from: number, to: number): void {
  const end = Math.min(to * CELL_WORDS, shown.length);
  for (let at = from * CELL_WORDS; at < end; at += CELL_WORDS) shown[at] |= STALE;
}
