import type { cchar_t } from "../cells/character.js";

const symbol = (text: string): cchar_t => ({ text, attrs: 0, pair: 0 });

/** Upper left corner. */
export const WACS_ULCORNER = symbol("┌");
/** Lower left corner. */
export const WACS_LLCORNER = symbol("└");
/** Upper right corner. */
export const WACS_URCORNER = symbol("┐");
/** Lower right corner. */
export const WACS_LRCORNER = symbol("┘");
/** Tee on a left edge. */
export const WACS_LTEE = symbol("├");
/** Tee on a right edge. */
export const WACS_RTEE = symbol("┤");
/** Tee on a bottom edge. */
export const WACS_BTEE = symbol("┴");
/** Tee on a top edge. */
export const WACS_TTEE = symbol("┬");
/** Horizontal line. */
export const WACS_HLINE = symbol("─");
/** Vertical line. */
export const WACS_VLINE = symbol("│");
/** Crossing lines. */
export const WACS_PLUS = symbol("┼");
/** Scan line 1, the highest. */
export const WACS_S1 = symbol("⎺");
/** Scan line 9, the lowest. */
export const WACS_S9 = symbol("⎽");
/** Diamond. */
export const WACS_DIAMOND = symbol("◆");
/** Chequer board. */
export const WACS_CKBOARD = symbol("▒");
/** Degree sign. */
export const WACS_DEGREE = symbol("°");
/** Plus or minus. */
export const WACS_PLMINUS = symbol("±");
/** Bullet. */
export const WACS_BULLET = symbol("·");
/** Left arrow. */
export const WACS_LARROW = symbol("←");
/** Right arrow. */
export const WACS_RARROW = symbol("→");
/** Down arrow. */
export const WACS_DARROW = symbol("↓");
/** Up arrow. */
export const WACS_UARROW = symbol("↑");
/** Board of squares. */
export const WACS_BOARD = symbol("▒");
/** Lantern. */
export const WACS_LANTERN = symbol("☃");
/** Solid block. */
export const WACS_BLOCK = symbol("▮");
/** Scan line 3. */
export const WACS_S3 = symbol("⎻");
/** Scan line 7. */
export const WACS_S7 = symbol("⎼");
/** Less than or equal. */
export const WACS_LEQUAL = symbol("≤");
/** Greater than or equal. */
export const WACS_GEQUAL = symbol("≥");
/** Pi. */
export const WACS_PI = symbol("π");
/** Not equal. */
export const WACS_NEQUAL = symbol("≠");
/** Pound sign. */
export const WACS_STERLING = symbol("£");

/** Upper left corner, thick. */
export const WACS_T_ULCORNER = symbol("┏");
/** Lower left corner, thick. */
export const WACS_T_LLCORNER = symbol("┗");
/** Upper right corner, thick. */
export const WACS_T_URCORNER = symbol("┓");
/** Lower right corner, thick. */
export const WACS_T_LRCORNER = symbol("┛");
/** Tee on a left edge, thick. */
export const WACS_T_LTEE = symbol("┣");
/** Tee on a right edge, thick. */
export const WACS_T_RTEE = symbol("┫");
/** Tee on a bottom edge, thick. */
export const WACS_T_BTEE = symbol("┻");
/** Tee on a top edge, thick. */
export const WACS_T_TTEE = symbol("┳");
/** Horizontal line, thick. */
export const WACS_T_HLINE = symbol("━");
/** Vertical line, thick. */
export const WACS_T_VLINE = symbol("┃");
/** Crossing lines, thick. */
export const WACS_T_PLUS = symbol("╋");

/** Upper left corner, double. */
export const WACS_D_ULCORNER = symbol("╔");
/** Lower left corner, double. */
export const WACS_D_LLCORNER = symbol("╚");
/** Upper right corner, double. */
export const WACS_D_URCORNER = symbol("╗");
/** Lower right corner, double. */
export const WACS_D_LRCORNER = symbol("╝");
/** Tee on a left edge, double. */
export const WACS_D_LTEE = symbol("╠");
/** Tee on a right edge, double. */
export const WACS_D_RTEE = symbol("╣");
/** Tee on a bottom edge, double. */
export const WACS_D_BTEE = symbol("╩");
/** Tee on a top edge, double. */
export const WACS_D_TTEE = symbol("╦");
/** Horizontal line, double. */
export const WACS_D_HLINE = symbol("═");
/** Vertical line, double. */
export const WACS_D_VLINE = symbol("║");
/** Crossing lines, double. */
export const WACS_D_PLUS = symbol("╬");

