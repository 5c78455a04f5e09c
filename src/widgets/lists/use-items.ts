import { type Key, type MouseEvent, type PropRules, textWidth } from "../../reconciler/index.js";
import { aFunction, anArray, aWholeNumber, isRecord, required, rule } from "../shared/check.js";
import { type Control, useControl } from "../shared/control.js";
import { type ItemKey, type Items, useItemTracker } from "../shared/item-tracker.js";
import { useTheme } from "../shared/theme.js";
import type { Order } from "./order.js";
import { ROWS_RULES, type RowAria, type RowState, type RowsProps } from "./row-list.js";
import { useItemCursor } from "./use-item-cursor.js";
import { type MarkedKeysProps, useMarkedKeys } from "./use-marked-keys.js";
import { useMarks } from "./use-marks.js";
import { useRowFollower } from "./use-row-follower.js";
import { type Rows, useRows } from "./use-rows.js";

/** What `<List>` and `<Table>` share. Every index counts in `items`, whatever the order shown. */
export interface ItemsProps<Item, Name> extends RowsProps, MarkedKeysProps<Name> {
  items: Items<Item>;
  /** Names an item, so that the cursor, its mark and its row stay with it. Default: the item itself. */
  itemKey?: ItemKey<Item>;
  /** The index of the cursor's item, clamped. Default: the widget keeps its own. */
  value?: number;
  /** The index to start at. Default: that of the first row. */
  defaultValue?: number;
  /** The cursor is on another item, or its item has another index. */
  onChange?: (index: number, item: Item) => unknown;
  /** The user pressed Enter or double-clicked. */
  onSelect?: (item: Item, index: number) => unknown;
  /** Lets the user mark any number of items, with Space or a click on the mark. Default: false. */
  multiple?: boolean;
  /** The indexes of the marked items. Default: the widget keeps its own. */
  marked?: readonly number[];
  /** The indexes to start with. Default: none. */
  defaultMarked?: readonly number[];
  /** The user toggled a mark, or marked items moved or went. The indexes are in rising order. */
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
  itemKey: aFunction,
  value: anIndex,
  defaultValue: anIndex,
  onSelect: aFunction,
  marked: anArray,
  defaultMarked: anArray,
  onMarkedChange: aFunction,
  markedKeys: anArray,
  onMarkedKeysChange: aFunction,
  itemHeight: aWholeNumber(1),
};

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
    keyOf: (row: number) => number;
    prefix: (row: number) => string;
    describe: (row: number) => RowAria;
    onPress: (row: number, event: MouseEvent) => void;
    onDoubleClick: (row: number, event: MouseEvent) => void;
  };
}

/** The cursor, the marks, the keys and the clicks of a widget of items. It reads no item unasked. */
export function useItems<Item, Name>(props: ItemsProps<Item, Name>, order: Order): ItemRows<Item> {
  const { items, itemKey, value, defaultValue, onChange, onSelect, itemHeight, ...others } = props;
  const { multiple, marked, defaultMarked, onMarkedChange, ...more } = others;
  const { markedKeys, onMarkedKeysChange, emptyText, scrollbar, ...rest } = more;
  const control = useControl(rest);
  const { symbols } = useTheme();
  const count = items.length;
  const tracker = useItemTracker(items, itemKey);
  const itemAt = (row: number): Item => tracker.watch(order.indexAt(row));

  const hasItemKey = !!itemKey;
  const [index, moveTo, inView] = useItemCursor(tracker, order, {
    value,
    defaultValue,
    onChange,
    hasItemKey,
  });
  const cursor = count > 0 ? order.rowOf(index) : 0;
  const rows = useRows({
    count,
    cursor,
    target: count > 0 ? order.rowOf(inView) : 0,
    onMove: (row) => moveTo(order.indexAt(row)),
    follow: useRowFollower(tracker, order),
    itemHeight: itemHeight ?? 1,
  });

  const byIndex = useMarks(tracker, { marked, defaultMarked, onMarkedChange });
  const byKey = useMarkedKeys((at) => tracker.keyAt(at), { markedKeys, onMarkedKeysChange });
  if (byKey && (marked || defaultMarked || onMarkedChange)) {
    throw new TypeError("Hold marks by index (marked) or by key (markedKeys), but not both.");
  }
  const [marks, toggleMark] = byKey ?? byIndex;
  const isMarked = (row: number): boolean => !!multiple && marks.has(order.indexAt(row));
  const toggle = (row: number): void => toggleMark(order.indexAt(row));
  const markWidth = multiple ? textWidth(symbols.checked) + 1 : 0;
  const select = (row: number): void => void onSelect?.(itemAt(row), order.indexAt(row));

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
      keyOf: (row) => tracker.rowKey(order.indexAt(row)),
      prefix: (row) => (multiple ? `${isMarked(row) ? symbols.checked : symbols.unchecked} ` : ""),
      describe: (row) => ({ state: { selected: multiple ? isMarked(row) : row === cursor } }),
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
