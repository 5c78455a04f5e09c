import { textWidth, wrapText } from "react-curses";
import type { Document, Line } from "../text/document.js";
import type { Match } from "./search.js";

/** What is in the top left corner. */
export interface Position {
  /** The byte offset of the first line. */
  readonly offset: number;
  /** How many rows of that line, when it is wrapped, are above the top. */
  readonly row: number;
  readonly column: number;
}

export const ORIGIN: Position = { offset: 0, row: 0, column: 0 };

/** The arithmetic of scrolling: a document seen through so many rows and columns. */
export class Viewport {
  constructor(
    private readonly document: Document,
    readonly height: number,
    readonly width: number,
    readonly wraps: boolean,
  ) {}

  /** The position that has the last line at the bottom. */
  lastPage(column: number): Position {
    return this.up({ offset: this.document.end, row: 0, column }, this.height);
  }

  /** The nearest to `position` that there is, now that the text or the screen may have changed. */
  clamp({ offset, row, column }: Position): Position {
    const start = this.document.lineStart(offset);
    const top = { offset: start, row: Math.min(row, this.rowsAt(start) - 1), column };
    // The end is read only once it is in view, since reading it makes a pipe send more.
    const fillsScreen = this.down(top, this.height - 1).offset < this.document.end;
    return fillsScreen ? top : this.lastPage(column);
  }

  scroll(from: Position, rows: number): Position {
    if (rows < 0) return this.up(from, -rows);
    const to = this.down(from, rows);
    return to.offset < this.document.end ? this.clamp(to) : this.lastPage(to.column);
  }

  /** The lines that show from `position`. */
  lines({ offset, row }: Position): Line[] {
    const lines: Line[] = [];
    for (let start = offset, rows = -row; rows < this.height && start < this.document.end; ) {
      const line = this.document.line(start);
      lines.push(line);
      rows += this.rowsOf(line.text);
      start = line.end;
    }
    return lines;
  }

  /** The position that has `match` in its top row, scrolled sideways only if need be. */
  showing({ offset, index, length }: Match): Position {
    const { text } = this.document.line(offset);
    const row = this.rowsOf(text.slice(0, index + 1)) - 1;
    const isInView = this.wraps || textWidth(text.slice(0, index + length)) <= this.width;
    const column = isInView ? 0 : textWidth(text.slice(0, index)) - Math.floor(this.width / 4);
    return { offset, row, column: Math.max(0, column) };
  }

  private down({ offset, row, column }: Position, rows: number): Position {
    let start = offset;
    let left = row + rows;
    while (start < this.document.end) {
      const height = this.rowsAt(start);
      if (left < height) return { offset: start, row: left, column };
      left -= height;
      start = this.document.lineAfter(start);
    }
    return { offset: start, row: 0, column };
  }

  private up({ offset, row, column }: Position, rows: number): Position {
    let start = offset;
    let left = row - rows;
    while (left < 0 && start > this.document.start) {
      start = this.document.lineStart(start - 1);
      left += this.rowsAt(start);
    }
    return { offset: start, row: Math.max(0, left), column };
  }

  private rowsAt(offset: number): number {
    return this.wraps ? this.rowsOf(this.document.line(offset).text) : 1;
  }

  private rowsOf(text: string): number {
    return this.wraps ? wrapText(text, this.width, "hard").length : 1;
  }
}
