import { CELL_WORDS } from "../cells/cell.js";
import type { Grid } from "../cells/grid.js";
import { UNCHANGED } from "../cells/sheet.js";
import type { FramePainter } from "./frame-painter.js";
import { type FrameWriter, PAIR_0_BLANK } from "./frame-writer.js";
import { Headroom } from "./headroom.js";
import { InlineLocator } from "./inline-locator.js";
import type { InlineOutput } from "./inline-output.js";
import { IMPOSSIBLE } from "./output-capabilities.js";
import {
  addedRows,
  type Climb,
  climbAfterResize,
  mayHaveOtherWidth,
  resizingOf,
} from "./rewrap.js";
import { fillWith, markStale } from "./rows.js";

const NEW_LINE = "\r\n";
const WRAP_ON = "\x1b[?7h";
const WRAP_OFF = "\x1b[?7l";
const REVERSE_WRAP_ON = "\x1b[?45h";
const REVERSE_WRAP_OFF = "\x1b[?45l";

/** The rows below the prompt that an inline screen lives in. It only ever moves relative to them. */
export class InlineArea {
  readonly locator: InlineLocator;
  /** For each row on the terminal, the columns written; empty until the area is opened. */
  private readonly lengths: number[] = [];
  /** The terminal's size when the area was last painted. */
  private size = { rows: 0, columns: 0 };
  private grid: Grid | null = null;
  /** Where in the frame's bytes wrapping was turned off, if it was. */
  private wrapOffAt: number | undefined;
  private readonly headroom = new Headroom();

  constructor(
    private readonly writer: FrameWriter,
    private readonly painter: FramePainter,
    private readonly output: InlineOutput,
  ) {
    this.locator = new InlineLocator(writer);
  }

  /** Whether following a resize will take the terminal's row for the area's first. */
  get needsTop(): boolean {
    const { cursor, rows, screen } = this.writer;
    return cursor.y < rows - 1 && resizingOf(screen.terminal) === "rewraps-around-cursor";
  }

  /** Gives the area the screen's height, and prints what waits above it. True if it was erased. */
  prepare(repaints: boolean): boolean {
    const { writer, lengths, output } = this;
    const { columns, lines, newscr, terminal } = writer.screen;
    const height = Math.min(lines, terminal.rows);
    const room = terminal.rows - height;
    const isResized = this.followResize();
    const restarts = output.fitInto(room) || repaints || isResized;
    if (lengths.length === 0) this.open();
    else if (restarts) this.returnToTop();
    if (restarts) {
      this.erase();
      if (isResized) this.keepHeadroom(height, room);
      output.writeTo(writer.out, room);
    }
    this.stopWrapping(isResized);
    this.size = { rows: terminal.rows, columns };
    this.setHeight(height);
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

  /** Call once the rows have been painted. */
  finish(): void {
    const { out } = this.writer;
    if (this.wrapOffAt === undefined) return;
    if (out.length === this.wrapOffAt + WRAP_OFF.length) out.length = this.wrapOffAt;
    else out.sequence(WRAP_ON);
  }

  /** Some terminals take the cursor to be below all that they rewrap, so a free one waits there. */
  park(): void {
    this.writer.cursor.moveTo(this.writer.rows - 1, 0);
  }

  /** Moves to a fresh line, where the next frame will start: below the last, or in its place. */
  close(erases: boolean): void {
    const { writer, lengths } = this;
    if (lengths.length > 0 && erases) {
      this.followResize();
      this.returnToTop();
      this.erase();
    }
    const isEmpty = lengths.length === 0 || (lengths.length === 1 && lengths[0] === 0);
    if (lengths.length > 0) writer.cursor.moveTo(lengths.length - 1, 0);
    if (!isEmpty) writer.out.sequence(NEW_LINE);
    writer.out.append(this.output.takeRest());
    lengths.length = 0;
    this.locator.lose();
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

  /** Takes the cursor to the first row after a resize. Tells whether there has been one. */
  private followResize(): boolean {
    const { lengths, locator, size } = this;
    const { cursor, screen } = this.writer;
    const { columns, terminal } = screen;
    if (lengths.length === 0 || (size.rows === terminal.rows && size.columns === columns)) {
      return false;
    }
    const resizing = resizingOf(terminal);
    const bottom = locator.top === undefined ? size.rows : locator.top + lengths.length;
    const frame = { lengths, cursorY: cursor.y, cursorX: cursor.x };
    const lostRows = Math.max(0, bottom - terminal.rows);
    for (const leg of climbAfterResize(frame, terminal, lostRows)) this.climb(leg);
    cursor.assume(0, 0);
    this.headroom.noteResize(resizing === "cuts" ? 0 : addedRows(lengths, columns));
    this.output.followResize();
    return true;
  }

  /**
   * A frame may reach a terminal that has narrowed again, and a row that wrapped would take the
   * cursor down. Cutting it is safe only where the next resize will not count on it having wrapped.
   */
  private stopWrapping(isResized: boolean): void {
    const { out, screen } = this.writer;
    const { terminal } = screen;
    const cuts = terminal.answersQueries && resizingOf(terminal) === "cuts";
    this.wrapOffAt = cuts || (isResized && mayHaveOtherWidth(terminal)) ? out.length : undefined;
    if (this.wrapOffAt !== undefined) out.sequence(WRAP_OFF);
  }

  /** In tmux and xterm.js, a backspace climbs a row only within a line that has wrapped. */
  private climb({ rows, wrappedRows }: Climb): void {
    this.moveUp(rows);
    if (wrappedRows === 0) return;
    this.writer.out.sequence(REVERSE_WRAP_ON + "\r\b".repeat(wrappedRows) + REVERSE_WRAP_OFF);
  }

  /** Goes to the first of the rows that are ours to erase. */
  private returnToTop(): void {
    const { cursor, out, rendition } = this.writer;
    rendition.reset();
    out.sequence("\r");
    this.moveUp(cursor.y + this.output.staleRows);
  }

  /** The cursor stops at the top of the terminal. Tells whether the terminal can move it. */
  private moveUp(rows: number): boolean {
    const { capabilities, out } = this.writer;
    const moves = rows > 0 && capabilities.up.cost(rows) < IMPOSSIBLE;
    if (moves) capabilities.up.put(out, rows);
    return moves;
  }

  /** Going up and down again only moves the cursor if it was too near the top. */
  private keepHeadroom(height: number, room: number): void {
    const { capabilities, out, screen } = this.writer;
    const { columns, newscr, terminal } = screen;
    const lengths = Array.from({ length: height }, (_, y) => this.lengthOf(newscr.grid.read(y)));
    const rows = this.headroom.rowsFor(lengths, columns, room, resizingOf(terminal));
    // A line feed would unwrap the earlier output that it passes, in xterm.js.
    if (capabilities.down.cost(rows) < IMPOSSIBLE && this.moveUp(rows))
      capabilities.down.put(out, rows);
  }

  /** Erases from the cursor's row down, and makes that row the area's only one. */
  private erase(): void {
    const { writer } = this;
    const { capabilities, cursor, out, screen } = writer;
    cursor.assume(0, 0);
    writer.prepareToErase(PAIR_0_BLANK, 0);
    // Erasing from the very corner of the screen makes tmux copy it into the scrollback.
    out.sequence(capabilities.eraseRight);
    cursor.moveTo(0, Math.min(1, screen.columns - 1));
    out.sequence(capabilities.eraseBelow);
    cursor.moveTo(0, 0);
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
