// Code is coloured a segment at a time, so that adding to it costs the same however long it is.
// Where a segment ends depends only on the lines in it, so later lines never change its colours.

import type { StyleProps } from "../../reconciler/index.js";
import { MAX_LINE_LENGTH } from "../shared/limits.js";
import { type Span, textOf } from "../shared/span.js";
import { type Colored, colorSyntax, isKnownLanguage } from "./syntax.js";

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

function colorsOf(lines: readonly string[], { language, highlight }: Coloring): Colored {
  const tokens = typeof highlight === "function" && highlight(lines.join("\n"), language);
  if (tokens) {
    const spans = tokens.map((line) => line.map(({ text, ...style }) => ({ text, style })));
    // A highlighter does not say where a comment or a string is open, so it gets all there is.
    return { lines: spans, isOpen: true };
  }
  if (highlight === false || !isKnownLanguage(language)) return { lines: [], isOpen: false };
  const short = lines.map((line) => (line.length > MAX_LINE_LENGTH ? "" : line));
  return colorSyntax(short, language);
}

/** The segment from line `start`: it doubles until it ends outside every comment and string. */
export function segmentAt(all: readonly string[], start: number, coloring: Coloring): Segment {
  for (let size = typeof coloring.highlight === "function" ? LONGEST : SHORTEST; ; size *= 2) {
    const source = all.slice(start, start + size);
    const { lines, isOpen } = colorsOf(source, coloring);
    const isClosed = source.length === size && (!isOpen || size === LONGEST);
    if (!isClosed && start + size < all.length) continue;
    // Colours never change the text: a line that came back different stays plain.
    const checked = source.map((text, at) =>
      lines[at] !== undefined && textOf(lines[at]) === text ? lines[at] : [{ text }],
    );
    return { lines: checked, isClosed };
  }
}

/** Gives the spans of any line, and colours only as far as it has been asked. */
export function colorLazily(
  lines: readonly string[],
  coloring: Coloring,
): (index: number) => readonly Span[] {
  const colored: (readonly Span[])[] = [];
  return (index) => {
    while (colored.length <= index)
      colored.push(...segmentAt(lines, colored.length, coloring).lines);
    return colored[index];
  };
}
