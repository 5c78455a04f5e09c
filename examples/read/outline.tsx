import { type ReactNode, useMemo } from "react";
import { Text, useKeys } from "react-curses";
import { List } from "react-curses/widgets";
import type { Entry } from "./headings.js";

interface OutlineProps {
  entries: readonly Entry[];
  /** The block that the reader is at. */
  readerAt: number;
  goTo: (index: number) => void;
  onClose: () => void;
}

/** The headings. Its cursor follows the text, and moving it moves the text. */
export function Outline({ entries, readerAt, goTo, onClose }: OutlineProps): ReactNode {
  const current = Math.max(
    0,
    entries.findLastIndex((entry) => entry.index <= readerAt),
  );
  const outermost = useMemo(
    () => entries.reduce((least, { level }) => Math.min(least, level), 6),
    [entries],
  );
  const move = (by: number): void => goTo(entries[current + by]?.index ?? readerAt);
  useKeys([
    { keys: "j", run: () => move(1) },
    { keys: "k", run: () => move(-1) },
    { keys: "escape", run: onClose },
  ]);
  return (
    <List
      autoFocus
      items={entries}
      itemKey={(entry) => entry.index}
      value={current}
      onChange={(_at, entry) => goTo(entry.index)}
      onSelect={(entry) => {
        goTo(entry.index);
        onClose();
      }}
      emptyText=" No headings"
      renderItem={({ level, title }) => (
        <Text
          paddingLeft={1 + 2 * (level - outermost)}
          wrap={/^\S*\/\S*$/.test(title) ? "truncate-start" : "truncate"}
        >
          {title.replaceAll("\n", " ")}
        </Text>
      )}
    />
  );
}
