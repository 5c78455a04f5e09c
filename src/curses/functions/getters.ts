import { ERR } from "../constants/status.js";
import { type CursesWindow, isLive, type MaybeWindow } from "../screen/window.js";

function getter<Value>(
  read: (win: CursesWindow) => Value,
  failure: NoInfer<Value>,
): (win: MaybeWindow) => Value {
  return (win) => (isLive(win) ? read(win) : failure);
}

/** The line of the cursor. */
export const getcury = getter((win) => win.cursorY, ERR);
/** The column of the cursor. */
export const getcurx = getter((win) => win.cursorX, ERR);
/** The screen line of the top left corner. */
export const getbegy = getter((win) => win.beginY, ERR);
/** The screen column of the top left corner. */
export const getbegx = getter((win) => win.beginX, ERR);
/** The number of lines. */
export const getmaxy = getter((win) => win.height, ERR);
/** The number of columns. */
export const getmaxx = getter((win) => win.width, ERR);
/** The line of the parent at which a subwindow starts; -1 for other windows. */
export const getpary = getter((win) => win.parentY, ERR);
/** The column of the parent at which a subwindow starts; -1 for other windows. */
export const getparx = getter((win) => win.parentX, ERR);

/** The place of the cursor. */
export function getyx(win: MaybeWindow): [y: number, x: number] {
  return [getcury(win), getcurx(win)];
}

/** The place of the top left corner on the screen. */
export function getbegyx(win: MaybeWindow): [y: number, x: number] {
  return [getbegy(win), getbegx(win)];
}

/** The numbers of lines and columns. */
export function getmaxyx(win: MaybeWindow): [y: number, x: number] {
  return [getmaxy(win), getmaxx(win)];
}

/** The place of a subwindow in its parent; `[-1, -1]` for other windows. */
export function getparyx(win: MaybeWindow): [y: number, x: number] {
  return [getpary(win), getparx(win)];
}

/** What `clearok` set, until the next refresh. */
export const is_cleared = getter((win) => win.clearOk, false);
/** What `idcok` set. */
export const is_idcok = getter((win) => win.idcOk, false);
/** What `idlok` set. */
export const is_idlok = getter((win) => win.idlOk, false);
/** What `immedok` set. */
export const is_immedok = getter((win) => win.immedOk, false);
/** What `keypad` set. */
export const is_keypad = getter((win) => win.keypad, false);
/** What `leaveok` set. */
export const is_leaveok = getter((win) => win.leaveOk, false);
/** Whether a read returns at once when there is no input. */
export const is_nodelay = getter((win) => win.delay === 0, false);
/** What `notimeout` set. */
export const is_notimeout = getter((win) => win.noTimeout, false);
/** Whether the window is a pad or a subpad. */
export const is_pad = getter((win) => win.isPad, false);
/** What `scrollok` set. */
export const is_scrollok = getter((win) => win.scrollOk, false);
/** Whether the window shares the cells of a parent. */
export const is_subwin = getter((win) => win.parent !== null, false);
/** What `syncok` set. */
export const is_syncok = getter((win) => win.syncOk, false);
/** The milliseconds that a read waits, as `wtimeout` set them. */
export const wgetdelay = getter((win) => win.delay, 0);
/** The parent of a subwindow; null for other windows. */
export const wgetparent = getter((win) => win.parent, null);
