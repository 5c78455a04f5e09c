import { useState } from "react";
import type { Key } from "../../reconciler/index.js";
import { GIVEN_ORDER } from "../lists/order.js";
import { useRowFollower } from "../lists/use-row-follower.js";
import { type Rows, useRows } from "../lists/use-rows.js";
import {
  enabledNear,
  findEnabled,
  findPointed,
  type Pointer,
  useOptionTracker,
} from "../shared/options.js";
import { useValueCursor } from "../shared/value-cursor.js";
import type { Match } from "./matches.js";

/** A cursor among options, which keeps to its option while they change. */
export interface Picker<Value> {
  readonly options: readonly Match<Value>[];
  readonly rows: Rows;
  /** The row that Enter would pick, or -1. */
  readonly current: number;
  readonly keyOf: (row: number) => number;
  /** Moves the cursor for an arrow or a page key. The arrows go round at the ends. */
  readonly handleKey: (key: Key) => boolean;
  /** As `handleKey`, for a picker under a text field, whose caret needs Home and End. */
  readonly handleFieldKey: (key: Key) => boolean;
}

/** With each new `query`, the cursor goes back to the first option. */
export function usePicker<Value>(
  options: readonly Match<Value>[],
  mostRows: number,
  query = "",
): Picker<Value> {
  const [pointer, setPointer] = useState<(Pointer<Value> & { query: string }) | null>(null);
  if (pointer !== null && pointer.query !== query) setPointer(null);
  const count = options.length;
  const point = (row: number): boolean => {
    if (row >= 0) setPointer({ row, value: options[row].value, query });
    return row >= 0;
  };
  const tracker = useOptionTracker(options);
  const cursor = useValueCursor(tracker, {
    wanted: pointer ?? query,
    found: pointer ? findPointed(options, pointer) : -1,
    fallback: () => enabledNear(options, Math.min(pointer?.row ?? 0, count - 1), 1),
    onLand: (row) => pointer && point(row),
  });
  const rows = useRows({
    count,
    cursor: Math.max(0, cursor),
    onMove(row) {
      const next = enabledNear(options, row, row > cursor ? 1 : -1);
      return next !== cursor && point(next);
    },
    follow: useRowFollower(tracker, GIVEN_ORDER),
    mostRows: Math.max(1, mostRows),
  });
  const step = (direction: 1 | -1) => (): void => {
    const next = findEnabled(options, cursor + direction, direction);
    point(next >= 0 ? next : findEnabled(options, direction > 0 ? 0 : count - 1, direction));
    rows.scroll.reveal();
  };
  const [up, down] = [step(-1), step(1)];
  const handleKey = (key: Key): boolean =>
    rows.handleKey(key, { up, down, "ctrl+p": up, "ctrl+n": down });
  return {
    options,
    rows,
    current: cursor < 0 || options[cursor].isDisabled ? -1 : cursor,
    keyOf: (row) => tracker.rowKey(row),
    handleKey,
    handleFieldKey: (key) => !key.home && !key.end && handleKey(key),
  };
}
