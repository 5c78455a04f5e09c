/** The most lines that a pad can have. */
export const MAX_LINES = 10_000_000;
/** The most lines that a window can have, and its furthest origin, as in ncurses. */
export const MAX_WINDOW_LINES = 32_767;
/** The most columns that a window or a pad can have, and its furthest origin. */
export const MAX_COLUMNS = 32_767;
/** The highest colour pair that a cell can hold. */
export const MAX_PAIR = 0xffff;
/** A remote user chooses the size, and a screen takes memory in proportion. */
export const LARGEST_SIDE = 4096;

/** Whether `value` is a whole number from `min` to `max`, both included. */
export function isWithin(value: number, min: number, max: number): boolean {
  return Number.isInteger(value) && value >= min && value <= max;
}

/** Whether every one of `values` is a whole number. */
export function areIntegers(...values: number[]): boolean {
  return values.every(Number.isInteger);
}
