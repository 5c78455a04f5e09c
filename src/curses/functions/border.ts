import { BLANK, PLAIN_PEN } from "../cells/cell.js";
import {
  type CharArgument,
  type Character,
  fromCchar,
  fromChtype,
  narrowStyle,
  type WideCharArgument,
} from "../cells/character.js";
import { fillArea, type Ink, replaceStraddler } from "../cells/edit.js";
import { render } from "../cells/ink.js";
import { visibleForm } from "../cells/printable.js";
import type { Rect } from "../cells/rect.js";
import type { Sheet } from "../cells/sheet.js";
import { hasCursorInside } from "../cells/typewriter.js";
import { clusterWidth } from "../cells/width.js";
import { MAX_COLUMNS } from "../constants/limits.js";
import { ERR } from "../constants/status.js";
import { isLive, type MaybeWindow } from "../screen/window.js";
import {
  ACS_HLINE,
  ACS_LLCORNER,
  ACS_LRCORNER,
  ACS_ULCORNER,
  ACS_URCORNER,
  ACS_VLINE,
} from "./acs.js";
import { changed } from "./refresh.js";
import { afterMove, onStdscr, onStdscrAfterMove } from "./variants.js";
import {
  WACS_HLINE,
  WACS_LLCORNER,
  WACS_LRCORNER,
  WACS_ULCORNER,
  WACS_URCORNER,
  WACS_VLINE,
} from "./wacs.js";

type Sides<T> = [ls: T, rs: T, ts: T, bs: T, tl: T, tr: T, bl: T, br: T];

const narrow = (ch: CharArgument, fallback: CharArgument): Character | null =>
  fromChtype(ch === 0 ? fallback : ch);
const wide = (wch: WideCharArgument | 0, fallback: WideCharArgument): Character | null =>
  fromCchar(wch || fallback);

/** A line has one column for each character, so a wide one leaves a blank. */
function lineInk(win: Sheet, { text, style }: Character): Ink {
  const ink = render(win, { text: visibleForm(text), style });
  return clusterWidth(text) > 1 ? { ...ink, glyph: BLANK } : ink;
}

const BARE_CELL: Ink = { ...PLAIN_PEN, glyph: BLANK };

/** As in ncurses, the narrow functions leave a plain blank of a wide glyph that they cut. */
function fillNarrow(win: Sheet, area: Rect, ink: Ink): void {
  for (let y = area.top; y < area.bottom && area.left < area.right; y++) {
    replaceStraddler(win, y, area.left, BARE_CELL);
    replaceStraddler(win, y, area.right, BARE_CELL);
  }
  fillArea(win, area, ink);
}

/** As in ncurses, a narrow border has only the pairs that fit a `chtype`. */
function fillNarrowBorder(win: Sheet, area: Rect, ink: Ink): void {
  fillNarrow(win, area, { ...ink, style: narrowStyle(ink.style) });
}

function drawBorder(
  win: MaybeWindow,
  sides: (Character | null)[],
  fillPart: typeof fillArea,
): number {
  if (!isLive(win) || !sides.every((side) => side !== null)) return ERR;
  const [ls, rs, ts, bs, tl, tr, bl, br] = sides.map((side) => lineInk(win, side));
  const { height, width } = win;
  const fill = (top: number, left: number, lines: number, columns: number, ink: Ink): void =>
    fillPart(win, { top, left, bottom: top + lines, right: left + columns }, ink);
  // The order decides what shows in a window of one line or one column.
  fill(0, 0, 1, width, ts);
  fill(height - 1, 0, 1, width, bs);
  fill(0, 0, height, 1, ls);
  fill(0, width - 1, height, 1, rs);
  fill(0, 0, 1, 1, tl);
  fill(0, width - 1, 1, 1, tr);
  fill(height - 1, 0, 1, 1, bl);
  fill(height - 1, width - 1, 1, 1, br);
  return changed(win);
}

/**
 * Draws a border in the outermost cells of `win`: the left, right, top and bottom sides, then the
 * top left, top right, bottom left and bottom right corners. 0 stands for the usual line.
 */
export function wborder(win: MaybeWindow, ...sides: Sides<CharArgument>): number {
  const lines = [ACS_VLINE, ACS_VLINE, ACS_HLINE, ACS_HLINE];
  const usual = [...lines, ACS_ULCORNER, ACS_URCORNER, ACS_LLCORNER, ACS_LRCORNER];
  return drawBorder(
    win,
    usual.map((fallback, index) => narrow(sides[index], fallback)),
    fillNarrowBorder,
  );
}

