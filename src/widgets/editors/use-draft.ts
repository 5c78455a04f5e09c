import { useLayoutEffect, useRef } from "react";
import { useHoldInput } from "../../reconciler/index.js";
import { useRedraw } from "../shared/redraw.js";
import { type Draft, isSameText } from "./draft.js";
import type { Drafts } from "./drafts.js";

export interface DraftState {
  /** What this render shows. */
  readonly draft: Draft;
  readonly commit: (next: Draft) => void;
  readonly redraw: () => void;
  /** Holds the next key if the parent has been late with an edit: it may be late with a reset too. */
  readonly awaitParent: () => void;
}

/**
 * Keeps `drafts` in step with `value`. An edit that has not come back may be late or refused, and
 * only time tells which, so the next key waits until React has caught up.
 */
export function useDraft(
  drafts: Drafts,
  value: string | null | undefined,
  onChange: ((value: string) => unknown) | undefined,
): DraftState {
  const [redraw] = useRedraw();
  const holdInput = useHoldInput();
  const parent = useRef({
    hasNewEdit: false,
    answersAtOnce: false,
    isLate: false,
    isAwaited: false,
  }).current;
  const draft = value === undefined ? drafts.shown : drafts.draftFor(value ?? "");

  const endWait = (isCaughtUp: boolean): void => {
    parent.isAwaited = false;
    if (!drafts.isWaiting) Object.assign(parent, { answersAtOnce: false, isLate: true });
    // Behind a slow transition, typing goes on from the edit, unless this parent is never late.
    if (!isCaughtUp && !parent.answersAtOnce) return;
    drafts.stopWaiting();
    redraw();
  };
  useLayoutEffect(() => {
    if (value !== undefined) drafts.show(draft);
    if (!parent.hasNewEdit) return;
    parent.hasNewEdit = false;
    if (!drafts.isWaiting) {
      parent.answersAtOnce = true;
    } else if (!parent.isAwaited) {
      parent.isAwaited = true;
      holdInput(endWait);
    }
  });

  const commit = (next: Draft): void => {
    const isEdit = !isSameText(next, drafts.latest);
    if (isEdit && value !== undefined) {
      drafts.propose(next);
      parent.hasNewEdit = true;
    } else {
      drafts.amend(next);
    }
    redraw();
    if (isEdit) onChange?.(next.text.value);
  };
  const awaitParent = (): void => {
    if (parent.isLate) holdInput();
  };
  return { draft, commit, redraw, awaitParent };
}
