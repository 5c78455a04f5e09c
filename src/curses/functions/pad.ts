import {
  type CharArgument,
  fromChtype,
  toCchar,
  type WideCharArgument,
} from "../cells/character.js";
import { NOWHERE } from "../cells/rect.js";
import { areIntegers, isWithin, MAX_COLUMNS, MAX_LINES } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import { copySpan } from "../screen/copy-span.js";
import { currentScreen } from "../screen/current.js";
import { layerAround } from "../screen/stack.js";
import {
  type CursesWindow,
  createWindow,
  isLive,
  type MaybeWindow,
  type Viewport,
} from "../screen/window.js";
import { wadd_wch, waddch, wecho_wchar, wechochar } from "./addch.js";
import { passOnOptions, refreshStacked, wnoutrefresh } from "./refresh.js";
import { derwin } from "./window.js";

/** Makes a pad: a window with no place on the screen, which may be far larger than it. */
export function newpad(lines: number, columns: number): CursesWindow | null {
  if (currentScreen === null) return null;
  if (!isWithin(lines, 1, MAX_LINES) || !isWithin(columns, 1, MAX_COLUMNS)) return null;
  const pad = createWindow(currentScreen, lines, columns, 0, 0);
  pad.isPad = true;
  return pad;
}

/** Makes a pad that shares the cells of the pad `parent` from its line `y`, column `x` on. */
export function subpad(
  parent: MaybeWindow,
  lines: number,
  columns: number,
  y: number,
  x: number,
): CursesWindow | null {
  return isLive(parent) && parent.isPad ? derwin(parent, lines, columns, y, x) : null;
}

/** Tells the updater how far the content has moved if `view` is where the pad last showed. */
function hintScroll(pad: CursesWindow, view: Viewport): void {
  const { viewport: last, scrolled, offsetY } = pad;
  pad.scrolled = null;
  if (last === null || last.padX !== view.padX || last.left !== view.left) return;
  if (last.top !== view.top || last.bottom !== view.bottom || last.right !== view.right) return;
  const height = view.bottom - view.top + 1;
  const { area = NOWHERE, lines: scrolledBy = 0 } = scrolled ?? {};
  const coversView = area.top <= view.padY && area.bottom >= view.padY + height;
  const lines = view.padY - last.padY + (coversView ? scrolledBy : 0);
  if (lines === 0 || Math.abs(lines) >= height) return;
  const top = view.top + offsetY;
  pad.screen.updater.hintScroll(top, view.left, top + height, view.right + 1, lines);
}

function copyViewport(pad: CursesWindow, view: Viewport): void {
  const { newscr } = pad.screen;
  const { padY, padX, top, left, bottom, right } = view;
  const originY = top + pad.offsetY - padY;
  const originX = left - padX;
  const lastY = Math.min(padY + bottom - top, newscr.height - 1 - originY);
  const lastX = padX + right - left;
  for (let y = padY; y <= lastY; y++) {
    copySpan(pad, y, padX, lastX + 1, newscr, originY + y, originX);
    pad.untouch(y);
  }
  hintScroll(pad, view);
  pad.viewport = view;
  // As in ncurses, a pad's origin is where it last showed.
  pad.beginY = top;
  pad.beginX = left;
  passOnOptions(pad, newscr);
  if (!pad.leaveOk && isWithin(pad.cursorY, padY, lastY) && isWithin(pad.cursorX, padX, lastX)) {
    newscr.cursorY = originY + pad.cursorY;
    newscr.cursorX = originX + pad.cursorX;
  }
}

/**
 * Copies part of `pad`, from its line `pminrow`, column `pmincol` on, to the rectangle of `newscr`
 * between the corners (`sminrow`, `smincol`) and (`smaxrow`, `smaxcol`), both included. Negative
 * minimums count as 0. The rectangle shrinks to what the pad has, and must then fit the screen.
 */
export function pnoutrefresh(
  pad: MaybeWindow,
  pminrow: number,
  pmincol: number,
  sminrow: number,
  smincol: number,
  smaxrow: number,
  smaxcol: number,
): number {
  if (!isLive(pad) || !pad.isPad) return ERR;
  if (!areIntegers(pminrow, pmincol, sminrow, smincol, smaxrow, smaxcol)) return ERR;
  const layer = layerAround(pad);
  if (layer !== null) {
    // The stack cuts the rectangle to what can show, so it may lie anywhere.
    const viewport = { top: sminrow, left: smincol, bottom: smaxrow + 1, right: smaxcol + 1 };
    const place = (): void => pad.layer?.moveTo(sminrow - pminrow, smincol - pmincol, viewport);
    return refreshStacked(pad, layer, place);
  }
  const padY = Math.max(pminrow, 0);
  const padX = Math.max(pmincol, 0);
  const top = Math.max(sminrow, 0);
  const left = Math.max(smincol, 0);
  const bottom = Math.min(smaxrow, top + pad.height - 1 - padY);
  const right = Math.min(smaxcol, left + pad.width - 1 - padX);
  if (bottom >= pad.screen.usableLines || right >= pad.screen.columns) return ERR;
  if (top > bottom || left > right) return ERR;
  copyViewport(pad, { padY, padX, top, left, bottom, right });
  return OK;
}

/** `pnoutrefresh`, then `doupdate`. */
export const prefresh: typeof pnoutrefresh = (pad, ...corners) => {
  if (!isLive(pad) || pnoutrefresh(pad, ...corners) === ERR) return ERR;
  pad.screen.update();
  return OK;
};

/** `wnoutrefresh`, or for a pad `pnoutrefresh` to where it last showed. A stack knows that itself. */
export function noutrefreshInPlace(win: CursesWindow): number {
  if (win.viewport === null || layerAround(win) !== null) return wnoutrefresh(win);
  const { padY, padX, top, left, bottom, right } = win.viewport;
  return pnoutrefresh(win, padY, padX, top, left, bottom, right);
}

/** Shows `pad` where it last showed. As in ncurses, it is no error if it never did. */
function showInViewport(pad: CursesWindow): number {
  if (noutrefreshInPlace(pad) === OK) pad.screen.update();
  return OK;
}

/** `waddch`, then `prefresh` with the pad's last viewport. On a window it is `wechochar`. */
export function pechochar(pad: MaybeWindow, ch: CharArgument): number {
  if (!isLive(pad) || !pad.isPad) return wechochar(pad, ch);
  waddch(pad, ch);
  return showInViewport(pad);
}

/** `wadd_wch`, then `prefresh` with the pad's last viewport. On a window it is `wecho_wchar`. */
export function pecho_wchar(pad: MaybeWindow, wch: WideCharArgument): number {
  if (!isLive(pad) || !pad.isPad) return wecho_wchar(pad, wch);
  wadd_wch(pad, wch);
  return showInViewport(pad);
}

/** `pecho_wchar` for a `chtype`, whose character is a code point and never a byte of UTF-8. */
export function pechowchar(pad: MaybeWindow, wch: CharArgument): number {
  const character = fromChtype(wch);
  return character === null ? ERR : pecho_wchar(pad, toCchar(character.text, character.style));
}
