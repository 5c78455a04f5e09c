// Lengths are in UTF-16 units.

/** A document, a source file or a patch that is longer, or has more lines, shows as plain text. */
const MAX_LENGTH = 1_000_000;
const MAX_LINES = 30_000;
/** A longer paragraph, heading or table cell shows as it was written. */
export const MAX_INLINE_LENGTH = 20_000;
/** A longer line of code has no colours and no changed words: both take quadratic time in it. */
export const MAX_LINE_LENGTH = 1000;
/** Lines nested deeper show as they were written. A quote counts as 1, and a list as 2. */
export const MAX_NESTING = 24;
/** A table with more columns shows as text. */
export const MAX_TABLE_COLUMNS = 32;

/** How much of `text` is within the limits of size. Its first `lines` are known to end at `start`. */
export function lengthWithinLimits(text: string, start = 0, lines = 0): number {
  let end = start;
  for (let line = lines; line < MAX_LINES && end < text.length; line++) {
    end = text.indexOf("\n", end) + 1 || text.length;
  }
  return Math.min(end, MAX_LENGTH);
}

export const isTooLong = (text: string): boolean => lengthWithinLimits(text) < text.length;
