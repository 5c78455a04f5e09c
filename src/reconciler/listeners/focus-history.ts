import type { FocusTarget } from "./focus-target.js";

type Test = (target: FocusTarget) => boolean;

/** The mounted targets that have had the focus, and those that are waiting for it. */
export class FocusHistory {
  /** The latest holder is last. */
  private readonly holders = new Set<FocusTarget>();
  /** Those that could not take the focus when it was theirs to take. Each gets one more chance. */
  private readonly waiting = new Set<FocusTarget>();

  noteHolder(target: FocusTarget): void {
    this.forget(target);
    this.holders.add(target);
  }

  noteWaiting(target: FocusTarget): void {
    this.waiting.add(target);
  }

  forget(target: FocusTarget): void {
    this.holders.delete(target);
    this.waiting.delete(target);
  }

  forgetAll(test: Test): void {
    for (const target of [...this.holders, ...this.waiting]) if (test(target)) this.forget(target);
  }

  lastHolder(test: Test): FocusTarget | undefined {
    return [...this.holders].findLast(test);
  }

  /** The waiting targets whose chance has come. They wait no longer. */
  takeReady(isReady: Test): FocusTarget[] {
    if (this.waiting.size === 0) return [];
    const ready = [...this.waiting].filter(isReady);
    for (const target of ready) this.waiting.delete(target);
    return ready;
  }
}
