import { A_ALTCHARSET } from "../constants/attributes.js";
import { CELL_WORDS, GLYPH, JOINABLE, STYLE } from "./cell.js";
import { DOWN, HORIZONTAL, junction, LEFT, RIGHT, UP, VERTICAL } from "./junctions.js";
import { shownAs, singleLineLetter } from "./line-drawing.js";
import type { Rect } from "./rect.js";
import type { Sheet } from "./sheet.js";

/** A cell of a border or a line, and the character that it shows. */
interface LineCell {
  readonly y: number;
  readonly x: number;
  readonly shown: string;
}

/** What (y, x) shows, if a border or a line drew it under `joinok`: text never joins. */
function lineAt(win: Sheet, y: number, x: number): string | null {
  const row = win.grid.read(win.gridY + y);
  const at = (win.gridX + x) * CELL_WORDS;
  if ((row[at + GLYPH] & JOINABLE) === 0) return null;
  return shownAs(win.screen.glyphs.textOf(row[at + GLYPH]), row[at + STYLE]);
}

/** Puts there what the cell becomes as `line` runs into it along `arms`. Its colours stay. */
function merge(win: Sheet, { y, x, shown }: LineCell, line: string, arms: number): void {
  const merged = junction(shown, line, arms);
  if (merged === shown) return;
  const letter = singleLineLetter(merged);
  const row = win.grid.write(win.gridY + y);
  const at = (win.gridX + x) * CELL_WORDS;
  row[at + GLYPH] = (letter ?? merged).charCodeAt(0) | JOINABLE;
  row[at + STYLE] = (row[at + STYLE] & ~A_ALTCHARSET) | (letter ? A_ALTCHARSET : 0);
  win.touch(y, x, x);
}

/** The cells of borders and lines in `area`. */
export function linesIn(win: Sheet, area: Rect): LineCell[] {
  const found: LineCell[] = [];
  for (let y = area.top; y < area.bottom; y++) {
    for (let x = area.left; x < area.right; x++) {
      const shown = lineAt(win, y, x);
      if (shown !== null) found.push({ y, x, shown });
    }
  }
  return found;
}

/** Makes junctions of the cells that a line has just been drawn over. At its ends it has one arm. */
export function mergeCrossed(
  win: Sheet,
  crossed: readonly LineCell[],
  line: string,
  { top, left, bottom, right }: Rect,
  isHorizontal: boolean,
): void {
  for (const cell of crossed) {
    const across = (cell.x > left ? LEFT : 0) | (cell.x < right - 1 ? RIGHT : 0) || HORIZONTAL;
    const down = (cell.y > top ? UP : 0) | (cell.y < bottom - 1 ? DOWN : 0) || VERTICAL;
    merge(win, cell, line, isHorizontal ? across : down);
  }
}

/** Gives the border or line at (y, x) an arm drawn with `line`. */
export function addArm(win: Sheet, y: number, x: number, line: string, arm: number): void {
  const shown = lineAt(win, y, x);
  if (shown !== null) merge(win, { y, x, shown }, line, arm);
}
