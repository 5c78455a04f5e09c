import { useLayoutEffect, useMemo, useRef } from "react";
import { useControlled } from "../shared/controlled.js";
import type { ItemTracker } from "../shared/item-tracker.js";
import { type Indexes, isSameIndexes, useProposal } from "./use-proposal.js";

interface MarksProps {
  marked: Indexes | undefined;
  defaultMarked: Indexes | undefined;
  onMarkedChange: ((indexes: number[]) => unknown) | undefined;
}

const NO_MARKS: Indexes = [];

const rising = (a: number, b: number): number => a - b;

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
  /** The marks that went when the items ran out, and the empty array that the parent got. */
  const parked = useRef<{ marks: Indexes; told: Indexes } | null>(null);

  const follow = (): Indexes => {
    // A mark beyond the end is waiting for its item to load.
    const next = new Set(
      wanted.map((index) => (index < last.count ? tracker.follow(index) : index)),
    );
    const isUnmoved = wanted.every((index) => next.has(index));
    return isUnmoved ? wanted : [...next].filter((index) => index !== undefined).sort(rising);
  };
  const unpark = (old: Indexes): Indexes => {
    const back = old.flatMap((at) => (tracker.isReplaced(at) ? [] : (tracker.follow(at) ?? [])));
    return back.length > 0 ? back.sort(rising) : wanted;
  };
  const place = (): Indexes => {
    const old = parked.current;
    // A parent that has set marks of its own since, even none, is obeyed.
    if (old !== null && count > 0 && (marked ?? old.told) === old.told) return unpark(old.marks);
    return tracker.hasChanged && isSameIndexes(last.wanted, wanted) ? follow() : wanted;
  };
  const marks = place();
  const markSet = useMemo(() => new Set(marks), [marks]);
  tracker.watchGroup(marks);

  const [propose] = useProposal(tracker, marked ?? undefined, (meant) =>
    change(meant.sort(rising)),
  );
  const change = (indexes: readonly number[]): void => {
    const next = indexes.filter((index) => index < count);
    tracker.watchGroup(next);
    memory.current = { wanted: next, count };
    keep(next);
    propose(next);
    const told = [...next];
    if (count === 0) parked.current = { marks: wanted, told };
    onMarkedChange?.(told);
  };
  useLayoutEffect(() => {
    if (memory.current !== last) return;
    memory.current = { wanted, count };
    if (count > 0) parked.current = null;
    if (marks !== wanted) change(marks);
  });
  const toggle = (index: number): void => {
    const next = new Set(markSet);
    if (!next.delete(index)) next.add(index);
    change([...next].sort(rising));
  };
  return [markSet, toggle];
}
