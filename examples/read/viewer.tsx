import { type ReactNode, useMemo, useState } from "react";
import { Column, useClipboard, useKeys, useWindowSize } from "react-curses";
import { type Block, SearchMarks } from "react-curses/content";
import { CommandPalette, Feed, SplitPane, useTheme, useToast } from "react-curses/widgets";
import { formatCount } from "../format.js";
import { Prompt } from "../prompt.js";
import { codeFrom, sectionAt } from "./excerpts.js";
import { listedIn, outlineOf } from "./headings.js";
import { Outline } from "./outline.js";
import { StatusLine } from "./status-line.js";
import type { Reading } from "./use-reading.js";
import { useSearch } from "./use-search.js";

/** Longer lines of prose are hard to follow. */
const PROSE_WIDTH = 110;
const OUTLINE_WIDTH = 32;
const SEARCH_HINTS = { n: "next", N: "previous", Esc: "clear" };

interface ViewerProps {
  title: string;
  /** The source that the blocks came from, and what it is. */
  text: string;
  kind: string;
  blocks: readonly Block[];
  reading: Reading;
  /** Shown on the status line. */
  note?: string;
  /** The first hints on the status line. */
  hints: Record<string, string>;
  /** Starts at the end, and stays there as blocks are added. */
  follow?: boolean;
  /** Esc, with no search to clear. */
  onEscape?: () => void;
}

/** Blocks to scroll through, search, outline and copy. */
export function Viewer({
  title,
  text,
  kind,
  blocks,
  reading,
  note,
  hints,
  follow,
  onEscape,
}: ViewerProps): ReactNode {
  const { feed, goTo } = reading;
  const { rows, columns } = useWindowSize();
  const { warning } = useTheme();
  const clipboard = useClipboard();
  const toast = useToast();
  const outline = useMemo(() => outlineOf(blocks, kind), [blocks, kind]);
  const listed = useMemo(() => listedIn(outline, kind), [outline, kind]);
  const search = useSearch(blocks, reading.index, goTo);
  const [hasOutline, setHasOutline] = useState(false);
  /** Where the search that is being typed began. */
  const [origin, setOrigin] = useState<number | null>(null);

  const copy = (excerpt: string): void => {
    if (excerpt.trim() === "")
      return void toast("Nothing to copy from here on", { duration: 1500 });
    clipboard.copy(excerpt);
    const count = excerpt.trimEnd().split("\n").length;
    toast(`Copied ${formatCount(count)} ${count === 1 ? "line" : "lines"}`, {
      type: "success",
      duration: 1500,
    });
  };
  const scroll = (by: number) => () => feed.current?.scrollBy(by);
  const page = Math.max(1, rows - 2);
  const clearSearch = (): void => search.start("", reading.index);
  const startSearch = (): void => {
    setOrigin(reading.index);
    if (search.query !== "") clearSearch();
  };
  useKeys([
    { keys: "/", title: "search", run: startSearch },
    { keys: "n", title: "next match", run: () => search.step(1) },
    { keys: "N", title: "previous match", run: () => search.step(-1) },
    { keys: "escape", run: () => (search.query === "" ? onEscape?.() : clearSearch()) },
    { keys: "o", title: "outline", run: () => setHasOutline(!hasOutline) },
    {
      keys: "]",
      title: "next heading",
      run: () => goTo(outline.find(({ index }) => index > reading.index)?.index ?? reading.index),
    },
    {
      keys: "[",
      title: "previous heading",
      run: () => goTo(outline.findLast(({ index }) => index < reading.index)?.index ?? 0),
    },
    {
      keys: "y",
      title: "copy this section",
      run: () => copy(sectionAt(reading.index, blocks, outline, text)),
    },
    { keys: "c", title: "copy the next code", run: () => copy(codeFrom(reading.index, blocks)) },
    { keys: "Y", title: "copy everything", run: () => copy(text) },
    { keys: "j", title: "line down", run: scroll(1) },
    { keys: "k", title: "line up", run: scroll(-1) },
    { keys: ["space", "f"], title: "page down", run: scroll(page) },
    { keys: "b", title: "page up", run: scroll(-page) },
    { keys: "d", title: "half a page down", run: scroll(Math.ceil(page / 2)) },
    { keys: "u", title: "half a page up", run: scroll(-Math.ceil(page / 2)) },
    { keys: "g", title: "start", run: () => goTo(0) },
    { keys: "G", title: "end", run: () => feed.current?.scrollTo(Infinity) },
  ]);

  const { pattern, current } = search;
  const isProse = kind === "markdown";
  const renderBlock = (block: Block, index: number): ReactNode => (
    <Column paddingX={isProse ? 1 : 0} maxWidth={isProse ? PROSE_WIDTH : undefined}>
      <SearchMarks pattern={pattern} {...(index === current && { color: warning, bold: true })}>
        {block.element}
      </SearchMarks>
    </Column>
  );
  const percent = Math.floor((100 * reading.index) / (blocks.length || 1));
  // At the top it says nothing: "0%" would be wrong for a text that is all in view.
  const progress = reading.isAtEnd ? "END" : reading.index > 0 ? `${percent}%` : "";
  return (
    <Column flexGrow={1}>
      <SplitPane defaultValue={Math.min(OUTLINE_WIDTH, columns >> 1)}>
        {hasOutline && (
          <Outline
            entries={listed}
            readerAt={reading.index}
            goTo={goTo}
            onClose={() => setHasOutline(false)}
          />
        )}
        <Feed
          autoFocus
          items={blocks}
          itemKey={(block) => block.line}
          renderItem={renderBlock}
          follow={follow}
          scrollRef={feed}
          onScroll={reading.onScroll}
        />
      </SplitPane>
      {origin === null ? (
        <StatusLine
          title={title}
          notes={[progress, search.summary, note]}
          hints={
            search.query === ""
              ? { ...hints, "?": "keys", "/": "search", o: "outline", y: "copy" }
              : SEARCH_HINTS
          }
        />
      ) : (
        <Prompt
          label="/"
          value={search.query}
          onChange={(query) => search.start(query, origin)}
          onSubmit={() => setOrigin(null)}
          onCancel={() => {
            search.start("", origin);
            setOrigin(null);
          }}
        />
      )}
      <CommandPalette
        keys={["?", "ctrl+p"]}
        title="Keys"
        placeholder="Type to find one; Enter runs it"
        visibleOptionCount={24}
      />
    </Column>
  );
}
