import { nextBoundary, previousBoundary, showPlain, widthAt } from "./clusters.js";

/** A text broken into rows. Every index is in a row: no blank is dropped at a break. */
export interface Wrapped {
  readonly text: string;
  readonly width: number;
  /** Where each row begins. */
  readonly starts: readonly number[];
}

/**
 * Where the row after the one at `start` begins, or -1 if there is none. The last column is kept
 * for the caret, and for the blank that a row breaks at.
 */
function nextRowStart(text: string, start: number, width: number): number {
  let afterGap = start;
  let used = 0;
  for (let index = start, next = start; index < text.length; index = next) {
    next = nextBoundary(text, index);
    if (text[next - 1] === "\n") return next;
    const more = widthAt(text, index, next, showPlain);
    const isBlank = text[index] === " " || text[index] === "\t";
    used += more;
    if (used >= width) {
      if (index === start || (isBlank && used === width)) return next;
      return afterGap > start && more !== 2 ? afterGap : index;
    }
    // Scripts of wide characters put no blanks between words.
    if (isBlank || more === 2) afterGap = next;
  }
  return -1;
}

/** The row that `index` is in. */
export function rowAt(starts: readonly number[], index: number): number {
  let low = 0;
  for (let high = starts.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= index) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The last place for the caret in `row`: before its line break, or on its last cluster. */
export function lastIndexIn({ text, starts }: Wrapped, row: number): number {
  return row + 1 < starts.length ? previousBoundary(text, starts[row + 1]) : text.length;
}

/** How many units two texts have in common at the start and, beyond those, at the end. */
function commonEnds(a: string, b: string): [head: number, tail: number] {
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  while (head < shorter && a.charCodeAt(head) === b.charCodeAt(head)) head++;
  let tail = 0;
  while (
    tail < shorter - head &&
    a.charCodeAt(a.length - 1 - tail) === b.charCodeAt(b.length - 1 - tail)
  ) {
    tail++;
  }
  return [head, tail];
}

/** Breaks `text` into rows, keeping those of `last` that an edit cannot have changed. */
export function wrap(text: string, width: number, last: Wrapped | null): Wrapped {
  const old = last?.width === width ? last : { text: "", width, starts: [0] };
  if (old.text === text) return old;
  const [head, tail] = commonEnds(old.text, text);
  const growth = text.length - old.text.length;
  // Where a row breaks depends on the row after it, and on the cluster after that.
  const starts = old.starts.slice(0, Math.max(1, rowAt(old.starts, head) - 2));
  let start = nextRowStart(text, starts[starts.length - 1], width);
  for (; start >= 0; start = nextRowStart(text, start, width)) {
    const twin = start >= text.length - tail ? rowAt(old.starts, start - growth) : -1;
    if (old.starts[twin] === start - growth) {
      for (let row = twin; row < old.starts.length; row++) starts.push(old.starts[row] + growth);
      break;
    }
    starts.push(start);
  }
  return { text, width, starts };
}
