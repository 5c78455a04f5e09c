import {
  BACKGROUND,
  BLANK,
  CELL_WORDS,
  type CellStyle,
  COLOR_BITS,
  FOREGROUND,
  GLYPH,
  STYLE,
  STYLE_PAIR,
  WIDE_TAIL,
} from "../cells/cell.js";
import { CodedLine } from "../cells/color-codes.js";
import { shownAs } from "../cells/line-drawing.js";
import type { CursesWindow } from "./window.js";

const isBare = (row: Int32Array, at: number): boolean =>
  row[at + GLYPH] === BLANK &&
  (row[at + STYLE] | row[at + FOREGROUND] | row[at + BACKGROUND]) === 0;

const looksAlike = (row: Int32Array, a: number, b: number): boolean =>
  row[a + STYLE] === row[b + STYLE] &&
  row[a + FOREGROUND] === row[b + FOREGROUND] &&
  row[a + BACKGROUND] === row[b + BACKGROUND];

/** Row `y` of `win` with its colour codes and links, less the bare blanks at its end. */
export function codedRow(win: CursesWindow, y: number): string {
  const { glyphs, palette } = win.screen;
  const row = win.grid.read(win.gridY + y);
  const lookAt = (at: number): CellStyle => {
    const style = row[at + STYLE];
    const foreground = row[at + FOREGROUND];
    const pair = style & STYLE_PAIR;
    return {
      style,
      foreground: foreground & COLOR_BITS ? foreground : foreground | palette.foregroundOf(pair),
      background: row[at + BACKGROUND] || palette.backgroundOf(pair),
      link: glyphs.linkOf(row[at + GLYPH]),
    };
  };
  let at = win.gridX * CELL_WORDS;
  let end = at + win.width * CELL_WORDS;
  while (end > at && isBare(row, end - CELL_WORDS)) end -= CELL_WORDS;
  const line = new CodedLine();
  while (at < end) {
    const first = at;
    const look = lookAt(first);
    let text = "";
    do {
      const glyph = row[at + GLYPH];
      if (!(glyph & WIDE_TAIL)) text += shownAs(glyphs.textOf(glyph), look.style);
      at += CELL_WORDS;
    } while (at < end && looksAlike(row, at, first) && glyphs.linkOf(row[at]) === look.link);
    line.add(text, look);
  }
  return line.end();
}
