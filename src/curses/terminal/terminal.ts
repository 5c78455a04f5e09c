import { copySequence, HostClipboard } from "./clipboard.js";
import { ASK_BACKGROUND, isSchemeReport } from "./color-scheme.js";
import { Connection } from "./connection.js";
import { ConsoleKeeper } from "./console-keeper.js";
import { Conversation } from "./conversation.js";
import { Device } from "./device.js";
import { type TerminalEvent, TerminalEvents, type TerminalListener } from "./events.js";
import { Lease } from "./lease.js";
import type { TerminalOptions } from "./options.js";
import { Printer } from "./printer.js";
import { PROBE_ROWS } from "./probes.js";
import { type KeySignal, raise } from "./process-hooks.js";
import { Queries } from "./queries.js";
import { TerminalSize } from "./size.js";
import type { TerminalOwner } from "./terminal-owner.js";
import { type MouseTracking, Wishes } from "./wishes.js";

const POLL_INTERVAL_MS = 100;
/** Holds the place of the alternate screen, which has to be entered before any other mode. */
const MAIN_SCREEN = { enter: "", leave: "" };

/** A screen's terminal, as the rest of the core sees it. `Lease` takes it and hands it back. */
export class Terminal extends Wishes {
  inline: boolean;
  readonly plain: boolean;
  readonly isTranscript: boolean;
  readonly connection: Connection;
  readonly size: TerminalSize;
  /** Whether commands in what the process writes go out as `print` sends them, or are dropped. */
  passesCommands = false;

  private nextPollAt = performance.now() + POLL_INTERVAL_MS;
  private readonly events = new TerminalEvents();
  private readonly conversation: Conversation;
  private readonly keeper: ConsoleKeeper | null;
  private readonly hostClipboard: HostClipboard | null;
  private readonly printer: Printer;
  private readonly lease: Lease;

  constructor(
    private readonly screen: TerminalOwner,
    options: TerminalOptions,
  ) {
    const { type, output, env, inline = false, plain = false } = options;
    super(type ?? env.TERM, env, Device.behind(output) !== null);
    this.inline = inline;
    this.plain = plain;
    this.isTranscript = options.transcript === true;
    this.size = new TerminalSize(this, options, () => {
      screen.followTerminal();
      this.events.emit("resize");
    });
    const connection = new Connection(options, this.features.utf8, {
      received: (chunk) => screen.keyboard.feed(chunk),
      ended: () => screen.keyboard.end(),
      echoed: () => this.redraw(),
      drained: () => this.repaint(),
      // This may be the middle of a frame.
      lost: () => queueMicrotask(() => this.lease.closeLost()),
    });
    this.connection = connection;
    // Some questions are put by drawing and erasing.
    const mayAsk = options.query !== false && !this.isTranscript && connection.mayAsk;
    const asks = mayAsk && this.takesQuestions;
    const queries = new Queries(this, asks && this.rows >= PROBE_ROWS);
    this.conversation = new Conversation(connection, this.modes, queries, inline);
    const captures = options.captureConsole !== false && connection.isOwn && !plain;
    this.keeper = captures ? new ConsoleKeeper(screen, this, connection) : null;
    this.hostClipboard = connection.isOwn && !plain ? new HostClipboard(env) : null;
    this.printer = new Printer(this, screen, this.conversation);
    const { conversation, events, keeper } = this;
    this.lease = new Lease(this, screen, conversation, events, keeper);
    this.size.watch();
    this.wishScreen();
    this.lease.take();
  }

  get rows(): number {
    return this.size.rows;
  }

  get columns(): number {
    return this.size.columns;
  }

  /** In program mode: false after `endwin`, while suspended or stopped, and once closed. */
  get isActive(): boolean {
    return this.lease.state === "active" || this.lease.state === "leaving";
  }

  /** Active, and not in the middle of being handed back. */
  get isHeld(): boolean {
    return this.lease.state === "active";
  }

