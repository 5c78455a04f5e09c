import { createElement, type ReactNode } from "react";
import { useApplication } from "./hooks/context.js";
import { printedElement } from "./hooks/printed.js";
import { useUnprinted } from "./hooks/unprinted.js";
import type { ContainerProps } from "./props/types.js";

/** The props of `<Static>`. */
export interface StaticProps<Item> extends Omit<ContainerProps, "children" | "ref"> {
  /** Each is printed once. Add to the end; old ones may be dropped. */
  items: readonly Item[];
  /** Tells an item from the others. Default: its `id` if it has one, and otherwise its value. */
  itemKey?: (item: Item, index: number) => unknown;
  /** Renders one item. */
  children: (item: Item, index: number) => ReactNode;
}

function renderItems<Item>(
  items: readonly Item[],
  firstIndex: number,
  render: StaticProps<Item>["children"],
): ReactNode {
  return items.map((item, key) => createElement("Column", { key }, render(item, firstIndex + key)));
}

function PrintedItems<Item>({ items, itemKey, children, ...props }: StaticProps<Item>): ReactNode {
  const [batches, printed] = useUnprinted(items, itemKey);
  return batches.map((batch) =>
    printedElement(renderItems(batch.items, batch.firstIndex, children), {
      ...props,
      key: batch.id,
      onPrinted: () => printed(batch),
    }),
  );
}

/** Inline or piped, prints each item once, above the frame. Elsewhere it is a column of them all. */
export function Static<Item>(props: StaticProps<Item>): ReactNode {
  const { items, itemKey, children, ...rest } = props;
  const { hasScrollback } = useApplication().display;
  if (hasScrollback) return createElement(PrintedItems<Item>, props);
  return items.length === 0 ? null : createElement("Column", rest, renderItems(items, 0, children));
}
