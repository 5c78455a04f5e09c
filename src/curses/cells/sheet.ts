import { A_COLOR } from "../constants/attributes.js";
import { BLANK, STYLE_ATTRIBUTES, STYLE_PAIR } from "./cell.js";
import type { GlyphTable } from "./glyph-table.js";
import { Grid } from "./grid.js";
import type { Pen } from "./pen.js";
import { isSameRect, type Rect } from "./rect.js";

/** In `firstChanged` and `lastChanged`: nothing in the row has changed. */
export const UNCHANGED = -1;

/** The cells of `area` have moved up by `lines`, or down if that is negative. */
export interface LineScroll {
  readonly area: Rect;
  lines: number;
}

/** What drawing needs of a screen. */
export interface SheetOwner {
  readonly glyphs: GlyphTable;
  readonly tabSize: number;
}

/** The part of a window that is drawn on: its cells, its cursor and what has changed. */
export class Sheet {
  /** Cell (y, x) of the window is cell (gridY + y, gridX + x) of the grid. */
  grid: Grid;
  gridY = 0;
  gridX = 0;

  cursorY = 0;
  cursorX = 0;
  /** Whether output has run past the right edge since the cursor was last moved. */
  hasWrapped = false;

  /** For each row, the first and last column changed since the last refresh; they may cross. */
  firstChanged: Int16Array;
  lastChanged: Int16Array;

  /** The attributes that output takes, with a `COLOR_PAIR` if they were given one. */
  attrs = 0;
  /** The pair that output takes. As in ncurses, 0 gives way to a pair in `attrs`. */
  pair = 0;
  /** What `getbkgd` gives: as in ncurses, 0 until a background is set on this very window. */
  narrowBackground = 0;
  /** The background, as one cell. */
  readonly background = Int32Array.of(BLANK, 0, 0, 0);

  /** What `wsetpen`, `wsetclip` and `joinok` set. */
  pen: Pen | null = null;
  clip: Rect | null = null;
  joinOk = false;

  /** The first and last line of the scrolling region. */
  regionTop = 0;
  regionBottom: number;
  /** The latest scrolling since the last refresh: a hint for the updater. */
  scrolled: LineScroll | null = null;
  /** How often it has scrolled, or been erased to the end of a line. */
  sweepCount = 0;

  scrollOk = false;
  idlOk = false;
  idcOk = true;
  clearOk = false;
  leaveOk = false;

  constructor(
    readonly screen: SheetOwner,
    public height: number,
    public width: number,
    grid: Grid = new Grid(height, width),
  ) {
    this.grid = grid;
    this.regionBottom = height - 1;
    this.firstChanged = new Int16Array(height);
    this.lastChanged = new Int16Array(height).fill(width - 1);
  }

  /** The attributes and pair that output takes, as a cell's style word. */
  get style(): number {
    return (this.attrs & STYLE_ATTRIBUTES) | (this.pair || (this.attrs & A_COLOR) >> 8);
  }

  set style(style: number) {
    this.attrs = style & STYLE_ATTRIBUTES;
    this.pair = style & STYLE_PAIR;
  }

  /** Adds columns `first` to `last`, both included, to the changed span of row `y`. */
  touch(y: number, first: number, last: number): void {
    const known = this.firstChanged[y];
    if (known === UNCHANGED || first < known) this.firstChanged[y] = first;
    // As in ncurses, an empty span that ends in column -1 takes any other end.
    const knownLast = this.lastChanged[y];
    if (knownLast === UNCHANGED || last > knownLast) this.lastChanged[y] = last;
  }

  /** Marks row `y` as unchanged. */
  untouch(y: number): void {
    this.firstChanged[y] = UNCHANGED;
    this.lastChanged[y] = UNCHANGED;
  }

  /** Marks every row as unchanged. */
  untouchAll(): void {
    this.firstChanged.fill(UNCHANGED);
    this.lastChanged.fill(UNCHANGED);
  }

  /** Records that the cells of `area` have moved up by `lines`. */
  noteScroll(area: Rect, lines: number): void {
    const { scrolled } = this;
    this.sweepCount++;
    if (scrolled !== null && isSameRect(scrolled.area, area)) scrolled.lines += lines;
    else this.scrolled = { area, lines };
  }
}
