import { useLayoutEffect, useRef } from "react";
import type { ItemTracker } from "./item-tracker.js";

interface ValueCursorOptions {
  /** The value that was last asked for, by the user or the program. */
  wanted: unknown;
  /** The index of the item that has that value, or -1. */
  found: number;
  /** Where the cursor goes at first, and when its item has gone; -1 for nowhere. */
  fallback: (lastIndex: number) => number;
  /** A change of the items, and nothing else, put the cursor on another item. */
  onLand?: (index: number) => void;
}

/** The index of a cursor that is named by a value. With no such value, it keeps to its item. */
export function useValueCursor<Item>(
  tracker: ItemTracker<Item>,
  { wanted, found, fallback, onLand }: ValueCursorOptions,
): number {
  const memory = useRef<{ wanted: unknown; index: number } | null>(null);
  const last = memory.current;
  const isUnasked = last !== null && last.index >= 0 && Object.is(last.wanted, wanted);
  const followed = isUnasked ? tracker.follow(last.index) : undefined;
  const index = found >= 0 ? found : (followed ?? fallback(last?.index ?? 0));
  if (index >= 0 && index < tracker.length) tracker.watch(index);
  useLayoutEffect(() => {
    if (tracker.length === 0) return;
    // React runs the same effect again when it reveals a tree that it had hidden.
    const isNews = memory.current === last && isUnasked && index >= 0 && index !== followed;
    memory.current = { wanted, index };
    if (isNews) onLand?.(index);
  });
  return index;
}
