import { CHUNK_SIZE, type Document, type Line, RUN_ON_SIZE } from "../text/document.js";
import type { Span } from "../text/markup.js";

/** A place in the text: the offset of a line, and an index into it. */
export interface TextPoint {
  readonly offset: number;
  readonly index: number;
}

export interface Match extends TextPoint {
  readonly length: number;
}

/** Long work in short steps. It yields between them, with a promise if it has to wait for one. */
export type Job<Result> = Generator<Promise<void> | undefined, Result>;

/** Matches `query` to the letter, and in any case unless it has a capital. */
export function patternFor(query: string): RegExp {
  const literal = query.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(literal, query === query.toLowerCase() ? "gi" : "g");
}

/** The matches that start in `line`. */
export function matchesIn({ text, runOn }: Line, pattern: RegExp): Span[] {
  return [...(text + runOn).matchAll(pattern)]
    .filter(({ index }) => index < text.length)
    .map(({ 0: found, index }) => ({ start: index, end: index + found.length }));
}

/** The matches in a run of lines. Most runs have none, which one look at the whole text shows. */
function* matchesBetween(
  document: Document,
  pattern: RegExp,
  from: number,
  to: number,
): Generator<Match> {
  if (document.text(from, to + RUN_ON_SIZE).search(pattern) < 0) return;
  for (let offset = from; offset < to; ) {
    const line = document.line(offset);
    for (const { start, end } of matchesIn(line, pattern)) {
      yield { offset, index: start, length: end - start };
    }
    offset = line.end;
  }
}

/** The first match after `from`. On a pipe that is still open, it waits for one. */
export function* findNext(
  document: Document,
  pattern: RegExp,
  from: TextPoint,
): Job<Match | undefined> {
  const { source } = document;
  for (let start = from.offset; ; ) {
    const end = document.chunkEnd(start);
    for (const match of matchesBetween(document, pattern, start, end)) {
      if (match.offset > from.offset || match.index > from.index) return match;
    }
    const isAtEnd = end === document.end;
    if (isAtEnd && !source.isArriving) break;
    // The last line may be half written, so it is searched again.
    start = isAtEnd ? document.lineStart(end) : end;
    yield isAtEnd ? source.changed() : undefined;
  }
}

/** The last match before `from`. */
export function* findPrevious(
  document: Document,
  pattern: RegExp,
  from: TextPoint,
): Job<Match | undefined> {
  // The match is usually near, and all those in a run have to be read to find its last.
  let size = 4096;
  for (let end = document.lineAfter(from.offset); end > document.start; ) {
    const start = document.lineStart(end - size);
    const match = [...matchesBetween(document, pattern, start, end)].findLast(
      ({ offset, index }) => offset < from.offset || index < from.index,
    );
    if (match !== undefined) return match;
    end = start;
    size = Math.min(2 * size, CHUNK_SIZE);
    yield;
  }
}

/** Where the line with this number starts, or the last line if there are fewer. */
export function* findLine(document: Document, number: number): Job<number> {
  let start = document.start;
  let breaksLeft = number - 1;
  while (start < document.end) {
    const end = document.chunkEnd(start);
    const breaks = document.countBreaks(start, end);
    if (breaks >= breaksLeft) break;
    breaksLeft -= breaks;
    start = end;
    yield;
  }
  while (breaksLeft > 0 && start < document.end) {
    const end = document.lineAfter(start);
    breaksLeft -= document.countBreaks(start, end);
    start = end;
  }
  return document.lineStart(start);
}
