import {
  BACKGROUND,
  CELL_WORDS,
  FOREGROUND,
  STYLE,
  STYLE_ATTRIBUTES,
  STYLE_PAIR,
} from "../cells/cell.js";
import { isBits, styleOf } from "../cells/character.js";
import { clipped } from "../cells/clip.js";
import { finishSpan } from "../cells/edit.js";
import { rectAt } from "../cells/rect.js";
import { hasCursorInside } from "../cells/typewriter.js";
import { A_COLOR, A_NORMAL, A_STANDOUT, type attr_t } from "../constants/attributes.js";
import { isWithin, MAX_PAIR } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import { isLive, type MaybeWindow } from "../screen/window.js";
import { afterMove, onStdscr, onStdscrAfterMove } from "./variants.js";

/** Turns on `attrs` for later output. A `COLOR_PAIR` among them replaces the current pair. */
export function wattr_on(win: MaybeWindow, attrs: attr_t, _opts?: null): number {
  if (!isLive(win) || !isBits(attrs)) return ERR;
  if (attrs & A_COLOR) {
    win.attrs &= ~A_COLOR;
    win.pair = styleOf(attrs) & STYLE_PAIR;
  }
  win.attrs |= attrs;
  return OK;
}

/** Turns off `attrs` for later output. Any `COLOR_PAIR` among them selects pair 0. */
export function wattr_off(win: MaybeWindow, attrs: attr_t, _opts?: null): number {
  if (!isLive(win) || !isBits(attrs)) return ERR;
  if (attrs & A_COLOR) {
    win.attrs &= ~A_COLOR;
    win.pair = 0;
  }
  win.attrs &= ~attrs;
  return OK;
}

/** Sets the attributes and the pair of later output. The pair may be over 255. */
export function wattr_set(win: MaybeWindow, attrs: attr_t, pair: number, _opts?: null): number {
  if (!isLive(win) || !isBits(attrs) || !isWithin(pair, 0, MAX_PAIR)) return ERR;
  win.style = (attrs & STYLE_ATTRIBUTES) | pair;
  return OK;
}

/** The attributes and the pair that output takes. */
export function wattr_get(win: MaybeWindow, _opts?: null): [attrs: attr_t, pair: number] | null {
  return isLive(win) ? [win.attrs, win.pair] : null;
}

/** The same as `wattr_on`. */
export const wattron: (win: MaybeWindow, attrs: attr_t) => number = wattr_on;
/** The same as `wattr_off`. */
export const wattroff: (win: MaybeWindow, attrs: attr_t) => number = wattr_off;

/** Sets the attributes of later output to `attrs`, which may include a `COLOR_PAIR`. */
export function wattrset(win: MaybeWindow, attrs: attr_t): number {
  if (!isLive(win) || !isBits(attrs)) return ERR;
  win.attrs = A_NORMAL;
  win.pair = 0;
  return wattr_on(win, attrs);
}

/** The attributes that output takes, with the `COLOR_PAIR` that was among them. */
export function getattrs(win: MaybeWindow): attr_t {
  return isLive(win) ? win.attrs : A_NORMAL;
}

/** Sets the pair of later output, which must be below `COLOR_PAIRS`. */
export function wcolor_set(win: MaybeWindow, pair: number, _opts?: null): number {
  if (!isLive(win) || !win.screen.palette.hasPair(pair)) return ERR;
  win.pair = pair;
  return OK;
}

/** Makes `A_STANDOUT` the only attribute of later output, as ncurses does. */
export function wstandout(win: MaybeWindow): number {
  return wattrset(win, A_STANDOUT);
}

/** Turns off every attribute for later output. */
export function wstandend(win: MaybeWindow): number {
  return wattrset(win, A_NORMAL);
}

/**
 * Gives `n` columns from the cursor on, or the rest of the line for -1, the look of `attrs` and
 * `pair`. The text and the cursor stay. A wide glyph has the look of its left half.
 */
export function wchgat(
  win: MaybeWindow,
  n: number,
  attrs: attr_t,
  pair: number,
  _opts?: null,
): number {
  if (!isLive(win) || !hasCursorInside(win) || !Number.isInteger(n)) return ERR;
  if (!isBits(attrs) || !isWithin(pair, 0, MAX_PAIR)) return ERR;
  const asked = rectAt(win.cursorY, win.cursorX, 1, n === -1 ? win.width : n);
  const { top: y, left: start, right: end } = clipped(win, asked);
  if (start >= end) return OK;
  const row = win.grid.write(win.gridY + y);
  for (let x = start; x < end; x++) {
    const at = (win.gridX + x) * CELL_WORDS;
    row[at + STYLE] = (attrs & STYLE_ATTRIBUTES) | pair;
    row[at + FOREGROUND] = 0;
    row[at + BACKGROUND] = 0;
  }
  finishSpan(win, y, start, end);
  // As in ncurses, `immedok` and `syncok` take no notice.
  return OK;
}

/** `wattr_on` on `stdscr`. */
export const attr_on = onStdscr(wattr_on);
/** `wattr_off` on `stdscr`. */
export const attr_off = onStdscr(wattr_off);
/** `wattr_set` on `stdscr`. */
export const attr_set = onStdscr(wattr_set);
/** `wattr_get` on `stdscr`. */
export const attr_get = onStdscr(wattr_get);
/** `wattron` on `stdscr`. */
export const attron = onStdscr(wattron);
/** `wattroff` on `stdscr`. */
export const attroff = onStdscr(wattroff);
/** `wattrset` on `stdscr`. */
export const attrset = onStdscr(wattrset);
/** `wcolor_set` on `stdscr`. */
export const color_set = onStdscr(wcolor_set);
/** `wstandout` on `stdscr`. */
export const standout = onStdscr(wstandout);
/** `wstandend` on `stdscr`. */
export const standend = onStdscr(wstandend);

/** `wchgat` on `stdscr`. */
export const chgat = onStdscr(wchgat);
/** `wmove`, then `wchgat`. */
export const mvwchgat = afterMove(wchgat);
/** `move`, then `chgat`. */
export const mvchgat = onStdscrAfterMove(wchgat);
