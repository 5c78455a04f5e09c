import type { Traits } from "../terminal/known-terminals.js";
import type { Terminal } from "../terminal/terminal.js";

/** What a terminal does with rows that no longer fit; undefined if we cannot tell. */
export type Resizing = Traits["onResize"];

export function resizingOf({ answersQueries, connection, features }: Terminal): Resizing {
  // Every real terminal answers. Behind a silent stream that is no device, there is an xterm.js.
  const isEmbedded = !answersQueries && !connection.isOwn && connection.device === null;
  const { isXtermLike, onResize } = features.traits;
  return onResize ?? (isEmbedded && isXtermLike ? "rewraps-around-cursor" : undefined);
}

/** A line on the terminal: the columns that it has, and the rows that it took when written. */
export interface WrittenLine {
  readonly width: number;
  readonly rows: number;
}

/** An inline frame, as it was last painted. */
export interface PaintedFrame {
  /** For each row, the columns written. */
  readonly lengths: readonly number[];
  readonly cursorY: number;
  readonly cursorX: number;
}

/** The rows that `width` columns of text wrap to. */
export function rowsFor(width: number, columns: number): number {
  return Math.max(1, Math.ceil(width / columns));
}

/** The rows that a line takes once the terminal has `columns`; in doubt, the fewest. */
export function rowsAfterResize(line: WrittenLine, columns: number, resizing: Resizing): number {
  const rewrapped = rowsFor(line.width, columns);
  if (resizing === undefined) return Math.min(line.rows, rewrapped);
  return resizing === "cuts" ? line.rows : rewrapped;
}

/** The rows that rewrapping at `columns` adds to rows of these lengths. */
export function addedRows(lengths: readonly number[], columns: number): number {
  return lengths.reduce((sum, length) => sum + rowsFor(length, columns) - 1, 0);
}

/** Where a resize has left the cursor, in rows below the frame's first. */
export interface CursorEstimate {
  /** Too small a figure leaves a stale row and too large a one erases earlier output. */
  readonly least: number;
  /** How many rows lower it may be. */
  readonly doubt: number;
  /** The first row of a line that has wrapped to more rows than that, or failing one, 0. */
  readonly landmark: number;
}

/**
 * xterm.js rewraps from the bottom up, and skips the row that the cursor is on by then. Each row
 * that it adds moves the cursor down, but only the first `spare` do so at once: those that its
 * scrollback has room for.
 */
function addedAroundCursor(added: readonly number[], cursorY: number, spare: number): number {
  const skips = (y: number, sum: number): boolean => y === cursorY + Math.min(sum, spare);
  return added.reduceRight((sum, rows, y) => (skips(y, sum) ? sum : sum + rows), 0);
}

/** `lostRows` is the most that a shorter terminal may have taken off the end of the frame. */
export function cursorAfterResize(
  { lengths, cursorY, cursorX }: PaintedFrame,
  columns: number,
  resizing: Resizing,
  lostRows: number,
): CursorEstimate {
  const known = (least: number): CursorEstimate => ({ least, doubt: 0, landmark: 0 });
  const startOf = (y: number): number => y + addedRows(lengths.slice(0, y), columns);
  if (resizing === undefined || resizing === "cuts") return known(cursorY);
  if (resizing === "rewraps") {
    const x = Math.max(0, Math.min(cursorX, lengths[cursorY] - 1));
    return known(startOf(cursorY) + Math.floor(x / columns));
  }
  const kept = lengths.slice(0, Math.max(cursorY + 1, lengths.length - lostRows));
  const added = kept.map((length) => rowsFor(length, columns) - 1);
  const sums = added.map((_, spare) => addedAroundCursor(added, cursorY, spare));
  const least = Math.min(...sums);
  const doubt = Math.max(...sums) - least;
  const wrapped = added.findIndex((rows, y) => y <= cursorY && rows >= doubt);
  return { least: cursorY + least, doubt, landmark: startOf(Math.max(0, wrapped)) };
}
