import { A_ALTCHARSET, type chtype } from "../constants/attributes.js";

const symbol = (letter: string): chtype => letter.charCodeAt(0) | A_ALTCHARSET;

/** Upper left corner: ┌ */
export const ACS_ULCORNER = symbol("l");
/** Lower left corner: └ */
export const ACS_LLCORNER = symbol("m");
/** Upper right corner: ┐ */
export const ACS_URCORNER = symbol("k");
/** Lower right corner: ┘ */
export const ACS_LRCORNER = symbol("j");
/** Tee on a left edge: ├ */
export const ACS_LTEE = symbol("t");
/** Tee on a right edge: ┤ */
export const ACS_RTEE = symbol("u");
/** Tee on a bottom edge: ┴ */
export const ACS_BTEE = symbol("v");
/** Tee on a top edge: ┬ */
export const ACS_TTEE = symbol("w");
/** Horizontal line: ─ */
export const ACS_HLINE = symbol("q");
/** Vertical line: │ */
export const ACS_VLINE = symbol("x");
/** Crossing lines: ┼ */
export const ACS_PLUS = symbol("n");
/** Scan line 1, the highest: ⎺ */
export const ACS_S1 = symbol("o");
/** Scan line 9, the lowest: ⎽ */
export const ACS_S9 = symbol("s");
/** Diamond: ◆ */
export const ACS_DIAMOND = symbol("`");
/** Chequer board: ▒ */
export const ACS_CKBOARD = symbol("a");
/** Degree sign: ° */
export const ACS_DEGREE = symbol("f");
/** Plus or minus: ± */
export const ACS_PLMINUS = symbol("g");
/** Bullet: · */
export const ACS_BULLET = symbol("~");
/** Left arrow: ← */
export const ACS_LARROW = symbol(",");
/** Right arrow: → */
export const ACS_RARROW = symbol("+");
/** Down arrow: ↓ */
export const ACS_DARROW = symbol(".");
/** Up arrow: ↑ */
export const ACS_UARROW = symbol("-");
/** Board of squares: ▒ */
export const ACS_BOARD = symbol("h");
/** Lantern: ☃ */
export const ACS_LANTERN = symbol("i");
/** Solid block: ▮ */
export const ACS_BLOCK = symbol("0");
/** Scan line 3: ⎻ */
export const ACS_S3 = symbol("p");
/** Scan line 7: ⎼ */
export const ACS_S7 = symbol("r");
/** Less than or equal: ≤ */
export const ACS_LEQUAL = symbol("y");
/** Greater than or equal: ≥ */
export const ACS_GEQUAL = symbol("z");
/** Pi: π */
export const ACS_PI = symbol("{");
/** Not equal: ≠ */
export const ACS_NEQUAL = symbol("|");
/** Pound sign: £ */
export const ACS_STERLING = symbol("}");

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
