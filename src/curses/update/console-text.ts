import { ConsoleLine } from "./console-line.js";
import { ConsoleStyle } from "./console-style.js";

const TAB_WIDTH = 8;
/** A sequence that is still unfinished at this length never was one. */
const LONGEST_SEQUENCE = 4096;

/** Printable text; a control sequence; a command string; another escape sequence; or a control. */
const TOKEN =
  /([^\0-\x1f\x7f-\x9f]+)|\x1b\[([0-?]*[ -/]*)([@-~])|\x1b[\]PX^_][^\x07\x1b\n]*(?:\x07|\x1b\\)|\x1b[ -/]*[0-~]|./gs;
/** The start of a sequence whose end may come with the next write. */
const UNFINISHED = /\x1b(?:\[[0-?]*[ -/]*|[\]PX^_][^\x07\x1b\n]*\x1b?|[ -/]*)$/;

/** Who shows the lines. */
export interface ConsoleViewer {
  readonly rows: number;
  readonly columns: number;
  /** The line at `index` is about to change or go. */
  changing(index: number): void;
  /** There are more lines than a screen holds: the first must be taken out. */
  overflowed(): void;
}

/**
 * A program's latest console output, as a terminal of its own would show it. Controls move and
 * erase within these lines alone, and none is passed on.
 */
export class ConsoleText {
  /** The last has had no newline yet. */
  readonly lines: ConsoleLine[] = [new ConsoleLine()];
  /** The cursor: the index of a line, and the columns from its start. */
  private index = 0;
  private offset = 0;
  /** Text has just filled a row, and the cursor is still on that row. */
  private isAtEdge = false;
  private unfinished = "";
  private readonly style = new ConsoleStyle();

  constructor(private readonly viewer: ConsoleViewer) {}

  write(more: string): void {
    const text = this.unfinished + more;
    this.unfinished = UNFINISHED.exec(text.slice(-LONGEST_SEQUENCE))?.[0] ?? "";
    const whole = text.slice(0, text.length - this.unfinished.length);
    for (const [token, printable, parameters, final] of whole.matchAll(TOKEN)) {
      if (printable !== undefined) this.print(printable);
      else if (final === undefined) this.control(token);
      else if (/^[\d;:]{0,256}$/.test(parameters)) this.command(parameters, final);
    }
  }

  /** Takes out the first line, which no control can reach from then on. */
  takeFirst(): ConsoleLine {
    const [first] = this.lines.splice(0, 1);
    if (this.lines.length === 0) this.lines.push(new ConsoleLine());
    if (this.index > 0) this.index--;
    else this.moveTo(0, 0);
    return first;
  }

  /** Where the cursor's row starts within its line. */
  private get rowStart(): number {
    const { columns } = this.viewer;
    return Math.floor((this.offset - Number(this.isAtEdge)) / columns) * columns;
  }

  private get column(): number {
    return this.offset - Number(this.isAtEdge) - this.rowStart;
  }

  private print(text: string): void {
    this.viewer.changing(this.index);
    this.offset = this.lines[this.index].write(this.offset, text, this.style.parameters);
    this.isAtEdge = this.offset > 0 && this.offset % this.viewer.columns === 0;
  }

  private control(token: string): void {
    if (token === "\n") this.moveDown(1, 0);
    else if (token === "\r") this.moveToColumn(0);
    else if (token === "\b") this.moveToColumn(this.column - 1);
    else if (token === "\t") this.tab();
    else if (token === "\x1bc") this.eraseScreen(2);
  }

  private command(parameters: string, final: string): void {
    const [first = 0, second = 0] = parameters.split(";").map((n) => Number.parseInt(n, 10) || 0);
    const count = Math.max(first, 1);
    const rows = Math.min(count, this.viewer.rows);
    if (final === "m") this.style.apply(parameters);
    else if (final === "A" || final === "F") this.moveUp(rows, final === "A" ? this.column : 0);
    else if (final === "B" || final === "E") this.moveDown(rows, final === "B" ? this.column : 0);
    else if (final === "C") this.moveToColumn(this.column + count);
    else if (final === "D") this.moveToColumn(this.column - count);
    else if (final === "G") this.moveToColumn(count - 1);
    else if (final === "K") this.eraseRow(first);
    else if (final === "J") this.eraseScreen(first);
    else if (final === "H" || final === "f") {
      this.moveTo(0, 0);
      this.moveDown(rows - 1, second - 1);
    }
  }

  /** Goes on past the edge, so that the text after a tab never overwrites the text before. */
  private tab(): void {
    this.moveTo(this.index, this.offset + TAB_WIDTH - (this.offset % TAB_WIDTH));
  }

  private moveTo(index: number, offset: number): void {
    this.index = index;
    this.offset = offset;
    this.isAtEdge = false;
  }

  private moveToColumn(column: number): void {
    this.moveTo(this.index, this.rowStart + Math.max(0, Math.min(column, this.viewer.columns - 1)));
  }

  private moveUp(rows: number, column: number): void {
    const { lines, viewer } = this;
    for (let row = 0; row < rows; row++) {
      const { index, rowStart } = this;
      if (rowStart > 0) this.moveTo(index, rowStart - 1);
      else if (index > 0) this.moveTo(index - 1, Math.max(0, lines[index - 1].width - 1));
    }
    this.moveToColumn(column);
    // Lines that were erased on the way up take no room.
    while (lines.length - 1 > this.index && lines.at(-1)?.width === 0) {
      viewer.changing(lines.length - 1);
      lines.pop();
    }
  }

  private moveDown(rows: number, column: number): void {
    const { lines, viewer } = this;
    for (let row = 0; row < rows; row++) {
      const nextRow = this.rowStart + viewer.columns;
      if (nextRow < lines[this.index].width) this.moveTo(this.index, nextRow);
      else this.moveTo(this.index + 1, 0);
      if (this.index === lines.length) lines.push(new ConsoleLine());
      while (lines.length > viewer.rows + 1) viewer.overflowed();
    }
    this.moveToColumn(column);
  }

  /** `part` is 0 for the right of the cursor, 1 for its left and 2 for both. */
  private eraseRow(part: number): void {
    const { index, offset, rowStart, viewer } = this;
    const from = part === 0 ? offset : rowStart;
    if (from >= this.lines[index].width) return;
    viewer.changing(index);
    this.lines[index].erase(from, part === 1 ? offset + 1 : rowStart + viewer.columns);
  }

  /** `part` is 0 for what follows the cursor and 2 for all. The scrollback, 3, is never erased. */
  private eraseScreen(part: number): void {
    if (part === 2) this.moveTo(0, 0);
    else if (part !== 0) return;
    this.viewer.changing(this.index);
    this.lines.length = this.index + 1;
    this.lines[this.index].erase(this.offset, Number.POSITIVE_INFINITY);
  }
}
