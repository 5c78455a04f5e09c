import { useMemo } from "react";
import { type Key, type MouseEvent, type PropRules, textWidth } from "../../reconciler/index.js";
import { aFunction, anArray, aWholeNumber, isRecord, required, rule } from "../shared/check.js";
import { type Control, useControl } from "../shared/control.js";
import { useControlled } from "../shared/controlled.js";
import { clamp } from "../shared/size.js";
import { useTheme } from "../theme.js";
import { ROWS_RULES, type RowState, type RowsProps } from "./row-list.js";
import { type Rows, useRows } from "./use-rows.js";

/** An array, or anything that can give its items one at a time. */
export interface Items<Item> {
  readonly length: number;
  at(index: number): Item | undefined;
}

/** What `<List>` and `<Table>` share. Every index counts in `items`, whatever the order shown. */
export interface ItemsProps<Item> extends RowsProps {
  items: Items<Item>;
  /** The index of the cursor's item, clamped. Default: the widget keeps its own. */
  value?: number;
  /** The index to start at. Default: that of the first row. */
  defaultValue?: number;
  /** The user moved the cursor. */
  onChange?: (index: number, item: Item) => unknown;
  /** The user pressed Enter or double-clicked. */
  onSelect?: (item: Item, index: number) => unknown;
  /** Lets the user mark any number of items, with Space or a click on the mark. Default: false. */
  multiple?: boolean;
  /** The indexes of the marked items. Default: the widget keeps its own. */
  marked?: readonly number[];
  /** The indexes to start with. Default: none. */
  defaultMarked?: readonly number[];
  /** The user marked or unmarked an item. The indexes are in rising order. */
  onMarkedChange?: (indexes: number[]) => unknown;
  /** The screen rows of each item. Default: 1. */
  itemHeight?: number;
}

const anIndex = rule("the index of an item", Number.isInteger);

export const ITEMS_RULES: PropRules = {
  ...ROWS_RULES,
  items: required(
    rule(
      "an array, or an object with length and at(index)",
      (items) =>
        isRecord(items) && aWholeNumber(0).accepts(items.length) && aFunction.accepts(items.at),
    ),
  ),
  value: anIndex,
  defaultValue: anIndex,
  onSelect: aFunction,
  marked: anArray,
  defaultMarked: anArray,
  onMarkedChange: aFunction,
  itemHeight: aWholeNumber(1),
};

/** Which item each row shows, and the other way round. */
export interface Order {
  indexAt(row: number): number;
  rowOf(index: number): number;
}

export const GIVEN_ORDER: Order = { indexAt: (row) => row, rowOf: (index) => index };
const NO_MARKS: readonly number[] = [];

export interface ItemRows<Item> {
  readonly control: Control;
  readonly itemAt: (row: number) => Item;
  readonly stateOf: (row: number) => RowState;
  readonly handleKey: (input: string, key: Key) => boolean;
  /** The columns that the marks take. */
  readonly markWidth: number;
  /** For `<RowList>`. */
  readonly listProps: Pick<RowsProps, "emptyText" | "scrollbar"> & {
    rows: Rows;
    control: Control;
    prefix: (row: number) => string;
    onPress: (row: number, event: MouseEvent) => void;
    onDoubleClick: (row: number, event: MouseEvent) => void;
  };
}

/** The cursor, the marks, the keys and the clicks of a widget of items. It reads no item unasked. */
export function useItems<Item>(props: ItemsProps<Item>, order: Order): ItemRows<Item> {
  const { items, value, defaultValue, onChange, onSelect, itemHeight, ...others } = props;
  const { multiple, marked, defaultMarked, onMarkedChange, emptyText, scrollbar, ...rest } = others;
  const control = useControl(rest);
  const { symbols } = useTheme();
  const count = items.length;
  const itemAt = (row: number): Item => items.at(order.indexAt(row)) as Item;

  const [index, keepIndex] = useControlled<number | undefined>(value, defaultValue);
  const hasIndex = typeof index === "number" && count > 0;
  const cursor = hasIndex ? order.rowOf(clamp(index, 0, count - 1)) : 0;
  const onMove = (row: number): void => {
    keepIndex(order.indexAt(row));
    onChange?.(order.indexAt(row), itemAt(row));
  };
  const rows = useRows({ count, cursor, onMove, itemHeight: itemHeight ?? 1 });

  const [marks, keepMarks] = useControlled(marked, defaultMarked ?? NO_MARKS);
  const markSet = useMemo(() => new Set(marks), [marks]);
  const isMarked = (row: number): boolean => !!multiple && markSet.has(order.indexAt(row));
  const toggle = (row: number): void => {
    const next = new Set(markSet);
    if (!next.delete(order.indexAt(row))) next.add(order.indexAt(row));
    const indexes = [...next].filter((each) => each < count).sort((a, b) => a - b);
    keepMarks(indexes);
    onMarkedChange?.(indexes);
  };
  const markWidth = multiple ? textWidth(symbols.checked) + 1 : 0;
  const select = (row: number): unknown => onSelect?.(itemAt(row), order.indexAt(row));

  return {
    control,
    itemAt,
    markWidth,
    stateOf: (row) => ({
      isSelected: row === cursor,
      isMarked: isMarked(row),
      isFocused: control.isFocused,
    }),
    handleKey: (_input, key) =>
      rows.handleKey(key, {
        enter: onSelect ? () => select(cursor) : undefined,
        space: multiple ? () => toggle(cursor) : undefined,
      }),
    listProps: {
      rows,
      control,
      emptyText,
      scrollbar,
      prefix: (row) => (multiple ? `${isMarked(row) ? symbols.checked : symbols.unchecked} ` : ""),
      onPress(row, { x, ctrl }) {
        rows.moveTo(row);
        if (multiple && (ctrl || x < markWidth)) toggle(row);
      },
      onDoubleClick(row, { x, ctrl }) {
        if (!ctrl && x >= markWidth) select(row);
      },
    },
  };
}
