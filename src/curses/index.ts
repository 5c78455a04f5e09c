export type { attr_t, chtype } from "./attributes.js";
export {
  COLOR_PAIRS,
  COLORS,
  COLS,
  curscr,
  LINES,
  newscr,
  stdscr,
} from "./state/current.js";
export type { Screen as SCREEN } from "./state/screen.js";
export type { CursesWindow as WINDOW } from "./state/window.js";
export { ERR, FALSE, OK, TRUE } from "./status.js";
