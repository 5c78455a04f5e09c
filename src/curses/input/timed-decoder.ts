import type { Decoder, Token, Unfinished } from "./decoder.js";

/** Milliseconds that a lone Esc waits for the rest of a sequence, unless the user says otherwise. */
export const DEFAULT_ESC_DELAY = 50;
/** The least milliseconds of silence after which each kind of unfinished input is given up. */
export const PATIENCE: Readonly<Record<Unfinished, number>> = {
  escape: 0,
  introducer: 250,
  sequence: 3000,
};
/** The longest Esc delay, as in ncurses. */
export const MAX_ESC_DELAY = 30_000;

/** The Esc delay that the value of `ESCDELAY` asks for. */
export function escDelayFrom(variable: string | undefined): number {
  return /^\d+$/.test(variable ?? "")
    ? Math.min(Number(variable), MAX_ESC_DELAY)
    : DEFAULT_ESC_DELAY;
}

/** Gives up on a decoder's unfinished input after a silence. With none, it runs no timer. */
export class TimedDecoder {
  private timer: NodeJS.Timeout | undefined;
  private lastInputTime = 0;

  /** `escDelay` gives the delay in force; with `Infinity`, nothing is given up. */
  constructor(
    readonly decoder: Decoder,
    private readonly escDelay: () => number,
    private readonly deliver: (tokens: Token[]) => void,
  ) {}

  push(bytes: string): void {
    const now = Date.now();
    // After a pause, an LF is a key of its own and not the end of a CRLF.
    const isAfterPause = now - this.lastInputTime > PATIENCE.introducer;
    if (isAfterPause && this.decoder.unfinished === null) this.decoder.flush();
    this.lastInputTime = now;
    const tokens = this.decoder.push(bytes);
    this.restartTimer();
    this.deliver(tokens);
  }

  flush(): void {
    this.stopTimer();
    this.deliver(this.decoder.flush());
  }

  /** Forgets what is unfinished. */
  discard(): void {
    this.stopTimer();
    this.decoder.flush();
  }

  restartTimer(): void {
    this.stopTimer();
    const { unfinished } = this.decoder;
    if (unfinished === null) return;
    const delay = Math.max(this.escDelay(), PATIENCE[unfinished]);
    if (delay === Number.POSITIVE_INFINITY) return;
    // If the process was busy, the rest may be waiting unread: let the event loop look first.
    const timer = setTimeout(() => {
      setImmediate(() => {
        if (this.timer === timer) this.flush();
      });
    }, delay);
    this.timer = timer;
  }

  private stopTimer(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
