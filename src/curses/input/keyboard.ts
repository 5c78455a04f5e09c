import type { Terminal } from "../terminal/terminal.js";
import { bytesOf, type InputEncoding, textOf } from "./charset.js";
import { Decoder, type Token } from "./decoder.js";
import type { InputEvent, KeyEvent } from "./events.js";
import { InputQueue } from "./input-queue.js";
import { KEY_RESIZE } from "./key-codes.js";
import { withReport } from "./key-report.js";
import { KeyTable } from "./key-table.js";
import { MouseState } from "./mouse-state.js";
import { escDelayFrom, TimedDecoder } from "./timed-decoder.js";
import { keepTypedAhead, takeTypedAhead } from "./type-ahead.js";

/** What the keyboard needs of its screen. */
interface KeyboardOwner {
  readonly terminal: Terminal;
}

/** The window of a read in progress. */
interface Reader {
  readonly noTimeout: boolean;
}

/** `sequence` is what the terminal sent. */
type Listener = (event: InputEvent, sequence: string) => void;

/** The signals that Ctrl-C, Ctrl-\ and Ctrl-Z raise, by control code. */
const SIGNALS: Readonly<Record<number, "SIGINT" | "SIGQUIT" | "SIGTSTP" | undefined>> = {
  3: "SIGINT",
  28: "SIGQUIT",
  26: "SIGTSTP",
};

/** A screen's input: it decodes what the terminal sends, for `getch` and for listeners. */
export class Keyboard {
  /** ncurses, too, starts in cbreak mode. */
  mode: "cooked" | "cbreak" | "raw" = "cbreak";
  /** The milliseconds set by `halfdelay`, or 0. */
  halfDelay = 0;
  echoes = true;
  /** Whether a carriage return is read as a line feed. */
  mapsReturn = true;
  /** Whether bytes keep their eighth bit. */
  isEightBit = true;
  flushesOnInterrupt = true;
  escDelay: number;
  /** Whether keys are being kept for the next screen on this stream. */
  isPassingOn = false;
  /** What `savetty` kept. */
  saved: Pick<Keyboard, "mode" | "flushesOnInterrupt"> | undefined;
  /** Hears each event before any read or listener, and returns true to keep it from them. */
  intercept: ((event: InputEvent) => boolean) | null = null;

  readonly queue = new InputQueue();
  readonly mouse = new MouseState();

  private readonly listeners = new Set<Listener>();
  /** The windows of the reads in progress. The first has its turn; the others wait for it. */
  private readonly readers: Reader[] = [];
  private lastRead: Promise<unknown> = Promise.resolve();
  private isSettling = false;
  private readonly undelivered: Token[] = [];
  private routed = 0;
  private isDelivering = false;
  private isDisposed = false;
  private isPaused = false;
  private knownKeys: KeyTable | undefined;
  private timedDecoder: TimedDecoder | undefined;

  constructor(private readonly screen: KeyboardOwner) {
    this.escDelay = escDelayFrom(screen.terminal.env.ESCDELAY);
  }

  get encoding(): InputEncoding {
    return this.screen.terminal.features.charset === "latin1" ? "latin1" : "utf8";
  }

  /** Built on first use, to keep it off the way to the first frame. */
  get keys(): KeyTable {
    this.knownKeys ??= new KeyTable(this.screen.terminal.entry);
    return this.knownKeys;
  }

  get hasListeners(): boolean {
    return this.listeners.size > 0;
  }

  /** For a listener: the event that came in the same read as the one that it is hearing of. */
  get following(): Token["event"] {
    return this.undelivered[this.routed]?.event ?? null;
  }

  private get input(): TimedDecoder {
    this.timedDecoder ??= new TimedDecoder(
      new Decoder(
        this.keys,
        this.encoding,
        () => this.screen.terminal.awaitsCursorReport,
        this.screen.terminal.features,
      ),
      () => (this.readers[0]?.noTimeout ? Number.POSITIVE_INFINITY : this.escDelay),
      (tokens) => this.deliver(tokens),
    );
    return this.timedDecoder;
  }

