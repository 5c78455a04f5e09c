import type { Features } from "./features.js";
import type { Inlet } from "./inlet.js";

const SYNCHRONIZED_OUTPUT = "2026";
const LEFT_RIGHT_MARGINS = "69";

/** Every terminal answers this (DA1), and in order, so its reply ends those asked for before. */
const FENCE = "\x1b[c";
const FENCE_REPLY = /\x1b\[\?[\d;]*c/g;
const QUESTIONS = `\x1b[?${SYNCHRONIZED_OUTPUT}$p\x1b[?${LEFT_RIGHT_MARGINS}$p\x1b[?u\x1b[>q`;

/** A blank, repeated twice, then "where is the cursor?". On row 1 the reply would look like F3. */
const repeatProbe = (blank: string): string => `\x1b[2H${blank}\x1b[2b\x1b[6n`;
const REPEATED = "\x1b[2;4R";
/** U+2800 in UTF-8: some terminals repeat ASCII alone. */
const BRAILLE_BLANK = "\xe2\xa0\x80";
/** U+1F600, concealed, and the same question. */
const EMOJI_PROBE = "\x1b[3H\x1b[8m\xf0\x9f\x98\x80\x1b[m\x1b[6n";
const DRAWN_WIDE = "\x1b[3;3R";
/** The rows that the probes need. */
export const PROBE_ROWS = 3;

/** How long a terminal may take over its first reply before it is thought to give none. */
const FIRST_REPLY_MS = 500;
/** How long we wait, on leaving, for a terminal that is known to answer. */
const KNOWN_REPLY_MS = 1000;
/** How long we swallow reports from a terminal that gives no replies. */
const REPORTS_IN_FLIGHT_MS = 50;

/** What we ask a terminal, and what its replies say of its features. */
export class Queries {
  hasAnswered = false;
  private askedAt: number | undefined;
  private fencesDue = 0;
  private isProbing = false;

  /** Unless it `isAllowed`, nothing is ever asked. */
  constructor(
    private readonly features: Features,
    readonly isAllowed: boolean,
  ) {}

  /**
   * The questions, the first time that it is called. A terminal that prints part of one does no
   * harm: the first frame clears the screen, and inline we wipe the line ourselves.
   */
  ask(isInline: boolean): string {
    if (!this.isAllowed || this.askedAt !== undefined) return "";
    this.askedAt = performance.now();
    this.fencesDue++;
    if (isInline) return `\x1b7${QUESTIONS}\x1b8\x1b[K${FENCE}`;
    this.isProbing = true;
    const probes = this.features.utf8 ? repeatProbe(BRAILLE_BLANK) + EMOJI_PROBE : repeatProbe(" ");
    return QUESTIONS + probes + FENCE;
  }

  /** Learns what it can from one reply. */
  hear(reply: string): void {
    const { features } = this;
    // 1 and 2 are "set" and "reset"; the others are unknown modes and ones that cannot change.
    const mode = /^\x1b\[\?(\d+);[12]\$y$/.exec(reply)?.[1];
    if (mode === SYNCHRONIZED_OUTPUT) features.synchronizedOutput = true;
    else if (mode === LEFT_RIGHT_MARGINS) features.leftRightMargins = true;
    else if (/^\x1b\[\?\d+u$/.test(reply)) features.keyProtocol = "kitty";
    // A terminal that understood `CSI > q` will not take `CSI > 4 ; 2 m` for underline and dim.
    else if (reply.startsWith("\x1bP>|")) features.keyProtocol ??= "modifyOtherKeys";
    else if (reply === REPEATED && this.isProbing) features.repeat = true;
    else if (reply === DRAWN_WIDE && this.isProbing) features.wideEmoji = true;
    else if (countFences(reply) > 0) {
      this.hasAnswered = true;
      this.isProbing = false;
      this.fencesDue = Math.max(this.fencesDue - 1, 0);
    }
  }

  /** Does not count against the terminal the `milliseconds` in which it was not reading. */
  allowFor(milliseconds: number): void {
    if (this.askedAt !== undefined) this.askedAt += milliseconds;
  }

  /** A question whose reply shows that all that the terminal sent before it has arrived. */
  fence(): string {
    if (!this.hasAnswered && this.firstReplyDueIn() <= 0) return "";
    this.fencesDue++;
    return FENCE;
  }

  /**
   * Reads whatever the terminal still owes us or had in flight, so that it does not reach the
   * next program. Returns that, less the replies.
   */
  drain(inlet: Inlet, wasReporting: boolean): string {
    const isAnswered = (bytes: string): boolean => countFences(bytes) >= this.fencesDue;
    let bytes = "";
    if (!this.hasAnswered) {
      const limit = Math.max(this.firstReplyDueIn(), wasReporting ? REPORTS_IN_FLIGHT_MS : 0);
      if (limit > 0) bytes = inlet.readUntil((more) => countFences(more) > 0, limit);
    }
    if ((this.hasAnswered || countFences(bytes) > 0) && !isAnswered(bytes)) {
      bytes += inlet.readUntil((more) => isAnswered(bytes + more), KNOWN_REPLY_MS);
    }
    const rest = bytes.replace(/\x1b(\[\?[\d;]*(c|u|\$y)|\[\d+;\d+R|P[^\x1b]*\x1b\\)/g, (reply) => {
      this.hear(reply);
      return "";
    });
    this.fencesDue = 0;
    return rest;
  }

  private firstReplyDueIn(): number {
    return this.askedAt === undefined ? 0 : this.askedAt + FIRST_REPLY_MS - performance.now();
  }
}

function countFences(bytes: string): number {
  return bytes.match(FENCE_REPLY)?.length ?? 0;
}
