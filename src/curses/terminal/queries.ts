import type { Environment } from "../terminfo/database.js";
import type { TerminfoEntry } from "../terminfo/entry.js";
import { schemeOfReply } from "./color-scheme.js";
import { type Features, featuresFrom, forcedAmbiguousWidth } from "./features.js";
import type { Inlet } from "./inlet.js";
import { traitsOf } from "./known-terminals.js";
import { Probes } from "./probes.js";

const SYNCHRONIZED_OUTPUT = "2026";
const LEFT_RIGHT_MARGINS = "69";

/** Every terminal answers this (DA1), and in order, so its reply ends those asked for before. */
const FENCE = "\x1b[c";
const FENCE_REPLY = /\x1b\[\?[\d;]*c/g;
/** Two modes, the kitty keyboard protocol, the terminal's version and its second attributes. */
const QUESTIONS = `\x1b[?${SYNCHRONIZED_OUTPUT}$p\x1b[?${LEFT_RIGHT_MARGINS}$p\x1b[?u\x1b[>q\x1b[>c`;
const IDENTITY = /^\x1b(?:P>\|(?<version>[^\x1b]*)\x1b\\|\[>(?<attributes>[\d;]*)c)$/;
const ANY_REPLY =
  /\x1b(\[[?>][\d;]*([cunS]|\$y)|\[\d+;\d+(R|;\d+t)|P[^\x1b]*\x1b\\|\]11;[^\x07\x1b]*(\x07|\x1b\\))/g;

/** The terminal that is asked. Its replies change its `features`. */
export interface Questioned {
  /** `TERM`, or "" if that is not set. */
  readonly type: string;
  readonly entry: TerminfoEntry;
  readonly env: Environment;
  readonly features: Features;
}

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
  private readonly probes = new Probes();
  /** What the terminal has said that it is, in the order of the questions. */
  readonly identity = { version: "", attributes: "", abilities: "" };

  /** Unless it `isAllowed`, nothing is ever asked. */
  constructor(
    private readonly terminal: Questioned,
    readonly isAllowed: boolean,
  ) {}

  get awaitsCursorReport(): boolean {
    return this.probes.mayLookLikeKey;
  }

  /**
   * The questions, the first time that it is called. A terminal that prints part of one does no
   * harm: the first frame clears the screen, and inline we wipe the line ourselves.
   */
  ask(isInline: boolean): string {
    if (!this.isAllowed || this.askedAt !== undefined) return "";
    this.askedAt = performance.now();
    this.fencesDue++;
    const { utf8 } = this.terminal.features;
    if (isInline) return `\x1b7${QUESTIONS}${this.probes.atCursor(utf8)}\x1b8\x1b[K${FENCE}`;
    return QUESTIONS + this.probes.onScreen(utf8) + FENCE;
  }

  /** Learns what it can from one reply. Tells whether that was a probe's, and so nobody else's. */
  hear(reply: string): boolean {
    const { features, env } = this.terminal;
    const measured = this.probes.hear(reply);
    if (measured !== null) {
      Object.assign(features, measured);
      features.ambiguousWidth = forcedAmbiguousWidth(env) ?? features.ambiguousWidth;
      return true;
    }
    // 1 and 2 are "set" and "reset"; the others are unknown modes and ones that cannot change.
    const mode = /^\x1b\[\?(\d+);[12]\$y$/.exec(reply)?.[1];
    const identity = IDENTITY.exec(reply)?.groups;
    if (mode === SYNCHRONIZED_OUTPUT) features.synchronizedOutput = true;
    else if (mode === LEFT_RIGHT_MARGINS) features.leftRightMargins = true;
    else if (/^\x1b\[\?\d+u$/.test(reply)) features.keyProtocol = "kitty";
    else if (identity !== undefined) this.identify(identity.version, identity.attributes);
    else if (countFences(reply) > 0) {
      this.hasAnswered = true;
      this.identity.abilities = reply.slice("\x1b[?".length, -1);
      this.probes.giveUp();
      this.fencesDue = Math.max(this.fencesDue - 1, 0);
    } else features.colorScheme = schemeOfReply(reply) ?? features.colorScheme;
    return false;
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

  /** Waits for the first replies, though later ones still count. Returns what else came. */
  awaitReplies(inlet: Inlet): string {
    const bytes = inlet.readUntil((more) => countFences(more) > 0, this.firstReplyDueIn());
    return this.takeReplies(bytes);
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
    const rest = this.takeReplies(bytes);
    this.fencesDue = 0;
    this.probes.giveUp();
    return rest;
  }

  private takeReplies(bytes: string): string {
    return bytes.replace(ANY_REPLY, (reply) => {
      this.hear(reply);
      return "";
    });
  }

  private identify(version: string | undefined, attributes: string | undefined): void {
    const { type, entry, env, features } = this.terminal;
    const { identity } = this;
    identity.version = version ?? identity.version;
    identity.attributes = attributes ?? identity.attributes;
    // A terminal that understood `CSI > q` will not take `CSI > 4 ; 2 m` for underline and dim.
    if (version !== undefined) features.keyProtocol ??= "modifyOtherKeys";
    const traits = traitsOf(type, env, [identity.version, identity.attributes]);
    Object.assign(features, featuresFrom(traits, entry, env));
  }

  private firstReplyDueIn(): number {
    return this.askedAt === undefined ? 0 : this.askedAt + FIRST_REPLY_MS - performance.now();
  }
}

function countFences(bytes: string): number {
  return bytes.match(FENCE_REPLY)?.length ?? 0;
}
