import { useMemo, useState } from "react";
import type { Block } from "react-curses/content";
import { patternFor } from "../pager/search.js";

export interface Search {
  readonly query: string;
  readonly pattern: RegExp | null;
  /** The block of the match that was last gone to. */
  readonly current: number | undefined;
  /** Such as "2 of 5"; "" with no query. */
  readonly summary: string;
  /** Searches for `query`, and goes to its first match from block `from` on. */
  readonly start: (query: string, from: number) => void;
  /** Goes to the next match or the previous one, round the ends. */
  readonly step: (direction: 1 | -1) => void;
}

function matchesIn(blocks: readonly Block[], query: string): number[] {
  if (query === "") return [];
  const pattern = patternFor(query);
  return blocks.flatMap((block, index) => (block.text.search(pattern) < 0 ? [] : index));
}

/** `readerAt` is the block that the reader is at. */
export function useSearch(
  blocks: readonly Block[],
  readerAt: number,
  goTo: (index: number) => void,
): Search {
  const [query, setQuery] = useState("");
  const [current, setCurrent] = useState<number>();
  const matches = useMemo(() => matchesIn(blocks, query), [blocks, query]);
  const show = (index: number | undefined): void => {
    setCurrent(index);
    if (index !== undefined) goTo(index);
  };
  const rank = matches.indexOf(current ?? -1) + 1;
  const found = matches.length === 0 ? "no match" : `${rank || "-"} of ${matches.length}`;
  return {
    query,
    pattern: query === "" ? null : patternFor(query),
    current,
    summary: query === "" ? "" : found,
    start(text, from) {
      const all = matchesIn(blocks, text);
      setQuery(text);
      if (all.length === 0) goTo(from);
      show(all.find((index) => index >= from) ?? all[0]);
    },
    step(direction) {
      const from = current === readerAt ? readerAt + 1 : readerAt;
      if (direction > 0) show(matches.find((index) => index >= from) ?? matches[0]);
      else show(matches.findLast((index) => index < readerAt) ?? matches.at(-1));
    },
  };
}
