import { mapRange } from "../shared/map-range.js";
import { clamp } from "../shared/size.js";
import type { Moves } from "./moves.js";
import type { FeedRow } from "./ruler.js";
import type { Stretch } from "./stretch.js";

/** The place of a view that shows the last row. */
export const END: FeedRow = { index: Number.POSITIVE_INFINITY, offset: 0 };

/** Which items a feed mounts, and where its view is among them. */
export interface Plan extends Stretch {
  readonly top: FeedRow;
  /** Whether the view has yet to be taken to `top`. Otherwise the pad keeps it there by itself. */
  readonly isJumping: boolean;
  /** Items that stay mounted wherever the view is, since the selection or the focus is in them. */
  readonly held: readonly number[];
}

export const NO_PLAN: Plan = {
  start: 0,
  end: 0,
  top: { index: 0, offset: 0 },
  isJumping: true,
  held: [],
};

/** `plan` with its view on the way to `top`. What is mounted stays, if `top` is among it. */
export function jumpTo(plan: Plan, top: FeedRow, count: number): Plan {
  const index = clamp(top.index, 0, count - 1);
  const isMounted = index >= plan.start && index < plan.end;
  const stretch = isMounted ? { end: Math.min(plan.end, count) } : { start: index, end: index + 1 };
  return { ...plan, ...stretch, top: index < top.index ? END : { ...top, index }, isJumping: true };
}

/**
 * What stands for a place whose item has gone: the item as far below the one above as that was,
 * but never past the one below.
 */
function placeInGap(gone: FeedRow, { oldCount, search }: Moves): FeedRow {
  let above = gone.index - 1;
  let below = gone.index + 1;
  while (above >= 0 && search(above) === undefined) above--;
  while (below < oldCount && search(below) === undefined) below++;
  const index = gone.index + (search(above) ?? above) - above;
  const limit = search(below) ?? Number.POSITIVE_INFINITY;
  return index < limit ? { ...gone, index } : { index: limit, offset: 0 };
}

/** `plan` for `count` new items: round the item that was at the top, wherever that is now. */
export function followItems(plan: Plan, count: number, moves: Moves): Plan {
  const { start, end, top } = plan;
  const { follow } = moves;
  const held = plan.held.flatMap((index) => follow(index) ?? []);
  if (plan.isJumping) return jumpTo({ ...plan, held }, top, count);
  // An item that has left its neighbours does not take the view with it.
  const above = top.index === 0 ? -1 : follow(top.index - 1);
  const hasLeft = above !== undefined && follow(top.index + 1) === above + 1;
  const index = hasLeft ? undefined : follow(top.index);
  const place = index === undefined ? placeInGap(top, moves) : { ...top, index };
  const shift = place.index - top.index;
  const moved = {
    start: clamp(start + shift, 0, count - 1),
    end: clamp(end + shift, 1, count),
    top: place,
    isJumping: false,
    held,
  };
  return index === undefined ? jumpTo(moved, place, count) : moved;
}

/** `plan` with the last item mounted, and no more than twice as many items as before. */
export function reachEnd(plan: Plan, count: number): Plan {
  const size = plan.end - plan.start;
  return { ...plan, start: count - plan.start > 2 * size ? count - size : plan.start, end: count };
}

/** The indexes to mount, in order. */
export function indexesOf({ start, end, held }: Plan): number[] {
  const indexes = new Set([...mapRange(start, end, (index) => index), ...held]);
  return [...indexes].sort((a, b) => a - b);
}
