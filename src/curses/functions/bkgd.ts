import {
  BACKGROUND,
  BLANK,
  CELL_WORDS,
  COLOR_BITS,
  FOREGROUND,
  GLYPH,
  STYLE,
  STYLE_ATTRIBUTES,
  STYLE_PAIR,
} from "../cells/cell.js";
import {
  attrsOf,
  type CharArgument,
  type Character,
  type cchar_t,
  fromCchar,
  fromChtype,
  toCchar,
  type WideCharArgument,
} from "../cells/character.js";
import { type Ink, inkAt, sealSeam, touchLines } from "../cells/edit.js";
import { narrowForm } from "../cells/printable.js";
import { A_COLOR, type chtype } from "../constants/attributes.js";
import { ERR, OK } from "../constants/status.js";
import { type CursesWindow, isLive, type MaybeWindow } from "../screen/window.js";
import { wattr_off, wattr_on } from "./attr.js";
import { changed } from "./refresh.js";
import { onStdscr } from "./variants.js";

function setBackground(win: MaybeWindow, character: Character | null): void {
  if (!isLive(win) || character === null) return;
  const { text, style } = character;
  // As in ncurses, the attributes of later output trade the old background's for the new one's.
  wattr_off(win, attrsOf(win.background[STYLE]));
  wattr_on(win, attrsOf(style));
  if (style & STYLE_PAIR) win.pair = style & STYLE_PAIR;
  const glyph = text === "\0" ? " " : narrowForm(text);
  win.background.set([win.screen.glyphs.codeOf(glyph), style, 0, 0]);
  const code = glyph.charCodeAt(0) < 0x80 ? glyph.charCodeAt(0) : BLANK;
  win.narrowBackground = code | (style & STYLE_ATTRIBUTES) | ((win.style << 8) & A_COLOR);
}

/** Trades what the cell at word `at` has of the background `old` for that of `next`. */
function restyleCell(row: Int32Array, at: number, old: Ink, next: Ink): void {
  const style = row[at + STYLE];
  if (row[at + GLYPH] === old.glyph && style === old.style) row[at + GLYPH] = next.glyph;
  const pair = style & STYLE_PAIR;
  const keepsPair = pair !== 0 && pair !== (old.style & STYLE_PAIR);
  const attributes = ((style & ~old.style) | next.style) & STYLE_ATTRIBUTES;
  row[at + STYLE] = attributes | (keepsPair ? pair : next.style & STYLE_PAIR);
  if ((row[at + FOREGROUND] & COLOR_BITS) === old.foreground) row[at + FOREGROUND] &= ~COLOR_BITS;
  if (row[at + BACKGROUND] === old.background) row[at + BACKGROUND] = 0;
}

function restyle(win: CursesWindow, old: Ink, next: Ink): void {
  const { gridY, gridX, height, width } = win;
  win.grid.editRows(gridY, gridY + height, (row) => {
    for (let x = gridX; x < gridX + width; x++) restyleCell(row, x * CELL_WORDS, old, next);
    sealSeam(win, row, gridX);
    sealSeam(win, row, gridX + width);
  });
  touchLines(win, 0, height);
}

function applyBackground(win: MaybeWindow, character: Character | null): number {
  if (!isLive(win) || character === null) return ERR;
  const { text } = character;
  const hasPairs = win.screen.palette.pairCount > 0;
  const style = hasPairs ? character.style : character.style & STYLE_ATTRIBUTES;
  const old = inkAt(win.background, 0);
  const isSame = win.screen.glyphs.textOf(old.glyph) === (text === "\0" ? " " : text);
  if (isSame && style === old.style && !(old.foreground | old.background)) return OK;
  setBackground(win, { text, style });
  // As in ncurses, later output loses the attributes that it had.
  win.attrs = attrsOf(style);
  restyle(win, old, inkAt(win.background, 0));
  return changed(win);
}

/** Sets the background: what blanks show, and what later output is merged with. */
export function wbkgdset(win: MaybeWindow, ch: CharArgument): void {
  setBackground(win, fromChtype(ch));
}

/** `wbkgdset` for a complex character. */
export function wbkgrndset(win: MaybeWindow, wch: WideCharArgument): void {
  setBackground(win, fromCchar(wch));
}

/** `wbkgdset`, and every cell trades what it has of the old background for the new one. */
export function wbkgd(win: MaybeWindow, ch: CharArgument): number {
  return applyBackground(win, fromChtype(ch));
}

/** `wbkgd` for a complex character. */
export function wbkgrnd(win: MaybeWindow, wch: WideCharArgument): number {
  return applyBackground(win, fromCchar(wch));
}

/** The background of `win`, as a complex character. */
export function wgetbkgrnd(win: MaybeWindow): cchar_t | null {
  if (!isLive(win)) return null;
  return toCchar(win.screen.glyphs.textOf(win.background[GLYPH]), win.background[STYLE]);
}

/** The background that was set on `win`, or 0. A character outside ASCII reads as a blank. */
export function getbkgd(win: MaybeWindow): chtype {
  return isLive(win) ? win.narrowBackground : 0;
}

/** `wbkgdset` on `stdscr`. */
export const bkgdset = onStdscr(wbkgdset);
/** `wbkgrndset` on `stdscr`. */
export const bkgrndset = onStdscr(wbkgrndset);
/** `wbkgd` on `stdscr`. */
export const bkgd = onStdscr(wbkgd);
/** `wbkgrnd` on `stdscr`. */
export const bkgrnd = onStdscr(wbkgrnd);
/** `wgetbkgrnd` on `stdscr`. */
export const getbkgrnd = onStdscr(wgetbkgrnd);
