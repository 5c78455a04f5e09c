import { isPrintableAscii, type PEN } from "../../curses/host.js";
import { NO_PEN } from "../props/pen.js";
import type { Wrap } from "../props/types.js";
import { addLines, breakLines } from "./break-lines.js";
import { cleanText } from "./clean.js";
import { type Line, Lines } from "./lines.js";
import { widestLine } from "./measure.js";
import { joinRuns, type Run, type Span, spanAt } from "./styled-text.js";

const NO_SPANS: readonly never[] = [];
const NO_LINES = new Lines(0, false);

/** Clean text with its spans, which remembers how it last broke into lines. */
export class TextBlock<Owner> {
  readonly naturalWidth: number;
  private keptRows = 0;
  /** The width of the widest line but the last, once that has been needed. */
  private headWidth: number | undefined;
  private readonly isOneLine: boolean;
  private lines = NO_LINES;
  private linesRoom = -1;

  /** With no spans, the text is all in its element's own pen. */
  protected constructor(
    readonly text: string,
    readonly spans: readonly Span<Owner>[],
    isAscii: boolean,
    naturalWidth?: number,
  ) {
    this.isOneLine = isAscii || !text.includes("\n");
    this.naturalWidth = naturalWidth ?? (isAscii ? text.length : widestLine(text));
  }

  static plain<Owner>(raw: string): TextBlock<Owner> {
    const isAscii = isPrintableAscii(raw);
    return new TextBlock<Owner>(isAscii ? raw : cleanText(raw), NO_SPANS, isAscii);
  }

  static styled<Owner>(runs: readonly Run<Owner>[]): TextBlock<Owner> {
    const [text, spans] = joinRuns(runs);
    return new TextBlock(text, spans, isPrintableAscii(text));
  }

  /**
   * The plain block for `raw`, if that starts with all but the last line of this one, as a text
   * that streams in does. It takes over the rows, and only the rest is measured and broken.
   */
  continuedAs(raw: string, wrap: Wrap): TextBlock<Owner> | null {
    if (this.isOneLine || this.linesRoom < 0 || this.spans.length > 0) return null;
    const from = this.text.lastIndexOf("\n") + 1;
    const head = this.text.slice(0, from);
    // This is many times quicker than `startsWith`.
    if (raw.slice(0, from) !== head) return null;
    const rawTail = raw.slice(from);
    const tail = cleanText(rawTail);
    const text = tail === rawTail ? raw : head + tail;
    const headWidth = this.headWidth ?? widestLine(head);
    const next = new TextBlock<Owner>(text, NO_SPANS, false, Math.max(headWidth, widestLine(tail)));
    next.headWidth = Math.max(headWidth, widestLine(tail.slice(0, tail.lastIndexOf("\n") + 1)));
    [next.lines, next.linesRoom] = [this.lines, this.linesRoom];
    [this.lines, this.linesRoom] = [NO_LINES, -1];
    next.lines.dropFrom(from);
    next.keptRows = next.lines.length;
    addLines(next.lines, text, from, next.linesRoom, wrap);
    return next;
  }

  /** Just after `continuedAs`: how many of its first rows in `room` columns are as they were. */
  keptRowsIn(room: number): number {
    return room === this.linesRoom ? this.keptRows : 0;
  }

  /** The block for what a `transform` has made of one of its rows. */
  reread(coded: string): TextBlock<unknown> {
    return TextBlock.styled([{ text: coded, pen: NO_PEN, ansi: true, owner: null }]);
  }

  /** The pen of the ellipsis in a line that is cut. */
  ellipsisPen({ cut }: Line): PEN {
    return this.spans[spanAt(this.spans, cut?.start ?? 0)]?.pen ?? NO_PEN;
  }

  /** Whether it is one row in `room` columns with nothing cut, and so needs no breaking. */
  fitsIn(room: number): boolean {
    return this.isOneLine && this.naturalWidth <= room;
  }

  /** Its rows in `room` columns. A block is only ever asked with one `wrap`. */
  linesIn(room: number, wrap: Wrap): Lines {
    if (room !== this.linesRoom) {
      this.lines = this.breakInto(room, wrap);
      this.linesRoom = room;
    }
    return this.lines;
  }

  widthIn(room: number, wrap: Wrap): number {
    if (this.naturalWidth <= room) return this.naturalWidth;
    if (wrap.startsWith("truncate") || room <= 0) return Math.max(room, 0);
    return this.linesIn(room, wrap).widest;
  }

  heightAt(room: number, wrap: Wrap): number {
    const staysOneLine =
      this.isOneLine && (this.naturalWidth <= room || wrap.startsWith("truncate"));
    return staysOneLine ? 1 : this.linesIn(room, wrap).length;
  }

  protected breakInto(room: number, wrap: Wrap): Lines {
    return breakLines(this.text, room, wrap);
  }
}
