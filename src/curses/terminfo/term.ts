import type { TerminfoEntry } from "./entry.js";
import { createStatics } from "./tparm.js";

/** What the terminfo functions need of a terminal besides its entry. */
export interface TermDevice {
  readonly rows: number;
  readonly columns: number;
  send(bytes: Uint8Array): void;
}

/** A terminal as the terminfo and termcap functions see it. Make one with `setupterm`. */
export class Term {
  readonly statics = createStatics();
  isDeleted = false;

  constructor(
    readonly name: string,
    readonly entry: TerminfoEntry,
    readonly device: TermDevice,
  ) {}
}

/** The terminal that the terminfo functions describe: the current screen's, or `setupterm`'s. */
export let cur_term: Term | null = null;

/** Makes `term` the current terminal, and returns the one that was. */
export function set_curterm(term: Term | null): Term | null {
  const before = cur_term;
  cur_term = term instanceof Term && !term.isDeleted ? term : null;
  return before;
}
