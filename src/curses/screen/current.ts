import { setAmbiguousWidth } from "../cells/width.js";
import { DEFAULT_ESC_DELAY } from "../input/timed-decoder.js";
import { followCurrentScreen } from "./current-term.js";
import type { Screen } from "./screen.js";
import type { CursesWindow } from "./window.js";

/** The screen that functions with no window argument act on. */
export let currentScreen: Screen | null = null;

// As in C, the windows are null before `initscr`. Their type leaves that out, because every
// function takes null and no program should have to check.
const NO_WINDOW = null as unknown as CursesWindow;

/** The current screen's default window. */
export let stdscr = NO_WINDOW;
/** What the current screen's terminal shows. */
export let curscr = NO_WINDOW;
/** What the next `doupdate` will make the current screen's terminal show. */
export let newscr = NO_WINDOW;
/** The height of the current screen, less the lines ripped off it. */
export let LINES = 0;
/** The width of the current screen. */
export let COLS = 0;
/** How many colours the current screen has; 0 before `start_color`. */
export let COLORS = 0;
/** How many colour pairs the current screen has; 0 before `start_color`. */
export let COLOR_PAIRS = 0;
/** The columns between tab stops on the current screen; `set_tabsize` changes it. */
export let TABSIZE = 8;
/** The milliseconds that a lone Esc waits on the current screen; `set_escdelay` changes it. */
export let ESCDELAY = DEFAULT_ESC_DELAY;

/** Points the live bindings at `screen`. */
export function makeCurrent(screen: Screen | null): void {
  followCurrentScreen(currentScreen, screen);
  currentScreen = screen;
  setAmbiguousWidth(screen?.terminal.features.ambiguousWidth);
  stdscr = screen?.stdscr ?? NO_WINDOW;
  curscr = screen?.curscr ?? NO_WINDOW;
  newscr = screen?.newscr ?? NO_WINDOW;
  LINES = screen?.usableLines ?? 0;
  COLS = screen?.columns ?? 0;
  COLORS = screen?.palette.colorCount ?? 0;
  COLOR_PAIRS = screen?.palette.pairCount ?? 0;
  TABSIZE = screen?.tabSize ?? 8;
  ESCDELAY = screen?.keyboard.escDelay ?? DEFAULT_ESC_DELAY;
}

/** Call after changing something of `screen` that a live binding shows. */
export function updateBindings(screen: Screen): void {
  if (screen === currentScreen) makeCurrent(screen);
}
