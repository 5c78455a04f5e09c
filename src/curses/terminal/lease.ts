import type { ConsoleKeeper } from "./console-keeper.js";
import type { Conversation } from "./conversation.js";
import type { TerminalEvents } from "./events.js";
import {
  hangUp,
  ignoreKeySignals,
  setOccupancy,
  setTenancy,
  type Tenant,
  windDown,
} from "./process-hooks.js";
import type { Terminal } from "./terminal.js";
import type { TerminalOwner } from "./terminal-owner.js";

/** A screen's hold on its terminal: it takes it, lends it out, and always hands it back. */
export class Lease implements Tenant {
  state: "active" | "leaving" | "left" | "closed" = "left";
  /** While set, a frame is taken however congested the output is: it is the last. */
  isFinishing = false;
  private suspensions = 0;
  private resumesAfterSuspension = false;

  constructor(
    private readonly terminal: Terminal,
    private readonly screen: TerminalOwner,
    private readonly conversation: Conversation,
    private readonly events: TerminalEvents,
    private readonly keeper: ConsoleKeeper | null,
  ) {}

  get isSuspended(): boolean {
    return this.suspensions > 0;
  }

  take(): void {
    const { connection, plain } = this.terminal;
    this.state = "active";
    connection.hold();
    this.keeper?.start();
    if (connection.isOwn || connection.device !== null) setTenancy(this, true);
    if (connection.isOwn) setOccupancy(this, !plain);
  }

  leave(): void {
    this.resumesAfterSuspension = false;
    const typedAhead = this.handBack(false);
    // With a listener, a signal would have to wait for the event loop.
    setTenancy(this, false);
    // `endwin(); refresh();` should not cost a key.
    this.feedSoon(typedAhead);
  }

  resume(): void {
    if (this.state !== "left" || this.isSuspended) return;
    this.take();
    this.screen.updater.invalidate();
    this.terminal.size.refresh();
    this.terminal.size.follow();
    // The replies that were read on the way out may have taught us something.
    this.events.emit("features");
  }

  async suspend<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    const { connection, plain } = this.terminal;
    const takeBack = this.lend();
    const heedSignals = connection.isOwn && !plain ? ignoreKeySignals() : undefined;
    try {
      return await task();
    } finally {
      heedSignals?.();
      takeBack();
    }
  }

  close(): void {
    if (this.state === "closed") return;
    const { terminal } = this;
    const { keyboard, updater } = this.screen;
    try {
      const typedAhead = this.handBack(true);
      terminal.write(updater.takePrinted());
      if (keyboard.isPassingOn) keyboard.feed(Buffer.from(typedAhead, "latin1"));
    } finally {
      this.state = "closed";
      terminal.size.stopWatching();
      terminal.connection.close();
      setTenancy(this, false);
      keyboard.end();
    }
  }

  /** Closes a terminal that has gone away. If it was the process's own, the process follows. */
  closeLost(): void {
    if (this.state === "closed") return;
    const { isOwn, device } = this.terminal.connection;
    this.close();
    try {
      this.events.emit("close");
    } finally {
      if (isOwn && device === null) windDown();
      else if (isOwn) hangUp();
    }
  }

  /** Gives the keyboard keys that were read along with replies, if the terminal is ours by then. */
  feedSoon(typedAhead: string): void {
    if (typedAhead === "") return;
    queueMicrotask(() => {
      if (this.terminal.isActive) this.receive(Buffer.from(typedAhead, "latin1"));
    });
  }

  exit(): void {
    this.isFinishing = true;
    try {
      this.events.emit("exit");
    } finally {
      this.close();
    }
  }

  stop(): () => void {
    return this.lend();
  }

  receive(typedAhead: Uint8Array): void {
    this.screen.keyboard.feed(typedAhead);
  }

  recover(): void {
    this.terminal.connection.inlet?.reassert();
    // The shell has moved the cursor, so an inline frame is out of reach.
    this.lend(false)();
  }

  /** Hands the terminal back and keeps frames off it, until the returned function is called. */
  private lend(erases = true): () => void {
    this.resumesAfterSuspension ||= this.terminal.isActive;
    this.handBack(false, erases);
    this.suspensions++;
    return () => {
      if (--this.suspensions > 0 || !this.resumesAfterSuspension) return;
      this.resumesAfterSuspension = false;
      this.resume();
      this.terminal.repaint();
    };
  }

  /** Returns the input that was read on the way out. With `erases`, an inline frame goes. */
  private handBack(forGood: boolean, erases = false): string {
    if (this.state !== "active") return "";
    const { terminal } = this;
    this.state = "leaving";
    let typedAhead = "";
    try {
      this.finishDrawing();
    } finally {
      typedAhead = this.leaveModes(erases);
      this.state = "left";
      terminal.connection.release(forGood);
      setOccupancy(this, false);
      terminal.write(this.screen.updater.takePrinted());
      terminal.write(this.keeper?.stop() ?? "");
      terminal.connection.flush();
    }
    return typedAhead;
  }

  /** Sends the frame that congestion was holding back, and the text that goes above it. */
  private finishDrawing(): void {
    const { outlet, isLost } = this.terminal.connection;
    const wasFinishing = this.isFinishing;
    this.isFinishing = true;
    try {
      this.terminal.size.drag.end();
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
    const { terminal, conversation } = this;
    const { updater } = this.screen;
    if (!conversation.hasBegun) return "";
    const { awaitsCursorReport } = updater;
    const typedAhead = conversation.end(terminal.encode(updater.leave(erases)), awaitsCursorReport);
    terminal.reviewWishes();
    return typedAhead;
  }
}
