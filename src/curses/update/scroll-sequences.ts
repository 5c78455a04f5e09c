import { CELL_WORDS } from "../cells/cell.js";
import { UNKNOWN } from "./cursor.js";
import { DEFAULT_BLANK, type FrameWriter } from "./frame-writer.js";
import { IMPOSSIBLE } from "./output-capabilities.js";

/** What it costs to reach a row's first column from anywhere. */
const ROW_ADDRESS_COST = 5;

/** The ways to scroll whole rows: in a region, or by deleting lines and inserting others. */
export class ScrollSequences {
  private lastTop = UNKNOWN;
  private lastBottom = UNKNOWN;

  constructor(private readonly writer: FrameWriter) {}

  cost(top: number, bottom: number, lines: number): number {
    return Math.min(this.regionCost(top, bottom, lines), this.editCost(bottom, lines));
  }

  /** Scrolls up by `lines`. New rows take the background that ends `entering`, if they can. */
  put(top: number, bottom: number, lines: number, entering: Int32Array): void {
    if (this.regionCost(top, bottom, lines) <= this.editCost(bottom, lines)) {
      this.scrollRegion(top, bottom, lines, entering);
    } else {
      this.editLines(top, bottom, lines, entering);
    }
    this.lastTop = top;
    this.lastBottom = bottom;
  }

  private regionCost(top: number, bottom: number, lines: number): number {
    const { capabilities } = this.writer;
    const setUp = this.writer.regionCost(top, bottom);
    // A region that scrolls twice running will most likely go on, so setting it is worth any price.
    const isHabit = top === this.lastTop && bottom === this.lastBottom && setUp < IMPOSSIBLE;
    const cost = Math.min(this.indexCost(lines), this.panCost(lines));
    return isHabit && capabilities.wraps === "late" ? cost : setUp + cost;
  }

  /** Indexing needs the cursor at the edge, but that is where the new rows are painted anyway. */
  private indexCost(lines: number): number {
    const { index, reverseIndex } = this.writer.capabilities;
    return lines > 0 ? index.cost(lines) : reverseIndex.cost(-lines);
  }

  private panCost(lines: number): number {
    const { scrollUp, scrollDown } = this.writer.capabilities;
    return lines > 0 ? scrollUp.cost(lines) : scrollDown.cost(-lines);
  }

  private scrollRegion(top: number, bottom: number, lines: number, entering: Int32Array): void {
    const { writer } = this;
    const { capabilities, cursor, out } = writer;
    const count = Math.abs(lines);
    const indexes = this.indexCost(lines) <= this.panCost(lines);
    writer.setRegion(top, bottom);
    if (indexes) cursor.moveTo(lines > 0 ? bottom - 1 : top, 0);
    // Terminals differ on whether the rows that panning down brings in take the pen's background.
    const fill = indexes || lines > 0 ? entering : DEFAULT_BLANK;
    writer.prepareToErase(fill, fill.length - CELL_WORDS);
    if (indexes) {
      (lines > 0 ? capabilities.index : capabilities.reverseIndex).put(out, count);
    } else {
      (lines > 0 ? capabilities.scrollUp : capabilities.scrollDown).put(out, count);
      // Terminals differ on whether a pending wrap outlives this.
      cursor.wrapsNext = false;
    }
    // On a terminal that wraps at once, the last cell of a region would scroll it.
    if (capabilities.wraps !== "late") writer.resetRegion();
  }

  /** Rows below the scroll must stay put. There are none at the bottom of the terminal. */
  private isOpenEnded(bottom: number): boolean {
    const { terminal } = this.writer.screen;
    return !terminal.inline && bottom === terminal.rows;
  }

  private editCost(bottom: number, lines: number): number {
    const { capabilities, hasRegion } = this.writer;
    const count = Math.abs(lines);
    const deleting = ROW_ADDRESS_COST + capabilities.deleteLines.cost(count);
    const inserting = ROW_ADDRESS_COST + capabilities.insertLines.cost(count);
    const alone = lines > 0 ? deleting : inserting - ROW_ADDRESS_COST;
    const both = deleting + inserting - ROW_ADDRESS_COST;
    return (hasRegion ? 3 : 0) + (this.isOpenEnded(bottom) ? alone : both);
  }

  private editLines(top: number, bottom: number, lines: number, entering: Int32Array): void {
    const { writer } = this;
    const { capabilities, cursor, out } = writer;
    const count = Math.abs(lines);
    writer.resetRegion();
    if (lines > 0 || !this.isOpenEnded(bottom)) {
      cursor.moveTo(lines > 0 ? top : bottom - count, 0);
      writer.prepareToErase(entering, entering.length - CELL_WORDS);
      capabilities.deleteLines.put(out, count);
    }
    if (lines < 0 || !this.isOpenEnded(bottom)) {
      cursor.moveTo(lines > 0 ? bottom - count : top, 0);
      writer.prepareToErase(entering, entering.length - CELL_WORDS);
      capabilities.insertLines.put(out, count);
    }
  }
}
