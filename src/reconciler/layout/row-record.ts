import type { LayoutNode } from "./node.js";
import type { LayoutStyle } from "./style.js";

/** A long column's rows as they were last placed, and the one stretch that has changed since. */
export class RowRecord {
  readonly rows: LayoutNode[] = [];
  /** The row with the greatest natural width, which no unchanged row exceeds. */
  widestRow: LayoutNode | null = null;
  widestWidth = 0;
  // How many rows at each end are unchanged.
  private head = 0;
  private tail = 0;

  constructor(
    private readonly column: LayoutNode,
    readonly style: LayoutStyle,
    readonly width: number,
  ) {}

  get isCurrent(): boolean {
    return this.head === this.rows.length && this.tail === this.rows.length;
  }

  /** The last unchanged row above the changes. */
  get rowAbove(): LayoutNode | null {
    return this.head === 0 ? null : this.rows[this.head - 1];
  }

  /** Where the changes start. It is `rowBelow` if rows were only removed. */
  get firstChanged(): LayoutNode | null {
    const above = this.rowAbove;
    return above === null ? this.column.firstLayoutChild : above.nextLayoutSibling;
  }

  /** The first unchanged row below the changes. */
  get rowBelow(): LayoutNode | null {
    const index = Math.max(this.head, this.rows.length - this.tail);
    return index < this.rows.length ? this.rows[index] : null;
  }

  /** Notes that a row, or something in it, has changed. */
  changed(row: LayoutNode): void {
    if (!this.lists(row)) return;
    this.head = Math.min(this.head, row.rowIndex);
    this.tail = Math.min(this.tail, this.rows.length - row.rowIndex - 1);
  }

  /** Notes that two rows have become neighbours. Null is an end of the column. */
  linked(previous: LayoutNode | null, next: LayoutNode | null): void {
    if (previous === null) this.head = 0;
    else if (this.lists(previous)) this.head = Math.min(this.head, previous.rowIndex + 1);
    if (next === null) this.tail = 0;
    else if (this.lists(next)) this.tail = Math.min(this.tail, this.rows.length - next.rowIndex);
  }

  /** Takes the rows as they now are to be unchanged. */
  settle(): void {
    const { rows, rowBelow } = this;
    let index = this.head;
    let row = this.firstChanged;
    for (; row !== null; row = row.nextLayoutSibling) {
      if (row === rowBelow && row.rowIndex === index) break;
      row.rowIndex = index;
      rows[index++] = row;
    }
    if (row === null) rows.length = index;
    this.head = this.tail = rows.length;
  }

  private lists(row: LayoutNode): boolean {
    return this.rows[row.rowIndex] === row;
  }
}
