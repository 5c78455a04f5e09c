import { useState } from "react";
import { findNewItems } from "./find-new-items.js";

/** Items that were added together, and the index that the first had then. */
export interface Batch<Item> {
  readonly id: number;
  readonly items: readonly Item[];
  readonly firstIndex: number;
}

interface Queue<Item> {
  /** The array as it was last seen. It may have been changed in place since. */
  readonly items: readonly Item[];
  readonly last: Item | undefined;
  readonly keys: readonly unknown[];
  readonly batches: readonly Batch<Item>[];
  readonly nextId: number;
}

type ItemKey<Item> = (item: Item, index: number) => unknown;

const EMPTY: Queue<never> = { items: [], last: undefined, keys: [], batches: [], nextId: 0 };

const idOf = (item: unknown): unknown => (item as { id?: unknown } | null)?.id ?? item;

function follow<Item>(
  queue: Queue<Item>,
  items: readonly Item[],
  keyOf: ItemKey<Item>,
): Queue<Item> {
  const keys = items.map((item, index) => keyOf(item, index));
  const firstIndex = findNewItems(queue.keys, keys, !Object.is(keys[0], items[0]));
  const seen = { ...queue, items, last: items.at(-1), keys };
  if (firstIndex === items.length) return seen;
  const batch = { id: queue.nextId, items: items.slice(firstIndex), firstIndex };
  return { ...seen, batches: [...queue.batches, batch], nextId: queue.nextId + 1 };
}

/** The items that have been in `items`, whether or not they still are, until each is `printed`. */
export function useUnprinted<Item>(
  items: readonly Item[],
  itemKey: ItemKey<Item> = idOf,
): [batches: readonly Batch<Item>[], printed: (batch: Batch<Item>) => void] {
  const [queue, setQueue] = useState<Queue<Item>>(EMPTY);
  const isSeen =
    items === queue.items &&
    items.length === queue.keys.length &&
    Object.is(items.at(-1), queue.last);
  if (!isSeen) setQueue((old) => follow(old, items, itemKey));
  const printed = (batch: Batch<Item>): void =>
    setQueue((old) => ({ ...old, batches: old.batches.filter(({ id }) => id !== batch.id) }));
  return [queue.batches, printed];
}
