import { useLayoutEffect, useRef } from "react";
import type { Moves } from "./moves.js";

/** Of a larger burst, only the end is said. */
const MOST_ARRIVALS = 500;

/**
 * How many of the last items have come since the feed mounted. A screen reader needs them mounted,
 * or it would miss those of a burst that scroll past between two frames.
 */
export function useArrivals(count: number, { oldCount, follow }: Moves, isOn: boolean): number {
  const last = useRef<number | null>(null);
  let arrivals = 0;
  if (isOn && last.current !== null) {
    const added = count - 1 - (follow(oldCount - 1) ?? oldCount - 1);
    arrivals = Math.min(last.current + Math.max(0, added), count, MOST_ARRIVALS);
  }
  useLayoutEffect(() => {
    last.current = arrivals;
  });
  return arrivals;
}
