import { CELL_WORDS, STYLE } from "../cells/cell.js";
import { A_ALTCHARSET } from "../constants/attributes.js";
import type { ByteBuffer } from "./byte-buffer.js";
import { costOf, IMPOSSIBLE, type OutputCapabilities } from "./output-capabilities.js";
import type { Rendition } from "./rendition.js";
import type { UpdatedScreen } from "./updated-screen.js";

/** In `Cursor.y` and `Cursor.x`: the terminal's cursor could be anywhere. */
export const UNKNOWN = -1;

const LINE_FEED = 0x0a;

/** The ways to reach a place. All but the first then move along the row. */
type Route = "address" | "home" | "same column" | "line feeds";

/** Where the terminal's cursor is, and the fewest bytes that take it somewhere else. */
export class Cursor {
  y = UNKNOWN;
  x = UNKNOWN;
  /** The last column was just written, so the next character starts the next row. */
  wrapsNext = false;
  /** The scrolling region, bottom excluded. Relative moves stop or scroll at its edges. */
  regionTop = 0;
  regionBottom = IMPOSSIBLE;
  private route: Route = "address";

  constructor(
    private readonly screen: UpdatedScreen,
    private readonly out: ByteBuffer,
    private readonly capabilities: OutputCapabilities,
    private readonly rendition: Rendition,
  ) {}

  /** Records where other output has left the cursor. */
  assume(y: number, x: number): void {
    this.y = y;
    this.x = x;
    this.wrapsNext = false;
  }

  /** Records that `width` columns were written. */
  advance(width: number): void {
    this.x += width;
    if (this.x < this.screen.columns) return;
    const { wraps } = this.capabilities;
    const { columns, terminal } = this.screen;
    const isAtEdge = columns === terminal.columns;
    if (wraps === "never" || wraps === "late") this.assume(this.y, UNKNOWN);
    else if (terminal.inline || (wraps === "at once" && isAtEdge)) this.assume(this.y + 1, 0);
    else this.assume(UNKNOWN, UNKNOWN);
    this.wrapsNext = wraps === "late" && isAtEdge;
  }

  /** Like `moveTo`, when a character comes next and so can take up a pending wrap. */
  moveToWrite(y: number, x: number, row: Int32Array): void {
    // Inline, a row that wrapped would be joined to the next by a resize.
    const wraps = this.wrapsNext && !this.screen.terminal.inline;
    if (wraps && x === 0 && y === this.y + 1 && y !== this.regionBottom) this.assume(y, 0);
    else this.moveTo(y, x, row);
  }

  /** Given the cells that row `y` should show, a short move may write them again. */
  moveTo(y: number, x: number, row?: Int32Array): void {
    if (y === this.y && x === this.x) return;
    const { out, capabilities } = this;
    this.rendition.prepareToMove();
    if (y === this.y && this.x !== UNKNOWN && x > this.x && capabilities.right.isAnsi) {
      // No other route is shorter, and this is the move between any two changes in a row.
      this.slide(this.x, x, row);
    } else if (this.costTo(y, x, row) >= IMPOSSIBLE) {
      this.startNewLine(x);
    } else if (this.route === "address") {
      capabilities.address.put(out, y, x);
    } else if (this.route === "home") {
      out.sequence(capabilities.home);
      this.assume(0, 0);
      this.moveTo(y, x, row);
    } else {
      if (this.route === "line feeds") this.feedLines(y - this.y);
      else this.moveToRow(y);
      this.moveAlongRow(x, row);
    }
    this.assume(y, x);
  }

  /** The bytes that `moveTo` would send. */
  costTo(y: number, x: number, row?: Int32Array): number {
    const { capabilities } = this;
    let best = capabilities.address.cost(y, x);
    this.route = "address";
    if (this.y !== UNKNOWN) {
      const straight = this.rowCost(this.y, y) + this.columnCost(this.x, x, row);
      if (straight < best) {
        best = straight;
        this.route = "same column";
      }
      const feeds = y > this.y ? this.lineFeedCost(y - this.y) : IMPOSSIBLE;
      if (feeds < best && this.staysInRegion(this.y, y)) {
        const fed = feeds + this.columnCost(this.columnAfterLineFeed(), x, row);
        if (fed < best) {
          best = fed;
          this.route = "line feeds";
        }
      }
    }
    if (capabilities.address.isAnsi || capabilities.home === "") return best;
    const feeds = this.staysInRegion(0, y) ? this.lineFeedCost(y) : IMPOSSIBLE;
    const down = Math.min(this.rowCost(0, y), feeds);
    const viaHome = capabilities.home.length + down + this.columnCost(0, x, row);
    if (viaHome < best) this.route = "home";
    return Math.min(best, viaHome);
  }