  /** Decodes and delivers at once. If a listener throws, so does this, after delivering the rest. */
  feed(chunk: Uint8Array | string): void {
    if (this.isDisposed || chunk.length === 0) return;
    this.input.push(
      typeof chunk === "string"
        ? bytesOf(chunk, this.encoding)
        : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).toString("latin1"),
    );
  }

  /** The input has ended: once what is queued has been read, reads give `ERR`. */
  end(): void {
    this.queue.end();
    this.flushPending();
  }

  /** Stops waiting for the rest of a sequence: a lone Esc becomes the Esc key now. */
  flushPending(): void {
    this.timedDecoder?.flush();
  }

  /** Throws away what has been typed and not yet read. */
  discard(): void {
    this.queue.clear();
    this.mouse.ready.length = 0;
    // Cutting into a reply or a paste would turn the rest of it into keys.
    if (this.timedDecoder?.decoder.unfinished === "escape") this.timedDecoder.discard();
  }

  /** Makes the next read give `KEY_RESIZE`, once however many resizes there were. */
  pushResize(): void {
    if (!this.queue.pushedBack.includes(KEY_RESIZE)) this.queue.pushBack([KEY_RESIZE]);
  }

  /** Gives `listener` each event that no read takes, until the returned function is called. */
  subscribe(listener: Listener): () => void {
    const subscription: Listener = (event, sequence) => listener(event, sequence);
    this.listeners.add(subscription);
    this.updateReading();
    if (this.queue.length > 0) this.settleSoon();
    return () => {
      if (this.listeners.delete(subscription)) this.updateReading();
    };
  }

  /** Holds back from the listeners what comes next, until the event loop has had a turn. */
  pause(): void {
    this.isPaused = true;
    this.settleSoon();
  }

  /** Keeps what is unread, and all that is typed from now on, for `takeOver` on the same stream. */
  passOn(): void {
    this.isPassingOn = true;
    this.deliver(this.takeQueued());
  }

  /** Queues the keys that an earlier screen on this stream has passed on. */
  takeOver(): void {
    const stream = this.screen.terminal.connection.inlet?.stream;
    for (const token of takeTypedAhead(stream)) this.queue.push(token);
  }

  /** Runs `read` once earlier reads have finished. Meanwhile, keys go to the queue. */
  async takeTurn<Result>(win: Reader, read: () => Promise<Result>): Promise<Result> {
    const isFirst = this.readers.push(win) === 1;
    try {
      this.updateReading();
      const turn = isFirst ? read() : this.lastRead.then(read, read);
      this.lastRead = turn;
      return await turn;
    } finally {
      this.readers.splice(this.readers.indexOf(win), 1);
      if (win.noTimeout) this.timedDecoder?.restartTimer();
      this.settleSoon();
    }
  }

  dispose(): void {
    this.isDisposed = true;
    this.listeners.clear();
    this.undelivered.length = 0;
    this.timedDecoder?.discard();
    this.queue.clear();
    this.queue.end();
  }

  private updateReading(): void {
    if (this.isDisposed) return;
    this.screen.terminal.setReading(this.hasListeners || this.readers.length > 0);
  }

  /** Unless another read follows at once, lets the process go and gives listeners what is left. */
  private settleSoon(): void {
    if (this.isDisposed || this.isSettling) return;
    this.isSettling = true;
    setImmediate(() => {
      this.isSettling = this.isPaused = false;
      this.updateReading();
      if (this.readers.length === 0 && this.hasListeners) this.deliver(this.takeQueued());
    });
  }

  private takeQueued(): Token[] {
    const tokens: Token[] = [];
    for (let token = this.queue.peek(); token !== undefined; token = this.queue.peek()) {
      tokens.push(token);
      this.queue.shift();
    }
    return tokens;
  }

  private deliver(tokens: Token[]): void {
    for (const token of tokens) this.undelivered.push(token);
    // What a listener feeds waits its turn.
    if (this.isDelivering) return;
    this.isDelivering = true;
    const errors: unknown[] = [];
    while (this.routed < this.undelivered.length) {
      this.route(this.undelivered[this.routed++], errors);
    }
    this.undelivered.length = this.routed = 0;
    this.isDelivering = false;
    if (errors.length > 0) throw errors[0];
  }

  private route(token: Token, errors: unknown[]): void {
    const { event } = token;
    const attempt = (act: () => void): void => {
      try {
        act();
      } catch (error) {
        errors.push(error);
      }
    };
    if (event?.type === "reply") {
      attempt(() => this.screen.terminal.handleReply(event.sequence));
    } else if (this.isPassingOn) {
      keepTypedAhead(this.screen.terminal.connection.inlet?.stream, token);
    } else if (event !== null && this.intercept?.(event)) {
      return;
    } else if (this.isForReads(token)) {
      attempt(() => this.enqueue(token));
    } else {
      const heard = withReport(event, token.bytes);
      if (heard === null) return;
      const sequence = textOf(token.bytes, this.encoding);
      for (const listener of [...this.listeners]) {
        if (this.listeners.has(listener)) attempt(() => listener(heard, sequence));
      }
    }
  }

  private isForReads({ event, bytes }: Token): boolean {
    // A key must not overtake those still queued from a read.
    const isHeld = this.isPaused || this.readers.length > 0 || this.queue.length > 0;
    if (this.hasListeners && !isHeld) return false;
    if (event === null) return bytes === "\n";
    if (event.type === "mouse") return this.mouse.mask !== 0;
    return event.type !== "focus";
  }

  private enqueue(token: Token): void {
    if (token.event?.type !== "key" || !this.raisesSignal(token.event)) this.queue.push(token);
  }

  /** Node's raw mode stops the terminal driver from raising signals, so it falls to us. */
  private raisesSignal(key: KeyEvent): boolean {
    const signal = SIGNALS[key.code];
    if (signal === undefined || key.meta || this.mode === "raw") return false;
    if (this.hasListeners && this.readers.length === 0) return false;
    if (!this.screen.terminal.interrupt(signal)) return false;
    // A resize while the process was stopped is not something that was typed ahead.
    const wasResized = this.queue.pushedBack.includes(KEY_RESIZE);
    if (this.flushesOnInterrupt) this.queue.clear();
    if (wasResized) this.pushResize();
    return true;
  }
}
