import { useLayoutEffect, useRef } from "react";
import type { ItemTracker } from "../shared/item-tracker.js";
import type { FollowRow } from "../shared/scroll.js";
import type { Order } from "./order.js";

/** Tells where the rows of the last commit are now, or gives undefined if the view is to stay put. */
export function useRowFollower<Item>(
  tracker: ItemTracker<Item>,
  order: Order,
): FollowRow | undefined {
  const lastOrder = useRef(order);
  const last = lastOrder.current;
  useLayoutEffect(() => {
    lastOrder.current = order;
  });
  // After another sort or a refresh, the rows that were in view say nothing of where to look.
  if (order.name !== last.name || tracker.isRefreshed) return undefined;
  if (order === last && !tracker.hasChanged) return undefined;
  return (row) => {
    const index = tracker.follow(last.indexAt(row));
    return index === undefined ? undefined : order.rowOf(index);
  };
}
