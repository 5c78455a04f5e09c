import { type ReactNode, useMemo } from "react";
import { Column, type KeyHandler, textWidth, validateProps } from "../../reconciler/index.js";
import { aFunction, anArray, aString, required } from "../shared/check.js";
import { useControl } from "../shared/control.js";
import { useControlled } from "../shared/controlled.js";
import { useItemTracker } from "../shared/item-tracker.js";
import { clamp, filling } from "../shared/size.js";
import { oneLine } from "../shared/text.js";
import { useTheme } from "../shared/theme.js";
import { useValueCursor } from "../shared/value-cursor.js";
import { GIVEN_ORDER } from "./order.js";
import { ROWS_RULES, type RowAria, RowList, type RowState, type RowsProps } from "./row-list.js";
import { listTreeRows, type TreeNode } from "./tree-rows.js";
import { useRowFollower } from "./use-row-follower.js";
import { useRows } from "./use-rows.js";

/** How a row of a tree stands. */
export interface TreeRowState extends Omit<RowState, "isMarked"> {
  readonly isExpanded: boolean;
  /** 0 for a root. */
  readonly depth: number;
}

export interface TreeProps<Node extends TreeNode = TreeNode> extends RowsProps {
  /** The roots. */
  items: readonly Node[];
  /** The value of the cursor's node. Default: the tree keeps its own. */
  value?: string;
  /** The value to start at. Default: that of the first root. */
  defaultValue?: string;
  /** The cursor is on another node: the user moved it, or its node went. */
  onChange?: (value: string, node: Node) => unknown;
  /** The user pressed Enter or double-clicked. Without this, those open and close a branch. */
  onSelect?: (node: Node, value: string) => unknown;
  /** The values of the open branches. Default: the tree keeps its own. */
  expanded?: readonly string[];
  /** The branches that start open. Default: none. */
  defaultExpanded?: readonly string[];
  /** The user opened or closed a branch. */
  onExpandedChange?: (values: string[]) => unknown;
  /** Gives what follows a row's indent and arrow. Default: the node's label. */
  renderItem?: (node: Node, state: TreeRowState) => ReactNode;
}

const RULES = {
  ...ROWS_RULES,
  items: required(anArray),
  value: aString,
  defaultValue: aString,
  onSelect: aFunction,
  expanded: anArray,
  defaultExpanded: anArray,
  onExpandedChange: aFunction,
  renderItem: aFunction,
};
const INDENT = 2;
const ALL_CLOSED: readonly string[] = [];

/** Nodes in branches that open and close. It mounts only the rows in view. */
export function Tree<Node extends TreeNode>(props: TreeProps<Node>): ReactNode {
  validateProps("Tree", props, RULES);
  const { items, value, defaultValue, onChange, onSelect, renderItem, ...others } = props;
  const { expanded, defaultExpanded, onExpandedChange, emptyText, scrollbar, ...rest } = others;
  const control = useControl(rest);
  const { symbols } = useTheme();
  const [open, keepOpen] = useControlled(expanded, defaultExpanded ?? ALL_CLOSED);
  const { list, rowOf } = useMemo(() => listTreeRows(items, new Set(open)), [items, open]);

  const [current, keepCurrent] = useControlled<string | undefined>(value, defaultValue);
  const tracker = useItemTracker(list, (row) => row.value);
  const onMove = (row: number): void => {
    keepCurrent(list[row].value);
    onChange?.(list[row].value, list[row].node);
  };
  const cursor = useValueCursor(tracker, {
    wanted: current,
    found: current === undefined ? -1 : (rowOf.get(current) ?? -1),
    fallback: (row) => clamp(row, 0, list.length - 1),
    onLand: onMove,
  });
  const follow = useRowFollower(tracker, GIVEN_ORDER);
  const rows = useRows({ count: list.length, cursor, onMove, follow });

  const toggle = (row: number): boolean => {
    const { node, value: branch, isExpanded } = list[row];
    if (!node.children) return false;
    const next = isExpanded ? open.filter((each) => each !== branch) : [...(open ?? []), branch];
    keepOpen(next);
    onExpandedChange?.(next);
    return true;
  };
  const select = (row: number): void =>
    void (onSelect ? onSelect(list[row].node, list[row].value) : toggle(row));
  const handleKey: KeyHandler = (_input, key) => {
    const here = list.at(cursor);
    if (here === undefined) return false;
    const isBranch = !!here.node.children;
    return rows.handleKey(key, {
      left: () => (here.isExpanded ? toggle(cursor) : here.parent >= 0 && rows.moveTo(here.parent)),
      right: () =>
        here.isExpanded
          ? list[cursor + 1]?.parent === cursor && rows.moveTo(cursor + 1)
          : toggle(cursor),
      space: isBranch ? () => toggle(cursor) : undefined,
      enter: isBranch || onSelect ? () => select(cursor) : undefined,
    });
  };

  const arrowWidth = textWidth(symbols.collapsed) + 1;
  const isOnArrow = (row: number, x: number): boolean =>
    !!list[row].node.children && x < list[row].depth * INDENT + arrowWidth;
  const prefix = (row: number): string => {
    const { node, depth, isExpanded } = list[row];
    const arrow = `${isExpanded ? symbols.expanded : symbols.collapsed} `;
    return " ".repeat(depth * INDENT) + (node.children ? arrow : " ".repeat(arrowWidth));
  };
  const describe = (row: number): RowAria => {
    const { node, depth, isExpanded } = list[row];
    const collapsed = !!node.children && !isExpanded;
    const state = { selected: row === cursor, expanded: isExpanded, collapsed };
    return { role: "treeitem", state, detail: `level ${depth + 1}` };
  };
  return (
    <Column {...filling(props)} {...control.outer(handleKey, () => ({ "aria-role": "tree" }))}>
      <RowList
        rows={rows}
        control={control}
        keyOf={(row) => tracker.rowKey(row)}
        emptyText={emptyText}
        scrollbar={scrollbar}
        prefix={prefix}
        describe={describe}
        onPress={(row, { x }) => {
          rows.moveTo(row);
          if (isOnArrow(row, x)) toggle(row);
        }}
        onDoubleClick={(row, { x }) => isOnArrow(row, x) || select(row)}
      >
        {(row) => {
          const { node, depth, isExpanded } = list[row];
          const state = {
            depth,
            isExpanded,
            isSelected: row === cursor,
            isFocused: control.isFocused,
          };
          return renderItem ? renderItem(node, state) : oneLine(node.label);
        }}
      </RowList>
    </Column>
  );
}
