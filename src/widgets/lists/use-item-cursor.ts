import { useLayoutEffect, useRef } from "react";
import { useControlled } from "../shared/controlled.js";
import type { ItemTracker } from "../shared/item-tracker.js";
import { useRedraw } from "../shared/redraw.js";
import { clamp } from "../shared/size.js";
import type { Order } from "./order.js";
import { useProposal } from "./use-proposal.js";

interface ItemCursorProps<Item> {
  value: number | undefined;
  defaultValue: number | undefined;
  onChange: ((index: number, item: Item) => unknown) | undefined;
  hasItemKey: boolean;
}

/** The cursor as it was last committed, or as the user has moved it since. */
interface Memory {
  /** The index that was asked for, which may be out of range. */
  readonly wanted: number | undefined;
  readonly index: number;
  readonly order: Order;
}

/** The index of the cursor's item, a function that moves it, and the index to keep in view. */
export function useItemCursor<Item>(
  tracker: ItemTracker<Item>,
  order: Order,
  { value, defaultValue, onChange, hasItemKey }: ItemCursorProps<Item>,
): [index: number, moveTo: (index: number) => void, inView: number] {
  const [given, keep] = useControlled<number | undefined>(value, defaultValue);
  const wanted = given ?? undefined;
  const isControlled = value !== undefined;
  const [redraw, redraws] = useRedraw();
  const memory = useRef<Memory | null>(null);
  const isUsersMove = useRef(false);
  /** The `redraws` of the render that the last report of a change brings about. */
  const echo = useRef(-1);
  const last = memory.current;
  const count = tracker.length;
  const isUnasked = last !== null && last.wanted === wanted && count > 0;
  const isClamped = wanted !== undefined && last?.index !== wanted;
  const followed = isUnasked ? tracker.follow(last.index) : undefined;

  /** Whether the cursor goes with its item, rather than stay on its row. */
  const follows = (from: Memory): boolean => {
    // Until it is first moved, a sort or a refresh leaves the cursor on the first row.
    if (wanted === undefined) return !tracker.isRefreshed && from.order.name === order.name;
    if (isClamped) return false;
    if (hasItemKey || !isControlled) return true;
    // With no `itemKey`, a parent's `value` may mean the row and not the item. It is taken that way
    // when it is 0, or when new objects have taken the places of items.
    return wanted !== 0 && !tracker.isPartlyRefreshed;
  };
  const place = (): number => {
    if (count === 0) return 0;
    if (isUnasked && follows(last)) {
      return followed ?? order.indexAt(Math.min(last.order.rowOf(last.index), count - 1));
    }
    return wanted === undefined ? order.indexAt(0) : clamp(wanted, 0, count - 1);
  };
  const index = place();
  if (count > 0) tracker.watch(index);

  const [propose, unanswered] = useProposal(
    tracker,
    typeof value === "number" ? [value] : undefined,
    ([meant]) => {
      if (meant !== undefined) moveTo(meant);
    },
  );
  const tell = (next: number): void => {
    // A parent that refuses the move renders nothing, and its value has to be obeyed again.
    redraw();
    onChange?.(next, tracker.watch(next));
  };
  const moveTo = (next: number): void => {
    tracker.watch(next);
    memory.current = { wanted: next, index: next, order };
    keep(next);
    propose([next]);
    tell(next);
  };
  useLayoutEffect(() => {
    if (count === 0 || memory.current !== last) return;
    memory.current = { wanted, index, order };
    if (!isUnasked) return;
    // A parent that makes its items anew in each render would otherwise be told for ever.
    const isEcho = echo.current === redraws;
    echo.current = -1;
    const isAnother = index !== followed || (!isEcho && tracker.isReplaced(index));
    if (!isAnother && index === last.index) return;
    echo.current = redraws + 1;
    isUsersMove.current = false;
    if (follows(last)) moveTo(index);
    else if (!isClamped || !isControlled || index === last.index) tell(index);
  });
  const moveForUser = (next: number): void => {
    isUsersMove.current = true;
    moveTo(next);
  };
  // Until a late parent has the item's new index, its old one must not drag the view away.
  const awaited = onChange && !isUsersMove.current ? unanswered?.[0] : undefined;
  return [index, moveForUser, awaited ?? index];
}
