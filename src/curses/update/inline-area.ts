import { CELL_WORDS } from "../cells/cell.js";
import type { Grid } from "../cells/grid.js";
import { type Sheet, UNCHANGED } from "../cells/sheet.js";
import { ByteBuffer } from "./byte-buffer.js";
import { harmlessLines } from "./console-text.js";
import type { FramePainter } from "./frame-painter.js";
import { type FrameWriter, PAIR_0_BLANK } from "./frame-writer.js";
import { InlineLocator } from "./inline-locator.js";
import { IMPOSSIBLE } from "./output-capabilities.js";
import { fillWith, markStale } from "./rows.js";

const NEW_LINE = "\r\n";

/** The rows below the prompt that an inline screen lives in. It only ever moves relative to them. */
export class InlineArea {
  readonly locator: InlineLocator;
  /** For each row on the terminal, the columns written; empty until the area is opened. */
  private readonly lengths: number[] = [];
  private columns = 0;
  private grid: Grid | null = null;
  private readonly above = new ByteBuffer();

  constructor(
    private readonly writer: FrameWriter,
    private readonly painter: FramePainter,
  ) {
    this.locator = new InlineLocator(writer);
  }

  /** Gives the area the screen's height, and prints what waits above it. True if it was erased. */
  prepare(repaints: boolean): boolean {
    const { writer, lengths } = this;
    const { columns, lines, newscr, terminal } = writer.screen;
    const restarts = repaints || this.above.length > 0 || columns !== this.columns;
    if (lengths.length === 0) this.open();
    else if (restarts) this.returnToTop();
    if (restarts) this.restart();
    this.columns = columns;
    this.setHeight(Math.min(lines, terminal.rows));
    this.checkResizedRows();
    for (let y = 0; y < writer.rows; y++) {
      if (newscr.firstChanged[y] !== UNCHANGED) lengths[y] = this.lengthOf(newscr.grid.read(y));
    }
    return restarts;
  }

  /**
   * Erases whole each row that is about to get shorter. Terminals disagree on the length of a
   * partly erased row, and `returnToTop` has to know it.
   */
  trimRows(): void {
    const { writer } = this;
    const { capabilities, cursor, out, screen } = writer;
    const { columns, curscr, newscr } = screen;
    for (let y = 0; y < writer.rows; y++) {
      if (newscr.firstChanged[y] === UNCHANGED) continue;
      if (this.lengths[y] >= this.lengthOf(curscr.grid.read(y))) continue;
      if (capabilities.eraseRight === "") continue;
      cursor.moveTo(y, 0);
      writer.prepareToErase(PAIR_0_BLANK, 0);
      out.sequence(capabilities.eraseRight);
      fillWith(curscr.grid.write(y), 0, columns, writer.erased, 0);
      newscr.touch(y, 0, columns - 1);
    }
  }

  /** Some terminals take the cursor to be below all that they rewrap, so a free one waits there. */
  park(): void {
    this.writer.cursor.moveTo(this.writer.rows - 1, 0);
  }

  /** Moves to a fresh line below the last frame, where the next one will start. */
  close(): void {
    const { writer, lengths } = this;
    const isEmpty = lengths.length === 0 || (lengths.length === 1 && lengths[0] === 0);
    if (lengths.length > 0) this.park();
    if (!isEmpty) writer.out.sequence(NEW_LINE);
    writer.out.append(this.above.take());
    lengths.length = 0;
    this.locator.lose();
  }

  printText(text: string): void {
    const { charset } = this.writer.screen.terminal.features;
    this.above.append(harmlessLines(text, charset));
  }

  /** Encodes the rows now, each as a screen of one row, with a pen that starts and ends plain. */
  printWindow(win: Sheet): void {
    const { writer } = this;
    const { cursor, out, rendition, rows, screen } = writer;
    const { y: cursorY, x: cursorX } = cursor;
    const width = Math.min(win.width, screen.columns);
    const wanted = new Int32Array(screen.columns * CELL_WORDS);
    const shown = new Int32Array(wanted.length);
    fillWith(wanted, 0, screen.columns, PAIR_0_BLANK, 0);
    writer.rows = 1;
    rendition.rereadColors();
    for (let y = 0; y < win.height; y++) {
      const row = win.grid.read(win.gridY + y);
      wanted.set(row.subarray(win.gridX * CELL_WORDS, (win.gridX + width) * CELL_WORDS));
      writer.prepareToErase(PAIR_0_BLANK, 0);
      fillWith(shown, 0, screen.columns, writer.erased, 0);
      cursor.assume(0, 0);
      this.painter.rows.paint(0, wanted, shown, 0, width);
      rendition.reset();
      out.sequence(NEW_LINE);
    }
    this.above.append(out.take());
    writer.rows = rows;
    cursor.assume(cursorY, cursorX);
  }

