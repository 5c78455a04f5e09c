import { type ReactNode, useLayoutEffect, useRef } from "react";
import {
  Column,
  type KeyHandler,
  Row,
  Text,
  type TextProps,
  textWidth,
  useScreenReader,
  useWindowSize,
  validateProps,
} from "../../reconciler/index.js";
import { aFunction, isRecord, rule } from "../shared/check.js";
import type { Describe } from "../shared/control.js";
import { useControlled } from "../shared/controlled.js";
import { typedBy } from "../shared/keys.js";
import { mapRange } from "../shared/map-range.js";
import { clamp, filling } from "../shared/size.js";
import { useTheme } from "../shared/theme.js";
import { RowList } from "./row-list.js";
import {
  COLUMN_GAP,
  cellOf,
  cellWidth,
  fitColumns,
  readColumns,
  someColumns,
  type TableColumn,
  totalWidth,
} from "./table-columns.js";
import { type Sort, sortAfterKey, sortBy, useOrder } from "./table-sort.js";
import { ITEMS_RULES, type ItemsProps, useItems } from "./use-items.js";

export interface TableProps<Item, Name = unknown> extends ItemsProps<Item, Name> {
  /** Default: the fields of the first item. */
  columns?: readonly (TableColumn<Item> | string)[];
  /** How the rows are sorted; null for the order of `items`. Default: the table keeps its own. */
  sort?: Sort | null;
  /** The sort to start with. Default: none. */
  defaultSort?: Sort | null;
  /** The user asked for another sort. */
  onSortChange?: (sort: Sort) => unknown;
  /** Whether the user can sort, by columns that do not say otherwise. Default: true. */
  sortable?: boolean;
}

const aSort = rule(
  '{ key, direction: "asc" or "desc" }',
  (sort) =>
    isRecord(sort) &&
    typeof sort.key === "string" &&
    (sort.direction === "asc" || sort.direction === "desc"),
);
const RULES = {
  ...ITEMS_RULES,
  columns: someColumns,
  sort: aSort,
  defaultSort: aSort,
  onSortChange: aFunction,
};

const ALIGN_ITEMS = { left: "stretch", center: "center", right: "flex-end" } as const;

function renderCell(
  key: string,
  content: ReactNode,
  width: number,
  align: TextProps["textAlign"] = "left",
): ReactNode {
  return typeof content === "string" ? (
    <Text key={key} width={width} flexShrink={0} wrap="truncate" textAlign={align}>
      {content}
    </Text>
  ) : (
    <Column key={key} width={width} flexShrink={0} alignItems={ALIGN_ITEMS[align]}>
      {content}
    </Column>
  );
}

/** Speech has no columns, so each cell says its own title. */
function renderSpokenCell(key: string, content: ReactNode, title = "", isLast = false): ReactNode {
  return (
    <Row key={key}>
      {title !== "" && <Text>{title}:</Text>}
      {typeof content === "string" ? <Text>{content + (isLast ? "" : ",")}</Text> : content}
    </Row>
  );
}

/** Each width, or the widest that its column has had, so that scrolling never narrows one. */
function useWidest(keys: readonly string[], widths: readonly number[]): number[] {
  const seen = useRef(new Map<string, number>());
  const widest = widths.map((width, at) => Math.max(width, seen.current.get(keys[at]) ?? 0));
  useLayoutEffect(() => {
    seen.current = new Map(keys.map((key, at) => [key, widest[at]]));
  });
  return widest;
}

