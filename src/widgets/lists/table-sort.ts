import { type RefObject, useLayoutEffect, useMemo, useRef } from "react";
import type { Items } from "../shared/item-tracker.js";
import { mapRange } from "../shared/map-range.js";
import { GIVEN_ORDER, type Order } from "./order.js";
import { type TableColumn, valueIn } from "./table-columns.js";

/** Which column a table is sorted by, and which way. */
export interface Sort {
  readonly key: string;
  readonly direction: "asc" | "desc";
}

/** How many rows are checked to see whether a new function sorts as the last one did. */
const SAMPLE = 1000;

let collator: Intl.Collator | undefined;

const nameOf = ({ key, direction }: Sort): string => `${direction} ${key}`;
const isMissing = (value: unknown): boolean =>
  value === undefined || value === null || Number.isNaN(value);
const isQuantity = (value: unknown): value is number | bigint =>
  typeof value === "number" || typeof value === "bigint";

/** Numbers by size, and then texts as people order them: "a2" before "A10". */
function compareValues(a: unknown, b: unknown): number {
  if (isQuantity(a)) return isQuantity(b) ? Number(a > b) - Number(a < b) : -1;
  if (isQuantity(b)) return 1;
  collator ??= new Intl.Collator("en", { numeric: true });
  return collator.compare(String(a), String(b));
}

function comparer<Item>(
  items: Item[],
  column: TableColumn<Item>,
  { direction }: Sort,
): (a: number, b: number) => number {
  const sign = direction === "asc" ? 1 : -1;
  const { compare } = column;
  if (compare) return (a, b) => sign * compare(items[a], items[b]);
  const values = items.map((item) => {
    const value = valueIn(column, item);
    return value instanceof Date ? value.getTime() : value;
  });
  return (a, b) =>
    isMissing(values[a]) || isMissing(values[b])
      ? Number(isMissing(values[a])) - Number(isMissing(values[b]))
      : sign * compareValues(values[a], values[b]);
}

interface Sorted<Item> {
  readonly source: Items<Item>;
  readonly all: Item[];
  readonly order: Order;
}

/** Equal items keep their order, and missing values come last, whichever the direction. */
function sortItems<Item>(source: Items<Item>, column: TableColumn<Item>, sort: Sort): Sorted<Item> {
  const all = mapRange(0, source.length, (index) => source.at(index) as Item);
  const indexes = all.map((_, index) => index);
  indexes.sort(comparer(all, column, sort));
  const rows = new Uint32Array(indexes.length);
  indexes.forEach((index, row) => {
    rows[index] = row;
  });
  const name = nameOf(sort);
  const order: Order = { name, indexAt: (row) => indexes[row], rowOf: (index) => rows[index] };
  return { source, all, order };
}

/** Whether `column` agrees with the order, on the rows in view and on others spread evenly. */
function agrees<Item>(
  { all, order }: Sorted<Item>,
  column: TableColumn<Item>,
  sort: Sort,
  inView: readonly number[],
): boolean {
  const count = Math.min(all.length, SAMPLE);
  const spread = mapRange(0, count, (at) => Math.floor((at * all.length) / count));
  const indexes = [...new Set([...spread, ...inView])].sort((a, b) => a - b).map(order.indexAt);
  const compare = comparer(
    indexes.map((index) => all[index]),
    column,
    sort,
  );
  return indexes.every(
    (index, at) => at === 0 || (compare(at - 1, at) || indexes[at - 1] - index) < 0,
  );
}

/** The order of `items` by `column`. A function that is written inline does not sort them again. */
export function useOrder<Item>(
  items: Items<Item>,
  column: TableColumn<Item> | undefined,
  sort: Sort | null,
  inView: RefObject<readonly number[]>,
): Order {
  const memory = useRef<Sorted<Item> | null>(null);
  const sorted = useMemo(() => {
    if (!sort || !column) return null;
    const last = memory.current;
    const isSameData = last?.source === items && last.all.length === items.length;
    const holds =
      isSameData && last.order.name === nameOf(sort) && agrees(last, column, sort, inView.current);
    return holds ? last : sortItems(items, column, sort);
  }, [items, items.length, column?.key, column?.value, column?.compare, sort?.direction]);
  useLayoutEffect(() => {
    memory.current = sorted;
  });
  return sorted?.order ?? GIVEN_ORDER;
}

/** The sort after a click on the title of `key`. */
export function sortBy(sort: Sort | null, key: string): Sort {
  return { key, direction: sort?.key === key && sort.direction === "asc" ? "desc" : "asc" };
}

/** The sort after `>`, `<` or `!`; null for any other key, or if no column is sortable. */
export function sortAfterKey(
  sort: Sort | null,
  keys: readonly string[],
  typed: string,
): Sort | null {
  if (keys.length === 0) return null;
  const at = sort === null ? -1 : keys.indexOf(sort.key);
  if (typed === "!") return sortBy(sort, keys[Math.max(at, 0)]);
  if (typed !== ">" && typed !== "<") return null;
  const next = typed === ">" ? at + 1 : Math.max(at, 0) - 1 + keys.length;
  return { key: keys[next % keys.length], direction: sort?.direction ?? "asc" };
}
