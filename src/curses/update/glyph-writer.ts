import { BLANK, CELL_WORDS, GLYPH_CODE, STYLE, WIDE_HEAD, WIDE_TAIL } from "../cells/cell.js";
import { FIRST_INTERNED } from "../cells/glyph-table.js";
import { acsToUnicode } from "../cells/line-drawing.js";
import { codePointWidth, isControl } from "../cells/width.js";
import { A_ALTCHARSET, A_INVIS } from "../constants/attributes.js";
import { UNKNOWN } from "./cursor.js";
import {
  clusterFor,
  drawnWidthOfNarrow,
  emojiThatFit,
  hasSettledMarks,
  hasSettledWidth,
  isEarlyEmoji,
  isEmojiSequence,
  widestDrawing,
} from "./doubtful-width.js";
import type { FrameWriter } from "./frame-writer.js";
import { ALTERNATE, asciiStandIn, LegacyCharset } from "./legacy-charset.js";
import { IMPOSSIBLE } from "./output-capabilities.js";
import { markStale, STALE } from "./rows.js";

const REPLACEMENT = 0xfffd;
const QUESTION_MARK = 0x3f;

/** The code point to send for `code`, which must command nothing and be valid UTF-8. */
function printable(code: number): number {
  if (isControl(code)) return BLANK;
  return code >= 0xd800 && code < 0xe000 ? REPLACEMENT : code;
}

/** Whether the cell at word `at` and the next are the two halves of one glyph. */
function isWhole(row: Int32Array, at: number): boolean {
  const tail = at + CELL_WORDS < row.length ? row[at + CELL_WORDS] : BLANK;
  return (
    (row[at] & WIDE_HEAD) !== 0 && (tail & WIDE_TAIL) !== 0 && ((row[at] ^ tail) & GLYPH_CODE) === 0
  );
}

/** Writes cells as characters, in the terminal's charset and with their look. */
export class GlyphWriter {
  /** After `write`: the column up to which the glyph may have run over its neighbours. */
  reach = 0;
  private legacy: LegacyCharset | undefined;

  /** The glyph being written: a code point, and the whole cluster if there is more to it. */
  private code = 0;
  private cluster = "";
  private link = "";
  private width = 1;

  constructor(private readonly writer: FrameWriter) {}

  /** Writes the glyph at column `x` of `wanted`, and returns the column after it. */
  write(y: number, x: number, wanted: Int32Array, shown: Int32Array): number {
    const { pictures, screen } = this.writer;
    const at = x * CELL_WORDS;
    const tile = pictures && screen.glyphs.tileOf(wanted[at]);
    this.reach = x + 1;
    if (tile && pictures.write(this.writer, y, x, tile)) return x + 1;
    if (this.readLetter(wanted, at) && x + 1 < screen.columns) {
      this.writeInPlace(y, x, wanted);
      return x + 1;
    }
    this.read(wanted, at);
    const end = x + this.width;
    this.reach = end;
    // A mark after the last column may wrap.
    const isMarkAtEdge = end === screen.columns && this.cluster !== "";
    const isDoubtful = this.isDoubtful() || isMarkAtEdge || this.isHalfConcealed(wanted, at);
    if (isDoubtful && (end < screen.columns || this.writer.capabilities.canHoldAtEdge)) {
      this.writeDoubtful(y, x, wanted, shown);
    } else if (end === screen.columns && this.mustNotWrap(y)) {
      this.writeCorner(y, x, wanted);
    } else {
      this.writeInPlace(y, x, wanted);
    }
    return end;
  }

  /** The bytes of a glyph that the terminal could repeat; 0 for any other. */
  repeatableSize(row: Int32Array, at: number): number {
    const { repeat, utf8 } = this.writer.screen.terminal.features;
    if (!repeat || !utf8 || this.writer.screen.glyphs.tileOf(row[at]) !== undefined) return 0;
    this.read(row, at);
    if (this.width === 2 || this.link !== "" || this.cluster !== "" || this.isDoubtful()) return 0;
    return this.code < 0x80 ? 1 : this.code < 0x800 ? 2 : 3;
  }

