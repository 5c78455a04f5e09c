import {
  A_ALTCHARSET,
  A_BLINK,
  A_BOLD,
  A_COLOR,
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
  type attr_t,
} from "../constants/attributes.js";
import { NCURSES_VERSION } from "../constants/version.js";
import { currentScreen } from "../screen/current.js";
import { cur_term } from "../terminfo/term.js";
import { tigetstr } from "./terminfo.js";

/** The capability that turns on each attribute. */
const ATTRIBUTE_CAPABILITIES = {
  smso: A_STANDOUT,
  smul: A_UNDERLINE,
  rev: A_REVERSE,
  blink: A_BLINK,
  dim: A_DIM,
  bold: A_BOLD,
  smacs: A_ALTCHARSET,
  invis: A_INVIS,
  prot: A_PROTECT,
  sitm: A_ITALIC,
};

const HIGHLIGHT_CAPABILITIES = {
  ehhlm: A_HORIZONTAL,
  elhlm: A_LEFT,
  elohlm: A_LOW,
  erhlm: A_RIGHT,
  ethlm: A_TOP,
  evhlm: A_VERTICAL,
};

const hasAny = (...names: string[]): boolean => names.some((name) => tigetstr(name) !== null);

function supported(capabilities: Record<string, number>): attr_t {
  if (currentScreen === null) return A_NORMAL;
  return Object.entries(capabilities).reduce(
    (all, [name, bit]) => (hasAny(name) ? all | bit : all),
    0,
  );
}

/** The attributes that the terminal has, with `A_COLOR` once colour is started. */
export function termattrs(): attr_t {
  return supported(ATTRIBUTE_CAPABILITIES) | (currentScreen?.palette.colorCount ? A_COLOR : 0);
}

/** `termattrs`, with the highlights such as `WA_LEFT` too. */
export function term_attrs(): attr_t {
  return termattrs() | supported(HIGHLIGHT_CAPABILITIES);
}

/** Whether the terminal can insert and delete characters. */
export function has_ic(): boolean {
  const inserts = hasAny("ich1", "ich") || (hasAny("smir") && hasAny("rmir"));
  return inserts && hasAny("dch1", "dch");
}

/** Whether the terminal can insert and delete lines. */
export function has_il(): boolean {
  return hasAny("il1", "il") && hasAny("dl1", "dl");
}

/** The name that the terminal was set up with. */
export function termname(): string | null {
  return cur_term?.name ?? null;
}

/** The description in the terminal's entry. */
export function longname(): string | null {
  return cur_term?.entry.names.at(-1) ?? null;
}

/** The name of this library, and the ncurses whose behaviour it follows. */
export function curses_version(): string {
  return `react-curses (ncurses ${NCURSES_VERSION})`;
}
