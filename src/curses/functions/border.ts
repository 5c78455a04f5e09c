import { BLANK, JOINABLE, PLAIN_STYLE } from "../cells/cell.js";
import {
  type CharArgument,
  type Character,
  fromCchar,
  fromChtype,
  narrowStyle,
  type WideCharArgument,
} from "../cells/character.js";
import { clipped, drawableArea } from "../cells/clip.js";
import { fillArea, type Ink, replaceStraddler } from "../cells/edit.js";
import { render } from "../cells/ink.js";
import { linesIn, mergeCrossed } from "../cells/joins.js";
import { shownAs } from "../cells/line-drawing.js";
import { visibleForm } from "../cells/printable.js";
import { intersect, isEmpty, isRectangle, type Rect, rectAt } from "../cells/rect.js";
import type { Sheet } from "../cells/sheet.js";
import { hasCursorInside } from "../cells/typewriter.js";
import { clusterWidth } from "../cells/width.js";
import { MAX_COLUMNS } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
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
const [LEFT, RIGHT, TOP, BOTTOM, TOP_LEFT, TOP_RIGHT, BOTTOM_LEFT, BOTTOM_RIGHT] = Array(8).keys();

const USUAL_WIDE_PARTS = [
  ...[WACS_VLINE, WACS_VLINE, WACS_HLINE, WACS_HLINE],
  ...[WACS_ULCORNER, WACS_URCORNER, WACS_LLCORNER, WACS_LRCORNER],
];

const narrow = (ch: CharArgument, fallback: CharArgument): Character | null =>
  fromChtype(ch === 0 ? fallback : ch);
const wide = (wch: WideCharArgument | 0, fallback: WideCharArgument): Character | null =>
  fromCchar(wch || fallback);

/** A line has one column for each character, so a wide one leaves a blank. */
function lineInk(win: Sheet, { text, style }: Character): Ink {
  const ink = render(win, { text: visibleForm(text), style });
  const { style: styled, foreground, background, link } = ink;
  const glyph = clusterWidth(text) > 1 ? BLANK : ink.glyph | (win.joinOk ? JOINABLE : 0);
  return { glyph, style: styled, foreground, background, link };
}

const BARE_CELL: Ink = { ...PLAIN_STYLE, glyph: BLANK };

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

/** Draws the parts that are given, in the outermost cells of `frame`. */
function drawBorder(
  win: MaybeWindow,
  parts: (Character | false | null)[],
  fillPart: typeof fillArea,
  frame?: Rect,
): number {
  if (!isLive(win) || parts.includes(null)) return ERR;
  const { top, left, bottom, right } = frame ?? rectAt(0, 0, win.height, win.width);
  const drawable = drawableArea(win);
  const fill = (y: number, lines: number, x: number, columns: number, index: number): void => {
    const part = parts[index];
    if (!part || y >= drawable.bottom || y + lines <= drawable.top) return;
    const area = intersect(rectAt(y, x, lines, columns), drawable);
    if (!isEmpty(area)) fillPart(win, area, lineInk(win, part));
  };
  // The order decides what shows in a frame of one line or one column.
  fill(top, 1, left, right - left, TOP);
  fill(bottom - 1, 1, left, right - left, BOTTOM);
  fill(top, bottom - top, left, 1, LEFT);
  fill(top, bottom - top, right - 1, 1, RIGHT);
  if (parts[TOP] && parts[LEFT]) fill(top, 1, left, 1, TOP_LEFT);
  if (parts[TOP] && parts[RIGHT]) fill(top, 1, right - 1, 1, TOP_RIGHT);
  if (parts[BOTTOM] && parts[LEFT]) fill(bottom - 1, 1, left, 1, BOTTOM_LEFT);
  if (parts[BOTTOM] && parts[RIGHT]) fill(bottom - 1, 1, right - 1, 1, BOTTOM_RIGHT);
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
  return drawBorder(
    win,
    USUAL_WIDE_PARTS.map((fallback, index) => wide(sides[index], fallback)),
    fillArea,
  );
}

/**
 * `wborder_set` round a rectangle, which may stick out of `win`. A side that is `false` is left
 * out, with its corners. An extension.
 */
export function wborder_rect(
  win: MaybeWindow,
  y: number,
  x: number,
  lines: number,
  columns: number,
  ...sides: Partial<Sides<WideCharArgument | 0 | false>>
): number {
  if (!isLive(win) || !isRectangle(y, x, lines, columns)) return ERR;
  if (lines === 0 || columns === 0) return OK;
  const parts = USUAL_WIDE_PARTS.map((fallback, index) => {
    const side = sides[index];
    return side !== false && wide(side, fallback);
  });
  return drawBorder(win, parts, fillArea, rectAt(y, x, lines, columns));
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
  n: number,
  isHorizontal: boolean,
  fill: typeof fillArea,
): number {
  if (!isLive(win) || character === null || !hasCursorInside(win)) return ERR;
  if (!Number.isInteger(n)) return ERR;
  const { cursorY: top, cursorX: left } = win;
  const bottom = Math.min(top + (isHorizontal ? 1 : n), win.height);
  const right = Math.min(left + (isHorizontal ? n : 1), win.width);
  const whole = { top, left, bottom, right };
  const area = clipped(win, whole);
  const crossed = win.joinOk ? linesIn(win, area) : [];
  fill(win, area, lineInk(win, character));
  mergeCrossed(win, crossed, shownAs(character.text, character.style), whole, isHorizontal);
  // As in ncurses, a horizontal line of no length still touches its row.
  if (isHorizontal && n < 1) win.touch(top, left, Math.max(right - 1, -MAX_COLUMNS));
  return changed(win);
}

/** Draws up to `n` of `ch`, or of the usual line for 0, rightwards from the cursor, which stays. */
export function whline(win: MaybeWindow, ch: CharArgument, n: number): number {
  return drawLine(win, narrow(ch, ACS_HLINE), n, true, fillNarrow);
}

/** Draws up to `n` of `ch`, or of the usual line for 0, downwards from the cursor, which stays. */
export function wvline(win: MaybeWindow, ch: CharArgument, n: number): number {
  return drawLine(win, narrow(ch, ACS_VLINE), n, false, fillNarrow);
}

/** `whline` with a complex character, or null for the usual line. */
export function whline_set(win: MaybeWindow, wch: WideCharArgument | 0, n: number): number {
  return drawLine(win, wide(wch, WACS_HLINE), n, true, fillArea);
}

/** `wvline` with a complex character, or null for the usual line. */
export function wvline_set(win: MaybeWindow, wch: WideCharArgument | 0, n: number): number {
  return drawLine(win, wide(wch, WACS_VLINE), n, false, fillArea);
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
