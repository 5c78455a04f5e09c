import { useLayoutEffect, useRef } from "react";
import { mapRange } from "./map-range.js";
import { useRedraw } from "./redraw.js";
import { clamp } from "./size.js";

/** The rows that one notch of the wheel scrolls, as in a pad. */
export const WHEEL_STEP = 3;

/** Which of `count` rows are in view. */
export interface RowsInView {
  readonly count: number;
  /** How many rows fit. */
  readonly room: number;
  readonly top: number;
  /** Just past the last row in view. */
  readonly end: number;
  /** Moves the view, which then stays until the target moves. Returns whether it moved. */
  readonly scrollTo: (top: number) => boolean;
  /** Brings the target back into view. Returns whether it was out of view. */
  readonly reveal: () => boolean;
}

/** Where a row of the last commit is now; undefined if it has gone. */
export type FollowRow = (oldRow: number) => number | undefined;

interface View {
  readonly top: number;
  readonly room: number;
  readonly target: number | null;
  /** False once the user has scrolled the target out of view. */
  readonly showsTarget: boolean;
}

/**
 * The top that keeps the rows in view where they were. It goes by the first of them that is still
 * above at least half of those that were below it, so that one row moving away does not drag the view.
 */
function anchoredTop({ top, room }: View, follow: FollowRow): number {
  const left = mapRange(0, room, (offset) => ({ offset, row: follow(top + offset) ?? -1 })).filter(
    ({ row }) => row >= 0,
  );
  const anchor = left.find(({ row }, at) => {
    const later = left.slice(at + 1);
    return 2 * later.filter((other) => other.row > row).length >= later.length;
  });
  return anchor ? anchor.row - anchor.offset : top;
}

/** The last view, in terms of the rows as they are now. */
function carry(view: View, follow: FollowRow, target: number | null, count: number): View {
  // At the very top, new rows come into view, as long as they do not push the target out.
  const staysAtTop = view.top === 0 && (target ?? 0) < view.room;
  return {
    ...view,
    top: staysAtTop ? 0 : anchoredTop(view, follow),
    target: view.target === null ? null : (follow(view.target) ?? Math.min(view.target, count - 1)),
  };
}

/**
 * A view that follows row `target`, if any. Until the room is measured, it goes by `guess`.
 * Give `follow` in a render whose rows may have moved.
 */
export function useScroll(
  count: number,
  target: number | null,
  measuredRoom: number | undefined,
  guess: number,
  follow?: FollowRow,
): RowsInView {
  const room = measuredRoom ?? guess;
  const view = useRef<View>({ top: 0, room, target: null, showsTarget: true });
  const [redraw] = useRedraw();
  const last = follow ? carry(view.current, follow, target, count) : view.current;
  const limit = (row: number): number => clamp(row, 0, count - room);
  const follows = target !== null && (last.showsTarget || last.target !== target);
  const top = limit(follows && room > 0 ? clamp(last.top, target - room + 1, target) : last.top);
  const isInView = target !== null && target >= top && target < top + room;
  useLayoutEffect(() => {
    if (measuredRoom === undefined) return;
    view.current = { top, room, target, showsTarget: follows || isInView };
  });
  return {
    count,
    room,
    top,
    end: Math.min(count, top + room),
    scrollTo(row) {
      if (limit(row) === top) return false;
      view.current = { top: limit(row), room, target, showsTarget: false };
      redraw();
      return true;
    },
    reveal() {
      view.current = { top, room, target, showsTarget: true };
      const isHidden = target !== null && room > 0 && !isInView;
      if (isHidden) redraw();
      return isHidden;
    },
  };
}