/** A list in aligned columns, under titles that sort it. Only sorting reads items out of view. */
export function Table<Item, Name = unknown>(props: TableProps<Item, Name>): ReactNode {
  validateProps("Table", props, RULES);
  const { columns: given, sort: givenSort, defaultSort, onSortChange, sortable, ...rest } = props;
  const { items } = props;
  const { accent, symbols } = useTheme();
  const hasScreenReader = useScreenReader();
  const screenWidth = useWindowSize().columns;
  const columns = readColumns(given, items);
  const [sort, keepSort] = useControlled(givenSort, defaultSort ?? null);
  const sorted = columns.find(({ key }) => key === sort?.key);
  const inView = useRef<number[]>([]);
  const order = useOrder(items, sorted, sort, inView);
  const { control, itemAt, handleKey, markWidth, listProps } = useItems(rest, order);
  const { scroll, room } = listProps.rows;
  useLayoutEffect(() => {
    inView.current = mapRange(scroll.top, scroll.end, (row) => row);
  });

  const sortKeys = columns.filter((c) => c.sortable ?? sortable ?? true).map(({ key }) => key);
  const changeSort = (next: Sort): void => {
    keepSort(next);
    onSortChange?.(next);
  };
  const handleTableKey: KeyHandler = (input, key) => {
    const next = sortAfterKey(sort, sortKeys, typedBy(input, key));
    if (next !== null) changeSort(next);
    return next !== null || handleKey(input, key);
  };

  const shown = mapRange(scroll.top, scroll.end, (row) => {
    const item = itemAt(row);
    return { item, cells: columns.map((column) => cellOf(column, item, order.indexAt(row))) };
  });
  const widest = useWidest(
    columns.map(({ key }) => key),
    columns.map((column, at) =>
      shown.reduce(
        (width, { item, cells }) => Math.max(width, cellWidth(column, item, cells[at])),
        // The arrow has its room from the start, so that sorting moves no column.
        textWidth(column.title ?? "") + Number(column === sorted || sortKeys.includes(column.key)),
      ),
    ),
  );
  const natural = columns.map(({ width }, at) => width ?? widest[at]);
  const naturalWidth = clamp(totalWidth(natural), 0, screenWidth);
  const widths = fitColumns(columns, natural, room ? room.width - markWidth : naturalWidth);

  // Columns may share a key, and React's keys may not.
  const cellKeys = columns.map(
    ({ key }, at) => `${columns.slice(0, at).filter((other) => other.key === key).length} ${key}`,
  );
  const renderTitle = (column: TableColumn<Item>, at: number): ReactNode => {
    const arrow = sort?.direction === "asc" ? symbols.ascending : symbols.descending;
    const onClick = (): unknown =>
      sortKeys.includes(column.key) && changeSort(sortBy(sort, column.key));
    return (
      <Row
        key={at}
        width={widths[at]}
        flexShrink={0}
        flexDirection={column.align === "right" ? "row-reverse" : "row"}
        justifyContent={column.align === "center" ? "center" : "flex-start"}
        color={column === sorted ? accent : undefined}
        {...control.mouse({ onClick })}
      >
        <Text wrap="truncate">{column.title}</Text>
        {column === sorted && <Text flexShrink={0}>{arrow}</Text>}
      </Row>
    );
  };
  const describe: Describe = () => ({
    "aria-role": "table",
    "aria-state": { multiselectable: props.multiple },
  });
  const direction = sort?.direction === "asc" ? "ascending" : "descending";
  const sayTitle = (column: TableColumn<Item>): string =>
    `${column.title || column.key}${column === sorted ? ` (${direction})` : ""}`;
  return (
    <Column {...filling(props)} {...control.outer(handleTableKey, describe)}>
      <Column
        height={1}
        bold
        aria-label={hasScreenReader ? `Columns ${columns.map(sayTitle).join(", ")}` : undefined}
      >
        {/* Out of the flow, or the widths that were fitted to the table would in turn size it. */}
        <Row position="absolute" left={markWidth} right={0} gap={COLUMN_GAP}>
          {columns.map(renderTitle)}
        </Row>
      </Column>
      <RowList
        {...listProps}
        naturalWidth={naturalWidth + markWidth}
        describe={(row) => ({ ...listProps.describe(row), role: "row" })}
      >
        {(row) => (
          <Row gap={COLUMN_GAP}>
            {shown[row - scroll.top].cells.map((cell, at) =>
              hasScreenReader
                ? renderSpokenCell(cellKeys[at], cell, columns[at].title, at === columns.length - 1)
                : renderCell(cellKeys[at], cell, widths[at], columns[at].align),
            )}
          </Row>
        )}
      </RowList>
    </Column>
  );
}
