import type { ReactNode } from "react";
import { type PropRule, textWidth } from "../../reconciler/index.js";
import { aFunction, anArrayOf, aWholeNumber, isRecord, oneOf } from "../shared/check.js";
import type { Items } from "../shared/item-tracker.js";
import { isText, oneLine } from "../shared/text.js";

/** One column of a table. A plain string is its key. */
export interface TableColumn<Item> {
  /** Names the column, and the field that it shows. */
  key: string;
  /** Default: the key. */
  title?: string;
  /** Default: that of the widest cell seen so far. */
  width?: number;
  /** Its share of spare room. It is also the first to be cut. Default: 0. */
  flexGrow?: number;
  /** Default: `"right"` for numbers, else `"left"`. */
  align?: "left" | "center" | "right";
  /** What is sorted and shown. Default: the item's field. */
  value?: (item: Item) => unknown;
  /** Gives a cell's text or elements. Default: its value as text. */
  render?: (item: Item, index: number) => ReactNode;
  /** Orders two items, rising. Default: by their values. */
  compare?: (a: Item, b: Item) => number;
  /** Whether the user can sort by it. Default: as the table says. */
  sortable?: boolean;
}

export const COLUMN_GAP = 1;
/** A column is cut to this before any that has a `width` is touched. */
const LEAST_WIDTH = 4;

const FIELD_RULES: Record<string, PropRule["accepts"]> = {
  width: aWholeNumber(0).accepts,
  flexGrow: (share) => Number.isFinite(share) && (share as number) >= 0,
  align: oneOf("left", "center", "right").accepts,
  value: aFunction.accepts,
  render: aFunction.accepts,
  compare: aFunction.accepts,
};

export const someColumns: PropRule = anArrayOf(
  "keys, or objects with a string key and perhaps a whole width, a flexGrow from 0, an align of " +
    "left, center or right, and functions for value, render and compare",
  (column) =>
    typeof column === "string" ||
    (isRecord(column) &&
      typeof column.key === "string" &&
      Object.entries(FIELD_RULES).every(
        ([name, accepts]) => column[name] === undefined || accepts(column[name]),
      )),
);

export function valueIn<Item>(column: TableColumn<Item>, item: Item): unknown {
  return column.value ? column.value(item) : Reflect.get(Object(item), column.key);
}

export function cellOf<Item>(column: TableColumn<Item>, item: Item, index: number): ReactNode {
  if (!column.render) return oneLine(valueIn(column, item));
  const content = column.render(item, index);
  return isText(content) ? oneLine(content) : content;
}

/** Elements cannot be measured before they are mounted, so their column's value stands in. */
export function cellWidth<Item>(column: TableColumn<Item>, item: Item, cell: ReactNode): number {
  return textWidth(typeof cell === "string" ? cell : oneLine(valueIn(column, item)));
}

/** The columns in full. With none given, they are the fields of the first item. */
export function readColumns<Item>(
  columns: readonly (TableColumn<Item> | string)[] | undefined,
  items: Items<Item>,
): TableColumn<Item>[] {
  const first = items.length > 0 ? items.at(0) : undefined;
  return (columns ?? Object.keys(first ?? {})).map((given) => {
    const column = typeof given === "string" ? { key: given } : given;
    const kind = first === undefined ? undefined : typeof valueIn(column, first);
    const align = column.align ?? (kind === "number" || kind === "bigint" ? "right" : "left");
    return { ...column, align, title: oneLine(column.title ?? column.key) };
  });
}

export function totalWidth(widths: readonly number[]): number {
  return widths.reduce((sum, width) => sum + width + COLUMN_GAP, 0) - COLUMN_GAP;
}

/** Cuts the widest of the columns that `canCut`, until all fit or none can give more. */
function narrowWidest(widths: number[], room: number, canCut: (column: number) => boolean): void {
  for (let excess = totalWidth(widths) - room; excess > 0; excess--) {
    const spare = widths.map((width, column) => (canCut(column) ? width - LEAST_WIDTH : 0));
    const most = Math.max(...spare);
    if (most <= 0) return;
    widths[spare.lastIndexOf(most)]--;
  }
}

/** The columns' widths in `room`. What still does not fit is clipped on the right. */
export function fitColumns<Item>(
  columns: readonly TableColumn<Item>[],
  natural: readonly number[],
  room: number,
): number[] {
  const widths = natural.map((width) => Math.min(width, Math.max(room, LEAST_WIDTH)));
  narrowWidest(widths, room, (column) => !!columns[column].flexGrow);
  // A number that is cut is a wrong number.
  narrowWidest(
    widths,
    room,
    (at) => columns[at].width === undefined && columns[at].align !== "right",
  );
  let spare = Math.max(0, room - totalWidth(widths));
  let shares = columns.reduce((sum, { flexGrow = 0 }) => sum + flexGrow, 0);
  return columns.map(({ flexGrow = 0 }, column) => {
    const more = flexGrow > 0 ? Math.round((spare * flexGrow) / shares) : 0;
    spare -= more;
    shares -= flexGrow;
    return widths[column] + more;
  });
}
