import {
  type CharArgument,
  type Character,
  fromCchar,
  fromChtype,
  narrowStyle,
  type WideCharArgument,
} from "../cells/character.js";
import { render } from "../cells/ink.js";
import { spellByte } from "../cells/printable.js";
import { touchCursor, typeCharacter } from "../cells/typewriter.js";
import { ERR } from "../constants/status.js";
import { joinByte, UNFINISHED } from "../screen/join-bytes.js";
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

/** Writes a `chtype`, where a number is one byte of a character, and says whether it succeeded. */
function putNarrow(win: CursesWindow, ch: CharArgument): boolean {
  const character = fromChtype(ch);
  if (character === null || typeof ch === "string") return put(win, character);
  const byte = character.text.charCodeAt(0);
  const text = joinByte(win, byte);
  if (text === UNFINISHED) return touchCursor(win);
  if (text !== null) return put(win, { text, style: character.style });
  // As in ncurses, a stray byte is spelled out, and a letter that breaks off a character is a blank.
  const style = narrowStyle(render(win, character).style);
  const letters = [...(spellByte(byte) ?? " ")];
  return letters.every((letter) => put(win, { text: letter, style }) && changed(win) !== ERR);
}

/**
 * Writes `ch` at the cursor and advances, wrapping at the right edge. Tab, newline, return and
 * backspace move the cursor; other controls are spelled `^X`. Fails where it would have to scroll
 * without `scrollok`, though a character in the last cell is still written. A number over 127 is a
 * byte of UTF-8, as from `getch`: the character shows with its last byte.
 */
export function waddch(win: MaybeWindow, ch: CharArgument): number {
  return isLive(win) && putNarrow(win, ch) ? changed(win) : ERR;
}

/** `waddch` for a complex character. A mark on its own joins the character before the cursor. */
export function wadd_wch(win: MaybeWindow, wch: WideCharArgument): number {
  return isLive(win) && put(win, fromCchar(wch)) ? changed(win) : ERR;
}

function echo(win: MaybeWindow, write: (win: CursesWindow) => boolean): number {
  if (!isLive(win)) return ERR;
  const { sweepCount } = win;
  if (!write(win)) return ERR;
  // As in ncurses, `syncok` passes a scroll or an erasure up before the refresh.
  if (win.sweepCount !== sweepCount) changed(win);
  wrefresh(win);
  return changed(win);
}

/** `waddch`, then `wrefresh`. */
export function wechochar(win: MaybeWindow, ch: CharArgument): number {
  return echo(win, (live) => putNarrow(live, ch));
}

/** `wadd_wch`, then `wrefresh`. */
export function wecho_wchar(win: MaybeWindow, wch: WideCharArgument): number {
  return echo(win, (live) => put(live, fromCchar(wch)));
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
