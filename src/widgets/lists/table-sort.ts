import { mapRange } from "../shared/map-range.js";
import { type TableColumn, valueIn } from "./table-columns.js";
import type { Items, Order } from "./use-items.js";

/** Which column a table is sorted by, and which way. */
export interface Sort {
  readonly key: string;
  readonly direction: "asc" | "desc";
}

let collator: Intl.Collator | undefined;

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
  sign: number,
): (a: number, b: number) => number {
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

/** Equal items keep their order, and missing values come last, whichever the direction. */
export function sortedOrder<Item>(
  items: Items<Item>,
  column: TableColumn<Item>,
  direction: Sort["direction"],
): Order {
  const all = mapRange(0, items.length, (index) => items.at(index) as Item);
  const indexes = all.map((_, index) => index);
  indexes.sort(comparer(all, column, direction === "asc" ? 1 : -1));
  const rows = new Uint32Array(indexes.length);
  indexes.forEach((index, row) => {
    rows[index] = row;
  });
  return { indexAt: (row) => indexes[row], rowOf: (index) => rows[index] };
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
