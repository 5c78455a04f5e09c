import { BLANK, CELL_WORDS, COLOR_DEFAULT } from "../cells/cell.js";
import { ByteBuffer } from "./byte-buffer.js";
import { Cursor, UNKNOWN } from "./cursor.js";
import { IMPOSSIBLE, OutputCapabilities } from "./output-capabilities.js";
import type { PicturePainter } from "./picture-painter.js";
import { Rendition } from "./rendition.js";
import { fillWith } from "./rows.js";
import type { UpdatedScreen } from "./updated-screen.js";

const WHOLE_SCREEN_REGION = "\x1b[r";

/** A blank in pair 0, which nearly always has the terminal's own colours. */
export const PAIR_0_BLANK = Int32Array.of(BLANK, 0, 0, 0);
/** A blank in the terminal's own colours, whatever pair 0 has. */
export const DEFAULT_BLANK = Int32Array.of(BLANK, 0, COLOR_DEFAULT, COLOR_DEFAULT);

/** The frame being written, and the state that the terminal will be in once it has read it. */
export class FrameWriter {
  readonly out = new ByteBuffer();
  readonly capabilities: OutputCapabilities;
  readonly rendition: Rendition;
  readonly cursor: Cursor;
  /** How many rows are ours to draw on. */
  rows = 0;
  /** Whether a sequence of emoji on show has lost parts, for fear of the right edge. */
  hasCutEmoji = false;
  /** Null where tiles are written as half blocks, as they are for the scrollback. */
  pictures: PicturePainter | null = null;
  /** The cell that erasing makes, as `prepareToErase` left it. */
  readonly erased = new Int32Array(CELL_WORDS);

  constructor(
    readonly screen: UpdatedScreen,
    readonly isInline: boolean,
  ) {
    this.capabilities = new OutputCapabilities(screen.terminal, isInline);
    this.rendition = new Rendition(screen, this.out, isInline);
    this.cursor = new Cursor(screen, this.out, this.capabilities, this.rendition);
  }

  get hasRegion(): boolean {
    return this.cursor.regionBottom !== IMPOSSIBLE;
  }

  /** Makes erasing give the cell at word `at` of `row` if it can, and a plain blank if not. */
  prepareToErase(row: Int32Array, at: number): void {
    const { rendition, erased } = this;
    rendition.settle();
    if (rendition.isErasable(row, at)) {
      rendition.adopt(row, at);
      fillWith(erased, 0, 1, row, at);
    } else {
      rendition.adopt(DEFAULT_BLANK, 0);
      fillWith(erased, 0, 1, rendition.erasesTo(PAIR_0_BLANK, 0) ? PAIR_0_BLANK : DEFAULT_BLANK, 0);
    }
  }

  /** Whether rows `top` to `bottom` are what scrolls now. */
  isRegion(top: number, bottom: number): boolean {
    const { cursor } = this;
    if (!this.hasRegion) return top === 0 && bottom === this.screen.terminal.rows;
    return top === cursor.regionTop && bottom === cursor.regionBottom;
  }

  regionCost(top: number, bottom: number): number {
    if (this.isRegion(top, bottom)) return 0;
    const isWhole = top === 0 && bottom === this.screen.terminal.rows;
    return isWhole ? WHOLE_SCREEN_REGION.length : this.capabilities.region.cost(top, bottom - 1);
  }

  /** The region stays set between frames, since the next one is likely to scroll it again. */
  setRegion(top: number, bottom: number): void {
    if (this.isRegion(top, bottom)) return;
    if (top === 0 && bottom === this.screen.terminal.rows) {
      this.resetRegion();
      return;
    }
    this.capabilities.region.put(this.out, top, bottom - 1);
    this.cursor.regionTop = top;
    this.cursor.regionBottom = bottom;
    this.cursor.assume(UNKNOWN, UNKNOWN);
  }

  resetRegion(): void {
    if (!this.hasRegion) return;
    this.out.sequence(WHOLE_SCREEN_REGION);
    this.cursor.regionTop = 0;
    this.cursor.regionBottom = IMPOSSIBLE;
    this.cursor.assume(UNKNOWN, UNKNOWN);
  }
}
