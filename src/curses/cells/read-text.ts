import { CELL_WORDS, GLYPH, STYLE, WIDE_HEAD, WIDE_TAIL } from "./cell.js";
import { shownAs } from "./line-drawing.js";
import type { Sheet } from "./sheet.js";

/** Row `y` of `win` as it looks: line drawing as Unicode, and a glyph cut by an edge as a blank. */
export function rowText(win: Sheet, y: number): string {
  const row = win.grid.read(win.gridY + y);
  let text = "";
  for (let x = 0; x < win.width; x++) {
    const at = (win.gridX + x) * CELL_WORDS;
    const glyph = row[at + GLYPH];
    if (glyph & WIDE_TAIL) {
      if (x === 0) text += " ";
    } else if (glyph & WIDE_HEAD && x === win.width - 1) {
      text += " ";
    } else {
      text += shownAs(win.screen.glyphs.textOf(glyph), row[at + STYLE]);
    }
  }
  return text;
}
