// Finds grapheme clusters near an index, so that a key costs the same however long the text is.

import { splitClusters, textWidth } from "../../reconciler/index.js";
import type { Readable } from "./spliced-text.js";

/** How far back splitting starts. Only a heap of combining marks makes a longer cluster. */
const LOOK_BEHIND = 64;
/** Flags pair up from the start of their run, which is looked for this far back. */
const LONGEST_FLAG_RUN = 4096;
const TAB = "    ";
export const LINE_FEED = 0x0a;

/** Whether the units around `index` are ones that never join. */
function isPlainBoundary(text: Readable, index: number): boolean {
  const before = text.charCodeAt(index - 1);
  return before < 0x300 && before !== 0x0d && text.charCodeAt(index) < 0x300;
}

const codePointAt = (text: Readable, index: number): number =>
  index < 0 ? 0 : (text.slice(index, index + 2).codePointAt(0) ?? 0);

function isFlagLetter(text: Readable, index: number): boolean {
  const code = codePointAt(text, index);
  return code >= 0x1f1e6 && code <= 0x1f1ff;
}

/** The end of the cluster that begins at `start`. */
export function nextBoundary(text: Readable, start: number): number {
  if (start + 1 >= text.length) return text.length;
  if (isPlainBoundary(text, start + 1)) return start + 1;
  for (let size = 4; ; size *= 4) {
    const { length } = splitClusters(text.slice(start, start + size))[0];
    // The last unit may be half a character.
    if (length < size - 1 || start + size >= text.length) return start + length;
  }
}

/** The start of the cluster that `index` is in. */
export function clusterStart(text: Readable, index: number): number {
  if (index <= 0) return 0;
  if (index >= text.length) return text.length;
  const farthest = Math.max(0, index - LOOK_BEHIND);
  let start = index;
  while (start > farthest && !isPlainBoundary(text, start)) start--;
  if (codePointAt(text, start - 1) > 0xffff) start--;
  while (isFlagLetter(text, start - 2) && index - start < LONGEST_FLAG_RUN) start -= 2;
  for (let end = nextBoundary(text, start); end <= index; end = nextBoundary(text, end))
    start = end;
  return start;
}

export const previousBoundary = (text: Readable, index: number): number =>
  clusterStart(text, index - 1);

/** `index`, or the end of the cluster that it falls within. */
export function snapForward(text: Readable, index: number): number {
  const start = clusterStart(text, index);
  return start >= index ? start : nextBoundary(text, start);
}

/** Gives what is drawn for a cluster. */
export type Show = (cluster: string) => string;

/** A tab has one width wherever it is, and nothing in a row may break it. */
export const showPlain: Show = (cluster) =>
  cluster === "\t" ? TAB : /^[\n\r\u2028\u2029]/.test(cluster) ? " " : cluster;

/** What is drawn for the text from `start` to `end`. */
export function showStretch(text: Readable, start: number, end: number, show: Show): string {
  const stretch = text.slice(start, end);
  const isAscii = show === showPlain && /^[ -~]*$/.test(stretch);
  return isAscii ? stretch : splitClusters(stretch).map(show).join("");
}

/** The columns of the cluster from `start` to `end`. */
export function widthAt(text: Readable, start: number, end: number, show: Show): number {
  const code = text.charCodeAt(start);
  const isAscii = show === showPlain && end === start + 1 && code >= 0x20 && code < 0x7f;
  return isAscii ? 1 : textWidth(show(text.slice(start, end)));
}

/** Walks from `start` towards `end` while the clusters fit in `room` columns. */
export function advance(
  text: Readable,
  start: number,
  end: number,
  room: number,
  show: Show,
): { index: number; width: number } {
  let index = start;
  let width = 0;
  while (index < end) {
    const next = nextBoundary(text, index);
    const more = widthAt(text, index, next, show);
    if (width + more > room) break;
    width += more;
    index = next;
  }
  return { index, width };
}

/** The earliest index from which the text up to `end` fits in `room` columns. */
export function retreat(text: Readable, end: number, room: number, show: Show): number {
  let index = end;
  for (let width = 0; index > 0; ) {
    const previous = previousBoundary(text, index);
    width += widthAt(text, previous, index, show);
    if (width > room) break;
    index = previous;
  }
  return index;
}
