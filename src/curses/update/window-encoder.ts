import { CELL_WORDS, WIDE_HEAD } from "../cells/cell.js";
import type { Sheet } from "../cells/sheet.js";
import { FrameWriter, PAIR_0_BLANK } from "./frame-writer.js";
import { RowPainter } from "./row-painter.js";
import { fillWith, markStale } from "./rows.js";
import type { UpdatedScreen } from "./updated-screen.js";

const IDEOGRAPHIC_SPACE = 0x3000;

/** Turns a window's rows into lines for the scrollback, with a pen that starts and ends plain. */
export class WindowEncoder {
  private readonly writer: FrameWriter;
  private readonly painter: RowPainter;

  constructor(screen: UpdatedScreen) {
    this.writer = new FrameWriter(screen, true);
    this.painter = new RowPainter(this.writer);
    // Each row is painted as a screen of its own.
    this.writer.rows = 1;
  }

  /**
   * `wraps` has the rows whose text goes on in the next, each with the columns that it fills. The
   * terminal wraps those itself, and so copies them as one line.
   */
  encode(win: Sheet, rows: number, wraps?: ReadonlyMap<number, number>): Uint8Array {
    const { writer } = this;
    const { cursor, out, rendition, screen } = writer;
    const { columns } = screen;
    const width = Math.min(win.width, columns);
    const wanted = new Int32Array(columns * CELL_WORDS);
    const shown = new Int32Array(wanted.length);
    fillWith(wanted, 0, columns, PAIR_0_BLANK, 0);
    rendition.rereadColors();
    for (let y = 0; y < rows; y++) {
      const row = win.grid.read(win.gridY + y);
      const filled = y + 1 < rows ? (wraps?.get(y) ?? 0) : 0;
      wanted.set(row.subarray(win.gridX * CELL_WORDS, (win.gridX + width) * CELL_WORDS));
      writer.prepareToErase(PAIR_0_BLANK, 0);
      fillWith(shown, 0, columns, writer.erased, 0);
      // Blanks that are skipped would be missing from a copy.
      markStale(shown, 0, filled);
      cursor.assume(0, 0);
      this.painter.paint(0, wanted, shown, 0, width);
      rendition.reset();
      if (filled === columns && cursor.wrapsNext) out.sequence(" \r");
      else if (filled === columns - 1 && this.startsWide(win, y + 1)) this.wrapWide();
      else out.sequence("\r\n");
    }
    return out.take();
  }

  private startsWide(win: Sheet, y: number): boolean {
    const { capabilities, cursor, screen } = this.writer;
    const canWrap = capabilities.wraps === "late" && screen.terminal.features.utf8;
    const first = win.grid.read(win.gridY + y)[win.gridX * CELL_WORDS];
    return canWrap && cursor.x === screen.columns - 1 && (first & WIDE_HEAD) !== 0;
  }

  /** A wide blank does not fit in the last column either, so the terminal wraps before it. */
  private wrapWide(): void {
    const { out } = this.writer;
    out.utf8(IDEOGRAPHIC_SPACE);
    out.sequence("\r");
  }
}
