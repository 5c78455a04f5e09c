import type { StyleProps } from "../../reconciler/index.js";

/** What a stretch of text is. The typography gives each role its style. */
export type Role =
  | "code"
  | "link"
  | "keyword"
  | "string"
  | "literal"
  | "comment"
  | "function"
  | "type"
  | "property"
  | "added"
  | "removed";

/** A stretch of text in one style. */
export interface Span {
  readonly text: string;
  readonly role?: Role;
  /** Laid over the role's style. */
  readonly style?: StyleProps;
  readonly href?: string;
}

export type Extent = readonly [start: number, end: number];

export const textOf = (spans: readonly Span[]): string => spans.map((span) => span.text).join("");

/** Lays `style` over the characters in `ranges`, which are in order and do not overlap. */
export function restyle(
  spans: readonly Span[],
  ranges: readonly Extent[],
  style: StyleProps,
): readonly Span[] {
  if (ranges.length === 0) return spans;
  const result: Span[] = [];
  let offset = 0;
  let next = 0;
  for (const span of spans) {
    const spanEnd = offset + span.text.length;
    for (let from = offset; from < spanEnd; ) {
      while (next < ranges.length && ranges[next][1] <= from) next++;
      const [start, end] = ranges[next] ?? [spanEnd, spanEnd];
      const isInside = start <= from;
      const to = Math.min(isInside ? end : start, spanEnd);
      const text = span.text.slice(from - offset, to - offset);
      result.push({ ...span, text, style: isInside ? { ...span.style, ...style } : span.style });
      from = to;
    }
    offset = spanEnd;
  }
  return result;
}

/** The spans of the first `length` characters. */
export function headOf(spans: readonly Span[], length: number): Span[] {
  const head: Span[] = [];
  let left = length;
  for (const span of spans) {
    const text = span.text.slice(0, left);
    left -= text.length;
    if (text !== "") head.push(text === span.text ? span : { ...span, text });
  }
  return head;
}
