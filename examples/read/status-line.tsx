import type { ReactNode } from "react";
import { Row, Text } from "react-curses";
import { KeyHints, useTheme } from "react-curses/widgets";

interface StatusLineProps {
  title: string;
  /** Where the reader is, and whatever else there is to say. Empty ones are left out. */
  notes: readonly (string | undefined)[];
  hints: Record<string, string>;
}

export function StatusLine({ title, notes, hints }: StatusLineProps): ReactNode {
  const { selection } = useTheme();
  return (
    <Row height={1} columnGap={1}>
      <Text {...selection} paddingX={1} maxWidth="35%" flexShrink={0} wrap="truncate-start">
        {title}
      </Text>
      <Text paddingRight={1} wrap="truncate">
        {notes.filter(Boolean).join("  ")}
      </Text>
      <KeyHints flexGrow={1} flexBasis={0} minWidth={6} hints={hints} />
    </Row>
  );
}
