import type { ReactNode } from "react";
import { Column, validateProps } from "../../reconciler/index.js";
import { aFunction } from "../shared/check.js";
import type { Describe } from "../shared/control.js";
import { filling } from "../shared/size.js";
import { defaultLabel } from "../shared/text.js";
import { GIVEN_ORDER } from "./order.js";
import { RowList, type RowState } from "./row-list.js";
import { ITEMS_RULES, type ItemsProps, useItems } from "./use-items.js";

export interface ListProps<Item, Name = unknown> extends ItemsProps<Item, Name> {
  /** Gives a row's text or elements. Default: the item's `label`, or the item as text. */
  renderItem?: (item: Item, index: number, state: RowState) => ReactNode;
}

const RULES = { ...ITEMS_RULES, renderItem: aFunction };

/** Rows with a cursor. It fills its container, and reads and mounts only the items in view. */
export function List<Item, Name = unknown>(props: ListProps<Item, Name>): ReactNode {
  validateProps("List", props, RULES);
  const { renderItem, ...rest } = props;
  const { control, itemAt, stateOf, handleKey, listProps } = useItems(rest, GIVEN_ORDER);
  const describe: Describe = () => ({
    "aria-role": "listbox",
    "aria-state": { multiselectable: props.multiple },
  });
  return (
    <Column {...filling(props)} {...control.outer(handleKey, describe)}>
      <RowList {...listProps}>
        {(row) => (renderItem ?? defaultLabel)(itemAt(row), row, stateOf(row))}
      </RowList>
    </Column>
  );
}
