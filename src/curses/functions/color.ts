import { A_COLOR, type attr_t } from "../constants/attributes.js";
import { isWithin } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import { currentScreen, updateBindings } from "../screen/current.js";
import type { Rgb } from "../screen/palette.js";
import type { Screen } from "../screen/screen.js";
import { directChannels } from "../terminfo/direct-color.js";
import { compileCapability } from "../terminfo/tparm.js";

/** Colour 0. */
export const COLOR_BLACK = 0;
/** Colour 1. */
export const COLOR_RED = 1;
/** Colour 2. */
export const COLOR_GREEN = 2;
/** Colour 3. */
export const COLOR_YELLOW = 3;
/** Colour 4. */
export const COLOR_BLUE = 4;
/** Colour 5. */
export const COLOR_MAGENTA = 5;
/** Colour 6. */
export const COLOR_CYAN = 6;
/** Colour 7. */
export const COLOR_WHITE = 7;

const FULL = 1000;
/** What ncurses takes a channel of the first eight colours to be; it never asks the terminal. */
const NORMAL = 680;

/** The attribute that selects `pair`, up to 255. Higher pairs need `wattr_set` or `wcolor_set`. */
export function COLOR_PAIR(pair: number): attr_t {
  return typeof pair === "number" ? (pair << 8) & A_COLOR : 0;
}

/** The pair that `attrs` selects. */
export function PAIR_NUMBER(attrs: attr_t): number {
  return typeof attrs === "number" ? (attrs & A_COLOR) >> 8 : 0;
}

/** Whether the terminal has colours, and `NO_COLOR` has not turned them off. */
export function has_colors(): boolean {
  return currentScreen !== null && currentScreen.palette.availableColors > 0;
}

/** Whether `init_color` works on this terminal. */
export function can_change_color(): boolean {
  const entry = currentScreen?.terminal.entry;
  if (entry === undefined || !has_colors()) return false;
  return entry.flag("ccc") && !entry.flag("hls") && entry.string("initc") !== undefined;
}

/** Turns colour on, and sets `COLORS` and `COLOR_PAIRS`. Pair 0 becomes white on black. */
export function start_color(): number {
  if (currentScreen === null) return ERR;
  if (!currentScreen.palette.isStarted) currentScreen.palette.start();
  updateBindings(currentScreen);
  return OK;
}

/** Starts colour on `screen` with -1 allowed, and leaves alone what its program has set up. */
export function enableDefaultColors(screen: Screen): void {
  const { palette } = screen;
  if (!palette.isStarted) {
    if (!palette.allowsDefault) palette.assumed = [-1, -1];
    palette.start();
  }
  palette.allowsDefault = true;
  updateBindings(screen);
}

/** Sets the colours of pair 0, which -1 then stands for in any pair. -1 here is the terminal's own. */
export function assume_default_colors(foreground: number, background: number): number {
  if (currentScreen === null || !has_colors()) return ERR;
  const { palette } = currentScreen;
  const isColor = (color: number): boolean =>
    isWithin(color, -Infinity, palette.availableColors - 1);
  if (!isColor(foreground) || !isColor(background)) return ERR;
  palette.allowsDefault = true;
  palette.assume([Math.max(foreground, -1), Math.max(background, -1)]);
  return OK;
}

/** Gives pair 0 the terminal's own colours, and lets any pair name them as -1. */
export function use_default_colors(): number {
  return assume_default_colors(-1, -1);
}

/** Changes `color` at the next refresh, until `endwin`. Each channel is from 0 to 1000. */
export function init_color(color: number, red: number, green: number, blue: number): number {
  if (currentScreen === null || !can_change_color()) return ERR;
  const { palette, terminal } = currentScreen;
  const channels: Rgb = [red, green, blue];
  if (!isWithin(color, 0, palette.colorCount - 1)) return ERR;
  if (!channels.every((channel) => isWithin(channel, 0, FULL))) return ERR;
  palette.changedColors.set(color, channels);
  const initialize = compileCapability(terminal.entry.string("initc") ?? "");
  terminal.setColor(color, initialize(color, ...channels));
  return OK;
}

/** The red, green and blue of `color`, each from 0 to 1000, as far as curses knows them. */
export function color_content(color: number): Rgb | null {
  if (currentScreen === null) return null;
  const { palette, terminal } = currentScreen;
  if (!isWithin(color, 0, palette.colorCount - 1)) return null;
  const changed = palette.changedColors.get(color);
  if (changed !== undefined) return [...changed];
  const level = color < 8 ? NORMAL : FULL;
  const channel = (bit: number): number => (color & bit ? level : 0);
  return directChannels(terminal.entry, color, FULL) ?? [channel(1), channel(2), channel(4)];
}

/** The same as `init_color`: no number here is limited to a C `short`. */
export const init_extended_color = init_color;
/** The same as `color_content`. */
export const extended_color_content = color_content;
