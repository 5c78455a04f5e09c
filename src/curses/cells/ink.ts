import { A_REVERSE } from "../constants/attributes.js";
import {
  BACKGROUND,
  BLANK,
  CELL_WORDS,
  type CellStyle,
  COLOR_BITS,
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
import { type Ink, inkAt } from "./edit.js";
import { type Pen, PLAIN_PEN } from "./pen.js";
import type { Sheet } from "./sheet.js";

/**
 * How output in `pen` with its own `style` is styled in `win`. The attributes of the character, the
 * window and the background add up, and the first of them with a pair gives the colour. The pen
 * has the last word on all but the character's attributes.
 */
export function styleIn(win: Sheet, pen: Pen, style: number): CellStyle {
  const { background } = win;
  const ofWindow = win.style | background[STYLE];
  if ((style | ofWindow | background[FOREGROUND] | background[BACKGROUND]) === 0) return pen;
  const pair = style & STYLE_PAIR || win.style & STYLE_PAIR;
  const attributes = (style | pen.style | (ofWindow & ~pen.styleMask)) & STYLE_ATTRIBUTES;
  return {
    style: attributes | (pair || background[STYLE] & STYLE_PAIR),
    foreground: pen.foreground | (pair === 0 ? background[FOREGROUND] & ~pen.foregroundMask : 0),
    background: pen.background || (pair === 0 ? background[BACKGROUND] : 0),
    link: pen.link,
  };
}

/** What a character becomes in `win`. A plain blank shows the background. */
export function render(win: Sheet, { text, style }: Character): Ink {
  const styled = styleIn(win, win.pen ?? PLAIN_PEN, style);
  return {
    glyph: text === " " && style === 0 ? win.background[GLYPH] : win.screen.glyphs.codeOf(text),
    style: styled.style,
    foreground: styled.foreground,
    background: styled.background,
    link: "",
  };
}

/** What erasing leaves in `win`: the background, with as much of the pen as shows on it. */
export function erasingInk(win: Sheet): Ink {
  const { pen, background } = win;
  if (pen === null) return inkAt(background, 0);
  const glyph = background[GLYPH];
  const style = (background[STYLE] & ~(pen.styleMask & A_REVERSE)) | (pen.style & A_REVERSE);
  const showsForeground = style !== 0 || glyph !== BLANK;
  return {
    glyph,
    style,
    foreground: showsForeground ? pen.foreground & COLOR_BITS || background[FOREGROUND] : 0,
    background: pen.background || background[BACKGROUND],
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
