import { memo, type ReactNode } from "react";
import { Box, Column, HLine, Text, useWindowSize } from "react-curses";
import { useTheme } from "react-curses/widgets";
import { PictureView } from "../picture.js";
import { colorize } from "../text/markup.js";
import { EntryRow } from "./entry-row.js";
import { type Entry, isHidden } from "./folder.js";
import { describe, readContent } from "./inspect.js";

interface PreviewProps {
  entry: Entry | undefined;
  showsHidden: boolean;
}

function Body({ entry, showsHidden }: PreviewProps & { entry: Entry }): ReactNode {
  const { error, muted } = useTheme();
  const { rows } = useWindowSize();
  const content = readContent(entry, rows);
  const note = (text: string, isProblem = false): ReactNode => (
    <Text paddingX={1} {...(isProblem ? { color: error } : muted)}>
      {text}
    </Text>
  );
  if (content.kind === "text") {
    return content.lines.map(({ start, text, codes }) => (
      <Text key={start} ansi wrap="truncate" paddingLeft={1} height={1}>
        {colorize(text, codes)}
      </Text>
    ));
  }
  if (content.kind === "picture") {
    return <PictureView key={`${entry.path} ${describe(entry)}`} src={content.src} />;
  }
  if (content.kind !== "folder") return note(content.text, content.kind === "problem");
  const entries = content.entries.filter((inner) => showsHidden || !isHidden(inner));
  return (
    <>
      {content.isPartial && note("Some of a large folder:")}
      {entries.length === 0 && note("Only hidden files")}
      {entries.slice(0, rows).map((inner) => (
        <EntryRow key={inner.path} entry={inner} />
      ))}
    </>
  );
}

export const Preview = memo(function Preview({ entry, showsHidden }: PreviewProps): ReactNode {
  const { muted } = useTheme();
  const isTall = useWindowSize().rows >= 10;
  return (
    <Box title={entry?.label} flexGrow={3} flexBasis={0}>
      <Column flexGrow={1} flexBasis={0}>
        {entry && <Body entry={entry} showsHidden={showsHidden} />}
      </Column>
      {entry && isTall && (
        <>
          <HLine />
          <Text paddingX={1} wrap="truncate" {...muted}>
            {describe(entry)}
          </Text>
        </>
      )}
    </Box>
  );
});
