import { captureOutput } from "./capture.js";
import { holdsCommand } from "./commands.js";
import type { Connection } from "./connection.js";
import { CAPTURE_LIMIT, HeldText } from "./held-text.js";
import type { Terminal } from "./terminal.js";
import type { TerminalOwner } from "./terminal-owner.js";

/** Inline, this much text is sent at once rather than wait for the end of the turn. */
const BURST = 1 << 14;
/** How long a flood of text waits for a terminal that takes none, before text is dropped. */
const FLOOD_PATIENCE_MS = 100;

/** Keeps what the program prints off its screen: above it when inline, and otherwise for later. */
export class ConsoleKeeper {
  private readonly held = new HeldText();
  private stopCapturing: (() => void) | null = null;
  /** How much the updater has been handed since we last asked for a frame. */
  private unsent = 0;
  private isStalled = false;

  constructor(
    private readonly screen: TerminalOwner,
    private readonly terminal: Terminal,
    private readonly connection: Connection,
  ) {}

  start(): void {
    this.stopCapturing ??= captureOutput(
      (text) => this.keep(text),
      (device) => this.connection.drawsOn(device),
    );
  }

  /** Stops capturing, and returns the text that has not been shown. */
  stop(): string {
    this.stopCapturing?.();
    this.stopCapturing = null;
    return this.held.take();
  }

  /** Inline: hands the text to the updater, to go out with the next frame. */
  handOver(): void {
    const { terminal, screen } = this;
    if (!terminal.inline || terminal.isCongested) return;
    this.isStalled = false;
    const text = this.held.take();
    if (text === "") return;
    screen.updater.printAbove(text);
    if (this.unsent === 0) queueMicrotask(() => this.send());
    this.unsent += text.length;
    if (this.unsent > BURST) this.send();
  }

  /** Hands the text over whether or not a frame can follow, so that it keeps its place. */
  release(): void {
    if (this.held.length > 0) this.screen.updater.printAbove(this.held.take());
  }

  /** Sends what was handed over, unless the terminal has been left meanwhile. */
  send(): void {
    if (this.unsent === 0) return;
    this.unsent = 0;
    if (this.terminal.isActive) this.screen.update();
  }

  private keep(text: string): void {
    if (this.terminal.passesCommands && holdsCommand(text)) {
      this.terminal.print(text);
      return;
    }
    const isInline = this.terminal.inline;
    if (isInline && !this.isStalled && this.held.length + text.length > CAPTURE_LIMIT / 2) {
      this.terminal.size.drag.end();
      // A terminal that is merely slower than the program slows it down, and loses nothing.
      this.connection.outlet.flush(FLOOD_PATIENCE_MS);
      this.isStalled = this.connection.outlet.isCongested;
    }
    this.held.add(text);
    this.handOver();
  }
}
