import type { Token } from "./decoder.js";
import { MAX_PASTE_BYTES } from "./paste.js";

/** The most keys that wait for `getch`; later ones are dropped, as a terminal driver drops them. */
export const MAX_QUEUED_KEYS = 100_000;
const MAX_QUEUED_BYTES = 2 * MAX_PASTE_BYTES;
/** The depth of ncurses's own queue. */
const MAX_PUSHED_BACK = 137;
const MAX_TIMER_DELAY = 2 ** 31 - 1;

/** A token and when it came. With no event, it is bytes to hand over as they are. */
export interface QueuedToken extends Token {
  readonly time: number;
}

/** The input that waits for a reading function. */
export class InputQueue {
  /** Codes that are read before any token, the last first, and neither echoed nor translated. */
  readonly pushedBack: number[] = [];
  /** Whether the input has ended, so that waiting is pointless. */
  isEnded = false;

  private tokens: QueuedToken[] = [];
  private head = 0;
  private bytes = 0;
  private wakeReader: (() => void) | null = null;

  get length(): number {
    return this.tokens.length - this.head;
  }

  peek(ahead = 0): QueuedToken | undefined {
    return this.tokens[this.head + ahead];
  }

  push(token: Token): void {
    if (this.length >= MAX_QUEUED_KEYS || this.bytes >= MAX_QUEUED_BYTES) return;
    this.tokens.push({ event: token.event, bytes: token.bytes, time: Date.now() });
    this.bytes += token.bytes.length;
    this.wakeReader?.();
  }

  /** Takes the first token away, or leaves `rest` in its place. */
  shift(rest?: QueuedToken): void {
    this.bytes += (rest?.bytes.length ?? 0) - this.tokens[this.head].bytes.length;
    if (rest !== undefined) this.tokens[this.head] = rest;
    else if (++this.head * 2 >= this.tokens.length) {
      this.tokens = this.tokens.slice(this.head);
      this.head = 0;
    }
  }

  /** Makes `codes` the next to be read, in order. Returns whether there was room. */
  pushBack(codes: readonly number[]): boolean {
    if (this.pushedBack.length + codes.length > MAX_PUSHED_BACK) return false;
    this.pushedBack.push(...codes.toReversed());
    this.wakeReader?.();
    return true;
  }

  clear(): void {
    this.pushedBack.length = 0;
    this.tokens = [];
    this.head = 0;
    this.bytes = 0;
  }

  end(): void {
    this.isEnded = true;
    this.wakeReader?.();
  }

  /**
   * Resolves when something is added or the input ends, or after `delay` milliseconds. Even with
   * no delay it lets the event loop read, or a loop that polls would never see a key.
   */
  changed(delay: number): Promise<void> {
    return new Promise((resolve) => {
      let timer: NodeJS.Timeout | undefined;
      const wake = (): void => {
        clearTimeout(timer);
        if (this.wakeReader === wake) this.wakeReader = null;
        resolve();
      };
      this.wakeReader = wake;
      // Only between two immediates is the event loop sure to look for input.
      if (delay <= 0 || this.isEnded) setImmediate(() => setImmediate(wake));
      else if (delay <= MAX_TIMER_DELAY) timer = setTimeout(() => setImmediate(wake), delay);
    });
  }
}
