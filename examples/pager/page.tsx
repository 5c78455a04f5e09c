import { memo, type ReactNode } from "react";
import { Pad, Text } from "react-curses";
import type { Line } from "../text/document.js";
import { colorize } from "../text/markup.js";
import { type Match, matchesIn } from "./search.js";
import type { Position } from "./viewport.js";

/** SGR parameters. Both are in reverse video, which shows on a terminal with no colours too. */
const MATCH = "7";
const CURRENT_MATCH = "7;1;33";

interface PageProps {
  lines: Line[];
  position: Position;
  width: number;
  wraps: boolean;
  pattern: RegExp | undefined;
  match: Match | undefined;
}

/**
 * The pad holds only the lines in view, and ends where the screen does. A line that is not to wrap
 * gets one row, which clips the rest of it.
 */
export const Page = memo(function Page(props: PageProps): ReactNode {
  const { lines, position, width, wraps, pattern, match } = props;
  const paint = (line: Line): string => {
    const highlights = (pattern ? matchesIn(line, pattern) : []).map((span) => {
      const isCurrent = line.start === match?.offset && span.start === match.index;
      return { ...span, style: isCurrent ? CURRENT_MATCH : MATCH };
    });
    return colorize(line.text, line.codes, highlights);
  };
  return (
    <Pad
      flexGrow={1}
      flexBasis={0}
      scrollY={position.row}
      scrollX={position.column}
      contentWidth={position.column + width}
    >
      {lines.map((line) => (
        <Text key={line.start} ansi wrap="hard" height={wraps ? undefined : 1}>
          {paint(line) || " "}
        </Text>
      ))}
    </Pad>
  );
});