  get isSuspended(): boolean {
    return this.lease.isSuspended;
  }

  get isClosed(): boolean {
    return this.lease.state === "closed";
  }

  /** Whether frames should be held back. "repaint" follows when that ends. */
  get isCongested(): boolean {
    return (this.connection.outlet.isCongested || this.size.drag.isOn) && !this.lease.isFinishing;
  }

  get answersQueries(): boolean {
    return this.conversation.queries.hasAnswered;
  }

  /** What the terminal has said that it is. */
  get identity(): Readonly<Queries["identity"]> {
    return this.conversation.queries.identity;
  }

  /** Whether the terminal owes us a cursor position report. */
  get awaitsCursorReport(): boolean {
    return this.conversation.queries.awaitsCursorReport || this.screen.updater.awaitsCursorReport;
  }

  protected get hearsAnswers(): boolean {
    return this.conversation.queries.isAllowed && this.connection.inlet?.isAttached === true;
  }

  on<Event extends TerminalEvent>(event: Event, listener: TerminalListener<Event>): () => void {
    return this.events.on(event, listener);
  }

  /** Sends the mode changes that are due and `frame`, in one write. `frame` may then be reused. */
  sendFrame(frame: Uint8Array): void {
    if (this.plain || !this.isActive) return;
    const bytes = this.conversation.introduce(frame, this.isHeld);
    if (this.connection.send(bytes)) this.events.emit("frame", bytes.length);
  }

  /**
   * Where the locale leaves the width of ambiguous characters in doubt, asks now and waits: text
   * that a program has put in its cells cannot be given more of them later.
   */
  learnWidths(): void {
    const { connection, conversation, features } = this;
    if (features.ambiguousWidth !== undefined || !conversation.queries.isAllowed) return;
    connection.holdUnreadInput();
    const inlet = connection.drainableInlet();
    if (inlet === null) return;
    this.sendFrame(new Uint8Array());
    this.lease.feedSoon(conversation.queries.awaitReplies(inlet));
  }

  /** Sends the mode changes that are due, unless the first frame is still to come and take them. */
  flushModes(): void {
    if (this.conversation.hasBegun && !this.isCongested) this.sendFrame(new Uint8Array());
  }

  /** Puts questions, if the replies would be read, and tells whether it did. "reply" follows. */
  ask(questions: string): boolean {
    const { hasBegun, queries } = this.conversation;
    const mayAsk = this.isHeld && hasBegun && this.hearsAnswers && this.answersQueries;
    if (mayAsk) this.write(questions + queries.fence());
    return mayAsk;
  }

  /** Sends text, or bytes, as they are. */
  write(data: Uint8Array | string): void {
    this.connection.send(typeof data === "string" ? this.encode(data) : data);
  }

  /** Shows a program's own output, which may hold commands. */
  print(text: string): void {
    this.printer.print(text);
  }

  /** Puts `text` on the user's clipboard by every way there is, since none says that it worked. */
  copy(text: string): void {
    const takesSequence = this.isXtermLike || this.entry.sequence("Ms") !== "";
    if (takesSequence && this.isActive && !this.plain) this.write(copySequence(text));
    this.hostClipboard?.copy(text);
    this.events.emit("copy", text);
  }

  /** Takes an inline screen to the alternate screen, if the terminal has one, or back. */
  setInline(inline: boolean): void {
    const canSwitch = !this.plain && !this.isTranscript && this.modeOf("smcup", "rmcup") !== null;
    if (inline === this.inline || !canSwitch) return;
    const { updater } = this.screen;
    // A terminal keeps some modes for each screen, so the next frame enters them all again.
    if (this.isActive) this.write(updater.leave(true));
    if (this.isActive) this.write(Buffer.from(this.modes.leaveAll(), "latin1"));
    this.inline = inline;
    this.wishScreen();
    updater.startAfresh();
    if (inline) this.releaseHeldText();
  }

