import { CELL_WORDS, STYLE, STYLE_PAIR } from "../cells/cell.js";
import { rowText } from "../cells/read-text.js";
import type { Sheet } from "../cells/sheet.js";
import { A_ALTCHARSET } from "../constants/attributes.js";
import type { Features } from "../terminal/features.js";
import { UNKNOWN } from "./cursor.js";
import { FramePainter } from "./frame-painter.js";
import { FrameWriter } from "./frame-writer.js";
import { InlineArea } from "./inline-area.js";
import { InlineOutput } from "./inline-output.js";
import type { PicturePainter } from "./picture-painter.js";
import { markStale } from "./rows.js";
import { Transcript } from "./transcript.js";
import type { UpdatedScreen } from "./updated-screen.js";
import { WindowEncoder } from "./window-encoder.js";

/** A smaller frame reaches the terminal in one read, and so cannot tear. */
const TEARING_SIZE = 1024;
const BEGIN_SYNCHRONIZED = "\x1b[?2026h";
const END_SYNCHRONIZED = "\x1b[?2026l";

const clamp = (value: number, limit: number): number => Math.max(0, Math.min(value, limit));

/** One number for all the features that change how a cell looks, and not only what it costs. */
function drawingRules({ colors, underlineShapes, ambiguousWidth, lineWidth }: Features): number {
  return (
    colors * 8 +
    (underlineShapes ? 4 : 0) +
    (ambiguousWidth === 2 ? 2 : 0) +
    (lineWidth === 2 ? 1 : 0)
  );
}

/** Makes the terminal, and `curscr`, show what `newscr` holds. */
export class Updater {
  /** Inline: whether to ask the terminal for `inlineTop` whenever that is unknown. */
  tracksInlineTop = false;
  /** For a screen reader: what is sent in place of the windows. */
  readonly transcript: Transcript | null;
  /** Set when the first picture is drawn. */
  pictures: PicturePainter | null = null;

  private writer!: FrameWriter;
  private painter!: FramePainter;
  private inline: InlineArea | null = null;
  private readonly output: InlineOutput;
  private encoder: WindowEncoder | undefined;
  private isInvalid = true;
  private paintedColumns = 0;
  private paintedFor = 0;
  private hasBeenResized = false;

  constructor(private readonly screen: UpdatedScreen) {
    this.output = new InlineOutput(screen.terminal);
    this.transcript = screen.terminal.isTranscript ? new Transcript(screen.terminal) : null;
    this.startAfresh();
  }

  /** Inline: the terminal row of our row 0, where known. */
  get inlineTop(): number | undefined {
    return this.inline?.locator.top;
  }

  /** Whether the terminal owes us a cursor position report. */
  get awaitsCursorReport(): boolean {
    return this.inline?.locator.isAsking === true;
  }

  /** Forgets every frame so far. Call it when the terminal has gone inline or full-screen. */
  startAfresh(): void {
    const { inline } = this.screen.terminal;
    this.writer = new FrameWriter(this.screen, inline);
    this.painter = new FramePainter(this.writer);
    this.inline = inline ? new InlineArea(this.writer, this.painter, this.output) : null;
    this.isInvalid = true;
    this.paintedColumns = 0;
    this.hasBeenResized = false;
  }

  /** Whether the terminal has since said something by which what it shows was drawn wrong. */
  get isOutdated(): boolean {
    const { features } = this.screen.terminal;
    if (this.isInvalid) return false;
    return (
      this.paintedFor !== drawingRules(features) || (this.writer.hasCutEmoji && features.joinsEmoji)
    );
  }

