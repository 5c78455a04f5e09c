import { useLayoutEffect, useRef } from "react";
import type { ItemKey, Items, ItemTracker } from "../shared/item-tracker.js";
import { mapRange } from "../shared/map-range.js";

/** Where the items of the last commit are now. Each function gives undefined for one that has gone. */
export interface Moves {
  readonly oldCount: number;
  /** For an item that was mounted. */
  readonly follow: (oldIndex: number) => number | undefined;
  /** For any item, as far as that can be known. Its first use may read every item. */
  readonly search: (oldIndex: number) => number | undefined;
}

export function useMoves<Item>(
  items: Items<Item>,
  itemKey: ItemKey<Item> | undefined,
  tracker: ItemTracker<Item>,
): Moves {
  const last = useRef({ items, count: 0 });
  useLayoutEffect(() => {
    if (items.length > 0) last.current = { items, count: items.length };
  });
  const { items: old, count: oldCount } = last.current;
  // An array that was changed in place no longer has the old items, and other sources may be endless.
  const isSearchable = Array.isArray(items) && Array.isArray(old) && items !== old;
  const keyAt = (source: Items<Item>, index: number): unknown =>
    itemKey ? itemKey(source.at(index) as Item, index) : source.at(index);
  const follow = (oldIndex: number): number | undefined =>
    oldIndex >= 0 && oldIndex < oldCount ? tracker.follow(oldIndex) : undefined;
  let indexes: Map<unknown, number> | undefined;
  const search = (oldIndex: number): number | undefined => {
    if (!isSearchable || oldIndex < 0 || oldIndex >= old.length) return follow(oldIndex);
    indexes ??= new Map(mapRange(0, items.length, (index) => [keyAt(items, index), index]));
    return follow(oldIndex) ?? indexes.get(keyAt(old, oldIndex));
  };
  return { oldCount, follow, search };
}
