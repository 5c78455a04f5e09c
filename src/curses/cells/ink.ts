import {
  BACKGROUND,
  CELL_WORDS,
  FOREGROUND,
  fillCells,
  GLYPH,
  STYLE,
  STYLE_ATTRIBUTES,
  STYLE_PAIR,
  WIDE_HEAD,
  WIDE_TAIL,
} from "./cell.js";
import type { Character } from "./character.js";
import type { Ink } from "./edit.js";
import type { Sheet } from "./sheet.js";

/**
 * What a character becomes in `win`. The attributes of the character, the window and the background
 * add up; the first of them with a pair gives the colour; a plain blank shows the background.
 */
export function render(win: Sheet, { text, style }: Character): Ink {
  const { background } = win;
  const pair = style & STYLE_PAIR || win.style & STYLE_PAIR;
  const attributes = (style | win.style | background[STYLE]) & STYLE_ATTRIBUTES;
  return {
    glyph: text === " " && style === 0 ? background[GLYPH] : win.screen.glyphs.codeOf(text),
    style: attributes | (pair || background[STYLE] & STYLE_PAIR),
    foreground: pair === 0 ? background[FOREGROUND] : 0,
    background: pair === 0 ? background[BACKGROUND] : 0,
    link: "",
  };
}

/** A character as it is, with nothing of the window's attributes or background. */
export function verbatim(win: Sheet, { text, style }: Character): Ink {
  return { glyph: win.screen.glyphs.codeOf(text), style, foreground: 0, background: 0, link: "" };
}

/** Stores a glyph of one or two columns at column `x` of a grid's row. */
export function storeGlyph(row: Int32Array, x: number, ink: Ink, width: number): void {
  fillCells(row, x, x + width, ink.glyph, ink);
  if (width === 1) return;
  row[x * CELL_WORDS] |= WIDE_HEAD;
  row[(x + 1) * CELL_WORDS] |= WIDE_TAIL;
}
