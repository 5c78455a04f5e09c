import { useLayoutEffect, useRef } from "react";
import { isRecord } from "./check.js";
import {
  allShiftedBy,
  findMoves,
  type Haystack,
  type NewIndexes,
  type OldKeys,
} from "./find-moves.js";

/** An array, or anything that can give its items one at a time. */
export interface Items<Item> {
  readonly length: number;
  at(index: number): Item | undefined;
}

/** Names an item, so that it is known again among other items. */
export type ItemKey<Item> = (item: Item, index: number) => unknown;

/** Items that are made on demand may be endless: with no `itemKey`, a search goes only this far. */
const REACH = 1000;
const NO_MOVES: NewIndexes = new Map();

const isPlain = (value: unknown): boolean => Object(value) !== value;

/** For each field of `old` that is not an object or a function, whether `item` has it too. */
function matchFields(old: unknown, item: unknown): boolean[] {
  if (!isRecord(old) || !isRecord(item)) return [Object.is(old, item)];
  const names = Object.keys(old).filter((name) => isPlain(old[name]));
  return names.map((name) => Object.is(old[name], item[name]));
}

/** The items of one render. It knows where those that the last commit watched have gone. */
export class ItemTracker<Item> {
  readonly length: number;
  /** There is no `itemKey` and no old item is left, so each index is taken for the same item. */
  readonly isRefreshed: boolean = false;
  /** There is no `itemKey`, and new objects have taken the places of some, which may be copies. */
  readonly isPartlyRefreshed: boolean = false;

  /** Null while every watched item is where it was. */
  private readonly moves: NewIndexes | null = null;
  private readonly oldKeys: OldKeys;
  private readonly keys = new Map<number, unknown>();
  /** Watched too, but carried from render to render whole, since they may be many. */
  private group: { indexes: readonly number[]; keys: OldKeys } = { indexes: [], keys: new Map() };
  private readonly inheritedRowKeys = new Map<number, number>();
  private readonly rowKeys = new Map<number, number>();
  private nextRowKey: number;

  constructor(
    private readonly items: Items<Item>,
    private readonly itemKey: ItemKey<Item> | undefined,
    last: ItemTracker<Item> | null,
  ) {
    this.length = items.length;
    this.oldKeys = last?.keys ?? new Map();
    this.nextRowKey = last?.nextRowKey ?? 0;
    if (last === null) return;
    if (this.standsAs(last)) {
      this.group = last.group;
    } else {
      const keys = new Map([...last.keys, ...last.group.keys]);
      this.oldKeys = keys;
      const growth = this.length - last.length;
      const moves = this.hasLastingKeys() ? findMoves(keys, this.haystack(), growth) : NO_MOVES;
      this.moves = moves;
      this.isRefreshed = !itemKey && moves.size === 0 && !this.sharesItemWith(last);
      const hasGone = ([index, key]: [number, unknown]): boolean =>
        !isPlain(key) && !moves.has(index);
      this.isPartlyRefreshed = !itemKey && growth === 0 && [...keys].some(hasGone);
    }
    for (const [index, rowKey] of last.rowKeys) {
      const heir = this.follow(index) ?? (this.isEditedCopy(index, last) ? index : undefined);
      if (heir !== undefined) this.inheritedRowKeys.set(heir, rowKey);
    }
  }

  /** Whether any watched item may have moved or gone. */
  get hasChanged(): boolean {
    return this.moves !== null;
  }

  /** The index now of an item that the last commit watched; undefined if it has gone. */
  follow(oldIndex: number): number | undefined {
    if (this.moves !== null && !this.isRefreshed) return this.moves.get(oldIndex);
    return oldIndex < this.length ? oldIndex : undefined;
  }

  /** Whether a refresh left, at an index that was watched, an item that does not look the same. */
  isReplaced(index: number): boolean {
    if (!this.isRefreshed) return false;
    return matchFields(this.oldKeys.get(index), this.items.at(index)).includes(false);
  }

  /** Gives an item, and lets the next render follow it. */
  watch(index: number): Item {
    const item = this.items.at(index) as Item;
    this.keys.set(index, this.itemKey ? this.itemKey(item, index) : item);
    return item;
  }

  /** Watches many items, in place of the last group. The same array again costs nothing. */
  watchGroup(indexes: readonly number[]): void {
    if (indexes === this.group.indexes) return;
    const known = this.group.keys;
    const keys = new Map<number, unknown>();
    for (const index of indexes) {
      if (index >= 0 && index < this.length) keys.set(index, known.get(index) ?? this.keyAt(index));
    }
    this.group = { indexes, keys };
  }

  /** A React key that stays with the item for as long as each render asks for it. */
  rowKey(index: number): number {
    if (!this.keys.has(index)) this.watch(index);
    const key = this.rowKeys.get(index) ?? this.inheritedRowKeys.get(index) ?? this.nextRowKey++;
    this.rowKeys.set(index, key);
    return key;
  }

  keyAt(index: number): unknown {
    const item = this.items.at(index) as Item;
    return this.itemKey ? this.itemKey(item, index) : item;
  }

  /** False for a source that makes a new object at each read, whose keys can never be found. */
  private hasLastingKeys(): boolean {
    return this.length > 0 && Object.is(this.keyAt(0), this.keyAt(0));
  }

  /** Whether every item that `last` watched is still at its index. */
  private standsAs(last: ItemTracker<Item>): boolean {
    const isSameSource = this.items === last.items && this.length === last.length;
    const haystack = this.haystack();
    if (!allShiftedBy(last.keys, haystack, 0)) return isSameSource && !this.hasLastingKeys();
    if (isSameSource) return true;
    const { indexes, keys } = last.group;
    return indexes.length === keys.size && allShiftedBy(keys, haystack, 0);
  }

  private haystack(): Haystack {
    const { length } = this;
    const keyAt = (index: number): unknown => this.keyAt(index);
    if (this.itemKey || Array.isArray(this.items)) return { length, keyAt, start: 0, end: length };
    const [centre = 0] = this.oldKeys.keys();
    const start = Math.max(0, centre - REACH);
    return { length, keyAt, start, end: Math.min(length, centre + REACH) };
  }

  /** The last commit's items, if they can still be read: an array changed in place has lost them. */
  private oldItems(last: ItemTracker<Item>): readonly unknown[] {
    return Array.isArray(last.items) && last.items !== this.items ? last.items : [];
  }

  private sharesItemWith(last: ItemTracker<Item>): boolean {
    const old = new Set(this.oldItems(last));
    const { start, end } = this.haystack();
    for (let index = start; old.size > 0 && index < end; index++) {
      if (old.has(this.items.at(index))) return true;
    }
    return false;
  }

  /** A row that edits its item replaces it with a copy, and must not lose its state for that. */
  private isEditedCopy(index: number, last: ItemTracker<Item>): boolean {
    if (!this.isPartlyRefreshed) return false;
    const item = this.items.at(index);
    const isAlike = matchFields(this.oldKeys.get(index), item).includes(true);
    return (
      isAlike && ![...this.oldKeys.values()].includes(item) && !this.oldItems(last).includes(item)
    );
  }
}

/** Tracks `items` from commit to commit. A spell with no items, as while loading, is passed over. */
export function useItemTracker<Item>(
  items: Items<Item>,
  itemKey: ItemKey<Item> | undefined,
): ItemTracker<Item> {
  const last = useRef<ItemTracker<Item> | null>(null);
  const tracker = new ItemTracker(items, itemKey ?? undefined, last.current);
  useLayoutEffect(() => {
    if (tracker.length > 0) last.current = tracker;
  });
  return tracker;
}
