import { useLayoutEffect, useRef } from "react";
import { useHoldInput } from "../../reconciler/index.js";
import type { ItemTracker } from "../shared/item-tracker.js";
import { useRedraw } from "../shared/redraw.js";

export type Indexes = readonly number[];

export const isSameIndexes = (a: Indexes, b: Indexes): boolean =>
  a === b || (a.length === b.length && a.every((index, at) => index === b[at]));

interface Proposal {
  /** The parent's value when it was told. */
  readonly replaced: Indexes;
  readonly indexes: Indexes;
  /** A commit has gone by without the answer. */
  isLate: boolean;
}

/**
 * Follows the indexes that a parent was told until it takes them up. Items may move again before a
 * transition commits, and then `proposeAgain` gets the new indexes of those that were meant.
 */
export function useProposal<Item>(
  tracker: ItemTracker<Item>,
  value: Indexes | undefined,
  proposeAgain: (indexes: number[]) => void,
): [propose: (indexes: Indexes) => void, unanswered: Indexes | undefined] {
  const [redraw] = useRedraw();
  const holdInput = useHoldInput();
  const open = useRef<Proposal | null>(null);
  const proposal = open.current;
  const follow = (indexes: Indexes): number[] => indexes.flatMap((at) => tracker.follow(at) ?? []);
  const hasMoved = (indexes: Indexes): boolean => !isSameIndexes(indexes, follow(indexes));
  const meant = proposal === null ? [] : follow(proposal.indexes);
  const isUnanswered = !!proposal && !!value && isSameIndexes(value, proposal.replaced);
  for (const index of meant) tracker.watch(index);

  useLayoutEffect(() => {
    if (proposal === null || open.current !== proposal) return;
    open.current = null;
    if (value === undefined || tracker.length === 0) return;
    const { indexes, isLate } = proposal;
    if (!isUnanswered) {
      if (isLate && isSameIndexes(value, indexes) && hasMoved(indexes)) proposeAgain(meant);
    } else if (hasMoved(indexes) || (isLate && tracker.hasChanged && hasMoved(value))) {
      proposeAgain(meant);
    } else {
      open.current = proposal;
      proposal.isLate = true;
      // What React has caught up with and not brought back was refused.
      const close = (isCaughtUp: boolean): void => {
        if (!isCaughtUp || open.current !== proposal) return;
        open.current = null;
        redraw();
      };
      if (!isLate) holdInput(close);
    }
  });
  const propose = (indexes: Indexes): void => {
    const isNews = value !== undefined && (proposal !== null || !isSameIndexes(value, indexes));
    open.current = isNews ? { replaced: value, indexes, isLate: false } : null;
  };
  return [propose, isUnanswered ? meant : undefined];
}