  /** Sends line feeds, which scroll at the bottom of the region. The caller tracks the row. */
  feedLines(count: number): void {
    for (let i = 0; i < count; i++) this.out.byte(LINE_FEED);
    this.assume(this.y, this.columnAfterLineFeed());
  }

  private lineFeedCost(count: number): number {
    if (!this.capabilities.hasLineFeed) return IMPOSSIBLE;
    // The carriage return that the driver adds goes down the wire too.
    return this.screen.terminal.features.lineFeedReturns === true ? count * 2 : count;
  }

  private columnAfterLineFeed(): number {
    const { lineFeedReturns } = this.screen.terminal.features;
    if (lineFeedReturns === true || this.x === 0) return 0;
    return lineFeedReturns === false ? this.x : UNKNOWN;
  }

  private staysInRegion(from: number, to: number): boolean {
    if (to > from) return from >= this.regionBottom || to < this.regionBottom;
    return from < this.regionTop || to >= this.regionTop;
  }

  private stepCost(from: number, to: number): number {
    if (!this.staysInRegion(from, to)) return IMPOSSIBLE;
    const { up, down } = this.capabilities;
    return to > from ? down.cost(to - from) : up.cost(from - to);
  }

  private rowCost(from: number, to: number): number {
    return from === to ? 0 : Math.min(this.stepCost(from, to), this.capabilities.toRow.cost(to));
  }

  private moveToRow(y: number): void {
    if (y === this.y) return;
    const { toRow, up, down } = this.capabilities;
    if (toRow.cost(y) < this.stepCost(this.y, y)) toRow.put(this.out, y);
    else if (y > this.y) down.put(this.out, y - this.y);
    else up.put(this.out, this.y - y);
  }

  private columnCost(from: number, to: number, row: Int32Array | undefined): number {
    if (from === to) return 0;
    const direct = Math.min(this.slideCost(from, to, row), this.capabilities.toColumn.cost(to));
    return Math.min(direct, this.returnCost(to, row));
  }

  private moveAlongRow(x: number, row: Int32Array | undefined): void {
    if (x === this.x) return;
    const { out, capabilities } = this;
    const slide = this.slideCost(this.x, x, row);
    const byReturn = this.returnCost(x, row);
    if (capabilities.toColumn.cost(x) < Math.min(slide, byReturn)) {
      capabilities.toColumn.put(out, x);
    } else if (slide <= byReturn) {
      this.slide(this.x, x, row);
    } else {
      out.sequence(capabilities.carriageReturn);
      if (x > 0) this.slide(0, x, row);
    }
  }

  private returnCost(to: number, row: Int32Array | undefined): number {
    return costOf(this.capabilities.carriageReturn) + (to > 0 ? this.slideCost(0, to, row) : 0);
  }

  private slideCost(from: number, to: number, row: Int32Array | undefined): number {
    if (from === UNKNOWN) return IMPOSSIBLE;
    if (to < from) return this.capabilities.left.cost(from - to);
    const rewrites = row !== undefined && this.isShorterToRewrite(row, from, to);
    return rewrites ? to - from : this.capabilities.right.cost(to - from);
  }

  private slide(from: number, to: number, row: Int32Array | undefined): void {
    const { left, right } = this.capabilities;
    if (to < from) {
      left.put(this.out, from - to);
    } else if (row !== undefined && this.isShorterToRewrite(row, from, to)) {
      this.out.ascii(row, from, to);
    } else {
      right.put(this.out, to - from);
    }
  }

  private isShorterToRewrite(row: Int32Array, from: number, to: number): boolean {
    if (to - from >= this.capabilities.right.cost(to - from)) return false;
    for (let at = from * CELL_WORDS; at < to * CELL_WORDS; at += CELL_WORDS) {
      const isAscii = row[at] >= 0x20 && row[at] < 0x7f && (row[at + STYLE] & A_ALTCHARSET) === 0;
      if (!isAscii || !this.rendition.suits(row, at)) return false;
    }
    return true;
  }

  /** The most that a terminal which cannot go back can do. */
  private startNewLine(x: number): void {
    this.out.sequence(`\r\n${" ".repeat(x)}`);
  }
}
