import { BLANK, CELL_WORDS, fillCells, PLAIN_PEN } from "./cell.js";

/** The cells that a window shares with its subwindows. A row takes memory once it is written. */
export class Grid {
  readonly rows: (Int32Array | undefined)[];
  /** What every row that has not been written holds. */
  readonly unwritten: Int32Array;

  constructor(
    readonly height: number,
    readonly width: number,
  ) {
    this.rows = new Array(height);
    this.unwritten = new Int32Array(width * CELL_WORDS);
    fillCells(this.unwritten, 0, width, BLANK, PLAIN_PEN);
  }

  /** Row `y`, to read only: it may stand for many rows. */
  read(y: number): Int32Array {
    return this.rows[y] ?? this.unwritten;
  }

  /** Row `y`, to change. */
  write(y: number): Int32Array {
    let row = this.rows[y];
    if (row === undefined) {
      row = this.unwritten.slice();
      this.rows[y] = row;
    }
    return row;
  }
}