  /** `read`, if the cell has ASCII with settled marks, of which no terminal is in doubt. */
  private readLetter(row: Int32Array, at: number): boolean {
    const { glyphs, terminal } = this.writer.screen;
    const glyph = row[at];
    if (glyph < FIRST_INTERNED || glyph > GLYPH_CODE || row[at + STYLE] & A_ALTCHARSET)
      return false;
    this.cluster = glyphs.textOf(glyph);
    this.code = this.cluster.charCodeAt(0);
    this.link = glyphs.linkOf(glyph);
    this.width = 1;
    if (this.code < BLANK || this.code >= 0x7f || terminal.features.traits.misplacesMarks)
      return false;
    return hasSettledMarks(this.cluster);
  }

  private writeInPlace(y: number, x: number, wanted: Int32Array): void {
    const { cursor } = this.writer;
    cursor.moveToWrite(y, x, wanted);
    this.put(wanted, x * CELL_WORDS);
    cursor.advance(this.width);
  }

  private read(row: Int32Array, at: number): void {
    const { features } = this.writer.screen.terminal;
    const glyph = row[at];
    let code = glyph & GLYPH_CODE;
    this.cluster = "";
    this.link = "";
    if (code >= FIRST_INTERNED) {
      const { glyphs } = this.writer.screen;
      const text = glyphs.textOf(glyph);
      const isCluster = text.length > ((text.codePointAt(0) ?? BLANK) > 0xffff ? 2 : 1);
      if (isCluster) this.cluster = clusterFor(features.traits, text);
      code = (this.cluster || text).codePointAt(0) ?? BLANK;
      this.link = glyphs.linkOf(glyph);
    }
    const isHalf = (glyph & (WIDE_HEAD | WIDE_TAIL)) !== 0;
    this.width = isHalf && isWhole(row, at) ? 2 : 1;
    if (isHalf && this.width === 1) {
      code = BLANK;
      this.cluster = "";
    }
    this.code = printable(row[at + STYLE] & A_ALTCHARSET ? acsToUnicode(code) : code);
    if (this.width === 1 && drawnWidthOfNarrow(this.code, features) === 2 && this.cluster === "") {
      this.code = asciiStandIn(this.code);
    }
    // A mark with nothing to sit on would join the cell before.
    if (this.code >= 0x300 && codePointWidth(this.code) === 0) {
      this.cluster = ` ${this.cluster || String.fromCodePoint(this.code)}`;
      this.code = BLANK;
    }
  }

  private isDoubtful(): boolean {
    const { features } = this.writer.screen.terminal;
    const { utf8, wideEmoji } = features;
    if (!utf8 || !hasSettledMarks(this.cluster)) return utf8;
    const isLoneWide = this.width === 2 && this.cluster === "";
    if (wideEmoji && isLoneWide && isEarlyEmoji(this.code)) return false;
    if (!hasSettledWidth(this.code, this.width)) return true;
    return this.width === 1 && drawnWidthOfNarrow(this.code, features) !== 1;
  }

  /** Whether the terminal would leave what is under this glyph on show. */
  private isHalfConcealed(row: Int32Array, at: number): boolean {
    if (this.width === 1 || (row[at + STYLE] & A_INVIS) === 0) return false;
    return this.writer.screen.terminal.features.traits.concealsByHalves === true;
  }

  /** Sends the glyph that `read` took, wherever the cursor is. */
  private put(row: Int32Array, at: number): void {
    const { out, rendition, screen } = this.writer;
    rendition.useLink(this.link);
    rendition.adopt(row, at);
    if (!screen.terminal.features.utf8) {
      this.putLegacy();
      return;
    }
    out.utf8(this.code);
    const { cluster } = this;
    for (let i = this.code > 0xffff ? 2 : 1; i < cluster.length; i++) {
      const code = cluster.codePointAt(i) ?? BLANK;
      if (code > 0xffff) i++;
      if (!isControl(code)) out.utf8(printable(code));
    }
  }

  private putLegacy(): void {
    const { out, rendition, screen } = this.writer;
    const { entry, features } = screen.terminal;
    this.legacy ??= new LegacyCharset(entry, features.charset === "latin1");
    const code = this.cluster.normalize().codePointAt(0) ?? this.code;
    const byte = this.legacy.byteOf(printable(code));
    rendition.useAlternateSet((byte & ALTERNATE) !== 0);
    out.byte(byte & 0xff);
    if (this.width === 2) out.byte(byte === QUESTION_MARK ? byte : BLANK);
  }

