import {
  type CharArgument,
  type Character,
  fromCchar,
  fromChtype,
  type WideCharArgument,
} from "../cells/character.js";
import { typeCharacter } from "../cells/typewriter.js";
import { ERR } from "../constants/status.js";
import { type CursesWindow, isLive, type MaybeWindow } from "../screen/window.js";
import { changed, wrefresh } from "./refresh.js";
import { afterMove, onStdscr, onStdscrAfterMove } from "./variants.js";

function put(win: CursesWindow, character: Character | null): boolean {
  if (character === null) return false;
  const typed = typeCharacter(win, character);
  // As in ncurses, of the calls that fail only a newline that erased its line counts as a change.
  if (!typed && character.text === "\n" && !win.hasWrapped) changed(win);
  return typed;
}

function add(win: MaybeWindow, character: Character | null): number {
  return isLive(win) && put(win, character) ? changed(win) : ERR;
}

/**
 * Writes `ch` at the cursor and advances, wrapping at the right edge. Tab, newline, return and
 * backspace move the cursor; other controls are spelled `^X`. Fails where it would have to scroll
 * without `scrollok`, though a character in the last cell is still written.
 */
export function waddch(win: MaybeWindow, ch: CharArgument): number {
  return add(win, fromChtype(ch));
}

/** `waddch` for a complex character. A mark on its own joins the character before the cursor. */
export function wadd_wch(win: MaybeWindow, wch: WideCharArgument): number {
  return add(win, fromCchar(wch));
}

function echo(win: MaybeWindow, character: Character | null): number {
  if (!isLive(win) || !put(win, character)) return ERR;
  wrefresh(win);
  return changed(win);
}

/** `waddch`, then `wrefresh`. */
export function wechochar(win: MaybeWindow, ch: CharArgument): number {
  return echo(win, fromChtype(ch));
}

/** `wadd_wch`, then `wrefresh`. */
export function wecho_wchar(win: MaybeWindow, wch: WideCharArgument): number {
  return echo(win, fromCchar(wch));
}

/** `wechochar` on `stdscr`. */
export const echochar = onStdscr(wechochar);
/** `wecho_wchar` on `stdscr`. */
export const echo_wchar = onStdscr(wecho_wchar);

/** `waddch` on `stdscr`. */
export const addch = onStdscr(waddch);
/** `wmove`, then `waddch`. */
export const mvwaddch = afterMove(waddch);
/** `move`, then `addch`. */
export const mvaddch = onStdscrAfterMove(waddch);

/** `wadd_wch` on `stdscr`. */
export const add_wch = onStdscr(wadd_wch);
/** `wmove`, then `wadd_wch`. */
export const mvwadd_wch = afterMove(wadd_wch);
/** `move`, then `add_wch`. */
export const mvadd_wch = onStdscrAfterMove(wadd_wch);
