import { textWidth, wrapText } from "../../reconciler/index.js";
import {
  advance,
  LINE_FEED,
  nextBoundary,
  previousBoundary,
  showPlain,
  showStretch,
  widthAt,
} from "./clusters.js";
import type { Readable } from "./spliced-text.js";

/** A text broken into rows. Every index is in a row: no blank is dropped at a break. */
export interface Wrapped {
  readonly text: Readable;
  readonly width: number;
  /** Where each row begins. */
  readonly starts: readonly number[];
}

const [TAB, SPACE] = [0x09, 0x20];
/** Texts are compared this many units at a time, as strings compare far faster whole. */
const LONGEST_STRIDE = 4096;

const isBlank = (code: number): boolean => code === SPACE || code === TAB;

/** Where `<Text>` would break the row from `start`, whose cluster at `full` does not fit in `room`. */
function breakBefore(text: Readable, start: number, full: number, room: number): number {
  const shown = showStretch(text, start, nextBoundary(text, full), showPlain);
  let { index } = advance(text, start, full, textWidth(wrapText(shown, room)[0]), showPlain);
  // `<Text>` drops the blanks at a break, but the caret must be able to reach them.
  while (index < full && isBlank(text.charCodeAt(index))) index = nextBoundary(text, index);
  return index;
}

/**
 * Where the row after the one at `start` begins, or -1 if there is none. The last column is kept
 * for the caret, and for the blank that a row breaks at.
 */
function nextRowStart(text: Readable, start: number, width: number): number {
  let used = 0;
  for (let index = start, next = start; index < text.length; index = next) {
    next = nextBoundary(text, index);
    if (text.charCodeAt(next - 1) === LINE_FEED) return next;
    used += widthAt(text, index, next, showPlain);
    if (used < width) continue;
    if (index === start || (isBlank(text.charCodeAt(index)) && used === width)) return next;
    return Math.max(breakBefore(text, start, index, width - 1), nextBoundary(text, start));
  }
  return -1;
}

/** The row that `index` is in. */
function rowAt(starts: readonly number[], index: number): number {
  let low = 0;
  for (let high = starts.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= index) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The row and the column of `index`. */
export function placeOf({ text, starts }: Wrapped, index: number): { y: number; x: number } {
  const y = rowAt(starts, index);
  return { y, x: advance(text, starts[y], index, Infinity, showPlain).width };
}

/** The index at a row and a column. Past a row's end, it is before the line break or the last cluster. */
export function indexAt({ text, starts }: Wrapped, y: number, x: number): number {
  if (y < 0) return 0;
  if (y >= starts.length) return text.length;
  const last = y + 1 < starts.length ? previousBoundary(text, starts[y + 1]) : text.length;
  return advance(text, starts[y], last, x, showPlain).index;
}

/** The greatest length, up to `most`, that `matches` all along. */
function matchingLength(most: number, matches: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let stride = LONGEST_STRIDE; stride > 0; stride >>= 1) {
    while (length + stride <= most && matches(length, length + stride)) length += stride;
  }
  return length;
}

/** How many units two texts have in common at the start and, beyond those, at the end. */
function commonEnds(a: Readable, b: Readable): [head: number, tail: number] {
  const shorter = Math.min(a.length, b.length);
  const head = matchingLength(shorter, (from, to) => a.slice(from, to) === b.slice(from, to));
  const tail = matchingLength(
    shorter - head,
    (from, to) =>
      a.slice(a.length - to, a.length - from) === b.slice(b.length - to, b.length - from),
  );
  return [head, tail];
}

/** Breaks `text` into rows, keeping those of `last` that an edit cannot have changed. */
export function wrap(text: Readable, width: number, last: Wrapped | null): Wrapped {
  const old: Wrapped = last?.width === width ? last : { text: "", width, starts: [0] };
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
