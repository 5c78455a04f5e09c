/** A character, its attributes and a colour pair in one signed 32-bit number. */
export type chtype = number;
/** Video attributes, in the bit layout of a `chtype`. */
export type attr_t = number;

/** No attribute. */
export const A_NORMAL = 0;
/** Masks the character of a `chtype`. */
export const A_CHARTEXT = 0xff;
/** Masks the colour pair of a `chtype`. */
export const A_COLOR = 0xff00;
/** Masks everything in a `chtype` but the character. */
export const A_ATTRIBUTES = ~0xff;
/** The terminal's best highlighting. */
export const A_STANDOUT = 1 << 16;
/** Underlined. */
export const A_UNDERLINE = 1 << 17;
/** Foreground and background swapped. */
export const A_REVERSE = 1 << 18;
/** Blinking. */
export const A_BLINK = 1 << 19;
/** Half bright. */
export const A_DIM = 1 << 20;
/** Bold or extra bright. */
export const A_BOLD = 1 << 21;
/** The character names a line-drawing symbol, as the `ACS_` constants do. */
export const A_ALTCHARSET = 1 << 22;
/** Invisible. */
export const A_INVIS = 1 << 23;
/** Protected from erasure, on terminals that have this. */
export const A_PROTECT = 1 << 24;
/** Horizontal highlight; kept in the cell, shown by hardly any terminal. */
export const A_HORIZONTAL = 1 << 25;
/** Left highlight; kept in the cell, shown by hardly any terminal. */
export const A_LEFT = 1 << 26;
/** Low highlight; kept in the cell, shown by hardly any terminal. */
export const A_LOW = 1 << 27;
/** Right highlight; kept in the cell, shown by hardly any terminal. */
export const A_RIGHT = 1 << 28;
/** Top highlight; kept in the cell, shown by hardly any terminal. */
export const A_TOP = 1 << 29;
/** Vertical highlight; kept in the cell, shown by hardly any terminal. */
export const A_VERTICAL = 1 << 30;
/** Italic. */
export const A_ITALIC = 1 << 31;