  /** Gives the updater the console text that is being held, to go before what is printed next. */
  releaseHeldText(): void {
    this.keeper?.release();
  }

  override setMouse(tracking: MouseTracking): void {
    super.setMouse(tracking);
    this.screen.updater.tracksInlineTop = tracking !== "off" && this.conversation.queries.isAllowed;
  }

  /** Gives the tty the shell's settings, and stops reading it, with the screen still up. */
  releaseInput(): void {
    if (!this.isActive) return;
    this.setKeypad(false);
    this.flushModes();
    this.conversation.settle();
    this.connection.release(false);
  }

  holdInput(): void {
    if (this.isActive) this.connection.hold();
  }

  /** Whether keys are wanted, and so whether waiting for them keeps the process alive. */
  setReading(on: boolean): void {
    this.connection.setReading(on);
  }

  /** Takes a sequence that the terminal sent and nobody typed. */
  handleReply(sequence: string): void {
    const { updater } = this.screen;
    const row = /^\x1b\[(\d+);\d+R$/.exec(sequence)?.[1];
    const answersProbe = this.conversation.queries.hear(sequence);
    if (row !== undefined && !answersProbe) updater.reportCursorRow(Number(row) - 1);
    if (isSchemeReport(sequence) && this.watchesColorScheme) this.write(ASK_BACKGROUND);
    this.reviewWishes();
    this.flushModes();
    this.events.emit("reply", sequence);
    this.events.emit("features");
    // Replies come in a burst, and one repaint does for them all.
    if (updater.isOutdated) queueMicrotask(() => updater.isOutdated && this.repaint());
  }

  /** Raises `signal` as its key would, if this is the process's terminal. Tells whether it did. */
  interrupt(signal: KeySignal): boolean {
    if (!this.connection.canRaise(signal)) return false;
    raise(signal, this.connection.inlet?.device?.isControlling === true);
    return true;
  }

  /** Does what the event loop would for this terminal, while a program keeps that waiting. */
  poll(): void {
    const { inlet, outlet } = this.connection;
    if (outlet.isCongested) {
      outlet.flush(0);
      if (!outlet.isCongested) this.repaint();
    }
    this.size.drag.poll();
    if (this.screen.keyboard.hasListeners) return;
    inlet?.poll();
    if (this.isActive) this.size.refresh();
    if (this.connection.isLost) this.lease.closeLost();
  }

  /** A `poll` that is cheap enough for every frame. */
  keepUp(): void {
    this.connection.outlet.flush(0);
    if (!this.isHeld || performance.now() < this.nextPollAt) return;
    this.nextPollAt = performance.now() + POLL_INTERVAL_MS;
    this.poll();
  }

  /** Hands the terminal back, as `endwin` does. The next update takes it again. */
  leave(): void {
    this.lease.leave();
  }

  /** Takes the terminal again. The next frame restores the modes and paints everything. */
  resume(): void {
    this.lease.resume();
  }

  /** Sends a frame now: that of whoever listens for "repaint", or else what `newscr` holds. */
  repaint(): void {
    if (!this.isActive) return;
    this.keeper?.handOver();
    if (!this.events.emit("repaint")) this.screen.updater.update();
  }

  /** Paints everything again, for when another program has written over the screen. */
  redraw(): void {
    if (!this.isActive || this.plain) return;
    // Frames in UTF-8 never leave the alternate character set, as they never enter it.
    this.write(this.entry.sequence("rmacs"));
    this.screen.updater.invalidate();
    this.repaint();
  }

  /** Lends the terminal to `task`, such as an editor, and repaints after, even if that fails. */
  suspend<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    return this.lease.suspend(task);
  }

  /** Hands the terminal back for good, and lets go of the streams and the process. */
  close(): void {
    this.lease.close();
  }

  private wishScreen(): void {
    this.modes.wish("screen", this.inline ? MAIN_SCREEN : this.modeOf("smcup", "rmcup"));
  }
}
