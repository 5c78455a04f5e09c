import type { IBuffer, Terminal } from "@xterm/headless";

/** A point between cells. Rows count from the top of the scrollback. */
export interface Point {
  readonly row: number;
  readonly column: number;
}

const continues = (buffer: IBuffer, row: number): boolean => !!buffer.getLine(row)?.isWrapped;

/** The start and the end of the line that was wrapped onto `row`. */
export function lineAround({ buffer, cols }: Terminal, row: number): [Point, Point] {
  let [first, last] = [row, row];
  while (first > 0 && continues(buffer.active, first)) first--;
  while (last + 1 < buffer.active.length && continues(buffer.active, last + 1)) last++;
  return [
    { row: first, column: 0 },
    { row: last, column: cols },
  ];
}

/** The text between two points, with wrapped rows joined and no blanks at the ends of lines. */
export function textBetween({ buffer, cols }: Terminal, from: Point, to: Point): string {
  let text = "";
  for (let row = from.row; row <= to.row; row++) {
    const [start, end] = [row === from.row ? from.column : 0, row === to.row ? to.column : cols];
    const part = buffer.active.getLine(row)?.translateToString(true, start, end) ?? "";
    if (row < to.row && continues(buffer.active, row + 1)) text += part;
    else text += part.trimEnd() + (row < to.row ? "\n" : "");
  }
  return text;
}
