import { copySequence, HostClipboard } from "./clipboard.js";
import { ASK_BACKGROUND, isSchemeReport } from "./color-scheme.js";
import { holdsCommand } from "./commands.js";
import { Connection } from "./connection.js";
import { ConsoleKeeper } from "./console-keeper.js";
import { Conversation } from "./conversation.js";
import { Device } from "./device.js";
import { type TerminalEvent, TerminalEvents, type TerminalListener } from "./events.js";
import type { TerminalOptions } from "./options.js";
import { PROBE_ROWS } from "./probes.js";
import {
  hangUp,
  ignoreKeySignals,
  type KeySignal,
  raise,
  setOccupancy,
  setTenancy,
  type Tenant,
  windDown,
} from "./process-hooks.js";
import { Queries } from "./queries.js";
import { ResizeDrag } from "./resize-drag.js";
import { refreshSize } from "./runtime.js";
import { measure } from "./size.js";
import { listen } from "./streams.js";
import type { TerminalOwner } from "./terminal-owner.js";
import { type MouseTracking, Wishes } from "./wishes.js";

const POLL_INTERVAL_MS = 100;
/** Holds the place of the alternate screen, which has to be entered before any other mode. */
const MAIN_SCREEN = { enter: "", leave: "" };

/** A screen's terminal: it is taken, drawn on, lent out, and always handed back. */
export class Terminal extends Wishes {
  inline: boolean;
  readonly plain: boolean;
  readonly isTranscript: boolean;
  readonly connection: Connection;
  readonly drag: ResizeDrag = new ResizeDrag(() => this.endDrag());
  rows: number;
  columns: number;
  /** Whether commands in what the process writes go out as `print` sends them, or are dropped. */
  passesCommands = false;

  private state: "active" | "leaving" | "left" | "closed" = "left";
  private nextPollAt = performance.now() + POLL_INTERVAL_MS;
  private suspensions = 0;
  private resumesAfterSuspension = false;
  /** While set, a frame is taken however congested the output is: it is the last. */
  private isFinishing = false;
  private isRepaintDue = false;
  private readonly events = new TerminalEvents();
  private readonly conversation: Conversation;
  private readonly keeper: ConsoleKeeper | null;
  private readonly hostClipboard: HostClipboard | null;
  private readonly stopListening: () => void;