/** `wborder` with complex characters. Null stands for the usual line. */
export function wborder_set(win: MaybeWindow, ...sides: Sides<WideCharArgument | 0>): number {
  const lines = [WACS_VLINE, WACS_VLINE, WACS_HLINE, WACS_HLINE];
  const usual = [...lines, WACS_ULCORNER, WACS_URCORNER, WACS_LLCORNER, WACS_LRCORNER];
  return drawBorder(
    win,
    usual.map((fallback, index) => wide(sides[index], fallback)),
    fillArea,
  );
}

/** `wborder` with the usual corners, `verch` for the sides and `horch` for the top and bottom. */
export function box(win: MaybeWindow, verch: CharArgument = 0, horch: CharArgument = 0): number {
  return wborder(win, verch, verch, horch, horch, 0, 0, 0, 0);
}

/** `box` with complex characters. */
export function box_set(
  win: MaybeWindow,
  verch: WideCharArgument | 0 = null,
  horch: WideCharArgument | 0 = null,
): number {
  return wborder_set(win, verch, verch, horch, horch, null, null, null, null);
}

function drawLine(
  win: MaybeWindow,
  character: Character | null,
  lines: number,
  columns: number,
  fill: typeof fillArea,
): number {
  if (!isLive(win) || character === null || !hasCursorInside(win)) return ERR;
  if (!Number.isInteger(lines) || !Number.isInteger(columns)) return ERR;
  const { cursorY: top, cursorX: left } = win;
  const bottom = Math.min(top + lines, win.height);
  const right = Math.min(left + columns, win.width);
  fill(win, { top, left, bottom, right }, lineInk(win, character));
  // As in ncurses, a horizontal line of no length still touches its row.
  if (columns < 1) win.touch(top, left, Math.max(right - 1, -MAX_COLUMNS));
  return changed(win);
}

/** Draws up to `n` of `ch`, or of the usual line for 0, rightwards from the cursor, which stays. */
export function whline(win: MaybeWindow, ch: CharArgument, n: number): number {
  return drawLine(win, narrow(ch, ACS_HLINE), 1, n, fillNarrow);
}

/** Draws up to `n` of `ch`, or of the usual line for 0, downwards from the cursor, which stays. */
export function wvline(win: MaybeWindow, ch: CharArgument, n: number): number {
  return drawLine(win, narrow(ch, ACS_VLINE), n, 1, fillNarrow);
}

/** `whline` with a complex character, or null for the usual line. */
export function whline_set(win: MaybeWindow, wch: WideCharArgument | 0, n: number): number {
  return drawLine(win, wide(wch, WACS_HLINE), 1, n, fillArea);
}

/** `wvline` with a complex character, or null for the usual line. */
export function wvline_set(win: MaybeWindow, wch: WideCharArgument | 0, n: number): number {
  return drawLine(win, wide(wch, WACS_VLINE), n, 1, fillArea);
}

/** `wborder` on `stdscr`. */
export const border = onStdscr(wborder);
/** `wborder_set` on `stdscr`. */
export const border_set = onStdscr(wborder_set);

/** `whline` on `stdscr`. */
export const hline = onStdscr(whline);
/** `wmove`, then `whline`. */
export const mvwhline = afterMove(whline);
/** `move`, then `hline`. */
export const mvhline = onStdscrAfterMove(whline);

/** `wvline` on `stdscr`. */
export const vline = onStdscr(wvline);
/** `wmove`, then `wvline`. */
export const mvwvline = afterMove(wvline);
/** `move`, then `vline`. */
export const mvvline = onStdscrAfterMove(wvline);

/** `whline_set` on `stdscr`. */
export const hline_set = onStdscr(whline_set);
/** `wmove`, then `whline_set`. */
export const mvwhline_set = afterMove(whline_set);
/** `move`, then `hline_set`. */
export const mvhline_set = onStdscrAfterMove(whline_set);

/** `wvline_set` on `stdscr`. */
export const vline_set = onStdscr(wvline_set);
/** `wmove`, then `wvline_set`. */
export const mvwvline_set = afterMove(wvline_set);
/** `move`, then `vline_set`. */
export const mvvline_set = onStdscrAfterMove(wvline_set);
