/** A longer document, source file or patch shows as plain text. In UTF-16 units, as are the rest. */
export const MAX_LENGTH = 1_000_000;
/** A longer paragraph, heading or table cell shows as it was written. */
export const MAX_INLINE_LENGTH = 20_000;
/** A longer line of code has no colours and no changed words: both take quadratic time in it. */
export const MAX_LINE_LENGTH = 1000;
/** Lines nested deeper show as they were written. A quote counts as 1, and a list as 2. */
export const MAX_NESTING = 24;
/** A table with more columns shows as text. */
export const MAX_TABLE_COLUMNS = 32;
