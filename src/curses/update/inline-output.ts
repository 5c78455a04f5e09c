import { encodeText } from "../terminal/features.js";
import type { Terminal } from "../terminal/terminal.js";
import { ByteBuffer } from "./byte-buffer.js";
import type { ConsoleLine } from "./console-line.js";
import { ConsoleText, type ConsoleViewer } from "./console-text.js";
import { resizingOf, rowsAfterResize, rowsFor, type WrittenLine } from "./rewrap.js";

/**
 * What goes above an inline frame: printed rows, and console text. The last lines of that text
 * stay open to change, as a progress bar needs, for as long as they are on the screen.
 */
export class InlineOutput implements ConsoleViewer {
  private readonly text = new ConsoleText(this);
  /** What is yet to be written, and can no longer change. It goes before the open lines. */
  private readonly final = new ByteBuffer();
  /** Those of the open lines, from the first on, that the terminal shows as they are. */
  private readonly shown: WrittenLine[] = [];
  /** The lines between those and the frame, which have changed and must be erased. */
  private stale: WrittenLine[] = [];

  constructor(private readonly terminal: Terminal) {}

  get rows(): number {
    return this.terminal.rows;
  }

  get columns(): number {
    return this.terminal.columns;
  }

  /** The rows just above the frame that have to be erased with it. */
  get staleRows(): number {
    return this.stale.reduce((sum, line) => sum + line.rows, 0);
  }

  addText(text: string): void {
    this.text.write(text);
  }

  /** Adds encoded rows. A line that has had no newline yet moves below them. */
  addRows(bytes: Uint8Array): void {
    this.changing(this.text.lines.length - 1);
    while (this.text.lines.length > 1) this.overflowed();
    this.final.append(bytes);
  }

  /** Makes every line final, even one that has had no newline. */
  finishText(): void {
    const { lines } = this.text;
    while (lines.length > 1 || lines[0].width > 0) this.overflowed();
  }

  changing(index: number): void {
    if (index < this.shown.length) this.stale.unshift(...this.shown.splice(index));
  }

  overflowed(): void {
    const line = this.text.takeFirst();
    if (this.shown.shift() === undefined) this.final.append(this.encode(line));
  }

  /** Where finished lines now are is uncertain, so they are left there. */
  followResize(): void {
    const { columns, shown, terminal, text } = this;
    this.changing(text.lines.length - 1);
    while (shown.length > 0) this.overflowed();
    this.stale = this.stale.map((line) => ({
      width: line.width,
      rows: rowsAfterResize(line, columns, resizingOf(terminal)),
    }));
  }

  /**
   * Makes final the lines that will not fit in the `room` rows that the frame leaves on the
   * screen. Tells whether there is anything to erase or write.
   */
  fitInto(room: number): boolean {
    const { lines } = this.text;
    const count = this.countToShow(room);
    this.changing(count);
    let first = count;
    for (let rows = 0; first > 0; first--) {
      rows += rowsFor(lines[first - 1].width, this.columns);
      if (rows > room) break;
    }
    const isBehind = this.shown.length < count || this.stale.length > 0;
    for (; first > 0; first--) this.overflowed();
    return isBehind || this.final.length > 0;
  }

  /** Writes what is due, once the stale rows have been erased. */
  writeTo(out: ByteBuffer, room: number): void {
    const { columns, shown, text } = this;
    this.stale = [];
    out.append(this.final.take());
    for (const line of text.lines.slice(shown.length, this.countToShow(room))) {
      const width = line.leastWidth;
      out.append(this.encode(line));
      shown.push({ width, rows: rowsFor(width, columns) });
    }
  }

  /** All that has not been written, for when there is no frame left to put it above. */
  takeRest(): Uint8Array {
    this.finishText();
    this.stale = [];
    return this.final.take();
  }

  /** An unfinished line with no room waits, or each change would leave a copy in the scrollback. */
  private countToShow(room: number): number {
    const { lines } = this.text;
    const { width } = lines[lines.length - 1];
    return width > 0 && rowsFor(width, this.columns) <= room ? lines.length : lines.length - 1;
  }

  private encode(line: ConsoleLine): Uint8Array {
    return encodeText(`${line.encode()}\r\n`, this.terminal.features.charset);
  }
}
