// A long plain column remembers its rows, so that changing or appending one costs as much as the
// rows that move, however many there are.

import { fixedMargin, INDEFINITE, toSize } from "./box.js";
import { outerWidth } from "./measure.js";
import { type LayoutNode, UNASKED } from "./node.js";
import type { LayoutObserver } from "./place.js";
import { heightOfRows, isRigid, placeRows } from "./plain-column.js";
import { RowRecord } from "./row-record.js";
import { isInFlow, isSameStyle, type LayoutStyle } from "./style.js";

/** In a shorter column, going over every row is as quick as keeping a record. */
const LONG_COLUMN_LINES = 128;

/** A record for a plain column that has just been placed, if it is worth one. */
export function recordRows(column: LayoutNode, width: number): RowRecord | null {
  const { firstLayoutChild: first, lastLayoutChild: last, style } = column;
  if (last === null || last.y < LONG_COLUMN_LINES) return null;
  if (!isWhole(style.rowGap) || !areRecordable(first, null)) return null;
  const record = new RowRecord(column, style, width);
  record.settle();
  return record;
}

/** The column's record, if it still says where the unchanged rows go at this inner width. */
export function usableRecord(column: LayoutNode, width: number): RowRecord | null {
  const record = column.rowRecord;
  if (record === null || record.width !== width) return null;
  if (record.style !== column.style && !isSameStyle(record.style, column.style)) return null;
  return areRecordable(record.firstChanged, record.rowBelow) ? record : null;
}

export function longColumnHeight(column: LayoutNode, record: RowRecord): number {
  const { rowAbove, rowBelow, rows, style } = record;
  let height = heightOfRows(column, record.firstChanged, rowBelow, record.width);
  if (rowAbove !== null) height += endOf(rowAbove, style) - startOf(rows[0]);
  if (rowBelow !== null) height += endOf(rows[rows.length - 1], style) - startOf(rowBelow);
  return height;
}

/** The natural width of the widest row. All are looked at only when that one narrows or goes. */
export function longColumnWidth(column: LayoutNode, record: RowRecord): number {
  const { widestRow, widestWidth } = record;
  record.widestRow = null;
  record.widestWidth = 0;
  if (widestRow !== null) {
    if (widestRow.layoutParent === column)
      findWidest(record, widestRow, widestRow.nextLayoutSibling);
    findWidest(record, record.firstChanged, record.rowBelow);
  }
  if (widestRow === null || record.widestWidth < widestWidth) {
    findWidest(record, column.firstLayoutChild, null);
  }
  return record.widestWidth;
}

export function placeLongColumn(
  column: LayoutNode,
  record: RowRecord,
  observer: LayoutObserver,
): void {
  const { rowAbove, rowBelow, style, width } = record;
  // If the observer throws, the rows are left half moved and the record must not be trusted.
  column.rowRecord = null;
  const top = rowAbove === null ? style.borderTop + style.paddingTop : endOf(rowAbove, style);
  const y = placeRows(column, record.firstChanged, rowBelow, top, width, observer);
  if (rowBelow !== null && startOf(rowBelow) !== y) {
    placeRows(column, rowBelow, null, y, width, observer);
  }
  if (column.knownNaturalWidth === UNASKED) record.widestRow = null;
  record.settle();
  if (record.rows.length > 0) column.rowRecord = record;
}

function findWidest(record: RowRecord, first: LayoutNode | null, end: LayoutNode | null): void {
  for (let row = first; row !== null && row !== end; row = row.nextLayoutSibling) {
    const width = isInFlow(row.style) ? outerWidth(row, INDEFINITE) : 0;
    if (width < record.widestWidth) continue;
    record.widestRow = row;
    record.widestWidth = width;
  }
}

/** Whether these rows go strictly one below another, so that each one's place follows from the last. */
function areRecordable(first: LayoutNode | null, end: LayoutNode | null): boolean {
  for (let row = first; row !== null && row !== end; row = row.nextLayoutSibling) {
    const { style } = row;
    if (!isInFlow(style) || !isRigid(style) || style.spillsY) return false;
    if (!isWhole(fixedMargin(style.marginTop)) || !isWhole(fixedMargin(style.marginBottom))) {
      return false;
    }
  }
  return true;
}

function isWhole(cells: number): boolean {
  return toSize(cells) === cells;
}

function startOf(row: LayoutNode): number {
  return row.y - fixedMargin(row.style.marginTop);
}

/** Where the next row starts. */
function endOf(row: LayoutNode, column: LayoutStyle): number {
  return row.y + row.height + fixedMargin(row.style.marginBottom) + column.rowGap;
}
