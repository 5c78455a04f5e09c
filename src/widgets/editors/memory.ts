import type { Draft } from "./draft.js";
import { Drafts } from "./drafts.js";
import { History } from "./history.js";

export type EditKind = "type" | "erase" | "kill" | "other";

/** What an editor remembers from one key to the next. */
export class Memory {
  readonly history: History = new History();
  readonly drafts: Drafts;
  /** What Ctrl-Y puts back. */
  killed = "";
  /** The last edit, which another of its kind goes on from: the draft it left and where it ended. */
  run: { kind: EditKind; draft: Draft; end: number } | null = null;

  constructor(value: string) {
    this.drafts = new Drafts(value, (replaced) => this.history.record(replaced));
  }
}
