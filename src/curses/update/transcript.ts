import { textWidth } from "../cells/width.js";
import { encodeText } from "../terminal/features.js";
import type { Terminal } from "../terminal/terminal.js";
import { ConsoleText, type ConsoleViewer } from "./console-text.js";

const CONTROLS = /[\0-\x1f\x7f-\x9f]/g;

/**
 * Output that is only ever appended, as speech needs it: nothing is erased or written over. The
 * last line stays open, to hold the cursor and to grow.
 */
export class Transcript implements ConsoleViewer {
  /** The last line, while no newline has ended it. */
  openLine: string | null = null;
  /** How many columns the cursor is short of the end of the open line. */
  private behind = 0;
  private unsent = "";
  private readonly console = new ConsoleText(this);

  constructor(private readonly terminal: Terminal) {}

  get rows(): number {
    return this.terminal.rows;
  }

  get columns(): number {
    return this.terminal.columns;
  }

  /** The columns from the start of the last line to the cursor. */
  get cursorColumn(): number {
    return textWidth(this.openLine ?? "") - this.behind;
  }

  /** Begins a new line with `text`. */
  add(text: string): void {
    this.terminal.releaseHeldText();
    this.endLine();
    this.openLine = text.replace(CONTROLS, " ");
    this.unsent += this.openLine;
  }

  /** Adds `text` to the open line. Tells whether it could. */
  extend(text: string): boolean {
    if (this.openLine === null || !this.moveCursor(0)) return false;
    const more = text.replace(CONTROLS, " ");
    this.openLine += more;
    this.unsent += more;
    return true;
  }

  /** Puts the cursor so many columns before the end of the open line. Tells whether it could. */
  moveCursor(behind: number): boolean {
    const { entry, plain } = this.terminal;
    const distance = behind - this.behind;
    if (this.openLine === null) return false;
    if (distance === 0) return true;
    const step = distance > 0 ? entry.sequence("cub1") || "\b" : entry.sequence("cuf1");
    // Where a line has wrapped, terminals disagree on what moving left does.
    if (plain || step === "" || textWidth(this.openLine) >= this.columns) return false;
    this.unsent += step.repeat(Math.abs(distance));
    this.behind = behind;
    return true;
  }

  /** Takes console text. A line that has had no newline waits, so a progress bar never ticks. */
  addText(text: string): void {
    this.console.write(text);
    while (this.console.lines.length > 1) this.overflowed();
  }

  /** Ends the open line, and adds console text that has had no newline as it stands. */
  finish(): void {
    if (this.console.lines[0].width > 0) this.overflowed();
    this.endLine();
  }

  /** Takes out what has yet to be written. */
  take(): Uint8Array {
    const bytes = encodeText(this.unsent, this.terminal.features.charset);
    this.unsent = "";
    return bytes;
  }

  changing(): void {}

  overflowed(): void {
    this.endLine();
    this.unsent += this.console.takeFirst().encode() + this.newline;
  }

  private get newline(): string {
    return this.terminal.plain ? "\n" : "\r\n";
  }

  private endLine(): void {
    if (this.openLine !== null) this.unsent += this.newline;
    this.openLine = null;
    this.behind = 0;
  }
}
