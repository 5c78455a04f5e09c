import { A_ALTCHARSET, type chtype } from "../constants/attributes.js";

/** Each symbol by the code of its VT100 letter: `acs_map[0x71]`, for `q`, is `ACS_HLINE`. */
export const acs_map: readonly chtype[] = Array.from({ length: 128 }, (_, code) =>
  code === 0 ? 0 : code | A_ALTCHARSET,
);

/** The symbol for a VT100 letter or its code: `NCURSES_ACS("q")` is `ACS_HLINE`. 0 if none. */
export function NCURSES_ACS(letter: number | string): chtype {
  const code = typeof letter === "string" ? letter.charCodeAt(0) : letter;
  return Number.isInteger(code) ? (acs_map[code] ?? 0) : 0;
}

/** Upper left corner: ┌ */
export const ACS_ULCORNER = NCURSES_ACS("l");
/** Lower left corner: └ */
export const ACS_LLCORNER = NCURSES_ACS("m");
/** Upper right corner: ┐ */
export const ACS_URCORNER = NCURSES_ACS("k");
/** Lower right corner: ┘ */
export const ACS_LRCORNER = NCURSES_ACS("j");
/** Tee on a left edge: ├ */
export const ACS_LTEE = NCURSES_ACS("t");
/** Tee on a right edge: ┤ */
export const ACS_RTEE = NCURSES_ACS("u");
/** Tee on a bottom edge: ┴ */
export const ACS_BTEE = NCURSES_ACS("v");
/** Tee on a top edge: ┬ */
export const ACS_TTEE = NCURSES_ACS("w");
/** Horizontal line: ─ */
export const ACS_HLINE = NCURSES_ACS("q");
/** Vertical line: │ */
export const ACS_VLINE = NCURSES_ACS("x");
/** Crossing lines: ┼ */
export const ACS_PLUS = NCURSES_ACS("n");
/** Scan line 1, the highest: ⎺ */
export const ACS_S1 = NCURSES_ACS("o");
/** Scan line 9, the lowest: ⎽ */
export const ACS_S9 = NCURSES_ACS("s");
/** Diamond: ◆ */
export const ACS_DIAMOND = NCURSES_ACS("`");
/** Chequer board: ▒ */
export const ACS_CKBOARD = NCURSES_ACS("a");
/** Degree sign: ° */
export const ACS_DEGREE = NCURSES_ACS("f");
/** Plus or minus: ± */
export const ACS_PLMINUS = NCURSES_ACS("g");
/** Bullet: · */
export const ACS_BULLET = NCURSES_ACS("~");
/** Left arrow: ← */
export const ACS_LARROW = NCURSES_ACS(",");
/** Right arrow: → */
export const ACS_RARROW = NCURSES_ACS("+");
/** Down arrow: ↓ */
export const ACS_DARROW = NCURSES_ACS(".");
/** Up arrow: ↑ */
export const ACS_UARROW = NCURSES_ACS("-");
/** Board of squares: ▒ */
export const ACS_BOARD = NCURSES_ACS("h");
/** Lantern: ☃ */
export const ACS_LANTERN = NCURSES_ACS("i");
/** Solid block: ▮ */
export const ACS_BLOCK = NCURSES_ACS("0");
/** Scan line 3: ⎻ */
export const ACS_S3 = NCURSES_ACS("p");
/** Scan line 7: ⎼ */
export const ACS_S7 = NCURSES_ACS("r");
/** Less than or equal: ≤ */
export const ACS_LEQUAL = NCURSES_ACS("y");
/** Greater than or equal: ≥ */
export const ACS_GEQUAL = NCURSES_ACS("z");
/** Pi: π */
export const ACS_PI = NCURSES_ACS("{");
/** Not equal: ≠ */
export const ACS_NEQUAL = NCURSES_ACS("|");
/** Pound sign: £ */
export const ACS_STERLING = NCURSES_ACS("}");

// These name the top, right, bottom and left arms: B for blank, S for single.

/** The same as `ACS_ULCORNER`. */
export const ACS_BSSB = ACS_ULCORNER;
/** The same as `ACS_LLCORNER`. */
export const ACS_SSBB = ACS_LLCORNER;
/** The same as `ACS_URCORNER`. */
export const ACS_BBSS = ACS_URCORNER;
/** The same as `ACS_LRCORNER`. */
export const ACS_SBBS = ACS_LRCORNER;
/** The same as `ACS_LTEE`. */
export const ACS_SSSB = ACS_LTEE;
/** The same as `ACS_RTEE`. */
export const ACS_SBSS = ACS_RTEE;
/** The same as `ACS_BTEE`. */
export const ACS_SSBS = ACS_BTEE;
/** The same as `ACS_TTEE`. */
export const ACS_BSSS = ACS_TTEE;
/** The same as `ACS_HLINE`. */
export const ACS_BSBS = ACS_HLINE;
/** The same as `ACS_VLINE`. */
export const ACS_SBSB = ACS_VLINE;
/** The same as `ACS_PLUS`. */
export const ACS_SSSS = ACS_PLUS;
