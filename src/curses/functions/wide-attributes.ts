import {
  A_ALTCHARSET,
  A_ATTRIBUTES,
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_HORIZONTAL,
  A_INVIS,
  A_ITALIC,
  A_LEFT,
  A_LOW,
  A_NORMAL,
  A_PROTECT,
  A_REVERSE,
  A_RIGHT,
  A_STANDOUT,
  A_TOP,
  A_UNDERLINE,
  A_VERTICAL,
} from "../constants/attributes.js";

/** The X/Open name of `A_NORMAL`. */
export const WA_NORMAL = A_NORMAL;
/** The X/Open name of `A_ATTRIBUTES`. */
export const WA_ATTRIBUTES = A_ATTRIBUTES;
/** The X/Open name of `A_STANDOUT`. */
export const WA_STANDOUT = A_STANDOUT;
/** The X/Open name of `A_UNDERLINE`. */
export const WA_UNDERLINE = A_UNDERLINE;
/** The X/Open name of `A_REVERSE`. */
export const WA_REVERSE = A_REVERSE;
/** The X/Open name of `A_BLINK`. */
export const WA_BLINK = A_BLINK;
/** The X/Open name of `A_DIM`. */
export const WA_DIM = A_DIM;
/** The X/Open name of `A_BOLD`. */
export const WA_BOLD = A_BOLD;
/** The X/Open name of `A_ALTCHARSET`. */
export const WA_ALTCHARSET = A_ALTCHARSET;
/** The X/Open name of `A_INVIS`. */
export const WA_INVIS = A_INVIS;
/** The X/Open name of `A_PROTECT`. */
export const WA_PROTECT = A_PROTECT;
/** The X/Open name of `A_HORIZONTAL`. */
export const WA_HORIZONTAL = A_HORIZONTAL;
/** The X/Open name of `A_LEFT`. */
export const WA_LEFT = A_LEFT;
/** The X/Open name of `A_LOW`. */
export const WA_LOW = A_LOW;
/** The X/Open name of `A_RIGHT`. */
export const WA_RIGHT = A_RIGHT;
/** The X/Open name of `A_TOP`. */
export const WA_TOP = A_TOP;
/** The X/Open name of `A_VERTICAL`. */
export const WA_VERTICAL = A_VERTICAL;
/** The X/Open name of `A_ITALIC`. */
export const WA_ITALIC = A_ITALIC;
