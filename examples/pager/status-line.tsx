import { basename } from "node:path";
import type { ReactNode } from "react";
import { Row, Text, useWindowSize } from "react-curses";
import { KeyHints, useTheme } from "react-curses/widgets";
import { formatCount } from "../format.js";
import type { Document } from "../text/document.js";
import { type LineNumbers, useLineNumbers } from "./line-numbers.js";
import type { View } from "./use-view.js";

const HINTS = { q: "quit", "?": "help", "/": "search", F: "follow", w: "wrap" };
const SEARCH_HINTS = { q: "quit", "?": "help", n: "next", N: "previous", Esc: "clear" };

interface StatusLineProps {
  name: string;
  document: Document;
  view: View;
  hasSearch: boolean;
}

function describeLines({ first, last, total }: LineNumbers): string {
  const range = first === last ? formatCount(first) : `${formatCount(first)}-${formatCount(last)}`;
  return total === undefined ? range : `${range} of ${formatCount(total)}`;
}

function describeProgress({ source, end }: Document, { lines, isFollowing }: View): string {
  const bottom = lines.at(-1)?.end ?? end;
  if (isFollowing) return "following";
  if (source.isArriving) return bottom < end ? "more" : "waiting";
  return bottom < end ? `${Math.floor((100 * bottom) / end)}%` : "END";
}

/** Says where the view is, when there is text out of sight to either side. */
function describeColumn({ position: { column }, widest, viewport }: View): string {
  const hasMore = widest > column + viewport.width;
  if (column === 0 && !hasMore) return "";
  return `${column > 0 ? "< " : ""}col ${formatCount(column + 1)}${hasMore ? " >" : ""}`;
}

export function StatusLine({ name, document, view, hasSearch }: StatusLineProps): ReactNode {
  const { selection } = useTheme();
  const isWide = useWindowSize().columns >= 60;
  const numbers = useLineNumbers(document, view.lines);
  const progress = describeProgress(document, view);
  const parts = isWide
    ? [numbers && describeLines(numbers), progress, describeColumn(view)]
    : [numbers && formatCount(numbers.first), progress];
  return (
    <Row height={1} columnGap={1}>
      {isWide && (
        <Text {...selection} paddingX={1} maxWidth="25%" flexShrink={0} wrap="truncate-middle">
          {basename(name)}
        </Text>
      )}
      <Text flexShrink={0} paddingRight={1}>
        {parts.filter(Boolean).join(isWide ? "  " : " ")}
      </Text>
      <KeyHints flexGrow={1} flexBasis={0} hints={hasSearch ? SEARCH_HINTS : HINTS} />
    </Row>
  );
}