  /** The body of `doupdate`. While the terminal cannot take a frame, the changes wait. */
  update(): void {
    const { terminal, newscr } = this.screen;
    if (terminal.plain) {
      this.copyWithoutOutput();
      if (this.transcript !== null) terminal.write(this.transcript.take());
      return;
    }
    if (terminal.isCongested || terminal.isSuspended) return;
    if (!terminal.isActive) terminal.resume();
    if (!terminal.isActive) return;
    if (this.transcript !== null) {
      this.copyWithoutOutput();
      terminal.sendFrame(this.transcript.take());
      return;
    }

    const { writer, painter, inline, pictures } = this;
    const { out, rendition } = writer;
    const wasErased = this.beginFrame();
    writer.pictures = pictures;
    pictures?.prepare(writer, wasErased);
    painter.scroll();
    inline?.trimRows();
    painter.paint();
    pictures?.finish(writer);
    if (!newscr.leaveOk) this.placeCursor();
    else inline?.park();
    inline?.finish();

    // Inline, the shell or a child may write next, and must not get our colours.
    if (inline !== null && out.length > 0) rendition.reset();
    else rendition.settle();
    if (terminal.features.synchronizedOutput && (wasErased || out.length >= TEARING_SIZE)) {
      out.prepend(BEGIN_SYNCHRONIZED);
      out.sequence(END_SYNCHRONIZED);
    }
    if (this.wantsInlineTop) inline?.locator.ask();
    terminal.sendFrame(out.take());
  }

  /** The terminal's contents and state are unknown: the next update paints everything. */
  invalidate(): void {
    this.isInvalid = true;
  }

  /** The next update paints columns `from` to `to` of row `y`, whatever `curscr` holds there. */
  repaintCells(y: number, from: number, to: number): void {
    const { columns, curscr, lines, newscr } = this.screen;
    const first = clamp(from, columns);
    const end = clamp(to, columns);
    if (!(y >= 0 && y < lines && first < end)) return;
    markStale(curscr.grid.write(y), first, end);
    newscr.touch(y, first, end - 1);
  }

  /** The next update paints every cell that shows in `pair`. */
  repaintPair(pair: number): void {
    if (this.isInvalid) return;
    const { columns, curscr, lines } = this.screen;
    for (let y = 0; y < lines; y++) {
      const row = curscr.grid.read(y);
      for (let x = 0; x < columns; x++) {
        if ((row[x * CELL_WORDS + STYLE] & STYLE_PAIR) === pair) this.repaintCells(y, x, x + 1);
      }
    }
  }

  /** Says that a rectangle, bottom and right excluded, has moved up by `lines`. It may be wrong. */
  hintScroll(top: number, left: number, bottom: number, right: number, lines: number): void {
    if (![top, left, bottom, right, lines].every(Number.isInteger)) return;
    this.painter.hint({ top: Math.max(top, 0), left: Math.max(left, 0), bottom, right, lines });
  }

  /**
   * Prints console text, or a window's first `rows`, into the scrollback: inline with the next
   * update, and otherwise when the terminal is handed back. `wraps` is as for `WindowEncoder`.
   */
  printAbove(content: Sheet | string, rows?: number, wraps?: ReadonlyMap<number, number>): void {
    const { terminal } = this.screen;
    if (typeof content === "string") {
      if (terminal.plain) terminal.write(content);
      else (this.transcript ?? this.output).addText(content);
      return;
    }
    if (this.transcript !== null) return;
    const count = rows ?? content.height;
    if (terminal.plain) {
      for (let y = 0; y < count; y++) terminal.write(`${rowText(content, y).trimEnd()}\n`);
      return;
    }
    terminal.releaseHeldText();
    this.encoder ??= new WindowEncoder(this.screen);
    this.output.addRows(this.encoder.encode(content, count, wraps));
  }

  /** Has console text that has had no newline yet printed as it stands. */
  finishText(): void {
    this.screen.terminal.releaseHeldText();
    this.output.finishText();
  }

  /** Takes out what has been printed and not yet written. */
  takePrinted(): Uint8Array {
    this.transcript?.finish();
    return this.transcript?.take() ?? this.output.takeRest();
  }

  /** Takes the row of a cursor position report, counted from 0. */
  reportCursorRow(row: number): void {
    const { terminal } = this.screen;
    if (this.inline === null) return;
    this.inline.locator.answer(row);
    // The area moved while the question was on its way.
    if (this.wantsInlineTop && this.inlineTop === undefined && !this.isInvalid) {
      this.inline.locator.ask();
      terminal.sendFrame(this.writer.out.take());
    }
  }

