import type { IMarker, Terminal } from "@xterm/headless";
import { wordAround } from "../reconciler/index.js";
import { lineAround, type Point, textBetween } from "./lines.js";

/** What is selected at a time: by a drag, after a double click, and after a triple click. */
export type Unit = "character" | "word" | "line";

type Span = readonly [from: Point, to: Point];

const precedes = (a: Point, b: Point): boolean =>
  a.row < b.row || (a.row === b.row && a.column < b.column);

const shifted = ({ row, column }: Point, rows: number): Point => ({ row: row + rows, column });

function glyphAt({ buffer }: Terminal, { row, column }: Point): Span {
  const widthAt = (x: number): number => buffer.active.getLine(row)?.getCell(x)?.getWidth() ?? 1;
  const start = column > 0 && widthAt(column - 1) === 2 ? column - 1 : column;
  return [
    { row, column: start },
    { row, column: start + Math.max(widthAt(start), 1) },
  ];
}

function wordAt(terminal: Terminal, point: Point): Span {
  const [first, last] = lineAround(terminal, point.row);
  const glyph = glyphAt(terminal, point);
  /** For each UTF-16 unit of the line, where its glyph starts. */
  const points: Point[] = [];
  let text = "";
  for (let row = first.row; row <= last.row; row++) {
    const line = terminal.buffer.active.getLine(row);
    for (let column = 0; column < terminal.cols; column++) {
      const cell = line?.getCell(column);
      // The last cell of a row stays empty before a wide glyph that did not fit.
      const isGap = cell?.getWidth() === 0 || (row < last.row && column === terminal.cols - 1);
      text += cell?.getChars() || (isGap ? "" : " ");
      while (points.length < text.length) points.push({ row, column });
    }
  }
  const index = points.findIndex((each) => !precedes(each, glyph[0]));
  const word = wordAround(text, index);
  return word ? [points[word.start], glyphAt(terminal, points[word.end - 1])[1]] : glyph;
}

/** The cells that the user has selected. They stay with their text as it scrolls. */
export class CellSelection {
  isDragging = false;
  private unit: Unit = "character";
  private anchor: Span | null = null;
  private span: Span | null = null;
  /** Follows the anchor's row as old rows are dropped. The alternate screen has none. */
  private marker: IMarker | undefined;
  private markedRow = 0;
  /** What was selected when the drag ended. */
  private text = "";

  constructor(private readonly terminal: Terminal) {}

  begin(y: number, x: number, unit: Unit): void {
    const { baseY, cursorY } = this.terminal.buffer.active;
    const point = this.pointAt(y, x);
    this.clear();
    this.isDragging = true;
    this.unit = unit;
    this.anchor = this.unitAt(point);
    this.span = unit === "character" ? null : this.anchor;
    this.marker = this.terminal.registerMarker(point.row - baseY - cursorY);
    this.markedRow = point.row;
  }

  extendTo(y: number, x: number): void {
    this.follow();
    if (this.anchor === null) return;
    const [from, to] = this.unitAt(this.pointAt(y, x));
    const [start, end] = this.anchor;
    this.span = [precedes(from, start) ? from : start, precedes(end, to) ? to : end];
  }

  /** Ends the drag, and gives the selected text. */
  finish(): string {
    this.follow();
    this.isDragging = false;
    this.text = this.read();
    if (this.text === "") this.clear();
    return this.text;
  }

  clear(): void {
    this.marker?.dispose();
    this.marker = undefined;
    this.anchor = this.span = null;
    this.isDragging = false;
  }

  /** Call after output, which may have moved the selected text or written over it. */
  follow(): void {
    const { anchor, span, marker } = this;
    if (anchor === null) return;
    const rows = (marker?.line ?? this.markedRow) - this.markedRow;
    const move = ([from, to]: Span): Span => [shifted(from, rows), shifted(to, rows)];
    this.markedRow += rows;
    this.anchor = move(anchor);
    this.span = span && move(span);
    const isLost = marker?.isDisposed || (this.span !== null && this.span[0].row < 0);
    if (isLost || (!this.isDragging && this.read() !== this.text)) this.clear();
  }

  /** The first selected column of `row`, and the one after the last. */
  columnsIn(row: number): [number, number] {
    if (this.span === null) return [0, 0];
    const [from, to] = this.span;
    if (row < from.row || row > to.row) return [0, 0];
    return [row === from.row ? from.column : 0, row === to.row ? to.column : Infinity];
  }

  private read(): string {
    return this.span === null ? "" : textBetween(this.terminal, ...this.span);
  }

  /** A pointer above or below the view takes the whole of the nearest row. */
  private pointAt(y: number, x: number): Point {
    const { buffer, rows, cols } = this.terminal;
    const top = buffer.active.viewportY;
    if (y < 0) return { row: top, column: 0 };
    if (y >= rows) return { row: top + rows - 1, column: cols - 1 };
    return { row: top + y, column: Math.max(0, Math.min(x, cols - 1)) };
  }

  private unitAt(point: Point): Span {
    if (this.unit === "line") return lineAround(this.terminal, point.row);
    return (this.unit === "word" ? wordAt : glyphAt)(this.terminal, point);
  }
}