  /**
   * The terminal may draw this glyph narrower or wider than its cells. So they are blanked first,
   * it must not wrap, whatever it may cover is painted again, and the cursor is placed afresh.
   */
  private writeDoubtful(y: number, x: number, wanted: Int32Array, shown: Int32Array): void {
    const { capabilities, cursor, out, rendition, screen } = this.writer;
    const { width } = this;
    const at = x * CELL_WORDS;
    this.keepEmojiOnRow(screen.columns - x);
    const widest = this.cluster === "" ? 2 : widestDrawing(this.cluster);
    const reach = x + Math.max(width, widest);
    const meetsEdge = reach >= screen.columns && capabilities.wraps !== "never";
    cursor.moveTo(y, x, wanted);
    if (meetsEdge) out.sequence(capabilities.wrapOff);
    if (this.needsBlanking(wanted, shown, at)) {
      rendition.useLink(this.link);
      rendition.adopt(wanted, at);
      for (let i = 0; i < width; i++) out.byte(BLANK);
      cursor.assume(y, x + width < screen.columns ? x + width : UNKNOWN);
      cursor.moveTo(y, x);
    }
    this.put(wanted, at);
    cursor.assume(y, UNKNOWN);
    if (meetsEdge) this.resumeWrapping(y);
    this.reach = Math.min(reach, screen.columns);
    markStale(shown, x + width, this.reach);
  }

  /** st and GNU screen wrap a wide glyph that does not fit even with wrapping off, and may scroll. */
  private keepEmojiOnRow(room: number): void {
    const { cluster, writer } = this;
    const { joinsEmoji, traits } = writer.screen.terminal.features;
    if (joinsEmoji || !isEmojiSequence(cluster)) return;
    this.cluster = emojiThatFit(cluster, traits.spillsEmoji ? this.width : room);
    writer.hasCutEmoji ||= this.cluster !== cluster;
  }

  /** A terminal that we know little of may take up a wrap that is pending as soon as it may. */
  private resumeWrapping(y: number): void {
    const { capabilities, cursor, out } = this.writer;
    if (capabilities.wraps === "either") cursor.moveTo(y, 0);
    out.sequence(capabilities.wrapOn);
  }

  private needsBlanking(wanted: Int32Array, shown: Int32Array, at: number): boolean {
    if (this.isHalfConcealed(wanted, at)) return true;
    if (this.width === 1) return !hasSettledWidth(this.code, 1);
    const second = at + CELL_WORDS;
    const old = shown[second];
    // The right half of a replaced glyph is cleared with it, unless it was drawn part by part.
    const goesWithHead =
      (old & (WIDE_TAIL | STALE)) === WIDE_TAIL && (old & GLYPH_CODE) < FIRST_INTERNED;
    const isClear = old === BLANK || goesWithHead;
    return !isClear || !this.writer.rendition.blanksMatch(wanted, shown, second);
  }

  /** Whether a wrap at the end of row `y` would scroll, or leave the cursor we know not where. */
  private mustNotWrap(y: number): boolean {
    const { wraps } = this.writer.capabilities;
    if (wraps === "either") return true;
    return y === this.writer.rows - 1 && wraps !== "late" && wraps !== "never";
  }

  /** Fills the last cell without wrapping: by a mode, or by pushing the glyph in from the left. */
  private writeCorner(y: number, x: number, wanted: Int32Array): void {
    const { capabilities, cursor, out } = this.writer;
    if (capabilities.wrapOff !== "") {
      cursor.moveTo(y, x, wanted);
      out.sequence(capabilities.wrapOff);
      this.put(wanted, x * CELL_WORDS);
      cursor.assume(y, UNKNOWN);
      this.resumeWrapping(y);
      return;
    }
    const before = x >= 2 && isWhole(wanted, (x - 2) * CELL_WORDS) ? x - 2 : x - 1;
    if (before < 0 || capabilities.insertCells.cost(x - before) >= IMPOSSIBLE) return;
    cursor.moveTo(y, before, wanted);
    this.put(wanted, x * CELL_WORDS);
    cursor.advance(this.width);
    cursor.moveTo(y, before);
    capabilities.insertCells.put(out, x - before);
    this.read(wanted, before * CELL_WORDS);
    this.put(wanted, before * CELL_WORDS);
    cursor.assume(y, UNKNOWN);
  }
}
