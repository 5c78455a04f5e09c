import type { FrameWriter } from "./frame-writer.js";

const ASK_CURSOR = "\x1b[6n";

/** Finds out which terminal row an inline screen starts on, which mouse reports need. */
export class InlineLocator {
  top: number | undefined;
  /** One question is out at a time, so a terminal that never answers is asked once. */
  isAsking = false;
  /** Our row that the cursor was on when asked; undefined if the area has moved since. */
  private askedRow: number | undefined;

  constructor(private readonly writer: FrameWriter) {}

  /** Adds the question to the frame, if the answer is neither known nor on its way. */
  ask(): void {
    if (this.top !== undefined || this.isAsking) return;
    this.writer.out.sequence(ASK_CURSOR);
    this.isAsking = true;
    this.askedRow = this.writer.cursor.y;
  }

  answer(terminalRow: number): void {
    if (!this.isAsking) return;
    this.isAsking = false;
    if (this.askedRow !== undefined) this.top = terminalRow - this.askedRow;
  }

  /** Growing past the bottom of the terminal scrolls the area up. */
  grow(): void {
    const { rows, screen } = this.writer;
    if (this.top !== undefined) this.top = Math.min(this.top, screen.terminal.rows - rows);
    this.askedRow = undefined;
  }

  lose(): void {
    this.top = undefined;
    this.askedRow = undefined;
  }
}
