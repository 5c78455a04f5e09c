import { useLayoutEffect, useMemo, useRef } from "react";
import { useControlled } from "../shared/controlled.js";
import type { ItemTracker } from "../shared/item-tracker.js";

type Indexes = readonly number[];

interface MarksProps {
  marked: Indexes | undefined;
  defaultMarked: Indexes | undefined;
  onMarkedChange: ((indexes: number[]) => unknown) | undefined;
}

const NO_MARKS: Indexes = [];

const rising = (a: number, b: number): number => a - b;
const isSame = (a: Indexes, b: Indexes): boolean =>
  a === b || (a.length === b.length && a.every((index, at) => index === b[at]));

/** The indexes of the marked items, which follow those items, and a function that toggles one. */
export function useMarks<Item>(
  tracker: ItemTracker<Item>,
  { marked, defaultMarked, onMarkedChange }: MarksProps,
): [marks: ReadonlySet<number>, toggle: (index: number) => void] {
  const [given, keep] = useControlled(marked, defaultMarked ?? NO_MARKS);
  const wanted = given ?? NO_MARKS;
  const memory = useRef({ wanted, count: 0 });
  const last = memory.current;
  const count = tracker.length;

  const follow = (): Indexes => {
    // A mark beyond the end is waiting for its item to load.
    const next = new Set(
      wanted.map((index) => (index < last.count ? tracker.follow(index) : index)),
    );
    const isUnmoved = wanted.every((index) => next.has(index));
    return isUnmoved ? wanted : [...next].filter((index) => index !== undefined).sort(rising);
  };
  const marks = tracker.hasChanged && isSame(last.wanted, wanted) ? follow() : wanted;
  const markSet = useMemo(() => new Set(marks), [marks]);
  tracker.watchGroup(marks);

  const change = (indexes: readonly number[]): void => {
    const next = indexes.filter((index) => index < count);
    tracker.watchGroup(next);
    memory.current = { wanted: next, count };
    keep(next);
    onMarkedChange?.([...next]);
  };
  useLayoutEffect(() => {
    if (memory.current !== last) return;
    memory.current = { wanted, count };
    if (marks !== wanted) change(marks);
  });
  const toggle = (index: number): void => {
    const next = new Set(markSet);
    if (!next.delete(index)) next.add(index);
    change([...next].sort(rising));
  };
  return [markSet, toggle];
}