  constructor(
    private readonly screen: TerminalOwner,
    private readonly options: TerminalOptions,
  ) {
    const { type, output, env, inline = false, plain = false } = options;
    super(type ?? env.TERM, env, Device.behind(output) !== null);
    this.inline = inline;
    this.plain = plain;
    this.isTranscript = options.transcript === true;
    [this.rows, this.columns] = this.measure();
    const connection = new Connection(options, this.features.utf8, {
      received: (chunk) => screen.keyboard.feed(chunk),
      ended: () => screen.keyboard.end(),
      echoed: () => this.redraw(),
      drained: () => this.repaint(),
      // This may be the middle of a frame.
      lost: () => queueMicrotask(() => this.closeLost()),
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
    this.stopListening = listen(output, { resize: () => this.followSize() });
    this.wishScreen();
    this.take();
  }

  /** In program mode: false after `endwin`, while suspended or stopped, and once closed. */
  get isActive(): boolean {
    return this.state === "active" || this.state === "leaving";
  }

  get isSuspended(): boolean {
    return this.suspensions > 0;
  }

  get isClosed(): boolean {
    return this.state === "closed";
  }

  /** Whether frames should be held back. "repaint" follows when that ends. */
  get isCongested(): boolean {
    return (this.connection.outlet.isCongested || this.drag.isOn) && !this.isFinishing;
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
    const bytes = this.conversation.introduce(frame, this.state === "active");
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
    this.feedSoon(conversation.queries.awaitReplies(inlet));
  }

  /** Sends the mode changes that are due, unless the first frame is still to come and take them. */
  flushModes(): void {
    if (this.conversation.hasBegun && !this.isCongested) this.sendFrame(new Uint8Array());
  }

  /** Puts questions, if the replies would be read, and tells whether it did. "reply" follows. */
  ask(questions: string): boolean {
    const { hasBegun, queries } = this.conversation;
    const mayAsk = this.state === "active" && hasBegun && this.hearsAnswers && this.answersQueries;
    if (mayAsk) this.write(questions + queries.fence());
    return mayAsk;
  }

  /** Sends text, or bytes, as they are. */
  write(data: Uint8Array | string): void {
    this.connection.send(typeof data === "string" ? this.encode(data) : data);
  }

  /**
   * A program's own output. Text is printed as the console's is. What holds a command goes out as
   * it is, from where an inline frame began, and all is then painted again.
   */
  print(text: string): void {
    const { updater } = this.screen;
    if (!this.isActive || this.plain) {
      this.write(text);
      return;
    }
    this.releaseHeldText();
    if (!holdsCommand(text)) {
      updater.printAbove(text);
    } else if (this.inline) {
      if (this.conversation.hasBegun) this.write(updater.leave(true));
      this.write(updater.takePrinted());
      this.write(text);
    } else {
      this.write(text);
      updater.invalidate();
    }
    if (this.isRepaintDue) return;
    this.isRepaintDue = true;
    queueMicrotask(() => {
      this.isRepaintDue = false;
      this.repaint();
    });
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
    const wasProbes = this.conversation.queries.hear(sequence);
    if (row !== undefined && !wasProbes) updater.reportCursorRow(Number(row) - 1);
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
    this.drag.poll();
    if (this.screen.keyboard.hasListeners) return;
    inlet?.poll();
    if (this.isActive) refreshSize(this.options.output);
    if (this.connection.isLost) this.closeLost();
  }

  /** A `poll` that is cheap enough for every frame. */
  keepUp(): void {
    this.connection.outlet.flush(0);
    if (this.state !== "active" || performance.now() < this.nextPollAt) return;
    this.nextPollAt = performance.now() + POLL_INTERVAL_MS;
    this.poll();
  }

  /** Hands the terminal back, as `endwin` does. The next update takes it again. */
  leave(): void {
    this.resumesAfterSuspension = false;
    const typedAhead = this.handBack(false);
    // With a listener, a signal would have to wait for the event loop.
    setTenancy(this.tenant, false);
    // `endwin(); refresh();` should not cost a key.
    this.feedSoon(typedAhead);
  }

  /** Takes the terminal again. The next frame restores the modes and paints everything. */
  resume(): void {
    if (this.state !== "left" || this.isSuspended) return;
    this.take();
    this.screen.updater.invalidate();
    refreshSize(this.options.output);
    this.followSize();
    // The replies that were read on the way out may have taught us something.
    this.events.emit("features");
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
  async suspend<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    const takeBack = this.lend();
    const heedSignals = this.connection.isOwn && !this.plain ? ignoreKeySignals() : undefined;
    try {
      return await task();
    } finally {
      heedSignals?.();
      takeBack();
    }
  }

  /** Hands the terminal back for good, and lets go of the streams and the process. */
  close(): void {
    if (this.isClosed) return;
    const { keyboard } = this.screen;
    try {
      const typedAhead = this.handBack(true);
      this.write(this.screen.updater.takePrinted());
      if (keyboard.isPassingOn) keyboard.feed(Buffer.from(typedAhead, "latin1"));
    } finally {
      this.state = "closed";
      this.stopListening();
      this.connection.close();
      setTenancy(this.tenant, false);
      keyboard.end();
    }
  }

  private readonly tenant: Tenant = {
    exit: () => {
      this.isFinishing = true;
      try {
        this.events.emit("exit");
      } finally {
        this.close();
      }
    },
    stop: () => this.lend(),
    receive: (typedAhead) => this.screen.keyboard.feed(typedAhead),
    recover: () => {
      this.connection.inlet?.reassert();
      // The shell has moved the cursor, so an inline frame is out of reach.
      this.lend(false)();
    },
  };

  private feedSoon(typedAhead: string): void {
    if (typedAhead === "") return;
    queueMicrotask(() => {
      if (this.isActive) this.screen.keyboard.feed(Buffer.from(typedAhead, "latin1"));
    });
  }

  private wishScreen(): void {
    this.modes.wish("screen", this.inline ? MAIN_SCREEN : this.modeOf("smcup", "rmcup"));
  }

  private take(): void {
    this.state = "active";
    this.connection.hold();
    this.keeper?.start();
    const { isOwn, device } = this.connection;
    if (isOwn || device !== null) setTenancy(this.tenant, true);
    if (isOwn) setOccupancy(this.tenant, !this.plain);
  }

  /** Hands the terminal back and keeps frames off it, until the returned function is called. */
  private lend(erases = true): () => void {
    this.resumesAfterSuspension ||= this.isActive;
    this.handBack(false, erases);
    this.suspensions++;
    return () => {
      if (--this.suspensions > 0 || !this.resumesAfterSuspension) return;
      this.resumesAfterSuspension = false;
      this.resume();
      this.repaint();
    };
  }

  /** Returns the input that was read on the way out. With `erases`, an inline frame goes. */
  private handBack(forGood: boolean, erases = false): string {
    if (this.state !== "active") return "";
    const { connection, keeper } = this;
    this.state = "leaving";
    let typedAhead = "";
    try {
      this.finishDrawing();
    } finally {
      typedAhead = this.leaveModes(erases);
      this.state = "left";
      connection.release(forGood);
      setOccupancy(this.tenant, false);
      this.write(this.screen.updater.takePrinted());
      this.write(keeper?.stop() ?? "");
      connection.flush();
    }
    return typedAhead;
  }

  /** Sends the frame that congestion was holding back, and the text that goes above it. */
  private finishDrawing(): void {
    const { outlet, isLost } = this.connection;
    const wasFinishing = this.isFinishing;
    this.isFinishing = true;
    try {
      this.drag.end();
      this.keeper?.handOver();
      if (outlet.isCongested && !isLost) {
        this.events.emit("repaint");
        this.screen.updater.update();
      }
      this.keeper?.send();
      this.events.emit("leave");
    } finally {
      this.isFinishing = wasFinishing;
    }
  }

  /** Undoes every mode, and then reads what the terminal sent before it heard of that. */
  private leaveModes(erases: boolean): string {
    const { updater } = this.screen;
    if (!this.conversation.hasBegun) return "";
    const { awaitsCursorReport } = updater;
    const typedAhead = this.conversation.end(
      this.encode(updater.leave(erases)),
      awaitsCursorReport,
    );
    this.reviewWishes();
    return typedAhead;
  }

  private repaint(): void {
    if (!this.isActive) return;
    this.keeper?.handOver();
    if (!this.events.emit("repaint")) this.screen.updater.update();
  }

  private measure(): [rows: number, columns: number] {
    const { sizeFrom = ["stream", "environment"], output } = this.options;
    return measure(sizeFrom, output, this.env, this.entry);
  }

  private followSize(): void {
    const [rows, columns] = this.measure();
    if (!this.isActive || (rows === this.rows && columns === this.columns)) return;
    this.rows = rows;
    this.columns = columns;
    const { isOwn, device } = this.connection;
    const rewraps = this.answersQueries && this.features.traits.onResize === "rewraps";
    if (this.inline && rewraps && (isOwn || device !== null)) this.drag.noteResize();
    this.screen.followTerminal();
    this.events.emit("resize");
  }

  /** The size may be back where it was, and rows lost all the same, so all is painted again. */
  private endDrag(): void {
    if (this.state === "active") refreshSize(this.options.output);
    this.redraw();
  }

  private closeLost(): void {
    if (this.isClosed) return;
    const { isOwn, device } = this.connection;
    this.close();
    try {
      this.events.emit("close");
    } finally {
      if (isOwn && device === null) windDown();
      else if (isOwn) hangUp();
    }
  }
}
