import type { IBufferCell, IBufferLine, Terminal } from "@xterm/headless";
import {
  type Color,
  getmaxx,
  getmaxy,
  mvwaddstr,
  newpen,
  type WINDOW,
  wsetclip,
  wsetpen,
} from "../curses/index.js";
import type { CellSelection } from "./cell-selection.js";

const hex = (rgb: number): Color => `#${rgb.toString(16).padStart(6, "0")}`;

function colorOf(isDefault: boolean, isRgb: boolean, value: number): Color | undefined {
  if (isDefault) return undefined;
  return isRgb ? hex(value) : value;
}

/** The emulator's cells have this, though its types leave it out. */
type Underlined = IBufferCell & { getUnderlineStyle?(): number };
const UNDERLINES = [false, true, "double", "curly", "dotted", "dashed"] as const;

const underlineOf = (cell: Underlined): number =>
  cell.isUnderline() ? (cell.getUnderlineStyle?.() ?? 1) : 0;

function takePen(win: WINDOW, cell: IBufferCell, isSelected: boolean): void {
  const pen = newpen({
    color: colorOf(cell.isFgDefault(), cell.isFgRGB(), cell.getFgColor()),
    backgroundColor: colorOf(cell.isBgDefault(), cell.isBgRGB(), cell.getBgColor()),
    bold: !!cell.isBold(),
    dim: !!cell.isDim(),
    italic: !!cell.isItalic(),
    underline: UNDERLINES[underlineOf(cell)],
    strikethrough: !!cell.isStrikethrough(),
    inverse: !!cell.isInverse() !== isSelected,
    blink: !!cell.isBlink(),
    invisible: !!cell.isInvisible(),
  });
  wsetpen(win, pen);
}

const looksAlike = (a: IBufferCell, b: IBufferCell): boolean =>
  a.getFgColor() === b.getFgColor() &&
  a.getBgColor() === b.getBgColor() &&
  a.getFgColorMode() === b.getFgColorMode() &&
  a.getBgColorMode() === b.getBgColorMode() &&
  a.isBold() === b.isBold() &&
  a.isDim() === b.isDim() &&
  a.isItalic() === b.isItalic() &&
  a.isInverse() === b.isInverse() &&
  a.isBlink() === b.isBlink() &&
  a.isInvisible() === b.isInvisible() &&
  a.isStrikethrough() === b.isStrikethrough() &&
  underlineOf(a) === underlineOf(b);

const isAscii = (text: string): boolean => text.length <= 1 && text < "\x7f";

/** Paints runs of ASCII in one look, and each other glyph alone, kept to the cells that it has. */
function paintRow(
  win: WINDOW,
  y: number,
  line: IBufferLine,
  columns: number,
  [selectedFrom, selectedTo]: readonly [number, number],
  [first, next]: readonly IBufferCell[],
): void {
  for (let x = 0, end = 0; x < columns; x = end) {
    line.getCell(x, first);
    let text = first.getChars() || " ";
    end = Math.min(x + Math.max(first.getWidth(), 1), columns);
    const isRun = isAscii(text);
    for (; isRun && end < columns && end !== selectedFrom && end !== selectedTo; end++) {
      line.getCell(end, next);
      const character = next.getChars();
      if (!isAscii(character) || !looksAlike(first, next)) break;
      text += character || " ";
    }
    // A mark with no letter would join the cell before.
    if (first.getWidth() === 0) text = " ";
    takePen(win, first, end > selectedFrom && x < selectedTo);
    wsetclip(win, y, x, 1, end - x);
    mvwaddstr(win, y, x, text);
  }
}

/** Paints the rows of `terminal` that are in view on an erased window. */
export function paintScreen(win: WINDOW, terminal: Terminal, selection: CellSelection): void {
  const buffer = terminal.buffer.active;
  const cells = [buffer.getNullCell(), buffer.getNullCell()];
  const rows = Math.min(terminal.rows, getmaxy(win));
  for (let y = 0; y < rows; y++) {
    const row = buffer.viewportY + y;
    const line = buffer.getLine(row);
    const columns = Math.min(terminal.cols, getmaxx(win), line?.length ?? 0);
    if (line !== undefined) paintRow(win, y, line, columns, selection.columnsIn(row), cells);
  }
}
