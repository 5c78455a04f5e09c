import { createContext, type ReactNode, useContext, useMemo } from "react";
import { type PropRule, type StyleProps, validateProps } from "../../reconciler/index.js";
import { type Extent, restyle, type Span, textOf } from "./span.js";

export interface SearchMarksProps extends StyleProps {
  /** What to mark, wherever it lies within a paragraph, a cell or a line. Default: nothing. */
  pattern?: RegExp | null;
  children?: ReactNode;
}

interface Marks {
  readonly pattern: RegExp;
  readonly style: StyleProps;
}

const MarksContext = createContext<Marks | null>(null);

const aPattern: PropRule = {
  expected: "a regular expression",
  accepts: (value) => value instanceof RegExp,
};

/** Marks the matches of a pattern in the content inside it: inverse, and in its own style props. */
export function SearchMarks({ pattern, children, ...style }: SearchMarksProps): ReactNode {
  validateProps("SearchMarks", { pattern, ...style }, { pattern: aPattern });
  // Compared as text, so that a literal in JSX does not redraw every row at each render.
  const [source, flags, styleText] = [pattern?.source, pattern?.flags, JSON.stringify(style)];
  const marks = useMemo(() => {
    if (source === undefined) return null;
    const everywhere = new RegExp(source, `${flags?.replace(/[gy]/g, "")}g`);
    return { pattern: everywhere, style: { inverse: true, ...JSON.parse(styleText) } };
  }, [source, flags, styleText]);
  return <MarksContext value={marks}>{children}</MarksContext>;
}

/** The spans, with the marks of the `<SearchMarks>` around. */
export function useMarked(spans: readonly Span[]): readonly Span[] {
  const marks = useContext(MarksContext);
  if (marks === null) return spans;
  const matches = [...textOf(spans).matchAll(marks.pattern)].filter(([text]) => text !== "");
  const ranges = matches.map(({ index, 0: text }): Extent => [index, index + text.length]);
  return restyle(spans, ranges, marks.style);
}
