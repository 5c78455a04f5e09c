import { type RefObject, useRef, useState } from "react";
import type { ScrollPosition } from "react-curses";
import type { FeedHandle } from "react-curses/widgets";

/** Where the reader is, and how to take them elsewhere. */
export interface Reading {
  /** The block that the reader is at: the top one or, on the last page, the one that they went to. */
  readonly index: number;
  readonly isAtEnd: boolean;
  readonly feed: RefObject<FeedHandle | null>;
  readonly goTo: (index: number) => void;
  readonly onScroll: (position: ScrollPosition) => void;
}

export function useReading(): Reading {
  const feed = useRef<FeedHandle>(null);
  const [index, setIndex] = useState(0);
  const [isAtEnd, setAtEnd] = useState(false);
  return {
    index,
    isAtEnd,
    feed,
    goTo(target) {
      setIndex(target);
      feed.current?.scrollToItem(target);
    },
    onScroll({ scrollY, maxScrollY }) {
      const top = feed.current?.topItem ?? 0;
      setAtEnd(scrollY === maxScrollY);
      setIndex((old) => (scrollY === maxScrollY ? Math.max(old, top) : top));
    },
  };
}
