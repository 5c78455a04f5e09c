import { memo, type ReactNode } from "react";
import { Row, Text } from "react-curses";
import { useTheme } from "react-curses/widgets";
import { formatSize } from "../format.js";
import { type Entry, markedLabel, statsOf } from "./folder.js";

interface EntryRowProps {
  entry: Entry;
  /** The list colours the selected row itself. */
  isSelected?: boolean;
}

/** Only rows in view are mounted, so only their sizes are looked up. */
export const EntryRow = memo(function EntryRow({ entry, isSelected }: EntryRowProps): ReactNode {
  const { accent, error } = useTheme();
  const stats = statsOf(entry.path);
  const color = entry.isFolder ? accent : stats === undefined ? error : undefined;
  return (
    <Row paddingX={1} columnGap={1}>
      <Text
        flexGrow={1}
        wrap="truncate-middle"
        bold={entry.isFolder}
        color={isSelected ? undefined : color}
      >
        {markedLabel(entry)}
      </Text>
      {stats?.isFile() && <Text flexShrink={0}>{formatSize(stats.size)}</Text>}
    </Row>
  );
});
