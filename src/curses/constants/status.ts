/** What a curses function returns when it succeeds. */
export const OK = 0;
/** What a curses function returns when it fails. */
export const ERR = -1;
/** C's `TRUE`. */
export const TRUE = true;
/** C's `FALSE`. */
export const FALSE = false;
