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

/** Whether the terminal is known to be one whose width may not be what it last reported. */
export function mayHaveOtherWidth({ answersQueries, features }: Terminal): boolean {
  return answersQueries && features.traits.tellsPastSizes === true;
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

/** One leg of the way up: so many `rows`, and then as many of `wrappedRows` as prove to be there. */
export interface Climb {
  readonly rows: number;
  readonly wrappedRows: number;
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

/** What the scrollback has room for is unknown, so a wrapped line takes up the doubt if one can. */
function climbAroundCursor(added: readonly number[], cursorY: number): Climb[] {
  const sums = added.map((_, spare) => addedAroundCursor(added, cursorY, spare));
  const least = Math.min(...sums);
  const doubt = Math.max(...sums) - least;
  const wrapped = added.findIndex((rows, y) => y <= cursorY && rows >= doubt);
  const above = added.slice(0, Math.max(0, wrapped)).reduce((sum, rows) => sum + rows + 1, 0);
  return [
    { rows: cursorY + least - above, wrappedRows: doubt },
    { rows: above, wrappedRows: 0 },
  ];
}

/**
 * The way from where a resize has left the cursor to the frame's first row. Too short a way leaves
 * a stale row and too long a one erases earlier output, so doubt counts nothing. `lostRows` is the
 * most that a shorter terminal may have taken off the end of the frame.
 */
export function climbAfterResize(
  { lengths, cursorY, cursorX }: PaintedFrame,
  terminal: Terminal,
  lostRows: number,
): Climb[] {
  const { columns } = terminal;
  const resizing = resizingOf(terminal);
  if (resizing === undefined || resizing === "cuts") return [{ rows: cursorY, wrappedRows: 0 }];
  const kept = lengths.slice(0, Math.max(cursorY + 1, lengths.length - lostRows));
  const added = kept.map((length) => rowsFor(length, columns) - 1);
  if (resizing === "rewraps-around-cursor") return climbAroundCursor(added, cursorY);
  const own = Math.min(Math.floor(cursorX / columns), added[cursorY]);
  const lines = [own, ...added.slice(0, cursorY).reverse()];
  if (mayHaveOtherWidth(terminal)) {
    return lines.map((wrappedRows, at) => ({ rows: Math.min(at, 1), wrappedRows }));
  }
  return [{ rows: lines.reduce((sum, rows) => sum + rows, cursorY), wrappedRows: 0 }];
}
