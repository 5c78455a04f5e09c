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

/**
 * How far below the frame's first row the cursor is once the terminal has `columns`. Too small a
 * figure leaves a stale row and too large a one erases earlier output, so doubt counts nothing.
 * `lostRows` is the most that a shorter terminal may have taken off the end of the frame.
 */
export function cursorRowAfterResize(
  { lengths, cursorY, cursorX }: PaintedFrame,
  columns: number,
  resizing: Resizing,
  lostRows: number,
): number {
  if (resizing === undefined || resizing === "cuts") return cursorY;
  const row = cursorY + addedRows(lengths.slice(0, cursorY), columns);
  if (resizing === "rewraps-around-cursor") {
    // xterm.js moves the cursor down for the rows that it adds below it, too.
    return (
      row + addedRows(lengths.slice(cursorY + 1, Math.max(0, lengths.length - lostRows)), columns)
    );
  }
  return row + Math.floor(Math.max(0, Math.min(cursorX, lengths[cursorY] - 1)) / columns);
}
