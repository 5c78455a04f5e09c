import { clusterEnd, clusterWidthAt, textWidth } from "../../curses/host.js";
import type { Wrap } from "../props/types.js";
import { type Line, Lines } from "./lines.js";

const SPACE = 0x20;

/** It takes one column. The usual one is among the characters that some terminals draw wide. */
export const ellipsis = (): string => (textWidth("…") === 1 ? "…" : "⋯");

/** The longest stretch from `start`, short of `end`, that fits in `room` columns. */
export function fit(text: string, start: number, end: number, room: number): Line {
  let index = start;
  let width = 0;
  while (index < end) {
    const next = clusterEnd(text, index);
    const more = clusterWidthAt(text, index, next);
    if (width + more > room) break;
    width += more;
    index = next;
  }
  return { start, end: index, width, cut: null };
}

function truncateLine(text: string, whole: Line, room: number, mode: Wrap): Line {
  const kept = Math.max(room - 1, 0);
  const headRoom =
    mode === "truncate-start" ? 0 : mode === "truncate-middle" ? Math.ceil(kept / 2) : kept;
  const head = fit(text, whole.start, whole.end, headRoom);
  let tailStart = whole.end;
  let tailWidth = 0;
  if (mode === "truncate-start" || mode === "truncate-middle") {
    const dropped = fit(text, whole.start, whole.end, whole.width - (kept - head.width) - 1);
    tailStart = clusterEnd(text, dropped.end);
    tailWidth = whole.width - dropped.width - clusterWidthAt(text, dropped.end, tailStart);
  }
  const cut = { start: head.end, end: tailStart };
  return { start: whole.start, end: whole.end, width: head.width + 1 + tailWidth, cut };
}

/** The longest stretch from `start` that fits and ends between words, or beside a wide character. */
function fitWords(text: string, start: number, end: number, room: number): Line {
  let breakIndex = start;
  let breakWidth = 0;
  let index = start;
  let width = 0;
  let wasWide = false;
  let wasSpace = true;
  while (index < end) {
    const next = clusterEnd(text, index);
    const more = clusterWidthAt(text, index, next);
    const isSpace = text.charCodeAt(index) === SPACE;
    if (!wasSpace && (isSpace || wasWide || more === 2)) {
      breakIndex = index;
      breakWidth = width;
    }
    if (width + more > room) break;
    width += more;
    index = next;
    wasWide = more === 2;
    wasSpace = isSpace;
  }
  const breaksEarlier = index < end && breakIndex > start;
  return breaksEarlier
    ? { start, end: breakIndex, width: breakWidth, cut: null }
    : { start, end: index, width, cut: null };
}

function wrapLine(text: string, whole: Line, room: number, mode: Wrap, lines: Lines): void {
  let start = whole.start;
  while (start < whole.end) {
    let line = (mode === "hard" ? fit : fitWords)(text, start, whole.end, room);
    // A character wider than the room still takes a row, where it is clipped.
    if (line.end === start) line = { start, end: clusterEnd(text, start), width: room, cut: null };
    lines.push(line);
    start = line.end;
    if (mode === "wrap") while (text.charCodeAt(start) === SPACE) start++;
  }
}

const wraps = (mode: Wrap): boolean => mode === "wrap" || mode === "hard";

function countLines(text: string): number {
  let count = 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** Breaks clean text into the rows that it takes in `room` columns. */
export function breakLines(text: string, room: number, mode: Wrap): Lines {
  const wrapped = wraps(mode) && room > 0 ? Math.floor(text.length / Math.max(room, 8)) : 0;
  const lines = new Lines(countLines(text) + wrapped, !wraps(mode));
  return addLines(lines, text, 0, room, mode);
}

/** Adds to `lines` the rows of `text` from index `from` on, which is the start of a line. */
export function addLines(
  lines: Lines,
  text: string,
  from: number,
  room: number,
  mode: Wrap,
): Lines {
  for (let start = from; start <= text.length; ) {
    const lineBreak = text.indexOf("\n", start);
    const end = lineBreak < 0 ? text.length : lineBreak;
    const whole = { start, end, width: textWidth(text.slice(start, end)), cut: null };
    if (whole.width <= room || room <= 0) lines.push(whole);
    else if (wraps(mode)) wrapLine(text, whole, room, mode, lines);
    else lines.push(truncateLine(text, whole, room, mode));
    start = end + 1;
  }
  return lines;
}

/** The characters that a line shows. */
export function lineText(text: string, { start, end, cut }: Line): string {
  if (cut === null) return text.slice(start, end);
  return text.slice(start, cut.start) + ellipsis() + text.slice(cut.end, end);
}