// These name the top, right, bottom and left arms: blank, single, thick or double.

/** The same as `WACS_ULCORNER`. */
export const WACS_BSSB = WACS_ULCORNER;
/** The same as `WACS_LLCORNER`. */
export const WACS_SSBB = WACS_LLCORNER;
/** The same as `WACS_URCORNER`. */
export const WACS_BBSS = WACS_URCORNER;
/** The same as `WACS_LRCORNER`. */
export const WACS_SBBS = WACS_LRCORNER;
/** The same as `WACS_LTEE`. */
export const WACS_SSSB = WACS_LTEE;
/** The same as `WACS_RTEE`. */
export const WACS_SBSS = WACS_RTEE;
/** The same as `WACS_BTEE`. */
export const WACS_SSBS = WACS_BTEE;
/** The same as `WACS_TTEE`. */
export const WACS_BSSS = WACS_TTEE;
/** The same as `WACS_HLINE`. */
export const WACS_BSBS = WACS_HLINE;
/** The same as `WACS_VLINE`. */
export const WACS_SBSB = WACS_VLINE;
/** The same as `WACS_PLUS`. */
export const WACS_SSSS = WACS_PLUS;

/** The same as `WACS_T_ULCORNER`. */
export const WACS_BTTB = WACS_T_ULCORNER;
/** The same as `WACS_T_LLCORNER`. */
export const WACS_TTBB = WACS_T_LLCORNER;
/** The same as `WACS_T_URCORNER`. */
export const WACS_BBTT = WACS_T_URCORNER;
/** The same as `WACS_T_LRCORNER`. */
export const WACS_TBBT = WACS_T_LRCORNER;
/** The same as `WACS_T_LTEE`. */
export const WACS_TTTB = WACS_T_LTEE;
/** The same as `WACS_T_RTEE`. */
export const WACS_TBTT = WACS_T_RTEE;
/** The same as `WACS_T_BTEE`. */
export const WACS_TTBT = WACS_T_BTEE;
/** The same as `WACS_T_TTEE`. */
export const WACS_BTTT = WACS_T_TTEE;
/** The same as `WACS_T_HLINE`. */
export const WACS_BTBT = WACS_T_HLINE;
/** The same as `WACS_T_VLINE`. */
export const WACS_TBTB = WACS_T_VLINE;
/** The same as `WACS_T_PLUS`. */
export const WACS_TTTT = WACS_T_PLUS;

/** The same as `WACS_D_ULCORNER`. */
export const WACS_BDDB = WACS_D_ULCORNER;
/** The same as `WACS_D_LLCORNER`. */
export const WACS_DDBB = WACS_D_LLCORNER;
/** The same as `WACS_D_URCORNER`. */
export const WACS_BBDD = WACS_D_URCORNER;
/** The same as `WACS_D_LRCORNER`. */
export const WACS_DBBD = WACS_D_LRCORNER;
/** The same as `WACS_D_LTEE`. */
export const WACS_DDDB = WACS_D_LTEE;
/** The same as `WACS_D_RTEE`. */
export const WACS_DBDD = WACS_D_RTEE;
/** The same as `WACS_D_BTEE`. */
export const WACS_DDBD = WACS_D_BTEE;
/** The same as `WACS_D_TTEE`. */
export const WACS_BDDD = WACS_D_TTEE;
/** The same as `WACS_D_HLINE`. */
export const WACS_BDBD = WACS_D_HLINE;
/** The same as `WACS_D_VLINE`. */
export const WACS_DBDB = WACS_D_VLINE;
/** The same as `WACS_D_PLUS`. */
export const WACS_DDDD = WACS_D_PLUS;
