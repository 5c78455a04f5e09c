import { useLayoutEffect, useReducer, useRef } from "react";
import { clamp } from "./size.js";

/** Which of `count` rows are in view. */
export interface Scroll {
  readonly count: number;
  /** How many rows fit. */
  readonly room: number;
  readonly top: number;
  /** Just past the last row in view. */
  readonly end: number;
  /** Moves the view, which then stays until the target moves. Returns whether it moved. */
  readonly scrollTo: (top: number) => boolean;
  /** Brings the target back into view. */
  readonly reveal: () => void;
}

/** A view that follows row `target`, if any. Until the room is measured, it goes by `guess`. */
export function useScroll(
  count: number,
  target: number | null,
  measuredRoom: number | undefined,
  guess: number,
): Scroll {
  const room = measuredRoom ?? guess;
  const last = useRef({ top: 0, target: null as number | null, room });
  const [, redraw] = useReducer((renders: number) => renders + 1, 0);
  const limit = (row: number): number => clamp(row, 0, count - room);
  const follows =
    target !== null && room > 0 && (last.current.target !== target || last.current.room !== room);
  const top = limit(
    follows ? clamp(last.current.top, target - room + 1, target) : last.current.top,
  );
  useLayoutEffect(() => {
    if (measuredRoom !== undefined) last.current = { top, target, room };
  });
  return {
    count,
    room,
    top,
    end: Math.min(count, top + room),
    scrollTo(row) {
      if (limit(row) === top) return false;
      last.current = { top: limit(row), target, room };
      redraw();
      return true;
    },
    reveal() {
      last.current = { top, target: null, room };
      if (target !== null && (target < top || target >= top + room)) redraw();
    },
  };
}