  /**
   * What resets the pen and the scrolling region, and parks the cursor for the next program. With
   * `erases`, an inline frame goes, as one must that will be painted again.
   */
  leave(erases = false): string {
    const { writer, inline, screen } = this;
    if (screen.terminal.plain || this.transcript !== null) return "";
    writer.rendition.forget();
    const keepsFrame = inline !== null && !erases && !this.isInvalid;
    this.pictures?.leave(writer, keepsFrame ? this.painter.rows : null);
    this.isInvalid = true;
    writer.rendition.reset();
    if (inline !== null) {
      inline.close(erases);
    } else {
      writer.resetRegion();
      // tmux spills what a resized alternate screen holds into the one that it gives back.
      if (this.hasBeenResized && screen.terminal.entry.string("rmcup") !== undefined) {
        writer.out.sequence(writer.capabilities.clear);
      }
      if (writer.capabilities.address.isAnsi) writer.cursor.assume(UNKNOWN, UNKNOWN);
      writer.cursor.moveTo(screen.lines - 1, 0);
    }
    return Buffer.from(writer.out.take()).toString(
      screen.terminal.features.utf8 ? "utf8" : "latin1",
    );
  }

  /** The bytes that move the cursor, for a program that writes to the terminal itself. */
  encodeMove(fromY: number, fromX: number, y: number, x: number): Uint8Array {
    const { cursor, out } = this.writer;
    if (this.inline !== null) {
      if (!this.isInvalid) cursor.moveTo(Math.min(y, this.writer.rows - 1), x);
      return out.take();
    }
    cursor.assume(fromY, fromX);
    this.writer.resetRegion();
    cursor.moveTo(y, x);
    // What the program writes next will move it again.
    cursor.assume(UNKNOWN, UNKNOWN);
    return out.take();
  }

  /** The bytes that give the terminal a cell's style word, whatever it had before. */
  encodeStyle(style: number): Uint8Array {
    const { out, rendition } = this.writer;
    rendition.forget();
    rendition.rereadColors();
    rendition.adopt(Int32Array.of(0, style, 0, 0), 0);
    rendition.useAlternateSet((style & A_ALTCHARSET) !== 0);
    rendition.forget();
    return out.take();
  }

  private get wantsInlineTop(): boolean {
    const { inline, screen, tracksInlineTop } = this;
    return tracksInlineTop || (inline?.needsTop === true && screen.terminal.answersQueries);
  }

  /** Erases the terminal if what it shows cannot be trusted, and says whether it did. */
  private beginFrame(): boolean {
    const { writer, inline } = this;
    const { columns, curscr, lines, newscr } = this.screen;
    const isResized = inline === null && (lines !== writer.rows || columns !== this.paintedColumns);
    const repaints =
      this.isInvalid || this.isOutdated || isResized || newscr.clearOk || curscr.clearOk;
    this.paintedFor = drawingRules(this.screen.terminal.features);
    if (repaints) writer.hasCutEmoji = false;
    this.isInvalid = newscr.clearOk = curscr.clearOk = false;
    this.hasBeenResized ||= isResized && this.paintedColumns > 0;
    this.paintedColumns = columns;
    writer.rendition.rereadColors();
    if (repaints) writer.rendition.forget();
    if (inline !== null) return inline.prepare(repaints);
    writer.rows = lines;
    if (repaints) this.painter.clear();
    return repaints;
  }

  private placeCursor(): void {
    const { columns, curscr, newscr } = this.screen;
    const y = clamp(newscr.cursorY, this.writer.rows - 1);
    const x = clamp(newscr.cursorX, columns - 1);
    this.writer.cursor.moveTo(y, x, this.inline === null ? newscr.grid.read(y) : undefined);
    curscr.cursorY = y;
    curscr.cursorX = x;
  }

  private copyWithoutOutput(): void {
    const { curscr, lines, newscr } = this.screen;
    for (let y = 0; y < lines; y++) {
      if (newscr.firstChanged[y] >= 0) curscr.grid.write(y).set(newscr.grid.read(y));
    }
    newscr.untouchAll();
  }
}
