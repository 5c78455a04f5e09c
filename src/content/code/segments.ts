// Code is coloured a segment at a time, so that adding to it costs the same however long it is.
// Where a segment ends depends only on the lines in it, so later lines never change its colours.

import type { StyleProps } from "../../reconciler/index.js";
import { MAX_LINE_LENGTH } from "../shared/limits.js";
import { type Span, textOf } from "../shared/span.js";
import { type Colored, colorSyntax, findLanguage } from "./syntax.js";

/** A stretch of code and its style. */
export interface CodeToken extends StyleProps {
  text: string;
}

/** Gives the tokens of each line of `code`, or `undefined` to leave it to the built-in colours. */
export type Highlighter = (
  code: string,
  language: string,
) => readonly (readonly CodeToken[])[] | undefined;

export interface Coloring {
  readonly language: string;
  readonly highlight: Highlighter | boolean;
}

export interface Segment {
  readonly lines: readonly (readonly Span[])[];
  /** Whether it would end here even if more lines came. */
  readonly isClosed: boolean;
}

const SHORTEST = 8;
const LONGEST = 1024;
/** highlight.js takes quadratic time on some texts, so it never gets much more than this at once. */
const MOST_CHARACTERS = 16_000;

/** How many of the lines it takes to pass `MOST_CHARACTERS`; 0 if they do not. */
function countToFill(lines: readonly string[]): number {
  let length = 0;
  for (const [at, line] of lines.entries()) {
    if (line.length <= MAX_LINE_LENGTH) length += line.length;
    if (length > MOST_CHARACTERS) return at + 1;
  }
  return 0;
}

function colorsOf(lines: readonly string[], { language, highlight }: Coloring): Colored {
  const tokens = typeof highlight === "function" && highlight(lines.join("\n"), language);
  if (tokens) {
    const spans = tokens.map((line) => line.map(({ text, ...style }) => ({ text, style })));
    // A highlighter does not say where a comment or a string is open, so it gets all there is.
    return { lines: spans, isOpen: true };
  }
  const known = highlight === false ? undefined : findLanguage(language);
  if (known === undefined) return { lines: [], isOpen: false };
  const short = lines.map((line) => (line.length > MAX_LINE_LENGTH ? "" : line));
  return colorSyntax(short, known);
}

/** The segment from line `start`: it doubles until it ends outside every comment and string. */
export function segmentAt(all: readonly string[], start: number, coloring: Coloring): Segment {
  for (let size = typeof coloring.highlight === "function" ? LONGEST : SHORTEST; ; size *= 2) {
    const wanted = all.slice(start, start + size);
    const fullAt = countToFill(wanted);
    const source = fullAt > 0 ? wanted.slice(0, fullAt) : wanted;
    const { lines, isOpen } = colorsOf(source, coloring);
    const isClosed = fullAt > 0 || (source.length === size && (!isOpen || size === LONGEST));
    if (!isClosed && start + size < all.length) continue;
    // Colours never change the text: a line that came back different stays plain.
    const checked = source.map((text, at) =>
      lines[at] !== undefined && textOf(lines[at]) === text ? lines[at] : [{ text }],
    );
    return { lines: checked, isClosed };
  }
}

/** Lines that are coloured only as far as they have been asked for. */
export class ColoredLines {
  private readonly spans: (readonly Span[])[] = [];
  /** Where each closed segment ends. */
  private ends: number[] = [];

  constructor(
    public lines: readonly string[],
    private readonly coloring: Coloring,
  ) {}

  /** Keeps the closed segments above the first line that differs. */
  setLines(lines: readonly string[]): void {
    let same = 0;
    while (same < lines.length && lines[same] === this.lines[same]) same++;
    this.ends = this.ends.filter((end) => end <= same);
    this.spans.length = this.ends.at(-1) ?? 0;
    this.lines = lines;
  }

  spansOf(index: number): readonly Span[] {
    if (this.coloring.highlight === false) return [{ text: this.lines[index] }];
    while (this.spans.length <= index) {
      const { lines, isClosed } = segmentAt(this.lines, this.spans.length, this.coloring);
      this.spans.push(...lines);
      if (isClosed) this.ends.push(this.spans.length);
    }
    return this.spans[index];
  }
}
