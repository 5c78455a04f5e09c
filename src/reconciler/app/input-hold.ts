// Taken now, before any fake timers can replace it. An `import` would slow the start.
const { setImmediate: nextTurn } = process.getBuiltinModule("node:timers/promises");

/** React renders for 5 ms a turn, so a slow transition holds the input for about 50 ms. */
const MAX_TURNS = 10;

/** What React still has to do: nothing, render, or wait for data. */
export type Backlog = "none" | "rendering" | "suspended";

/** Keeps input events waiting, in order, while React catches up with an earlier one. */
export class InputHold {
  private readonly waiting: (() => void)[] = [];
  private holds = 0;

  /** `run` calls the program on an up-to-date tree, and commits what it changes. */
  constructor(
    private readonly backlog: () => Backlog,
    private readonly run: (action: () => void) => void,
  ) {}

  get isHeld(): boolean {
    return this.holds > 0;
  }

  /** Runs `deliver` now, or when its turn comes. */
  pass(deliver: () => void): void {
    if (this.isHeld) this.waiting.push(deliver);
    else this.run(deliver);
  }

  /** Holds the input until React has caught up, or plainly will not soon. `onEnd` is told which. */
  readonly hold = async (onEnd?: (isCaughtUp: boolean) => unknown): Promise<void> => {
    this.holds++;
    for (let turn = 0; turn < MAX_TURNS; turn++) {
      await nextTurn();
      if (this.backlog() !== "rendering") break;
    }
    const isCaughtUp = this.backlog() === "none";
    this.holds--;
    this.run(() => onEnd?.(isCaughtUp));
    let delivered = 0;
    while (!this.isHeld && delivered < this.waiting.length) this.run(this.waiting[delivered++]);
    this.waiting.splice(0, delivered);
  };
}
