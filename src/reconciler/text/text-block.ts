import { isPrintableAscii } from "../../curses/host.js";
import type { Wrap } from "../props/types.js";
import { breakLines } from "./break-lines.js";
import { cleanText } from "./clean.js";
import { Lines } from "./lines.js";
import { widestLine } from "./measure.js";
import { joinRuns, type Run, type Span } from "./styled-text.js";

const NO_SPANS: readonly never[] = [];
const NO_LINES = new Lines(0, false);

/** Clean text with its spans, which remembers how it last broke into lines. */
export class TextBlock<Owner> {
  readonly naturalWidth: number;
  private readonly isOneLine: boolean;
  private lines = NO_LINES;
  private linesRoom = -1;

  /** With no spans, the text is all in its element's own pen. */
  private constructor(
    readonly text: string,
    readonly spans: readonly Span<Owner>[],
    isAscii: boolean,
  ) {
    this.isOneLine = isAscii || !text.includes("\n");
    this.naturalWidth = isAscii ? text.length : widestLine(text);
  }

  static plain<Owner>(raw: string): TextBlock<Owner> {
    const isAscii = isPrintableAscii(raw);
    return new TextBlock<Owner>(isAscii ? raw : cleanText(raw), NO_SPANS, isAscii);
  }

  static styled<Owner>(runs: readonly Run<Owner>[]): TextBlock<Owner> {
    const [text, spans] = joinRuns(runs);
    return new TextBlock(text, spans, isPrintableAscii(text));
  }

  /** Whether it is one row in `room` columns with nothing cut, and so needs no breaking. */
  fitsIn(room: number): boolean {
    return this.isOneLine && this.naturalWidth <= room;
  }

  /** Its rows in `room` columns. A block is only ever asked with one `wrap`. */
  linesIn(room: number, wrap: Wrap): Lines {
    if (room !== this.linesRoom) {
      this.lines = breakLines(this.text, room, wrap);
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
}
