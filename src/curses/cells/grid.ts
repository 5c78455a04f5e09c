import { BLANK, CELL_WORDS, fillCells, PLAIN_STYLE } from "./cell.js";

/** An edit of fewer rows than this, and of fewer cells, gives each row its own memory. */
const MIN_SHARED_ROWS = 512;
const MIN_SHARED_CELLS = 1 << 17;

const NO_STAMP = 0;
let lastStamp = NO_STAMP;

/**
 * The cells that a window shares with its subwindows. A row takes memory once it is written, and
 * rows that are alike stay one array, however many are erased or restyled.
 */
export class Grid {
  readonly rows: (Int32Array | undefined)[];
  /** What every row that has not been written holds. */
  readonly unwritten: Int32Array;
  /** The arrays in `rows` that may stand for several rows, and so are copied before a write. */
  private shared: WeakSet<Int32Array> | null = null;
  /** Rows with the same stamp, in any grids, hold the same cells, and need no comparing. */
  private stamps: Float64Array | null = null;
  private isEdited = true;

  constructor(
    readonly height: number,
    readonly width: number,
  ) {
    this.rows = new Array(height);
    this.unwritten = new Int32Array(width * CELL_WORDS);
    fillCells(this.unwritten, 0, width, BLANK, PLAIN_STYLE);
  }

  /** Row `y`, to read only: it may stand for many rows. */
  read(y: number): Int32Array {
    return this.rows[y] ?? this.unwritten;
  }

  /** Row `y`, to change. */
  write(y: number): Int32Array {
    const row = this.rows[y];
    this.isEdited = true;
    if (this.stamps !== null) this.stamps[y] = NO_STAMP;
    if (row !== undefined && !this.shared?.has(row)) return row;
    const own = (row ?? this.unwritten).slice();
    this.rows[y] = own;
    return own;
  }

  /** Records that row `y` now holds just what row `sourceY` of `source` does. */
  noteCopy(y: number, source: Grid, sourceY: number): void {
    source.stamps ??= new Float64Array(source.height);
    source.stamps[sourceY] ||= ++lastStamp;
    this.stamps ??= new Float64Array(this.height);
    this.stamps[y] = source.stamps[sourceY];
  }

  /** Whether that is known of the two rows, neither of which has been written since. */
  isCopy(y: number, source: Grid, sourceY: number): boolean {
    const stamp = this.stamps?.[y] ?? NO_STAMP;
    return stamp !== NO_STAMP && stamp === source.stamps?.[sourceY];
  }

  /** Whether any row may have changed since this was last asked. */
  takeEdited(): boolean {
    const { isEdited } = this;
    this.isEdited = false;
    return isEdited;
  }

  /** Makes the same change to the rows from `top` up to, but not including, `bottom`. */
  editRows(top: number, bottom: number, edit: (row: Int32Array) => void): void {
    if (this.isShortRun(top, bottom)) {
      for (let y = top; y < bottom; y++) edit(this.write(y));
      return;
    }
    this.noteLongEdit();
    if (bottom - top === this.height && this.shared === null) {
      edit(this.unwritten);
      for (let y = top; y < bottom; y++) if (this.rows[y] !== undefined) edit(this.write(y));
    } else {
      this.deriveRows(this, top, bottom, (row, isShared) => {
        const result = isShared ? row.slice() : row;
        edit(result);
        return result;
      });
    }
  }

  /** Whether row `y` has no memory of its own. */
  isShared(y: number): boolean {
    const row = this.rows[y];
    return row === undefined || this.shared?.has(row) === true;
  }

  /** Lets go of rows that are about to be overwritten whole. */
  discardRows(top: number, bottom: number): void {
    if (this.isShortRun(top, bottom)) return;
    this.noteLongEdit();
    this.rows.fill(undefined, top, bottom);
    if (bottom - top === this.height) this.shared = null;
  }

  /** Moves rows `top` to `bottom` up by `lines`, or down; those that leave come in at the far end. */
  rotateRows(top: number, bottom: number, lines: number): void {
    const { rows } = this;
    const count = Math.abs(lines);
    const leaving = lines > 0 ? rows.slice(top, top + count) : rows.slice(bottom - count, bottom);
    if (lines > 0) for (let y = top; y < bottom - count; y++) rows[y] = rows[y + count];
    else for (let y = bottom - 1; y >= top + count; y--) rows[y] = rows[y - count];
    const entry = lines > 0 ? bottom - count : top;
    for (let index = 0; index < count; index++) rows[entry + index] = leaving[index];
    this.isEdited = true;
    if (lines > 0) this.stamps?.copyWithin(top, top + count, bottom);
    else this.stamps?.copyWithin(top + count, top, bottom - count);
    this.stamps?.fill(NO_STAMP, entry, entry + count);
  }

  /** A grid that takes over these very rows, with a copy of `blank` standing for any new ones. */
  withHeight(height: number, blank: Int32Array): Grid {
    const grid = new Grid(height, this.width);
    grid.unwritten.set(blank);
    grid.shared = this.shared;
    const unwritten = grid.share(this.unwritten);
    for (let y = Math.min(height, this.height) - 1; y >= 0; y--) {
      const row = this.rows[y] ?? unwritten;
      if (row !== undefined) grid.rows[y] = row;
    }
    return grid;
  }

  /** Fills the first `count` rows from those of `source` that start at `sourceY`. */
  copyRows(
    source: Grid,
    sourceY: number,
    count: number,
    copy: (from: Int32Array, to: Int32Array) => void,
  ): void {
    const blank = this.unwritten.slice();
    const convert = (row: Int32Array): Int32Array => {
      const result = blank.slice();
      copy(row, result);
      return result;
    };
    this.noteLongEdit();
    this.deriveRows(source, 0, count, convert, sourceY);
  }

  private noteLongEdit(): void {
    this.isEdited = true;
    this.stamps = null;
  }

  private isShortRun(top: number, bottom: number): boolean {
    return bottom - top < MIN_SHARED_ROWS && (bottom - top) * this.width < MIN_SHARED_CELLS;
  }

  /** Sets each row to what `derive` makes of its source, which it is asked once if that is shared. */
  private deriveRows(
    source: Grid,
    top: number,
    bottom: number,
    derive: (row: Int32Array, isShared: boolean) => Int32Array,
    offset = 0,
  ): void {
    const results = new Map<Int32Array, Int32Array | undefined>();
    for (let y = top; y < bottom; y++) {
      const row = source.read(y + offset);
      if (!source.isShared(y + offset)) {
        this.rows[y] = derive(row, false);
        continue;
      }
      if (!results.has(row)) results.set(row, this.share(derive(row, true)));
      this.rows[y] = results.get(row);
    }
  }

  private share(row: Int32Array): Int32Array | undefined {
    if (row.every((word, at) => word === this.unwritten[at])) return undefined;
    this.shared ??= new WeakSet();
    this.shared.add(row);
    return row;
  }
}
