/**
 * A cell is four 32-bit words in a row's `Int32Array`; the cell at column `x` starts at
 * `x * CELL_WORDS`. Two cells look the same when their words are equal.
 */
export const CELL_WORDS = 4;

/** Word 0: a code point or a `GlyphTable` id under `GLYPH_CODE`, and the flags below. */
export const GLYPH = 0;
/** Word 1: the `A_` attributes in the high half, as in a `chtype`, and the pair in the low half. */
export const STYLE = 1;
/** Word 2: a direct foreground colour under `COLOR_BITS`, and the decorations above it. */
export const FOREGROUND = 2;
/** Word 3: a direct background colour. */
export const BACKGROUND = 3;

export const GLYPH_CODE = 0xffffff;
/** The left half of a two-column glyph. */
export const WIDE_HEAD = 1 << 24;
/** The right half, which repeats the code and the style of the left. */
export const WIDE_TAIL = 1 << 25;
/** Part of a border or line that another line may join. It does not show. */
export const JOINABLE = 1 << 26;
export const BLANK = 0x20;

export const STYLE_ATTRIBUTES = ~0xffff;
export const STYLE_PAIR = 0xffff;

/** A direct colour is one of these kinds plus a value. It wins over the cell's pair; 0 is none. */
export const COLOR_DEFAULT = 1 << 24;
export const COLOR_INDEXED = 2 << 24;
export const COLOR_RGB = 3 << 24;
export const COLOR_KIND = 3 << 24;
export const COLOR_VALUE = 0xffffff;
export const COLOR_BITS = COLOR_KIND | COLOR_VALUE;

export const STRIKETHROUGH = 1 << 26;
/** With `A_UNDERLINE`: 0 for a plain line, else 2 double, 3 curly, 4 dotted or 5 dashed. */
export const UNDERLINE_SHAPE_SHIFT = 27;
export const UNDERLINE_SHAPE = 7 << UNDERLINE_SHAPE_SHIFT;

/** How a cell is styled: its last three words, and the link that goes into its glyph. */
export interface CellStyle {
  readonly style: number;
  readonly foreground: number;
  readonly background: number;
  /** A URL, or "" for none. */
  readonly link: string;
}

export const PLAIN_STYLE: CellStyle = { style: 0, foreground: 0, background: 0, link: "" };

/** Whether the first cell of `row` is styled so. */
export function hasStyle(row: Int32Array, { style, foreground, background }: CellStyle): boolean {
  return row[STYLE] === style && row[FOREGROUND] === foreground && row[BACKGROUND] === background;
}

/** From this many cells on, copying a row of them beats a loop. */
const LONG_FILL = 32;
/** The cells of the last long fill. The next is nearly always the same. */
let filler = new Int32Array(0);
let filledWords = 0;
let fillerView = filler;

function fillerOf(words: number, glyph: number, cellStyle: CellStyle): Int32Array {
  const isShort = filler.length < words;
  if (isShort) filler = new Int32Array(words);
  if (isShort || filler[GLYPH] !== glyph || !hasStyle(filler, cellStyle)) {
    fillCells(filler, 0, 1, glyph, cellStyle);
    filledWords = CELL_WORDS;
  }
  for (; filledWords < words; filledWords = Math.min(2 * filledWords, filler.length)) {
    filler.copyWithin(filledWords, 0, filledWords);
  }
  if (fillerView.length !== words || isShort) fillerView = filler.subarray(0, words);
  return fillerView;
}

/** Sets the cells from `from` up to, but not including, `to`. */
export function fillCells(
  row: Int32Array,
  from: number,
  to: number,
  glyph: number,
  cellStyle: CellStyle,
): void {
  if (to - from >= LONG_FILL) {
    row.set(fillerOf((to - from) * CELL_WORDS, glyph, cellStyle), from * CELL_WORDS);
    return;
  }
  const { style, foreground, background } = cellStyle;
  for (let at = from * CELL_WORDS, end = to * CELL_WORDS; at < end; at += CELL_WORDS) {
    row[at + GLYPH] = glyph;
    row[at + STYLE] = style;
    row[at + FOREGROUND] = foreground;
    row[at + BACKGROUND] = background;
  }
}

/**
 * Blanks half a wide glyph on either side of the seam left of column `x`, after a write that
 * began or ended there. Returns the column it blanked first, or -1 if the seam was sound.
 */
export function mendSeam(row: Int32Array, x: number): number {
  const at = x * CELL_WORDS;
  const left = at > 0 ? row[at - CELL_WORDS] : BLANK;
  const right = at < row.length ? row[at] : BLANK;
  const opens = (left & WIDE_HEAD) !== 0;
  const closes = (right & WIDE_TAIL) !== 0;
  if (opens === closes && (!opens || ((left ^ right) & GLYPH_CODE) === 0)) return -1;
  if (opens) row[at - CELL_WORDS] = BLANK;
  if (closes) row[at] = BLANK;
  return opens ? x - 1 : x;
}