  /**
   * A row of spaces wraps only if the cursor was not in the first column, so text before it is
   * kept and no line is wasted, with no need to ask where it is.
   */
  private open(): void {
    const { capabilities, out, rendition, screen } = this.writer;
    // An answer that was owed when the terminal was last left has gone to another reader.
    this.locator.isAsking = false;
    rendition.reset();
    if (capabilities.wraps !== "never") {
      out.sequence(" ".repeat(screen.columns - (capabilities.wraps === "late" ? 0 : 1)));
    }
    out.sequence("\r");
  }

  private returnToTop(): void {
    const { capabilities, cursor, out, rendition } = this.writer;
    const distance = this.rewraps() ? this.rewrappedCursorRow() : cursor.y;
    rendition.reset();
    out.sequence("\r");
    if (distance > 0 && capabilities.up.cost(distance) < IMPOSSIBLE) {
      capabilities.up.put(out, distance);
    }
  }

  /** Nearly every terminal rewraps long rows when it narrows. Those that cut them say who they are. */
  private rewraps(): boolean {
    const { columns, terminal } = this.writer.screen;
    const name = terminal.entry.names[0];
    const isXterm = name.startsWith("xterm") && terminal.env.XTERM_VERSION !== undefined;
    return columns < this.columns && !isXterm && !/^(linux|vt\d|cons|st-|putty)/.test(name);
  }

  private rewrappedCursorRow(): number {
    const { cursor, screen } = this.writer;
    const { lengths } = this;
    let row = Math.floor(Math.max(0, Math.min(cursor.x, lengths[cursor.y] - 1)) / screen.columns);
    for (let y = 0; y < cursor.y; y++) row += Math.max(1, Math.ceil(lengths[y] / screen.columns));
    return row;
  }

  /** From the top of the area: erases it, prints what goes above, and starts again below that. */
  private restart(): void {
    const { writer } = this;
    const { capabilities, cursor, out, screen } = writer;
    cursor.assume(0, 0);
    writer.prepareToErase(PAIR_0_BLANK, 0);
    // Erasing from the very corner of the screen makes tmux copy it into the scrollback.
    out.sequence(capabilities.eraseRight);
    cursor.moveTo(0, Math.min(1, screen.columns - 1));
    out.sequence(capabilities.eraseBelow);
    cursor.moveTo(0, 0);
    out.append(this.above.take());
    this.painter.assumeErased(0);
    this.lengths.length = 1;
    this.lengths[0] = 0;
    this.grid = screen.curscr.grid;
    this.locator.lose();
  }

  private setHeight(height: number): void {
    const { writer, lengths } = this;
    const { capabilities, cursor, out, screen } = writer;
    writer.rows = height;
    if (height < lengths.length) {
      cursor.moveTo(height, 0);
      writer.prepareToErase(PAIR_0_BLANK, 0);
      out.sequence(capabilities.eraseBelow);
      lengths.length = height;
    } else if (height > lengths.length) {
      cursor.moveTo(lengths.length - 1, 0);
      writer.prepareToErase(PAIR_0_BLANK, 0);
      cursor.feedLines(height - lengths.length);
      cursor.assume(height - 1, 0);
      for (let y = lengths.length; y < height; y++) {
        lengths.push(0);
        fillWith(screen.curscr.grid.write(y), 0, screen.columns, writer.erased, 0);
        screen.newscr.touch(y, 0, screen.columns - 1);
      }
      this.locator.grow();
    }
  }

  /** A screen that shrank and grew again between frames has forgotten rows that still show. */
  private checkResizedRows(): void {
    const { columns, curscr, newscr } = this.writer.screen;
    if (curscr.grid === this.grid) return;
    this.grid = curscr.grid;
    this.lengths.forEach((length, y) => {
      if (length === this.lengthOf(curscr.grid.read(y))) return;
      markStale(curscr.grid.write(y), 0, columns);
      newscr.touch(y, 0, columns - 1);
    });
  }

  private lengthOf(row: Int32Array): number {
    let at = row.length;
    while (at > 0 && this.writer.rendition.isErasable(row, at - CELL_WORDS)) at -= CELL_WORDS;
    return at / CELL_WORDS;
  }
}
