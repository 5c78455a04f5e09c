import { CELL_WORDS, COLOR_BITS, STRIKETHROUGH, STYLE_PAIR, WIDE_TAIL } from "../cells/cell.js";
import { type Color, nameColor } from "../cells/color.js";
import { shownAs } from "../cells/line-drawing.js";
import {
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_ITALIC,
  A_REVERSE,
  A_STANDOUT,
  A_UNDERLINE,
} from "../constants/attributes.js";
import { isWithin } from "../constants/limits.js";
import type { Screen } from "./screen.js";

/** One cell of the screen. Its fields are named after the props of `<Text>`. */
export interface Cell {
  /** One grapheme cluster; "" for the right half of a wide one. */
  readonly text: string;
  /** A name for the first 16, then an index or `"#rrggbb"`; undefined for the terminal's own. */
  readonly color: Color | undefined;
  readonly backgroundColor: Color | undefined;
  readonly bold: boolean;
  readonly dim: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly strikethrough: boolean;
  readonly inverse: boolean;
  readonly blink: boolean;
  readonly href: string | undefined;
}

/** What the terminal was last sent for (y, x), with its colours as they were asked for. */
export function readCell({ curscr, glyphs, palette }: Screen, y: number, x: number): Cell {
  const { height, width } = curscr;
  if (!isWithin(y, 0, height - 1) || !isWithin(x, 0, width - 1)) {
    throw new RangeError(`There is no cell (${y}, ${x}) on a screen of ${height} by ${width}.`);
  }
  const [glyph, style, foreground, background] = curscr.grid.read(y).subarray(x * CELL_WORDS);
  const pair = style & STYLE_PAIR;
  const has = (attributes: number): boolean => (style & attributes) !== 0;
  return {
    text: glyph & WIDE_TAIL ? "" : shownAs(glyphs.textOf(glyph), style),
    color: nameColor(foreground & COLOR_BITS || palette.foregroundOf(pair)),
    backgroundColor: nameColor(background || palette.backgroundOf(pair)),
    bold: has(A_BOLD),
    dim: has(A_DIM),
    italic: has(A_ITALIC),
    underline: has(A_UNDERLINE),
    strikethrough: (foreground & STRIKETHROUGH) !== 0,
    inverse: has(A_REVERSE | A_STANDOUT),
    blink: has(A_BLINK),
    href: glyphs.linkOf(glyph) || undefined,
  };
}
