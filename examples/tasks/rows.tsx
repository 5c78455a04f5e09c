import type { ReactNode } from "react";
import { Box, Column, Row, Text, useWindowSize } from "react-curses";
import { ProgressBar, Spinner, useTheme } from "react-curses/widgets";
import { plainText } from "../text/markup.js";
import { progressIn } from "./output.js";
import { describeEnd, formatElapsed } from "./report.js";
import type { Result, Running } from "./runner.js";

/** A task that has ended, as it goes into the scrollback. */
export function ResultRow({ result }: { result: Result }): ReactNode {
  const { success, error, warning, muted, symbols } = useTheme();
  const color = { passed: success, failed: error, stopped: warning }[result.outcome];
  return (
    <Column>
      <Text>
        <Text color={color}>{result.outcome === "passed" ? symbols.tick : symbols.cross}</Text>{" "}
        {result.title} <Text {...muted}>({describeEnd(result)})</Text>
      </Text>
      {result.lines.length > 0 && (
        <Box
          borderColor={color}
          borderTop={false}
          borderRight={false}
          borderBottom={false}
          paddingLeft={1}
        >
          <Text ansi wrap="hard">
            {result.lines.join("\n")}
          </Text>
        </Box>
      )}
    </Column>
  );
}

/** A task that is running, with the last line that it printed: as a bar, if that gives progress. */
export function RunningRow({ running, now }: { running: Running; now: number }): ReactNode {
  const { muted } = useTheme();
  const isWide = useWindowSize().columns >= 50;
  const line = plainText(running.output.lastLine()).trim();
  const percent = progressIn(line);
  return (
    <Row height={1} columnGap={1}>
      <Spinner flexShrink={0} />
      <Text flexGrow={1} flexBasis={0} wrap="truncate">
        {running.task.title}
      </Text>
      {isWide &&
        (percent === undefined ? (
          <Text aria-live="off" width="40%" wrap="truncate" {...muted}>
            {line}
          </Text>
        ) : (
          <ProgressBar width="40%" value={percent} />
        ))}
      <Text aria-hidden minWidth={isWide ? 7 : 0} flexShrink={0} textAlign="right" {...muted}>
        {formatElapsed(Math.max(0, now - running.startedAt))}
      </Text>
    </Row>
  );
}
